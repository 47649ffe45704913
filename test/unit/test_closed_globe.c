/*
 * Closed globes from their centres, against the triangles that the centres came from.
 */
#include <stdlib.h>
#include <string.h>

#include "globes.h"
#include "tests.h"

#include "core/meshing/closed_globe.h"

/* These put on the poles a vertex, the middle of an edge, and the middle of a face. */
#define VERTEX_UP 0
#define EDGE_UP (-31.717474411461)
#define FACE_UP 37.37736814065

/* Which of a cell's corners is nearest to a point. */
static int
nearest_corner(const TriXYZ corners[3], TriXYZ point)
{
	int nearest = 0;

	for (int k = 1; k < 3; k++)
		if (xyz_distance(corners[k], point) < xyz_distance(corners[nearest], point))
			nearest = k;
	return nearest;
}

/* The same triangles, the same way round, with corners within so many sides of the truth.
 */
static void
check_globe(const GlobeCorners *truth, const TriGivenCells *cells, double tolerance)
{
	TriClosedGlobe globe = tri_close_globe(cells);
	TriXYZ *meant = TRI_NEW_ZEROED(TriXYZ, globe.vertices.count);

	CHECK(tri_covers_globe(cells));
	CHECK(globe.vertices.count == cells->points.count / 2 + 2);
	for (size_t first = 0; first < truth->count; first += 3)
	{
		const TriXYZ *corners = &truth->items[first];
		int shift = nearest_corner(
			corners, tri_lift(true, globe.vertices.items[globe.corners[first]]));

		for (int k = 0; k < 3; k++)
		{
			uint32_t vertex = globe.corners[first + k];
			TriXY found = globe.vertices.items[vertex];
			TriXYZ corner = corners[(shift + k) % 3];

			if (xyz_distance(meant[vertex], (TriXYZ){0}) == 0)
				meant[vertex] = corner;
			CHECK(xyz_distance(meant[vertex], corner) == 0);
			CHECK(xyz_distance(tri_lift(true, found), corner) <
			      tolerance * xyz_distance(corners[0], corners[1]));
			CHECK(fabs(found.x) <= 180);
		}
	}
}

static void
test_globe_from_centers(void)
{
	const double tilts[] = {VERTEX_UP, EDGE_UP, FACE_UP, 90, 1e-7, 13, 58.282525588539};
	const int divisions[] = {1, 2, 3, 4, 9};

	for (int d = 0; d < 5; d++)
		for (int t = 0; t < 7; t++)
			for (int way = 0; way < 4; way++)
			{
				GlobeCorners truth =
					make_globe(divisions[d], tilts[t], way < 2 ? 0 : 77.7);
				TriGivenCells cells = globe_centers(&truth, way % 2);

				check_globe(&truth, &cells, 0.1);
				host_reset();
			}
}

/* As GRIB packs them: from 0 to 360, and here in steps of a seventh of their spacing. */
static void
test_globe_from_rounded_centers(void)
{
	GlobeCorners truth = make_globe(24, VERTEX_UP, 0);
	TriGivenCells cells = globe_centers(&truth, true);

	for (TriXY *at = cells.points.items; at <= &TRI_LAST(cells.points); at++)
		*at = (TriXY){round(4 * tri_spell_near(at->x, 180)) / 4, round(4 * at->y) / 4};
	check_globe(&truth, &cells, 0.15);

	TriClosedGlobe globe = tri_close_globe(&cells);
	int on_poles = 0;

	for (size_t k = 0; k < globe.vertices.count; k++)
		on_poles += fabs(globe.vertices.items[k].y) == 90;
	CHECK(on_poles == 2);
}

/* Multiplies the tangent of each latitude, or of half the angle from the north pole. */
static void
stretch(GlobeCorners *globe, double factor, bool keeps_angles)
{
	for (TriXYZ *corner = globe->items; corner <= &TRI_LAST(*globe); corner++)
	{
		TriXYZ moved = {corner->x, corner->y, corner->z * factor};

		if (keeps_angles)
			moved.z = ((1 + corner->z) / factor - (1 - corner->z) * factor) / 2;
		*corner = tri_lift(true, tri_lower(true, moved, 0));
	}
}

/* Cells whose three nearest centres are not their neighbours, and cells of many sizes. */
static void
test_globe_stretched(void)
{
	for (int keeps_angles = 0; keeps_angles < 2; keeps_angles++)
	{
		GlobeCorners truth = make_globe(12, 13, 5);

		stretch(&truth, keeps_angles ? 3 : 1.35, keeps_angles);

		TriGivenCells cells = globe_centers(&truth, true);

		check_globe(&truth, &cells, 0.2);
	}
}

