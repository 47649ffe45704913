#include "core/layout/on_lattice.h"

#include "core/mesh/strips.h"
#include "core/mesh/survey.h"
#include "core/mesh/unroll.h"
#include "core/layout/from_centers.h"
#include "core/layout/from_triangles.h"
#include "core/layout/longitudes.h"
#include "core/layout/vertices.h"

/* A triangle whose area is a smaller share of its sides' squares shows no direction. */
#define SLIVER 1e-6

static bool
is_at_pole(const TriGivenCells *cells, TriXY point)
{
	return cells->in_degrees && fabs(point.y) >= 90 - TRI_DEGREE_ROUNDING;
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

/* A cell that has the tile of the one before it, or TRI_NONE. */
static uint32_t
find_tile_taken_twice(const TriTaggedRuns *tiles)
{
	for (const TriTaggedRun *tile = tiles->items + 1; tile < tiles->items + tiles->count;
	     tile++)
	{
		tri_tick((size_t) (tile - tiles->items));
		if (tile->j == tile[-1].j && tile->first == tile[-1].first)
			return (uint32_t) tile->tag;
	}
	return TRI_NONE;
}

/* The mesh with its numbers, and with every vertex unknown. */
static TriMesh
start_mesh(const TriGivenCells *cells, const TriTaggedRuns *tiles, TriMeshHeader header)
{
	int32_t *numbers = TRI_NEW(int32_t, tiles->count);
	TriSet set = {0};

	for (size_t k = 0; k < tiles->count; k++)
	{
		const TriTaggedRun *tile = &tiles->items[k];

		tri_tick(k);
		tri_set_append(&set, tile->j, tile->first, tile->last);
		numbers[k] = cells->numbers.items[tile->tag];
	}

	TriMesh mesh = tri_lay_out_mesh(header, set);

	mesh.numbers = numbers;

	/* All bits set is a NaN. */
	mesh.vertices = tri_alloc_filled(mesh.vertex_count, sizeof(TriXY), 0xFF);
	return mesh;
}

/* False if two vertices have one place in the lattice. */
static bool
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
			return false;
		*vertex = cells->points.items[corner];
	}
	return true;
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
tri_lattice_from_centers(TriGivenCells *cells, TriMeshHeader header)
{
	double spacing;

	for (size_t k = 0; k < cells->points.count; k++)
	{
		tri_tick(k);
		if (is_at_pole(cells, cells->points.items[k]))
			tri_refuse_pole(cells->numbers.items[k], cells->points.items[k]);
	}

	TriNearby nearby = sort_by_place(cells, &spacing);
	TriLayout layout = tri_lay_out_centers(cells, &nearby, spacing);

	tri_nearby_free(&nearby);
	tri_arrange_islands(&layout);

	TriTaggedRuns tiles = list_tiles(cells, &layout);
	uint32_t misfit = find_tile_taken_twice(&tiles);

	tri_layout_free(&layout);
	if (misfit != TRI_NONE)
		tri_refuse_misfit(cells, misfit);

	TriMesh mesh = start_mesh(cells, &tiles, header);
	TriXY *centers = list_centers(cells, &tiles);

	tri_free(tiles.items);
	tri_find_vertices(&mesh, centers);

	uint32_t polar = cells->in_degrees ? tri_join_longitudes(&mesh) : TRI_NONE;

	if (polar != TRI_NONE)
		tri_refuse_pole(mesh.numbers[polar], centers[polar]);
	tri_free(centers);
	return mesh;
}

/* Leaves the corners counter-clockwise, from the least. False for a sliver, or at a pole.
 */
static bool
put_in_order(TriGivenCells *cells, size_t cell)
{
	TriXY *corners = &cells->points.items[3 * cell];
	const TriXY given[3] = {corners[0], corners[1], corners[2]};
	TriTriangle joined = tri_given_triangle(cells, cell);
	TriBox box = tri_triangle_box(joined.corners);
	TriXY first = tri_minus(joined.corners[1], joined.corners[0]);
	TriXY last = tri_minus(joined.corners[2], joined.corners[0]);
	double twice_area = tri_cross_xy(first, last);
	int least = 0;

	for (int k = 1; k < 3; k++)
		if (tri_is_before(given[k], given[least]))
			least = k;
	for (int k = 0; k < 3; k++)
		corners[k] = given[(least + (twice_area > 0 ? k : 3 - k)) % 3];

	/* Judged by the two shorter sides, so that the way it was drawn has no say. */
	double squares =
		tri_square(first) + tri_square(last) + tri_square(tri_minus(last, first));
	double longest = fmax(fmax(tri_square(first), tri_square(last)),
	                      tri_square(tri_minus(last, first)));

	return fabs(twice_area) > SLIVER * (squares - longest) &&
	       !(cells->in_degrees && box.xmax - box.xmin >= 180) &&
	       !is_at_pole(cells, (TriXY){0, fmax(-box.ymin, box.ymax)});
}

bool
tri_lattice_from_triangles(TriGivenCells *cells, TriMeshHeader header, double tolerance,
                           TriMesh *mesh)
{
	TriGivenVertices given;
	TriTaggedRuns tiles = {0};
	TriLayout layout;
	double spacing;

	for (size_t cell = 0; cell < cells->numbers.count; cell++)
	{
		tri_tick(cell);
		if (!put_in_order(cells, cell))
			return false;
	}

	TriNearby nearby = sort_by_place(cells, &spacing);

	tri_nearby_free(&nearby);

	bool fits = tri_lay_out_triangles(cells, spacing, tolerance, &layout, &given);

	*mesh = (TriMesh){0};
	if (fits)
	{
		tri_arrange_islands(&layout);
		tiles = list_tiles(cells, &layout);
		fits = find_tile_taken_twice(&tiles) == TRI_NONE;
	}
	if (fits)
	{
		*mesh = start_mesh(cells, &tiles, header);
		fits = copy_vertices(mesh, cells, &layout, &given);
	}
	tri_free(given.items);
	tri_free(tiles.items);
	tri_layout_free(&layout);
	if (fits)
		tri_find_vertices(mesh, NULL);
	fits = fits && (!cells->in_degrees || tri_join_longitudes(mesh) == TRI_NONE) &&
	       tri_find_unfit_cell(mesh) == TRI_NONE && tri_has_sound_rim(mesh);
	if (!fits)
		tri_mesh_free(mesh);
	return fits;
}
