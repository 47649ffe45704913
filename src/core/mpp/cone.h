/*
 * Algorithm 2 of P. Wiederhold, "Computing the minimal perimeter polygon for digital
 * objects in the triangular tiling" (2024), with its names and line numbers.
 *
 * As printed it stops in line 13 when the list runs out, and can lose a vertex that is
 * still pending in the cone. The repair is one more portal, both of whose ends are the
 * first vertex.
 */
#ifndef TRI_CONE_H
#define TRI_CONE_H

#include "core/sets/runs.h"
#include "core/shape/shape.h"

/* As tri_mpp_curves(). Fails unless the set is a regular complex or empty. */
TriShape tri_cone_curves(const TriSet *set);

/* Algorithm 2 as printed, to show what the repair mends. */
TriShape tri_cone_curves_unrepaired(const TriSet *set);

#endif
