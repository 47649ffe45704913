#include "core/layout/from_triangles.h"

#include "core/mesh/globe.h"
#include "core/layout/nearby.h"

/* Corner k belongs to cell k / 3. */
typedef struct Walk
{
	const TriGivenCells *cells;
	uint32_t *vertex_of; /* by corner */
	uint32_t *next_copy; /* by corner: the next of its vertex, or TRI_NONE */
	TriGivenVertices vertices;
	TriLayout layout;
	bool fits; /* so far */
} Walk;

/* The next of its cell, counter-clockwise. */
static uint32_t
after(uint32_t corner)
{
	return corner % 3 == 2 ? corner - 2 : corner + 1;
}

static TriGivenVertex *
vertex_at(const Walk *walk, uint32_t corner)
{
	return &walk->vertices.items[walk->vertex_of[corner]];
}

static double
distance_between(const TriGivenCells *cells, uint32_t a, uint32_t b)
{
	return tri_length(
		tri_local_way(cells->in_degrees, cells->points.items[a], cells->points.items[b]));
}

/* By cell: how far a copy of one of its corners may lie. */
static double *
find_tolerances(const TriGivenCells *cells, double share)
{
	double *tolerances = TRI_NEW(double, cells->numbers.count);

	for (uint32_t k = 0; k < cells->points.count; k++)
	{
		double tolerance = share * distance_between(cells, k, after(k));

		tri_tick(k);
		tolerances[k / 3] = k % 3 == 0 ? tolerance : fmin(tolerances[k / 3], tolerance);
	}
	return tolerances;
}

static void
join_copies(Walk *walk, double spacing, double tolerance)
{
	const TriGivenCells *cells = walk->cells;
	const TriXY *points = cells->points.items;
	TriNearby nearby =
		tri_index_points(points, cells->points.count, cells->in_degrees, spacing / 3);
	double *tolerances = find_tolerances(cells, tolerance);
	uint32_t found[TRI_MAX_NEAR];

	walk->vertex_of = TRI_NEW_INDEXES(cells->points.count);
	walk->next_copy = TRI_NEW_INDEXES(cells->points.count);
	for (uint32_t k = 0; k < cells->points.count && walk->fits; k++)
	{
		tri_tick(k);
		if (walk->vertex_of[k] != TRI_NONE)
			continue;

		int count = tri_find_near(&nearby, points[k], tolerances[k / 3], found);
		uint32_t last = k;

		walk->fits = count < TRI_MAX_NEAR;
		walk->vertex_of[k] = (uint32_t) walk->vertices.count;
		TRI_PUSH(walk->vertices, (TriGivenVertex){.corner = k});
		for (const uint32_t *copy = found; copy < found + count; copy++)
			if (walk->vertex_of[*copy] == TRI_NONE &&
			    (tri_same_xy(points[k], points[*copy]) ||
			     distance_between(cells, k, *copy) <=
			         fmin(tolerances[k / 3], tolerances[*copy / 3])))
			{
				walk->vertex_of[*copy] = walk->vertex_of[k];
				last = walk->next_copy[last] = *copy;
			}
	}
	tri_free(tolerances);
	tri_nearby_free(&nearby);
}

/* The first corner at a's vertex whose edge leads to b's, or TRI_NONE. */
static uint32_t
find_edge(const Walk *walk, uint32_t a, uint32_t b)
{
	uint32_t corner = vertex_at(walk, a)->corner;

	while (corner != TRI_NONE && walk->vertex_of[after(corner)] != walk->vertex_of[b])
		corner = walk->next_copy[corner];
	return corner;
}

/* No two cells may lie on one side of an edge. */
static void
check_edges(Walk *walk)
{
	for (uint32_t corner = 0; corner < walk->cells->points.count && walk->fits; corner++)
	{
		tri_tick(corner);
		walk->fits = find_edge(walk, corner, after(corner)) == corner;
	}
}

/* Six cells must close the way round a vertex, and no fewer. */
static void
check_vertices(Walk *walk)
{
	for (size_t k = 0; k < walk->vertices.count && walk->fits; k++)
	{
		uint32_t first = walk->vertices.items[k].corner;
		bool is_closed = true;
		int count = 0;

		tri_tick(k);
		for (uint32_t copy = first; copy != TRI_NONE; copy = walk->next_copy[copy])
			count++;
		for (uint32_t copy = first; copy != TRI_NONE && count < 6;
		     copy = walk->next_copy[copy])
			is_closed &= find_edge(walk, after(copy), copy) != TRI_NONE;
		walk->fits = count == 6 || (count < 6 && !is_closed);
	}
}

