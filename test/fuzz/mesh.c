/*
 * Fuzz targets for meshes: their text and bytes, the cells and tables that they are built
 * from, their nets, and geometry that is warped or laid over one.
 */
#include "fuzz.h"

#include "check_figure.h"
#include "check.h"
#include "meshes.h"
#include "plain.h"
#include "tilings.h"
#include "use_mesh.h"

#include "core/curves/drawing.h"
#include "core/field/contour.h"
#include "core/mesh/nets.h"
#include "core/mesh/warp_wkb.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh_io/mesh_input.h"
#include "core/mesh_io/mesh_text.h"
#include "core/sets/codec.h"
#include "core/sets/parse.h"

static void
fuzz_mesh_bytes(const void *argument)
{
	const Input *input = argument;
	TriMesh mesh = prepared(tri_decode_mesh(input->data, input->size));

	/* A stored value is not checked fully, so even a folded mesh must be safe to use. */
	use_mesh(&mesh, input->size);

	/* With a true fingerprint, so that the later checks are reached. */
	TriBytes sealed = tri_encode_mesh(&mesh, 0);

	(void) tri_receive_mesh(sealed.data, sealed.size, 0);
}

static void
fuzz_mesh_text(const void *argument)
{
	TriBytes bytes = tri_parse_mesh(as_text(argument), 0);
	TriMesh mesh = prepared(tri_decode_mesh(bytes.data, bytes.size));

	use_mesh(&mesh, bytes.size);
}

static void
receive(const void *argument)
{
	const TriBytes *bytes = argument;

	(void) tri_receive_mesh(bytes->data, bytes->size, 0);
}

static void
check_geometry(const TriMesh *mesh)
{
	static const double breaks[] = {1, 1.5};
	bool on_vertices = mesh->vertex_numbers != NULL;
	size_t length = (size_t) (on_vertices ? mesh->header.vertex_field_length
	                                      : mesh->header.field_length);
	float *values = TRI_NEW(float, length);
	TriNet net = tri_net_of_cells(mesh, random_cells(mesh));

	for (size_t k = 0; k < length; k++)
		values[k] = (float) random_below(3);

	TriContours bands =
		tri_find_contours(mesh, (TriField){values, on_vertices}, breaks, 2, true);

	for (size_t k = 0; k <= 2; k++)
	{
		TriFigure band = tri_isoband(&bands, k);

		check_figure(&band);
	}
	for (int k = 0; k < 2 && !tri_is_lattice(&mesh->header); k++)
	{
		TriFigure figure = tri_draw_net(mesh, &net, k ? TRI_DRAW_MPP : TRI_DRAW_OUTLINE);

		check_figure(&figure);
	}
}

/* What was built must come back from a dump, and give valid geometry. */
static void
check_built(TriMesh mesh, const Input *input)
{
	TriBytes bytes = tri_encode_mesh(&mesh, 0);

	CHECK(host_try(receive, &bytes) || host.error == TRI_ERROR_LIMIT);
	mesh = prepared(mesh);
	use_mesh(&mesh, input->size);
	seed_random(input->size);
	check_geometry(&mesh);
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

	check_built(tri_build_mesh(&cells, 0), input);
}

/*
 * The first byte picks the plane or degrees, and the second the number of points. Each
 * has two bytes, and each cell then five, which are its points' numbers or zeros.
 */
static Tiling
read_tiling(const Input *input)
{
	Tiling tiling = {.in_degrees = input->size > 0 && input->data[0] % 2};
	size_t at = 2;

	for (; at + 2 <= input->size && tiling.points.count < input->data[1]; at += 2)
		TRI_PUSH(tiling.points, (TriXY){1.5 * (input->data[at] - 128),
		                                0.75 * (input->data[at + 1] - 128)});
	for (; at + 5 <= input->size; at += 5)
	{
		TRI_PUSH(tiling.faces, (Polygon){0});
		for (size_t k = 0; k < 5; k++)
			TRI_LAST(tiling.faces).corners[k] = input->data[at + k];
	}
	return tiling;
}

static void
fuzz_mesh_table(const void *argument)
{
	Tiling tiling = read_tiling(argument);

	check_built(mesh_of(&tiling), argument);
}

/* The rest of the first byte sets how far the copies of a corner lie apart. */
static void
fuzz_mesh_polygons(const void *argument)
{
	const Input *input = argument;
	Tiling tiling = read_tiling(input);
	TriGivenCells cells = {0};

	for (size_t f = 0; f < tiling.faces.count; f++)
	{
		const int32_t *corners = tiling.faces.items[f].corners;
		TriXY slip = tri_scaled((TriXY){(double) (f % 3), (double) (f % 2)},
		                        (input->data[0] >> 1) / 500.0);
		TriPoints ring = {0};

		for (int k = 0; k < MAX_FACE_CORNERS; k++)
			if (corners[k] > 0 && (size_t) corners[k] <= tiling.points.count)
				TRI_PUSH(ring, tri_plus(tiling.points.items[corners[k] - 1], slip));
		if (ring.count == 0)
			continue;

		TriGeometry polygon = polygon_of(ring.items, ring.count);

		polygon.srid = tiling.in_degrees ? 4326 : 0;
		tri_add_cell(&cells, (int32_t) f + 1, &polygon, tiling.in_degrees);
	}
	if (cells.numbers.count > 0)
		check_built(tri_build_mesh(&cells, 0), input);
}

/* Two bytes pick a tiling. Each three then move one of its points towards another. */
static void
fuzz_mesh_moves(const void *argument)
{
	const Input *input = argument;

	if (input->size < 2)
		return;
	seed_random(input->data[1] * UINT64_C(0x9E3779B97F4A7C15));

	Tiling tiling = input->data[0] % 2
	                    ? globe_tiling(1, 9 * (input->data[1] % 8 - 4),
	                                   6 * (input->data[1] >> 3), input->data[0] & 2)
	                    : make_tiling((Pattern) (input->data[0] / 2 % PATTERNS), 2);

	for (size_t k = 2; k + 2 < input->size; k += 3)
	{
		TriXY *point = &tiling.points.items[input->data[k] % tiling.points.count];

		*point = tri_between(
			*point, tiling.points.items[input->data[k + 1] % tiling.points.count],
			input->data[k + 2] / 256.0);
	}
	check_built(mesh_of(&tiling), input);
}

/* The text or the bytes of a net. If it is marked, it is taken to be of this mesh. */
static void
fuzz_marked_net(const void *argument)
{
	const Input *input = argument;
	TriNet net = input->size > 0 && input->data[0] == TRI_FORMAT_VERSION
	                 ? tri_decode_net(input->data, input->size)
	                 : tri_parse_net(as_text(input));

	seed_random(1);

	Tiling tiling = make_tiling(NOTCHED, 5);
	TriMesh mesh = mesh_of(&tiling);

	net.grid.mesh = net.grid.mesh != 0 ? mesh.header.identity : 0;

	TriFigure mpp = tri_draw_net(&mesh, &net, TRI_DRAW_MPP);

	check_figure(&mpp);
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

	use_zone(&mesh, &geometry, input->size);
}

FUZZ_TARGETS({"mesh_bytes", fuzz_mesh_bytes, true}, {"mesh_text", fuzz_mesh_text, true},
             {"mesh_cells", fuzz_mesh_cells, true}, {"mesh_table", fuzz_mesh_table, true},
             {"mesh_polygons", fuzz_mesh_polygons, true},
             {"mesh_moves", fuzz_mesh_moves, true}, {"marked_net", fuzz_marked_net, true},
             {"warp", fuzz_warp, true}, {"zone", fuzz_zone, true})
