/*
 * The borders of a graph: chains of edges from junction to junction, or loops without a
 * junction. Border b has two sides, 2b and 2b + 1, which walk it in opposite directions,
 * each with its own net on the left.
 *
 * Side 2b starts at the border's first junction in reading order, or at a loop's first
 * node, from where it runs counter-clockwise. So nothing depends on how nets are
 * numbered.
 */
#ifndef TRI_BORDERS_H
#define TRI_BORDERS_H

#include "core/borders/graph.h"

typedef struct TriSide
{
	uint32_t node; /* where it starts, and in which direction */
	int32_t direction;
	uint32_t net;
} TriSide;

typedef struct TriBorders
{
	TriGraph graph;
	TRI_ARRAY(TriSide) sides;
} TriBorders;

/* Takes over the graph. */
TriBorders tri_find_borders(TriGraph graph);
void tri_borders_free(TriBorders *borders);

static inline uint32_t
tri_other_side(uint32_t side)
{
	return side ^ 1;
}

static inline bool
tri_is_loop(const TriBorders *borders, uint32_t side)
{
	return !tri_is_junction(&borders->graph.nodes.items[borders->sides.items[side].node]);
}

/* The side that has an edge from a node, in the edge's direction. */
uint32_t tri_side_from(const TriGraph *graph, uint32_t node, int direction);

/* A straight piece of a side, from one node to the next. */
typedef struct TriLeg
{
	TriVec from;
	int direction;
	int32_t edges;
} TriLeg;

typedef TRI_ARRAY(TriLeg) TriLegs;

/* Replaces the legs with a side's. Returns the number of edges. */
int64_t tri_side_legs(const TriBorders *borders, uint32_t side, TriLegs *legs);

static inline TriVec
tri_leg_end(TriLeg leg)
{
	TriVec step = tri_direction(leg.direction);

	return (TriVec){leg.from.u + leg.edges * step.u, leg.from.v + leg.edges * step.v};
}

#endif
