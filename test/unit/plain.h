/*
 * The oracle for sets: a plain array of tiles, and operations that follow their
 * definitions tile by tile. It knows nothing of runs but how to convert to them.
 */
#ifndef TEST_PLAIN_H
#define TEST_PLAIN_H

#include "core/lattice/neighbours.h"
#include "core/sets/runs.h"

/* Columns lie within half the width of 0, and rows within half the height. */
#define PLAIN_WIDTH 96
#define PLAIN_HEIGHT 48

typedef struct Plain
{
	bool cells[PLAIN_HEIGHT][PLAIN_WIDTH];
} Plain;

/* In part order: top row first, then from left to right. */
#define FOR_EACH_TILE(tile)                                                              \
	for (TriTile tile = {-PLAIN_WIDTH / 2, PLAIN_HEIGHT / 2 - 1};                        \
	     (tile).j >= -PLAIN_HEIGHT / 2; (tile) = plain_next(tile))

static inline TriTile
plain_next(TriTile tile)
{
	return tile.i + 1 < PLAIN_WIDTH / 2 ? (TriTile){tile.i + 1, tile.j}
	                                    : (TriTile){-PLAIN_WIDTH / 2, tile.j - 1};
}

static inline bool
plain_holds(TriTile tile)
{
	return tile.i >= -PLAIN_WIDTH / 2 && tile.i < PLAIN_WIDTH / 2 &&
	       tile.j >= -PLAIN_HEIGHT / 2 && tile.j < PLAIN_HEIGHT / 2;
}

static inline bool
plain_has(const Plain *plain, TriTile tile)
{
	return plain_holds(tile) &&
	       plain->cells[tile.j + PLAIN_HEIGHT / 2][tile.i + PLAIN_WIDTH / 2];
}

static inline void
plain_put(Plain *plain, TriTile tile, bool value)
{
	plain->cells[tile.j + PLAIN_HEIGHT / 2][tile.i + PLAIN_WIDTH / 2] = value;
}

/* The neighbour that a Freeman code leads to. */
TriTile plain_neighbour(TriTile tile, int code);
int plain_degree(const Plain *plain, TriTile tile);

/* The six tiles round a vertex. Tile k lies on the left of direction k. */
TriTile plain_round_vertex(TriVec vertex, int k);

/* Whether the frontier passes a vertex more than once. */
bool plain_is_pinch(const Plain *plain, TriVec vertex);

/* Lattice coordinates in the plane of the unit grid. */
static inline TriXY
in_plane(double u, double v)
{
	return (TriXY){u / 2, v * TRI_HALF_SQRT3};
}

TriSet plain_to_set(const Plain *plain);
bool plain_equals(const Plain *plain, TriSet set);

/* Seeded, and the same on every machine. */
void seed_random(uint64_t seed);
int random_below(int limit);

/* Blobs, corridors, lakes, islands and noise, within 32 columns and 16 rows of 0. */
Plain plain_random(void);

/* Moves to the result the connected piece at a tile. Returns its number of tiles. */
int plain_take_piece(Plain *from, TriTile start, TriConnectivity connectivity,
                     Plain *piece);

Plain plain_morph(const Plain *plain, bool grow);
Plain plain_prune(Plain plain);
Plain plain_fill_holes(Plain plain, int max_tiles);
bool plain_is_regular(const Plain *plain);

#endif
