#include "check_figure.h"

#include "check.h"

#include "core/lattice/plane.h"

static TriSegment
segment_at(const TriFigure *figure, TriPath path, uint32_t k)
{
	return (TriSegment){figure->points.items[k],
	                    figure->points.items[tri_after(path, k)]};
}

static uint32_t
end_of_segments(TriPath path)
{
	return path.end - (path.kind == TRI_LINE);
}

void
add_segments(const TriFigure *figure, TriSegments *segments)
{
	for (size_t p = 0; p < figure->paths.count; p++)
	{
		TriPath path = figure->paths.items[p];

		for (uint32_t k = path.begin; k < end_of_segments(path); k++)
			TRI_PUSH(*segments, segment_at(figure, path, k));
	}
}

TriSegments
segments_of(const TriFigure *figure)
{
	TriSegments segments = {0};

	add_segments(figure, &segments);
	return segments;
}

bool
same_segment(TriSegment a, TriSegment b)
{
	return tri_same_xy(a.from, b.from) && tri_same_xy(a.to, b.to);
}

TriSegment
reversed(TriSegment segment)
{
	return (TriSegment){segment.to, segment.from};
}

static bool
is_inside_segment(TriXY point, TriSegment segment)
{
	return !tri_same_xy(point, segment.from) && !tri_same_xy(point, segment.to) &&
	       tri_is_before(segment.from, point) == tri_is_before(point, segment.to) &&
	       tri_side(segment.from, segment.to, point) == 0;
}

static TriBox
box_of(TriSegment segment)
{
	return tri_box_add(tri_box_add(TRI_EMPTY_BOX, segment.from), segment.to);
}

bool
segments_clash(TriSegment a, TriSegment b)
{
	return tri_boxes_overlap(box_of(a), box_of(b)) &&
	       ((tri_side(a.from, a.to, b.from) * tri_side(a.from, a.to, b.to) < 0 &&
	         tri_side(b.from, b.to, a.from) * tri_side(b.from, b.to, a.to) < 0) ||
	        is_inside_segment(a.from, b) || is_inside_segment(a.to, b) ||
	        is_inside_segment(b.from, a) || is_inside_segment(b.to, a));
}

void
check_no_clash(const TriSegments *segments)
{
	for (size_t a = 0; a < segments->count; a++)
	{
		TriBox box = box_of(segments->items[a]);

		for (size_t b = 0; b < a; b++)
			CHECK(!tri_boxes_overlap(box, box_of(segments->items[b])) ||
			      !segments_clash(segments->items[a], segments->items[b]));
	}
}

/* How often a ring goes round the point that lies a hair along a probe. */
static int
winding(const TriFigure *figure, TriPath ring, TriSegment probe)
{
	int count = 0;

	for (uint32_t k = ring.begin; k < ring.end && ring.kind >= TRI_SHELL; k++)
	{
		TriSegment edge = segment_at(figure, ring, k);
		bool falls = probe.to.y < probe.from.y;
		int rise = (edge.to.y != probe.from.y ? edge.to.y > probe.from.y : falls) -
		           (edge.from.y != probe.from.y ? edge.from.y > probe.from.y : falls);

		if (rise == 0)
			continue;

		int side = tri_side(edge.from, edge.to, probe.from);

		if ((side != 0 ? side : tri_side(edge.from, edge.to, probe.to)) == rise)
			count += rise;
	}
	return count;
}

static void
check_ring(const TriFigure *figure, TriPath ring)
{
	const TriXY *points = figure->points.items;
	uint32_t least = ring.begin;

	for (uint32_t k = ring.begin; k < ring.end; k++)
	{
		least = tri_is_before(points[k], points[least]) ? k : least;
		for (uint32_t other = ring.begin; other < k; other++)
			CHECK(!tri_same_xy(points[k], points[other]));
	}
	CHECK(tri_side(points[tri_before(ring, least)], points[least],
	               points[tri_after(ring, least)]) == (ring.kind == TRI_SHELL ? 1 : -1));
}

