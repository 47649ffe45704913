#include "core/meshing/build.h"

#include <string.h>

#include "core/input/triangles.h"
#include "core/mesh/numbers.h"
#include "core/mesh/survey.h"
#include "core/mesh/unroll.h"
#include "core/meshing/closed_globe.h"
#include "core/meshing/irregular.h"
#include "core/layout/on_lattice.h"
#include "core/meshing/weld.h"
#include "core/planar/point_index.h"

/*
 * In sides, on the lattice: two copies may be off in opposite directions, and a side is
 * off as well.
 */
#define SAME_CORNER (2.2 * TRI_TOLERANCE)

/* Returns the highest. Leaves centres and triangles in the order of their numbers. */
static int32_t
check_numbers(TriGivenCells *cells, int32_t field_length)
{
	uint32_t count = (uint32_t) cells->numbers.count;
	const int32_t *numbers = cells->numbers.items;
	uint32_t *order = tri_sort_numbers(numbers, count);
	int32_t highest = numbers[order[count - 1]];
	bool was_sorted = true;

	for (size_t k = 1; k < count; k++)
	{
		tri_tick(k);
		was_sorted &= order[k] == k;
		if (numbers[order[k]] == numbers[order[k - 1]])
			tri_refuse_given(
				cells, order[k], "cell is given twice",
				"has the same number as another row",
				"Give each cell once. In a table of several times or levels, pick one.");
	}
	if (field_length != 0 && highest > field_length)
		tri_refuse_given(
			cells, order[count - 1], "cell number is out of range",
			"has a number above the field length",
			"Give the number of values in one of the file's fields as the field length.");
	if (!was_sorted && cells->points_each != 0)
		tri_reorder_cells(cells, order);
	tri_free(order);
	return highest;
}

static TriMesh
close_globe(const TriGivenCells *cells, TriMeshHeader header)
{
	TriClosedGlobe globe = tri_close_globe(cells);
	TriMesh mesh = {.header = header,
	                .numbers = TRI_NEW(int32_t, header.cells),
	                .cell_corners = globe.corners,
	                .vertex_count = (uint32_t) globe.vertices.count,
	                .vertices = globe.vertices.items};

	memcpy(mesh.numbers, cells->numbers.items, header.cells * sizeof(int32_t));
	for (uint32_t k = 0; k < mesh.vertex_count; k++)
	{
		tri_tick(k);
		mesh.vertices[k] = tri_normal_degrees(mesh.vertices[k]);
	}
	tri_finish_irregular(&mesh);
	return mesh;
}

/* The polygons by number, with equal corners as one vertex. */
static TriMesh
draft_of(const TriGivenCells *cells, TriMeshHeader header)
{
	uint32_t *order = tri_sort_numbers(cells->numbers.items, header.cells);
	TriMesh draft = {.header = header,
	                 .numbers = TRI_NEW(int32_t, header.cells),
	                 .cell_corners = TRI_NEW(uint32_t, cells->points.count),
	                 .corner_starts =
	                     TRI_NEW_ZEROED(uint32_t, (size_t) header.cells + 1)};
	TriPointIndex vertices = {0};
	uint32_t at = 0;

	tri_expect_points(&vertices, cells->points.count / 5);
	for (uint32_t cell = 0; cell < header.cells; cell++)
	{
		const uint32_t *end = &cells->ends.items[order[cell]];

		for (uint32_t k = order[cell] > 0 ? end[-1] : 0; k < *end; k++)
		{
			TriXY point = cells->points.items[k];

			tri_tick(at);
			draft.cell_corners[at++] = tri_number_of_point(
				&vertices, header.in_degrees ? tri_normal_degrees(point) : point);
		}
		draft.numbers[cell] = cells->numbers.items[order[cell]];
		draft.corner_starts[cell + 1] = at;
	}
	tri_free(order);
	draft.vertex_count = (uint32_t) vertices.points.count;
	draft.vertices = tri_indexed_points(&vertices).items;
	return draft;
}

TriMesh
tri_build_mesh(TriGivenCells *cells, int32_t field_length)
{
	int32_t highest = check_numbers(cells, field_length);
	TriMeshHeader header = {.srid = cells->srid,
	                        .in_degrees = cells->in_degrees,
	                        .cells = (uint32_t) cells->numbers.count,
	                        .field_length = TRI_MAX(field_length, highest)};
	TriMesh mesh;

	if (tri_covers_globe(cells))
		return close_globe(cells, header);
	if (cells->points_each == 1)
		mesh = tri_lattice_from_centers(cells, header);
	else
	{
		TriMesh draft = draft_of(cells, header);

		tri_drop_repeated_corners(&draft);
		if (cells->points_each != 3 || !tri_may_be_lattice(&draft) ||
		    !tri_lattice_from_triangles(cells, header, SAME_CORNER, &mesh))
		{
			tri_weld_near_vertices(&draft);
			tri_finish_irregular(&draft);
			return draft;
		}
		tri_mesh_free(&draft);
	}
	tri_survey_cells(&mesh);
	if (cells->points_each == 1)
		tri_survey_rim(&mesh);
	return mesh;
}
