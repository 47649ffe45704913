/*
 * The frontier of a set, as rings with the tiles on their left.
 *
 * Every slanted frontier edge is the end of a run, so the rings are found by linking run
 * ends, in time linear in the runs. Run k has ends 2k (left, walked downwards) and 2k + 1
 * (right, walked upwards). Tiles that share only a vertex are not linked.
 *
 *            +---<---+            Two rows, with runs 0 and 1. Where both rows lie along
 *         2 /  run 1  \ 3         the line between them there is no frontier. Elsewhere
 *      +-<-+ . . . . . +-<-+      it runs level from one end to the next, so the ring
 *   0 /        run 0        \ 1   links end 2 to 0, 0 to 1, 1 to 3, and 3 to 2.
 *    +----------->-----------+
 */
#ifndef TRI_TRACE_H
#define TRI_TRACE_H

#include "core/sets/runs.h"

typedef struct TriRing
{
	uint32_t begin; /* in the trace's sequence */
	int32_t j;      /* the row of its first edge, which is its highest */
	uint32_t ends;
	uint32_t part;   /* from 0 */
	uint32_t number; /* within the part: 0 is the outer ring, and the rest are holes */
} TriRing;

/* A run's end is the slanted edge between this column and the one before it. */
typedef struct TriEnd
{
	int32_t column;
	uint32_t link; /* the next end; once its ring is found, TRI_FOUND plus its part */
} TriEnd;

/* An end as a ring walks it. Its row follows from the ends before it. */
typedef struct TriWalkedEnd
{
	signed int column : 31;
	unsigned int rises : 1;
} TriWalkedEnd;

#define TRI_FOUND 0x80000000U

typedef struct TriTrace
{
	TriEnd *ends;
	TriWalkedEnd *sequence;   /* the ends, ring by ring, in walking order */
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

static inline uint32_t
tri_part_of_run(const TriTrace *trace, size_t run)
{
	return trace->ends[2 * run].link - TRI_FOUND;
}

/* Replaces the corners with a ring's. The first is the leftmost of its highest. */
void tri_ring_corners(const TriTrace *trace, const TriRing *ring, TriCorners *corners);

/* The corner where a ring turns from one direction to another. */
static TRI_HOT_INLINE TriCorner
tri_corner(TriVec at, int in, int out)
{
	/* By the change of direction, from -5 to 5. A ring never turns straight back. */
	static const int16_t turns[11] = {1, 2, 0, -2, -1, 0, 1, 2, 0, -2, -1};

	return (TriCorner){at, (uint8_t) in, (uint8_t) out, turns[out - in + 5]};
}

/* Whether two successive corners are tips of one tile, which then has no neighbour. */
static inline bool
tri_tips_lone_tile(TriCorner corner, TriCorner next)
{
	return corner.turn == TRI_END_TILE_TURN && next.turn == TRI_END_TILE_TURN &&
	       tri_same(next.at, tri_add(corner.at, tri_direction(corner.out)));
}

/* The tile on the left of the edge that leaves a corner. */
TriTile tri_tile_after(TriCorner corner);

#endif
