#include "core/mesh/survey.h"

#include <stdio.h>

#include "core/mesh/adjacency.h"
#include "core/mesh/globe.h"
#include "core/mesh/strips.h"
#include "core/mesh/tree.h"
#include "core/mesh/unroll.h"
#include "core/planar/sweep.h"

#define OVERLAP "cells overlap"
#define HINT_OVERLAP                                                                     \
	"Check the corners of those cells. Make a mesh of each grid or nest by itself. A "   \
	"mesh folds where it is periodic, or crosses the edge of its coordinate system: "    \
	"leave out the cells that do, as tri2pgsql --bbox can, or choose another system."
#define HINT_OVERLAP_AT_POLE                                                             \
	"Sides are straight in longitude and latitude, which folds a thin cell near a "      \
	"pole. Leave such cells out, or build the mesh in a polar system."

/* From this latitude on, the nearness of a pole is the likely cause of a fold. */
#define POLAR 70

static bool
is_past_pole(const TriMesh *mesh, uint32_t triangle)
{
	TriBox box = tri_triangle_box(tri_mesh_triangle(mesh, triangle).corners);

	return mesh->header.in_degrees && (box.ymin < -90 || box.ymax > 90);
}

static uint32_t
find_unfit_triangle(const TriMesh *mesh)
{
	for (uint32_t t = 0; t < mesh->triangle_count; t++)
	{
		TriTriangle triangle = tri_mesh_triangle(mesh, t);
		const TriXY *corners = triangle.corners;

		tri_tick(t);

		/* An area is divided by, so it must show in float8 too. */
		if (!(tri_double_area(corners, 3) > TRI_MIN_SIZE * TRI_MIN_SIZE) ||
		    is_past_pole(mesh, t) ||
		    (!tri_is_lattice(&mesh->header) &&
		     tri_side(corners[0], corners[1], corners[2]) <= 0))
			return t;
	}
	return TRI_NONE;
}

uint32_t
tri_find_unfit_cell(const TriMesh *mesh)
{
	uint32_t triangle = find_unfit_triangle(mesh);

	return triangle != TRI_NONE ? tri_cell_of(mesh, triangle) : TRI_NONE;
}

static double
perimeter_of(const TriMesh *mesh, uint32_t cell)
{
	TriUnrolled polygon;
	double latitudes = 0;
	double perimeter = 0;

	tri_unroll_cell(mesh, cell, &polygon);
	for (uint32_t k = 0; k < polygon.count; k++)
		latitudes += polygon.points[k].y;

	TriXY unit = tri_unit_lengths(mesh->header.in_degrees, latitudes / polygon.count);

	for (uint32_t k = 0; k < polygon.count; k++)
	{
		TriXY side = tri_minus(polygon.points[k + 1 < polygon.count ? k + 1 : 0],
		                       polygon.points[k]);

		if (!polygon.has_pole || k != polygon.count - 2)
			perimeter += tri_length((TriXY){side.x * unit.x, side.y * unit.y});
	}
	return perimeter;
}

void
tri_survey_cells(TriMesh *mesh)
{
	uint32_t unfit = find_unfit_triangle(mesh);
	TriBox envelope = TRI_EMPTY_BOX;
	double perimeters = 0;

	if (unfit != TRI_NONE && is_past_pole(mesh, unfit))
		tri_refuse_mesh_cell(mesh, tri_cell_of(mesh, unfit), "latitude is out of range",
		                     "reaches past a pole", NULL);
	if (unfit != TRI_NONE)
		tri_refuse_mesh_cell(mesh, tri_cell_of(mesh, unfit), "cell is flat or folded",
		                     "has no area, or is turned over",
		                     "Check the coordinates of its corners, or leave it out.");
	for (uint32_t t = 0; t < mesh->triangle_count; t++)
	{
		tri_tick(t);
		envelope =
			tri_box_union(envelope, tri_triangle_box(tri_mesh_triangle(mesh, t).corners));
	}
	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		tri_tick(cell);
		perimeters += perimeter_of(mesh, cell);
	}
	mesh->header.envelope = envelope;
	mesh->header.side = perimeters /
	                    ((double) tri_count_corners(mesh) / mesh->header.cells) /
	                    mesh->header.cells;
}

static _Noreturn void
refuse_overlap(const TriMesh *mesh, uint32_t triangle, uint32_t other, const char *how)
{
	uint32_t cell = tri_cell_of(mesh, triangle);
	bool is_polar =
		mesh->header.in_degrees && fabs(tri_edge_from(mesh, 3 * triangle).y) > POLAR;
	char fault[96];

	if (cell == tri_cell_of(mesh, other))
		tri_refuse_mesh_cell(
			mesh, cell, "cell is flat or folded", "crosses or touches itself",
			"Check its corners. They must go once round it, either way.");
	(void) snprintf(fault, sizeof(fault), "%s cell %d", how,
	                mesh->numbers[tri_cell_of(mesh, other)]);
	tri_refuse_mesh_cell(mesh, cell, OVERLAP, fault,
	                     is_polar ? HINT_OVERLAP_AT_POLE : HINT_OVERLAP);
}

