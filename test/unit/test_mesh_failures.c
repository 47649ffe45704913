/*
 * All the code for meshes, with each allocation and interrupt check failing in turn.
 */
#include "globes.h"
#include "meshes.h"
#include "tests.h"
#include "tilings.h"
#include "use_mesh.h"

#include "core/mesh/strips.h"
#include "core/mesh/warp_wkb.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh_io/mesh_text.h"
#include "core/meshing/transform.h"
#include "core/output/wkb_write.h"
#include "core/sets/parse.h"

static TriMesh
restored(const TriMesh *mesh)
{
	TriBytes bytes = tri_encode_mesh(mesh, 0);

	bytes = tri_parse_mesh(tri_print_mesh(bytes.data, bytes.size), 0);
	return prepared(tri_decode_mesh(bytes.data, bytes.size));
}

static void
move(const TriMesh *mesh)
{
	TriBytes bytes = tri_encode_mesh(mesh, 0);
	TriMesh moved = tri_decode_mesh_cells(bytes.data, bytes.size);

	tri_move_mesh(&moved, tri_places_to_move(&moved), 4258, true);
}

static void
use_lattice(const void *as_centers)
{
	TriSet set = tri_parse_net("TRINET(0:0..4 6, 1:1..5, 9:0..3)").set;
	TriGivenCells cells = cast_cells(&set, CAST_GLOBE, *(const bool *) as_centers);
	TriMesh built = tri_build_mesh(&cells, 16);
	TriMesh mesh = restored(&built);
	TriFrame frame = tri_make_frame(&TRI_MESH_GRID);
	TriBytes tile = tri_write_tile(&frame, tri_strip_tile(mesh.lattice.strips, 0));

	(void) tri_warp_wkb(&mesh, tile.data, tile.size, true);
	move(&mesh);
	use_mesh(&mesh, 1);
}

static void
use_irregular(const void *is_globe)
{
	seed_random(3);

	Tiling tiling =
		*(const bool *) is_globe ? globe_tiling(1, 10, 5, true) : make_tiling(NOTCHED, 3);
	TriMesh built = mesh_of(&tiling);
	TriMesh mesh = restored(&built);

	move(&mesh);
	use_mesh(&mesh, 1);
}

/* Polygons whose corners must be welded, and the centres of a globe. */
static void
use_builders(const void *nothing)
{
	GlobeCorners globe = make_globe(4, 10, 5);
	TriGivenCells centers = globe_centers(&globe, false);
	TriGivenCells squares = {0};

	(void) nothing;
	for (int32_t k = 0; k < 3; k++)
	{
		TriGeometry square =
			polygon_of((TriXY[]){{k, 0}, {k + 1.001, 0}, {k + 1.001, 1}, {k, 1}}, 4);

		tri_add_cell(&squares, 3 - k, &square, false);
	}
	CHECK(tri_build_mesh(&squares, 0).vertex_count == 8);
	CHECK(tri_build_mesh(&centers, 0).vertex_count == 162);
}

static void
test_mesh_failures(void)
{
	fail_each_step(use_lattice, &(bool){false});
	fail_each_step(use_lattice, &(bool){true});
}

static void
test_irregular_failures(void)
{
	fail_each_step(use_irregular, &(bool){false});
	fail_each_step(use_irregular, &(bool){true});
	fail_each_step(use_builders, NULL);
}

TESTS({"mesh_failures", test_mesh_failures},
      {"irregular_failures", test_irregular_failures})
