#include "core/curves/drawing.h"

#include "core/curves/cell_mpp.h"
#include "core/curves/cell_path.h"
#include "core/frontier/outline.h"
#include "core/frontier/path.h"
#include "core/mesh/globe.h"
#include "core/mesh/nets.h"
#include "core/mesh/unroll.h"
#include "core/mesh/warp.h"
#include "core/mpp/mpp.h"
#include "core/planar/enclose.h"
#include "core/shape/assemble.h"

/* In degrees of latitude: a line is measured in steps no longer than this. */
#define MEASURING_STEP 0.25

static TriShape
draw_in_lattice(const TriNet *net, TriDrawing drawing)
{
	if (drawing == TRI_DRAW_PATHS)
		return tri_boundary(&net->set);

	TriSummary summary = tri_summarise(&net->set);
	TriShape curves = drawing == TRI_DRAW_OUTLINE ? tri_outline_curves(&net->set)
	                                              : tri_mpp_curves(&net->set);

	return drawing == TRI_DRAW_CURVES
	           ? curves
	           : tri_assemble(
					 curves,
					 tri_rounding(&net->grid, tri_envelope(&net->grid, &summary, NULL)));
}

/* Only a damaged mesh has an edge without length. */
static void
add_edge(TriSegments *segments, const TriMesh *mesh, uint32_t edge)
{
	TriSegment segment = {tri_edge_from(mesh, edge), tri_edge_to(mesh, edge)};

	if (!tri_same_xy(segment.from, segment.to))
		TRI_PUSH(*segments, segment);
}

static TriFigure
draw_outline(const TriSubmesh *submesh)
{
	TriSegments segments = {0};

	for (uint32_t edge = 0; edge < 3 * submesh->count; edge++)
	{
		tri_tick(edge);
		if (tri_is_on_outline(submesh, edge))
			add_edge(&segments, submesh->mesh, tri_mesh_edge(submesh, edge));
	}

	TriFigure outline = tri_enclose(&segments);

	tri_free(segments.items);
	return outline;
}

static TriFigure
draw_mpp(const TriSubmesh *submesh)
{
	TriSegments segments = {0};
	TriPoints points = {0};
	TriFigure curves = tri_cell_curves(submesh, &segments);

	if (curves.points.count == 1)
		return curves;
	TRI_RESERVE(segments, segments.count + curves.points.count);
	for (size_t p = 0; p < curves.paths.count; p++)
	{
		TriPath path = curves.paths.items[p];

		tri_tick(p);
		if (path.kind == TRI_POINT)
			TRI_PUSH(points, curves.points.items[path.begin]);
		for (uint32_t k = path.begin; k < path.end - (path.kind != TRI_LOOP); k++)
		{
			tri_tick(k);
			TRI_PUSH(segments, (TriSegment){curves.points.items[k],
			                                curves.points.items[tri_after(path, k)]});
		}
	}
	tri_figure_free(&curves);

	TriFigure mpp = tri_enclose_curves(&segments, &points);

	tri_free(segments.items);
	tri_free(points.items);
	return mpp;
}

TriFigure
tri_draw_net(const TriMesh *mesh, const TriNet *net, TriDrawing drawing)
{
	tri_check_on_mesh(mesh, net);
	if (tri_is_lattice(&mesh->header))
		return tri_warp_shape(mesh, draw_in_lattice(net, drawing));

	TriSubmesh submesh = tri_make_submesh(mesh, &net->set);
	TriFigure figure = drawing == TRI_DRAW_OUTLINE  ? draw_outline(&submesh)
	                   : drawing == TRI_DRAW_PATHS  ? tri_cell_paths(&submesh)
	                   : drawing == TRI_DRAW_CURVES ? tri_cell_curves(&submesh, NULL)
	                                                : draw_mpp(&submesh);

	tri_submesh_free(&submesh);
	return figure;
}

TriFigure
tri_draw_cell(const TriMesh *mesh, uint32_t cell)
{
	TriSpan corners = tri_corners_of(mesh, cell);
	TriSpan triangles = tri_triangles_of(mesh, cell, cell);
	TriSegments edges = {0};
	TriFigure figure = {0};

	if (!tri_needs_unrolling(mesh, cell))
	{
		for (uint32_t k = corners.begin; k < corners.end; k++)
			TRI_PUSH(figure.points, mesh->vertices[mesh->cell_corners[k]]);
		tri_figure_end_path(&figure, 0, TRI_SHELL);
		return figure;
	}

	/* Those inside it cancel. */
	for (uint32_t edge = 3 * triangles.begin; edge < 3 * triangles.end; edge++)
		add_edge(&edges, mesh, edge);
	figure = tri_enclose(&edges);
	tri_free(edges.items);
	return figure;
}

static double
length_of(const TriMesh *mesh, TriXY from, TriXY to)
{
	TriXY way = tri_minus(to, from);

	if (!mesh->header.in_degrees)
		return tri_length(way);

	int steps = 1 + (int) (fmin(fabs(way.y), 180) / MEASURING_STEP);
	double length = 0;

	for (int k = 0; k < steps; k++)
	{
		TriXY unit = tri_unit_lengths(true, from.y + way.y * (k + 0.5) / steps);

		length += tri_length((TriXY){way.x * unit.x, way.y * unit.y});
	}
	return length / steps;
}

double
tri_figure_length(const TriMesh *mesh, const TriFigure *figure)
{
	double length = 0;

	for (size_t p = 0; p < figure->paths.count; p++)
	{
		TriPath path = figure->paths.items[p];

		tri_tick(p);
		for (uint32_t k = path.begin; k < path.end - (path.kind < TRI_LOOP); k++)
		{
			tri_tick(k);
			length += length_of(mesh, figure->points.items[k],
			                    figure->points.items[tri_after(path, k)]);
		}
	}
	return length;
}

double
tri_frontier_length(const TriMesh *mesh, const TriSet *cells)
{
	TriSubmesh submesh = tri_make_submesh(mesh, cells);
	double length = 0;

	for (uint32_t edge = 0; edge < 3 * submesh.count; edge++)
	{
		uint32_t own = tri_mesh_edge(&submesh, edge);

		tri_tick(edge);
		if (submesh.twins[edge] == TRI_NONE && !tri_is_pole_line(mesh, own))
			length += length_of(mesh, tri_edge_from(mesh, own), tri_edge_to(mesh, own));
	}
	tri_submesh_free(&submesh);
	return length;
}

double
tri_cells_area(const TriMesh *mesh, const TriSet *cells)
{
	double area = 0;
	size_t steps = 0;

	for (size_t k = 0; k < cells->runs.count; k++)
	{
		TriSpan triangles = tri_run_triangles(mesh, cells->runs.items[k]);

		for (uint32_t t = triangles.begin; t < triangles.end; t++)
		{
			tri_tick(steps++);
			area += tri_triangle_area(mesh, t);
		}
	}
	return area;
}
