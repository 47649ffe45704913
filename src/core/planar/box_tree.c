#include "core/planar/box_tree.h"

#include "core/base/sort.h"
#include "core/planar/hilbert.h"

/* The lowest levels, which are too large to stay in the processor's cache. */
#define COLD_LEVELS 2

static uint32_t *
sort_boxes(const TriBox *boxes, uint32_t count)
{
	TriSortItem *sorted = TRI_NEW(TriSortItem, count);
	TriBox all = TRI_EMPTY_BOX;

	for (uint32_t k = 0; k < count; k++)
	{
		tri_tick(k);
		all = tri_box_union(all, boxes[k]);
	}
	for (uint32_t k = 0; k < count; k++)
	{
		tri_tick(k);
		sorted[k] = (TriSortItem){tri_hilbert_key(all, tri_box_middle(boxes[k])), k};
	}
	return tri_sorted_order(sorted, count);
}

TriBoxTree
tri_make_box_tree(const TriBox *boxes, uint32_t count)
{
	TriBoxTree tree = {.items = sort_boxes(boxes, count), .level_starts = {0, count}};

	for (tree.levels = 1; count > 1; tree.levels++)
	{
		count = (count + TRI_FANOUT - 1) / TRI_FANOUT;
		tree.level_starts[tree.levels + 1] = tree.level_starts[tree.levels] + count;
	}
	tree.boxes = TRI_NEW(TriBox, tree.level_starts[tree.levels]);
	for (uint32_t k = 0; k < tree.level_starts[1]; k++)
	{
		tri_tick(k);
		tree.boxes[k] = boxes[tree.items[k]];
	}
	for (int level = 1; level < tree.levels; level++)
		for (TriNode node = {level, 0};
		     tri_node_slot(&tree, node) < tree.level_starts[level + 1]; node.index++)
		{
			TriBox box = TRI_EMPTY_BOX;

			tri_tick(node.index);
			for (uint32_t k = 0; k < tri_count_children(&tree, node); k++)
				box = tri_box_union(box, tri_node_box(&tree, tri_child(node, k)));
			tree.boxes[tri_node_slot(&tree, node)] = box;
		}
	return tree;
}

void
tri_box_tree_free(TriBoxTree *tree)
{
	tri_free(tree->boxes);
	tri_free(tree->items);
}

void
tri_start_search(TriBoxSearch *search, const TriBoxTree *tree, TriReach reach)
{
	search->tree = tree;
	search->reach = reach;
	search->steps = 0;
	search->stack[0] = tri_root(tree);
	search->depth = tri_reaches_box(&reach, tri_node_box(tree, tri_root(tree)));
}

/* A search mostly waits for memory, so the next level is fetched along with this one. */
static TRI_HOT_INLINE void
prefetch_below(const TriBoxTree *tree, TriNode node)
{
	TriNode child = tri_child(node, 0);

	if (child.level == 0)
		TRI_PREFETCH(&tree->items[child.index]);
	else if (child.level <= COLD_LEVELS)
	{
		uint32_t first = tri_node_slot(tree, tri_child(child, 0));
		uint32_t end =
			TRI_MIN(first + TRI_FANOUT * TRI_FANOUT, tree->level_starts[child.level]);

		for (uint32_t slot = first; slot < end; slot += 2)
			TRI_PREFETCH(&tree->boxes[slot]);
	}
}

uint32_t
tri_next_item(TriBoxSearch *search)
{
	const TriBoxTree *tree = search->tree;
	const TriReach reach = search->reach;
	bool is_box = reach.way.x == 0 && reach.way.y == 0;
	int depth = search->depth;

	while (depth > 0)
	{
		TriNode node = search->stack[--depth];

		tri_tick(search->steps++);
		if (node.level == 0)
		{
			search->depth = depth;
			return tree->items[node.index];
		}

		const TriBox *boxes = &tree->boxes[tri_node_slot(tree, tri_child(node, 0))];

		prefetch_below(tree, node);

		/* Which children are met cannot be foreseen, so a point's search has no branch.
		 */
		for (uint32_t k = tri_count_children(tree, node); k-- > 0;)
		{
			search->stack[depth] = tri_child(node, k);
			depth += is_box ? (boxes[k].xmin <= reach.box.xmax) &
			                      (boxes[k].xmax >= reach.box.xmin) &
			                      (boxes[k].ymin <= reach.box.ymax) &
			                      (boxes[k].ymax >= reach.box.ymin)
			                : tri_reaches_box(&reach, boxes[k]);
		}
	}
	search->depth = 0;
	return TRI_NONE;
}
