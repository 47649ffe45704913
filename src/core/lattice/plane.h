/*
 * Vectors and triangles in the plane, and an exact test of which side of a line a point
 * lies on.
 */
#ifndef TRI_PLANE_H
#define TRI_PLANE_H

#include "core/lattice/box.h"

static inline TriXY
tri_plus(TriXY a, TriXY b)
{
	return (TriXY){a.x + b.x, a.y + b.y};
}

static inline TriXY
tri_minus(TriXY a, TriXY b)
{
	return (TriXY){a.x - b.x, a.y - b.y};
}

static inline TriXY
tri_scaled(TriXY a, double factor)
{
	return (TriXY){a.x * factor, a.y * factor};
}

/* The point at this share of the way from a to b. */
static inline TriXY
tri_between(TriXY a, TriXY b, double share)
{
	return tri_plus(a, tri_scaled(tri_minus(b, a), share));
}

/* The order of x, and then of y. */
static inline bool
tri_is_before(TriXY a, TriXY b)
{
	return a.x != b.x ? a.x < b.x : a.y < b.y;
}

/* Positive when b points to the left of a. */
static inline double
tri_cross_xy(TriXY a, TriXY b)
{
	return a.x * b.y - a.y * b.x;
}

static inline double
tri_dot(TriXY a, TriXY b)
{
	return a.x * b.x + a.y * b.y;
}

static inline double
tri_square(TriXY a)
{
	return a.x * a.x + a.y * a.y;
}

/* Not hypot(), whose last bit differs between C libraries. */
static inline double
tri_length(TriXY a)
{
	return sqrt(tri_square(a));
}

static inline TriXY
tri_triangle_center(const TriXY corners[3])
{
	return (TriXY){(corners[0].x + corners[1].x + corners[2].x) / 3,
	               (corners[0].y + corners[1].y + corners[2].y) / 3};
}

static inline TriBox
tri_triangle_box(const TriXY corners[3])
{
	TriBox box = {corners[0].x, corners[0].y, corners[0].x, corners[0].y};

	return tri_box_add(tri_box_add(box, corners[1]), corners[2]);
}

int tri_side_exactly(TriXY a, TriXY b, TriXY point);

/* 1 if the point is on the left of the line from a to b, -1 on its right, and 0 on it. */
static TRI_HOT_INLINE int
tri_side(TriXY a, TriXY b, TriXY point)
{
	double left = (b.x - a.x) * (point.y - a.y);
	double right = (b.y - a.y) * (point.x - a.x);

	if (fabs(left - right) > 4 * DBL_EPSILON * (fabs(left) + fabs(right)))
		return left > right ? 1 : -1;
	return tri_side_exactly(a, b, point);
}

/* How many edges of a counter-clockwise triangle a point lies on, or -1 outside it. */
static TRI_HOT_INLINE int
tri_edges_at(const TriXY corners[3], TriXY point)
{
	int edges = 0;

	for (int k = 0; k < 3; k++)
	{
		int side = tri_side(corners[k], corners[k < 2 ? k + 1 : 0], point);

		if (side < 0)
			return -1;
		edges += side == 0;
	}
	return edges;
}

/*
 * As tri_side() > 0, with the point moved a hair to the right and a far smaller hair up,
 * or the opposite way if the hair is -1. So it is never on the line.
 */
static TRI_HOT_INLINE bool
tri_is_left(TriXY a, TriXY b, TriXY point, int hair)
{
	int side = tri_side(a, b, point);

	return side != 0 ? side > 0 : hair * (a.y != b.y ? a.y - b.y : b.x - a.x) > 0;
}

/* Whether the way from p to q, moved by that hair, crosses the segment from a to b. */
static TRI_HOT_INLINE bool
tri_way_crosses(TriXY p, TriXY q, TriXY a, TriXY b)
{
	return tri_is_left(a, b, p, 1) != tri_is_left(a, b, q, 1) &&
	       tri_is_left(p, q, a, -1) != tri_is_left(p, q, b, -1);
}

#endif