/* The rings of a polygon may touch, but not so as to cut it in two. */
static void
check_connected(const TriFigure *figure, const TriPath *rings, size_t count)
{
	size_t *groups = TRI_NEW(size_t, count);

	for (size_t r = 0; r < count; r++)
	{
		groups[r] = r;
		for (uint32_t k = rings[r].begin; k < rings[r].end; k++)
		{
			uint32_t first = rings[0].begin;
			size_t other = 0;

			while (!tri_same_xy(figure->points.items[first], figure->points.items[k]))
				other += ++first == rings[other].end;
			if (other == r)
				continue;

			size_t joined = groups[other];

			CHECK(joined != r);
			for (size_t g = 0; g < r; g++)
				groups[g] = groups[g] == joined ? r : groups[g];
		}
	}
	tri_free(groups);
}

static void
check_nesting(const TriFigure *figure, size_t own, size_t shell)
{
	const TriPath *paths = figure->paths.items;
	TriSegment probe = segment_at(figure, paths[own], paths[own].begin);
	int depth = 0;

	for (size_t p = 0; p < figure->paths.count; p++)
		depth += p != own ? winding(figure, paths[p], probe) : 0;
	CHECK(depth == (paths[own].kind == TRI_HOLE));
	for (size_t p = shell; paths[own].kind == TRI_HOLE && p < figure->paths.count &&
	                       (p == shell || paths[p].kind == TRI_HOLE);
	     p++)
		CHECK(p == own || winding(figure, paths[p], probe) == (p == shell));
}

void
check_figure(const TriFigure *figure)
{
	const TriPath *paths = figure->paths.items;
	TriSegments segments = segments_of(figure);

	check_no_clash(&segments);
	for (size_t a = 0; a < segments.count; a++)
		for (size_t b = 0; b < a; b++)
			CHECK(!same_segment(segments.items[a], segments.items[b]) &&
			      !same_segment(segments.items[a], reversed(segments.items[b])));
	for (size_t p = 0, shell = 0; p < figure->paths.count; p++)
	{
		shell = paths[p].kind != TRI_HOLE ? p : shell;
		check_nesting(figure, p, shell);
		if (paths[p].kind >= TRI_SHELL)
			check_ring(figure, paths[p]);
		if (paths[p].kind == TRI_HOLE &&
		    (p + 1 == figure->paths.count || paths[p + 1].kind != TRI_HOLE))
			check_connected(figure, paths + shell, p + 1 - shell);
	}
	tri_free(segments.items);
}

double
figure_area(const TriFigure *figure)
{
	const TriXY *points = figure->points.items;
	double area = 0;

	for (size_t p = 0; p < figure->paths.count; p++)
	{
		TriPath ring = figure->paths.items[p];

		for (uint32_t k = ring.begin + 2; k < ring.end && ring.kind >= TRI_SHELL; k++)
			area += turn(points[ring.begin], points[k - 1], points[k]) / 2;
	}
	return area;
}

double
segments_length(const TriSegments *segments)
{
	double length = 0;

	for (size_t k = 0; k < segments->count; k++)
		length += tri_length(tri_minus(segments->items[k].to, segments->items[k].from));
	return length;
}

double
distance_to_segment(TriXY point, TriSegment segment)
{
	TriXY way = tri_minus(segment.to, segment.from);
	TriXY to_point = tri_minus(point, segment.from);
	double along = tri_dot(way, to_point);
	double share = along > 0 ? TRI_MIN(along / tri_square(way), 1) : 0;

	return tri_length(tri_minus(to_point, tri_scaled(way, share)));
}

double
distance_to_figure(const TriFigure *figure, TriXY point)
{
	double distance = INFINITY;
	int depth = 0;

	for (size_t p = 0; p < figure->paths.count; p++)
	{
		TriPath path = figure->paths.items[p];

		depth += winding(figure, path, (TriSegment){point, point});
		for (uint32_t k = path.begin; k < end_of_segments(path); k++)
			distance =
				fmin(distance, distance_to_segment(point, segment_at(figure, path, k)));
	}
	return depth > 0 ? 0 : distance;
}
