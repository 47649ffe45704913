/*
 * A net's own triangles as a small mesh, so that work on it needs no array of the whole
 * mesh's size. The mesh needs its twins.
 *
 * Triangles count from 0 here, in the mesh's order, and edge 3 * t + k is of triangle t.
 */
#ifndef TRI_SUBMESH_H
#define TRI_SUBMESH_H

#include "core/lattice/neighbours.h"
#include "core/mesh/adjacency.h"

typedef struct TriSubmesh
{
	const TriMesh *mesh;
	uint32_t count;
	uint32_t *triangles; /* their indexes in the mesh */
	uint32_t *twins; /* by edge: TRI_NONE on the net's frontier, and on a pole's line */
} TriSubmesh;

TriSubmesh tri_make_submesh(const TriMesh *mesh, const TriSet *cells);
void tri_submesh_free(TriSubmesh *submesh);

static TRI_HOT_INLINE uint32_t
tri_mesh_edge(const TriSubmesh *submesh, uint32_t edge)
{
	return 3 * submesh->triangles[edge / 3] + edge % 3;
}

static TRI_HOT_INLINE uint32_t
tri_cell_at_edge(const TriSubmesh *submesh, uint32_t edge)
{
	return tri_cell_of(submesh->mesh, submesh->triangles[edge / 3]);
}

/* Whether the net ends at an edge in the plane: on its frontier, or at the cut. */
static TRI_HOT_INLINE bool
tri_is_on_outline(const TriSubmesh *submesh, uint32_t edge)
{
	return submesh->twins[edge] == TRI_NONE ||
	       (submesh->mesh->added.ends.count > 0 &&
	        tri_is_seam(submesh->mesh, tri_mesh_edge(submesh, edge),
	                    tri_mesh_edge(submesh, submesh->twins[edge])));
}

/* By triangle. Parts count from 0, in the order of their first cells. */
uint32_t *tri_label_parts(const TriSubmesh *submesh, TriConnectivity connectivity,
                          uint32_t *parts);

#endif
