/*
 * How the lattice is bent at one place: a linear map from the lattice to the world.
 *
 * With vectors taken as complex numbers it is z -> conformal * z + skew * conj(z). The
 * first term rotates and scales, and the second is zero where the cells are equilateral.
 */
#ifndef TRI_JACOBIAN_H
#define TRI_JACOBIAN_H

#include "core/lattice/lattice.h"
#include "core/lattice/plane.h"

typedef struct TriJacobian
{
	TriXY conformal;
	TriXY skew;
} TriJacobian;

static inline TriXY
tri_times(TriXY a, TriXY b)
{
	return (TriXY){a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

static inline TriXY
tri_conjugate(TriXY a)
{
	return (TriXY){a.x, -a.y};
}

/* A lattice vector on the unit grid. */
static inline TriXY
tri_in_sides(double u, double v)
{
	return (TriXY){u / 2, v * TRI_HALF_SQRT3};
}

static inline TriXY
tri_mapped(TriJacobian jacobian, TriXY way)
{
	return tri_plus(tri_times(jacobian.conformal, way),
	                tri_times(jacobian.skew, tri_conjugate(way)));
}

static inline TriJacobian
tri_inverse_jacobian(TriJacobian jacobian)
{
	double scale = 1 / (tri_square(jacobian.conformal) - tri_square(jacobian.skew));

	return (TriJacobian){tri_scaled(tri_conjugate(jacobian.conformal), scale),
	                     tri_scaled(jacobian.skew, -scale)};
}

/* Nearest to taking three vectors of one length, 120 degrees apart, to their images. */
TriJacobian tri_jacobian_of_three(const TriXY ways[3], const TriXY images[3]);

typedef struct TriMapSample
{
	TriXY way;
	TriXY image;
	double kind; /* 1 and -1 for the centres of upright and inverted cells, and else 0 */
} TriMapSample;

/*
 * The image of zero under the affine map that fits the samples best, near ones counting
 * most. Two samples are enough, and none may be at zero.
 *
 * A model's centres are often circumcentres, which lie off the mean of the corners: one
 * way in upright cells, and the opposite way in inverted ones. That offset is fitted too.
 */
TriXY tri_fit_origin(const TriMapSample *samples, size_t count);

#endif
