#include "core/planar/sweep.h"

#include "core/base/sort.h"
#include "core/lattice/plane.h"
#include "core/planar/treap.h"

enum
{
	BELOW,
	ABOVE
};

/* The line meets an edge at end 0 and leaves it at end 1. */
typedef struct Sweep
{
	const TriNetwork *network;
	uint32_t *first_at[2]; /* by node: a list of the edges that have that end there */
	uint32_t *next_at[2];  /* by edge */
	uint32_t *slot_of;     /* by edge */
	TriTreap line;
	TriFault fault;
} Sweep;

static TRI_HOT_INLINE TriSegment
directed(const Sweep *sweep, uint32_t edge)
{
	const TriXY *points = sweep->network->nodes.points.items;
	TriLink link = sweep->network->edges[edge];

	return (TriSegment){points[link.from], points[link.to]};
}

/* Such an edge has its area above it. */
static TRI_HOT_INLINE bool
runs_right(const Sweep *sweep, uint32_t edge)
{
	TriSegment segment = directed(sweep, edge);

	return tri_is_before(segment.from, segment.to);
}

static TRI_HOT_INLINE TriSegment
rightwards(const Sweep *sweep, uint32_t edge)
{
	TriSegment segment = directed(sweep, edge);

	return runs_right(sweep, edge) ? segment : (TriSegment){segment.to, segment.from};
}

uint32_t *
tri_sweep_order(const TriPoints *points)
{
	TriSortItem *items = TRI_NEW(TriSortItem, points->count);
	uint32_t *order = TRI_NEW(uint32_t, points->count);

	for (uint32_t k = 0; k < points->count; k++)
	{
		tri_tick(k);
		items[k] = (TriSortItem){tri_double_key(points->items[k].x), k};
	}
	tri_sort_items(items, points->count);
	for (size_t first = 0, end = 0; first < points->count; first = end)
	{
		for (uint64_t x = items[first].key; end < points->count && items[end].key == x;
		     end++)
		{
			tri_tick(end);
			items[end].key = tri_double_key(points->items[items[end].index].y);
		}
		if (end - first > 1)
			tri_sort_items(items + first, end - first);
	}
	for (size_t k = 0; k < points->count; k++)
	{
		tri_tick(k);
		order[k] = items[k].index;
	}
	tri_free(items);
	return order;
}

static void
report(Sweep *sweep, TriFaultKind kind, uint32_t a, uint32_t b)
{
	if (sweep->fault.kind == TRI_NO_FAULT)
		sweep->fault = (TriFault){kind, {a, b}};
}

/* Where the ends of b lie from a: the product of their sides. Reports an end inside a. */
static int
sides_of_ends(Sweep *sweep, uint32_t a, uint32_t b)
{
	TriSegment line = rightwards(sweep, a);
	TriSegment other = directed(sweep, b);
	const TriXY ends[2] = {other.from, other.to};
	int product = 1;

	for (int k = 0; k < 2; k++)
	{
		int side = tri_side(line.from, line.to, ends[k]);

		if (side == 0 && tri_is_before(line.from, ends[k]) &&
		    tri_is_before(ends[k], line.to))
			report(sweep, TRI_EDGES_TOUCH, b, a);
		product *= side;
	}
	return product;
}

static void
check_apart(Sweep *sweep, uint32_t a, uint32_t b)
{
	if (a == TRI_NONE || b == TRI_NONE)
		return;

	int b_from_a = sides_of_ends(sweep, a, b);

	if (sides_of_ends(sweep, b, a) < 0 && b_from_a < 0)
		report(sweep, TRI_AREAS_OVERLAP, a, b);
}

static TRI_HOT_INLINE uint32_t
neighbour(const Sweep *sweep, uint32_t edge, int side)
{
	const TriSlot *slots = sweep->line.slots.items;
	uint32_t slot = slots[sweep->slot_of[edge]].neighbours[side];

	return slot != TRI_NONE ? slots[slot].item : TRI_NONE;
}

