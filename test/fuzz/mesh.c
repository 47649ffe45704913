/*
 * Fuzz targets for meshes: their text and bytes, the cells that they are built from, and
 * geometry that is warped or laid over one.
 */
#include "fuzz.h"

#include "check.h"
#include "meshes.h"

#include "core/field/classify.h"
#include "core/field/rules.h"
#include "core/field/zone.h"
#include "core/mesh/nets.h"
#include "core/mesh_io/mesh_input.h"
#include "core/mesh_io/mesh_text.h"
#include "core/mesh/locate.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh/numbers.h"
#include "core/mesh/warp_wkb.h"
#include "core/sets/algebra.h"
#include "core/sets/parse.h"

static void
use_zone(const TriMesh *mesh, const TriGeometry *geometry)
{
	for (int rule = TRI_RULE_INTERSECTS; rule <= TRI_RULE_WITHIN; rule++)
	{
		TriSet set = tri_cells_by_rule(mesh, geometry, (TriRule) rule);

		CHECK(set.runs.count == 0 ||
		      (uint32_t) TRI_LAST(set.runs).last < mesh->header.cells);
	}

	TriZone zone = tri_make_zone(mesh, geometry);
	TriZoneWalk walk = {0};

	for (TriWeight weight; tri_next_weight(mesh, &zone, &walk, &weight);)
		CHECK(weight.fraction > 0 && weight.fraction <= 1 &&
		      weight.cell < mesh->header.cells);
}

/* A stored value is not checked fully, so even a folded mesh must be safe to use. */
static void
use_mesh(TriMesh *mesh)
{
	*mesh = prepared(*mesh);

	TriGeometry zone =
		polygon_of(mesh->vertices + mesh->vertex_count / 4, mesh->vertex_count / 2);

	(void) tri_locate(mesh, mesh->vertices[mesh->vertex_count / 2]);
	use_zone(mesh, &zone);
	(void) tri_field_classes(
		mesh,
		(TriField){TRI_NEW_ZEROED(float, (size_t) mesh->header.field_length), false});
}

static void
fuzz_mesh_bytes(const void *argument)
{
	const Input *input = argument;
	TriMesh mesh = tri_decode_mesh(input->data, input->size);

	use_mesh(&mesh);

	/* With a true fingerprint, so that the later checks are reached. */
	TriBytes sealed = tri_encode_mesh(&mesh, 0);

	(void) tri_receive_mesh(sealed.data, sealed.size, 0);
}

static void
fuzz_mesh_text(const void *argument)
{
	TriBytes bytes = tri_parse_mesh(as_text(argument), 0);
	TriMesh mesh = tri_decode_mesh(bytes.data, bytes.size);

	use_mesh(&mesh);
}

static void
receive(const void *argument)
{
	const TriBytes *bytes = argument;

	(void) tri_receive_mesh(bytes->data, bytes->size, 0);
}

/* The first byte picks the kind. The others are tiles, and then moves of their points. */
static void
fuzz_mesh_cells(const void *argument)
{
	const Input *input = argument;
	TriSet set = {0};

	for (int32_t k = 8; k < 8 * (int32_t) TRI_MIN(input->size, 9); k++)
		if (input->data[k / 8] >> k % 8 & 1)
			tri_set_append(&set, k / 8, k % 8, k % 8);
	if (set.runs.count == 0)
		return;

	Cast cast = (Cast) (input->data[0] / 2 % CASTS);
	TriGivenCells cells = cast_cells(&set, cast, input->data[0] % 2);
	double step = (double[CASTS]){0.02, 2, 1e-4}[cast];

	for (size_t k = 9; k + 2 < input->size; k += 3)
	{
		TriXY *point = &cells.points.items[input->data[k] % cells.points.count];

		*point = tri_plus(*point, (TriXY){step * (input->data[k + 1] - 128),
		                                  step * (input->data[k + 2] - 128)});
	}

	TriMesh mesh = tri_build_mesh(&cells, 0);
	TriBytes bytes = tri_encode_mesh(&mesh, 0);

	/* What was built must come back from a dump. */
	CHECK(host_try(receive, &bytes) || host.error == TRI_ERROR_LIMIT);
	use_mesh(&mesh);
}

static TriMesh
small_mesh(void)
{
	TriSet set = tri_parse_net("TRINET(0:0..6, 1:0..2 5..6, 2:0..6)").set;
	TriGivenCells cells = cast_cells(&set, CAST_RIGID, false);

	return prepared(tri_build_mesh(&cells, 0));
}

static void
fuzz_warp(const void *argument)
{
	const Input *input = argument;
	TriMesh mesh = small_mesh();
	TriBytes warped = tri_warp_wkb(&mesh, input->data, input->size, true);
	TriGeometry image = tri_read_geometry(warped.data, warped.size);

	CHECK(image.usability == TRI_USABLE &&
	      tri_box_contains((TriBox){-2, -2, 6, 5}, image.box));
}

static void
fuzz_zone(const void *argument)
{
	const Input *input = argument;
	TriMesh mesh = small_mesh();
	TriGeometry geometry = read_usable_geometry(input->data, input->size);

	use_zone(&mesh, &geometry);
}

FUZZ_TARGETS({"mesh_bytes", fuzz_mesh_bytes, true}, {"mesh_text", fuzz_mesh_text, true},
             {"mesh_cells", fuzz_mesh_cells, true}, {"warp", fuzz_warp, true},
             {"zone", fuzz_zone, true})
