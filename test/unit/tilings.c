#include "tilings.h"

#include "globes.h"
#include "meshes.h"
#include "plain.h"

#include "core/mesh/nets.h"
#include "core/mesh/triangulate.h"
#include "core/mesh/unroll.h"
#include "core/meshing/from_table.h"
#include "core/meshing/irregular.h"
#include "core/meshing/weld.h"
#include "core/planar/point_index.h"

double
random_share(void)
{
	return random_below(1 << 30) * 0x1p-30;
}

static int32_t
add_point(Tiling *tiling, TriXY point)
{
	tri_tick(tiling->points.count);
	TRI_PUSH(tiling->points, point);
	return (int32_t) tiling->points.count;
}

static void
add_triangle(Tiling *tiling, int32_t a, int32_t b, int32_t c)
{
	tri_tick(tiling->faces.count);
	TRI_PUSH(tiling->faces, (Polygon){{a, b, c}});
}

static bool
is_in_circle(const Tiling *tiling, Polygon face, TriXY point)
{
	TriXY ways[3];
	double sum = 0;

	for (int k = 0; k < 3; k++)
		ways[k] = tri_minus(tiling->points.items[face.corners[k] - 1], point);
	for (int k = 0; k < 3; k++)
		sum += tri_square(ways[k]) * tri_cross_xy(ways[(k + 1) % 3], ways[(k + 2) % 3]);
	return sum > 0;
}

/* By Bowyer and Watson: the triangles whose circles hold the point give way to a fan. */
static void
insert_point(Tiling *tiling, TriXY point)
{
	int32_t added = add_point(tiling, point);
	TRI_ARRAY(TriVec) edges = {0};

	for (size_t f = tiling->faces.count; f-- > 0;)
	{
		Polygon face = tiling->faces.items[f];

		if (!is_in_circle(tiling, face, point))
			continue;
		for (int k = 0; k < 3; k++)
			TRI_PUSH(edges, (TriVec){face.corners[k], face.corners[(k + 1) % 3]});
		tiling->faces.items[f] = tiling->faces.items[--tiling->faces.count];
	}
	for (size_t a = 0; a < edges.count; a++)
	{
		TriVec edge = edges.items[a];
		bool is_inner = false;

		for (size_t b = 0; b < edges.count; b++)
			is_inner |= tri_same(edges.items[b], (TriVec){edge.v, edge.u});
		if (!is_inner)
			add_triangle(tiling, edge.u, edge.v, added);
	}
	tri_free(edges.items);
}

static void
make_delaunay(Tiling *tiling, Pattern pattern, int size)
{
	for (int k = 0; k < 4; k++)
		(void) add_point(tiling, (TriXY){k % 3 ? size : 0, k > 1 ? size : 0});
	add_triangle(tiling, 1, 2, 3);
	add_triangle(tiling, 1, 3, 4);
	for (int k = 0; k < size * size; k++)
	{
		double scale = pattern == GRADED ? pow(0.001, random_share()) : 1;
		double x = scale * (random_share() - 0.5);
		double y = scale * (random_share() - 0.5);

		insert_point(tiling, (TriXY){size * (0.5 + 0.98 * x), size * (0.5 + 0.98 * y)});
	}
	for (size_t k = 0; k < tiling->points.count && pattern == STRETCHED; k++)
		tiling->points.items[k].y /= 30;
}

static void
fill_square(Tiling *tiling, Pattern pattern, const int32_t square[4])
{
	int first = random_below(4);
	int32_t a = square[first];
	int32_t b = square[(first + 1) % 4];
	int32_t c = square[(first + 2) % 4];
	int32_t d = square[(first + 3) % 4];
	const TriXY *points = tiling->points.items;
	TriXY middle = tri_between(points[a - 1], points[c - 1], 0.3 + 0.4 * random_share());
	int choice = pattern == RIGHT_TRIANGLES ? 0 : random_below(3);

	if (choice == 2 && pattern == NOTCHED)
	{
		int32_t notch = add_point(tiling, tri_between(middle, points[d - 1], 0.3));

		add_triangle(tiling, a, b, notch);
		TRI_PUSH(tiling->faces, (Polygon){{b, c, d, a, notch}});
	}
	else if (choice == 2 && pattern == SLIVERS)
	{
		int32_t cap = add_point(
			tiling, tri_between(middle, points[b - 1], pow(0.1, 1 + random_below(3))));

		add_triangle(tiling, a, b, cap);
		add_triangle(tiling, b, c, cap);
		add_triangle(tiling, c, a, cap);
		add_triangle(tiling, a, c, d);
	}
	else if (choice > 0 && pattern != SLIVERS)
		TRI_PUSH(tiling->faces, (Polygon){{a, b, c, d}});
	else
	{
		add_triangle(tiling, a, b, c);
		add_triangle(tiling, a, c, d);
	}
}

