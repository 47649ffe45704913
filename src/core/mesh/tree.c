#include "core/mesh/tree.h"

typedef struct TriNeighbourLeaves Neighbours;

static TRI_HOT_INLINE TriBox
box_of_triangles(const TriMesh *mesh, uint32_t first, uint32_t count)
{
	TriBox box = tri_triangle_box(tri_mesh_triangle(mesh, first).corners);

	for (uint32_t t = first + 1; t < first + count; t++)
		box = tri_box_union(box, tri_triangle_box(tri_mesh_triangle(mesh, t).corners));
	return box;
}

static TRI_HOT_INLINE double
half_perimeter(TriBox box)
{
	return (box.xmax - box.xmin) + (box.ymax - box.ymin);
}

/*
 * The list jumps at the end of a lattice's row, over a lake, and across the globe's cut.
 * So a leaf is halved while it is longer than as many copies of its first triangle.
 */
static void
make_leaves(const TriMesh *mesh, TriMeshTree *tree)
{
	TRI_ARRAY(TriBox) boxes = {0};
	TriIndexes starts = {0};
	size_t expected = mesh->triangle_count / (TRI_LEAF_TRIANGLES - 1) + 2;

	TRI_RESERVE(boxes, expected);
	TRI_RESERVE(starts, expected);
	for (uint32_t t = 0, count; t < mesh->triangle_count; t += count)
	{
		double unit = half_perimeter(box_of_triangles(mesh, t, 1));
		TriBox leaf;

		tri_tick(starts.count);
		for (count = TRI_MIN(TRI_LEAF_TRIANGLES, mesh->triangle_count - t);; count /= 2)
		{
			leaf = box_of_triangles(mesh, t, count);
			if (count == 1 || half_perimeter(leaf) <= count * unit)
				break;
		}
		TRI_PUSH(starts, t);
		TRI_PUSH(boxes, leaf);
	}
	TRI_PUSH(starts, mesh->triangle_count);
	tree->leaf_starts = starts.items;
	tree->boxes = tri_make_box_tree(boxes.items, (uint32_t) boxes.count);
	tri_free(boxes.items);
}

/* Side 0 is the leaf before, and side 1 that after. */
static uint32_t
neighbour_position(const TriMeshTree *tree, uint32_t leaf, uint32_t side)
{
	uint32_t other = side ? leaf + 1 : leaf - 1;

	return other < tree->boxes.level_starts[1] ? tree->positions[other] : TRI_NONE;
}

static void
find_neighbours(TriMeshTree *tree)
{
	const TriBoxTree *boxes = &tree->boxes;
	uint32_t leaves = boxes->level_starts[1];

	tree->positions = TRI_NEW(uint32_t, leaves);
	tree->neighbours = TRI_NEW(Neighbours, boxes->level_starts[boxes->levels]);
	for (uint32_t k = 0; k < leaves; k++)
	{
		tri_tick(k);
		tree->positions[boxes->items[k]] = k;
	}
	for (uint32_t k = 0; k < leaves; k++)
	{
		uint32_t before = neighbour_position(tree, boxes->items[k], 0);
		uint32_t after = neighbour_position(tree, boxes->items[k], 1);

		tri_tick(k);
		tree->neighbours[k] =
			(Neighbours){TRI_MIN(before, after), TRI_MAX(before, after)};
	}
	for (int level = 1; level < boxes->levels; level++)
		for (TriNode node = {level, 0};
		     tri_node_slot(boxes, node) < boxes->level_starts[level + 1]; node.index++)
		{
			Neighbours all = {TRI_NONE, 0};

			tri_tick(node.index);
			for (uint32_t k = 0; k < tri_count_children(boxes, node); k++)
			{
				Neighbours own =
					tree->neighbours[tri_node_slot(boxes, tri_child(node, k))];

				all = (Neighbours){TRI_MIN(all.least, own.least),
				                   TRI_MAX(all.greatest, own.greatest)};
			}
			tree->neighbours[tri_node_slot(boxes, node)] = all;
		}
}

TriMeshTree
tri_make_mesh_tree(const TriMesh *mesh)
{
	TriMeshTree tree;

	make_leaves(mesh, &tree);
	find_neighbours(&tree);
	return tree;
}

void
tri_mesh_tree_free(TriMeshTree *tree)
{
	tri_box_tree_free(&tree->boxes);
	tri_free(tree->leaf_starts);
	tri_free(tree->neighbours);
	tri_free(tree->positions);
}

void
tri_add_range_ends(const TriMeshTree *tree, TriNode node, TriSortItems *ends)
{
	const TriBoxTree *boxes = &tree->boxes;
	TriNode stack[TRI_TREE_STACK];
	uint32_t width = 1;
	size_t steps = 0;

	for (int level = 0; level < node.level; level++)
		width *= TRI_FANOUT;

	/* The node has the positions that are less than its width beyond the first. */
	uint32_t first = node.index * width;

	stack[0] = node;
	for (int depth = 1; depth > 0;)
	{
		TriNode part = stack[--depth];
		Neighbours neighbours = tree->neighbours[tri_node_slot(boxes, part)];

		tri_tick(steps++);
		if (neighbours.least - first < width && neighbours.greatest - first < width)
			continue;
		for (uint32_t k = 0; part.level > 0 && k < tri_count_children(boxes, part); k++)
			stack[depth++] = tri_child(part, k);
		for (uint32_t side = 0; part.level == 0 && side < 2; side++)
		{
			uint32_t leaf = boxes->items[part.index];

			if (neighbour_position(tree, leaf, side) - first >= width)
				TRI_PUSH(*ends, (TriSortItem){tree->leaf_starts[leaf + side], 0});
		}
	}
}

void
tri_search_triangles(TriTriangleSearch *search, const TriMesh *mesh, TriReach reach)
{
	search->mesh = mesh;
	search->left = (TriSpan){0, 0};
	tri_start_search(&search->leaves, &mesh->tree->boxes, reach);
}

uint32_t
tri_next_triangle(TriTriangleSearch *search)
{
	for (;;)
	{
		while (search->left.begin < search->left.end)
		{
			uint32_t t = search->left.begin++;

			if (tri_reaches_box(
					&search->leaves.reach,
					tri_triangle_box(tri_mesh_triangle(search->mesh, t).corners)))
				return t;
		}

		uint32_t leaf = tri_next_item(&search->leaves);

		if (leaf == TRI_NONE)
			return TRI_NONE;
		search->left = tri_leaf_triangles(search->mesh->tree, leaf);
	}
}
