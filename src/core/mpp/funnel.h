/*
 * The shortest path through a flat strip of triangles: the funnel of Lee and Preparata.
 *
 * Two chains run from the apex to the ends of the latest gate, each bending outwards.
 * Every vertex is pushed once and popped at most once. The strip may overlap itself, so
 * a vertex is known by its label and not by its place.
 *
 *                        _.-L       A new left end pops the left chain back to the last
 *                 __.--+'   |       vertex that it can see. If that is the apex, and the
 *    path ---apex<__        | gate  end lies behind the right chain, the apex moves
 *                   `--+._  |       along that chain, and the path grows.
 *                         `-R
 */
#ifndef TRI_FUNNEL_H
#define TRI_FUNNEL_H

#include "core/mpp/gates.h"

typedef struct TriBend
{
	TriVec flat;
	uint32_t label;
	uint32_t side; /* of the flat strip */
} TriBend;

typedef TRI_ARRAY(TriBend) TriBends;

/* From the apex, at the bottom, to an end of the latest gate. */
typedef struct TriChain
{
	TriBend *bottom;
	TriBend *top;
} TriChain;

typedef struct TriFunnel
{
	TriChain chains[2]; /* by side */
	TriBends stores[2];
	TriBends path; /* up to the apex: no later gate can change it */
} TriFunnel;

void tri_funnel_start(TriFunnel *funnel, TriBend apex);

/* Makes room for so many pushes on each side. */
void tri_funnel_reserve(TriFunnel *funnel, size_t pushes);

/*
 * Moves one end of the latest gate. Each loop passes at most half a turn of a convex
 * lattice chain, which is short enough to need no interrupt check.
 */
static TRI_HOT_INLINE void
tri_funnel_push(TriFunnel *funnel, int side, TriVec flat, uint32_t label)
{
	TriChain *own = &funnel->chains[side];
	TriChain *other = &funnel->chains[!side];
	int64_t outwards = side == TRI_LEFT ? 1 : -1;
	TriBend *top = own->top;
	TriVec way = tri_sub(flat, top->flat);

	if (tri_same(flat, top->flat))
		return;
	for (; top > own->bottom; top--)
	{
		TriVec before = tri_sub(flat, top[-1].flat);

		if (outwards * tri_cross(before, way) > 0)
			break;
		way = before;
	}

	/* The new end may lie behind the other chain, which then becomes path. */
	while (top == own->bottom && other->bottom < other->top)
	{
		TriVec after = tri_sub(flat, other->bottom[1].flat);

		if (outwards * tri_cross(way, after) >= 0)
			break;
		way = after;
		*top = *++other->bottom;
		TRI_PUSH(funnel->path, *top);
	}
	own->top = top + 1;
	*own->top = (TriBend){flat, label, (uint32_t) side};
}

/* Completes the path as far as one end of the latest gate. */
void tri_funnel_finish(TriFunnel *funnel, int side);
void tri_funnel_free(TriFunnel *funnel);

#endif
