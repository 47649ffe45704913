/*
 * Meshes: their arithmetic against integers and the C library, and building them from
 * every small set of tiles and from random ones, whose true corners are known.
 */
#include "tests.h"

#include "meshes.h"

#include "core/borders/joined.h"
#include "core/mesh/globe.h"
#include "core/mesh/locate.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh_io/mesh_text.h"
#include "core/mesh/numbers.h"

/* Points near one line, so large that their products lose digits in float8. */
static void
test_exact_side(void)
{
	int seen[3] = {0};

	seed_random(1);
	for (int k = 0; k < 200000; k++)
	{
		int64_t step[2] = {random_below(1 << 28) + 1, random_below(1 << 28)};
		int64_t to[2] = {3 * step[0] + random_below(3) - 1,
		                 3 * step[1] + random_below(3) - 1};
		int64_t cross = step[0] * to[1] - step[1] * to[0];
		TriXY from = {random_below(1 << 30) * 1024.0, -random_below(1 << 30)};
		int side = tri_side_exactly(
			from, tri_plus(from, (TriXY){(double) step[0], (double) step[1]}),
			tri_plus(from, (TriXY){(double) to[0], (double) to[1]}));

		CHECK(side == (cross > 0) - (cross < 0));
		seen[side + 1]++;
	}
	CHECK(seen[0] > 0 && seen[1] > 0 && seen[2] > 0);

	/* The plain formula rounds this cross product of 1 to 0. */
	CHECK(tri_side((TriXY){0, 0}, (TriXY){0x1p30 + 1, 0x1p30},
	               (TriXY){0x1p30 + 2, 0x1p30 + 1}) == 1);
}

static void
test_globe(void)
{
	double area = 0;

	for (int k = -7200; k <= 7200; k++)
	{
		TriXY point = {k / 10.0, k / 80.1};
		TriXY unit = tri_unit_vector(point.x);
		TriChart chart =
			tri_chart_at(true, tri_lift(true, (TriXY){point.x + 3, point.y * 0.9}));
		TriXY back = tri_lower(
			true, tri_off_chart(&chart, tri_on_chart(&chart, tri_lift(true, point))),
			point.x);

		CHECK(fabs(unit.x - cos(point.x * acos(-1) / 180)) < 4e-15 &&
		      fabs(unit.y - sin(point.x * acos(-1) / 180)) < 4e-15);
		CHECK(fabs(back.x - point.x) * tri_unit_vector(point.y).x < 1e-12 &&
		      fabs(back.y - point.y) < 1e-12);
	}

	/* WGS 84 has a surface of 510,065,621.724 km2. */
	for (int k = 0; k < 180000; k++)
		area += 360 * tri_unit_area(true, (k + 0.5) / 1000 - 90) / 1000;
	CHECK(fabs(area / 1e6 - 510065621.724) < 0.01);
}

static size_t
count_islands(const TriSet *set)
{
	TriGroups islands = tri_joined_parts(set);
	size_t count = 0;

	for (TriSet island; tri_next_group(&islands, &island, NULL);)
		count++;
	return count;
}

/* Each corner of each cell is within so many sides of a true one. */
static void
check_mesh(const TriMesh *mesh, const TriSet *set, Cast cast, double tolerance)
{
	TriGivenCells truth = cast_cells(set, cast, false);
	TriBytes bytes = tri_encode_mesh(mesh, 0);
	TriBytes parsed = tri_parse_mesh(tri_print_mesh(bytes.data, bytes.size), 0);

	CHECK(parsed.size == bytes.size && memcmp(parsed.data, bytes.data, bytes.size) == 0);
	CHECK(mesh->header.cells == truth.numbers.count &&
	      count_islands(&mesh->lattice.tiles) == count_islands(set));
	for (size_t k = 0; k < truth.numbers.count; k++)
	{
		TriTriangle cell =
			tri_mesh_triangle(mesh, tri_cell_of_number(mesh, (int32_t) k + 1));
		const TriXY *corners = &truth.points.items[3 * k];
		double side = tri_length(tri_local_way(truth.in_degrees, corners[0], corners[1]));
		TriOwner owner = tri_locate(mesh, tri_given_center(&truth, k));
		int matches = 0;

		CHECK(owner.triangle != TRI_NONE &&
		      mesh->numbers[owner.triangle] == (int32_t) k + 1);
		for (int pair = 0; pair < 9; pair++)
			matches += tri_length(tri_local_way(truth.in_degrees, cell.corners[pair / 3],
			                                    corners[pair % 3])) <= tolerance * side;
		CHECK(matches == 3);
	}
}

static void
check_from_triangles(const Plain *plain, const TriSet *set)
{
	Cast cast = (Cast) random_below(CASTS);

	(void) plain;
	if (set->runs.count == 0)
		return;

	TriGivenCells cells = cast_cells(set, cast, false);
	TriMesh mesh = prepared(tri_build_mesh(&cells, 0));

	check_mesh(&mesh, set, cast, 1e-9);
}

/* Whether each island has a cell with two edge neighbours. */
static bool
shows_its_shape(const Plain *plain, const TriSet *set)
{
	TriGroups islands = tri_joined_parts(set);

	for (TriSet island; tri_next_group(&islands, &island, NULL);)
	{
		bool has_chain = false;

		FOR_EACH_TILE (tile)
		{
			int neighbours = 0;

			if (!tri_row_has_any(&island, tri_find_row(&island, tile.j), tile.i, tile.i))
				continue;
			for (int code = 0; code < 3; code++)
				neighbours += plain_has(plain, tri_across_edge(tile, code));
			has_chain |= neighbours >= 2;
		}
		if (!has_chain)
			return false;
	}
	return set->runs.count > 0;
}

static int centers_tried;

static void
check_from_centers(const Plain *plain, const TriSet *set)
{
	Cast cast = (Cast) random_below(CASTS);

	if (!shows_its_shape(plain, set))
		return;

	TriGivenCells cells = cast_cells(set, cast, true);
	TriMesh mesh = prepared(tri_build_mesh(&cells, 0));

	check_mesh(&mesh, set, cast, cast == CAST_BENT ? 0.02 : 1e-3);
	centers_tried++;
}

static void
test_mesh_from_triangles(void)
{
	for_window_nets(4, 3, check_from_triangles);
	for_random_nets(100, check_from_triangles);
}

static void
test_mesh_from_centers(void)
{
	for_window_nets(4, 3, check_from_centers);
	for_random_nets(300, check_from_centers);
	CHECK(centers_tried > 2000);
}

TESTS({"exact_side", test_exact_side}, {"globe", test_globe},
      {"mesh_from_triangles", test_mesh_from_triangles},
      {"mesh_from_centers", test_mesh_from_centers})