/* Of a cell whose vertices have their places. */
static TriJacobian
jacobian_of(const Walk *walk, uint32_t cell, TriVec center)
{
	const TriGivenCells *cells = walk->cells;
	TriXY middle = tri_given_center(cells, cell);
	double width = cells->in_degrees ? tri_unit_vector(middle.y).x : 1;
	TriXY ways[3];
	TriXY images[3];

	for (uint32_t k = 0; k < 3; k++)
	{
		TriXY corner = cells->points.items[3 * cell + k];

		ways[k] = tri_from_thirds(tri_sub(vertex_at(walk, 3 * cell + k)->place, center));
		images[k] =
			(TriXY){((cells->in_degrees ? tri_spell_near(corner.x, middle.x) : corner.x) -
		             middle.x) *
		                width,
		            corner.y - middle.y};
	}
	return tri_jacobian_of_three(ways, images);
}

/* Places a cell, given the place of one corner and the way to the next. */
static void
place(Walk *walk, uint32_t corner, TriVec at, TriVec way)
{
	const TriVec places[3] = {at, tri_add(at, way), tri_add(at, tri_rotated_60(way))};
	TriVec center = {0};

	for (int k = 0; k < 3; k++, corner = after(corner))
	{
		TriGivenVertex *vertex = vertex_at(walk, corner);

		walk->fits &= !vertex->is_placed || tri_same(vertex->place, places[k]);
		vertex->is_placed = true;
		vertex->place = places[k];
		center = tri_add(center, (TriVec){places[k].u / 3, places[k].v / 3});
	}
	tri_place_cell(&walk->layout, corner / 3, center,
	               jacobian_of(walk, corner / 3, center));
}

static void
place_across_edges(Walk *walk, uint32_t cell)
{
	for (uint32_t corner = 3 * cell; corner < 3 * cell + 3; corner++)
	{
		uint32_t twin = find_edge(walk, after(corner), corner);
		TriVec from = vertex_at(walk, after(corner))->place;

		if (twin != TRI_NONE && !tri_is_placed(&walk->layout, twin / 3))
			place(walk, twin, from, tri_sub(vertex_at(walk, corner)->place, from));
	}
}

/* Places a cell that shares only a vertex with this one, in the sixth that it points
 * into. */
static void
place_by_corner(Walk *walk, uint32_t cell, uint32_t corner)
{
	const TriGivenCells *cells = walk->cells;
	TriJacobian back =
		tri_inverse_jacobian(jacobian_of(walk, cell, walk->layout.centers[cell]));
	TriXY inwards =
		tri_mapped(back, tri_local_way(cells->in_degrees, cells->points.items[corner],
	                                   tri_given_center(cells, corner / 3)));
	TriVec way = {6, 0};

	for (int k = 0;
	     k < 5 && !(tri_cross_xy(tri_from_thirds(way), inwards) >= 0 &&
	                tri_cross_xy(tri_from_thirds(tri_rotated_60(way)), inwards) < 0);
	     k++)
		way = tri_rotated_60(way);
	place(walk, corner, vertex_at(walk, corner)->place, way);
}

/* False if every cell at this one's corners has its place. */
static bool
place_one_at_corners(Walk *walk, uint32_t cell)
{
	for (uint32_t own = 3 * cell; own < 3 * cell + 3; own++)
		for (uint32_t copy = vertex_at(walk, own)->corner; copy != TRI_NONE;
		     copy = walk->next_copy[copy])
			if (!tri_is_placed(&walk->layout, copy / 3))
			{
				place_by_corner(walk, cell, copy);
				return true;
			}
	return false;
}

bool
tri_lay_out_triangles(const TriGivenCells *cells, double spacing, double tolerance,
                      TriLayout *layout, TriGivenVertices *vertices)
{
	Walk walk = {.cells = cells, .fits = true};
	const TriIndexes *order = &walk.layout.order;
	size_t edges_done = 0;
	size_t corners_done = 0;

	join_copies(&walk, spacing, tolerance);
	check_edges(&walk);
	check_vertices(&walk);
	walk.layout = tri_start_layout(cells->numbers.count);
	for (uint32_t seed = 0; seed < cells->numbers.count && walk.fits; seed++)
	{
		tri_tick(seed);
		if (tri_is_placed(&walk.layout, seed))
			continue;
		tri_start_island(&walk.layout, cells->points.items[3 * seed].x);
		place(&walk, 3 * seed, (TriVec){0, 0}, (TriVec){6, 0});

		/* An edge settles a place for certain, so corners wait until no edge is left. */
		while (walk.fits && corners_done < order->count &&
		       order->count < cells->numbers.count)
		{
			tri_tick(edges_done + corners_done);
			if (edges_done < order->count)
				place_across_edges(&walk, order->items[edges_done++]);
			else if (!place_one_at_corners(&walk, order->items[corners_done]))
				corners_done++;
		}
	}
	tri_free(walk.vertex_of);
	tri_free(walk.next_copy);
	*vertices = walk.vertices;
	*layout = walk.layout;
	return walk.fits;
}
