#include "irregular_work.h"

#include "host.h"
#include "mesh_work.h"
#include "meshes.h"
#include "plain.h"
#include "tilings.h"

#include "core/curves/drawing.h"
#include "core/curves/regions.h"
#include "core/field/contour.h"
#include "core/field/rules.h"
#include "core/field/surface_stats.h"
#include "core/mesh/globe.h"
#include "core/mesh/nets.h"
#include "core/mesh_io/mesh_codec.h"
#include "core/mesh_io/mesh_input.h"

static int
size_for(size_t runs)
{
	return (int) sqrt((double) runs / 6);
}

static Tiling
tiling_for(size_t runs, Pattern pattern)
{
	seed_random(1);
	return make_tiling(pattern, size_for(runs));
}

/* The count starts once it is built. */
static TriMesh
mesh_for(size_t runs, Pattern pattern)
{
	Tiling tiling = tiling_for(runs, pattern);
	TriMesh mesh = mesh_of(&tiling);

	work = 0;
	return mesh;
}

static TriSet
noise_on(const TriMesh *mesh, int percent)
{
	TriSet cells = {0};

	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		tri_tick(cell);
		if (random_below(100) < percent)
			tri_append_indexes(&cells, cell, cell);
	}
	return cells;
}

/* With a third of the cells left out, so that the rim is long. */
void
use_table(const TriSet *set)
{
	Tiling tiling = tiling_for(set->runs.count, NOTCHED);

	for (size_t f = 0; f < tiling.faces.count; f++)
		if (random_below(3) == 0)
			tiling.faces.items[f] = (Polygon){0};
	(void) mesh_of(&tiling);
}

/* No two copies of a corner are equal. */
void
use_polygons(const TriSet *set)
{
	Tiling tiling = tiling_for(set->runs.count, RIGHT_TRIANGLES);
	TriGivenCells cells = {0};

	for (size_t f = 0; f < tiling.faces.count; f++)
	{
		TriXY corners[3];

		for (int k = 0; k < 3; k++)
		{
			corners[k] = tiling.points.items[tiling.faces.items[f].corners[k] - 1];
			corners[k].x += 1e-4 * random_share();
		}

		TriGeometry polygon = polygon_of(corners, 3);

		tri_host_check_interrupt();
		tri_add_cell(&cells, (int32_t) f + 1, &polygon, false);
	}
	(void) tri_build_mesh(&cells, 0);
}

void
use_decoding(const TriSet *set)
{
	TriMesh mesh = mesh_for(set->runs.count, NOTCHED);
	TriBytes bytes = tri_encode_mesh(&mesh, 0);

	bytes = tri_receive_mesh(bytes.data, bytes.size, 0);
	(void) prepared(tri_decode_mesh(bytes.data, bytes.size));
}

static void
draw_all(const TriMesh *mesh, TriSet cells)
{
	(void) tri_parts_of_cells(mesh, &cells, TRI_BY_VERTEX);
	for (int drawing = TRI_DRAW_OUTLINE; drawing <= TRI_DRAW_MPP; drawing++)
	{
		TriFigure figure = tri_draw_net(mesh, &(TriNet){tri_mesh_grid(mesh), cells},
		                                (TriDrawing) drawing);

		(void) tri_figure_length(mesh, &figure);
		tri_figure_free(&figure);
	}
}

void
use_cut(const TriSet *set)
{
	Tiling globe = globe_tiling((int) sqrt((double) set->runs.count / 60), 13, 5, false);
	TriMesh mesh = mesh_of(&globe);

	work = 0;
	draw_all(&mesh, noise_on(&mesh, 75));
}

void
use_curves(const TriSet *set)
{
	TriMesh mesh = mesh_for(set->runs.count, NOTCHED);

	draw_all(&mesh, noise_on(&mesh, 70));
}

/* One straight row of cells, whose curve has no bend, and so needs bisection. */
void
use_corridor(const TriSet *set)
{
	Tiling tiling = {0};

	for (int32_t k = 0; k < (int32_t) set->runs.count / 10; k++)
	{
		TRI_PUSH(tiling.points, (TriXY){k, 0});
		TRI_PUSH(tiling.points, (TriXY){k, 1});
		if (k > 0)
			TRI_PUSH(tiling.faces, (Polygon){{2 * k - 1, 2 * k + 1, 2 * k + 2, 2 * k}});
	}

	TriMesh mesh = mesh_of(&tiling);

	work = 0;
	draw_all(&mesh, noise_on(&mesh, 100));
}

