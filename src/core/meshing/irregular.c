#include "core/meshing/irregular.h"

#include "core/base/sort.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh/survey.h"
#include "core/mesh/triangulate.h"
#include "core/mesh/unroll.h"
#include "core/planar/hilbert.h"

/* A file's order may be scattered, so a cell's data is fetched this many cells ahead. */
#define AHEAD 16

static void
reverse(uint32_t *corners, uint32_t count)
{
	for (uint32_t k = 0; k < count / 2; k++)
	{
		uint32_t corner = corners[k];

		corners[k] = corners[count - 1 - k];
		corners[count - 1 - k] = corner;
	}
}

/* Returns a point by which the cell is sorted. */
static TriXY
orient_cell(TriMesh *mesh, uint32_t cell, TriUnrolled *polygon)
{
	TriSpan span = tri_corners_of(mesh, cell);
	uint32_t *corners = &mesh->cell_corners[span.begin];
	uint32_t count = span.end - span.begin;
	TriBox box = TRI_EMPTY_BOX;
	uint32_t least = 0;

	tri_unroll_cell(mesh, cell, polygon);

	double area = polygon->count == 3 ? tri_side(polygon->points[0], polygon->points[1],
	                                             polygon->points[2])
	                                  : tri_double_area(polygon->points, polygon->count);

	if (area == 0)
		tri_refuse_mesh_cell(mesh, cell, "cell is flat or folded",
		                     count > 3 ? "crosses itself, or has no area" : "has no area",
		                     "Check the coordinates of its corners, or leave it out.");
	if (area < 0)
		reverse(corners, count);
	for (uint32_t k = 1; k < count; k++)
		if (tri_is_before(mesh->vertices[corners[k]], mesh->vertices[corners[least]]))
			least = k;
	reverse(corners, least);
	reverse(corners + least, count - least);
	reverse(corners, count);
	for (uint32_t k = 0; k < polygon->count; k++)
		box = tri_box_add(box, polygon->points[k]);
	return tri_box_middle(box);
}

/* The box of the vertices that are corners. */
static TriBox
box_of_corners(const TriMesh *mesh)
{
	TriBox box = TRI_EMPTY_BOX;
	bool *is_corner = TRI_NEW_ZEROED(bool, mesh->vertex_count);

	for (uint32_t k = 0, count = tri_count_corners(mesh); k < count; k++)
	{
		tri_tick(k);
		is_corner[mesh->cell_corners[k]] = true;
	}
	for (uint32_t k = 0; k < mesh->vertex_count; k++)
	{
		tri_tick(k);
		if (is_corner[k])
			box = tri_box_add(box, mesh->vertices[k]);
	}
	tri_free(is_corner);
	return box;
}

/* Returns the order in which to list them. */
static uint32_t *
orient_cells(TriMesh *mesh, bool keeps_order)
{
	TriSortItem *items = TRI_NEW(TriSortItem, mesh->header.cells);
	TriUnrolled *polygon = TRI_NEW(TriUnrolled, 1);
	TriBox box = box_of_corners(mesh);

	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan later =
			tri_corners_of(mesh, TRI_MIN(cell + AHEAD, mesh->header.cells - 1));

		for (uint32_t k = later.begin; k < later.begin + 3; k++)
			TRI_PREFETCH(&mesh->vertices[mesh->cell_corners[k]]);

		TriXY middle = orient_cell(mesh, cell, polygon);

		tri_tick(cell);
		items[cell] =
			(TriSortItem){keeps_order ? cell : tri_hilbert_key(box, middle), cell};
	}
	tri_free(polygon);
	return tri_sorted_order(items, mesh->header.cells);
}

static void
list_cells(TriMesh *mesh, const uint32_t *order)
{
	TriMesh given = *mesh;
	uint32_t cells = given.header.cells;
	uint32_t at = 0;

	mesh->numbers = TRI_NEW(int32_t, cells);
	mesh->cell_corners = TRI_NEW(uint32_t, tri_count_corners(&given));
	if (given.corner_starts != NULL)
		mesh->corner_starts = TRI_NEW_ZEROED(uint32_t, (size_t) cells + 1);
	for (uint32_t cell = 0; cell < cells; cell++)
	{
		TriSpan corners = tri_corners_of(&given, order[cell]);
		uint32_t later = order[TRI_MIN(cell + AHEAD, cells - 1)];

		tri_tick(cell);
		TRI_PREFETCH(&given.cell_corners[tri_corners_of(&given, later).begin]);
		TRI_PREFETCH(&given.numbers[later]);
		mesh->numbers[cell] = given.numbers[order[cell]];
		for (uint32_t k = corners.begin; k < corners.end; k++)
			mesh->cell_corners[at++] = given.cell_corners[k];
		if (given.corner_starts != NULL)
			mesh->corner_starts[cell + 1] = at;
	}
	tri_free(given.numbers);
	tri_free(given.cell_corners);
	tri_free(given.corner_starts);
}

/* Those that no cell uses are dropped. */
static void
list_vertices(TriMesh *mesh)
{
	TriMesh given = *mesh;
	uint32_t *new_index = TRI_NEW_INDEXES(given.vertex_count);

	mesh->vertex_count = 0;
	mesh->vertices = TRI_NEW(TriXY, given.vertex_count);
	if (given.vertex_numbers != NULL)
		mesh->vertex_numbers = TRI_NEW(int32_t, given.vertex_count);
	for (uint32_t k = 0, count = tri_count_corners(mesh); k < count; k++)
	{
		uint32_t vertex = mesh->cell_corners[k];
		uint32_t later = mesh->cell_corners[TRI_MIN(k + 3 * AHEAD, count - 1)];

		tri_tick(k);
		TRI_PREFETCH(&new_index[later]);
		TRI_PREFETCH(&given.vertices[later]);
		if (given.vertex_numbers != NULL)
			TRI_PREFETCH(&given.vertex_numbers[later]);
		if (new_index[vertex] == TRI_NONE)
		{
			if (given.vertex_numbers != NULL)
				mesh->vertex_numbers[mesh->vertex_count] = given.vertex_numbers[vertex];
			mesh->vertices[mesh->vertex_count] = given.vertices[vertex];
			new_index[vertex] = mesh->vertex_count++;
		}
		mesh->cell_corners[k] = new_index[vertex];
	}
	tri_free(new_index);
	tri_free(given.vertices);
	tri_free(given.vertex_numbers);
}

static void
check_corners_differ(const TriMesh *mesh)
{
	uint32_t *latest_cell = TRI_NEW_INDEXES(mesh->vertex_count);

	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(mesh, cell);

		for (uint32_t k = corners.begin; k < corners.end; k++)
		{
			tri_tick(k);
			if (latest_cell[mesh->cell_corners[k]] == cell)
				tri_refuse_mesh_cell(
					mesh, cell, "cell is flat or folded", "has one corner twice",
					"Check its corners. They must go once round it, either way.");
			latest_cell[mesh->cell_corners[k]] = cell;
		}
	}
	tri_free(latest_cell);
}

void
tri_finish_irregular(TriMesh *draft)
{
	uint64_t identity = draft->header.identity;

	/* Until it is known, any other than 0 tells that the mesh is irregular. */
	draft->header.identity = 1;
	if (draft->corner_starts != NULL)
		check_corners_differ(draft);

	uint32_t *order = orient_cells(draft, identity != 0);

	list_cells(draft, order);
	tri_free(order);
	list_vertices(draft);
	draft->header.identity = identity != 0 ? identity : tri_mesh_identity(draft);
	tri_triangulate_mesh(draft);
	tri_survey_cells(draft);
	tri_survey_rim(draft);
}
