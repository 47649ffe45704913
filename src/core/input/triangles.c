#include "core/input/triangles.h"

#include "core/input/scan.h"
#include "core/lattice/plane.h"
#include "core/sets/collect.h"

/* Fails, naming triangle k and what is wrong with it. */
static _Noreturn void
blame(const TriGeometry *triangles, size_t k, const char *message, const char *fault,
      const char *whose)
{
	TriXY at = tri_triangle(triangles, k)[0];

	tri_fail(TRI_ERROR_ARGUMENT, message,
	         "For other shapes, or triangles of several lattices, use tri_from_geometry.",
	         "Triangle %zu, which starts at (%.10g %.10g), %s%s.", k + 1, at.x, at.y,
	         fault, whose);
}

/* The length of the side from corner k to the next. */
static double
side_of(const TriXY corners[3], int k)
{
	return hypot(corners[(k + 1) % 3].x - corners[k].x,
	             corners[(k + 1) % 3].y - corners[k].y);
}

double
tri_check_triangles(const TriGeometry *triangles)
{
	const TriStrand *strands = triangles->strands.items;
	double worst = 0;

	for (size_t k = 0; k < triangles->strands.count; k++)
	{
		bool has_hole = k + 1 < triangles->strands.count &&
		                strands[k + 1].polygon == strands[k].polygon;

		tri_tick(k);
		if (strands[k].polygon == TRI_NONE || strands[k].end - strands[k].begin != 4 ||
		    has_hole)
			blame(triangles, k, "input is not a set of triangles",
			      "is not a polygon with three corners and no hole", "");

		const TriXY *corners = tri_triangle(triangles, k);
		double longest =
			fmax(side_of(corners, 0), fmax(side_of(corners, 1), side_of(corners, 2)));
		double shortest =
			fmin(side_of(corners, 0), fmin(side_of(corners, 1), side_of(corners, 2)));

		if (longest - shortest >= 2 * TRI_TOLERANCE * longest)
			blame(triangles, k, "triangle is not equilateral",
			      "has sides of unequal length", "");
		worst = fmax(worst, longest - shortest);
	}
	return worst;
}

TriXY
tri_nearest_vertex(const TriFrame *frame, TriXY point, double *miss)
{
	TriSpot spot = tri_to_lattice(frame, point);
	double v = round(spot.v);
	double u = v + 2 * round((spot.u - v) / 2);

	*miss = hypot((spot.u - u) / 2, (spot.v - v) * TRI_HALF_SQRT3);
	return (TriXY){u, v};
}

double
tri_check_on_lattice(const TriFrame *frame, const TriGeometry *triangles,
                     const char *whose)
{
	double worst = 0;

	for (size_t k = 0; k < triangles->strands.count; k++)
	{
		const TriXY *corners = tri_triangle(triangles, k);

		tri_tick(k);
		for (int corner = 0; corner < 3; corner++)
		{
			double miss;

			(void) tri_nearest_vertex(frame, corners[corner], &miss);
			worst = fmax(worst, miss);
		}
		if (worst > TRI_TOLERANCE ||
		    fabs(side_of(corners, 0) / frame->grid.size - 1) > 0.5)
			blame(triangles, k, "triangles are not on one lattice", "is not a tile of ",
			      whose);
	}
	return worst;
}

TriSet
tri_from_triangles(const TriGrid *grid, const TriGeometry *triangles)
{
	TriFrame frame = tri_make_frame(grid);
	TriCollector tiles = {.operation = TRI_UNION};

	(void) tri_check_triangles(triangles);
	tri_check_reach(&frame, triangles->points.items, triangles->points.count,
	                triangles->box);
	(void) tri_check_on_lattice(&frame, triangles, "the given grid");
	for (size_t k = 0; k < triangles->strands.count; k++)
	{
		TriSpot center =
			tri_spot(&frame, tri_triangle_center(tri_triangle(triangles, k)));
		int32_t i = tri_touching(center).last;

		tri_tick(k);
		tri_collect_run(&tiles, tri_floor(center.v), i, i);
	}
	return tri_collect_finish(&tiles);
}
