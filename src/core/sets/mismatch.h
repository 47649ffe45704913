/*
 * The errors for operands on different grids or in different coordinate systems.
 */
#ifndef TRI_MISMATCH_H
#define TRI_MISMATCH_H

#include "core/lattice/grid.h"

/* Fail with both values shown, and what differs. The names say whose SRIDs they are. */
void tri_check_same_grid(const TriGrid *a, const TriGrid *b);
void tri_check_same_srid(const char *a_name, int32_t a, const char *b_name, int32_t b);

/* Fails on the grid of a net on an irregular mesh. */
void tri_check_unmarked(const TriGrid *grid);

#endif
