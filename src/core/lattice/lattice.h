/*
 * The triangular lattice, in integers.
 *
 * Vertex (u, v) has u + v even; u counts half sides and v rows. Tile (i, j) spans u from
 * i to i + 2 and v from j to j + 1, and is upright when i + j is even. The map to the
 * plane only stretches the axes, so an orientation test on (u, v) is exact.
 */
#ifndef TRI_LATTICE_H
#define TRI_LATTICE_H

#include "core/base/limit.h"

#define TRI_HALF_SQRT3 0.86602540378443864676

/* A lattice vertex, or the step from one to another. */
typedef struct TriVec
{
	int32_t u;
	int32_t v;
} TriVec;

typedef struct TriTile
{
	int32_t i;
	int32_t j;
} TriTile;

/* The tile, now known to lie within the limits. */
static inline TriTile
tri_check_tile(double i, double j)
{
	int32_t column = tri_check_index(i, "column");

	return (TriTile){column, tri_check_index(j, "row")};
}

/* 1 for an inverted tile and 0 for an upright one. */
static inline int32_t
tri_inverted(int32_t i, int32_t j)
{
	return (i ^ j) & 1;
}

/* The unit step at 60 * direction degrees, for a direction from 0 to 11. */
static inline TriVec
tri_direction(int direction)
{
	static const TriVec steps[12] = {{2, 0}, {1, 1}, {-1, 1}, {-2, 0}, {-1, -1}, {1, -1},
	                                 {2, 0}, {1, 1}, {-1, 1}, {-2, 0}, {-1, -1}, {1, -1}};

	return steps[direction];
}

/*
 * The u at which the edge between a column and the one before it meets line v, which is
 * the top or the bottom of their row.
 */
static inline int32_t
tri_edge_u(int32_t column, int32_t v)
{
	return column + tri_inverted(column, v);
}

static inline TriVec
tri_add(TriVec a, TriVec b)
{
	return (TriVec){a.u + b.u, a.v + b.v};
}

static inline TriVec
tri_sub(TriVec a, TriVec b)
{
	return (TriVec){a.u - b.u, a.v - b.v};
}

static inline bool
tri_same(TriVec a, TriVec b)
{
	return ((a.u ^ b.u) | (a.v ^ b.v)) == 0;
}

/* Positive when b points to the left of a. */
static inline int64_t
tri_cross(TriVec a, TriVec b)
{
	return (int64_t) a.u * b.v - (int64_t) a.v * b.u;
}

/* Positive when a, b, c make a left turn, and zero when they are collinear. */
static inline int64_t
tri_turn(TriVec a, TriVec b, TriVec c)
{
	return tri_cross(tri_sub(b, a), tri_sub(c, a));
}

static inline bool
tri_same_heading(TriVec a, TriVec b)
{
	return tri_cross(a, b) == 0 && (int64_t) a.u * b.u + (int64_t) a.v * b.v > 0;
}

/* A tile's corners, counter-clockwise. */
static inline void
tri_tile_corners(TriTile tile, TriVec corners[3])
{
	int32_t inverted = tri_inverted(tile.i, tile.j);

	corners[0] = (TriVec){tile.i + inverted, tile.j};
	corners[1] = (TriVec){tile.i + 2, tile.j + inverted};
	corners[2] = (TriVec){tile.i + 1 - inverted, tile.j + 1};
}

#endif
