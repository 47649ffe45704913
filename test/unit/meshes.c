#include "meshes.h"

#include "core/mesh/prepare.h"
#include "core/mesh/strips.h"

#define RADIANS_PER_DEGREE (3.14159265358979323846 / 180)

TriXY
cast_point(Cast cast, TriXY point)
{
	if (cast == CAST_RIGID)
		return point;
	if (cast == CAST_BENT)
		return (TriXY){4e5 + 100 * (point.y + 3 * sin(point.x / 40)),
		               5e6 + 110 * point.x};

	/* Seen from the sphere's centre, on the plane that touches it. */
	double east = (0.8 * point.x - 0.6 * point.y) / 20000;
	double north = (0.6 * point.x + 0.8 * point.y) / 20000;
	double ahead = 0.5 - north * TRI_HALF_SQRT3;

	return (TriXY){atan2(-east, -ahead) / RADIANS_PER_DEGREE,
	               atan2(TRI_HALF_SQRT3 + north / 2, hypot(east, ahead)) /
	                   RADIANS_PER_DEGREE};
}

TriMesh
prepared(TriMesh mesh)
{
	tri_prepare_mesh(&mesh, TRI_TREE | TRI_TWINS | TRI_STARS | TRI_BY_NUMBER);
	return mesh;
}

TriGeometry
polygon_of(const TriXY *points, size_t count)
{
	TriGeometry polygon = {.polygons = 1, .box = TRI_EMPTY_BOX};

	for (size_t k = 0; k <= count; k++)
	{
		tri_tick(k);
		TRI_PUSH(polygon.points, points[k % count]);
		polygon.box = tri_box_add(polygon.box, points[k % count]);
	}
	TRI_PUSH(polygon.strands, (TriStrand){0, (uint32_t) count + 1, 0});
	return polygon;
}

static void
add_tile(TriGivenCells *cells, TriTile tile, Cast cast, bool as_center)
{
	TriFrame frame = tri_make_frame(&TRI_MESH_GRID);
	TriStrand strand = {0, as_center ? 1 : 4, as_center ? TRI_NONE : 0};
	TriVec corners[3];
	TriXY points[4];
	TriGeometry geometry = {.points = {points, strand.end, 4},
	                        .strands = {&strand, 1, 1},
	                        .polygons = !as_center,
	                        .srid = cast == CAST_GLOBE ? 4326 : 0};

	tri_tile_corners(tile, corners);
	for (uint32_t k = 0; k < strand.end; k++)
		points[k] = cast_point(
			cast, as_center ? tri_tile_center(&frame, tile)
							: tri_to_world(&frame, corners[k % 3].u, corners[k % 3].v));
	tri_host_check_interrupt();
	tri_add_cell(cells, (int32_t) cells->numbers.count + 1, &geometry,
	             cast == CAST_GLOBE);
}

TriGivenCells
cast_cells(const TriSet *set, Cast cast, bool as_centers)
{
	TriGivenCells cells = {0};

	for (size_t r = 0; r < set->rows.count; r++)
	{
		TriRow row = set->rows.items[r];

		for (uint32_t k = row.begin; k < row.end; k++)
			for (int32_t i = set->runs.items[k].first; i <= set->runs.items[k].last; i++)
				add_tile(&cells, (TriTile){i, row.j}, cast, as_centers);
	}
	return cells;
}
