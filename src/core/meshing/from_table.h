/*
 * From a table of vertices and one of corners, as models write them, to a mesh whose
 * vertices have numbers too.
 */
#ifndef TRI_FROM_TABLE_H
#define TRI_FROM_TABLE_H

#include "core/mesh/mesh.h"

typedef struct TriTable
{
	int32_t srid;
	bool in_degrees;
	int32_t vertex_count;
	const double *x; /* one that no cell uses may be anything */
	const double *y;

	/* Row k has the vertices of cell k + 1, from 1, and zeros. One of zeros is no cell.
	 */
	int32_t rows;
	int32_t columns;
	const int32_t *corners;
} TriTable;

TriMesh tri_mesh_from_table(const TriTable *table);

#endif
