#include "core/field/rules.h"

#include "core/field/zone.h"
#include "core/mesh/locate.h"
#include "core/mesh/nets.h"
#include "core/mesh/tree.h"
#include "core/mesh/triangulate.h"
#include "core/sets/collect.h"

static void
add_cell(TriCollector *cells, const TriMesh *mesh, uint32_t triangle)
{
	int32_t cell = (int32_t) tri_cell_of(mesh, triangle);

	tri_collect_run(cells, 0, cell, cell);
}

static void
add_owner(TriCollector *cells, const TriMesh *mesh, TriXY point)
{
	uint32_t triangle = tri_locate(mesh, point).triangle;

	if (triangle != TRI_NONE)
		add_cell(cells, mesh, triangle);
}

/* Whether no later triangle shares the edge. */
static bool
owns_edge(const TriMesh *mesh, uint32_t edge)
{
	TriXY middle = tri_between(tri_edge_from(mesh, edge), tri_edge_to(mesh, edge), 0.5);
	TriTriangleSearch search;

	tri_search_triangles(&search, mesh, tri_reach(middle, middle, 0));
	for (uint32_t t; (t = tri_next_triangle(&search)) != TRI_NONE;)
		for (uint32_t other = 3 * t; other < 3 * t + 3 && t > edge / 3; other++)
			if (mesh->corners[other] == mesh->corners[tri_next_edge(edge)] &&
			    mesh->corners[tri_next_edge(other)] == mesh->corners[edge])
				return false;
	return true;
}

/* Adds the owners of the corners and the edge that a segment only touches. */
static void
add_touched(TriCollector *cells, const TriMesh *mesh, uint32_t t, TriSegment segment,
            double rounding)
{
	TriTriangle triangle = tri_mesh_triangle(mesh, t);
	TriXY way = tri_minus(segment.to, segment.from);
	double length = tri_length(way);
	TriXY places[3]; /* along the segment, and across */

	for (int k = 0; k < 3; k++)
	{
		TriXY to_corner = tri_minus(triangle.corners[k], segment.from);

		places[k] = (TriXY){(way.x * to_corner.x + way.y * to_corner.y) / length,
		                    tri_cross_xy(way, to_corner) / length};
		if (fabs(places[k].y) <= rounding && places[k].x >= 0 && places[k].x <= length)
			add_owner(cells, mesh, triangle.corners[k]);
	}
	for (int k = 0; k < 3; k++)
	{
		TriXY a = places[k];
		TriXY b = places[(k + 1) % 3];
		double from = fmax(fmin(a.x, b.x), 0);
		double to = fmin(fmax(a.x, b.x), length);

		if (to - from > 2 * rounding &&
		    fabs(tri_between(a, b, (from - a.x) / (b.x - a.x)).y) <= 2 * rounding &&
		    fabs(tri_between(a, b, (to - a.x) / (b.x - a.x)).y) <= 2 * rounding &&
		    owns_edge(mesh, 3 * t + (uint32_t) k))
			add_cell(cells, mesh, t);
	}
}

static void
add_segment(TriCollector *cells, const TriMesh *mesh, TriSegment given)
{
	TriRun wraps = tri_wraps_onto_mesh(
		&mesh->header, tri_box_add(tri_box_add(TRI_EMPTY_BOX, given.from), given.to));

	add_owner(cells, mesh, given.from);
	for (int32_t wrap = wraps.first; wrap <= wraps.last; wrap++)
	{
		TriSegment segment = tri_shifted(given, wrap);
		double rounding = tri_segment_rounding(mesh, segment);
		TriTriangleSearch search;

		if (tri_square(tri_minus(segment.to, segment.from)) == 0)
			return;
		tri_search_triangles(&search, mesh,
		                     tri_reach(segment.from, segment.to, 2 * rounding));
		for (uint32_t t; (t = tri_next_triangle(&search)) != TRI_NONE;)
		{
			TriTriangle triangle = tri_mesh_triangle(mesh, t);

			if (tri_cuts_triangle(&triangle, segment, rounding))
				add_cell(cells, mesh, t);
			else
				add_touched(cells, mesh, t, segment, rounding);
		}
	}
}

