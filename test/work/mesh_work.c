#include "mesh_work.h"

#include "globes.h"
#include "host.h"
#include "meshes.h"

#include "core/field/classify.h"
#include "core/field/field_stats.h"
#include "core/field/rules.h"
#include "core/frontier/outline.h"
#include "core/input/wkb_read.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh_io/mesh_text.h"
#include "core/mesh/strips.h"
#include "core/mesh/nets.h"
#include "core/mesh/warp_wkb.h"
#include "core/meshing/closed_globe.h"
#include "core/output/wkb_write.h"
#include "core/shape/assemble.h"

/* A block of cells, with a lake in every hundred of some rows. */
static TriMesh
make_mesh(size_t count, bool from_centers)
{
	int32_t rows = (int32_t) sqrt((double) count / 6);
	TriSet set = {0};

	for (int32_t j = 0; j < rows; j++)
		for (int32_t i = 0; i < 2 * rows; i += 100)
			tri_set_append(&set, j, i, TRI_MIN(i + (j % 20 == 5 ? 90 : 99), 2 * rows));

	TriGivenCells cells = cast_cells(&set, CAST_GLOBE, from_centers);

	return prepared(tri_build_mesh(&cells, 0));
}

/* Its outline, which has many parts and holes, in the world and back. */
static void
use_band(const TriMesh *mesh, const TriSet *band, const float *field)
{
	TriShape outline = tri_assemble(tri_outline_curves(band), 0);
	TriBytes wkb = tri_write_shape(&TRI_MESH_GRID, &outline, TRI_WKB_POLYGON);

	wkb = tri_warp_wkb(mesh, wkb.data, wkb.size, true);

	TriGeometry geometry = tri_read_geometry(wkb.data, wkb.size);

	/* Off the cells' edges, so that it cuts them. */
	for (size_t k = 0; k < geometry.points.count; k++)
		geometry.points.items[k].y += 1e-4;
	(void) tri_cells_by_rule(mesh, &geometry, TRI_RULE_WITHIN);

	TriZone zone = tri_make_zone(mesh, &geometry);
	TriFieldWeights weights = tri_list_weights(mesh, &zone);

	(void) tri_field_stats(&weights, field);
}

void
use_centers(const TriSet *set)
{
	TriMesh mesh = make_mesh(set->runs.count, true);
	float *field = TRI_NEW(float, mesh.header.cells);

	for (uint32_t cell = 0; cell < mesh.header.cells; cell++)
	{
		TriTile tile = tri_strip_tile(tri_strip_of(&mesh, cell), cell);

		tri_tick(cell);
		field[mesh.numbers[cell] - 1] = (float) (sin(tile.i / 9.0) * sin(tile.j / 5.0));
	}

	TriNet band = tri_net_of_cells(
		&mesh, tri_field_mask(&mesh, (TriField){field, false}, 0.3, 0.8));

	use_band(&mesh, &band.set, field);
	(void) tri_field_classes(&mesh, (TriField){field, false});
}

void
use_triangles(const TriSet *set)
{
	TriMesh mesh = make_mesh(set->runs.count, false);
	TriBytes bytes = tri_encode_mesh(&mesh, 0);

	(void) tri_parse_mesh(tri_print_mesh(bytes.data, bytes.size), 0);
}

void
use_globe(const TriSet *set)
{
	GlobeCorners corners = make_globe((int) sqrt((double) set->runs.count / 60), 13, 5);
	TriGivenCells cells = globe_centers(&corners, true);

	TRI_ENSURE(tri_covers_globe(&cells));
	(void) tri_close_globe(&cells);
}

double
work_of_small_zone(size_t runs)
{
	TriMesh mesh = make_mesh(runs, true);
	const TriXY corners[] = {cast_point(CAST_GLOBE, (TriXY){70.1, 60}),
	                         cast_point(CAST_GLOBE, (TriXY){72, 60.3}),
	                         cast_point(CAST_GLOBE, (TriXY){71, 62})};
	TriGeometry geometry = polygon_of(corners, 3);
	uint64_t before = work;
	TriZone zone = tri_make_zone(&mesh, &geometry);
	double cost = zone.triangles.runs.count > 0 ? (double) (work - before) : NAN;

	host_reset();
	return cost;
}
