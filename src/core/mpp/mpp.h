/*
 * The curves of the minimum perimeter polygon: for each ring, the shortest closed curve
 * that visits the tiles of its boundary path in order. Exact, and linear in the runs.
 * Curves come as loops and points in ring order, without straight vertices.
 */
#ifndef TRI_MPP_H
#define TRI_MPP_H

#include "core/sets/runs.h"
#include "core/shape/shape.h"

TriShape tri_mpp_curves(const TriSet *set);

/* Whether a curve turns right at its vertex k. */
bool tri_is_concave(const TriShape *curves, TriPath curve, uint32_t k);
bool tri_is_convex(const TriSet *set);

#endif
