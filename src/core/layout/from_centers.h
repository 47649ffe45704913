/*
 * Lays out cells of which only the centres are known.
 *
 * The centres form a honeycomb. Those across a cell's edges are its three nearest, and
 * those that share only a corner are at least 1.73 times as far. A walk carries the local
 * Jacobian from cell to cell, predicts the three, and takes the centres that it finds
 * there. Any other centre so near is a misfit.
 */
#ifndef TRI_FROM_CENTERS_H
#define TRI_FROM_CENTERS_H

#include "core/layout/layout.h"
#include "core/layout/nearby.h"

/* The index is of the centres. */
TriLayout tri_lay_out_centers(const TriGivenCells *cells, const TriNearby *nearby,
                              double spacing);

#endif
