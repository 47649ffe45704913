/*
 * The plane's tools, and the survey that rests on them, against tests of every pair.
 */
#include <string.h>

#include "check_figure.h"
#include "clipping.h"
#include "tests.h"
#include "tilings.h"

#include "core/planar/ears.h"
#include "core/planar/enclose.h"
#include "core/planar/hilbert.h"

static void
test_hilbert_order(void)
{
	enum
	{
		BITS = 6,
		SIDE = 1 << BITS
	};

	/* At the coarsest scale, at the finest that shows, and at some between. */
	for (int depth = BITS; depth <= 30; depth += 4)
	{
		TriVec squares[SIDE * SIDE] = {{0}};
		bool is_met[SIDE * SIDE] = {false};
		TriBox box = {0, 0, 1 << depth, 1};
		int left = SIDE * random_below(1 << (depth - BITS));

		for (int k = 0; k < SIDE * SIDE; k++)
		{
			TriVec square = {k % SIDE, k / SIDE};
			uint64_t key =
				tri_hilbert_key(box, (TriXY){left + square.u + 0.5, square.v + 0.5});
			size_t place = (key >> (64 - 2 * depth)) % ((size_t) SIDE * SIDE);

			CHECK(!is_met[place]);
			is_met[place] = true;
			squares[place] = square;
		}
		for (int k = 1; k < SIDE * SIDE; k++)
		{
			TriVec step = tri_sub(squares[k], squares[k - 1]);

			CHECK(step.u * step.u + step.v * step.v == 1);
		}
	}
}

static bool
is_simple(const TriXY *corners, uint32_t count)
{
	for (uint32_t a = 0; a < count; a++)
		for (uint32_t b = 0; b < a; b++)
			if (tri_same_xy(corners[a], corners[b]) ||
			    segments_clash((TriSegment){corners[a], corners[(a + 1) % count]},
			                   (TriSegment){corners[b], corners[b + 1]}))
				return false;
	return true;
}

/* Grows a simple polygon on a small grid, where many corners lie in line. */
static void
check_ears(void)
{
	TriXY corners[24] = {{0, 0}, {4, 0}, {0, 4}};
	uint32_t ears[3 * 24];
	uint32_t count = 3;
	TriSegments edges = {0};

	for (int tries = random_below(200); tries > 0 && count < 24; tries--)
	{
		TriXY grown[24];
		uint32_t at = (uint32_t) random_below((int) count);

		for (uint32_t k = 0; k < count; k++)
			grown[k] = corners[(at + k) % count];
		grown[count].x = random_below(7);
		grown[count].y = random_below(7);
		if (is_simple(grown, count + 1) && tri_double_area(grown, count + 1) > 0)
			memcpy(corners, grown, ++count * sizeof(TriXY));
	}
	CHECK(tri_clip_ears(corners, count, ears));
	for (const uint32_t *ear = ears; ear < ears + 3 * (count - 2); ear += 3)
	{
		CHECK(turn(corners[ear[0]], corners[ear[1]], corners[ear[2]]) > 0);
		for (int k = 0; k < 3; k++)
			TRI_PUSH(edges, (TriSegment){corners[ear[k]], corners[ear[(k + 1) % 3]]});
	}
	check_no_clash(&edges);

	TriFigure figure = tri_enclose(&edges);

	CHECK(figure.paths.count == 1 && figure.points.count == count &&
	      2 * figure_area(&figure) == tri_double_area(corners, count));
}

static void
test_ears(void)
{
	for_seeds(1000, check_ears);
}

/* Of two triangles with corners on a small grid, where every test is exact. */
static bool
are_apart(TriTriangle a, TriTriangle b)
{
	Marks common = clip_to_triangle(&(TriPoints){a.corners, 3, 3}, &b, (double[3]){0});
	bool is_apart = integrate(&common).area < 1e-9;

	for (int j = 0; j < 3; j++)
		for (int k = 0; k < 3; k++)
			is_apart &=
				!segments_clash((TriSegment){a.corners[j], a.corners[(j + 1) % 3]},
			                    (TriSegment){b.corners[k], b.corners[(k + 1) % 3]});
	return is_apart;
}

/* Some are small, to lie within others, and some share a side with an earlier one. */
static TriTriangle
random_triangle(const TriTriangle *earlier, int count)
{
	TriTriangle triangle;
	TriXY *corners = triangle.corners;

	do
	{
		int reach = random_below(2) ? 3 : 9;
		int x = random_below(10 - reach);
		int y = random_below(10 - reach);

		for (int k = 0; k < 3; k++)
		{
			corners[k].x = x + random_below(reach);
			corners[k].y = y + random_below(reach);
		}
		if (count > 0)
			memcpy(corners, earlier[random_below(count)].corners,
			       (size_t) random_below(3) * sizeof(TriXY));
	} while (turn(corners[0], corners[1], corners[2]) == 0);
	return turn(corners[0], corners[1], corners[2]) > 0
	           ? triangle
	           : (TriTriangle){{corners[1], corners[0], corners[2]}};
}

static void
build(const void *tiling)
{
	(void) mesh_of(tiling);
}

static int verdicts[2];

/* Triangles are added while they fit, and then one more that may not. */
static void
check_survey(void)
{
	TriTriangle triangles[16];
	int wanted = 2 + random_below(15);
	Tiling tiling = {0};
	bool fits = true;

	for (int count = 0, tries = 0; count < wanted && tries < 200; tries++)
	{
		triangles[count] = random_triangle(triangles, count);
		fits = true;
		for (int k = 0; k < count && fits; k++)
			fits = are_apart(triangles[k], triangles[count]);
		if (!fits && tries < 199 && (count + 1 < wanted || random_below(4) > 0))
			continue;
		for (int k = 0; k < 3; k++)
			TRI_PUSH(tiling.points, triangles[count].corners[k]);
		TRI_PUSH(tiling.faces, (Polygon){{3 * count + 1, 3 * count + 2, 3 * count + 3}});
		count++;
	}
	CHECK(host_try(build, &tiling) == fits && (fits || host.error == TRI_ERROR_ARGUMENT));
	verdicts[fits]++;
}

static void
test_survey(void)
{
	for_seeds(3000, check_survey);
	CHECK(verdicts[false] > 100 && verdicts[true] > 100);
}

TESTS({"hilbert_order", test_hilbert_order}, {"ears", test_ears}, {"survey", test_survey})
