/*
 * Boundary paths and MPP curves, against a walk by the right-hand rule and the minimiser.
 */
#include "check_curve.h"
#include "minimiser.h"
#include "tests.h"

#include "core/frontier/path.h"
#include "core/frontier/topology.h"
#include "core/mpp/mpp.h"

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
		check_curve(&curves, curves.paths.items[r], &portals,
		            shortest_tour(portals.items, portals.count));
	}
	for (size_t r = 0; r < set->rows.count; r++)
		for (uint32_t k = set->rows.items[r].begin; k < set->rows.items[r].end; k++)
			for (int32_t i = set->runs.items[k].first; i <= set->runs.items[k].last; i++)
				frontier += 3 - plain_degree(plain, (TriTile){i, set->rows.items[r].j});
	CHECK(passed == frontier && trace.edges == frontier && trace.steps == steps);
}

static void
check_symmetries(const Plain *plain, const TriSet *set)
{
	(void) plain;
	check_all_symmetries(tri_mpp_curves, set);
}

/* By the number of tiles. */
static struct
{
	int all[MAX_POLYIAMOND + 1];
	int regular[MAX_POLYIAMOND + 1];
	int with_hole[MAX_POLYIAMOND + 1];
} census;

static void
check_polyiamond(const Plain *plain, const TriSet *set)
{
	int64_t size = tri_summarise(set).tiles;
	char reason[TRI_REASON_SIZE];

	check_invariants(set);
	net_under_test = set;
	check_against_oracles(plain, set);

	/*
	 * Every image is itself in the census, so two generators cover all twelve symmetries.
	 */
	check_symmetry(tri_mpp_curves, set, 1, (TriVec){7, -3});
	check_symmetry(tri_mpp_curves, set, 6, (TriVec){0, 0});
	census.all[size]++;
	census.regular[size] += tri_is_regular(set, reason);
	census.with_hole[size] += tri_trace(set).rings.count > 1;
}

static void
test_polyiamonds(void)
{
	/* OEIS A001420. */
	static const int all[] = {0, 2, 3, 6, 14, 36, 94, 250, 675, 1838, 5053, 14016, 39169};
	static const int regular[] = {[1] = 2, [6] = 1, [10] = 3, [12] = 3};

	for_polyiamonds(MAX_POLYIAMOND, check_polyiamond);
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

TESTS({"polyiamonds", test_polyiamonds}, {"random_curves", test_random_curves},
      {"symmetries", test_symmetries})
