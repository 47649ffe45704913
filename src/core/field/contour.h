/*
 * Contour lines of a surface, and the bands between them. The mesh needs its twins.
 *
 * A vertex is either below a level or not, so each triangle has one segment of a contour
 * or none. A band is bounded by the contours on both sides of it, and by its stretches of
 * the rim of the cells that have values. Neighbours thus share their borders, and ridges
 * and plateaus on a level need no care: what has no width cancels.
 *
 * A crossing depends on its edge alone. Two on one edge, or one and an end, are either
 * the same point or a step apart. The step is such that rounding cannot make two
 * segments cross in the triangles at both sides.
 */
#ifndef TRI_CONTOUR_H
#define TRI_CONTOUR_H

#include "core/field/surface.h"
#include "core/input/geometry.h"
#include "core/shape/figure.h"

#define TRI_MAX_CONTOUR_SEGMENTS 30000000

/* Keeps no pointer into the mesh or the field. */
typedef struct TriContours
{
	size_t count;       /* of levels */
	TriSegments *lines; /* by level, with the higher ground on the left */
	TriSegments *rims;  /* by band. NULL if only lines were asked for */
} TriContours;

/* The levels must rise. A value is on a level if it is that, rounded to float. */
TriContours tri_find_contours(const TriMesh *mesh, TriField field, const double *levels,
                              size_t count, bool for_bands);

/* Band k lies from level k - 1 up to, and without, level k. Either may be empty. */
TriFigure tri_isoband(const TriContours *contours, size_t band);
TriFigure tri_contour(const TriContours *contours, size_t level);

#endif
