/*
 * Splitting, growing and shrinking a set of a mesh's cells. The mesh needs its twins.
 * Cells are neighbours across the globe's cut, and round a pole.
 */
#ifndef TRI_REGIONS_H
#define TRI_REGIONS_H

#include "core/lattice/neighbours.h"
#include "core/mesh/mesh.h"
#include "core/sets/tagged.h"

/* In the order of their first cells. */
TriGroups tri_parts_of_cells(const TriMesh *mesh, const TriSet *cells,
                             TriConnectivity connectivity);

/*
 * Each step adds the cells that share a vertex with the set, or drops those that share
 * one with other cells or with the rim. The mesh needs its stars too.
 */
TriSet tri_dilate_cells(const TriMesh *mesh, const TriSet *cells, int32_t steps);
TriSet tri_erode_cells(const TriMesh *mesh, const TriSet *cells, int32_t steps);

#endif
