/*
 * A tree of bounding boxes over a mesh, to find the cells near a point or a segment. Its
 * leaves are short strips of cells, and it is split by their places in the lattice, so it
 * is built without sorting, and serves islands that lie far apart.
 *
 * The boxes are taken after a shear that makes the rows about level, which keeps them
 * thin.
 */
#ifndef TRI_TREE_H
#define TRI_TREE_H

#include "core/mesh/mesh.h"
#include "core/lattice/plane.h"

#define TRI_STRIP_CELLS 16

/* Each level halves a range of rows or of columns. */
#define TRI_TREE_DEPTH 70

/* A node's first child follows it. */
typedef struct TriTreeNode
{
	TriBox box;
	uint32_t link; /* the second child, or a leaf's strip */
	bool is_leaf;
	bool starts_run; /* some strip below it is the first of its run */
} TriTreeNode;

typedef struct TriMeshTree
{
	const TriMesh *mesh;
	double slope; /* of the rows */
	TRI_ARRAY(TriStrip) strips;
	TRI_ARRAY(TriTreeNode) nodes;
} TriMeshTree;

TriMeshTree tri_make_mesh_tree(const TriMesh *mesh);
void tri_mesh_tree_free(TriMeshTree *tree);

typedef struct TriStripSearch
{
	const TriMeshTree *tree;
	TriBox box; /* sheared, as is the line */
	bool run_starts_only;

	/* Only boxes that this line meets, unless its way is zero. */
	TriXY through;
	TriXY way;
	double slack; /* of a cross product with the way */

	uint32_t stack[TRI_TREE_DEPTH];
	int depth;
	size_t steps;
} TriStripSearch;

/* Starts a search for the strips whose boxes meet this one. The caller may narrow it. */
void tri_search_box(TriStripSearch *search, const TriMeshTree *tree, TriBox box);

/* NULL when none is left. */
const TriStrip *tri_next_strip(TriStripSearch *search);

/* Goes through the cells that come within a distance of a segment, and a few more. */
typedef struct TriCellSearch
{
	TriStripSearch strips;
	/* Of the segment, without the shear. */
	TriXY from;
	TriXY way;
	TriBox box;
	const TriStrip *strip;
	uint32_t found; /* a bit for each of its cells that is yet to be given */
} TriCellSearch;

void tri_search_segment(TriCellSearch *search, const TriMeshTree *tree, TriXY from,
                        TriXY to, double distance);
bool tri_next_near_cell(TriCellSearch *search, TriCell *cell);

#endif
