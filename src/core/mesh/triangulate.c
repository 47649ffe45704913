#include "core/mesh/triangulate.h"

#include <string.h>

#include "core/mesh/unroll.h"
#include "core/planar/point_index.h"

typedef struct Cutter
{
	TriMesh *mesh;
	TriIndexes corners;
	TriPointIndex added; /* their places */
	TriUnrolled polygon;
	uint32_t ears[3 * TRI_MAX_EAR_CORNERS];
} Cutter;

/* A corner of an unrolled triangle. */
typedef struct Corner
{
	uint32_t vertex;
	int wraps;
} Corner;

static TriXY
place_of(const Cutter *cutter, uint32_t vertex)
{
	const TriMesh *mesh = cutter->mesh;

	return vertex < mesh->vertex_count
	           ? mesh->vertices[vertex]
	           : cutter->added.points.items[vertex - mesh->vertex_count];
}

/* The added vertex at a place. If it is new, its value is the sum of these terms. */
static uint32_t
add_vertex(Cutter *cutter, TriXY place, const TriTerm *terms, uint32_t count)
{
	TriMesh *mesh = cutter->mesh;
	TriAdded *added = &mesh->added;
	uint32_t number = tri_number_of_point(&cutter->added, place);

	if (number < added->ends.count)
		return mesh->vertex_count + number;
	for (const TriTerm *term = terms; term < terms + count; term++)
	{
		if (term->vertex < mesh->vertex_count)
		{
			TRI_PUSH(added->terms, *term);
			continue;
		}

		TriSpan span = tri_terms_of(mesh, term->vertex);

		for (uint32_t k = span.begin; k < span.end; k++)
		{
			TriTerm inner = added->terms.items[k];

			TRI_PUSH(added->terms, (TriTerm){inner.vertex, inner.weight * term->weight});
		}
	}
	tri_check_value_size(added->terms.count * sizeof(TriTerm));
	TRI_PUSH(added->ends, (uint32_t) added->terms.count);
	return mesh->vertex_count + number;
}

/* Gives the polygon's last two points their vertices. */
static void
add_pole(Cutter *cutter)
{
	TriUnrolled *polygon = &cutter->polygon;
	uint32_t last = polygon->count - 3;
	TriTerm terms[TRI_MAX_CELL_CORNERS];
	uint32_t count = 0;

	if (polygon->pole_vertex != TRI_NONE)
		terms[count++] = (TriTerm){polygon->pole_vertex, 1};
	else if (polygon->vertices[0] == polygon->vertices[last])
		for (; count < last; count++)
			terms[count] = (TriTerm){polygon->vertices[count], 1.0 / last};
	else
	{
		double near = 90 - fabs(polygon->points[0].y);
		double far = 90 - fabs(polygon->points[last].y);

		terms[count++] = (TriTerm){polygon->vertices[0], far / (near + far)};
		terms[count++] = (TriTerm){polygon->vertices[last], near / (near + far)};
	}
	for (uint32_t k = last + 1; k < polygon->count; k++)
		polygon->vertices[k] = add_vertex(
			cutter,
			(TriXY){place_of(cutter, polygon->vertices[k]).x, polygon->points[k].y},
			terms, count);
}

/* -1 west of the cut, 0 on it, and 1 beyond it. */
static int
side_of_cut(const Cutter *cutter, Corner corner)
{
	return corner.wraps > 0                                                ? 1
	       : corner.wraps == 0 && place_of(cutter, corner.vertex).x == 180 ? 0
	                                                                       : -1;
}

static uint32_t
copy_at_west_end(Cutter *cutter, uint32_t vertex)
{
	return add_vertex(cutter, (TriXY){-180, place_of(cutter, vertex).y},
	                  &(TriTerm){vertex, 1}, 1);
}

/* Found from the western end, so that both cells at a side agree. */
static uint32_t
add_crossing(Cutter *cutter, Corner west, Corner east, double x)
{
	TriXY from = place_of(cutter, west.vertex);
	TriXY to = place_of(cutter, east.vertex);
	double before = 180 - (from.x + 360 * west.wraps);
	double share = before / (before + (to.x + 180));

	return add_vertex(cutter, (TriXY){x, from.y + (to.y - from.y) * share},
	                  (TriTerm[]){{west.vertex, 1 - share}, {east.vertex, share}}, 2);
}

/* Adds what lies on one side of the cut. */
static void
add_piece(Cutter *cutter, const Corner corners[3], int side)
{
	uint32_t piece[4];
	uint32_t count = 0;
	int sides[3];

	for (int k = 0; k < 3; k++)
		sides[k] = side_of_cut(cutter, corners[k]);
	if (sides[0] != side && sides[1] != side && sides[2] != side)
		return;
	for (int k = 0; k < 3; k++)
	{
		Corner from = corners[k];
		Corner to = corners[(k + 1) % 3];

		if (sides[k] != -side)
			piece[count++] = from.wraps < 0 || (side > 0 && sides[k] == 0)
			                     ? copy_at_west_end(cutter, from.vertex)
			                     : from.vertex;
		if (sides[k] * sides[(k + 1) % 3] < 0)
			piece[count++] = add_crossing(cutter, sides[k] < 0 ? from : to,
			                              sides[k] < 0 ? to : from, -180.0 * side);
	}
	for (uint32_t k = 2; k < count; k++)
	{
		TRI_PUSH(cutter->corners, piece[0]);
		TRI_PUSH(cutter->corners, piece[k - 1]);
		TRI_PUSH(cutter->corners, piece[k]);
	}
}

