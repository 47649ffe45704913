#include "core/field/rules.h"

#include "core/field/weights.h"
#include "core/mesh/locate.h"
#include "core/sets/collect.h"

static void
add_tile(TriCollector *tiles, TriTile tile)
{
	tri_collect_run(tiles, tile.j, tile.i, tile.i);
}

static void
add_owner(TriCollector *tiles, const TriMeshTree *tree, TriXY point)
{
	TriOwner owner = tri_locate(tree, point, NULL);

	if (owner.strip != NULL)
		add_tile(tiles, (TriTile){owner.column, owner.strip->j});
}

/* Whether no later cell shares the edge from corner k to the next. */
static bool
owns_edge(const TriMesh *mesh, TriTile tile, int k)
{
	bool is_right = k == !tri_inverted(tile.i, tile.j);
	bool is_top = k == 1 && tri_inverted(tile.i, tile.j);

	return !(is_right || is_top) ||
	       tri_run_at(mesh, (TriTile){tile.i + is_right, tile.j + is_top}) == NULL;
}

/* For a segment that keeps out of a cell: adds the owners of the corners and the edge
 * that it follows. */
static void
add_touched(TriCollector *tiles, const TriMeshTree *tree, const TriCell *cell,
            TriSegment segment, double rounding)
{
	TriXY way = tri_minus(segment.to, segment.from);
	double length = tri_length(way);
	TriXY places[3]; /* along the segment, and across */

	for (int k = 0; k < 3; k++)
	{
		TriXY to_corner = tri_minus(cell->corners[k], segment.from);

		places[k] = (TriXY){(way.x * to_corner.x + way.y * to_corner.y) / length,
		                    tri_cross_xy(way, to_corner) / length};
		if (fabs(places[k].y) <= rounding && places[k].x >= 0 && places[k].x <= length)
			add_owner(tiles, tree, cell->corners[k]);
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
		    owns_edge(tree->mesh, cell->tile, k))
			add_tile(tiles, cell->tile);
	}
}

static void
add_segment(TriCollector *tiles, const TriMeshTree *tree, TriSegment given)
{
	TriRun wraps = tri_wraps_onto_mesh(
		&tree->mesh->header,
		tri_box_add(tri_box_add(TRI_EMPTY_BOX, given.from), given.to));

	add_owner(tiles, tree, given.from);
	for (int32_t wrap = wraps.first; wrap <= wraps.last; wrap++)
	{
		TriSegment segment = tri_shifted(given, wrap);
		double rounding = tri_segment_rounding(tree->mesh, segment);
		TriCellSearch search;

		if (tri_square(tri_minus(segment.to, segment.from)) == 0)
			return;
		tri_search_segment(&search, tree, segment.from, segment.to, rounding);
		for (TriCell cell; tri_next_near_cell(&search, &cell);)
			if (tri_cuts_cell(&cell, segment, rounding))
				add_tile(tiles, cell.tile);
			else
				add_touched(tiles, tree, &cell, segment, rounding);
	}
}

static void
add_lines(TriCollector *tiles, const TriMeshTree *tree, const TriGeometry *geometry)
{
	for (size_t s = 0; s < geometry->strands.count; s++)
	{
		TriStrand strand = geometry->strands.items[s];

		tri_tick(s);
		for (uint32_t k = strand.begin; k < strand.end && strand.polygon == TRI_NONE; k++)
		{
			tri_host_check_interrupt();
			add_segment(tiles, tree, tri_segment(geometry, strand, k));
		}
	}
}

TriSet
tri_cells_by_rule(const TriMeshTree *tree, const TriGeometry *geometry, TriRule rule)
{
	TriOverlay overlay = tri_overlay(tree, geometry, TRI_FOR_RULES);
	TriCollector tiles = {.operation = TRI_UNION};

	tri_collect_set(&tiles, tri_set_copy(&overlay.whole));
	if (rule == TRI_RULE_CENTER)
		tri_collect_set(&tiles, tri_set_copy(&overlay.centers));
	else if (rule == TRI_RULE_WITHIN)
		tri_collect_set(&tiles, tri_covered_together(tree->mesh, &overlay));
	else
	{
		tri_collect_set(&tiles, tri_set_from_runs(&overlay.cut_cells));
		add_lines(&tiles, tree, geometry);
	}
	tri_overlay_free(&overlay);
	return tri_collect_finish(&tiles);
}
