/*
 * The curves of the MPP of a set of cells, in the mesh's own coordinates. Each is the
 * shortest closed curve that visits the cells of a ring in order. In degrees, that is
 * with longitudes scaled by the cosine of the part's middle latitude.
 *
 * Where the net goes on across the globe's cut, and along a pole's line, the curve is
 * held on those edges. So the MPP's two sides meet.
 */
#ifndef TRI_CELL_MPP_H
#define TRI_CELL_MPP_H

#include "core/curves/submesh.h"
#include "core/input/geometry.h"
#include "core/shape/figure.h"

/* Loops and points, and lines between held edges. Those go to held, unless it is NULL. */
TriFigure tri_cell_curves(const TriSubmesh *submesh, TriSegments *held);

#endif