static void
make_grid(Tiling *tiling, Pattern pattern, int size)
{
	double jitter =
		pattern == RIGHT_TRIANGLES || pattern == SLIVERS ? 0 : 0.3 * random_below(2);

	for (int j = 0; j <= size; j++)
	{
		double y = pattern == SLIVERS && j % 2 ? j - 1 + pow(0.1, random_below(5)) : j;

		for (int i = 0; i <= size; i++)
		{
			double x = i + jitter * random_share();

			(void) add_point(tiling, (TriXY){x, y + jitter * random_share()});
		}
	}
	for (int32_t j = 0; j < size; j++)
		for (int32_t i = 0; i < size; i++)
		{
			int32_t low = j * (size + 1) + i + 1;

			fill_square(tiling, pattern,
			            (int32_t[]){low, low + 1, low + size + 2, low + size + 1});
		}
}

/* Spokes round one vertex, and a ring of cells round those. */
static void
make_fan(Tiling *tiling, int size)
{
	int32_t spokes = 3 + 2 * size * size / 3;
	TriXY hub = {size / 2.0, size / 2.0};

	for (int32_t k = 0; k < spokes; k++)
	{
		TriXY way = tri_scaled(tri_unit_vector(360.0 * k / spokes), size);
		int32_t next = 2 * ((k + 1) % spokes);

		(void) add_point(tiling, tri_plus(hub, tri_scaled(way, 0.3)));
		(void) add_point(tiling, tri_plus(hub, tri_scaled(way, 0.5)));
		add_triangle(tiling, 2 * spokes + 1, 2 * k + 1, next + 1);
		add_triangle(tiling, 2 * k + 1, 2 * k + 2, next + 2);
		add_triangle(tiling, 2 * k + 1, next + 2, next + 1);
	}
	(void) add_point(tiling, hub);
}

Tiling
make_tiling(Pattern pattern, int size)
{
	Tiling tiling = {0};

	if (pattern <= STRETCHED)
		make_delaunay(&tiling, pattern, size);
	else if (pattern == FAN)
		make_fan(&tiling, size);
	else
		make_grid(&tiling, pattern, size);
	return tiling;
}

Tiling
random_tiling(void)
{
	static const struct
	{
		TriXY origin;
		double scale;
		bool in_degrees;
	} places[] = {{{0, 0}, 1, false},
	              {{-3, -2}, 1e-3, false},
	              {{512345.6, 5.4e6}, 100, false},
	              {{3e5, 9e6}, 2.5, false},
	              {{5, 50}, 0.1, true},
	              {{178, -20}, 1, true}};
	Pattern pattern = (Pattern) random_below(PATTERNS);
	Tiling tiling = make_tiling(pattern, 2 + random_below(7));
	int place = random_below(6);
	TriXY way = tri_unit_vector(random_below(2) ? 0 : 360 * random_share());
	int gaps = random_below(2) * random_below(40);

	way = tri_scaled(way, places[place].scale);
	for (size_t k = 0; k < tiling.points.count; k++)
	{
		TriXY *point = &tiling.points.items[k];

		*point = tri_plus(places[place].origin,
		                  tri_plus(tri_scaled(way, point->x),
		                           tri_scaled((TriXY){-way.y, way.x}, point->y)));
	}
	for (size_t f = tiling.faces.count; f-- > 1;)
		if (random_below(100) < gaps)
			tiling.faces.items[f] = tiling.faces.items[--tiling.faces.count];
	tiling.in_degrees = places[place].in_degrees;
	return tiling;
}

/* The corner of a globe's triangles that follows another round their common vertex. */
static size_t
next_round(const Tiling *globe, size_t corner)
{
	const int32_t *own = globe->faces.items[corner / 3].corners;

	for (size_t k = 0;; k++)
	{
		const int32_t *other = globe->faces.items[k / 3].corners;

		if (other[k % 3] == own[corner % 3] &&
		    other[(k + 1) % 3] == own[(corner + 2) % 3])
			return k;
	}
}