static void
add_lines(TriCollector *cells, const TriMesh *mesh, const TriGeometry *geometry)
{
	for (size_t s = 0; s < geometry->strands.count; s++)
	{
		TriStrand strand = geometry->strands.items[s];

		tri_tick(s);
		for (uint32_t k = strand.begin; k < strand.end && strand.polygon == TRI_NONE; k++)
		{
			tri_host_check_interrupt();
			add_segment(cells, mesh, tri_segment(geometry, strand, k));
		}
	}
}

/* Whether a cell counts, of which only some triangles may be in the range. */
static bool
counts_in(const TriMesh *mesh, uint32_t cell, TriSpan range, TriRule rule)
{
	TriSpan own = tri_triangles_of(mesh, cell, cell);

	if (rule == TRI_RULE_INTERSECTS || (range.begin <= own.begin && own.end <= range.end))
		return true;
	return rule == TRI_RULE_CENTER &&
	       tri_cell_center(mesh, cell).triangle - range.begin < range.end - range.begin;
}

static TriSet
cells_of_triangles(const TriMesh *mesh, const TriSet *triangles, TriRule rule)
{
	TriSet cells = {0};

	for (size_t k = 0; k < triangles->runs.count; k++)
	{
		TriSpan range = {(uint32_t) triangles->runs.items[k].first,
		                 (uint32_t) triangles->runs.items[k].last + 1};
		uint32_t first = tri_cell_of(mesh, range.begin);
		uint32_t last = tri_cell_of(mesh, range.end - 1);
		TriSpan taken = {first + !counts_in(mesh, first, range, rule),
		                 last + counts_in(mesh, last, range, rule)};

		tri_tick(k);
		if (taken.begin < taken.end)
			tri_append_indexes(&cells, taken.begin, taken.end - 1);
	}
	return cells;
}

/* Whether the triangle has its cell's centre, and the polygon that crosses it has too. */
static bool
holds_center(const TriMesh *mesh, const TriOverlay *overlay, TriSortItem cut)
{
	TriCrossing crossing = overlay->crossings.items[cut.index];
	TriCenter center = tri_cell_center(mesh, tri_cell_of(mesh, (uint32_t) cut.key));
	TriXY anchor =
		tri_from_triangle(tri_mesh_triangle(mesh, center.triangle).corners, TRI_ANCHOR);
	bool is_inside = crossing.holds_anchor;

	for (uint32_t k = crossing.edges.begin; k < crossing.edges.end; k++)
	{
		tri_tick(k);
		is_inside ^= tri_way_crosses(anchor, center.at, overlay->edges.items[k].from,
		                             overlay->edges.items[k].to);
	}
	return is_inside && center.triangle == cut.key;
}

TriSet
tri_cells_by_rule(const TriMesh *mesh, const TriGeometry *geometry, TriRule rule)
{
	TriOverlay overlay = tri_overlay(mesh, geometry, TRI_FOR_RULES);
	TriCollector cells = {.operation = TRI_UNION};

	if (rule == TRI_RULE_WITHIN)
	{
		TriSet together = tri_covered_together(mesh, &overlay);

		tri_set_replace(&overlay.whole,
		                tri_combine(TRI_UNION, &overlay.whole, &together));
		tri_set_free(&together);
	}
	tri_collect_set(&cells, cells_of_triangles(mesh, &overlay.whole, rule));
	for (size_t k = 0; k < overlay.cut.count && rule != TRI_RULE_WITHIN; k++)
	{
		tri_tick(k);
		if (rule == TRI_RULE_INTERSECTS ||
		    holds_center(mesh, &overlay, overlay.cut.items[k]))
			add_cell(&cells, mesh, (uint32_t) overlay.cut.items[k].key);
	}
	if (rule == TRI_RULE_INTERSECTS)
		add_lines(&cells, mesh, geometry);
	tri_overlay_free(&overlay);
	return tri_collect_finish(&cells);
}
