/*
 * Finds the grid of a set of triangles. One rounded triangle cannot place a far one, so
 * the fit starts at the first and is redone, by least squares, as it reaches outwards.
 */
#ifndef TRI_INFER_H
#define TRI_INFER_H

#include "core/input/geometry.h"

/* Of the grids that fit, one with short numbers, and with origin 0 0 if that will do. */
TriGrid tri_infer_grid(const TriGeometry *triangles);

#endif
