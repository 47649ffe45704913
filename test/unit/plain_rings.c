#include "plain_rings.h"

bool
plain_take_part(Plain *rest, TriConnectivity connectivity, Plain *part)
{
	FOR_EACH_TILE (tile)
		if (plain_has(rest, tile))
			return plain_take_piece(rest, tile, connectivity, part) > 0;
	return false;
}

static bool
is_frontier(const Plain *plain, PlainEdge edge)
{
	return plain_has(plain, plain_inner_tile(edge)) &&
	       !plain_has(plain, plain_outer_tile(edge));
}

/* Turns from the way back, through the tiles or through the background. */
static PlainEdge
edge_after(const Plain *plain, PlainEdge edge, TriConnectivity connectivity)
{
	PlainEdge next = {tri_add(edge.from, tri_direction(edge.direction)),
	                  edge.direction + 3};

	do
		next.direction = (next.direction + (connectivity == TRI_BY_EDGE ? 5 : 1)) % 6;
	while (!is_frontier(plain, next));
	return next;
}

/* A bit for each direction, at the tile that the vertex owns. */
typedef struct Walked
{
	uint8_t bits[PLAIN_HEIGHT][PLAIN_WIDTH];
} Walked;

static bool
walks_first_time(Walked *walked, PlainEdge edge)
{
	uint8_t *bits =
		&walked->bits[edge.from.v + PLAIN_HEIGHT / 2][edge.from.u + PLAIN_WIDTH / 2];
	bool is_first = !(*bits >> edge.direction & 1);

	*bits |= (uint8_t) (1 << edge.direction);
	return is_first;
}

static void
add_rings(PlainRings *rings, const Plain *part, int number, TriConnectivity connectivity)
{
	/* A ring leaves its first vertex downwards, or a hole's to the right. */
	static const int directions[] = {4, 5, 0};
	Walked walked = {0};

	FOR_EACH_TILE (tile)
		for (int k = 0; k < 3 && !tri_inverted(tile.i, tile.j); k++)
		{
			PlainEdge edge = {{tile.i, tile.j}, directions[k]};
			PlainRing ring = {.part = number};

			for (; is_frontier(part, edge) && walks_first_time(&walked, edge);
			     edge = edge_after(part, edge, connectivity))
				TRI_PUSH(ring.edges, edge);
			if (ring.edges.count > 0)
				TRI_PUSH(*rings, ring);
		}
}

PlainRings
plain_rings(const Plain *plain, TriConnectivity connectivity)
{
	PlainRings rings = {0};
	Plain rest = *plain;
	Plain part;

	for (int number = 0; plain_take_part(&rest, connectivity, &part); number++)
		add_rings(&rings, &part, number, connectivity);
	return rings;
}
