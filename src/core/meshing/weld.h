/*
 * Makes one vertex of the copies of a corner. Each function takes a draft, which is a
 * mesh that has only its cells and vertices so far, in any order and either winding.
 */
#ifndef TRI_WELD_H
#define TRI_WELD_H

#include "core/mesh/mesh.h"

/* Drops a corner that repeats the one before it. Fails if fewer than three are left. */
void tri_drop_repeated_corners(TriMesh *draft);

/*
 * Joins vertices on the rim that are within 2 % of the shortest side at either, and
 * within a tenth of the least height of their cells. Keeps the place of the least. Equal
 * ones must be one already.
 */
void tri_weld_near_vertices(TriMesh *draft);

/* False if some vertex shows that the cells cannot be laid on the lattice. */
bool tri_may_be_lattice(const TriMesh *draft);

#endif
