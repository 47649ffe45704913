/*
 * The maximal straight segments of a ring.
 *
 *         i   i   i              Each frontier edge has the centre of its inner tile on
 *      - - - - - - - - - -       one side, and that of its outer tile on the other. A
 *       o   o   o   o            stretch is straight if one line separates them all.
 *
 * A segment grows forwards until an edge does not fit. The next one starts as far back
 * from that edge as is straight. So the time follows the segments' total length.
 */
#ifndef TRI_STRAIGHT_H
#define TRI_STRAIGHT_H

#include "core/frontier/trace.h"

typedef struct TriStraight
{
	int32_t first; /* edge, counted from the ring's first corner */
	int32_t edges;
	TriVec from;
	TriVec to;
} TriStraight;

typedef TRI_ARRAY(TriStraight) TriStraights;

/*
 * Replaces the segments with a ring's, in the order of their first edges. The ring must
 * be within the limit on steps.
 */
void tri_straight_segments(const TriCorners *corners, TriStraights *segments);

#endif