static void
add_cell(Cutter *cutter, uint32_t cell, bool is_unrolled)
{
	TriUnrolled *polygon = &cutter->polygon;
	size_t before = cutter->corners.count;

	tri_unroll_cell(cutter->mesh, cell, polygon);

	bool has_ears = tri_clip_ears(polygon->points, polygon->count, cutter->ears);

	if (polygon->has_pole)
		add_pole(cutter);
	for (const uint32_t *ear = cutter->ears;
	     has_ears && ear < cutter->ears + 3 * (polygon->count - 2); ear += 3)
	{
		Corner corners[3];

		for (int k = 0; k < 3; k++)
			corners[k] = (Corner){polygon->vertices[ear[k]], polygon->wraps[ear[k]]};
		for (int k = 0; k < 3 && !is_unrolled; k++)
			TRI_PUSH(cutter->corners, corners[k].vertex);
		for (int side = -1; side <= 1 && is_unrolled; side += 2)
			add_piece(cutter, corners, side);
	}
	if (cutter->corners.count == before)
		tri_refuse_mesh_cell(
			cutter->mesh, cell, "cell is flat or folded",
			"crosses or touches itself, or has no area",
			"Check its corners. They must go once round it, either way.");
}

static bool
is_own_triangle(const TriMesh *mesh, uint32_t cell)
{
	TriSpan corners = tri_corners_of(mesh, cell);

	return corners.end - corners.begin == 3 && !tri_needs_unrolling(mesh, cell);
}

/* Hands the triangles and the added vertices over to the mesh. */
static void
finish(Cutter *cutter)
{
	TriMesh *mesh = cutter->mesh;
	TriPoints added = tri_indexed_points(&cutter->added);

	mesh->triangle_count = (uint32_t) (cutter->corners.count / 3);
	mesh->triangle_starts[mesh->header.cells] = mesh->triangle_count;
	mesh->corners =
		tri_resize(cutter->corners.items, cutter->corners.count, sizeof(uint32_t));
	mesh->cell_of = TRI_NEW(uint32_t, mesh->triangle_count);
	for (uint32_t triangle = 0, cell = 0; triangle < mesh->triangle_count; triangle++)
	{
		tri_tick(triangle);
		cell += triangle == mesh->triangle_starts[cell + 1];
		mesh->cell_of[triangle] = cell;
	}
	if (added.count > 0)
	{
		mesh->vertices =
			tri_resize(mesh->vertices, mesh->vertex_count + added.count, sizeof(TriXY));
		memcpy(mesh->vertices + mesh->vertex_count, added.items,
		       added.count * sizeof(TriXY));
	}
	tri_free(added.items);
}

void
tri_triangulate_mesh(TriMesh *mesh)
{
	uint32_t cells = mesh->header.cells;
	uint32_t plain = mesh->header.in_degrees || mesh->corner_starts != NULL ? 0 : cells;

	for (; plain < cells && is_own_triangle(mesh, plain); plain++)
		tri_tick(plain);
	mesh->corners = mesh->cell_corners;
	mesh->triangle_count = cells;
	if (plain == cells)
		return;

	Cutter *cutter = TRI_NEW_ZEROED(Cutter, 1);
	size_t uncut = 3 * ((size_t) tri_count_corners(mesh) - 2 * (size_t) cells);

	cutter->mesh = mesh;
	mesh->triangle_starts = TRI_NEW(uint32_t, (size_t) cells + 1);
	TRI_RESERVE(cutter->corners, uncut + uncut / 16);
	for (uint32_t cell = 0; cell < cells; cell++)
	{
		TriSpan corners = tri_corners_of(mesh, cell);

		tri_tick(cell);
		mesh->triangle_starts[cell] = (uint32_t) (cutter->corners.count / 3);
		if (is_own_triangle(mesh, cell))
			for (uint32_t k = corners.begin; k < corners.end; k++)
				TRI_PUSH(cutter->corners, mesh->cell_corners[k]);
		else
			add_cell(cutter, cell, tri_needs_unrolling(mesh, cell));
	}
	finish(cutter);
	tri_free(cutter);
}

TriCenter
tri_find_center(const TriMesh *mesh, uint32_t cell)
{
	TriSpan triangles = tri_triangles_of(mesh, cell, cell);
	TriCenter mean = {{0, 0}, TRI_NONE};
	TriCenter largest = {{0, 0}, triangles.begin};
	double largest_area = -INFINITY;
	TriUnrolled polygon;

	tri_unroll_cell(mesh, cell, &polygon);
	for (uint32_t k = 0; k < polygon.count; k++)
		mean.at = tri_plus(mean.at, polygon.points[k]);
	mean.at = (TriXY){mean.at.x / polygon.count, mean.at.y / polygon.count};

	bool is_cut = tri_needs_unrolling(mesh, cell);
	int edges_at_mean = is_cut && mean.at.x == 180;

	mean.at.x -= is_cut && mean.at.x > 180 ? 360 : 0;
	for (uint32_t t = triangles.begin; t < triangles.end; t++)
	{
		TriTriangle triangle = tri_mesh_triangle(mesh, t);
		double area = tri_double_area(triangle.corners, 3);
		int edges = tri_edges_at(triangle.corners, mean.at);

		/* On the edges of two triangles, it is on a diagonal. */
		edges_at_mean += edges == 1;
		if (edges == 0 || (edges == 1 && edges_at_mean == 2))
			return (TriCenter){mean.at, t};
		if (area > largest_area)
			largest = (TriCenter){tri_triangle_center(triangle.corners), t};
		largest_area = fmax(largest_area, area);
	}
	return largest;
}
