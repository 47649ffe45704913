/*
 * Zones on a mesh: weights, rules and the statistics of a surface, against clipping the
 * polygon to every triangle.
 */
#include "clipping.h"
#include "meshes.h"
#include "tests.h"
#include "tilings.h"

#include "core/field/rules.h"
#include "core/field/surface_stats.h"
#include "core/mesh/globe.h"
#include "core/mesh/nets.h"
#include "core/field/surface.h"

#define MAX_CORNERS 3000

static const double level_ground[3];

static TriTriangle
random_triangle(const TriMesh *mesh)
{
	return tri_mesh_triangle(mesh, (uint32_t) random_below((int) mesh->triangle_count));
}

static TriXY
random_vertex(const TriMesh *mesh)
{
	return random_triangle(mesh).corners[random_below(3)];
}

/* A star round a vertex or a centre. Some have their corners on a lattice's too. */
static TriGeometry
random_star(const TriMesh *mesh)
{
	static TriXY points[MAX_CORNERS];
	int count = random_below(3) ? 4 + random_below(12) : MAX_CORNERS - random_below(2000);
	TriTriangle cell = random_triangle(mesh);
	double side = tri_length(tri_minus(cell.corners[1], cell.corners[0]));
	double radius = (count < 100 ? 8 : 2) * (1 + random_below(100)) / 100.0;
	TriXY middle = random_below(2) ? cell.corners[0] : tri_triangle_center(cell.corners);
	bool on_lattice = count < 100 && random_below(2);

	count = on_lattice ? TRI_MIN(count, 12) : count;
	for (int k = 0; k < count; k++)
	{
		double angle = 2 * acos(-1) * k / count;
		double reach = radius * (20 + random_below(80)) / 100;

		if (on_lattice)
		{
			angle = acos(-1) / 6 * floor(12.0 * k / count);
			reach = (1 + random_below(6)) / (k % 2 ? sqrt(3) : 1);
		}
		points[k] = tri_plus(
			middle, tri_scaled((TriXY){cos(angle), sin(angle)},
		                       reach * fmin(side, mesh->header.in_degrees ? 10 : side)));
	}
	return polygon_of(points, (size_t) count);
}

/* On the mesh's vertices, so its edges often lie on the mesh's. */
static TriGeometry
random_wedge(const TriMesh *mesh)
{
	TriTriangle wedge = random_triangle(mesh);
	TriXY *corners = wedge.corners;

	for (int k = random_below(4); k < 3; k++)
		corners[k] = random_vertex(mesh);
	return polygon_of(tri_side(corners[0], corners[1], corners[2]) >= 0
	                      ? corners
	                      : (TriXY[]){corners[0], corners[2], corners[1]},
	                  3);
}

/* How far rounding may move an area that is found within a triangle. */
static double
slack_in(const TriTriangle *triangle, const TriGeometry *zone)
{
	TriBox box = tri_triangle_box(triangle->corners);

	return 100 * DBL_EPSILON *
	       (tri_box_magnitude(tri_box_union(box, zone->box)) +
	        (zone->box.xmax > 180 || zone->box.xmin < -180 ? 360 : 0)) *
	       (box.xmax - box.xmin + box.ymax - box.ymin) *
	       sqrt((double) zone->points.count);
}

/* Clips the zone, under whichever spelling meets the triangle. Gives flat areas. */
static Marks
clip_zone(const TriMesh *mesh, const TriGeometry *zone, uint32_t t,
          const double heights[3])
{
	TriTriangle triangle = tri_mesh_triangle(mesh, t);
	double x = tri_triangle_center(triangle.corners).x;
	double shift = mesh->header.in_degrees
	                   ? round(tri_spell_near(x, tri_box_middle(zone->box).x) - x)
	                   : 0;

	for (int k = 0; k < 3; k++)
		triangle.corners[k].x += shift;
	if (!tri_boxes_overlap(tri_triangle_box(triangle.corners), zone->box))
		return (Marks){0};
	return clip_to_triangle(&zone->points, &triangle, heights);
}

/* From a piece's flat area to its true one. */
static double
scale_of(const TriMesh *mesh, uint32_t t, Integrals piece)
{
	TriTriangle triangle = tri_mesh_triangle(mesh, t);
	TriBox box = tri_triangle_box(triangle.corners);

	return tri_unit_area(
		mesh->header.in_degrees,
		fmin(fmax(triangle.corners[0].y + piece.y / piece.area, box.ymin), box.ymax));
}

static TriWeight *
weigh_cells(const TriMesh *mesh, const TriGeometry *geometry)
{
	TriWeight *weights = TRI_NEW_ZEROED(TriWeight, mesh->header.cells);
	TriZone zone = tri_make_zone(mesh, geometry);
	TriZoneWalk walk = {0};

	for (TriWeight weight; tri_next_weight(mesh, &zone, &walk, &weight);)
	{
		CHECK(weight.fraction > 0 && weight.fraction <= 1 &&
		      weights[weight.cell].fraction == 0);
		weights[weight.cell] = weight;
	}
	return weights;
}

