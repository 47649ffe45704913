#include "use_mesh.h"

#include "check.h"
#include "meshes.h"

#include "core/curves/drawing.h"
#include "core/curves/mesh_svg.h"
#include "core/curves/regions.h"
#include "core/field/classify.h"
#include "core/field/contour.h"
#include "core/field/field_raster.h"
#include "core/field/means.h"
#include "core/field/rules.h"
#include "core/field/surface_stats.h"
#include "core/mesh/nets.h"
#include "core/output/wkb_write.h"

/* Damaged bytes can name fields far longer than the mesh. */
#define LONGEST_FIELD 100000

static float *
random_values(size_t count, uint64_t *seed)
{
	float *values = TRI_NEW(float, count);

	for (size_t k = 0; k < count; k++)
	{
		uint32_t lot = tri_next_random(seed) % 32;

		values[k] = lot < 31 ? (float) (lot % 5) : NAN;
	}
	return values;
}

void
use_zone(const TriMesh *mesh, const TriGeometry *geometry, uint64_t seed)
{
	for (int rule = TRI_RULE_INTERSECTS; rule <= TRI_RULE_WITHIN; rule++)
	{
		TriSet set = tri_cells_by_rule(mesh, geometry, (TriRule) rule);

		CHECK(set.runs.count == 0 ||
		      (uint32_t) TRI_LAST(set.runs).last < mesh->header.cells);
	}

	TriZone zone = tri_make_zone(mesh, geometry);
	TriFieldWeights weights = tri_list_weights(mesh, &zone);
	TriZoneWalk walk = {0};

	for (TriWeight weight; tri_next_weight(mesh, &zone, &walk, &weight);)
		CHECK(weight.fraction > 0 && weight.fraction <= 1 &&
		      weight.cell < mesh->header.cells);
	CHECK(tri_field_stats(&weights, TRI_NEW_ZEROED(float, weights.count)).cells <=
	      weights.count);
	if (mesh->vertex_numbers == NULL)
		return;

	TriSurfaceWeights facets = tri_list_facets(mesh, &zone);
	float *values = random_values(facets.numbers.count, &seed);

	(void) tri_surface_stats(mesh, &facets, values);
	(void) tri_surface_fraction(mesh, &facets, values, 1, 3);
}

static void
use_places(const TriMesh *mesh, TriField field, const TriGeometry *geometry)
{
	TriZone zone = tri_make_zone(mesh, geometry);
	TriPlaces places = tri_new_places(geometry->points.count + 1, field.on_vertices);
	uint32_t *indexes = TRI_NEW(uint32_t, geometry->points.count);
	double mean;

	for (uint32_t k = 0; k < geometry->points.count; k++)
		indexes[k] = k + 1;
	tri_set_zone_place(&places, 0, mesh, &zone);
	tri_set_point_places(&places, indexes, mesh, &geometry->points);
	for (size_t k = 0; k < places.count; k++)
		(void) tri_place_mean(&places, mesh, k, field.values, &mean);
}

static void
use_cells(const TriMesh *mesh, TriSet cells)
{
	(void) tri_parts_of_cells(mesh, &cells, TRI_BY_VERTEX);
	(void) tri_dilate_cells(mesh, &cells, 2);
	(void) tri_erode_cells(mesh, &cells, 1);
	(void) tri_frontier_length(mesh, &cells);
	(void) tri_draw_cell(mesh, 0);

	TriNet net = tri_net_of_cells(mesh, cells);

	for (int drawing = TRI_DRAW_OUTLINE; drawing <= TRI_DRAW_MPP; drawing++)
		(void) tri_write_figure(0, tri_draw_net(mesh, &net, (TriDrawing) drawing),
		                        TRI_WKB_POLYGON);
	(void) tri_mesh_svg(mesh, &net, 100);
	(void) tri_cells_of_net(mesh, net);
}

static void
use_field(const TriMesh *mesh, TriField field)
{
	static const double breaks[] = {1, 2.5};
	TriBox box = mesh->header.envelope;
	TriRaster raster = {.corner = tri_box_middle(box),
	                    .per_column = {(box.xmax - box.xmin) / 5, 0},
	                    .per_row = {0, (box.ymin - box.ymax) / 5},
	                    .width = 2,
	                    .height = 2};
	TriPixelOwners pixels = tri_locate_pixels(mesh, &raster, false);
	TriContours bands = tri_find_contours(mesh, field, breaks, 2, true);
	TriContours lines = tri_find_contours(mesh, field, breaks, 1, false);

	(void) tri_write_figure(0, tri_isoband(&bands, 1), TRI_WKB_POLYGON);
	(void) tri_write_figure(0, tri_contour(&lines, 0), TRI_WKB_LINESTRING);
	(void) tri_field_bands(mesh, field, breaks, 2);
	(void) tri_field_raster(mesh, field, TRI_LINEAR, &raster, &pixels, 0);
	if (field.on_vertices)
		return;
	(void) tri_field_classes(mesh, field);
	pixels = tri_locate_pixels(mesh, &raster, true);
	(void) tri_field_raster(mesh, field, TRI_BY_CELL, &raster, &pixels, 0);
	use_cells(mesh, tri_field_mask(mesh, field, 1, 4));
}

void
use_mesh(const TriMesh *mesh, uint64_t seed)
{
	const int32_t lengths[2] = {mesh->header.field_length,
	                            mesh->header.vertex_field_length};
	TriXY corners[5];

	for (int k = 0; k < 5; k++)
		corners[k] =
			tri_edge_from(mesh, tri_next_random(&seed) % (3 * mesh->triangle_count));

	TriGeometry zone = polygon_of(corners, 5);

	use_zone(mesh, &zone, seed);
	for (int k = 0; k < 2; k++)
	{
		if (lengths[k] == 0 || lengths[k] > LONGEST_FIELD)
			continue;

		TriField field = {random_values((size_t) lengths[k], &seed), k == 1};

		use_field(mesh, field);
		use_places(mesh, field, &zone);
	}
	zone.strands.items[0].polygon = TRI_NONE;
	zone.polygons = 0;
	(void) tri_cells_by_rule(mesh, &zone, TRI_RULE_INTERSECTS);
}
