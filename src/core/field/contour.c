#include "core/field/contour.h"

#include "core/base/bytes.h"
#include "core/field/classify.h"
#include "core/mesh/adjacency.h"
#include "core/planar/ears.h"
#include "core/planar/enclose.h"

/* Crossings that differ lie so many float8 steps from each other's lines. */
#define CLEARANCE 16

typedef struct Tracer
{
	const TriMesh *mesh;
	TriSurface surface;
	const double *levels;
	float *rounded;
	uint32_t *bands; /* by vertex */
	size_t segments;
	TriContours contours;
} Tracer;

/* An edge of a triangle, ready for finding crossings. */
typedef struct Edge
{
	TriXY ends[2]; /* the lower first, so that its twin has the same */
	double heights[2];
	TriSpan levels; /* that cross it */
	bool rises;     /* as the triangle runs along it */
	double step;
} Edge;

static TRI_HOT_INLINE TriSpan
levels_in(const Tracer *tracer, uint32_t triangle)
{
	const uint32_t *corners = &tracer->mesh->corners[3 * (size_t) triangle];
	uint32_t a = tracer->bands[corners[0]];
	uint32_t b = tracer->bands[corners[1]];
	uint32_t c = tracer->bands[corners[2]];

	return (TriSpan){TRI_MIN(TRI_MIN(a, b), c), TRI_MAX(TRI_MAX(a, b), c)};
}

/*
 * The least share of its edges that a triangle is sure to show. Two contours in it can be
 * as near as the product of two such shares, so then it is the root of that.
 */
static double
resolution_of(const Tracer *tracer, uint32_t t)
{
	TriTriangle triangle = tri_mesh_triangle(tracer->mesh, t);
	TriBox box = tri_triangle_box(triangle.corners);
	TriSpan levels = levels_in(tracer, t);
	double area = tri_double_area(triangle.corners, 3);
	double share = area > 0 ? CLEARANCE * DBL_EPSILON * tri_box_magnitude(box) *
	                              (box.xmax - box.xmin + box.ymax - box.ymin) / area
	                        : 1;

	return levels.end - levels.begin > 1 ? sqrt(share) : share;
}

static Edge
make_edge(const Tracer *tracer, uint32_t index, double resolution)
{
	const TriMesh *mesh = tracer->mesh;
	uint32_t from = mesh->corners[index];
	uint32_t to = mesh->corners[tri_next_edge(index)];
	bool rises = tracer->bands[from] < tracer->bands[to];
	uint32_t low = rises ? from : to;
	uint32_t high = rises ? to : from;
	Edge edge = {{mesh->vertices[low], mesh->vertices[high]},
	             {tracer->surface.heights[low], tracer->surface.heights[high]},
	             {tracer->bands[low], tracer->bands[high]},
	             rises,
	             1};

	if (edge.levels.begin == edge.levels.end)
		return edge;
	if (mesh->twins[index] != TRI_NONE)
		resolution = fmax(resolution, resolution_of(tracer, mesh->twins[index] / 3));

	/* A power of two, so that both ends are multiples of it. */
	if (resolution < 0.5)
		edge.step = 2 * tri_double_from_bits(tri_double_bits(resolution) >> 52 << 52);
	return edge;
}

/* From the lower end. */
static TRI_HOT_INLINE double
true_share(const Tracer *tracer, const Edge *edge, uint32_t level)
{
	double share = (tracer->levels[level] - edge->heights[0]) /
	               (edge->heights[1] - edge->heights[0]);

	if (edge->heights[1] == tracer->rounded[level] || !(share < 1))
		return 1;
	return share > 0 ? share : 0;
}

/* A crossing that is crowded by another, or by an end, goes to a multiple of the step. */
static double
share_of(const Tracer *tracer, const Edge *edge, uint32_t level)
{
	double share = true_share(tracer, edge, level);
	double before = level > edge->levels.begin ? true_share(tracer, edge, level - 1) : 0;
	double after = level + 1 < edge->levels.end ? true_share(tracer, edge, level + 1) : 1;

	if (TRI_MIN(share - before, after - share) >= 2 * edge->step)
		return share;
	return (double) (int64_t) (share / edge->step + 0.5) * edge->step;
}

