/*
 * Links the sides of borders into rings, and groups the rings into patches: the connected
 * parts of all the nets. The background has none.
 *
 * Connectivity decides the way on at a junction where a net touches itself:
 *
 *        \ B /      A ring comes in with A on its left. Under edge connectivity it turns
 *       A  x  A     as far left as it can, and stays beside the same tiles. Under vertex
 *        /   \      connectivity it turns as far right, and crosses over to the others.
 *
 * Patches are in the reading order of their first tiles.
 */
#ifndef TRI_PATCHES_H
#define TRI_PATCHES_H

#include "core/borders/borders.h"
#include "core/lattice/neighbours.h"

typedef struct TriPatchRing
{
	uint32_t side; /* the one that has the ring's first cut */
	uint32_t next; /* the patch's next ring, or TRI_NONE */
} TriPatchRing;

typedef struct TriPatch
{
	uint32_t net;
	uint32_t outer_ring; /* its holes follow */
	uint32_t last_ring;
} TriPatch;

typedef struct TriPatches
{
	TriPatch *items;
	size_t count;
	size_t capacity;
	TRI_ARRAY(TriPatchRing) rings;
	uint32_t *next_side; /* by side: the one after it on its ring */
	uint32_t *patch_of;  /* by side: TRI_NONE for the background's */
} TriPatches;

/* TRI_BY_VERTEX is for a single net only. */
TriPatches tri_find_patches(const TriBorders *borders, TriConnectivity connectivity);
void tri_patches_free(TriPatches *patches);

/* All runs in order, each tagged with its patch. */
TriSpans tri_patch_runs(const TriBorders *borders, const TriPatches *patches);

#endif
