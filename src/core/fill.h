/*
 * The tiles of one polygon, read by the even-odd rule. Edges leave marks on the rows that
 * they cross, and one sweep over the sorted marks gives the runs.
 */
#ifndef TRI_FILL_H
#define TRI_FILL_H

#include "core/scan.h"

/*
 * Marks the tiles that an edge crosses in row j. The tag is 1 if it crosses the row's
 * middle: a tile that no edge crosses is inside after an odd number of those.
 */
static TRI_HOT_INLINE TriSpan
tri_mark(const TriEdge *edge, TriSlice slice, int32_t j)
{
	TriRun crossed = tri_crossed(slice);

	return (TriSpan){j, crossed.first, crossed.last, tri_crosses_height(edge, j + 0.5)};
}

/* Each takes an array to work in, and leaves it empty. */
TriSet tri_fill_meeting(const TriFrame *frame, const TriSegments *edges, TriSpans *marks);
TriSet tri_fill_centers(const TriFrame *frame, const TriSegments *edges, TriSpans *marks);

/* The tiles wholly inside. Those that the edges cross go to crossed, unless NULL. */
TriSet tri_fill_within(const TriFrame *frame, const TriSegments *edges, TriSpans *marks,
                       TriSpans *crossed);

#endif
