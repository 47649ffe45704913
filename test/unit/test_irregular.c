/*
 * Irregular meshes: their bytes, the globe's cut, and neighbours by plain search.
 */
#include "check_figure.h"
#include "meshes.h"
#include "tests.h"
#include "tilings.h"

#include "core/curves/regions.h"
#include "core/mesh/adjacency.h"
#include "core/mesh/locate.h"
#include "core/mesh/nets.h"
#include "core/mesh/triangulate.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh_io/mesh_input.h"
#include "core/sets/algebra.h"

static bool
same_bytes(TriBytes a, TriBytes b)
{
	return a.size == b.size && memcmp(a.data, b.data, a.size) == 0;
}

static void
check_round_trip(const TriMesh *mesh)
{
	TriBytes bytes = tri_encode_mesh(mesh, 0);
	TriMesh back = tri_decode_mesh(bytes.data, bytes.size);

	CHECK(same_bytes(bytes, tri_receive_mesh(bytes.data, bytes.size, 0)));
	CHECK(back.triangle_count == mesh->triangle_count &&
	      memcmp(back.corners, mesh->corners,
	             3 * sizeof(uint32_t) * back.triangle_count) == 0 &&
	      memcmp(back.vertices, mesh->vertices,
	             sizeof(TriXY) * (mesh->vertex_count + mesh->added.ends.count)) == 0);
}

/* As polygons in a random order, each from any corner and either way round. */
static TriMesh
mesh_of_shuffled(const Tiling *tiling)
{
	int count = (int) tiling->faces.count;
	int32_t *order = TRI_NEW_ZEROED(int32_t, tiling->faces.count);
	TriGivenCells cells = {0};

	for (int k = 0; k < count; k++)
	{
		int other = random_below(k + 1);

		order[k] = order[other];
		order[other] = k;
	}
	for (int k = 0; k < count; k++)
	{
		const int32_t *corners = tiling->faces.items[order[k]].corners;
		int step = random_below(2) ? 1 : MAX_FACE_CORNERS - 1;
		int at = random_below(MAX_FACE_CORNERS);
		TriPoints ring = {0};

		for (int c = 0; c < MAX_FACE_CORNERS; c++, at = (at + step) % MAX_FACE_CORNERS)
			if (corners[at] != 0)
				TRI_PUSH(ring, tiling->points.items[corners[at] - 1]);

		TriGeometry polygon = polygon_of(ring.items, ring.count);

		polygon.srid = tiling->in_degrees ? 4326 : 0;
		tri_add_cell(&cells, order[k] + 1, &polygon, tiling->in_degrees);
	}
	return tri_build_mesh(&cells, 0);
}

static void
check_bytes(void)
{
	Tiling tiling = random_below(8) ? random_tiling() : random_globe();

	/* A few cells may be taken for a lattice whose corners are a little off. */
	if (tiling.faces.count < 16)
		return;

	TriMesh from_table = mesh_of(&tiling);
	TriMesh one = mesh_of_shuffled(&tiling);
	TriMesh other = mesh_of_shuffled(&tiling);

	CHECK(same_bytes(tri_encode_mesh(&one, 0), tri_encode_mesh(&other, 0)));

	/* Only polygons are welded, as across the gap that a sliver leaves. */
	CHECK(one.header.identity == from_table.header.identity ||
	      one.vertex_count < from_table.vertex_count);
	check_round_trip(&one);
	check_round_trip(&from_table);
}

static void
test_same_bytes(void)
{
	for_seeds(600, check_bytes);
}

static void
check_owner(const TriMesh *mesh, TriXY point)
{
	uint32_t last = TRI_NONE;

	for (uint32_t t = 0; t < mesh->triangle_count; t++)
		last = tri_edges_at(tri_mesh_triangle(mesh, t).corners, point) >= 0 ? t : last;
	CHECK(tri_locate(mesh, point).triangle == last);
}

static void
check_owners(void)
{
	Tiling tiling = random_tiling();

	/* So that a point has one spelling. */
	tiling.in_degrees = false;

	TriMesh mesh = irregular_mesh_of(&tiling);

	for (uint32_t edge = 0; edge < 3 * mesh.triangle_count; edge += 5)
		for (int half = 0; half < 4; half++)
			check_owner(&mesh, tri_between(tri_edge_from(&mesh, edge),
			                               tri_edge_to(&mesh, edge), half / 2.0));
	for (uint32_t cell = 0; cell < mesh.header.cells; cell++)
		CHECK(tri_cell_of(&mesh,
		                  tri_locate(&mesh, tri_cell_center(&mesh, cell).at).triangle) ==
		      cell);
}

static void
test_owners(void)
{
	for_seeds(150, check_owners);
}