static void
check_weights(const TriMesh *mesh, const TriGeometry *zone)
{
	TriWeight *weights = weigh_cells(mesh, zone);
	TriSet touched = tri_cells_by_rule(mesh, zone, TRI_RULE_INTERSECTS);
	TriSet within = tri_cells_by_rule(mesh, zone, TRI_RULE_WITHIN);
	double unit = tri_unit_area(mesh->header.in_degrees, 0);

	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan triangles = tri_triangles_of(mesh, cell, cell);
		double whole = 0;
		double flat = 0;
		double area = 0;
		double slack = 0;

		for (uint32_t t = triangles.begin; t < triangles.end; t++)
		{
			TriTriangle triangle = tri_mesh_triangle(mesh, t);
			Marks ring = clip_zone(mesh, zone, t, level_ground);
			Integrals piece = integrate(&ring);

			whole +=
				turn(triangle.corners[0], triangle.corners[1], triangle.corners[2]) / 2;
			flat += piece.area;
			area += piece.area * scale_of(mesh, t, piece);
			slack += slack_in(&triangle, zone);
			tri_free(ring.items);
		}
		CHECK(fabs(weights[cell].area - area) <= slack * unit &&
		      fabs(weights[cell].fraction * whole - flat) <= slack);
		CHECK(tri_has_indexes(&touched, cell, cell) ? weights[cell].area > 0
		                                            : flat <= slack);
		CHECK(tri_has_indexes(&within, cell, cell)
		          ? whole - flat <= slack
		          : flat < whole || weights[cell].fraction < 1);
	}
}

static void
check_zones(const TriMesh *mesh)
{
	for (int k = 0; k < 5; k++)
	{
		TriGeometry zone = k < 3 ? random_star(mesh) : random_wedge(mesh);

		if (zone.box.xmax - zone.box.xmin < 180 || !mesh->header.in_degrees)
			check_weights(mesh, &zone);
	}
}

static void
check_lattice_zones(const Plain *plain, const TriSet *set)
{
	(void) plain;
	if (set->runs.count == 0)
		return;

	TriGivenCells cells = cast_cells(set, (Cast) random_below(CASTS), false);
	TriMesh mesh = prepared(tri_build_mesh(&cells, 0));

	check_zones(&mesh);
}

static void
check_irregular_zones(void)
{
	Tiling tiling = random_tiling();
	TriMesh mesh = mesh_of(&tiling);

	check_zones(&mesh);
}

static void
test_weights(void)
{
	for_random_nets(150, check_lattice_zones);
	for_seeds(100, check_irregular_zones);
}

/* Rings of points in any order, on vertices, on the middles of edges, or anywhere. */
static TriGeometry
random_tangle(const TriMesh *mesh)
{
	TriGeometry tangle = {.polygons = 1 + (uint32_t) random_below(3),
	                      .box = TRI_EMPTY_BOX};
	TriTriangle home = random_triangle(mesh);
	bool is_dense = random_below(8) == 0;
	int freedom = 1 + random_below(3);

	for (uint32_t ring = 0; ring < tangle.polygons + 1; ring++)
	{
		uint32_t begin = (uint32_t) tangle.points.count;

		for (int k = 3 + random_below(is_dense ? 40 : 4); k > 0; k--)
		{
			TriTriangle cell = is_dense ? home : random_triangle(mesh);
			int first = random_below(3);
			int kind = random_below(freedom);
			TriXY point = tri_between(cell.corners[first], cell.corners[(first + 1) % 3],
			                          kind == 0 ? 0 : random_below(4) / 4.0);

			point = kind == 2 ? tri_between(point, cell.corners[(first + 2) % 3],
			                                1.2 * random_share())
			                  : point;
			TRI_PUSH(tangle.points, point);
			tangle.box = tri_box_add(tangle.box, point);
		}
		TRI_PUSH(tangle.strands, (TriStrand){begin, (uint32_t) tangle.points.count,
		                                     TRI_MIN(ring, tangle.polygons - 1)});
	}
	return tangle;
}

static void
check_tangle(void)
{
	Tiling tiling = random_tiling();

	/* Degrees add nothing to this but spellings. */
	tiling.in_degrees = false;

	TriMesh mesh = mesh_of(&tiling);
	TriGeometry tangle = random_tangle(&mesh);
	TriWeight *weights = weigh_cells(&mesh, &tangle);

	for (uint32_t cell = 0; cell < mesh.header.cells; cell++)
	{
		TriSpan triangles = tri_triangles_of(&mesh, cell, cell);
		double area = 0;
		double slack = 0;

		for (uint32_t t = triangles.begin; t < triangles.end; t++)
		{
			TriTriangle triangle = tri_mesh_triangle(&mesh, t);

			area += tri_boxes_overlap(tri_triangle_box(triangle.corners), tangle.box)
			            ? area_by_slabs(&tangle, &triangle)
			            : 0;
			slack += slack_in(&triangle, &tangle);
		}
		CHECK(fabs(weights[cell].area - area) <= slack);
	}
}

