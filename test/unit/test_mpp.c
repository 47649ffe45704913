/*
 * Boundary paths and MPP curves, against a walk by the right-hand rule and the minimiser.
 */
#include "minimiser.h"
#include "tests.h"

#include "core/frontier/path.h"
#include "core/frontier/topology.h"
#include "core/mpp/mpp.h"

#define MAX_POLYIAMOND 12

static TriXY
curve_point(const TriShape *curves, uint32_t k)
{
	TriXY place = tri_vertex_from(curves, curves->vertices.items[k], (TriVec){0, 0});

	return in_plane(place.x, place.y);
}

static bool
same_tile(TriTile a, TriTile b)
{
	return a.i == b.i && a.j == b.j;
}

static int
code_between(TriTile from, TriTile to)
{
	int code = 0;

	while (code < 3 && !same_tile(plain_neighbour(from, code), to))
		code++;
	CHECK(code < 3);
	return code;
}

/* The edge that a code crosses: codes and corners both run counter-clockwise. */
static TriSegment
edge_of(TriTile tile, int code)
{
	TriVec corners[3];
	int first = code + !tri_inverted(tile.i, tile.j);

	tri_tile_corners(tile, corners);
	return (TriSegment){in_plane(corners[first % 3].u, corners[first % 3].v),
	                    in_plane(corners[(first + 1) % 3].u, corners[(first + 1) % 3].v)};
}

/* Follows a ring by the right-hand rule. Returns the frontier edges that it passes. */
static int
check_path(const Plain *plain, const TriCorners *corners, TriSegments *portals)
{
	TriWalk walk = tri_start_walk(corners);
	TriTile start = walk.tile;
	TriTile tile = start;
	TriStep step;
	int first_code = -1;
	int code = -1;
	int passed = 0;

	portals->count = 0;
	while (tri_walk(&walk, &step))
	{
		if (portals->count == 0)
			code = first_code = step.code;
		CHECK(same_tile(step.tile, tile) && step.code == code);
		TRI_PUSH(*portals, edge_of(tile, code));

		TriTile next = plain_neighbour(tile, code);

		for (code = (code_between(next, tile) + 1) % 3;
		     !plain_has(plain, plain_neighbour(next, code)); code = (code + 1) % 3)
			passed++;
		tile = next;
	}
	CHECK(plain_has(plain, start) && same_tile(tile, start) && code == first_code);
	return portals->count > 0 ? passed : 3 - plain_degree(plain, start);
}

