#include "core/marks.h"

#include <stdlib.h>

static void
mark_edge_exactly(TriEdge edge, TriSpans *marks)
{
	TriRun rows = tri_rows_crossed(&edge);

	for (int32_t j = rows.first; j <= rows.last; j++)
	{
		tri_tick(marks->count);
		TRI_PUSH(*marks, tri_mark(&edge, tri_slice(&edge, j), j));
	}
}

/*
 * Most edges keep well clear of every tie. For those, fixed-point arithmetic gives the
 * same marks much faster, and a chain of them leaves one mark for each stay in a row.
 */
#define FRACTION_BITS 24
#define ONE ((int64_t) 1 << FRACTION_BITS)

/* A point of the lattice, times ONE. */
typedef struct Fixed
{
	int64_t u;
	int64_t v;
} Fixed;

static TRI_HOT_INLINE Fixed
to_fixed(const TriFrame *frame, TriXY point)
{
	TriSpot spot = tri_to_lattice(frame, point);

	return (Fixed){(int64_t) (spot.u * ONE), (int64_t) (spot.v * ONE)};
}

static TRI_HOT_INLINE bool
is_off_line(int64_t value, int64_t spacing, int64_t margin)
{
	return ((value + margin) & (spacing - 1)) > 2 * margin;
}

/* Of the lattice lines, and of the row's middle. */
static TRI_HOT_INLINE bool
is_clear(Fixed at, int64_t margin)
{
	return is_off_line(at.v, ONE / 2, margin) &&
	       is_off_line(at.u + at.v, 2 * ONE, margin) &&
	       is_off_line(at.u - at.v, 2 * ONE, margin);
}

static TRI_HOT_INLINE int32_t
column_of(Fixed at)
{
	return (int32_t) (((at.u + at.v) >> (FRACTION_BITS + 1)) +
	                  ((at.u - at.v) >> (FRACTION_BITS + 1)));
}

static TRI_HOT_INLINE int32_t
row_of(Fixed at)
{
	return (int32_t) (at.v >> FRACTION_BITS);
}

static TRI_HOT_INLINE bool
is_in_upper_half(Fixed at)
{
	return (at.v & ONE / 2) != 0;
}

static TRI_HOT_INLINE TriSpan
extended(TriSpan mark, int32_t i, bool flip)
{
	return (TriSpan){mark.j, TRI_MIN(mark.first, i), TRI_MAX(mark.last, i),
	                 mark.tag ^ flip};
}

/*
 * Takes an open mark, whose tag says in which half of the row it began, as far as the row
 * of the edge's end. Closes a mark at each line on the way. Does nothing on a near tie.
 */
static TRI_HOT_INLINE bool
cross_lines(Fixed from, Fixed to, int64_t margin, TriSpan *open, TriSpans *marks)
{
	bool rises = to.v > from.v;
	double slope = (double) (to.u - from.u) / (double) (to.v - from.v);
	double sway = (double) margin * (2 + fabs(slope));
	size_t count = marks->count;
	TriSpan mark = *open;

	if (sway >= ONE)
		return false;
	TRI_RESERVE(*marks, count + (size_t) abs(row_of(to) - mark.j));
	for (TriSpan *items = marks->items; mark.j != row_of(to); count++)
	{
		int64_t v = (mark.j + rises) * ONE;
		Fixed at = {from.u + (int64_t) ((double) (v - from.v) * slope), v};

		tri_tick(count);
		if (!is_off_line(at.u + at.v, 2 * ONE, (int64_t) sway))
			return false;
		items[count] = extended(mark, column_of(at), rises);
		mark = (TriSpan){mark.j + 2 * rises - 1, column_of(at), column_of(at), !rises};
	}
	marks->count = count;
	*open = mark;
	return true;
}

/*
 * Marks edges for as long as they follow on from each other and keep clear. Returns how
 * many.
 */
static size_t
mark_chain(TriFrame frame, const TriSegment *edges, size_t count, int64_t margin,
           TriSpans *marks)
{
	Fixed from = to_fixed(&frame, edges[0].from);
	TriSpan open = {row_of(from), column_of(from), column_of(from),
	                is_in_upper_half(from)};
	size_t k = 0;

	if (!is_clear(from, margin))
		return 0;
	do
	{
		Fixed to = to_fixed(&frame, edges[k].to);

		tri_tick(k);
		if (!is_clear(to, margin) ||
		    (row_of(to) != open.j && !cross_lines(from, to, margin, &open, marks)))
			break;
		open = extended(open, column_of(to), false);
		from = to;
		k++;
	} while (k < count && tri_same_xy(edges[k].from, edges[k - 1].to));
	TRI_PUSH(*marks, extended(open, open.first, is_in_upper_half(from)));
	return k;
}

void
tri_mark_edges(const TriFrame *frame, const TriSegments *edges, double blur,
               TriSpans *marks)
{
	/* Several times the slack of any spot, and the loss in going to fixed point. */
	int64_t margin = (int64_t) (256 * blur * ONE) + 4;

	TRI_RESERVE(*marks, 2 * edges->count);
	for (size_t k = 0, done; k < edges->count; k += done)
	{
		tri_host_check_interrupt();
		done = mark_chain(*frame, edges->items + k, edges->count - k, margin, marks);
		if (done == 0)
		{
			mark_edge_exactly(tri_edge(frame, edges->items[k]), marks);
			done = 1;
		}
	}
	tri_sort_spans(marks);
}
