/*
 * From cells in any order to a mesh. One that can be laid on the lattice is, however it
 * was given, and any other is irregular. The same cells give the same mesh.
 */
#ifndef TRI_BUILD_H
#define TRI_BUILD_H

#include "core/layout/cells.h"

/*
 * Takes at least one cell, and changes only the order of the cells and of their corners.
 * A field length of 0 stands for the highest cell number.
 */
TriMesh tri_build_mesh(TriGivenCells *cells, int32_t field_length);

#endif
