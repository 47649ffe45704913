/*
 * From an irregular mesh's cells to its triangles. They are not stored, but made whenever
 * the mesh is decoded.
 *
 * A cell with more than three corners is cut along diagonals. In degrees the globe is cut
 * open too: a triangle across 180 becomes pieces at both ends of the map. So a closed
 * mesh tiles the rectangle, and all else works in the plane. The vertices that this adds
 * are the copies on -180 of those on 180, the crossings, and the poles' lines.
 */
#ifndef TRI_TRIANGULATE_H
#define TRI_TRIANGULATE_H

#include "core/mesh/mesh.h"

/* Fails on a cell that cannot be cut into triangles. */
void tri_triangulate_mesh(TriMesh *mesh);

/* The mean of a cell's corners, or a point inside where that is not. */
typedef struct TriCenter
{
	TriXY at;
	uint32_t triangle; /* that has it */
} TriCenter;

TriCenter tri_find_center(const TriMesh *mesh, uint32_t cell);

static TRI_HOT_INLINE TriCenter
tri_cell_center(const TriMesh *mesh, uint32_t cell)
{
	TriSpan triangles = tri_triangles_of(mesh, cell, cell);
	TriTriangle first = tri_mesh_triangle(mesh, triangles.begin);

	return triangles.end - triangles.begin > 1
	           ? tri_find_center(mesh, cell)
	           : (TriCenter){tri_triangle_center(first.corners), triangles.begin};
}

#endif
