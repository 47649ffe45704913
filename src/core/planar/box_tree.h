/*
 * A packed R-tree: boxes in the order of a Hilbert curve, a box round every four of them,
 * and so on up to the root. So a node is a range of positions, and needs no pointers.
 */
#ifndef TRI_BOX_TREE_H
#define TRI_BOX_TREE_H

#include "core/lattice/plane.h"

#define TRI_FANOUT 4
#define TRI_TREE_LEVELS 17

/* The most nodes that wait during a search from the root. */
#define TRI_TREE_STACK (TRI_FANOUT * TRI_TREE_LEVELS)

typedef struct TriBoxTree
{
	TriBox *boxes;   /* level by level, from the items' own */
	uint32_t *items; /* by position: where its box stood in the given list */
	uint32_t level_starts[TRI_TREE_LEVELS + 1];
	int levels;
} TriBoxTree;

/* On level 0 the index is an item's position. */
typedef struct TriNode
{
	int level;
	uint32_t index;
} TriNode;

/* There must be a box. */
TriBoxTree tri_make_box_tree(const TriBox *boxes, uint32_t count);
void tri_box_tree_free(TriBoxTree *tree);

static inline TriNode
tri_root(const TriBoxTree *tree)
{
	return (TriNode){tree->levels - 1, 0};
}

/* The node's place in an array that has all levels. */
static inline uint32_t
tri_node_slot(const TriBoxTree *tree, TriNode node)
{
	return tree->level_starts[node.level] + node.index;
}

static inline TriBox
tri_node_box(const TriBoxTree *tree, TriNode node)
{
	return tree->boxes[tri_node_slot(tree, node)];
}

static inline TriNode
tri_child(TriNode node, uint32_t k)
{
	return (TriNode){node.level - 1, TRI_FANOUT * node.index + k};
}

static inline uint32_t
tri_count_children(const TriBoxTree *tree, TriNode node)
{
	uint32_t below = tree->level_starts[node.level] - tree->level_starts[node.level - 1];

	return TRI_MIN(below - TRI_FANOUT * node.index, TRI_FANOUT);
}

/* A segment and all that is within a distance of it. */
typedef struct TriReach
{
	TriBox box;
	TriXY from;
	TriXY way;
	double slack; /* of a cross product with the way */
} TriReach;

static inline TriReach
tri_reach(TriXY from, TriXY to, double distance)
{
	TriXY way = tri_minus(to, from);

	return (TriReach){{TRI_MIN(from.x, to.x) - distance, TRI_MIN(from.y, to.y) - distance,
	                   TRI_MAX(from.x, to.x) + distance,
	                   TRI_MAX(from.y, to.y) + distance},
	                  from,
	                  way,
	                  distance * (fabs(way.x) + fabs(way.y))};
}

static TRI_HOT_INLINE bool
tri_reaches_box(const TriReach *reach, TriBox box)
{
	if (!tri_boxes_overlap(reach->box, box))
		return false;

	TriXY size = {box.xmax - box.xmin, box.ymax - box.ymin};
	TriXY to_middle = tri_minus(tri_box_middle(box), reach->from);

	return fabs(tri_cross_xy(reach->way, to_middle)) <=
	       (fabs(reach->way.y) * size.x + fabs(reach->way.x) * size.y) / 2 + reach->slack;
}

/* Goes through the items whose boxes are within reach. */
typedef struct TriBoxSearch
{
	const TriBoxTree *tree;
	TriReach reach;
	size_t steps;
	int depth;
	TriNode stack[TRI_TREE_STACK];
} TriBoxSearch;

void tri_start_search(TriBoxSearch *search, const TriBoxTree *tree, TriReach reach);

/* TRI_NONE when none is left. */
uint32_t tri_next_item(TriBoxSearch *search);

#endif
