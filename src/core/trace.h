/*
 * The frontier of a set, as rings with the tiles on their left.
 *
 * Every slanted frontier edge is the end of a run, so the rings are found by linking run
 * ends, in time linear in the runs. Run k has ends 2k (left, walked downwards) and 2k + 1
 * (right, walked upwards). Tiles that share only a vertex are not linked.
 */
#ifndef TRI_TRACE_H
#define TRI_TRACE_H

#include "core/runs.h"

typedef struct TriRing
{
	uint32_t start; /* a run end in the ring's top row */
	int32_t j;      /* that row */
	uint32_t ends;
	uint32_t part;   /* from 0 */
	uint32_t number; /* within the part: 0 is the outer ring, and the rest are holes */
} TriRing;

typedef struct TriTrace
{
	const TriSet *set;
	uint32_t *next;           /* by run end */
	uint32_t *part_of;        /* by run end */
	TRI_ARRAY(TriRing) rings; /* parts in order, each followed by its holes */
	uint32_t parts;
	int64_t edges; /* the frontier's length in tile sides */
	int64_t steps; /* of all boundary paths */
} TriTrace;

/* Turns count 60 degrees to the left. The sharpest left turn is round an end tile. */
#define TRI_END_TILE_TURN 2

typedef struct TriCorner
{
	TriVec at;
	uint8_t in; /* directions */
	uint8_t out;
	int16_t turn;
} TriCorner;

typedef TRI_ARRAY(TriCorner) TriCorners;

TriTrace tri_trace(const TriSet *set);

/* As tri_trace(), for callers whose work follows the steps: enforces their limit. */
TriTrace tri_trace_limited(const TriSet *set);
void tri_trace_free(TriTrace *trace);

/* Replaces the corners with a ring's. The first is the leftmost of its highest. */
void tri_ring_corners(const TriTrace *trace, const TriRing *ring, TriCorners *corners);

/* The tile on the left of the edge that leaves a corner. */
TriTile tri_tile_after(TriCorner corner);

#endif