static double
side_of(TriXY a, TriXY b, TriXY c)
{
	return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static bool
touches(const TriShape *curves, TriPath curve, TriSegment portal)
{
	TriBox near = tri_box_grow(
		tri_box_add(tri_box_add(TRI_EMPTY_BOX, portal.from), portal.to), 1e-9);

	for (uint32_t k = curve.begin; k < curve.end; k++)
	{
		TriXY a = curve_point(curves, k);
		TriXY b = curve_point(curves, tri_after(curve, k));

		if (tri_boxes_overlap(near, tri_box_add(tri_box_add(TRI_EMPTY_BOX, a), b)) &&
		    side_of(a, b, portal.from) * side_of(a, b, portal.to) < 1e-9 &&
		    side_of(portal.from, portal.to, a) * side_of(portal.from, portal.to, b) <
		        1e-9)
			return true;
	}
	return false;
}

static void
check_curve(const TriShape *curves, TriPath curve, const TriSegments *portals)
{
	double excess = shortest_tour(portals->items, portals->count);

	for (uint32_t k = curve.begin; k < curve.end; k++)
	{
		TriXY a = curve_point(curves, tri_before(curve, k));
		TriXY b = curve_point(curves, k);
		TriXY c = curve_point(curves, tri_after(curve, k));

		excess -= hypot(c.x - b.x, c.y - b.y);
		CHECK(curve.kind == TRI_POINT || fabs(side_of(a, b, c)) > 1e-9 ||
		      (a.x - b.x) * (c.x - b.x) + (a.y - b.y) * (c.y - b.y) > 1e-9);
	}
	CHECK(excess > -1e-9 && excess <= MINIMISER_ERROR * (double) portals->count);
	for (size_t k = 0; k < portals->count; k++)
		CHECK(touches(curves, curve, portals->items[k]));
}

static void
check_against_oracles(const Plain *plain, const TriSet *set)
{
	TriTrace trace = tri_trace(set);
	TriShape curves = tri_mpp_curves(set);
	TriCorners corners = {0};
	TriSegments portals = {0};
	int64_t frontier = 0;
	int64_t passed = 0;
	int64_t steps = 0;

	CHECK(curves.paths.count == trace.rings.count);
	for (size_t r = 0; r < trace.rings.count; r++)
	{
		tri_ring_corners(&trace, &trace.rings.items[r], &corners);
		passed += check_path(plain, &corners, &portals);
		steps += (int64_t) portals.count;
		check_curve(&curves, curves.paths.items[r], &portals);
	}
	for (size_t r = 0; r < set->rows.count; r++)
		for (uint32_t k = set->rows.items[r].begin; k < set->rows.items[r].end; k++)
			for (int32_t i = set->runs.items[k].first; i <= set->runs.items[k].last; i++)
				frontier += 3 - plain_degree(plain, (TriTile){i, set->rows.items[r].j});
	CHECK(passed == frontier && trace.edges == frontier && trace.steps == steps);
}

/* Symmetries 0 to 5 turn by so many sixths, and 6 to 11 first flip. */
static TriXY
transform(TriXY point, int symmetry, TriVec move)
{
	TriXY shift = in_plane(move.u, move.v);

	point.y *= symmetry < 6 ? 1 : -1;
	for (int k = 0; k < symmetry % 6; k++)
		point = (TriXY){point.x / 2 - point.y * TRI_HALF_SQRT3,
		                point.x * TRI_HALF_SQRT3 + point.y / 2};
	return (TriXY){point.x + shift.x, point.y + shift.y};
}

static TriSet
transform_set(const TriSet *set, int symmetry, TriVec move)
{
	TriSpans spans = {0};

	for (size_t r = 0; r < set->rows.count; r++)
		for (uint32_t k = set->rows.items[r].begin; k < set->rows.items[r].end; k++)
			for (int32_t i = set->runs.items[k].first, j = set->rows.items[r].j;
			     i <= set->runs.items[k].last; i++)
			{
				TriXY center = transform(
					in_plane(i + 1, j + (1 + tri_inverted(i, j)) / 3.0), symmetry, move);
				int32_t column = (int32_t) lround(2 * center.x) - 1;

				TRI_PUSH(spans, (TriSpan){(int32_t) floor(center.y / TRI_HALF_SQRT3),
				                          column, column, 0});
			}
	return tri_set_from_spans(&spans);
}

static void
check_symmetry(const TriSet *set, int symmetry, TriVec move)
{
	TriSet moved = transform_set(set, symmetry, move);
	TriShape curves = tri_mpp_curves(set);
	TriShape images = tri_mpp_curves(&moved);

	CHECK(curves.paths.count == images.paths.count &&
	      curves.vertices.count == images.vertices.count);
	CHECK(fabs(tri_loops_length(&curves) - tri_loops_length(&images)) < 1e-9);
	for (uint32_t k = 0; k < curves.vertices.count; k++)
	{
		TriXY image = transform(curve_point(&curves, k), symmetry, move);
		bool found = false;

		for (uint32_t other = 0; other < images.vertices.count && !found; other++)
			found = fabs(curve_point(&images, other).x - image.x) < 1e-6 &&
			        fabs(curve_point(&images, other).y - image.y) < 1e-6;
		CHECK(found);
	}
}

static void
check_symmetries(const Plain *plain, const TriSet *set)
{
	(void) plain;
	for (int symmetry = 0; symmetry < 12; symmetry++)
		check_symmetry(set, symmetry,
		               symmetry % 4 == 0 ? (TriVec){999999001, -999999001}
		                                 : (TriVec){symmetry, -symmetry});
}

typedef struct Census
{
	Plain tiles;
	Plain seen;
	TriTile root;
	TriTile frontier[3 * MAX_POLYIAMOND + 1];
	int all[MAX_POLYIAMOND + 1];
	int regular[MAX_POLYIAMOND + 1];
	int with_hole[MAX_POLYIAMOND + 1];
} Census;

static void
check_polyiamond(Census *census, int size)
{
	TriSet set = plain_to_set(&census->tiles);
	char reason[TRI_REASON_SIZE];

	check_invariants(&set);
	net_at_hand = &set;
	check_against_oracles(&census->tiles, &set);

	/*
	 * Every image is itself in the census, so two generators cover all twelve symmetries.
	 */
	check_symmetry(&set, 1, (TriVec){7, -3});
	check_symmetry(&set, 6, (TriVec){0, 0});
	census->all[size]++;
	census->regular[size] += tri_is_regular(&set, reason);
	census->with_hole[size] += tri_trace(&set).rings.count > 1;
	net_at_hand = NULL;
	host_reset();
}

/* Redelmeier's method: each polyiamond once, with the root as its lowest tile. */
static void
/* NOLINTNEXTLINE(misc-no-recursion) */
grow(Census *census, int size, int untried, int end)
{
	for (; untried < end; untried++)
	{
		TriTile tile = census->frontier[untried];
		int grown = end;

		plain_put(&census->tiles, tile, true);
		check_polyiamond(census, size);
		for (int code = 0; code < 3 && size < MAX_POLYIAMOND; code++)
		{
			TriTile next = plain_neighbour(tile, code);

			if ((next.j > 0 || (next.j == 0 && next.i > census->root.i)) &&
			    !plain_has(&census->seen, next))
			{
				plain_put(&census->seen, next, true);
				census->frontier[grown++] = next;
			}
		}
		if (size < MAX_POLYIAMOND)
			grow(census, size + 1, untried + 1, grown);
		while (grown > end)
			plain_put(&census->seen, census->frontier[--grown], false);
		plain_put(&census->tiles, tile, false);
	}
}

static void
test_polyiamonds(void)
{
	/* OEIS A001420. */
	static const int all[] = {0, 2, 3, 6, 14, 36, 94, 250, 675, 1838, 5053, 14016, 39169};
	static const int regular[] = {[1] = 2, [6] = 1, [10] = 3, [12] = 3};
	static Census census;

	for (int i = 0; i < 2; i++)
	{
		census.root = census.frontier[0] = (TriTile){i, 0};
		grow(&census, 1, 0, 1);
	}
	for (int size = 1; size <= MAX_POLYIAMOND; size++)
		CHECK(census.all[size] == all[size] && census.regular[size] == regular[size] &&
		      (census.with_hole[size] > 0) == (size == 12));
}

static void
test_random_curves(void)
{
	for_random_nets(400, check_against_oracles);
}

static void
test_symmetries(void)
{
	for_random_nets(300, check_symmetries);
}

const Test mpp_tests[] = {{"polyiamonds", test_polyiamonds},
                          {"random_curves", test_random_curves},
                          {"symmetries", test_symmetries},
                          {NULL, NULL}};
