#include "core/trace.h"

/* The run ends of one row as they meet a lattice line, from left to right. */
typedef struct Ends
{
	uint32_t end;
	uint32_t stop;
	int64_t key; /* twice u, plus one for a left end: at a vertex, runs close before
	                others open */
} Ends;

/* Sets the key, after passing any lone tile that meets the line only with its tip. */
static TRI_HOT_INLINE void
settle(Ends *ends, const TriRun *runs, int32_t v, uint32_t *next, bool below)
{
	for (; ends->end < ends->stop; ends->end += 2)
	{
		TriStretch stretch = tri_run_bottom(runs[ends->end / 2], v);

		tri_tick(ends->end / 2);
		if (stretch.from != stretch.to)
		{
			ends->key = 2 * (int64_t) stretch.from + 1;
			return;
		}
		next[ends->end + below] = ends->end + !below;
	}
	ends->key = INT64_MAX;
}

static TRI_HOT_INLINE uint32_t
take_end(Ends *ends, const TriRun *runs, int32_t v, uint32_t *next, bool below)
{
	uint32_t end = ends->end++;

	if (end % 2 == 0)
		ends->key = 2 * (int64_t) tri_run_bottom(runs[end / 2], v).to;
	else
		settle(ends, runs, v, next, below);
	return end;
}

/*
 * Links the ends on line v. The frontier lies along it where just one of the two rows
 * does, so ends pair up in order. Returns that length, in half sides.
 */
static int64_t
link_line(const TriRun *runs, TriRow lower, TriRow upper, int32_t v, uint32_t *next)
{
	Ends below = {2 * lower.begin, 2 * lower.end, 0};
	Ends above = {2 * upper.begin, 2 * upper.end, 0};
	int64_t length = 0;

	settle(&below, runs, v, next, true);
	settle(&above, runs, v, next, false);
	while (below.key != INT64_MAX || above.key != INT64_MAX)
	{
		int64_t from = TRI_MIN(below.key, above.key);
		bool is_below = below.key <= above.key;
		uint32_t left = is_below ? take_end(&below, runs, v, next, true)
		                         : take_end(&above, runs, v, next, false);
		int64_t to = TRI_MIN(below.key, above.key);
		uint32_t right = below.key <= above.key ? take_end(&below, runs, v, next, true)
		                                        : take_end(&above, runs, v, next, false);
		bool left_arrives = left % 2 == is_below;

		next[left_arrives ? left : right] = left_arrives ? right : left;
		length += (to >> 1) - (from >> 1);
	}
	return length;
}

static void
link_ends(TriTrace *trace)
{
	const TriSet *set = trace->set;
	const TriRow none = {0};
	int64_t length = 0;

	for (size_t r = 0; r < set->rows.count; r++)
	{
		TriRow row = set->rows.items[r];
		const TriRow *below = tri_row_below(set, r);

		length += link_line(set->runs.items, below != NULL ? *below : none, row, row.j,
		                    trace->next);
		if (tri_row_above(set, r) == NULL)
			length += link_line(set->runs.items, row, none, row.j + 1, trace->next);
	}
	trace->edges = 2 * (int64_t) set->runs.count + length / 2;
}

/* From the top, a ring first shows a left end if it is an outer one, else a right end. */
static void
add_ring(TriTrace *trace, uint32_t start, int32_t j)
{
	const uint32_t *next = trace->next;
	uint32_t *part_of = trace->part_of;
	TriRing ring = {start, j, 0, start % 2 ? part_of[start - 1] : trace->parts++, 0};

	for (uint32_t end = start; ring.ends == 0 || end != start; end = next[end])
	{
		tri_tick(ring.ends++);
		part_of[end] = ring.part;
	}
	TRI_PUSH(trace->rings, ring);
}

static void
order_rings(TriTrace *trace)
{
	TriRing *found = trace->rings.items;
	size_t count = trace->rings.count;
	TriRing *ordered = TRI_NEW(TriRing, count);
	uint32_t *starts = TRI_NEW_ZEROED(uint32_t, (size_t) trace->parts + 1);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		found[k].number = starts[found[k].part + 1]++;
	}
	for (uint32_t part = 0; part < trace->parts; part++)
	{
		tri_tick(part);
		starts[part + 1] += starts[part];
	}
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		ordered[starts[found[k].part] + found[k].number] = found[k];
	}
	trace->rings.items = ordered;
	trace->rings.capacity = count;
	tri_free(found);
	tri_free(starts);
}

