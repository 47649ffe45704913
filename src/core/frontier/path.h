/*
 * Canonical boundary paths, the paper's Algorithm 1: the tiles met in order while going
 * round a ring of the frontier. Freeman codes run counter-clockwise. From an upright
 * tile 0 is right, 1 left and 2 below; from an inverted one 0 is right, 1 above, 2 left.
 */
#ifndef TRI_PATH_H
#define TRI_PATH_H

#include "core/frontier/trace.h"
#include "core/shape/shape.h"

/* A tile of a path, and the portal by which the path leaves it. */
typedef struct TriStep
{
	TriTile tile;
	int code;
	TriVec left;  /* the paper's y */
	TriVec right; /* the paper's x, on the frontier */
} TriStep;

typedef struct TriWalk
{
	const TriCorners *corners;
	size_t corners_passed;
	TriTile tile;
	TriVec at; /* the frontier vertex that the path is going round */
	int heading;

	/*
	 * Portals fan clockwise round that vertex. These are the directions of the next and
	 * the last, plus 6 so that they can count down without wrapping.
	 */
	int portal;
	int last_portal;
} TriWalk;

TriWalk tri_start_walk(const TriCorners *corners);

/* False once the path is back at its first tile: at once for a lone tile. */
static TRI_HOT_INLINE bool
tri_walk(TriWalk *walk, TriStep *step)
{
	/* By the direction of the portal. */
	static const struct
	{
		TriVec move;
		int code;
	} crossings[6] = {{{0, -1}, 2}, {{1, 0}, 0},  {{1, 0}, 0},
	                  {{0, 1}, 1},  {{-1, 0}, 1}, {{-1, 0}, 2}};

	while (walk->portal < walk->last_portal)
	{
		size_t next = walk->corners_passed + 1;

		if (next > walk->corners->count)
			return false;

		const TriCorner *corner =
			&walk->corners->items[next < walk->corners->count ? next : 0];

		/* Along a straight frontier, the portals lie at 120 and 60 degrees to it. */
		walk->at = tri_add(walk->at, tri_direction(walk->heading));
		walk->portal = walk->heading + 6 + 2;
		walk->last_portal = walk->heading + 6 + 1;
		if (tri_same(walk->at, corner->at))
		{
			walk->last_portal += corner->turn;
			walk->heading = corner->out;
			walk->corners_passed++;
		}
	}

	int portal = walk->portal-- % 6;

	*step = (TriStep){walk->tile, crossings[portal].code,
	                  tri_add(walk->at, tri_direction(portal)), walk->at};
	walk->tile.i += crossings[portal].move.u;
	walk->tile.j += crossings[portal].move.v;
	return true;
}

/* The paths as loops through tile centres. */
TriShape tri_boundary(const TriSet *set);

/* One ring's Freeman codes, as digits. */
char *tri_chain_code(const TriCorners *corners);

#endif
