#include "check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/frontier/outline.h"
#include "core/frontier/straight.h"
#include "core/mpp/linked.h"
#include "core/mpp/mpp.h"
#include "core/sets/morphology.h"
#include "core/sets/print.h"
#include "core/shape/assemble.h"

#define TOLERANCE 1e-7

const TriSet *net_under_test;
long seed_under_test;

void
check_failed(const char *file, int line, const char *condition)
{
	(void) fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
	if (seed_under_test != 0)
		(void) fprintf(stderr, "FIRST_SEED=%ld\n", seed_under_test);
	if (net_under_test != NULL)
		(void) fprintf(stderr, "%s\n",
		               tri_print_net(&(TriNet){{.size = 1}, *net_under_test}));
	abort();
}

TriGeometry
read_usable_geometry(const void *data, size_t size)
{
	TriGeometry geometry = tri_read_geometry(data, size);

	tri_check_usable(&geometry);
	return geometry;
}

bool
same_set(const TriSet *a, const TriSet *b)
{
	if (a->rows.count != b->rows.count || a->runs.count != b->runs.count)
		return false;
	return a->runs.count == 0 ||
	       (memcmp(a->rows.items, b->rows.items, a->rows.count * sizeof(TriRow)) == 0 &&
	        memcmp(a->runs.items, b->runs.items, a->runs.count * sizeof(TriRun)) == 0);
}

/* Relative to the shape's first vertex, for precision. */
static TriXY
place(const TriShape *shape, uint32_t k)
{
	return tri_vertex_from(shape, shape->vertices.items[k], shape->vertices.items[0].at);
}

/* In tiles, and negative if clockwise. */
static double
area_of(const TriShape *shape, TriPath path)
{
	double twice = 0;

	for (uint32_t k = path.begin; k < path.end && path.kind != TRI_LINE; k++)
		twice += turn(place(shape, path.begin), place(shape, k),
		              place(shape, tri_after(path, k)));
	return twice / 2;
}

static bool
is_inside(const TriShape *shape, TriPath ring, TriXY point)
{
	bool inside = false;

	for (uint32_t k = ring.begin; k < ring.end; k++)
	{
		TriXY a = place(shape, k);
		TriXY b = place(shape, tri_after(ring, k));

		inside ^=
			(a.y > point.y) != (b.y > point.y) && (turn(a, b, point) > 0) == (b.y > a.y);
	}
	return inside;
}

/* A hole belongs to the smallest shell round it. */
static void
check_hole(const TriShape *shape, TriPath hole, size_t own_shell)
{
	TriXY a = place(shape, hole.begin);
	TriXY b = place(shape, hole.begin + 1);
	TriXY point = {(a.x + b.x) / 2, (a.y + b.y) / 2};
	double own_area = area_of(shape, shape->paths.items[own_shell]);

	CHECK(is_inside(shape, shape->paths.items[own_shell], point));
	for (size_t p = 0; p < shape->paths.count; p++)
		if (shape->paths.items[p].kind == TRI_SHELL &&
		    is_inside(shape, shape->paths.items[p], point))
			CHECK(area_of(shape, shape->paths.items[p]) >= own_area);
}

static bool
is_between(TriXY a, TriXY b, TriXY point)
{
	return (point.x - a.x) * (point.x - b.x) + (point.y - a.y) * (point.y - b.y) <
	       -TOLERANCE;
}

static uint32_t
segments_end(TriPath path)
{
	return path.end - (path.kind <= TRI_LINE);
}

/* No other segment crosses this one, and no vertex lies inside it. */
static void
check_segment(const TriShape *shape, TriXY a, TriXY b)
{
	for (size_t p = 0; p < shape->paths.count; p++)
		for (uint32_t k = shape->paths.items[p].begin; k < shape->paths.items[p].end; k++)
		{
			TriXY c = place(shape, k);
			TriXY d = k < segments_end(shape->paths.items[p])
			              ? place(shape, tri_after(shape->paths.items[p], k))
			              : c;

			CHECK(fabs(turn(a, b, c)) > TOLERANCE || !is_between(a, b, c));
			CHECK(turn(a, b, c) * turn(a, b, d) > -TOLERANCE ||
			      turn(c, d, a) * turn(c, d, b) > -TOLERANCE);
		}
}

/* Returns the path's length, with a line counted twice. */
static double
check_path(const TriShape *shape, TriPath path)
{
	double length = 0;

	for (uint32_t k = path.begin; k < segments_end(path); k++)
	{
		TriXY a = place(shape, k);
		TriXY b = place(shape, tri_after(path, k));

		length += hypot((b.x - a.x) / 2, (b.y - a.y) * TRI_HALF_SQRT3);
		check_segment(shape, a, b);
		for (uint32_t other = k + 1; other < segments_end(path); other++)
			CHECK(hypot(a.x - place(shape, other).x, a.y - place(shape, other).y) >
			      TOLERANCE);
	}
	return path.kind >= TRI_SHELL ? length : 2 * length;
}

double
check_assembly(TriShape curves)
{
	double length = tri_loops_length(&curves);
	double area = 0;
	double assembled_area = 0;
	size_t shell = SIZE_MAX;

	for (size_t p = 0; p < curves.paths.count; p++)
		area += area_of(&curves, curves.paths.items[p]);

	TriShape shape = tri_assemble(curves, 0);

	for (size_t p = 0; p < shape.paths.count; p++)
	{
		TriPath path = shape.paths.items[p];

		length -= check_path(&shape, path);
		if (path.kind < TRI_SHELL)
			continue;
		assembled_area += area_of(&shape, path);
		CHECK((area_of(&shape, path) > 0) == (path.kind == TRI_SHELL));
		if (path.kind == TRI_SHELL)
			shell = p;
		CHECK(shell != SIZE_MAX);
		if (path.kind == TRI_HOLE)
			check_hole(&shape, path, shell);
	}
	CHECK(fabs(length) < TOLERANCE && fabs(area - assembled_area) < TOLERANCE);
	tri_shape_free(&shape);
	return area;
}

void
check_invariants(const TriSet *set)
{
	net_under_test = set;

	TriSet inner = tri_erode(set, 1);
	double tiles = check_assembly(tri_outline_curves(set));
	double core = check_assembly(tri_core_curves(set));
	double mpp = check_assembly(tri_mpp_curves(set));
	double linked = check_assembly(tri_linked_curves(set));

	CHECK(tiles == (double) tri_summarise(set).tiles);
	CHECK(core == (double) tri_summarise(&inner).tiles);
	CHECK(core <= mpp + TOLERANCE && mpp <= tiles);
	CHECK(core <= linked + TOLERANCE && linked <= tiles);
	net_under_test = NULL;
}

void
check_straight_segments(const TriSet *set)
{
	TriTrace trace = tri_trace_limited(set);
	TriCorners corners = {0};
	TriStraights segments = {0};

	for (size_t r = 0; r < trace.rings.count; r++)
	{
		tri_ring_corners(&trace, &trace.rings.items[r], &corners);
		tri_straight_segments(&corners, &segments);
		CHECK(segments.count >= 3 && segments.items[0].first >= 0);
		for (const TriStraight *at = segments.items; at < &TRI_LAST(segments); at++)
			CHECK(at->first < at[1].first && at[1].first < at->first + at->edges &&
			      at->first + at->edges < at[1].first + at[1].edges);
	}
}