static TriXY
point_at(const Edge *edge, double share)
{
	return share == 1 ? edge->ends[1] : tri_between(edge->ends[0], edge->ends[1], share);
}

static void
check_count(size_t segments)
{
	if (segments > TRI_MAX_CONTOUR_SEGMENTS)
		tri_fail(TRI_ERROR_LIMIT, "contours have too many segments",
		         "Ask for fewer breaks or levels at a time.", "The limit is %d.",
		         TRI_MAX_CONTOUR_SEGMENTS);
}

static void
add_segment(Tracer *tracer, TriSegments *segments, TriXY from, TriXY to)
{
	tri_tick(tracer->segments);
	check_count(++tracer->segments);
	if (!tri_same_xy(from, to))
		TRI_PUSH(*segments, (TriSegment){from, to});
}

/* Stops at each crossing on the way, so that stretches which overlap are equal. */
static void
follow_edge(Tracer *tracer, TriSegments *segments, const Edge *edge, double from,
            double to)
{
	size_t before = 0;
	size_t upto = 0;
	size_t count = edge->levels.end - edge->levels.begin;
	uint32_t first = edge->levels.begin;
	TriXY at = point_at(edge, from);

	TRI_BISECT(before, count, k,
	           share_of(tracer, edge, first + (uint32_t) k) <= fmin(from, to));
	TRI_BISECT(upto, count, k,
	           share_of(tracer, edge, first + (uint32_t) k) < fmax(from, to));
	for (size_t k = before; k < upto; k++)
	{
		TriXY next = point_at(
			edge, share_of(tracer, edge,
		                   first + (uint32_t) (from < to ? k : before + upto - 1 - k)));

		add_segment(tracer, segments, at, next);
		at = next;
	}
	add_segment(tracer, segments, at, point_at(edge, to));
}

/* Whether there is no surface beyond an edge. For bands, the globe's cut is a rim too. */
static TRI_HOT_INLINE bool
is_rim(const Tracer *tracer, uint32_t edge)
{
	const TriMesh *mesh = tracer->mesh;
	uint32_t twin = mesh->twins[edge];

	return twin == TRI_NONE || !tracer->surface.has_value[tri_cell_of(mesh, twin / 3)] ||
	       (mesh->added.ends.count > 0 && tracer->contours.rims != NULL &&
	        tri_is_seam(mesh, edge, twin));
}

/* Where on an edge lies a crossing of the edge with another index. NaN if not on it. */
static double
share_on(const Edge edges[3], int edge, int crossed, double share)
{
	if (edge == crossed)
		return share;
	for (int end = 0; end < 2 && (share == 0 || share == 1); end++)
		if (tri_same_xy(edges[edge].ends[end], edges[crossed].ends[share == 1]))
			return end;
	return NAN;
}

static void
add_level(Tracer *tracer, uint32_t triangle, const Edge edges[3], uint32_t level)
{
	TriSegments *line = &tracer->contours.lines[level];
	int crossed[2] = {0,
	                  0}; /* where the triangle's outline falls through it, and rises */
	double shares[2] = {0, 0};

	for (int k = 0; k < 3; k++)
		if (edges[k].levels.begin <= level && level < edges[k].levels.end)
		{
			crossed[edges[k].rises] = k;
			shares[edges[k].rises] = share_of(tracer, &edges[k], level);
		}
	for (int k = 0; k < 3; k++)
	{
		double from = share_on(edges, k, crossed[0], shares[0]);
		double to = share_on(edges, k, crossed[1], shares[1]);

		if (isnan(from) || isnan(to))
			continue;

		/* Along the rim it borders nothing, but cancels a band's stretch of that. */
		if (tracer->contours.rims != NULL || !is_rim(tracer, 3 * triangle + (uint32_t) k))
			follow_edge(tracer, line, &edges[k], from, to);
		return;
	}
	add_segment(tracer, line, point_at(&edges[crossed[0]], shares[0]),
	            point_at(&edges[crossed[1]], shares[1]));
}