/* Thousands of parts meet at the hub. */
void
use_fan(const TriSet *set)
{
	TriMesh mesh = mesh_for(set->runs.count, FAN);
	TriSet cells = noise_on(&mesh, 60);

	draw_all(&mesh, cells);
	(void) tri_dilate_cells(&mesh, &cells, 2);
}

void
use_margins(const TriSet *set)
{
	TriMesh mesh = mesh_for(set->runs.count, QUADRILATERALS);
	TriSet few = noise_on(&mesh, 1);
	TriSet grown = tri_dilate_cells(&mesh, &few, 1000);

	(void) tri_erode_cells(&mesh, &grown, 1000);
}

static void
weigh(const TriMesh *mesh, const TriGeometry *geometry)
{
	TriZone zone = tri_make_zone(mesh, geometry);
	TriSurfaceWeights facets = tri_list_facets(mesh, &zone);

	(void) tri_list_weights(mesh, &zone);
	(void) tri_surface_stats(mesh, &facets, TRI_NEW_ZEROED(float, facets.numbers.count));
	for (int rule = TRI_RULE_INTERSECTS; rule <= TRI_RULE_WITHIN; rule++)
		(void) tri_cells_by_rule(mesh, geometry, (TriRule) rule);
}

static TriGeometry
circle(TriXY middle, double radius, size_t count)
{
	TriXY *points = TRI_NEW(TriXY, count);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		points[k] = tri_plus(
			middle,
			tri_scaled(tri_unit_vector(360.0 * (double) k / (double) count), radius));
	}
	return polygon_of(points, count);
}

void
use_large_zone(const TriSet *set)
{
	TriMesh mesh = mesh_for(set->runs.count, NOTCHED);
	TriGeometry zone = circle(tri_box_middle(mesh.header.envelope),
	                          0.45 * size_for(set->runs.count), set->runs.count / 10);

	weigh(&mesh, &zone);
}

static TriMesh
one_cell(void)
{
	return mesh_of(&(Tiling){{(TriXY[]){{0, 0}, {1, 0}, {0.4, 1}}, 3, 3},
	                         {&(Polygon){{1, 2, 3}}, 1, 1},
	                         false});
}

/* Each tooth goes right through the cell. */
void
use_comb(const TriSet *set)
{
	TriMesh mesh = one_cell();
	size_t teeth = set->runs.count / 20;
	TriPoints points = {0};

	for (size_t k = 0; k <= 2 * teeth; k++)
		TRI_PUSH(points, (TriXY){0.5 * (double) k / (double) teeth, k % 2 ? 2 : -1});

	TriGeometry comb = polygon_of(points.items, points.count);

	weigh(&mesh, &comb);
}

void
use_circle(const TriSet *set)
{
	TriMesh mesh = one_cell();
	TriGeometry zone = circle((TriXY){0.45, 0.3}, 0.2, set->runs.count / 10);

	weigh(&mesh, &zone);
}

void
use_isobands(const TriSet *set)
{
	static const double breaks[] = {1, 2.5, 4};
	TriMesh mesh = mesh_for(set->runs.count, QUADRILATERALS);
	float *values = TRI_NEW(float, (size_t) mesh.header.field_length);

	for (int32_t k = 0; k < mesh.header.field_length; k++)
		values[k] = random_below(50) ? (float) random_below(6) : NAN;

	TriContours bands =
		tri_find_contours(&mesh, (TriField){values, true}, breaks, 3, true);
	TriContours lines =
		tri_find_contours(&mesh, (TriField){values, false}, breaks, 3, false);

	for (size_t k = 0; k < 3; k++)
	{
		(void) tri_isoband(&bands, k);
		(void) tri_contour(&lines, k);
	}
}

double
work_of_small_things(size_t runs)
{
	TriMesh mesh = mesh_for(runs, RIGHT_TRIANGLES);

	for (int k = 1; k <= 10; k++)
	{
		TriGeometry zone = circle((TriXY){6.1 * k, 5.9 * k}, 4, 20);

		weigh(&mesh, &zone);
		draw_all(&mesh, tri_cells_by_rule(&mesh, &zone, TRI_RULE_CENTER));
	}
	host_reset();
	return (double) work;
}
