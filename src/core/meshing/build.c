#include "core/meshing/build.h"

#include "core/mesh/survey.h"
#include "core/meshing/from_centers.h"
#include "core/meshing/from_triangles.h"
#include "core/meshing/longitudes.h"
#include "core/meshing/vertices.h"

/* Returns the highest number. */
static int32_t
sort_by_number(TriGivenCells *cells)
{
	size_t count = cells->numbers.count;
	TriSortItem *sorted = TRI_NEW(TriSortItem, count);
	bool was_sorted = true;

	for (uint32_t k = 0; k < count; k++)
	{
		tri_tick(k);
		sorted[k] = (TriSortItem){(uint64_t) cells->numbers.items[k], k};
	}
	tri_sort_items(sorted, count);

	uint32_t *order = TRI_NEW(uint32_t, count);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		order[k] = sorted[k].index;
		was_sorted &= order[k] == k;
		if (k > 0 && sorted[k].key == sorted[k - 1].key)
			tri_refuse_given(
				cells, order[k], "cell is given twice",
				"has the same number as another row",
				"Give each cell once. In a table of several times or levels, pick one.");
	}
	tri_free(sorted);
	if (!was_sorted)
		tri_reorder_cells(cells, order);
	tri_free(order);
	return TRI_LAST(cells->numbers);
}

/* Brings neighbours together in memory. The index is of the centres, and serves if they
 * are the cells' points. */
static TriNearby
sort_by_place(TriGivenCells *cells, double *spacing)
{
	size_t count = cells->numbers.count;
	TriXY *centers = TRI_NEW(TriXY, count);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		centers[k] = tri_given_center(cells, k);
	}
	*spacing = tri_usual_spacing(centers, count, cells->in_degrees);

	TriNearby nearby = tri_index_points(centers, count, cells->in_degrees, *spacing);
	uint32_t *order = TRI_NEW(uint32_t, count);

	tri_free(centers);
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		order[k] = nearby.sorted[k].index;
		nearby.sorted[k].index = (uint32_t) k;
	}
	tri_reorder_cells(cells, order);
	tri_free(order);
	nearby.points = cells->points.items;
	return nearby;
}

/* Each cell's tile, in order, tagged with the cell. */
static TriTaggedRuns
list_tiles(const TriGivenCells *cells, const TriLayout *layout)
{
	TriTaggedRuns tiles = {0};

	TRI_RESERVE(tiles, cells->numbers.count);
	for (uint32_t cell = 0; cell < cells->numbers.count; cell++)
	{
		TriTile tile = tri_tile_round(tri_arranged(layout, cell, layout->centers[cell]));

		tri_tick(cell);
		TRI_PUSH(tiles, (TriTaggedRun){tile.j, tile.i, tile.i, (int32_t) cell});
	}
	tri_sort_runs(&tiles);
	return tiles;
}

/* The mesh with its numbers, and with every vertex unknown. */
static TriMesh
start_mesh(const TriGivenCells *cells, const TriTaggedRuns *tiles, int32_t field_length)
{
	int32_t *numbers = TRI_NEW(int32_t, tiles->count);
	TriSet set = {0};

	for (size_t k = 0; k < tiles->count; k++)
	{
		const TriTaggedRun *tile = &tiles->items[k];

		tri_tick(k);
		if (k > 0 && tile->j == tile[-1].j && tile->first == tile[-1].first)
			tri_refuse_misfit(cells, (size_t) tile->tag);
		tri_set_append(&set, tile->j, tile->first, tile->last);
		numbers[k] = cells->numbers.items[tile->tag];
	}

	TriMesh mesh = tri_lay_out_mesh((TriMeshHeader){.srid = cells->srid,
	                                                .in_degrees = cells->in_degrees,
	                                                .cells = (uint32_t) tiles->count,
	                                                .field_length = field_length},
	                                set);

	mesh.numbers = numbers;

	/* All bits set is a NaN. */
	mesh.vertices = tri_alloc_filled(mesh.vertex_count, sizeof(TriXY), 0xFF);
	return mesh;
}

static void
copy_vertices(TriMesh *mesh, const TriGivenCells *cells, const TriLayout *layout,
              const TriGivenVertices *given)
{
	for (size_t k = 0; k < given->count; k++)
	{
		uint32_t corner = given->items[k].corner;
		TriVec thirds = tri_arranged(layout, corner / 3, given->items[k].place);
		TriXY *vertex = tri_mesh_vertex(mesh, (TriVec){thirds.u / 3, thirds.v / 3});

		tri_tick(k);
		TRI_ENSURE(vertex != NULL);
		if (!isnan(vertex->x))
			tri_refuse_given(cells, corner / 3, TRI_NOT_A_TILING,
			                 "has a corner that misses its neighbours'",
			                 "Copies of a corner may be off by up to 2 % of a side. Give "
			                 "the coordinates more digits, or build the mesh from "
			                 "ST_Centroid of the cells.");
		*vertex = cells->points.items[corner];
	}
}

/* By index. */
static TriXY *
list_centers(const TriGivenCells *cells, const TriTaggedRuns *tiles)
{
	TriXY *centers = TRI_NEW(TriXY, tiles->count);

	for (size_t k = 0; k < tiles->count; k++)
	{
		tri_tick(k);
		centers[k] = cells->points.items[tiles->items[k].tag];
	}
	return centers;
}

TriMesh
tri_build_mesh(TriGivenCells *cells, int32_t field_length)
{
	int32_t highest = sort_by_number(cells);
	bool has_corners = cells->points_each == 3;
	TriGivenVertices given = {0};
	TriLayout layout;
	double spacing;

	if (field_length != 0 && highest > field_length)
		tri_refuse_given(
			cells, cells->numbers.count - 1, "cell number is out of range",
			"has a number above the field length",
			"Give the number of values in one of the file's fields as the field length.");

	TriNearby nearby = sort_by_place(cells, &spacing);

	if (!has_corners)
		layout = tri_lay_out_centers(cells, &nearby, spacing);
	tri_nearby_free(&nearby);
	if (has_corners)
		layout = tri_lay_out_triangles(cells, spacing, &given);
	tri_arrange_islands(&layout);

	TriTaggedRuns tiles = list_tiles(cells, &layout);
	TriMesh mesh = start_mesh(cells, &tiles, TRI_MAX(field_length, highest));
	TriXY *centers = has_corners ? NULL : list_centers(cells, &tiles);

	copy_vertices(&mesh, cells, &layout, &given);
	tri_free(given.items);
	tri_free(tiles.items);
	tri_layout_free(&layout);
	tri_find_vertices(&mesh, centers);
	tri_free(centers);
	if (cells->in_degrees)
		tri_join_longitudes(&mesh);
	tri_survey_mesh(&mesh);
	return mesh;
}
