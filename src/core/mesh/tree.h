/*
 * A tree of boxes over a mesh's triangles, to find those near a point or a segment. A
 * leaf is a few triangles that follow each other in the list, and lie together.
 */
#ifndef TRI_TREE_H
#define TRI_TREE_H

#include "core/base/sort.h"
#include "core/mesh/mesh.h"
#include "core/planar/box_tree.h"

#define TRI_LEAF_TRIANGLES 8

typedef struct TriMeshTree
{
	TriBoxTree boxes; /* its items are the leaves, numbered in the triangles' order */
	uint32_t *leaf_starts; /* with one more at the end */

	/*
	 * By node: the least and the greatest position of the leaves that come just before or
	 * after one of its own in the list. Past either end of the list, that is TRI_NONE.
	 */
	struct TriNeighbourLeaves
	{
		uint32_t least;
		uint32_t greatest;
	} * neighbours;
	uint32_t *positions; /* by leaf */
} TriMeshTree;

TriMeshTree tri_make_mesh_tree(const TriMesh *mesh);
void tri_mesh_tree_free(TriMeshTree *tree);

static inline TriSpan
tri_leaf_triangles(const TriMeshTree *tree, uint32_t leaf)
{
	return (TriSpan){tree->leaf_starts[leaf], tree->leaf_starts[leaf + 1]};
}

/*
 * Adds, as keys in any order, each index at which a range of the node's triangles begins
 * or ends. The time follows the number of those, and not of the triangles.
 */
void tri_add_range_ends(const TriMeshTree *tree, TriNode node, TriSortItems *ends);

/* Goes through the triangles whose boxes are within reach. */
typedef struct TriTriangleSearch
{
	const TriMesh *mesh;
	TriSpan left; /* of the latest leaf */
	TriBoxSearch leaves;
} TriTriangleSearch;

void tri_search_triangles(TriTriangleSearch *search, const TriMesh *mesh, TriReach reach);

/* TRI_NONE when none is left. */
uint32_t tri_next_triangle(TriTriangleSearch *search);

#endif
