/*
 * Between a net and the cells that it has. In the core, a set of cells or of triangles is
 * a TriSet with the one row 0, whose columns are indexes. A net on an irregular mesh is
 * just that, marked with the mesh's identity. One on a lattice mesh has the cells' tiles.
 */
#ifndef TRI_NETS_H
#define TRI_NETS_H

#include "core/mesh/mesh.h"

static inline TriGrid
tri_mesh_grid(const TriMesh *mesh)
{
	return (TriGrid){.size = 1, .mesh = mesh->header.identity};
}

/* Calls come in the order of the first. */
static inline void
tri_append_indexes(TriSet *set, uint32_t first, uint32_t last)
{
	tri_set_append(set, 0, (int32_t) first, (int32_t) last);
}

static inline bool
tri_has_indexes(const TriSet *set, uint32_t first, uint32_t last)
{
	return set->runs.count > 0 && tri_row_has_all(set, set->rows.items, first, last);
}

/* The triangles of a set's run of cells. */
static inline TriSpan
tri_run_triangles(const TriMesh *mesh, TriRun cells)
{
	return tri_triangles_of(mesh, (uint32_t) cells.first, (uint32_t) cells.last);
}

/* Fails unless nets on this grid can be nets on the mesh. */
void tri_check_mesh_grid(const TriMesh *mesh, const TriGrid *grid);

/* Fails unless the net is of this mesh, and has only its cells. */
void tri_check_on_mesh(const TriMesh *mesh, const TriNet *net);

/* Each frees what it is given. The first checks the net. */
TriSet tri_cells_of_net(const TriMesh *mesh, TriNet net);
TriNet tri_net_of_cells(const TriMesh *mesh, TriSet cells);

#endif
