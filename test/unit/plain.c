#include "plain.h"

#include <stdlib.h>

#include "check.h"

static uint64_t random_state;

TriTile
plain_neighbour(TriTile tile, int code)
{
	bool upright = (tile.i + tile.j) % 2 == 0;

	if (code == 0)
		return (TriTile){tile.i + 1, tile.j};
	if (code == (upright ? 1 : 2))
		return (TriTile){tile.i - 1, tile.j};
	return (TriTile){tile.i, tile.j + (upright ? -1 : 1)};
}

int
plain_degree(const Plain *plain, TriTile tile)
{
	int degree = 0;

	for (int code = 0; code < 3; code++)
		degree += plain_has(plain, plain_neighbour(tile, code));
	return degree;
}

TriSet
plain_to_set(const Plain *plain)
{
	TriSet set = {0};

	for (int j = 0; j < PLAIN_HEIGHT; j++)
		for (int i = 0; i < PLAIN_WIDTH; i++)
			if (plain->cells[j][i])
				tri_set_append(&set, j - PLAIN_HEIGHT / 2, i - PLAIN_WIDTH / 2,
				               i - PLAIN_WIDTH / 2);
	return set;
}

bool
plain_equals(const Plain *plain, TriSet set)
{
	TriSet expected = plain_to_set(plain);

	return same_set(&expected, &set);
}

void
seed_random(uint64_t seed)
{
	random_state = seed;
}

int
random_below(int limit)
{
	random_state =
		random_state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
	return (int) ((random_state >> 33) % (uint64_t) limit);
}

static void
paint(Plain *plain, TriTile tile, bool value)
{
	if (abs(tile.i) <= 32 && abs(tile.j) <= 16)
		plain_put(plain, tile, value);
}

static void
paint_disc(Plain *plain, TriTile center, int radius, bool value)
{
	for (int j = -radius; j <= radius; j++)
		for (int i = -radius; i <= radius; i++)
			if (i * i + 3 * j * j <= radius * radius)
				paint(plain, (TriTile){center.i + i, center.j + j}, value);
}

/* A walk that never turns straight back. */
static void
paint_corridor(Plain *plain, TriTile tile, int length, bool value)
{
	TriTile before = tile;

	for (int k = 0; k < length; k++)
	{
		TriTile next = plain_neighbour(tile, random_below(3));

		paint(plain, tile, value);
		if (next.i != before.i || next.j != before.j)
		{
			before = tile;
			tile = next;
		}
	}
}

Plain
plain_random(void)
{
	Plain plain = {0};
	int reach = 3 + random_below(12);
	int noise = random_below(3) * random_below(12);

	for (int strokes = 1 + random_below(2 * reach); strokes > 0; strokes--)
	{
		TriTile at = {random_below(4 * reach) - 2 * reach, 0};
		int kind = random_below(8);

		at.j = random_below(2 * reach) - reach;
		if (kind < 4)
			paint_disc(&plain, at, 2 + random_below(kind == 0 ? 3 : reach), kind > 0);
		else
			paint_corridor(&plain, at, random_below(60), kind > 4);
	}
	for (int j = -reach; j <= reach; j++)
		for (int i = -2 * reach; i <= 2 * reach; i++)
			if (random_below(100) < noise)
				paint(&plain, (TriTile){i, j}, !plain_has(&plain, (TriTile){i, j}));
	return plain;
}

int
plain_take_piece(Plain *from, TriTile start, TriConnectivity connectivity, Plain *piece)
{
	static TriTile queue[PLAIN_WIDTH * PLAIN_HEIGHT];
	int count = 0;

	*piece = (Plain){0};
	plain_put(from, start, false);
	queue[count++] = start;
	for (int k = 0; k < count; k++)
	{
		TriVec corners[3];

		plain_put(piece, queue[k], true);
		tri_tile_corners(queue[k], corners);
		for (int n = 0; n < (connectivity == TRI_BY_EDGE ? 3 : 18); n++)
		{
			TriTile next = connectivity == TRI_BY_EDGE
			                   ? plain_neighbour(queue[k], n)
			                   : plain_round_vertex(corners[n / 6], n);

			if (plain_has(from, next))
			{
				queue[count++] = next;
				plain_put(from, next, false);
			}
		}
	}
	return count;
}

TriTile
plain_round_vertex(TriVec vertex, int k)
{
	return k % 6 < 3 ? (TriTile){vertex.u - k % 6, vertex.v}
	                 : (TriTile){vertex.u - 5 + k % 6, vertex.v - 1};
}

Plain
plain_morph(const Plain *plain, bool grow)
{
	Plain result = *plain;

	FOR_EACH_TILE (tile)
	{
		TriVec corners[3];

		tri_tile_corners(tile, corners);
		for (int k = 0; k < 18; k++)
			if (plain_has(plain, plain_round_vertex(corners[k / 6], k)) == grow)
				plain_put(&result, tile, grow);
	}
	return result;
}

Plain
plain_prune(Plain plain)
{
	for (bool changed = true; changed;)
	{
		changed = false;
		FOR_EACH_TILE (tile)
			if (plain_has(&plain, tile) && plain_degree(&plain, tile) < 2)
			{
				plain_put(&plain, tile, false);
				changed = true;
			}
	}
	return plain;
}

Plain
plain_fill_holes(Plain plain, int max_tiles)
{
	Plain background;
	Plain piece;

	FOR_EACH_TILE (tile)
		plain_put(&background, tile, !plain_has(&plain, tile));

	/* The array's rim is empty, so this is the outside. */
	(void) plain_take_piece(&background, (TriTile){0, PLAIN_HEIGHT / 2 - 1}, TRI_BY_EDGE,
	                        &piece);
	FOR_EACH_TILE (start)
		if (plain_has(&background, start) &&
		    plain_take_piece(&background, start, TRI_BY_EDGE, &piece) <= max_tiles)
			FOR_EACH_TILE (tile)
				plain_put(&plain, tile,
				          plain_has(&plain, tile) || plain_has(&piece, tile));
	return plain;
}

bool
plain_is_pinch(const Plain *plain, TriVec vertex)
{
	int changes = 0;

	for (int k = 0; k < 6; k++)
		changes += plain_has(plain, plain_round_vertex(vertex, k)) !=
		           plain_has(plain, plain_round_vertex(vertex, k + 1));
	return changes > 2;
}

bool
plain_is_regular(const Plain *plain)
{
	Plain rest = *plain;
	Plain piece;
	int parts = 0;

	FOR_EACH_TILE (tile)
	{
		if (plain_has(plain, tile) && plain_degree(plain, tile) == 1)
			return false;
		if ((tile.i + tile.j) % 2 == 0 && plain_is_pinch(plain, (TriVec){tile.i, tile.j}))
			return false;
		if (plain_has(&rest, tile) &&
		    (parts++ > 0 || plain_take_piece(&rest, tile, TRI_BY_EDGE, &piece) == 0))
			return false;
	}
	piece = plain_fill_holes(*plain, INT32_MAX);
	return parts == 1 && plain_equals(plain, plain_to_set(&piece));
}
