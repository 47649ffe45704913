/*
 * From a welded draft to an irregular mesh. Each cell is turned to run counter-clockwise
 * from its least corner, the cells are listed along a Hilbert curve, and the vertices as
 * the cells first use them. So the same cells give the same mesh.
 */
#ifndef TRI_IRREGULAR_H
#define TRI_IRREGULAR_H

#include "core/mesh/mesh.h"

/*
 * Fails unless the cells tile a region. A draft that has an identity already keeps it,
 * and the order of its cells.
 */
void tri_finish_irregular(TriMesh *draft);

#endif