static void
test_globe_in_any_order(void)
{
	GlobeCorners truth = make_globe(8, VERTEX_UP, 0);
	TriGivenCells cells = globe_centers(&truth, true);
	TriClosedGlobe first = tri_close_globe(&cells);
	size_t count = cells.points.count;
	uint32_t *order = TRI_NEW(uint32_t, count);

	for (size_t k = 0; k < count; k++)
		order[k] = (uint32_t) (k * 771 % count);
	tri_reorder_cells(&cells, order);

	TriClosedGlobe second = tri_close_globe(&cells);

	for (size_t k = 0; k < first.vertices.count; k++)
		CHECK(tri_same_xy(first.vertices.items[k], second.vertices.items[k]));
	for (size_t k = 0; k < 3 * count; k++)
		CHECK(second.corners[k] == first.corners[3 * order[k / 3] + k % 3]);
}

static void
close_globe(const void *cells)
{
	(void) tri_close_globe(cells);
}

static TriGivenCells
cells_where(const TriGivenCells *all, TriXY at, double radius, bool within)
{
	TriGivenCells some = {.in_degrees = true, .points_each = 1};

	for (size_t k = 0; k < all->points.count; k++)
		if ((xyz_distance(tri_lift(true, all->points.items[k]), tri_lift(true, at)) <
		     radius) == within)
		{
			TRI_PUSH(some.numbers, all->numbers.items[k]);
			TRI_PUSH(some.points, all->points.items[k]);
		}
	return some;
}

/* Returns the number of the cell that the error names. */
static int32_t
check_refused(const TriGivenCells *cells, const char *words)
{
	CHECK(!host_try(close_globe, cells));
	CHECK(host.error == TRI_ERROR_ARGUMENT && strstr(host.message, words) != NULL);
	return (int32_t) strtol(strstr(host.message, "Cell ") + strlen("Cell "), NULL, 10);
}

/* A hole of any size is never closed over, and the error names a cell near it. */
static void
test_globe_with_holes(void)
{
	GlobeCorners truth = make_globe(6, 13, 5);
	TriGivenCells all = globe_centers(&truth, true);

	seed_random(30);
	for (int round = 0; round < 150; round++)
	{
		TriXY at = {random_below(360), random_below(181) - 90};
		double radius = 0.05 + 0.002 * round;
		TriGivenCells rest = cells_where(&all, at, radius, false);

		if (rest.points.count == all.points.count)
			continue;

		TriXY named = all.points.items[check_refused(&rest, "not a closed mesh") - 1];

		CHECK(xyz_distance(tri_lift(true, named), tri_lift(true, at)) < radius + 0.4);
	}
}

static void
test_globe_refusals(void)
{
	GlobeCorners truth = make_globe(6, 13, 5);
	TriGivenCells cells = globe_centers(&truth, true);
	TriGivenCells half = cells_where(&cells, (TriXY){0, 90}, 1.4, true);

	(void) check_refused(&half, "not a closed mesh");
	for (half.points.count = 1; half.points.count < 8; half.points.count++)
		(void) check_refused(&half, "not a closed mesh");
	cells.points.items[100] = cells.points.items[500];
	(void) check_refused(&cells, "same place");
	for (int k = 0; k < 720; k++)
		cells.points.items[k] = (TriXY){10 * (k % 36), 9 * (k - k % 36) / 36.0 - 85.5};
	(void) check_refused(&cells, "not a closed mesh");
	for (int k = 0; k < 720; k++)
		cells.points.items[k] = (TriXY){7, 7};
	(void) check_refused(&cells, "not a closed mesh");
}

/* What the lattice can hold is never taken for a globe. */
static void
test_regions_cover_no_globe(void)
{
	GlobeCorners truth = make_globe(8, 13, 5);
	TriGivenCells all = globe_centers(&truth, true);
	TriGivenCells slit = {.in_degrees = true, .points_each = 1};

	for (int size = 1; size < 18; size++)
	{
		TriGivenCells region =
			cells_where(&all, (TriXY){180, 5 * size}, 0.1 * size, true);

		CHECK(!tri_covers_globe(&region));
	}
	for (size_t k = 0; k < all.points.count; k++)
		if (fabs(all.points.items[k].x) < 174)
			TRI_PUSH(slit.points, all.points.items[k]);
	CHECK(!tri_covers_globe(&slit));
	for (size_t k = 0; k < 60; k++)
		slit.points.items[k] =
			(TriXY){6.0 * (double) (k - k % 3), 0.1 * (double) (k % 3)};
	slit.points.count = 60;
	CHECK(!tri_covers_globe(&slit));
	all.in_degrees = false;
	CHECK(!tri_covers_globe(&all));
}

static void
make_and_close(const void *unused)
{
	GlobeCorners truth = make_globe(2, 13, 5);
	TriGivenCells cells = globe_centers(&truth, true);

	(void) unused;
	close_globe(&cells);
}

static void
test_globe_failures(void)
{
	fail_each_step(make_and_close, NULL);
}

TESTS({"globe_from_centers", test_globe_from_centers},
      {"globe_from_rounded_centers", test_globe_from_rounded_centers},
      {"globe_stretched", test_globe_stretched},
      {"globe_in_any_order", test_globe_in_any_order},
      {"globe_with_holes", test_globe_with_holes},
      {"globe_refusals", test_globe_refusals},
      {"regions_cover_no_globe", test_regions_cover_no_globe},
      {"globe_failures", test_globe_failures})
