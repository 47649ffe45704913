/*
 * Zones on a mesh, against clipping the polygon to every cell; and all the code for
 * meshes with each allocation and interrupt check failing in turn.
 */
#include "tests.h"

#include "meshes.h"

#include "core/field/classify.h"
#include "core/field/field_raster.h"
#include "core/field/field_stats.h"
#include "core/field/rules.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh_io/mesh_text.h"
#include "core/mesh/strips.h"
#include "core/mesh/warp_wkb.h"
#include "core/output/wkb_write.h"
#include "core/sets/parse.h"

#define MAX_CORNERS 3000

/* The area of a counter-clockwise ring within a cell, by Sutherland and Hodgman's
 * clipping. */
static double
clipped_area(const TriGeometry *zone, const TriTriangle *cell)
{
	static TriXY rings[2][4 * MAX_CORNERS];
	size_t count = zone->points.count - 1;
	double area = 0;

	memcpy(rings[0], zone->points.items, count * sizeof(TriXY));
	for (int side = 0; side < 3; side++)
	{
		const TriXY *from = rings[side % 2];
		TriXY *to = rings[!(side % 2)];
		size_t left = 0;

		for (size_t k = 0; k < count; k++)
		{
			double a = turn(cell->corners[side], cell->corners[(side + 1) % 3], from[k]);
			double b = turn(cell->corners[side], cell->corners[(side + 1) % 3],
			                from[(k + 1) % count]);

			if (a >= 0)
				to[left++] = from[k];
			if (a * b < 0)
				to[left++] = tri_between(from[k], from[(k + 1) % count], a / (a - b));
		}
		count = left;
	}
	for (size_t k = 0; k < count; k++)
		area += turn(cell->corners[0], rings[1][k], rings[1][(k + 1) % count]) / 2;
	return area;
}

/* A star round a vertex or a centre. Some have their corners on vertices and centres too.
 */
static TriGeometry
random_zone(const TriMesh *mesh)
{
	static TriXY points[MAX_CORNERS];
	int count = random_below(3) ? 4 + random_below(12) : MAX_CORNERS - random_below(2000);
	double radius = (count < 100 ? 8 : 2) * (1 + random_below(100)) / 100.0;
	TriXY middle = mesh->vertices[random_below((int) mesh->vertex_count)];
	bool on_lattice = count < 100 && random_below(2);

	middle.y += random_below(2) / sqrt(3);
	for (int k = 0; k < count; k++)
	{
		double angle = 2 * acos(-1) * k / count;
		double reach = radius * (20 + random_below(80)) / 100;

		if (on_lattice)
		{
			angle = acos(-1) / 6 * floor(12.0 * k / count);
			reach = (1 + random_below(6)) / (k % 2 ? sqrt(3) : 1);
		}
		points[k] = (TriXY){middle.x + reach * cos(angle), middle.y + reach * sin(angle)};
	}
	return polygon_of(points, (size_t) (on_lattice ? TRI_MIN(count, 12) : count));
}

static void
check_weights(const Plain *plain, const TriSet *set)
{
	(void) plain;
	if (set->runs.count == 0)
		return;

	TriGivenCells cells = cast_cells(set, CAST_RIGID, false);
	TriMesh mesh = prepared(tri_build_mesh(&cells, 0));

	for (int k = 0; k < 5; k++)
	{
		TriGeometry geometry = random_zone(&mesh);
		TriZone zone = tri_make_zone(&mesh, &geometry);
		TriZoneWalk walk = {0};
		double *areas = TRI_NEW_ZEROED(double, mesh.header.cells);

		for (TriWeight weight; tri_next_weight(&mesh, &zone, &walk, &weight);)
		{
			CHECK(weight.fraction > 0 && weight.fraction <= 1);
			areas[weight.cell] = weight.area;
		}
		for (uint32_t t = 0; t < mesh.triangle_count; t++)
		{
			TriTriangle cell = tri_mesh_triangle(&mesh, t);

			CHECK(tri_boxes_overlap(tri_triangle_box(cell.corners), geometry.box)
			          ? fabs(areas[t] - clipped_area(&geometry, &cell)) < 1e-10
			          : areas[t] == 0);
		}
	}
}

static void
test_weights(void)
{
	for_random_nets(250, check_weights);
}

static void
use_mesh(const void *as_centers)
{
	static const float values[16] = {1, 2, 3, NAN, 5};
	static const double breaks[] = {1, 4};
	TriField field = {values, false};
	TriSet set = tri_parse_net("TRINET(0:0..4 6, 1:1..5, 9:0..3)").set;
	TriGivenCells cells = cast_cells(&set, CAST_GLOBE, *(const bool *) as_centers);
	TriMesh built = tri_build_mesh(&cells, 16);
	TriBytes bytes = tri_encode_mesh(&built, 0);

	bytes = tri_parse_mesh(tri_print_mesh(bytes.data, bytes.size), 0);

	TriMesh mesh = prepared(tri_decode_mesh(bytes.data, bytes.size));
	TriBox box = mesh.header.envelope;
	TriGeometry geometry = polygon_of(
		(TriXY[]){{box.xmin, box.ymin}, {box.xmax, box.ymin}, {box.xmax, box.ymax}}, 3);
	TriZone zone = tri_make_zone(&mesh, &geometry);
	TriFieldWeights weights = tri_list_weights(&mesh, &zone);
	TriFrame frame = tri_make_frame(&TRI_MESH_GRID);
	TriBytes tile = tri_write_tile(&frame, tri_strip_tile(mesh.lattice.strips, 0));

	CHECK(tri_field_stats(&weights, values).cells > 0);
	for (int rule = TRI_RULE_INTERSECTS; rule <= TRI_RULE_WITHIN; rule++)
		(void) tri_cells_by_rule(&mesh, &geometry, (TriRule) rule);
	(void) tri_warp_wkb(&mesh, tile.data, tile.size, true);
	(void) tri_field_mask(&mesh, field, 1, 3);
	(void) tri_field_bands(&mesh, field, breaks, 2);
	(void) tri_field_classes(&mesh, field);

	TriRaster template = {.corner = {box.xmin, box.ymin}, .width = 2, .height = 2};
	TriPixelOwners pixels = tri_locate_pixels(&mesh, &template, true);

	(void) tri_field_raster(&mesh, field, TRI_BY_CELL, &template, &pixels, 0);
}

static void
test_mesh_failures(void)
{
	for (int as_centers = 0; as_centers < 2; as_centers++)
		fail_each_step(use_mesh, &(bool){as_centers});
}

TESTS({"weights", test_weights}, {"mesh_failures", test_mesh_failures})