static Tiling
dual_of(const Tiling *globe, const GlobeCorners *corners)
{
	Tiling dual = {.points = globe_centers(corners, false).points, .in_degrees = true};
	bool *is_done = TRI_NEW_ZEROED(bool, corners->count);

	for (size_t first = 0; first < corners->count; first++)
	{
		Polygon face = {0};
		int count = 0;

		for (size_t k = first; !is_done[k]; k = next_round(globe, k))
		{
			is_done[k] = true;
			face.corners[count++] = (int32_t) (k / 3 + 1);
		}
		if (count > 0)
			TRI_PUSH(dual.faces, face);
	}
	return dual;
}

Tiling
globe_tiling(int divisions, double tilt, double spin, bool is_dual)
{
	GlobeCorners corners = make_globe(divisions, tilt, spin);
	Tiling globe = {.in_degrees = true};
	TriPointIndex places = {0};

	for (size_t k = 0; k < corners.count; k++)
	{
		uint32_t number =
			tri_number_of_point(&places, tri_lower(true, corners.items[k], 0));

		tri_tick(k);
		if (k % 3 == 0)
			TRI_PUSH(globe.faces, (Polygon){0});
		TRI_LAST(globe.faces).corners[k % 3] = (int32_t) number + 1;
	}
	globe.points = tri_indexed_points(&places);
	return is_dual ? dual_of(&globe, &corners) : globe;
}

Tiling
random_globe(void)
{
	static const double hairs[] = {0, 0, 1e-13, 9e-6, 1.1e-5, 1e-3};
	int divisions = 2 + random_below(3);
	double tilt = (random_below(3) - 1) * (1 + 30 * random_share());
	double spin = random_below(4) ? 18 * random_below(20) : 360 * random_share();
	double hair = hairs[random_below(6)];

	spin += random_below(2) ? hair : -hair;
	return globe_tiling(divisions, tilt, spin, random_below(3) == 0);
}

TriMesh
mesh_of(const Tiling *tiling)
{
	size_t count = tiling->points.count;
	double *places = TRI_NEW(double, 2 * count);

	for (size_t k = 0; k < count; k++)
	{
		places[k] = tiling->points.items[k].x;
		places[count + k] = tiling->points.items[k].y;
	}
	return prepared(tri_mesh_from_table(
		&(TriTable){tiling->in_degrees ? 4326 : 0, tiling->in_degrees, (int32_t) count,
	                places, places + count, (int32_t) tiling->faces.count,
	                MAX_FACE_CORNERS, (const int32_t *) tiling->faces.items}));
}

TriMesh
irregular_mesh_of(const Tiling *tiling)
{
	uint32_t cells = (uint32_t) tiling->faces.count;
	TriMesh draft = {.header = {.srid = tiling->in_degrees ? 4326 : 0,
	                            .in_degrees = tiling->in_degrees,
	                            .cells = cells,
	                            .field_length = (int32_t) cells},
	                 .numbers = TRI_NEW(int32_t, cells),
	                 .cell_corners = TRI_NEW(uint32_t, MAX_FACE_CORNERS * (size_t) cells),
	                 .corner_starts = TRI_NEW_ZEROED(uint32_t, (size_t) cells + 1),
	                 .vertex_count = (uint32_t) tiling->points.count,
	                 .vertices = TRI_NEW(TriXY, tiling->points.count)};

	for (uint32_t k = 0; k < draft.vertex_count; k++)
		draft.vertices[k] = tiling->in_degrees
		                        ? tri_normal_degrees(tiling->points.items[k])
		                        : tiling->points.items[k];
	for (uint32_t cell = 0, at = 0; cell < cells; cell++)
	{
		const int32_t *corners = tiling->faces.items[cell].corners;

		for (int k = 0; k < MAX_FACE_CORNERS && corners[k] != 0; k++)
			draft.cell_corners[at++] = (uint32_t) corners[k] - 1;
		draft.numbers[cell] = (int32_t) cell + 1;
		draft.corner_starts[cell + 1] = at;
	}
	tri_drop_repeated_corners(&draft);
	tri_finish_irregular(&draft);
	return prepared(draft);
}

TriSet
random_cells(const TriMesh *mesh)
{
	int noise = random_below(2) * random_below(50);
	double waves = 12 * random_share();
	double level = 1.5 * random_share() - 1;
	TriBox box = mesh->header.envelope;
	TriSet cells = {0};

	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriXY at = tri_cell_center(mesh, cell).at;
		double height = sin(waves * (at.x - box.xmin) / (box.xmax - box.xmin)) *
		                cos(waves * (at.y - box.ymin) / (box.ymax - box.ymin));

		if ((height > level) != (random_below(100) < noise))
			tri_append_indexes(&cells, cell, cell);
	}
	return cells;
}
