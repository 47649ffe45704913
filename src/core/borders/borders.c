#include "core/borders/borders.h"

#include <stdlib.h>

static int
opposite(int direction)
{
	return direction < 3 ? direction + 3 : direction - 3;
}

/* The way on from a node that is no junction, after coming in along a direction. */
static int
way_on(const TriNode *node, int direction)
{
	static const int8_t of_bit[33] = {
		[1] = 0, [2] = 1, [4] = 2, [8] = 3, [16] = 4, [32] = 5};

	return of_bit[node->directions & ~(1U << opposite(direction))];
}

/* Where an edge's side is noted. That is the side which walks it right, or down. */
static uint32_t *
note_of(const TriGraph *graph, uint32_t node, int direction)
{
	TriNode *at = &graph->nodes.items[node];

	if (direction == 0 || direction == 3)
		return direction == 0 ? &at->side : &at[-1].side;
	return &graph->cuts.items[tri_cut_from(at, direction)].side;
}

/* Turns the noted side into the one that walks in this direction, and back. */
static uint32_t
as_walked(uint32_t side, int direction)
{
	return direction >= 1 && direction <= 3 ? tri_other_side(side) : side;
}

uint32_t
tri_side_from(const TriGraph *graph, uint32_t node, int direction)
{
	return as_walked(*note_of(graph, node, direction), direction);
}

static void
add_side(TriBorders *borders, uint32_t node, int direction)
{
	TRI_PUSH(
		borders->sides,
		(TriSide){node, direction, tri_net_on_left(&borders->graph, node, direction)});
}

/* Adds the border that leaves a node by this edge, unless it is known. */
static void
add_border(TriBorders *borders, uint32_t start, int direction)
{
	const TriGraph *graph = &borders->graph;
	uint32_t side = (uint32_t) borders->sides.count;
	uint32_t node = start;

	if (!tri_has_edge(&graph->nodes.items[start], direction) ||
	    *note_of(graph, start, direction) != TRI_NONE)
		return;
	tri_host_check_interrupt();
	add_side(borders, start, direction);
	for (size_t count = 0;; count++)
	{
		tri_tick(count);
		*note_of(graph, node, direction) = as_walked(side, direction);
		node = tri_node_after(graph, node, direction);
		if (node == start || tri_is_junction(&graph->nodes.items[node]))
			break;
		direction = way_on(&graph->nodes.items[node], direction);
	}
	add_side(borders, node, opposite(direction));
}

TriBorders
tri_find_borders(TriGraph graph)
{
	TriBorders borders = {.graph = graph};

	for (uint32_t node = 0; node < graph.nodes.count; node++)
	{
		tri_tick(node);
		if (tri_is_junction(&graph.nodes.items[node]))
			for (int direction = 0; direction < 6; direction++)
				add_border(&borders, node, direction);
	}

	/* What is left are loops. The first cut of each goes down from its first node. */
	for (uint32_t k = 1; k < graph.cuts.count; k++)
	{
		const TriCut *cut = &graph.cuts.items[k];

		tri_tick(k);
		if (cut->side == TRI_NONE)
			add_border(&borders, cut->top,
			           cut->column == graph.nodes.items[cut->top].at.u ? 5 : 4);
	}
	return borders;
}

void
tri_borders_free(TriBorders *borders)
{
	tri_graph_free(&borders->graph);
	tri_free(borders->sides.items);
}

int64_t
tri_side_legs(const TriBorders *borders, uint32_t side, TriLegs *legs)
{
	const TriNode *nodes = borders->graph.nodes.items;
	uint32_t node = borders->sides.items[side].node;
	uint32_t last = borders->sides.items[tri_other_side(side)].node;
	int direction = borders->sides.items[side].direction;
	int64_t total = 0;

	for (legs->count = 0;; direction = way_on(&nodes[node], direction))
	{
		TriVec from = nodes[node].at;

		tri_tick(legs->count);
		node = tri_node_after(&borders->graph, node, direction);

		/* A level edge spans two of u, and a slanted one spans one. */
		int32_t edges = (abs(nodes[node].at.u - from.u) + 1) / 2;

		TRI_PUSH(*legs, (TriLeg){from, direction, edges});
		total += edges;
		if (node == last)
			return total;
	}
}
