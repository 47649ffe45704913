/*
 * The shortest path through a flat strip of triangles: the funnel of Lee and Preparata.
 *
 * Two chains run from the apex to the ends of the latest gate, each bending outwards.
 * Every vertex is pushed once and popped at most once. The strip may overlap itself, so
 * a vertex is known by its label and not by its place.
 */
#ifndef TRI_FUNNEL_H
#define TRI_FUNNEL_H

#include "core/gates.h"

typedef struct TriBend
{
	TriVec flat;
	uint32_t label;
	uint32_t side; /* of the flat strip */
} TriBend;

/* The bottom item is the apex. */
typedef struct TriChain
{
	TriBend *items;
	size_t count;
	size_t capacity;
	size_t bottom;
} TriChain;

typedef struct TriFunnel
{
	TriChain chains[2];      /* by side */
	TRI_ARRAY(TriBend) path; /* up to the apex: no later gate can change it */
} TriFunnel;

static inline void
tri_funnel_start(TriFunnel *funnel, TriBend apex)
{
	for (int side = TRI_LEFT; side <= TRI_RIGHT; side++)
	{
		funnel->chains[side].count = funnel->chains[side].bottom = 0;
		TRI_PUSH(funnel->chains[side], apex);
	}
	funnel->path.count = 0;
	TRI_PUSH(funnel->path, apex);
}

/* Moves one end of the latest gate. */
static TRI_HOT_INLINE void
tri_funnel_push(TriFunnel *funnel, int side, TriVec flat, uint32_t label)
{
	TriChain *own = &funnel->chains[side];
	TriChain *other = &funnel->chains[!side];
	int64_t outwards = side == TRI_LEFT ? 1 : -1;
	size_t top = own->count - 1;

	if (tri_same(own->items[top].flat, flat))
		return;
	for (; top > own->bottom &&
	       outwards * tri_turn(own->items[top - 1].flat, own->items[top].flat, flat) <= 0;
	     top--)
		tri_tick(top);
	if (top == own->bottom)
	{
		/* The new end may lie behind the other chain, which then becomes path. */
		while (other->bottom + 1 < other->count &&
		       outwards * tri_turn(other->items[other->bottom].flat,
		                           other->items[other->bottom + 1].flat, flat) <
		           0)
		{
			tri_tick(other->bottom);
			own->items[top] = other->items[++other->bottom];
			TRI_PUSH(funnel->path, own->items[top]);
		}
	}
	own->count = top + 1;
	TRI_PUSH(*own, (TriBend){flat, label, (uint32_t) side});
}

/* Completes the path as far as one end of the latest gate. */
static inline void
tri_funnel_finish(TriFunnel *funnel, int side)
{
	const TriChain *chain = &funnel->chains[side];

	for (size_t k = chain->bottom + 1; k < chain->count; k++)
	{
		tri_tick(k);
		TRI_PUSH(funnel->path, chain->items[k]);
	}
}

static inline void
tri_funnel_free(TriFunnel *funnel)
{
	tri_free(funnel->chains[TRI_LEFT].items);
	tri_free(funnel->chains[TRI_RIGHT].items);
	tri_free(funnel->path.items);
}

#endif
