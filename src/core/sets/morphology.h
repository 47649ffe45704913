/*
 * Growing and shrinking a set by the tiles that share a vertex. Many steps take a number
 * of passes that grows with their logarithm.
 */
#ifndef TRI_MORPHOLOGY_H
#define TRI_MORPHOLOGY_H

#include "core/sets/runs.h"

TriSet tri_dilate(const TriSet *set, int32_t steps);
TriSet tri_erode(const TriSet *set, int32_t steps);

void tri_check_morphology_steps(int32_t steps);

/* The tiles that meet the frontier. */
TriSet tri_boundary_tiles(const TriSet *set);

/* The vertices with all six tiles in the set. (u, v) is columns u and u + 1 of row v. */
TriSet tri_inner_vertices(const TriSet *set);

#endif
