/*
 * From segments of the world to valid geometry. Outlines, MPPs and bands all end here.
 *
 * The segments come in any order, and must meet only at their ends. One that is there
 * both ways round has no width. The others have their area on the left. They are linked
 * into rings, a ring is split where it pinches, and a sweep gives each hole to its shell.
 */
#ifndef TRI_ENCLOSE_H
#define TRI_ENCLOSE_H

#include "core/input/geometry.h"
#include "core/shape/figure.h"

/* The polygons alone, with every vertex kept. */
TriFigure tri_enclose(const TriSegments *segments);

/*
 * Polygons, then what has no width as lines, then those of the points that lie on
 * neither. A vertex in line with its neighbours is dropped, unless more meets there.
 */
TriFigure tri_enclose_curves(const TriSegments *segments, const TriPoints *points);

/* Segments that need not close, as lines that keep their direction. */
TriFigure tri_join_lines(const TriSegments *segments);

#endif