TriTrace
tri_trace(const TriSet *set)
{
	TriTrace trace = {.set = set};

	trace.next = TRI_NEW(uint32_t, 2 * set->runs.count);
	trace.part_of = TRI_NEW_INDEXES(2 * set->runs.count);
	link_ends(&trace);
	for (size_t r = set->rows.count; r-- > 0;)
	{
		TriRow row = set->rows.items[r];

		for (uint32_t end = 2 * row.begin; end < 2 * row.end; end++)
		{
			tri_tick(end);
			if (trace.part_of[end] == TRI_NONE)
				add_ring(&trace, end, row.j);
		}
	}

	int64_t holes = (int64_t) trace.rings.count - trace.parts;

	if (holes > 0)
		order_rings(&trace);

	/* A straight frontier has two steps to an edge, and each left turn takes one off. */
	trace.steps = 2 * trace.edges - 6 * (trace.parts - holes);
	return trace;
}

TriTrace
tri_trace_limited(const TriSet *set)
{
	TriTrace trace = tri_trace(set);

	tri_check_steps(trace.steps);
	return trace;
}

void
tri_trace_free(TriTrace *trace)
{
	tri_free(trace->next);
	tri_free(trace->part_of);
	tri_free(trace->rings.items);
}

/* The edge at a run's end, as it is walked. */
typedef struct Edge
{
	TriVec from;
	TriVec to;
	int direction;
} Edge;

/* The end's edge, given the line that it leaves. */
static TRI_HOT_INLINE Edge
edge_from(const TriRun *runs, uint32_t end, int32_t v)
{
	int32_t right = (int32_t) (end % 2);
	int32_t column = right ? runs[end / 2].last + 1 : runs[end / 2].first;
	int32_t odd = (column ^ v) & 1;

	return (Edge){{column + odd, v},
	              {column + 1 - odd, v - 1 + 2 * right},
	              right ? 1 + odd : 5 - odd};
}

static TRI_HOT_INLINE TriCorner
make_corner(TriVec at, int in, int out)
{
	static const int16_t turns[11] = {1, 2, 0, -2, -1, 0, 1, 2, 0, -2, -1};

	return (TriCorner){at, (uint8_t) in, (uint8_t) out, turns[out - in + 5]};
}

void
tri_ring_corners(const TriTrace *trace, const TriRing *ring, TriCorners *corners)
{
	const TriRun *runs = trace->set->runs.items;
	const uint32_t *next = trace->next;
	bool outer = ring->number == 0;
	uint32_t end = ring->start;
	Edge edge = edge_from(runs, end, ring->j + outer);

	TRI_RESERVE(*corners, 2 * (size_t) ring->ends + 2);

	/* Both corners are always written, and kept if real: a branch would mispredict. */
	TriCorner *at = corners->items + outer;

	for (uint32_t k = 0; k < ring->ends; k++)
	{
		end = next[end];

		Edge after = edge_from(runs, end, edge.to.v);
		bool level = after.from.u != edge.to.u;
		int between = level ? 3 * (after.from.u < edge.to.u) : edge.direction;

		tri_tick(k);
		*at = make_corner(edge.to, edge.direction, between);
		at += level;
		*at = make_corner(after.from, between, after.direction);
		at += between != after.direction;
		edge = after;
	}

	/* An outer ring's first corner comes before its first edge, and so was met last. */
	if (outer)
		corners->items[0] = *--at;
	corners->count = (size_t) (at - corners->items);
}

TriTile
tri_tile_after(TriCorner corner)
{
	static const TriTile offsets[6] = {{0, 0},   {-1, 0},  {-2, 0},
	                                   {-2, -1}, {-1, -1}, {0, -1}};

	return (TriTile){corner.at.u + offsets[corner.out].i,
	                 corner.at.v + offsets[corner.out].j};
}