static void
check_cut(void)
{
	Tiling globe = random_globe();
	TriMesh mesh = mesh_of(&globe);
	double area = 0;
	double cut = 0;
	double poles = 0;

	for (uint32_t edge = 0; edge < 3 * mesh.triangle_count; edge++)
	{
		TriSegment own = {tri_edge_from(&mesh, edge), tri_edge_to(&mesh, edge)};
		double part = turn(own.from, own.to, tri_edge_to(&mesh, tri_next_edge(edge))) / 6;
		uint32_t twin = mesh.twins[edge];

		CHECK(part > 0 && (twin == TRI_NONE) == tri_is_pole_line(&mesh, edge));
		area += part;
		poles += twin == TRI_NONE ? fabs(own.to.x - own.from.x) : 0;
		if (twin == TRI_NONE)
			continue;
		if (tri_is_seam(&mesh, edge, twin))
		{
			CHECK(fabs(own.from.x) == 180 && own.to.x == own.from.x);
			cut += fabs(own.to.y - own.from.y);
			own.from.x = own.to.x = -own.to.x;
		}
		CHECK(mesh.twins[twin] == edge &&
		      same_segment(own, (TriSegment){tri_edge_to(&mesh, twin),
		                                     tri_edge_from(&mesh, twin)}));
	}
	CHECK(fabs(area - 360 * 180) < 1e-8 && fabs(cut - 360) < 1e-10 &&
	      fabs(poles - 720) < 1e-10);
	for (int y = -90; y <= 90; y += 15)
		for (int x = -180; x <= 180; x += 18)
		{
			uint32_t owner = tri_locate(&mesh, (TriXY){x, y}).triangle;

			CHECK(owner != TRI_NONE &&
			      owner == tri_locate(&mesh, (TriXY){x + 360, y}).triangle &&
			      owner == tri_locate(&mesh, (TriXY){x - 360, y}).triangle);
		}
}

static void
test_globe_cut(void)
{
	for_seeds(400, check_cut);
}

static bool
are_neighbours(const TriMesh *mesh, uint32_t a, uint32_t b, TriConnectivity connectivity)
{
	const uint32_t *corners = mesh->cell_corners;
	TriSpan own = tri_corners_of(mesh, a);
	TriSpan other = tri_corners_of(mesh, b);

	for (uint32_t j = own.begin; j < own.end; j++)
		for (uint32_t k = other.begin; k < other.end; k++)
			if (corners[j] == corners[k] &&
			    (connectivity == TRI_BY_VERTEX ||
			     corners[j + 1 < own.end ? j + 1 : own.begin] ==
			         corners[(k > other.begin ? k : other.end) - 1]))
				return true;
	return false;
}

static TriSet
plainly_grown(const TriMesh *mesh, const TriSet *cells, TriConnectivity connectivity)
{
	TriSet grown = {0};

	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
		for (size_t k = 0; k < cells->runs.count; k++)
			for (int32_t own = cells->runs.items[k].first;
			     own <= cells->runs.items[k].last; own++)
				if (are_neighbours(mesh, cell, (uint32_t) own, connectivity))
					tri_append_indexes(&grown, cell, cell);
	return grown;
}

/* No part has a neighbour in another, and each is reached from its first cell. */
static void
check_parts(const TriMesh *mesh, const TriSet *cells, TriConnectivity connectivity)
{
	TriGroups parts = tri_parts_of_cells(mesh, cells, connectivity);
	TriSet left = *cells;

	for (TriSet part; tri_next_group(&parts, &part, NULL);)
	{
		TriSet reached = {0};
		TriSet before = {0};

		tri_set_append(&reached, 0, left.runs.items[0].first, left.runs.items[0].first);
		while (!same_set(&reached, &before))
		{
			TriSet fresh = tri_combine(TRI_DIFFERENCE, &reached, &before);

			before = reached;
			fresh = plainly_grown(mesh, &fresh, connectivity);
			fresh = tri_combine(TRI_INTERSECTION, &fresh, cells);
			reached = tri_combine(TRI_UNION, &before, &fresh);
		}
		CHECK(same_set(&reached, &part));
		left = tri_combine(TRI_DIFFERENCE, &left, &part);
	}
	CHECK(left.runs.count == 0);
}

static void
check_regions(void)
{
	bool is_closed = random_below(5) == 0;
	Tiling tiling = is_closed ? random_globe() : random_tiling();
	TriMesh mesh = irregular_mesh_of(&tiling);
	TriSet cells = random_cells(&mesh);
	TriSet grown = plainly_grown(&mesh, &cells, TRI_BY_VERTEX);
	TriSet twice = plainly_grown(&mesh, &grown, TRI_BY_VERTEX);
	TriSet dilated[2] = {tri_dilate_cells(&mesh, &cells, 1),
	                     tri_dilate_cells(&mesh, &cells, 2)};
	TriSet all = {0};

	check_parts(&mesh, &cells, TRI_BY_EDGE);
	check_parts(&mesh, &cells, TRI_BY_VERTEX);
	CHECK(same_set(&grown, &dilated[0]) && same_set(&twice, &dilated[1]));
	tri_append_indexes(&all, 0, mesh.header.cells - 1);

	/* Where there is a rim, that erodes too. */
	TriSet others = tri_combine(TRI_DIFFERENCE, &all, &cells);
	TriSet eroded = tri_erode_cells(&mesh, &others, 1);
	TriSet inland = is_closed ? all : tri_erode_cells(&mesh, &all, 1);
	TriSet left = tri_combine(TRI_DIFFERENCE, &inland, &grown);

	CHECK(same_set(&eroded, &left));
}

static void
test_regions(void)
{
	for_seeds(200, check_regions);
}

TESTS({"same_bytes", test_same_bytes}, {"owners", test_owners},
      {"globe_cut", test_globe_cut}, {"regions", test_regions})
