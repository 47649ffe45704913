/*
 * The curves of the minimum perimeter polygon: for each ring, the shortest closed curve
 * that visits the tiles of its boundary path in order. Exact, and linear in the runs.
 * Curves come as loops and points in ring order, without straight vertices.
 */
#ifndef TRI_MPP_H
#define TRI_MPP_H

#include "core/runs.h"
#include "core/shape.h"

TriShape tri_mpp_curves(const TriSet *set);

/*
 * The same by the paper's Algorithm 2. Fails unless the set is a regular complex or
 * empty.
 */
TriShape tri_cone_curves(const TriSet *set);

/* Algorithm 2 as printed, to show what the repair mends. */
TriShape tri_cone_curves_unrepaired(const TriSet *set);

/* Whether a curve turns right at its vertex k. */
bool tri_is_concave(const TriShape *curves, TriPath curve, uint32_t k);
bool tri_is_convex(const TriSet *set);

#endif
