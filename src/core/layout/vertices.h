/*
 * The vertices that were not given. Among centres, one with six cells round it is their
 * mean. Any other, on a rim or in the apron, comes from an affine map fitted to the cells
 * near it. In longitude and latitude both are done on the sphere.
 */
#ifndef TRI_VERTICES_H
#define TRI_VERTICES_H

#include "core/mesh/mesh.h"

/*
 * Finds each vertex whose x is NaN. The centres are by index, or NULL if the cells'
 * corners are known.
 */
void tri_find_vertices(TriMesh *mesh, const TriXY *centers);

#endif
