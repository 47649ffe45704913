#include "core/curves/mesh_svg.h"

#include "core/curves/drawing.h"
#include "core/mesh/globe.h"
#include "core/mesh/nets.h"
#include "core/output/canvas.h"
#include "core/sets/algebra.h"

static TriFigure
draw_cells(const TriMesh *mesh, const TriSet *cells)
{
	TriFigure all = {0};

	for (size_t k = 0; k < cells->runs.count; k++)
		for (int32_t cell = cells->runs.items[k].first; cell <= cells->runs.items[k].last;
		     cell++)
		{
			TriFigure own = tri_draw_cell(mesh, (uint32_t) cell);

			tri_host_check_interrupt();
			for (const TriPath *ring = own.paths.items;
			     ring < own.paths.items + own.paths.count; ring++)
			{
				size_t begin = all.points.count;

				for (uint32_t p = ring->begin; p < ring->end; p++)
					TRI_PUSH(all.points, own.points.items[p]);
				tri_figure_end_path(&all, begin, TRI_SHELL);
			}
			tri_figure_free(&own);
		}
	return all;
}

TriText
tri_mesh_svg(const TriMesh *mesh, const TriNet *net, int32_t width)
{
	TriSet cells = tri_cells_of_net(mesh, (TriNet){net->grid, tri_set_copy(&net->set)});
	TriFigure outline = tri_draw_net(mesh, net, TRI_DRAW_OUTLINE);
	TriBox box = TRI_EMPTY_BOX;

	for (size_t k = 0; k < outline.points.count; k++)
	{
		tri_tick(k);
		box = tri_box_add(box, outline.points.items[k]);
	}

	/* Shapes are true at the middle latitude. */
	bool in_degrees = mesh->header.in_degrees && cells.runs.count > 0;
	double middle = in_degrees ? tri_box_middle(box).y : 0;
	double cell_area =
		tri_cells_area(mesh, &cells) / (double) TRI_MAX(tri_summarise(&cells).tiles, 1);
	TriCanvas canvas = tri_open_canvas(box, tri_unit_vector(middle).x, width,
	                                   sqrt(2 * cell_area / TRI_HALF_SQRT3) /
	                                       tri_unit_lengths(in_degrees, middle).y);

	tri_paint(&canvas, TRI_LAYER_TILES, outline);
	if (canvas.is_detailed)
	{
		tri_paint(&canvas, TRI_LAYER_EDGES, draw_cells(mesh, &cells));
		tri_paint(&canvas, TRI_LAYER_BOUNDARY, tri_draw_net(mesh, net, TRI_DRAW_PATHS));
	}
	tri_paint(&canvas, TRI_LAYER_MPP, tri_draw_net(mesh, net, TRI_DRAW_CURVES));
	tri_set_free(&cells);
	return tri_close_canvas(&canvas);
}
