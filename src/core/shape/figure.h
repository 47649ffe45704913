/*
 * Points, lines and polygons in world coordinates: a shape that has left the lattice, or
 * was never on it. A closed path does not repeat its first point.
 */
#ifndef TRI_FIGURE_H
#define TRI_FIGURE_H

#include "core/shape/shape.h"

/* All zeros is the empty figure. */
typedef struct TriFigure
{
	TRI_ARRAY(TriPath) paths;
	TriPoints points;
} TriFigure;

/* Makes a path of the points from begin on. A loop of one point becomes a point. */
void tri_figure_end_path(TriFigure *figure, size_t begin, TriPathKind kind);
void tri_figure_free(TriFigure *figure);

/* The shape where its grid puts it. Frees the shape. */
TriFigure tri_place_shape(const TriFrame *frame, TriShape shape);

#endif
