#include "core/output/svg.h"

#include "core/frontier/outline.h"
#include "core/frontier/path.h"
#include "core/mpp/mpp.h"
#include "core/output/canvas.h"

/* Every edge is on the outline or belongs to an upright tile. */
static TriShape
upright_tiles(const TriSet *set)
{
	TriShape tiles = {0};

	for (size_t r = 0; r < set->rows.count; r++)
	{
		TriRow row = set->rows.items[r];

		for (uint32_t k = row.begin; k < row.end; k++)
			for (int32_t i = set->runs.items[k].first +
			                 tri_inverted(set->runs.items[k].first, row.j);
			     i <= set->runs.items[k].last; i += 2)
			{
				TriVec corners[3];

				tri_host_check_interrupt();
				tri_tile_corners((TriTile){i, row.j}, corners);
				for (int c = 0; c < 3; c++)
					tri_shape_add(&tiles, corners[c]);
				tri_shape_end_path(&tiles, tiles.vertices.count - 3, TRI_SHELL, 0);
			}
	}
	return tiles;
}

TriText
tri_as_svg(const TriNet *net, int32_t width)
{
	const TriSet *set = &net->set;
	TriSummary summary = tri_summarise(set);
	TriFrame frame = tri_make_frame(&net->grid);
	TriCanvas canvas = tri_open_canvas(
		summary.tiles > 0 ? tri_envelope(&net->grid, &summary, set) : TRI_EMPTY_BOX, 1,
		width, net->grid.size);

	tri_paint(&canvas, TRI_LAYER_TILES, tri_place_shape(&frame, tri_outline_curves(set)));
	if (canvas.is_detailed)
	{
		tri_paint(&canvas, TRI_LAYER_EDGES, tri_place_shape(&frame, upright_tiles(set)));
		tri_paint(&canvas, TRI_LAYER_BOUNDARY,
		          tri_place_shape(&frame, tri_boundary(set)));
	}
	tri_paint(&canvas, TRI_LAYER_CORE, tri_place_shape(&frame, tri_core_curves(set)));
	tri_paint(&canvas, TRI_LAYER_MPP, tri_place_shape(&frame, tri_mpp_curves(set)));
	return tri_close_canvas(&canvas);
}
