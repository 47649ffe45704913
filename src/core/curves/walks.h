/*
 * Follows the frontier of a net on any mesh, with the background on the right.
 *
 * From an edge of the frontier, a walk goes on to the next edge of its triangle. While
 * the net lies beyond that, it crosses it, and takes the next edge there. So it swings
 * round each vertex of the frontier, through all the cells that touch it.
 *
 *        \  3  |  2  /
 *         \    |    /        Going right, the walk follows edge a, crosses the edges
 *       4  \   |   /  1      between triangles 4, 3, 2 and 1, and follows edge b.
 *           \  |  /
 *     ---a---->v----b--->
 */
#ifndef TRI_WALKS_H
#define TRI_WALKS_H

#include "core/curves/submesh.h"

/* Added to an edge of the submesh that a walk follows. Any other it crosses. */
#define TRI_FOLLOWED 0x80000000U

typedef struct TriCellRing
{
	TriSpan steps; /* the first follows an edge */
	uint32_t part;
} TriCellRing;

typedef struct TriWalks
{
	TriIndexes steps;
	TRI_ARRAY(TriCellRing) rings; /* by part, each outer ring before its holes */
	uint32_t *labels;             /* each triangle's part */
	uint32_t parts;
} TriWalks;

/* In the plane, a walk follows the globe's cut. Otherwise it goes across. */
TriWalks tri_walk_frontier(const TriSubmesh *submesh, bool in_plane);
void tri_walks_free(TriWalks *walks);

#endif
