#include "core/field/surface_stats.h"

#include "core/field/surface.h"
#include "core/planar/ears.h"

/* How far rounding reaches in a triangle's own coordinates. */
static double
rounding_in(const TriMesh *mesh, uint32_t t)
{
	TriTriangle triangle = tri_mesh_triangle(mesh, t);
	TriBox box = tri_triangle_box(triangle.corners);

	return 2 *
	       tri_segment_rounding(mesh,
	                            (TriSegment){triangle.corners[0], triangle.corners[1]}) *
	       (box.xmax - box.xmin + box.ymax - box.ymin) /
	       tri_double_area(triangle.corners, 3);
}

static void
add_parts(TriSurfaceWeights *weights, const TriMesh *mesh, const TriZone *zone,
          TriShare share)
{
	double rounding = rounding_in(mesh, share.triangle);

	for (uint32_t k = share.trapezoids.begin; k < share.trapezoids.end; k++)
		for (int half = 0; half < 2; half++)
		{
			TriTriangle part;
			double area =
				tri_half_of_trapezoid(&zone->trapezoids.items[k], half, part.corners);
			TriBox box = tri_triangle_box(part.corners);

			tri_tick(k);
			if (!(area > 0))
				continue;
			TRI_PUSH(weights->facets,
			         (TriFacet){share.triangle, (uint32_t) weights->parts.count,
			                    2 * area / share.fraction * share.area,
			                    area < rounding *
			                               (box.xmax - box.xmin + box.ymax - box.ymin)});
			TRI_PUSH(weights->parts, part);
		}
}

TriSurfaceWeights
tri_list_facets(const TriMesh *mesh, const TriZone *zone)
{
	size_t triangles = (size_t) tri_summarise(&zone->triangles).tiles;
	TriSurfaceWeights weights = {0};
	TriZoneWalk walk = {0};
	uint32_t latest = TRI_NONE;

	TRI_RESERVE(weights.numbers, 3 * triangles);
	TRI_RESERVE(weights.facets, triangles + 2 * zone->trapezoids.count);
	TRI_RESERVE(weights.parts, 2 * zone->trapezoids.count);
	for (TriShare share; tri_next_share(mesh, zone, &walk, &share);)
	{
		uint32_t cell = tri_cell_of(mesh, share.triangle);
		TriSpan corners = tri_corners_of(mesh, cell);

		for (uint32_t k = corners.begin; k < corners.end && cell != latest; k++)
			TRI_PUSH(weights.numbers, mesh->vertex_numbers[mesh->cell_corners[k]]);
		latest = cell;
		if (share.trapezoids.begin == share.trapezoids.end)
			TRI_PUSH(weights.facets,
			         (TriFacet){share.triangle, TRI_NONE, share.area, false});
		else
			add_parts(&weights, mesh, zone, share);
	}
	return weights;
}

/* Goes through the facets that have values. */
typedef struct Walk
{
	const TriMesh *mesh;
	const TriSurfaceWeights *weights;
	const float *values; /* of the latest cell's corners, and all that follow */
	size_t next;
	uint32_t cells; /* that had values */
	bool has_value;
	double of_triangle[3];
} Walk;

static TRI_HOT_INLINE void
enter_triangle(Walk *walk, const TriFacet *facet)
{
	const TriMesh *mesh = walk->mesh;
	uint32_t before = walk->next > 0 ? tri_cell_of(mesh, facet[-1].triangle) : TRI_NONE;
	bool is_new_cell = before != tri_cell_of(mesh, facet->triangle);

	if (is_new_cell && before != TRI_NONE)
		walk->values +=
			tri_corners_of(mesh, before).end - tri_corners_of(mesh, before).begin;
	walk->has_value =
		tri_triangle_heights(mesh, facet->triangle, walk->values, walk->of_triangle);
	walk->cells += is_new_cell && walk->has_value;
}

/* NULL when none is left. */
static TRI_HOT_INLINE const TriFacet *
next_facet(Walk *walk, double heights[3])
{
	const double *own = walk->of_triangle;

	for (; walk->next < walk->weights->facets.count; walk->next++)
	{
		const TriFacet *facet = &walk->weights->facets.items[walk->next];

		tri_tick(walk->next);
		if (walk->next == 0 || facet->triangle != facet[-1].triangle)
			enter_triangle(walk, facet);
		if (!walk->has_value)
			continue;
		for (int k = 0; k < 3; k++)
			heights[k] =
				facet->part == TRI_NONE
					? own[k]
					: own[0] + tri_dot(walk->weights->parts.items[facet->part].corners[k],
			                           (TriXY){own[1] - own[0], own[2] - own[0]});
		walk->next++;
		return facet;
	}
	return NULL;
}

TriFieldStats
tri_surface_stats(const TriMesh *mesh, const TriSurfaceWeights *weights,
                  const float *values)
{
	Walk walk = {.mesh = mesh, .weights = weights, .values = values};
	double extremes[2] = {INFINITY, -INFINITY};
	double heights[3];
	double area = 0;
	double sum = 0;
	double squares = 0;

	/* Sums about one of the values keep the digits of a small spread. */
	double base = NAN;

	for (const TriFacet *facet; (facet = next_facet(&walk, heights)) != NULL;)
	{
		base = isnan(base) ? heights[0] : base;

		double a = heights[0] - base;
		double b = heights[1] - base;
		double c = heights[2] - base;

		area += facet->area;
		sum += facet->area * (a + b + c);
		squares += facet->area * (a * (a + b) + b * (b + c) + c * (c + a));
		for (int k = 0; k < 3 && !facet->is_thin; k++)
		{
			extremes[0] = TRI_MIN(extremes[0], heights[k]);
			extremes[1] = TRI_MAX(extremes[1], heights[k]);
		}
	}
	if (!(area > 0))
		return (TriFieldStats){0};

	double mean = sum / 3 / area;

	return (TriFieldStats){walk.cells,
	                       area,
	                       base + mean,
	                       sqrt(fmax(squares / 6 / area - mean * mean, 0)),
	                       (float) fmin(extremes[0], base + mean),
	                       (float) fmax(extremes[1], base + mean)};
}

/* The share of a triangle below a level. Its heights rise, and are not all equal. */
static TRI_HOT_INLINE double
share_below(double a, double b, double c, double level)
{
	if (level <= a || level >= c)
		return level >= c;
	return level <= b ? (level - a) * (level - a) / ((b - a) * (c - a))
	                  : 1 - (c - level) * (c - level) / ((c - a) * (c - b));
}

double
tri_surface_fraction(const TriMesh *mesh, const TriSurfaceWeights *weights,
                     const float *values, double low, double high)
{
	Walk walk = {.mesh = mesh, .weights = weights, .values = values};
	const double rounded[2] = {(float) low, (float) high};
	double heights[3];
	double within = 0;
	double area = 0;

	for (const TriFacet *facet; (facet = next_facet(&walk, heights)) != NULL;)
	{
		double lower = TRI_MIN(heights[0], heights[1]);
		double upper = TRI_MAX(heights[0], heights[1]);
		double a = TRI_MIN(lower, heights[2]);
		double c = TRI_MAX(upper, heights[2]);
		double b = TRI_MAX(lower, TRI_MIN(upper, heights[2]));

		area += facet->area;
		if (rounded[0] <= a && c <= rounded[1])
			within += facet->area;
		else if (rounded[0] < c && a < rounded[1])
			within +=
				facet->area * (share_below(a, b, c, high) - share_below(a, b, c, low));
	}
	return area > 0 ? fmin(within / area, 1) : NAN;
}
