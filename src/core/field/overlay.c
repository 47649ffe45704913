#include "core/field/overlay.h"

#include "core/field/piece.h"
#include "core/mesh/locate.h"
#include "core/mesh/nets.h"
#include "core/mesh/tree.h"
#include "core/mesh/unroll.h"
#include "core/sets/collect.h"

typedef struct Edge
{
	TriReach reach;
	TriXY to;
	double rounding;
} Edge;

/* A place that the polygon is known to hold or not, and the edges that come near it. */
typedef struct Region
{
	TriXY middle;
	bool is_inside;
	TriSpan near;
} Region;

typedef struct Work
{
	const TriMesh *mesh;
	TriOverlay overlay;
	TriCollector whole;

	/* Of one polygon. */
	TriBox box;
	TRI_ARRAY(Edge) edges;
	TriIndexes near;   /* the edges of each region on the way down to the latest */
	TriSortItems ends; /* of the ranges of triangles within it */
} Work;

double
tri_segment_rounding(const TriMesh *mesh, TriSegment segment)
{
	TriBox box =
		tri_box_add(tri_box_add(mesh->header.envelope, segment.from), segment.to);

	/* A longitude may have been spelt another way. */
	return 8 * DBL_EPSILON *
	       (tri_box_magnitude(box) + (mesh->header.in_degrees ? 90 : 0));
}

bool
tri_cuts_triangle(const TriTriangle *triangle, TriSegment segment, double distance)
{
	double enters = 0;
	double leaves = 1;

	for (int k = 0; k < 3; k++)
	{
		TriXY corner = triangle->corners[k];
		TriXY side = tri_minus(triangle->corners[(k + 1) % 3], corner);
		double margin = distance * (fabs(side.x) + fabs(side.y));
		double from = tri_cross_xy(side, tri_minus(segment.from, corner)) - margin;
		double to = tri_cross_xy(side, tri_minus(segment.to, corner)) - margin;

		if (from <= 0 && to <= 0)
			return false;
		if (from < 0)
			enters = TRI_MAX(enters, from / (from - to));
		if (to < 0)
			leaves = TRI_MIN(leaves, from / (from - to));
	}
	return enters < leaves;
}

size_t
tri_count_crossings(const TriOverlay *overlay, size_t first)
{
	const TriSortItem *items = overlay->cut.items + first;
	size_t count = 1;

	for (; first + count < overlay->cut.count && items[count].key == items->key; count++)
		tri_tick(count);
	return count;
}

/* A part of a region: a box within it, and a point of that. */
static Region
narrow(Work *work, const Region *region, TriBox box, TriXY middle)
{
	TriBox way = tri_box_add(tri_box_add(TRI_EMPTY_BOX, region->middle), middle);
	bool is_inside = region->is_inside;
	uint32_t end = region->near.end;

	work->near.count = end;
	TRI_RESERVE(work->near, 2 * (size_t) end - region->near.begin);
	for (uint32_t k = region->near.begin; k < region->near.end; k++)
	{
		const Edge *edge = &work->edges.items[work->near.items[k]];

		tri_tick(k);
		if (tri_boxes_overlap(edge->reach.box, way))
			is_inside ^=
				tri_way_crosses(region->middle, middle, edge->reach.from, edge->to);
		if (tri_reaches_box(&edge->reach, box))
			work->near.items[end++] = work->near.items[k];
	}
	return (Region){middle, is_inside, {region->near.end, end}};
}

static void
add_crossing(Work *work, uint32_t triangle, const Region *region)
{
	TriOverlay *overlay = &work->overlay;
	uint32_t begin = (uint32_t) overlay->edges.count;

	tri_check_crossings((int64_t) begin + region->near.end - region->near.begin);
	for (uint32_t k = region->near.begin; k < region->near.end; k++)
	{
		const Edge *edge = &work->edges.items[work->near.items[k]];

		tri_tick(k);
		TRI_PUSH(overlay->edges, (TriSegment){edge->reach.from, edge->to});
	}
	TRI_PUSH(overlay->cut, (TriSortItem){triangle, (uint32_t) overlay->crossings.count});
	TRI_PUSH(overlay->crossings,
	         (TriCrossing){{begin, (uint32_t) overlay->edges.count}, region->is_inside});
}

static void
add_leaf(Work *work, TriSpan triangles, const Region *leaf)
{
	for (uint32_t t = triangles.begin; t < triangles.end; t++)
	{
		TriTriangle triangle = tri_mesh_triangle(work->mesh, t);
		TriBox box = tri_triangle_box(triangle.corners);
		bool is_cut = false;

		if (!tri_boxes_overlap(box, work->box))
			continue;

		Region region =
			narrow(work, leaf, box, tri_from_triangle(triangle.corners, TRI_ANCHOR));

		for (uint32_t k = region.near.begin; k < region.near.end && !is_cut; k++)
		{
			const Edge *edge = &work->edges.items[work->near.items[k]];

			tri_tick(k);
			is_cut = tri_cuts_triangle(
				&triangle, (TriSegment){edge->reach.from, edge->to}, edge->rounding);
		}
		if (is_cut)
			add_crossing(work, t, &region);
		else if (region.is_inside && work->ends.count > 0 &&
		         TRI_LAST(work->ends).key == t)
			TRI_LAST(work->ends).key++;
		else if (region.is_inside)
			for (uint32_t k = 0; k < 2; k++)
				TRI_PUSH(work->ends, (TriSortItem){t + k, 0});
	}
}

