/*
 * The piece of a triangle that lies in some polygons. They may overlap or cross
 * themselves: the piece is the union of what each holds by the even-odd rule.
 *
 * The work is in the triangle's own coordinates, in which its corners are (0, 0), (1, 0)
 * and (0, 1). It is cut into trapezoids with upright sides. One that a chord spans is
 * split along that, and any other at the end of a chord, until no chord is left:
 *
 *       |\                     Each choice is random, so n chords that cross k times take
 *       | \                    about (n log n + k) log n steps. Which polygons hold a
 *       |  |\                  trapezoid is carried along at its lower left. An end of a
 *       |_.|-\                 chord is put on one side of a cut for good, so rounding
 *       | /|  \                moves the piece's outline by a hair, and never flips it.
 *       |/_|___\
 */
#ifndef TRI_PIECE_H
#define TRI_PIECE_H

#include "core/lattice/plane.h"

/* Where it is known which polygons hold the triangle: a place that no data picks. */
#define TRI_ANCHOR ((TriXY){0.3183098862, 0.3660254038})

/* Index 0 is the left side. */
typedef struct TriTrapezoid
{
	double x[2];
	double bottom[2];
	double top[2];
} TriTrapezoid;

typedef TRI_ARRAY(TriTrapezoid) TriTrapezoids;

/* Gives one of the two triangles that a trapezoid is, and returns its area. */
static inline double
tri_half_of_trapezoid(const TriTrapezoid *shape, int half, TriXY corners[3])
{
	corners[0] = (TriXY){shape->x[0], shape->bottom[0]};
	corners[1] = (TriXY){shape->x[1], shape->top[1]};
	corners[2] = (TriXY){shape->x[half], half ? shape->bottom[1] : shape->top[0]};
	return (shape->x[1] - shape->x[0]) * fmax(shape->top[half] - shape->bottom[half], 0) /
	       2;
}

/* What lies in a trapezoid of an edge of a polygon. */
typedef struct TriChord
{
	TriXY ends[2];
	uint8_t contacts[2]; /* which line of the trapezoid each end was cut at */
	uint32_t polygon;
} TriChord;

/* Starts as all zeros, and serves one triangle after another. */
typedef struct TriCutter
{
	TRI_ARRAY(TriChord) chords; /* of each trapezoid on the way down to the latest */
	TRI_ARRAY(bool) inside;     /* by polygon */
	uint32_t depth;             /* how many of those are true */
	TriIndexes flips; /* the polygons flipped on that way, so it can be undone */
	TRI_ARRAY(struct TriCut) cuts;
} TriCutter;

/* Give each polygon, and then all its edges that come near the triangle. */
void tri_add_polygon(TriCutter *cutter, bool holds_anchor);
void tri_add_chord(TriCutter *cutter, TriXY from, TriXY to);

/* Appends the trapezoids that make up the piece, and forgets the polygons. */
void tri_cut_piece(TriCutter *cutter, TriTrapezoids *piece);
void tri_cutter_free(TriCutter *cutter);

/* From the world to a triangle's own coordinates. */
static TRI_HOT_INLINE TriXY
tri_in_triangle(const TriXY corners[3], TriXY point)
{
	TriXY x = tri_minus(corners[1], corners[0]);
	TriXY y = tri_minus(corners[2], corners[0]);
	TriXY way = tri_minus(point, corners[0]);
	double area = tri_cross_xy(x, y);

	return (TriXY){tri_cross_xy(way, y) / area, tri_cross_xy(x, way) / area};
}

static inline TriXY
tri_from_triangle(const TriXY corners[3], TriXY point)
{
	return tri_plus(corners[0],
	                tri_plus(tri_scaled(tri_minus(corners[1], corners[0]), point.x),
	                         tri_scaled(tri_minus(corners[2], corners[0]), point.y)));
}

#endif
