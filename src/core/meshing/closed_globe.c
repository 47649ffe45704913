#include "core/meshing/closed_globe.h"

#include "core/layout/around.h"

/* In degrees, between the centres of neighbours, times the root of the number of cells.
 */
#define EVEN_SPACING 178.2

/* In even spacings. A pole has a centre this near, even where the mesh is coarsest. */
#define POLE_REACH 4

/*
 * A closed globe's widest gap in longitude is one spacing, where a meridian follows
 * edges. The second limit, in distances to a nearest centre, rules out small scattered
 * islands.
 */
#define MAX_GAP 1.25
#define MAX_GAP_IN_NEAREST 3

#define BINS_PER_DEGREE 10
#define BINS (360 * BINS_PER_DEGREE)

/* In even spacings: how far to look for neighbours at first. Few cells need more. */
#define FIRST_REACH 1.3

/* Each try doubles or nearly halves the reach. */
#define MAX_TRIES 20

/* Of the distance to the third neighbour. Centres nearer than this are in one place. */
#define SAME_PLACE 0.02

/* Of a ring's radius. Rounded centres put a vertex that is on a pole this far off it. */
#define POLE_SNAP 0.05

#define MIN_RING 5
#define MAX_RING 6

/*
 * The cells are in an order of their own here. Edge 3 * cell + k leads to the cell's
 * neighbour k, counter-clockwise, and the corner with that index is on the edge's left.
 */
typedef struct Honeycomb
{
	TriGivenCells cells;
	uint32_t *given_index; /* by cell */
	TriXYZ *lifted;        /* by cell */
	uint32_t *neighbours;  /* by edge */
} Honeycomb;

/* If all cells of a closed globe were alike. */
static double
even_spacing(const TriGivenCells *cells)
{
	return EVEN_SPACING / sqrt((double) cells->points.count);
}

/* In degrees, and rounded down. */
static double
widest_gap_in_longitude(const TriPoints *points)
{
	bool is_taken[BINS] = {0};
	int widest = 0;

	for (size_t k = 0; k < points->count; k++)
	{
		double east = tri_spell_near(points->items[k].x, 180);

		tri_tick(k);
		is_taken[(int) (east * BINS_PER_DEGREE) % BINS] = true;
	}
	for (int bin = 0, gap = 0; bin < 2 * BINS; bin++)
	{
		gap = is_taken[bin % BINS] ? 0 : gap + 1;
		widest = TRI_MAX(widest, gap);
	}
	return (double) widest / BINS_PER_DEGREE;
}

bool
tri_covers_globe(const TriGivenCells *cells)
{
	const TriPoints *centers = &cells->points;
	TriBox box = TRI_EMPTY_BOX;

	if (!cells->in_degrees || cells->points_each != 1)
		return false;
	for (size_t k = 0; k < centers->count; k++)
	{
		tri_tick(k);
		box = tri_box_add(box, centers->items[k]);
	}
	if (90 - TRI_MIN(box.ymax, -box.ymin) > POLE_REACH * even_spacing(cells))
		return false;

	double gap = widest_gap_in_longitude(centers);

	return gap < MAX_GAP * even_spacing(cells) &&
	       gap < MAX_GAP_IN_NEAREST *
	                 tri_usual_spacing(centers->items, centers->count, true);
}

static _Noreturn void
refuse(const Honeycomb *comb, uint32_t cell, const char *fault)
{
	tri_refuse_given(
		&comb->cells, cell, "centres are not a closed mesh", fault,
		"Give the centre of every cell of the globe, with five or six "
		"triangles at each vertex. For any other mesh, give the cells' corners.");
}

/*
 * Copies the cells so that neighbours lie together in memory, and indexes them. They are
 * sorted by latitude first, since the index keeps the order of those on one meridian.
 */
static TriNearby
sort_cells(Honeycomb *comb, const TriGivenCells *given)
{
	size_t count = given->points.count;
	TriSortItem *by_latitude = TRI_NEW(TriSortItem, count);

	for (uint32_t k = 0; k < count; k++)
	{
		tri_tick(k);
		by_latitude[k] = (TriSortItem){tri_double_key(given->points.items[k].y), k};
	}
	tri_sort_items(by_latitude, count);

	TriXY *centers = TRI_NEW(TriXY, count);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		centers[k] = given->points.items[by_latitude[k].index];
	}

	TriNearby nearby = tri_index_points(centers, count, true, even_spacing(given));

	comb->cells = (TriGivenCells){.in_degrees = true, .points_each = 1};
	comb->given_index = TRI_NEW(uint32_t, count);
	TRI_RESERVE(comb->cells.numbers, count);
	TRI_RESERVE(comb->cells.points, count);
	for (uint32_t k = 0; k < count; k++)
	{
		uint32_t from = nearby.sorted[k].index;

		tri_tick(k);
		comb->given_index[k] = by_latitude[from].index;
		TRI_PUSH(comb->cells.numbers, given->numbers.items[comb->given_index[k]]);
		TRI_PUSH(comb->cells.points, centers[from]);
		nearby.sorted[k].index = k;
	}
	tri_free(by_latitude);
	tri_free(centers);
	nearby.points = comb->cells.points.items;
	return nearby;
}

