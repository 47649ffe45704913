#include "core/curves/walks.h"

#include "core/base/sort.h"

static TRI_HOT_INLINE bool
is_followed(const TriSubmesh *submesh, uint32_t edge, bool in_plane)
{
	return in_plane ? tri_is_on_outline(submesh, edge) : submesh->twins[edge] == TRI_NONE;
}

/* Returns twice the area on the left, which is negative round a hole. */
static double
walk_ring(const TriSubmesh *submesh, uint32_t start, bool in_plane, bool *is_done,
          TriIndexes *steps)
{
	const TriMesh *mesh = submesh->mesh;
	TriXY origin = tri_edge_from(mesh, tri_mesh_edge(submesh, start));
	uint32_t edge = start;
	double area = 0;

	do
	{
		tri_tick(steps->count);
		if (is_followed(submesh, edge, in_plane))
		{
			uint32_t own = tri_mesh_edge(submesh, edge);

			area += tri_cross_xy(tri_minus(tri_edge_from(mesh, own), origin),
			                     tri_minus(tri_edge_to(mesh, own), origin));
			is_done[edge] = true;
			TRI_PUSH(*steps, edge | TRI_FOLLOWED);
			edge = tri_next_edge(edge);
		}
		else
		{
			TRI_PUSH(*steps, edge);
			edge = tri_next_edge(submesh->twins[edge]);
		}
	} while (edge != start);
	return area;
}

static void
sort_rings(TriWalks *walks, TriSortItems *order)
{
	TriCellRing *sorted = TRI_NEW(TriCellRing, order->count);

	tri_sort_items(order->items, order->count);
	for (size_t k = 0; k < order->count; k++)
	{
		tri_tick(k);
		sorted[k] = walks->rings.items[order->items[k].index];
	}
	tri_free(walks->rings.items);
	walks->rings.items = sorted;
	walks->rings.capacity = order->count;
}

TriWalks
tri_walk_frontier(const TriSubmesh *submesh, bool in_plane)
{
	TriWalks walks = {0};
	TriSortItems order = {0};
	bool *is_done = TRI_NEW_ZEROED(bool, 3 * (size_t) submesh->count);

	walks.labels = tri_label_parts(submesh, TRI_BY_EDGE, &walks.parts);
	TRI_RESERVE(walks.steps, TRI_MIN(3 * (size_t) submesh->count, 1024));
	for (uint32_t edge = 0; edge < 3 * submesh->count; edge++)
	{
		tri_tick(edge);
		if (is_done[edge] || !is_followed(submesh, edge, in_plane))
			continue;

		uint32_t begin = (uint32_t) walks.steps.count;
		uint32_t part = walks.labels[edge / 3];
		bool is_hole = walk_ring(submesh, edge, in_plane, is_done, &walks.steps) < 0;

		TRI_PUSH(order, (TriSortItem){2 * (uint64_t) part + is_hole,
		                              (uint32_t) walks.rings.count});
		TRI_PUSH(walks.rings, (TriCellRing){{begin, (uint32_t) walks.steps.count}, part});
	}
	if (order.count > 1)
		sort_rings(&walks, &order);
	tri_free(order.items);
	tri_free(is_done);
	return walks;
}

void
tri_walks_free(TriWalks *walks)
{
	tri_free(walks->steps.items);
	tri_free(walks->rings.items);
	tri_free(walks->labels);
}
