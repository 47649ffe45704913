/*
 * The shortest path through a flat strip of triangles: the funnel of Lee and Preparata.
 *
 * Two chains run from the apex to the ends of the latest portal, each bending outwards.
 * Every vertex is pushed once and popped at most once. The strip may overlap itself, so
 * a vertex is known by its label and not by its place.
 *
 *                        _.-L         A new left end pops the left chain back to the last
 *                 __.--+'   |         vertex that it can see. If that is the apex, and
 *    path ---apex<__        | portal  the end lies behind the right chain, the apex
 *                   `--+._  |         moves along that chain, and the path grows.
 *                         `-R
 */
#ifndef TRI_FUNNEL_H
#define TRI_FUNNEL_H

#include "core/mpp/portals.h"

/* A point of the strip, in any whole units. */
typedef struct TriWide
{
	int64_t x;
	int64_t y;
} TriWide;

static inline TriWide
tri_widen(TriVec vector)
{
	return (TriWide){vector.u, vector.v};
}

static inline TriWide
tri_wide_sub(TriWide a, TriWide b)
{
	return (TriWide){a.x - b.x, a.y - b.y};
}

/*
 * Exact if the result fits, even where the two products do not. Between points of a
 * funnel it does: they lie in the thin triangle from the apex to one short portal.
 */
static inline int64_t
tri_wide_cross(TriWide a, TriWide b)
{
	return (int64_t) ((uint64_t) a.x * (uint64_t) b.y - (uint64_t) a.y * (uint64_t) b.x);
}

typedef struct TriFunnelVertex
{
	TriWide flat;
	uint32_t label;
	uint32_t side; /* of the flat strip */
} TriFunnelVertex;

typedef TRI_ARRAY(TriFunnelVertex) TriFunnelVertices;

/* From the apex, at the bottom, to an end of the latest portal. */
typedef struct TriChain
{
	TriFunnelVertex *bottom;
	TriFunnelVertex *top;
} TriChain;

typedef struct TriFunnel
{
	TriChain chains[2]; /* by side */
	TriFunnelVertices stores[2];
	TriFunnelVertices path; /* up to the apex: no later portal can change it */
} TriFunnel;

void tri_funnel_start(TriFunnel *funnel, TriFunnelVertex apex);

/* Makes room for so many pushes on each side. */
void tri_funnel_reserve(TriFunnel *funnel, size_t pushes);

/*
 * Moves one end of the latest portal. Each loop passes at most half a turn of a convex
 * lattice chain, which is short enough to need no interrupt check.
 */
static TRI_HOT_INLINE void
tri_funnel_push(TriFunnel *funnel, int side, TriWide flat, uint32_t label)
{
	TriChain *own = &funnel->chains[side];
	TriChain *other = &funnel->chains[!side];
	int64_t outwards = side == TRI_LEFT ? 1 : -1;
	TriFunnelVertex *top = own->top;
	TriWide way = tri_wide_sub(flat, top->flat);

	if (way.x == 0 && way.y == 0)
		return;
	for (; top > own->bottom; top--)
	{
		TriWide before = tri_wide_sub(flat, top[-1].flat);

		if (outwards * tri_wide_cross(before, way) > 0)
			break;
		way = before;
	}

	/* The new end may lie behind the other chain, which then becomes path. */
	while (top == own->bottom && other->bottom < other->top)
	{
		TriWide after = tri_wide_sub(flat, other->bottom[1].flat);

		if (outwards * tri_wide_cross(way, after) >= 0)
			break;
		way = after;
		*top = *++other->bottom;
		TRI_PUSH(funnel->path, *top);
	}
	own->top = top + 1;
	*own->top = (TriFunnelVertex){flat, label, (uint32_t) side};
}

/* Completes the path as far as one end of the latest portal. */
void tri_funnel_finish(TriFunnel *funnel, int side);
void tri_funnel_free(TriFunnel *funnel);

#endif
