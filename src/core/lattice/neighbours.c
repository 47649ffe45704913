#include "core/lattice/neighbours.h"

#include <stdlib.h>

static bool
is_within_limits(TriTile tile)
{
	return abs(tile.i) <= TRI_MAX_INDEX && abs(tile.j) <= TRI_MAX_INDEX;
}

int
tri_neighbours(TriTile tile, TriConnectivity connectivity,
               TriTile neighbours[TRI_MAX_NEIGHBOURS])
{
	/* For an upright tile, and for an inverted one. */
	static const TriTile by_vertex[2][TRI_MAX_NEIGHBOURS] = {{{-2, -1},
	                                                          {-1, -1},
	                                                          {0, -1},
	                                                          {1, -1},
	                                                          {2, -1},
	                                                          {-2, 0},
	                                                          {-1, 0},
	                                                          {1, 0},
	                                                          {2, 0},
	                                                          {-1, 1},
	                                                          {0, 1},
	                                                          {1, 1}},
	                                                         {{-1, -1},
	                                                          {0, -1},
	                                                          {1, -1},
	                                                          {-2, 0},
	                                                          {-1, 0},
	                                                          {1, 0},
	                                                          {2, 0},
	                                                          {-2, 1},
	                                                          {-1, 1},
	                                                          {0, 1},
	                                                          {1, 1},
	                                                          {2, 1}}};
	const TriTile *steps = by_vertex[tri_inverted(tile.i, tile.j)];
	int count = 0;

	for (int k = 0; k < (connectivity == TRI_BY_EDGE ? 3 : TRI_MAX_NEIGHBOURS); k++)
	{
		TriTile neighbour = connectivity == TRI_BY_EDGE
		                        ? tri_across_edge(tile, k)
		                        : (TriTile){tile.i + steps[k].i, tile.j + steps[k].j};

		if (is_within_limits(neighbour))
			neighbours[count++] = neighbour;
	}
	return count;
}