/* Brings the three nearest that are not hidden to the front. False if there are fewer. */
static bool
pick_three(TriAround *around)
{
	for (int picked = 0; picked < 3; picked++)
	{
		int nearest = picked;
		int kept = picked + 1;

		if (around->count == picked)
			return false;
		for (int k = picked + 1; k < around->count; k++)
			if (tri_square(around->ways[k]) < tri_square(around->ways[nearest]))
				nearest = k;

		uint32_t cell = around->cells[nearest];
		TriXY way = around->ways[nearest];

		around->cells[nearest] = around->cells[picked];
		around->ways[nearest] = around->ways[picked];
		around->cells[picked] = cell;
		around->ways[picked] = way;
		for (int k = picked + 1; k < around->count; k++)
		{
			TriXY other = around->ways[k];

			around->cells[kept] = around->cells[k];
			around->ways[kept] = other;
			kept += tri_square(tri_minus(other, way)) >= tri_square(other);
		}
		around->count = kept;
	}
	return true;
}

/* The reach changes only how long this takes. */
static void
join_cell(Honeycomb *comb, const TriCenters *centers, uint32_t cell)
{
	double reach = FIRST_REACH * centers->spacing;
	TriAround around;

	for (int tries = 0;; tries++)
	{
		bool is_listed = tri_look_around(centers, cell, reach, &around);

		if (is_listed && pick_three(&around))
			break;
		if (tries == MAX_TRIES)
			refuse(comb, cell, "does not have three neighbours round it");
		reach *= is_listed ? 2 : 0.6;
		tri_host_check_interrupt();
	}
	if (tri_square(around.ways[0]) <=
	    SAME_PLACE * SAME_PLACE * tri_square(around.ways[2]))
		tri_refuse_same_place(&comb->cells, cell, around.cells[0]);

	bool is_clockwise = tri_cross_xy(tri_minus(around.ways[1], around.ways[0]),
	                                 tri_minus(around.ways[2], around.ways[0])) < 0;

	comb->neighbours[3 * cell] = around.cells[0];
	comb->neighbours[3 * cell + 1] = around.cells[is_clockwise ? 2 : 1];
	comb->neighbours[3 * cell + 2] = around.cells[is_clockwise ? 1 : 2];
}

static Honeycomb
make_honeycomb(const TriGivenCells *given)
{
	size_t count = given->points.count;
	Honeycomb comb;
	TriNearby nearby = sort_cells(&comb, given);

	comb.lifted = TRI_NEW(TriXYZ, count);
	comb.neighbours = TRI_NEW(uint32_t, 3 * count);
	for (size_t cell = 0; cell < count; cell++)
	{
		tri_tick(cell);
		comb.lifted[cell] = tri_lift(true, comb.cells.points.items[cell]);
	}

	TriCenters centers = {&comb.cells, &nearby, even_spacing(given), comb.lifted};

	for (uint32_t cell = 0; cell < count; cell++)
	{
		tri_host_check_interrupt();
		join_cell(&comb, &centers, cell);
	}
	tri_nearby_free(&nearby);
	return comb;
}

/* The next edge round the vertex on this one's left. */
static uint32_t
next_edge(const Honeycomb *comb, uint32_t edge)
{
	uint32_t beyond = comb->neighbours[edge];

	for (uint32_t k = 0; k < 3; k++)
		if (comb->neighbours[3 * beyond + (k + 1) % 3] == edge / 3)
			return 3 * beyond + k;
	refuse(comb, edge / 3, "lacks a neighbour across one of its edges");
}

/* The mean of so many centres, given their sum and one of them. */
static TriXY
place_vertex(TriXYZ sum, int count, TriXYZ center)
{
	TriXY off_axis = {sum.x / count, sum.y / count};

	if (tri_square(off_axis) <
	    POLE_SNAP * POLE_SNAP * tri_square((TriXY){center.x, center.y}))
		return (TriXY){0, copysign(90, sum.z)};
	return tri_lower(true, sum, 0);
}

/* Goes round the vertex on the edge's left, and notes its index at each of its corners.
 */
static TriXY
trace_ring(const Honeycomb *comb, uint32_t first, uint32_t vertex, uint32_t *corners)
{
	TriXYZ sum = {0};
	uint32_t edge = first;
	int count = 0;

	do
	{
		TriXYZ center = comb->lifted[edge / 3];

		sum = (TriXYZ){sum.x + center.x, sum.y + center.y, sum.z + center.z};
		corners[edge] = vertex;
		edge = next_edge(comb, edge);
	} while (++count < MAX_RING && edge != first);
	if (edge != first || count < MIN_RING)
		refuse(comb, first / 3, "is at a gap, or at a vertex without five or six cells");
	return place_vertex(sum, count, comb->lifted[first / 3]);
}

TriClosedGlobe
tri_close_globe(const TriGivenCells *cells)
{
	size_t count = cells->points.count;
	Honeycomb comb = make_honeycomb(cells);
	uint32_t *corners = TRI_NEW_INDEXES(3 * count);
	TriClosedGlobe globe = {0};

	/* By Euler's formula. */
	TRI_RESERVE(globe.vertices, count / 2 + 2);
	for (uint32_t edge = 0; edge < 3 * count; edge++)
	{
		tri_tick(edge);
		if (corners[edge] != TRI_NONE)
			continue;

		TriXY vertex = trace_ring(&comb, edge, (uint32_t) globe.vertices.count, corners);

		TRI_PUSH(globe.vertices, vertex);
	}
	tri_free(comb.cells.numbers.items);
	tri_free(comb.cells.points.items);
	tri_free(comb.lifted);
	tri_free(comb.neighbours);
	globe.corners = TRI_NEW(uint32_t, 3 * count);
	for (size_t cell = 0; cell < count; cell++)
	{
		tri_tick(cell);
		memcpy(&globe.corners[3 * comb.given_index[cell]], &corners[3 * cell],
		       3 * sizeof(uint32_t));
	}
	tri_free(corners);
	tri_free(comb.given_index);
	return globe;
}
