#include "core/field/overlay.h"

#include "core/mesh/locate.h"
#include "core/sets/collect.h"

/* The tag of a mark at the first cell of a run whose path starts inside the polygon. */
#define STARTS_INSIDE (-1)

typedef struct Work
{
	const TriMeshTree *tree;
	TriOverlay overlay;
	TriCollector whole;
	TriCollector centers;

	/* Of one polygon. */
	uint32_t polygon;
	TriSegments edges;
	TriTaggedRuns marks; /* at each cell that an edge is near, tagged with the edge */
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
tri_cuts_cell(const TriCell *cell, TriSegment segment, double distance)
{
	double enters = 0;
	double leaves = 1;

	for (int k = 0; k < 3; k++)
	{
		TriXY corner = cell->corners[k];
		TriXY side = tri_minus(cell->corners[(k + 1) % 3], corner);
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
tri_count_same_tile(const TriTaggedRuns *runs, size_t first)
{
	const TriTaggedRun *items = runs->items + first;
	size_t count = 1;

	for (; first + count < runs->count && items[count].j == items->j &&
	       items[count].first == items->first;
	     count++)
		tri_tick(count);
	return count;
}

/* Where the path comes into a cell. It leaves by the next cell's entrance. */
static TriXY
entrance_of(const TriMesh *mesh, const TriStrip *strip, int32_t i)
{
	return tri_scaled(
		tri_plus(tri_strip_vertex(mesh, strip, i), tri_strip_vertex(mesh, strip, i + 1)),
		0.5);
}

static void
mark_near_cells(Work *work)
{
	for (size_t k = 0; k < work->edges.count; k++)
	{
		TriSegment edge = work->edges.items[k];
		TriCellSearch search;

		tri_host_check_interrupt();
		tri_search_segment(&search, work->tree, edge.from, edge.to,
		                   tri_segment_rounding(work->tree->mesh, edge));
		for (TriCell cell; tri_next_near_cell(&search, &cell);)
		{
			tri_check_crossings((int64_t) (work->marks.count + work->overlay.cuts.count));
			TRI_PUSH(work->marks,
			         (TriTaggedRun){cell.tile.j, cell.tile.i, cell.tile.i, (int32_t) k});
		}
	}
}

typedef struct Start
{
	TriTile tile;
	TriXY at;
	bool is_inside;
} Start;

/* Flips each start that has this edge on its right. They are sorted by y. */
static void
cast_rays(TriSegment edge, Start *starts, const TriKeyedList *by_y)
{
	TriXY low = edge.from.y < edge.to.y ? edge.from : edge.to;
	TriXY high = edge.from.y < edge.to.y ? edge.to : edge.from;
	size_t k = 0;

	TRI_BISECT(k, by_y->count, probe, by_y->items[probe].key < low.y);
	for (; k < by_y->count && by_y->items[k].key < high.y; k++)
	{
		Start *start = &starts[by_y->items[k].index];

		tri_tick(k);
		start->is_inside ^= tri_is_left(low, high, start->at, 1);
	}
}

/* Only a run that starts within the polygon's box can start inside it. */
static void
mark_starts(Work *work, TriBox box)
{
	const TriMesh *mesh = work->tree->mesh;
	TRI_ARRAY(Start) starts = {0};
	TriKeyedList by_y = {0};
	TriStripSearch search;

	tri_search_box(&search, work->tree, box);
	search.run_starts_only = true;
	for (const TriStrip *strip; (strip = tri_next_strip(&search)) != NULL;)
	{
		TriXY at = entrance_of(mesh, strip, strip->columns.first);

		TRI_PUSH(by_y, (TriKeyed){at.y, (uint32_t) starts.count});
		TRI_PUSH(starts, (Start){{strip->columns.first, strip->j}, at, false});
	}
	if (starts.count == 0)
		return;
	tri_sort_keyed(by_y.items, by_y.count);
	for (size_t k = 0; k < work->edges.count; k++)
	{
		tri_host_check_interrupt();
		cast_rays(work->edges.items[k], starts.items, &by_y);
	}
	for (size_t k = 0; k < starts.count; k++)
	{
		TriTile tile = starts.items[k].tile;

		tri_tick(k);
		if (starts.items[k].is_inside)
			TRI_PUSH(work->marks, (TriTaggedRun){tile.j, tile.i, tile.i, STARTS_INSIDE});
	}
	tri_free(starts.items);
	tri_free(by_y.items);
}

/* Follows the path through a cell with so many marks. Returns whether it leaves inside.
 */
static bool
pass_cell(Work *work, const TriStrip *run, const TriTaggedRun *marks, size_t count,
          bool is_inside)
{
	const TriMesh *mesh = work->tree->mesh;
	TriCell cell = tri_strip_cell(mesh, run, marks->first);
	TriXY entrance = entrance_of(mesh, run, cell.tile.i);
	TriXY center = tri_triangle_center(cell.corners);
	TriXY exit = entrance_of(mesh, run, cell.tile.i + 1);
	bool flips_after = false;
	bool is_cut = false;

	if (marks->tag == STARTS_INSIDE)
	{
		is_inside = true;
		marks++;
		count--;
	}
	for (size_t k = 0; k < count; k++)
	{
		TriSegment edge = work->edges.items[marks[k].tag];

		tri_tick(k);
		is_inside ^= tri_way_crosses(entrance, center, edge.from, edge.to);
		flips_after ^= tri_way_crosses(center, exit, edge.from, edge.to);
		is_cut = is_cut || tri_cuts_cell(&cell, edge, tri_segment_rounding(mesh, edge));
	}
	if (is_inside)
		tri_collect_run(is_cut ? &work->centers : &work->whole, cell.tile.j, cell.tile.i,
		                cell.tile.i);
	for (size_t k = 0; k < count && is_cut; k++)
	{
		tri_tick(k);
		TRI_PUSH(work->overlay.cut_cells,
		         (TriTaggedRun){cell.tile.j, cell.tile.i, cell.tile.i,
		                        (int32_t) work->overlay.cuts.count});
		TRI_PUSH(work->overlay.cuts, (TriNearEdge){work->edges.items[marks[k].tag],
		                                           work->polygon, is_inside});
	}
	return is_inside != flips_after;
}

static void
follow_paths(Work *work)
{
	const TriTaggedRuns *marks = &work->marks;
	bool is_inside = false;

	for (size_t k = 0, count; k < marks->count; k += count)
	{
		const TriTaggedRun *mark = &marks->items[k];
		const TriStrip *run =
			tri_run_at(work->tree->mesh, (TriTile){mark->first, mark->j});

		tri_host_check_interrupt();
		count = tri_count_same_tile(marks, k);
		is_inside = pass_cell(work, run, mark, count, is_inside);

		bool goes_on = k + count < marks->count && mark[count].j == mark->j &&
		               mark[count].first <= run->columns.last;
		int32_t last_unmarked = goes_on ? mark[count].first - 1 : run->columns.last;

		if (is_inside && last_unmarked > mark->first)
			tri_collect_run(&work->whole, mark->j, mark->first + 1, last_unmarked);
		is_inside &= goes_on;
	}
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

	TriRun wraps = tri_wraps_onto_mesh(&work->tree->mesh->header, box);

	for (int32_t wrap = wraps.first; wrap <= wraps.last; wrap++, work->polygon++)
	{
		work->edges.count = work->marks.count = 0;
		for (size_t k = 0; k < edges->count; k++)
		{
			tri_tick(k);
			TRI_PUSH(work->edges, tri_shifted(edges->items[k], wrap));
		}
		mark_starts(work, (TriBox){box.xmin + 360 * wrap, box.ymin, box.xmax + 360 * wrap,
		                           box.ymax});
		mark_near_cells(work);
		tri_sort_runs(&work->marks);
		follow_paths(work);
	}
}

/* Turns the shell counter-clockwise and the holes clockwise. The strands are all rings.
 */
static void
orient_rings(const TriGeometry *geometry, size_t shell, size_t end, TriSegments *edges)
{
	TriSegment *edge = edges->items;

	for (size_t s = shell; s < end; s++)
	{
		TriStrand ring = geometry->strands.items[s];
		TriXY start = geometry->points.items[ring.begin];
		TriSegment *first = edge;
		double area = 0;

		for (uint32_t k = ring.begin; k < ring.end; k++)
		{
			TriSegment side = tri_segment(geometry, ring, k);

			tri_tick(k);
			area += tri_cross_xy(tri_minus(side.from, start), tri_minus(side.to, start));
			edge += !tri_same_xy(side.from, side.to);
		}
		for (; first < edge && (area < 0) == (s == shell); first++)
		{
			tri_tick((size_t) (edge - first));
			*first = (TriSegment){first->to, first->from};
		}
	}
}

TriOverlay
tri_overlay(const TriMeshTree *tree, const TriGeometry *geometry, TriOverlayUse use)
{
	Work work = {
		.tree = tree, .whole.operation = TRI_UNION, .centers.operation = TRI_UNION};
	TriSegments edges = {0};

	for (size_t strand = 0, first = 0; tri_next_polygon(geometry, &strand, &edges);
	     first = strand)
	{
		tri_host_check_interrupt();
		if (use == TRI_FOR_RULES)
			tri_cancel_overlaps(&edges);
		else
			orient_rings(geometry, first, strand, &edges);
		add_polygon(&work, &edges);
	}
	tri_free(edges.items);
	tri_free(work.edges.items);
	tri_free(work.marks.items);
	if (work.polygon > 1)
		tri_sort_runs(&work.overlay.cut_cells);
	work.overlay.whole = tri_collect_finish(&work.whole);
	work.overlay.centers = tri_collect_finish(&work.centers);
	return work.overlay;
}

void
tri_overlay_free(TriOverlay *overlay)
{
	tri_set_free(&overlay->whole);
	tri_set_free(&overlay->centers);
	tri_free(overlay->cuts.items);
	tri_free(overlay->cut_cells.items);
}
