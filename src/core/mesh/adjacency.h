/*
 * What lies beside what: the twin of each edge, and the cells round each vertex.
 */
#ifndef TRI_ADJACENCY_H
#define TRI_ADJACENCY_H

#include "core/mesh/mesh.h"

/*
 * By edge: the one that runs back along it, or TRI_NONE on the rim and on a pole's line.
 * Twins are also found across the globe's cut. Two edges that run the same way between
 * two vertices are put in the clash, which is otherwise left alone.
 */
uint32_t *tri_find_twins(const TriMesh *mesh, uint32_t clash[2]);

/* Whether the edge's twin, which it must have, lies at the other end of the map. */
static TRI_HOT_INLINE bool
tri_is_seam(const TriMesh *mesh, uint32_t edge, uint32_t twin)
{
	return mesh->corners[edge] != mesh->corners[tri_next_edge(twin)];
}

/* Such an edge has no length on the globe. */
static inline bool
tri_is_pole_line(const TriMesh *mesh, uint32_t edge)
{
	return mesh->added.ends.count > 0 && fabs(tri_edge_from(mesh, edge).y) == 90 &&
	       tri_edge_from(mesh, edge).y == tri_edge_to(mesh, edge).y;
}

/* The vertex of the cells that one of the triangles stands for, or TRI_NONE. */
static inline uint32_t
tri_own_vertex(const TriMesh *mesh, uint32_t vertex)
{
	if (vertex < mesh->vertex_count)
		return vertex;

	TriSpan terms = tri_terms_of(mesh, vertex);
	uint32_t first = mesh->added.terms.items[terms.begin].vertex;

	return first == mesh->added.terms.items[terms.end - 1].vertex &&
	               terms.end - terms.begin <= 2
	           ? first
	           : TRI_NONE;
}

/* A vertex's star is the cells that have it as a corner, in the order of their indexes.
 */
typedef struct TriStars
{
	uint32_t *starts; /* by vertex, with one more at the end */
	uint32_t *cells;
} TriStars;

TriStars tri_find_stars(const TriMesh *mesh);

#endif
