/*
 * From centres or triangles to a lattice mesh: sort them by place, lay them out in the
 * lattice, and find the vertices. The cells must come in the order of their numbers, and
 * are left in another. The mesh has yet to get its side and envelope.
 */
#ifndef TRI_ON_LATTICE_H
#define TRI_ON_LATTICE_H

#include "core/layout/cells.h"

/* Fails if they do not fit the lattice. The rim has yet to be surveyed too. */
TriMesh tri_lattice_from_centers(TriGivenCells *cells, TriMeshHeader header);

/* False if they do not, or if they then overlap. For the tolerance, see
 * tri_lay_out_triangles(). */
bool tri_lattice_from_triangles(TriGivenCells *cells, TriMeshHeader header,
                                double tolerance, TriMesh *mesh);

#endif