static void
test_tangled_zones(void)
{
	for_seeds(200, check_tangle);
}

/* What plain clipping says of a surface over a convex zone. */
typedef struct Survey
{
	Integrals sums;
	double within;
	double slack;
	TriBox extremes; /* x of the pieces that surely are there, and y of all */
} Survey;

static void
add_piece(Survey *survey, const TriMesh *mesh, const TriGeometry *zone, uint32_t t,
          const double heights[3])
{
	TriTriangle triangle = tri_mesh_triangle(mesh, t);
	Marks ring = clip_zone(mesh, zone, t, heights);
	Marks above = clip_to_level(&ring, 1, 1);
	Marks within = clip_to_level(&above, 3, -1);
	Integrals piece = integrate(&ring);
	double scale = scale_of(mesh, t, piece);
	double slack = slack_in(&triangle, zone);
	bool is_sure = piece.area > 1e4 * slack;

	survey->sums.area += scale * piece.area;
	survey->sums.height += scale * piece.height;
	survey->sums.square += scale * piece.square;
	survey->within += scale * integrate(&within).area;
	survey->slack += scale * slack;
	for (size_t k = 0; k < ring.count; k++)
	{
		double height = ring.items[k].height;

		survey->extremes = tri_box_union(survey->extremes,
		                                 (TriBox){is_sure ? height : INFINITY, height,
		                                          is_sure ? height : -INFINITY, height});
	}
}

static Survey
survey_surface(const TriMesh *mesh, const float *field, const TriGeometry *zone)
{
	TriSurface surface = tri_make_surface(mesh, (TriField){field, true});
	Survey survey = {.extremes = TRI_EMPTY_BOX};

	for (uint32_t t = 0; t < mesh->triangle_count; t++)
	{
		const uint32_t *corners = &mesh->corners[3 * t];

		if (surface.has_value[tri_cell_of(mesh, t)])
			add_piece(&survey, mesh, zone, t,
			          (double[]){surface.heights[corners[0]], surface.heights[corners[1]],
			                     surface.heights[corners[2]]});
	}
	return survey;
}

static void
check_surface(const TriMesh *mesh, const float *field, const TriGeometry *geometry)
{
	TriZone zone = tri_make_zone(mesh, geometry);
	TriSurfaceWeights weights = tri_list_facets(mesh, &zone);
	float *values = TRI_NEW(float, weights.numbers.count);

	for (size_t k = 0; k < weights.numbers.count; k++)
		values[k] = field[weights.numbers.items[k] - 1];

	Survey plain = survey_surface(mesh, field, geometry);
	TriFieldStats stats = tri_surface_stats(mesh, &weights, values);

	/* A vertex that the cut adds has its height rounded in one and not in the other. */
	double slack = plain.slack + (mesh->added.ends.count > 0 ? 1e-6 * stats.area : 0);

	CHECK(fabs(stats.area - plain.sums.area) <= slack);
	if (stats.cells == 0)
		return;
	CHECK(fabs(stats.mean * stats.area - plain.sums.height) <= 4 * slack);
	CHECK(
		fabs((stats.deviation * stats.deviation + stats.mean * stats.mean) * stats.area -
	         plain.sums.square) <= 16 * slack);
	CHECK(fabs(tri_surface_fraction(mesh, &weights, values, 1, 3) * stats.area -
	           plain.within) <= slack);
	CHECK(plain.extremes.xmin > plain.extremes.xmax ||
	      (stats.min <= plain.extremes.xmin + 1e-3 &&
	       stats.min >= plain.extremes.ymin - 1e-3 &&
	       stats.max >= plain.extremes.xmax - 1e-3 &&
	       stats.max <= plain.extremes.ymax + 1e-3));
}

static void
check_random_surface(void)
{
	Tiling tiling = random_tiling();
	TriMesh mesh = mesh_of(&tiling);
	float *field = TRI_NEW(float, (size_t) mesh.header.vertex_field_length);
	bool is_whole = random_below(2);

	for (int32_t k = 0; k < mesh.header.vertex_field_length; k++)
		field[k] = random_below(30) == 0 ? NAN
		           : is_whole            ? (float) random_below(5)
		                                 : (float) (4 * random_share());
	for (int k = 0; k < 4; k++)
	{
		TriGeometry zone = random_wedge(&mesh);

		if (zone.box.xmax - zone.box.xmin < 180 || !mesh.header.in_degrees)
			check_surface(&mesh, field, &zone);
	}
}

static void
test_surface_stats(void)
{
	for_seeds(1000, check_random_surface);
}

TESTS({"weights", test_weights}, {"tangled_zones", test_tangled_zones},
      {"surface_stats", test_surface_stats})
