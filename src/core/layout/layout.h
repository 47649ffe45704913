/*
 * Where the cells lie in the lattice. A walk from cell to cell places each island, which
 * is a group of cells that touch, in a lattice of its own. Then each is rotated so that
 * its rows run nearest to the x axis, and they are set side by side from west to east.
 *
 * Places are in thirds of (u, v), so that a tile's centre is the sum of its corners.
 */
#ifndef TRI_LAYOUT_H
#define TRI_LAYOUT_H

#include "core/layout/jacobian.h"
#include "core/layout/cells.h"

typedef struct TriIsland
{
	TriJacobian jacobians; /* the sum over its cells, each scaled to a conformal part of
	                          length 1 */
	double x;              /* of one of its cells */

	/* Set by tri_arrange_islands(). */
	int sixths; /* of a circle, by which it is rotated clockwise */
	TriVec shift;
} TriIsland;

typedef struct TriLayout
{
	TriVec *centers;     /* by cell */
	uint32_t *island_of; /* by cell: TRI_NONE until it is placed */
	TriIndexes order;    /* the cells as they were placed: the queue of the walk */
	TRI_ARRAY(TriIsland) islands;
} TriLayout;

TriLayout tri_start_layout(size_t cells);
void tri_layout_free(TriLayout *layout);

/* The cells that are placed from now on belong to it. */
void tri_start_island(TriLayout *layout, double x);
void tri_place_cell(TriLayout *layout, uint32_t cell, TriVec center,
                    TriJacobian jacobian);

static inline bool
tri_is_placed(const TriLayout *layout, uint32_t cell)
{
	return layout->island_of[cell] != TRI_NONE;
}

void tri_arrange_islands(TriLayout *layout);

/* Where a place of a cell's island has gone by that. */
TriVec tri_arranged(const TriLayout *layout, uint32_t cell, TriVec place);

/* Counter-clockwise. */
static inline TriVec
tri_rotated_60(TriVec way)
{
	return (TriVec){(way.u - 3 * way.v) / 2, (way.u + way.v) / 2};
}

/* A way in thirds, on the unit grid. */
static inline TriXY
tri_from_thirds(TriVec way)
{
	return tri_in_sides(way.u * (1.0 / 3), way.v * (1.0 / 3));
}

static inline TriVec
tri_center_of(TriTile tile)
{
	return (TriVec){3 * (tile.i + 1), 3 * tile.j + 1 + tri_inverted(tile.i, tile.j)};
}

static inline TriTile
tri_tile_round(TriVec center)
{
	return (TriTile){center.u / 3 - 1, center.v / 3 - (center.v < 0)};
}

/* For a centre that has no place that fits all its neighbours. */
_Noreturn void tri_refuse_misfit(const TriGivenCells *cells, size_t cell);

#endif