/* From the bottom up, edges must lead into the area and out of it in turn. */
static void
check_new_edge(Sweep *sweep, uint32_t edge)
{
	uint32_t below = neighbour(sweep, edge, BELOW);

	check_apart(sweep, edge, below);
	check_apart(sweep, edge, neighbour(sweep, edge, ABOVE));
	if (runs_right(sweep, edge) == (below != TRI_NONE && runs_right(sweep, below)))
		report(sweep, TRI_AREAS_OVERLAP, edge, below != TRI_NONE ? below : edge);
}

static void
insert(Sweep *sweep, uint32_t edge)
{
	TriSegment own = rightwards(sweep, edge);
	uint32_t parent = TRI_NONE;
	int side = 0;

	for (uint32_t slot = sweep->line.root; slot != TRI_NONE;
	     slot = sweep->line.slots.items[parent].children[side > 0])
	{
		TriSegment other = rightwards(sweep, sweep->line.slots.items[slot].item);

		parent = slot;
		side = tri_side(other.from, other.to, own.from);
		if (side == 0)
			side = tri_side(other.from, other.to, own.to);
	}
	sweep->slot_of[edge] = tri_treap_insert(&sweep->line, parent, side > 0, edge);
}

static void
pass_node(Sweep *sweep, uint32_t node)
{
	uint32_t starts = sweep->first_at[0][node];
	uint32_t ends = sweep->first_at[1][node];
	size_t steps = 0;

	/* Mostly one edge takes the place of another. */
	if (starts != TRI_NONE && ends != TRI_NONE && sweep->next_at[0][starts] == TRI_NONE &&
	    sweep->next_at[1][ends] == TRI_NONE)
	{
		sweep->slot_of[starts] = sweep->slot_of[ends];
		sweep->line.slots.items[sweep->slot_of[ends]].item = starts;
	}
	else
	{
		for (uint32_t edge = ends; edge != TRI_NONE; edge = sweep->next_at[1][edge])
		{
			tri_tick(steps++);
			check_apart(sweep, neighbour(sweep, edge, BELOW),
			            neighbour(sweep, edge, ABOVE));
			tri_treap_remove(&sweep->line, sweep->slot_of[edge]);
		}
		for (uint32_t edge = starts; edge != TRI_NONE; edge = sweep->next_at[0][edge])
		{
			tri_tick(steps++);
			insert(sweep, edge);
		}
	}
	for (uint32_t edge = starts; edge != TRI_NONE; edge = sweep->next_at[0][edge])
	{
		tri_tick(steps++);
		check_new_edge(sweep, edge);
	}
}

static void
run(Sweep *sweep)
{
	const TriNetwork *network = sweep->network;
	size_t node_count = network->nodes.points.count;
	uint32_t *order = tri_sweep_order(&network->nodes.points);

	sweep->line = TRI_EMPTY_TREAP;
	TRI_RESERVE(sweep->line.slots, 2);
	sweep->slot_of = TRI_NEW(uint32_t, network->edge_count);
	for (int end = 0; end < 2; end++)
	{
		sweep->first_at[end] = TRI_NEW_INDEXES(node_count + network->edge_count);
		sweep->next_at[end] = sweep->first_at[end] + node_count;
		for (uint32_t edge = 0; edge < network->edge_count; edge++)
		{
			TriLink link = network->edges[edge];
			uint32_t node = runs_right(sweep, edge) == end ? link.to : link.from;

			tri_tick(edge);
			sweep->next_at[end][edge] = sweep->first_at[end][node];
			sweep->first_at[end][node] = edge;
		}
	}
	for (size_t k = 0; k < node_count && sweep->fault.kind == TRI_NO_FAULT; k++)
	{
		tri_tick(8 * k + 7);
		pass_node(sweep, order[k]);
	}
	tri_free(order);
	tri_free(sweep->slot_of);
	tri_free(sweep->first_at[0]);
	tri_free(sweep->first_at[1]);
	tri_free(sweep->line.slots.items);
}

TriFault
tri_find_fault(const TriNetwork *network)
{
	Sweep sweep = {.network = network};

	run(&sweep);
	return sweep.fault;
}
