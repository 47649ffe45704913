/*
 * The oracle for rings: the frontier of a plain array, followed edge by edge.
 */
#ifndef TEST_PLAIN_RINGS_H
#define TEST_PLAIN_RINGS_H

#include "plain.h"

/* With its inner tile on the left. */
typedef struct PlainEdge
{
	TriVec from;
	int direction;
} PlainEdge;

typedef struct PlainRing
{
	TRI_ARRAY(PlainEdge) edges; /* from the leftmost of the highest vertices */
	int part;
} PlainRing;

typedef TRI_ARRAY(PlainRing) PlainRings;

static inline TriTile
plain_inner_tile(PlainEdge edge)
{
	return plain_round_vertex(edge.from, edge.direction);
}

static inline TriTile
plain_outer_tile(PlainEdge edge)
{
	return plain_round_vertex(edge.from, edge.direction + 5);
}

/* Parts in order, each followed by its holes. */
PlainRings plain_rings(const Plain *plain, TriConnectivity connectivity);

/* Moves the first part out of the rest. False if none is left. */
bool plain_take_part(Plain *rest, TriConnectivity connectivity, Plain *part);

#endif
