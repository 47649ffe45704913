/*
 * Isobands and contour lines, against exact tests of validity and plain clipping.
 */
#include "check_figure.h"
#include "clipping.h"
#include "tests.h"
#include "tilings.h"

#include "core/field/contour.h"
#include "core/mesh/adjacency.h"

#define MAX_LEVELS 4

typedef struct Relief
{
	TriMesh mesh;
	TriField field;
	double levels[MAX_LEVELS];
	size_t count;
} Relief;

typedef enum Values
{
	NOISE,
	WHOLE_NUMBERS, /* with the levels on them */
	ONE_STEP_OFF,  /* a level, in float */
	WILD,          /* tiny and huge, side by side */
	KINDS_OF_VALUES
} Values;

static float
random_value(const Relief *relief, Values kind, double unit)
{
	float level = (float) relief->levels[random_below((int) relief->count)];

	if (kind == NOISE)
		return (float) (unit * (5 * random_share() - 2));
	if (kind == WHOLE_NUMBERS)
		return (float) (unit * (random_below(5) - 2));
	if (random_below(3) == 0)
		return level;
	if (kind == ONE_STEP_OFF)
		return nextafterf(level, random_below(2) ? INFINITY : -INFINITY);

	double size = pow(10, random_below(83) - 44);

	return (float) (random_below(2) ? size : -size);
}

static Relief
random_relief(const Tiling *tiling)
{
	static const double units[] = {1, 1, 0.1, 1e-42, 1e38};
	Relief relief = {.mesh = mesh_of(tiling),
	                 .count = 1 + (size_t) random_below(MAX_LEVELS)};
	const TriMeshHeader *header = &relief.mesh.header;
	bool on_vertices = random_below(5) > 0;
	int32_t length = on_vertices ? header->vertex_field_length : header->field_length;
	float *values = TRI_NEW(float, (size_t) length);
	Values kind = (Values) random_below(KINDS_OF_VALUES);
	double unit = units[random_below(5)];
	int gaps = random_below(3) == 0 ? 8 : 0;

	for (size_t k = 0; k < relief.count; k++)
		relief.levels[k] = unit * ((double) k - 1);
	for (int32_t k = 0; k < length; k++)
		values[k] = random_below(100) >= gaps ? random_value(&relief, kind, unit)
		            : random_below(2)         ? NAN
		                                      : INFINITY;
	relief.field = (TriField){values, on_vertices};
	return relief;
}

/* Of the surface at or above a level. */
static double
area_above(const TriMesh *mesh, const TriSurface *surface, double level)
{
	double area = 0;

	for (uint32_t t = 0; t < mesh->triangle_count; t++)
	{
		TriTriangle triangle = tri_mesh_triangle(mesh, t);
		Mark corners[3];

		if (!surface->has_value[tri_cell_of(mesh, t)])
			continue;
		for (int k = 0; k < 3; k++)
		{
			float height = surface->heights[mesh->corners[3 * t + k]];

			corners[k] = (Mark){tri_minus(triangle.corners[k], triangle.corners[0]),
			                    height == (float) level ? level : height};
		}

		Marks above = clip_to_level(&(Marks){corners, 3, 3}, level, 1);

		area += integrate(&above).area;
		tri_free(above.items);
	}
	return area;
}

/* A crowded crossing moves by a share of its edge, and most in thin triangles. */
static double
tolerance_of(const TriMesh *mesh)
{
	double worst = 0;

	for (uint32_t t = 0; t < mesh->triangle_count; t++)
	{
		TriTriangle triangle = tri_mesh_triangle(mesh, t);
		TriBox box = tri_triangle_box(triangle.corners);

		worst =
			fmax(worst,
		         tri_box_magnitude(box) * (box.xmax - box.xmin + box.ymax - box.ymin) /
		             turn(triangle.corners[0], triangle.corners[1], triangle.corners[2]));
	}
	return 4 * sqrt(DBL_EPSILON * worst);
}

static double
rim_length(const TriMesh *mesh, const TriSurface *surface)
{
	double length = 0;

	for (uint32_t edge = 0; edge < 3 * mesh->triangle_count; edge++)
	{
		uint32_t twin = mesh->twins[edge];

		if (surface->has_value[tri_cell_of(mesh, edge / 3)] &&
		    (twin == TRI_NONE || tri_is_seam(mesh, edge, twin) ||
		     !surface->has_value[tri_cell_of(mesh, twin / 3)]))
			length +=
				tri_length(tri_minus(tri_edge_to(mesh, edge), tri_edge_from(mesh, edge)));
	}
	return length;
}