/* The two triangles lie on the same side of an edge that they share. */
static _Noreturn void
refuse_clash(const TriMesh *mesh, const uint32_t clash[2])
{
	uint32_t cell = tri_cell_of(mesh, clash[0] / 3);
	uint32_t other = tri_cell_of(mesh, clash[1] / 3);
	TriSpan corners = tri_corners_of(mesh, cell);
	TriSpan others = tri_corners_of(mesh, other);
	bool is_same =
		cell != other && corners.end - corners.begin == others.end - others.begin;
	char fault[64];

	for (uint32_t k = 0; is_same && k < corners.end - corners.begin; k++)
		is_same =
			mesh->cell_corners[corners.begin + k] == mesh->cell_corners[others.begin + k];
	if (!is_same)
		refuse_overlap(mesh, clash[0] / 3, clash[1] / 3, "is folded over its neighbour,");
	(void) snprintf(fault, sizeof(fault), "lies in the same place as cell %d",
	                mesh->numbers[other]);
	tri_refuse_mesh_cell(mesh, cell, "cell is given twice", fault,
	                     "Leave out one of those rows.");
}

static _Noreturn void
refuse_fault(const TriMesh *mesh, TriFault fault, const uint32_t *rim)
{
	uint32_t triangle = rim[fault.edges[0]] / 3;
	uint32_t other = rim[fault.edges[1]] / 3;
	char detail[128];

	if (fault.kind != TRI_EDGES_TOUCH ||
	    tri_cell_of(mesh, triangle) == tri_cell_of(mesh, other))
		refuse_overlap(mesh, triangle, other, "lies on cells at or beside");

	TriXY from = tri_edge_from(mesh, rim[fault.edges[1]]);
	TriXY to = tri_edge_to(mesh, rim[fault.edges[1]]);
	TriXY corner = tri_edge_from(mesh, rim[fault.edges[0]]);

	if (tri_side(from, to, corner) != 0 ||
	    tri_dot(tri_minus(from, corner), tri_minus(to, corner)) >= 0)
		corner = tri_edge_to(mesh, rim[fault.edges[0]]);
	(void) snprintf(detail, sizeof(detail),
	                "has the corner (%.8g %.8g) inside a side of cell %d", corner.x,
	                corner.y, mesh->numbers[tri_cell_of(mesh, other)]);
	tri_refuse_mesh_cell(
		mesh, tri_cell_of(mesh, triangle), "cells do not share their corners", detail,
		"Make that point a corner of both cells. For polygons, ST_Snap adds it.");
}

/* Either fails on a fault, or returns whether there is none. */
static bool
survey_rim(const TriMesh *mesh, bool refuses)
{
	uint32_t clash[2] = {TRI_NONE, TRI_NONE};
	uint32_t *twins = tri_find_twins(mesh, clash);
	TriSegments segments = {0};
	TriIndexes rim = {0};

	if (clash[0] != TRI_NONE && refuses)
		refuse_clash(mesh, clash);
	for (uint32_t edge = 0; edge < 3 * mesh->triangle_count; edge++)
	{
		tri_tick(edge);
		if (twins[edge] != TRI_NONE &&
		    (mesh->added.ends.count == 0 || !tri_is_seam(mesh, edge, twins[edge])))
			continue;
		TRI_PUSH(rim, edge);
		TRI_PUSH(segments,
		         (TriSegment){tri_edge_from(mesh, edge), tri_edge_to(mesh, edge)});
	}
	tri_free(twins);
	TRI_ENSURE(rim.count > 0);

	TriNetwork network = tri_make_network(&segments);

	tri_free(segments.items);

	TriFault fault = tri_find_fault(&network);

	if (fault.kind != TRI_NO_FAULT && refuses)
		refuse_fault(mesh, fault, rim.items);
	tri_network_free(&network);
	tri_free(rim.items);
	return clash[0] == TRI_NONE && fault.kind == TRI_NO_FAULT;
}

void
tri_survey_rim(const TriMesh *mesh)
{
	(void) survey_rim(mesh, true);
}

bool
tri_has_sound_rim(const TriMesh *mesh)
{
	return survey_rim(mesh, false);
}

static void
check_center_is_free(const TriMesh *mesh, uint32_t cell)
{
	TriXY center = tri_triangle_center(tri_mesh_triangle(mesh, cell).corners);
	TriTriangleSearch search;

	tri_search_triangles(&search, mesh, tri_reach(center, center, 0));
	for (uint32_t other; (other = tri_next_triangle(&search)) != TRI_NONE;)
		if (other != cell &&
		    tri_edges_at(tri_mesh_triangle(mesh, other).corners, center) >= 0)
			refuse_overlap(mesh, cell, other, "lies on");
}

void
tri_survey_strips(TriMesh *mesh)
{
	TriMeshTree tree = tri_make_mesh_tree(mesh);

	mesh->tree = &tree;
	for (size_t k = 0; k < mesh->lattice.tiles.runs.count; k++)
	{
		const TriStrip *strip = &mesh->lattice.strips[k];

		tri_host_check_interrupt();
		check_center_is_free(mesh, strip->index);
		check_center_is_free(mesh, tri_strip_index(strip, strip->columns.last));
	}
	mesh->tree = NULL;
	tri_mesh_tree_free(&tree);
}
