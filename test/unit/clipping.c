#include "clipping.h"

#include <stdlib.h>

#include "check.h"

Marks
clip_to_level(const Marks *ring, double level, int sign)
{
	Marks left = {0};

	for (size_t k = 0; k < ring->count; k++)
	{
		Mark from = ring->items[k];
		Mark to = ring->items[k + 1 < ring->count ? k + 1 : 0];
		double a = sign * (from.height - level);
		double b = sign * (to.height - level);

		if (a >= 0)
			TRI_PUSH(left, from);
		if ((a < 0 && b > 0) || (a > 0 && b < 0))
			TRI_PUSH(left, (Mark){tri_between(from.at, to.at, a / (a - b)), level});
	}
	return left;
}

Marks
clip_to_triangle(const TriPoints *ring, const TriTriangle *triangle,
                 const double heights[3])
{
	TriXY corners[3];
	Marks marks = {0};

	for (int k = 0; k < 3; k++)
		corners[k] = tri_minus(triangle->corners[k], triangle->corners[0]);
	for (size_t k = 0; k < ring->count; k++)
		TRI_PUSH(marks, (Mark){tri_minus(ring->items[k], triangle->corners[0]), 0});
	for (int side = 0; side < 3; side++)
	{
		Marks whole = marks;

		for (size_t k = 0; k < whole.count; k++)
			whole.items[k].height =
				turn(corners[side], corners[(side + 1) % 3], whole.items[k].at);
		marks = clip_to_level(&whole, 0, 1);
		tri_free(whole.items);
	}
	for (size_t k = 0; k < marks.count; k++)
	{
		TriXY at = marks.items[k].at;

		marks.items[k].height =
			heights[0] + ((heights[1] - heights[0]) * tri_cross_xy(at, corners[2]) +
		                  (heights[2] - heights[0]) * tri_cross_xy(corners[1], at)) /
							 tri_cross_xy(corners[1], corners[2]);
	}
	return marks;
}

/* The middles of a triangle's sides integrate a quadratic exactly. */
Integrals
integrate(const Marks *ring)
{
	Integrals sums = {0};

	for (size_t k = 2; k < ring->count; k++)
	{
		const Mark fan[3] = {ring->items[0], ring->items[k - 1], ring->items[k]};
		double third = turn(fan[0].at, fan[1].at, fan[2].at) / 6;

		for (int side = 0; side < 3; side++)
		{
			double height = (fan[side].height + fan[(side + 1) % 3].height) / 2;

			sums.area += third;
			sums.y += third * fan[side].at.y;
			sums.height += third * height;
			sums.square += third * height * height;
		}
	}
	return sums;
}

/* An edge of a polygon, or of the triangle if that is TRI_NONE. */
typedef struct Line
{
	double key; /* by which it is sorted */
	TriSegment segment;
	uint32_t polygon;
} Line;

typedef TRI_ARRAY(Line) Lines;

static int
compare_keys(const void *a, const void *b)
{
	return (*(const double *) a > *(const double *) b) -
	       (*(const double *) a < *(const double *) b);
}

/* How much of an upright line is in the triangle and in some polygon. */
static double
length_at(const Lines *lines, uint32_t polygons, double x)
{
	Line *met = TRI_NEW(Line, lines->count);
	bool *is_in = TRI_NEW_ZEROED(bool, polygons + 1);
	size_t count = 0;
	double length = 0;

	for (size_t k = 0; k < lines->count; k++)
	{
		Line line = lines->items[k];
		TriXY a = line.segment.from;
		TriXY b = line.segment.to;

		if ((a.x < x) == (b.x < x))
			continue;
		line.key = tri_between(a, b, (x - a.x) / (b.x - a.x)).y;
		met[count++] = line;
	}
	qsort(met, count, sizeof(Line), compare_keys);
	for (size_t k = 0; k + 1 < count; k++)
	{
		bool is_held = false;

		is_in[TRI_MIN(met[k].polygon, polygons)] ^= true;
		for (uint32_t p = 0; p < polygons; p++)
			is_held |= is_in[p];
		length += is_held && is_in[polygons] ? met[k + 1].key - met[k].key : 0;
	}
	tri_free(met);
	tri_free(is_in);
	return length;
}

static void
add_line(Lines *lines, TriSegment segment, TriXY origin, uint32_t polygon)
{
	TRI_PUSH(*lines,
	         (Line){0,
	                {tri_minus(segment.from, origin), tri_minus(segment.to, origin)},
	                polygon});
}

/* Between two ends or crossings, that length is linear in x. */
double
area_by_slabs(const TriGeometry *polygons, const TriTriangle *triangle)
{
	const TriXY *corners = triangle->corners;
	TriBox box = tri_triangle_box(corners);
	TRI_ARRAY(double) stops = {0};
	Lines lines = {0};
	double area = 0;

	for (int k = 0; k < 3; k++)
		add_line(&lines, (TriSegment){corners[k], corners[(k + 1) % 3]}, corners[0],
		         TRI_NONE);
	for (size_t s = 0; s < polygons->strands.count; s++)
	{
		TriStrand ring = polygons->strands.items[s];

		for (uint32_t k = ring.begin; k < ring.end; k++)
			add_line(&lines, tri_segment(polygons, ring, k), corners[0], ring.polygon);
	}
	TRI_PUSH(stops, 0);
	for (size_t k = 0; k < lines.count; k++)
	{
		TriSegment a = lines.items[k].segment;

		TRI_PUSH(stops, a.from.x);
		for (size_t other = 0; other < k; other++)
		{
			TriSegment b = lines.items[other].segment;
			double from = turn(b.from, b.to, a.from);
			double to = turn(b.from, b.to, a.to);

			if (from * to < 0 &&
			    turn(a.from, a.to, b.from) * turn(a.from, a.to, b.to) < 0)
				TRI_PUSH(stops, tri_between(a.from, a.to, from / (from - to)).x);
		}
	}
	qsort(stops.items, stops.count, sizeof(double), compare_keys);
	for (size_t k = 1; k < stops.count; k++)
	{
		double x = (stops.items[k - 1] + stops.items[k]) / 2;

		if (x >= box.xmin - corners[0].x && x <= box.xmax - corners[0].x)
			area += (stops.items[k] - stops.items[k - 1]) *
			        length_at(&lines, polygons->polygons, x);
	}
	tri_free(stops.items);
	tri_free(lines.items);
	return area;
}
