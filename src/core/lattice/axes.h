/*
 * Three-axis coordinates (a, b, c), which count lanes between lattice lines in each of
 * the three directions. They sum to 2 for an upright tile and to 1 for an inverted one.
 */
#ifndef TRI_AXES_H
#define TRI_AXES_H

#include "core/lattice/lattice.h"

typedef struct TriAxes
{
	int32_t a;
	int32_t b;
	int32_t c;
} TriAxes;

static inline TriAxes
tri_to_axes(TriTile tile)
{
	int32_t inverted = tri_inverted(tile.i, tile.j);
	int32_t lane = (tile.i - tile.j - inverted) / 2;

	return (TriAxes){lane + 1, tile.j + 1, -lane - tile.j - inverted};
}

static inline TriTile
tri_from_axes(TriAxes axes)
{
	double sum = (double) axes.a + axes.b + axes.c;

	if (sum != 1 && sum != 2)
		tri_fail(TRI_ERROR_ARGUMENT, "a + b + c must be 1 or 2",
		         "The sum is 2 for an upright tile and 1 for an inverted one.",
		         "For (%d, %d, %d) it is %.0f.", axes.a, axes.b, axes.c, sum);
	return tri_check_tile((double) axes.a - axes.c - 1, axes.b - 1.0);
}

#endif