static size_t
count_same(const TriSegments *segments, TriSegment wanted)
{
	size_t count = 0;

	for (size_t k = 0; k < segments->count; k++)
		count += same_segment(segments->items[k], wanted);
	return count;
}

/* The line is where the bands above its level, on its left, meet those below. */
static void
check_line(const TriFigure *line, const TriSegments *all, size_t below)
{
	TriSegments segments = segments_of(line);
	TriSegments lower = {all->items, below, below};
	size_t shared = 0;
	size_t on_cut = 0;

	for (size_t k = below; k < all->count; k++)
		if (count_same(&lower, reversed(all->items[k])) > 0)
		{
			CHECK(count_same(&segments, all->items[k]) == 1);
			shared++;
		}
	for (size_t k = 0; k < segments.count; k++)
		on_cut += fabs(segments.items[k].from.x) == 180 &&
		          segments.items[k].to.x == segments.items[k].from.x;
	CHECK(segments.count == shared + on_cut);
}

static void
check_relief(const Tiling *tiling)
{
	Relief relief = random_relief(tiling);
	const TriMesh *mesh = &relief.mesh;
	TriSurface surface = tri_make_surface(mesh, relief.field);
	TriContours bands =
		tri_find_contours(mesh, relief.field, relief.levels, relief.count, true);
	TriContours lines =
		tri_find_contours(mesh, relief.field, relief.levels, relief.count, false);
	double whole = area_above(mesh, &surface, -INFINITY);
	double left = whole;
	size_t ends[MAX_LEVELS + 1];
	TriSegments all = {0};
	TriSegments rim = {0};

	for (size_t k = 0; k <= relief.count; k++)
	{
		TriFigure band = tri_isoband(&bands, k);

		check_figure(&band);
		add_segments(&band, &all);
		ends[k] = all.count;
		left -= figure_area(&band);
		CHECK(fabs(left - (k < relief.count ? area_above(mesh, &surface, relief.levels[k])
		                                    : 0)) <= tolerance_of(mesh) * whole);
	}
	check_no_clash(&all);
	for (size_t k = 0; k < all.count; k++)
	{
		CHECK(count_same(&all, all.items[k]) == 1);
		if (count_same(&all, reversed(all.items[k])) == 0)
			TRI_PUSH(rim, all.items[k]);
	}
	CHECK(fabs(segments_length(&rim) - rim_length(mesh, &surface)) <=
	      1e-7 * segments_length(&rim));
	for (size_t k = 0; k < relief.count; k++)
	{
		TriFigure line = tri_contour(&lines, k);

		check_line(&line, &all, ends[k]);
	}
}

static void
check_random_relief(void)
{
	Tiling tiling = random_tiling();

	check_relief(&tiling);
}

static void
check_globe_relief(void)
{
	Tiling globe = random_globe();

	check_relief(&globe);
}

static void
test_isobands(void)
{
	for_seeds(800, check_random_relief);
}

static void
test_globe_isobands(void)
{
	for_seeds(80, check_globe_relief);
}

/* The height is x, on a square whose vertices are floats. */
static void
check_slope(void)
{
	static const Pattern patterns[] = {DELAUNAY, GRADED, RIGHT_TRIANGLES};
	static const double levels[] = {1, 2.5, 4.3};
	Tiling tiling = make_tiling(patterns[random_below(3)], 6);
	float *values = TRI_NEW_ZEROED(float, tiling.points.count + 1);

	for (size_t k = 0; k < tiling.points.count; k++)
		tiling.points.items[k].x = values[k] = (float) tiling.points.items[k].x;

	TriMesh mesh = mesh_of(&tiling);
	TriContours bands =
		tri_find_contours(&mesh, (TriField){values, true}, levels, 3, true);
	TriContours lines =
		tri_find_contours(&mesh, (TriField){values, true}, levels, 3, false);

	for (size_t k = 0; k < 3; k++)
	{
		TriFigure band = tri_isoband(&bands, k);
		TriFigure line = tri_contour(&lines, k);

		CHECK(band.paths.count == 1 &&
		      fabs(figure_area(&band) - 6 * (levels[k] - (k > 0 ? levels[k - 1] : 0))) <
		          1e-8);
		CHECK(line.paths.count == 1 && line.points.items[0].y == 6 &&
		      TRI_LAST(line.points).y == 0);
		for (size_t p = 0; p < line.points.count; p++)
			CHECK(fabs(line.points.items[p].x - levels[k]) < 1e-8);
	}
}

static void
test_slope_contours(void)
{
	for_seeds(100, check_slope);
}

TESTS({"isobands", test_isobands}, {"globe_isobands", test_globe_isobands},
      {"slope_contours", test_slope_contours})
