/*
 * The order of points along a Hilbert curve. Points that are near in that order are near
 * in the plane.
 */
#ifndef TRI_HILBERT_H
#define TRI_HILBERT_H

#include "core/lattice/box.h"

/* The curve fills the square on the longer side of the box, from its lower left. */
uint64_t tri_hilbert_key(TriBox box, TriXY point);

#endif