static void
descend(Work *work)
{
	const TriMeshTree *tree = work->mesh->tree;
	TriNode stack[TRI_TREE_STACK];

	/* By level. Above the root is the whole plane, with a point left of the polygon. */
	Region regions[TRI_TREE_LEVELS + 1];

	regions[tree->boxes.levels] =
		(Region){{work->box.xmin - tri_box_magnitude(work->box), work->box.ymin},
	             false,
	             {0, (uint32_t) work->edges.count}};
	stack[0] = tri_root(&tree->boxes);
	for (int depth = 1; depth > 0;)
	{
		TriNode node = stack[--depth];
		TriBox box = tri_node_box(&tree->boxes, node);
		Region *region = &regions[node.level];

		if (!tri_boxes_overlap(box, work->box))
			continue;
		tri_host_check_interrupt();
		*region = tri_box_contains(box, work->box)
		              ? region[1]
		              : narrow(work, region + 1, box, tri_box_middle(box));
		if (region->near.begin == region->near.end && region->is_inside)
			tri_add_range_ends(tree, node, &work->ends);
		if (region->near.begin == region->near.end)
			continue;
		if (node.level == 0)
			add_leaf(work, tri_leaf_triangles(tree, tree->boxes.items[node.index]),
			         region);
		else
			for (uint32_t k = tri_count_children(&tree->boxes, node); k-- > 0;)
				stack[depth++] = tri_child(node, k);
	}
}

static void
add_spelling(Work *work, const TriSegments *edges, int32_t wraps)
{
	TriSet whole = {0};

	work->edges.count = work->near.count = work->ends.count = 0;
	work->box = TRI_EMPTY_BOX;
	for (uint32_t k = 0; k < edges->count; k++)
	{
		TriSegment edge = tri_shifted(edges->items[k], wraps);
		double rounding = tri_segment_rounding(work->mesh, edge);

		tri_tick(k);
		TRI_PUSH(work->edges,
		         (Edge){tri_reach(edge.from, edge.to, 2 * rounding), edge.to, rounding});
		TRI_PUSH(work->near, k);
		work->box = tri_box_add(tri_box_add(work->box, edge.from), edge.to);
	}
	descend(work);
	tri_sort_items(work->ends.items, work->ends.count);
	for (size_t k = 0; k < work->ends.count; k += 2)
	{
		const TriSortItem *ends = &work->ends.items[k];

		tri_tick(k / 2);
		if (ends[0].key < ends[1].key)
			tri_append_indexes(&whole, (uint32_t) ends[0].key,
			                   (uint32_t) ends[1].key - 1);
	}
	if (whole.runs.count > 0)
		tri_collect_set(&work->whole, whole);
}

/* Adds a polygon once for each spelling of its longitudes that meets the mesh. */
static void
add_polygon(Work *work, const TriSegments *edges)
{
	TriBox box = TRI_EMPTY_BOX;

	for (size_t k = 0; k < edges->count; k++)
	{
		tri_tick(k);
		box = tri_box_add(tri_box_add(box, edges->items[k].from), edges->items[k].to);
	}

	TriRun wraps = tri_wraps_onto_mesh(&work->mesh->header, box);

	for (int32_t wrap = wraps.first; wrap <= wraps.last; wrap++)
		add_spelling(work, edges, wrap);
}

TriOverlay
tri_overlay(const TriMesh *mesh, const TriGeometry *geometry, TriOverlayUse use)
{
	Work work = {.mesh = mesh, .whole.operation = TRI_UNION};
	TriSegments edges = {0};

	for (size_t strand = 0; tri_next_polygon(geometry, &strand, &edges);)
	{
		tri_host_check_interrupt();
		if (use == TRI_FOR_RULES)
			tri_cancel_overlaps(&edges);
		add_polygon(&work, &edges);
	}
	tri_free(edges.items);
	tri_free(work.edges.items);
	tri_free(work.near.items);
	tri_free(work.ends.items);
	tri_sort_items(work.overlay.cut.items, work.overlay.cut.count);
	work.overlay.whole = tri_collect_finish(&work.whole);
	return work.overlay;
}

void
tri_overlay_free(TriOverlay *overlay)
{
	tri_set_free(&overlay->whole);
	tri_free(overlay->cut.items);
	tri_free(overlay->crossings.items);
	tri_free(overlay->edges.items);
}

bool
tri_jumps_far(const TriGeometry *geometry)
{
	for (size_t s = 0; s < geometry->strands.count; s++)
	{
		TriStrand strand = geometry->strands.items[s];

		for (uint32_t k = strand.begin; k < strand.end; k++)
		{
			TriSegment segment = tri_segment(geometry, strand, k);
			double jump = fabs(segment.to.x - segment.from.x);
			bool is_on_pole = fabs(segment.from.y + segment.to.y) == 180;

			tri_tick(k);
			if (jump > 180 && fabs(jump - 360) > 2 * TRI_DEGREE_ROUNDING && !is_on_pole)
				return true;
		}
	}
	return false;
}
