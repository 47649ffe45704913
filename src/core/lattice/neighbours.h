/* The tiles beside a tile, and what it means for two tiles to be joined. */
#ifndef TRI_NEIGHBOURS_H
#define TRI_NEIGHBOURS_H

#include "core/lattice/lattice.h"

typedef enum TriConnectivity
{
	TRI_BY_EDGE,
	TRI_BY_VERTEX
} TriConnectivity;

/* The tile across the edge that has this Freeman code, from 0 to 2. */
static inline TriTile
tri_across_edge(TriTile tile, int code)
{
	/* For an upright tile, and for an inverted one. */
	static const TriTile steps[2][3] = {{{1, 0}, {-1, 0}, {0, -1}},
	                                    {{1, 0}, {0, 1}, {-1, 0}}};
	TriTile step = steps[tri_inverted(tile.i, tile.j)][code];

	return (TriTile){tile.i + step.i, tile.j + step.j};
}

#define TRI_MAX_NEIGHBOURS 12

/*
 * The 3 that share an edge, in Freeman order, or the 12 that share a vertex, by row and
 * then column. Those beyond the limits are left out. Returns the number.
 */
int tri_neighbours(TriTile tile, TriConnectivity connectivity,
                   TriTile neighbours[TRI_MAX_NEIGHBOURS]);

#endif
