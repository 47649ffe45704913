#include "core/meshing/from_table.h"

#include "core/mesh/survey.h"
#include "core/mesh/unroll.h"
#include "core/meshing/irregular.h"
#include "core/layout/on_lattice.h"
#include "core/meshing/weld.h"
#include "core/planar/point_index.h"

#define AHEAD 16

static TriXY
place_of(const TriTable *table, uint32_t vertex)
{
	return (TriXY){table->x[vertex] + 0.0, table->y[vertex] + 0.0};
}

/* The cells, with the table's own vertices, from 0, as their corners. */
static TriMesh
read_cells(const TriTable *table)
{
	size_t entries = (size_t) table->rows * (size_t) table->columns;
	TriMesh draft = {
		.header = {.srid = table->srid,
	               .in_degrees = table->in_degrees,
	               .field_length = table->rows,
	               .vertex_field_length =
	                   table->vertex_count + (table->vertex_count == table->rows)},
		.numbers = TRI_NEW(int32_t, (size_t) table->rows),
		.cell_corners = TRI_NEW(uint32_t, entries),
		.corner_starts = TRI_NEW_ZEROED(uint32_t, (size_t) table->rows + 1)};
	const int32_t *entry = table->corners;
	uint32_t at = 0;

	for (int32_t number = 1; number <= table->rows; number++)
	{
		uint32_t begin = at;

		for (const int32_t *end = entry + table->columns; entry < end; entry++)
		{
			tri_tick((size_t) (entry - table->corners));
			if (*entry < 0 || *entry > table->vertex_count)
				tri_fail(TRI_ERROR_ARGUMENT, "vertex number is out of range",
				         "Vertices count from 1, as arrays do. Pad a short row with 0 or "
				         "NULL.",
				         "Cell %d has vertex %d, and there are %d.", number, *entry,
				         table->vertex_count);
			if (*entry > 0)
				draft.cell_corners[at++] = (uint32_t) *entry - 1;
		}
		if (at == begin)
			continue;
		draft.numbers[draft.header.cells++] = number;
		draft.corner_starts[draft.header.cells] = at;
		tri_check_mesh_size(draft.header.cells, at, number, at - begin);
	}
	if (draft.header.cells == 0)
		tri_fail(TRI_ERROR_ARGUMENT, "mesh has no cells",
		         "Give a row of vertex numbers, from 1, for each cell.",
		         "No row has a corner.");
	return draft;
}

/* Vertices in one place become one, with the lowest of the numbers that cells use. */
static void
read_vertices(const TriTable *table, TriMesh *draft)
{
	/* By vertex of the table: first a cell that uses it, and then its index. */
	uint32_t *found = TRI_NEW_INDEXES((size_t) table->vertex_count);
	uint32_t corners = tri_count_corners(draft);
	TriPointIndex places = {0};

	for (uint32_t k = 0, cell = 0; k < corners; k++)
	{
		tri_tick(k);
		cell += k == draft->corner_starts[cell + 1];
		found[draft->cell_corners[k]] = cell;
	}
	tri_expect_points(&places, TRI_MIN((uint32_t) table->vertex_count, corners));
	draft->vertex_numbers =
		TRI_NEW(int32_t, TRI_MIN((uint32_t) table->vertex_count, corners));
	for (uint32_t k = 0; k < (uint32_t) table->vertex_count; k++)
	{
		TriXY place = place_of(table, k);

		tri_tick(k);
		tri_announce_point(
			&places,
			place_of(table, TRI_MIN(k + AHEAD, (uint32_t) table->vertex_count - 1)));
		if (found[k] == TRI_NONE)
			continue;
		tri_check_cell_point(draft->numbers[found[k]], place, table->in_degrees);
		found[k] = tri_number_of_point(
			&places, table->in_degrees ? tri_normal_degrees(place) : place);
		if (found[k] == draft->vertex_count)
			draft->vertex_numbers[draft->vertex_count++] = (int32_t) k + 1;
	}
	for (uint32_t k = 0; k < corners; k++)
	{
		tri_tick(k);
		draft->cell_corners[k] = found[draft->cell_corners[k]];
	}
	draft->vertices = tri_indexed_points(&places).items;
	tri_free(found);
}

/* Gives each corner of a lattice mesh the number of the draft's corner that is there. */
static void
number_vertices(TriMesh *mesh, const TriMesh *draft)
{
	mesh->vertex_numbers = TRI_NEW_ZEROED(int32_t, mesh->vertex_count);
	for (uint32_t k = 0; k < 3 * mesh->header.cells; k++)
	{
		uint32_t vertex = mesh->cell_corners[k];
		double nearest = INFINITY;
		size_t cell = 0;

		tri_tick(k);
		if (mesh->vertex_numbers[vertex] != 0)
			continue;
		TRI_BISECT(cell, draft->header.cells, c,
		           draft->numbers[c] < mesh->numbers[k / 3]);
		for (const uint32_t *own = &draft->cell_corners[3 * cell];
		     own < &draft->cell_corners[3 * cell + 3]; own++)
		{
			double square = tri_square(tri_local_way(
				mesh->header.in_degrees, mesh->vertices[vertex], draft->vertices[*own]));

			if (square < nearest)
				mesh->vertex_numbers[vertex] = draft->vertex_numbers[*own];
			nearest = fmin(nearest, square);
		}
	}
}

static bool
lay_on_lattice(const TriTable *table, const TriMesh *draft, TriMesh *mesh)
{
	TriGivenCells cells = {
		.srid = table->srid, .in_degrees = table->in_degrees, .points_each = 3};

	TRI_RESERVE(cells.numbers, draft->header.cells);
	TRI_RESERVE(cells.points, 3 * (size_t) draft->header.cells);
	for (uint32_t k = 0; k < 3 * draft->header.cells; k++)
	{
		tri_tick(k);
		if (k % 3 == 0)
			TRI_PUSH(cells.numbers, draft->numbers[k / 3]);
		TRI_PUSH(cells.points,
		         place_of(table,
		                  (uint32_t) draft->vertex_numbers[draft->cell_corners[k]] - 1));
	}

	bool fits = tri_lattice_from_triangles(&cells, draft->header, 0, mesh);

	tri_free(cells.numbers.items);
	tri_free(cells.points.items);
	return fits;
}

TriMesh
tri_mesh_from_table(const TriTable *table)
{
	TriMesh draft = read_cells(table);
	TriMesh mesh;

	read_vertices(table, &draft);
	tri_drop_repeated_corners(&draft);
	if (!tri_may_be_lattice(&draft) || !lay_on_lattice(table, &draft, &mesh))
	{
		tri_finish_irregular(&draft);
		return draft;
	}
	number_vertices(&mesh, &draft);
	tri_mesh_free(&draft);
	tri_survey_cells(&mesh);
	return mesh;
}