static void
add_rim(Tracer *tracer, const Edge *edge)
{
	TriXY low = edge->ends[0];

	for (uint32_t band = edge->levels.begin; band <= edge->levels.end; band++)
	{
		TriXY high =
			point_at(edge, band < edge->levels.end ? share_of(tracer, edge, band) : 1);

		add_segment(tracer, &tracer->contours.rims[band], edge->rises ? low : high,
		            edge->rises ? high : low);
		low = high;
	}
}

static void
add_triangle(Tracer *tracer, uint32_t t)
{
	TriSpan levels = levels_in(tracer, t);
	int rims = 0;

	for (uint32_t k = 0; k < 3 && tracer->contours.rims != NULL; k++)
		rims |= is_rim(tracer, 3 * t + k) << k;
	if (levels.begin == levels.end && rims == 0)
		return;

	double resolution = resolution_of(tracer, t);
	Edge edges[3];

	for (uint32_t k = 0; k < 3; k++)
	{
		edges[k] = make_edge(tracer, 3 * t + k, resolution);
		if (rims >> k & 1)
			add_rim(tracer, &edges[k]);
	}
	for (uint32_t level = levels.begin; level < levels.end; level++)
		add_level(tracer, t, edges, level);
}

/* Also refuses too many segments before any is made. */
static void
find_bands(Tracer *tracer)
{
	const TriMesh *mesh = tracer->mesh;
	size_t vertices = mesh->vertex_count + mesh->added.ends.count;
	size_t segments = 0;

	tracer->bands = TRI_NEW(uint32_t, vertices);
	for (size_t v = 0; v < vertices; v++)
	{
		tri_tick(v);
		tracer->bands[v] = tri_band_of(tracer->rounded, tracer->contours.count,
		                               tracer->surface.heights[v]);
	}
	if ((uint64_t) mesh->triangle_count * tracer->contours.count <=
	    TRI_MAX_CONTOUR_SEGMENTS)
		return;
	for (uint32_t t = 0; t < mesh->triangle_count; t++)
	{
		TriSpan levels = levels_in(tracer, t);

		tri_tick(t);
		segments += tracer->surface.has_value[tri_cell_of(mesh, t)]
		                ? levels.end - levels.begin
		                : 0;
		check_count(segments);
	}
}

TriContours
tri_find_contours(const TriMesh *mesh, TriField field, const double *levels, size_t count,
                  bool for_bands)
{
	Tracer tracer = {.mesh = mesh,
	                 .levels = levels,
	                 .rounded =
	                     tri_round_breaks(levels, count, for_bands ? "break" : "level"),
	                 .contours.count = count};

	tracer.surface = tri_make_surface(mesh, field);
	tracer.contours.lines = TRI_NEW_ZEROED(TriSegments, count);
	if (for_bands)
		tracer.contours.rims = TRI_NEW_ZEROED(TriSegments, count + 1);
	find_bands(&tracer);
	for (uint32_t t = 0; t < mesh->triangle_count; t++)
	{
		tri_tick(t);
		if (tracer.surface.has_value[tri_cell_of(mesh, t)])
			add_triangle(&tracer, t);
	}
	tri_free(tracer.surface.heights);
	tri_free(tracer.surface.has_value);
	tri_free(tracer.rounded);
	tri_free(tracer.bands);
	return tracer.contours;
}

static void
append(TriSegments *all, const TriSegments *more, bool is_reversed)
{
	TRI_RESERVE(*all, all->count + more->count);
	for (size_t k = 0; k < more->count; k++)
	{
		TriSegment segment = more->items[k];

		tri_tick(k);
		all->items[all->count++] =
			is_reversed ? (TriSegment){segment.to, segment.from} : segment;
	}
}

TriFigure
tri_isoband(const TriContours *contours, size_t band)
{
	TriSegments all = {0};
	TriFigure figure = {0};

	if (band > 0)
		append(&all, &contours->lines[band - 1], false);
	if (band < contours->count)
		append(&all, &contours->lines[band], true);
	append(&all, &contours->rims[band], false);
	if (all.count > 0)
		figure = tri_enclose(&all);
	tri_free(all.items);
	return figure;
}

TriFigure
tri_contour(const TriContours *contours, size_t level)
{
	return contours->lines[level].count > 0 ? tri_join_lines(&contours->lines[level])
	                                        : (TriFigure){0};
}
