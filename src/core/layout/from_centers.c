#include "core/layout/from_centers.h"

#include "core/input/scan.h"
#include "core/layout/around.h"

/* In sides: the distance between two centres across an edge. */
#define SPACING (1 / sqrt(3))

/* Any centre within the first must be an edge neighbour, and none is beyond the next. */
#define CLEAR_REACH (1.1 * SPACING)
#define EDGE_REACH (1.4 * SPACING)

/* A cell at a corner lies this near, and this near to where it is expected. */
#define CORNER_REACH (2.3 * SPACING)
#define MAX_MISS (0.45 * SPACING)

/*
 * Where an edge neighbour may lie, in spacings along and across the expected way to it.
 * Circumcentres keep their directions, but not their distances. The centres of the next
 * ring lie twice as far to the side as this allows.
 */
#define MIN_AHEAD 0.3
#define MAX_ASIDE 0.43
#define MAX_SLOPE 0.5

/*
 * Of a Jacobian's skew against its conformal part, both squared. Beyond this, a cell's
 * three nearest are no longer its neighbours.
 */
#define MAX_SQUARED_SKEW 0.16

/*
 * How far a Jacobian follows the neighbours that are found, with all three and on a rim.
 * Only part of the way, so that one stray centre does not mislead the next cell.
 */
#define INNER_TRUST 0.5
#define RIM_TRUST 0.25

/* A cell that starts an island looks this many times as far as its nearest centre. */
#define START_REACH 4

/* It lies amid its neighbours, unlike a square on a rim. */
#define MAX_OFF_MIDDLE (0.2 * SPACING)

/*
 * Squared distances that differ by more than this factor are of different things. Between
 * cells that only touch at corners they are 3 times those between neighbours.
 */
#define OTHER_SCALE 2

#define PREFETCH_AHEAD 6

typedef struct Walk
{
	TriCenters centers;
	TriLayout layout;
	TriJacobian *jacobians; /* by cell */
	TriIndexes rim;         /* the placed cells that lack an edge neighbour */
	double widest;          /* the largest square of any Jacobian's conformal part */
} Walk;

/* To the centre across edge k, in thirds. */
static TriVec
step_across(TriVec center, int k)
{
	static const TriVec from_upright[3] = {{3, 1}, {-3, 1}, {0, -2}};
	TriTile tile = tri_tile_round(center);

	return tri_inverted(tile.i, tile.j) ? tri_sub((TriVec){0, 0}, from_upright[k])
	                                    : from_upright[k];
}

/* The longest that a Jacobian makes a vector of length 1. */
static double
stretch_of(TriJacobian jacobian)
{
	return tri_length(jacobian.conformal) + tri_length(jacobian.skew);
}

typedef struct Neighbours
{
	int count;
	uint32_t cells[3];    /* by edge, or TRI_NONE */
	TriJacobian jacobian; /* as they show it */
} Neighbours;

static bool
is_along(TriXY way, TriXY expected)
{
	TriXY ratio =
		tri_scaled(tri_times(way, tri_conjugate(expected)), 1 / (SPACING * SPACING));

	return ratio.x > MIN_AHEAD && fabs(ratio.y) < TRI_MIN(MAX_ASIDE, MAX_SLOPE * ratio.x);
}

/* Finds the centres where a Jacobian expects them. False if any is near but elsewhere. */
static bool
match(const TriAround *around, TriVec center, TriJacobian jacobian,
      Neighbours *neighbours)
{
	TriJacobian back = tri_inverse_jacobian(jacobian);
	TriXY ways[3];
	TriXY images[3];
	int found[3] = {-1, -1, -1};
	double nearest[3] = {INFINITY, INFINITY, INFINITY}; /* squared, as is the next */
	double stray = INFINITY;

	if (!(tri_square(jacobian.skew) < MAX_SQUARED_SKEW * tri_square(jacobian.conformal)))
		return false;
	for (int k = 0; k < 3; k++)
		ways[k] = tri_from_thirds(step_across(center, k));
	for (int n = 0; n < around->count; n++)
	{
		TriXY way = tri_mapped(back, around->ways[n]);
		double square = tri_square(way);
		int k = 0;

		if (square > EDGE_REACH * EDGE_REACH)
			continue;
		while (k < 3 && !is_along(way, ways[k]))
			k++;
		if (k < 3 && square < nearest[k])
		{
			stray = TRI_MIN(stray, nearest[k]);
			nearest[k] = square;
			found[k] = n;
		}
		else
			stray = TRI_MIN(stray, square);
	}
	if (stray < CLEAR_REACH * CLEAR_REACH)
		return false;
	neighbours->count = (found[0] >= 0) + (found[1] >= 0) + (found[2] >= 0);
	for (int k = 0; k < 3; k++)
	{
		neighbours->cells[k] = found[k] >= 0 ? around->cells[found[k]] : TRI_NONE;
		images[k] = tri_mapped(jacobian, ways[k]);
		if (found[k] >= 0)
			images[k] = tri_between(images[k], around->ways[found[k]],
			                        neighbours->count == 3 ? INNER_TRUST : RIM_TRUST);
	}
	neighbours->jacobian = tri_jacobian_of_three(ways, images);
	return true;
}

/* A Jacobian on the chart of another cell, where east may point elsewhere. */
static TriJacobian
carried(const Walk *walk, uint32_t from, uint32_t to)
{
	TriJacobian jacobian = walk->jacobians[from];

	if (!walk->centers.cells->in_degrees)
		return jacobian;

	TriXY rotation =
		tri_chart_rotation(walk->centers.lifted[from], walk->centers.lifted[to]);

	return (TriJacobian){tri_times(jacobian.conformal, rotation),
	                     tri_times(jacobian.skew, rotation)};
}

static void
place(Walk *walk, uint32_t cell, TriVec center, TriJacobian jacobian)
{
	walk->jacobians[cell] = jacobian;
	walk->widest = fmax(walk->widest, tri_square(jacobian.conformal));
	tri_place_cell(&walk->layout, cell, center, jacobian);
}

static void
place_across_edges(Walk *walk, uint32_t cell)
{
	TriVec center = walk->layout.centers[cell];
	TriAround around;
	Neighbours neighbours;

	if (!tri_look_around(&walk->centers, cell,
	                     EDGE_REACH * stretch_of(walk->jacobians[cell]), &around) ||
	    !match(&around, center, walk->jacobians[cell], &neighbours))
		tri_explain_misfit(&walk->centers, cell);
	walk->jacobians[cell] = neighbours.jacobian;
	for (int k = 0; k < 3; k++)
	{
		uint32_t other = neighbours.cells[k];
		TriVec beyond = tri_add(center, step_across(center, k));

		if (other == TRI_NONE)
			continue;
		if (!tri_is_placed(&walk->layout, other))
			place(walk, other, beyond, carried(walk, cell, other));
		else if (!tri_same(walk->layout.centers[other], beyond) ||
		         walk->layout.island_of[other] != walk->layout.island_of[cell])
			tri_explain_misfit(&walk->centers, other);
	}
	if (neighbours.count < 3)
		TRI_PUSH(walk->rim, cell);
}

/* Places a cell that shares only a vertex with this one. False if there is none. */
static bool
place_one_at_corners(Walk *walk, uint32_t cell)
{
	TriVec center = walk->layout.centers[cell];
	TriJacobian back = tri_inverse_jacobian(walk->jacobians[cell]);
	TriAround around;

	(void) tri_look_around(&walk->centers, cell,
	                       CORNER_REACH * stretch_of(walk->jacobians[cell]), &around);
	for (int n = 0; n < around.count; n++)
	{
		TriXY way = tri_mapped(back, around.ways[n]);
		TriVec other = tri_center_of(
			tri_owner((TriSpot){.u = center.u / 3.0 + 2 * way.x,
		                        .v = center.v / 3.0 + way.y / TRI_HALF_SQRT3}));
		TriXY expected = tri_from_thirds(tri_sub(other, center));

		if (!tri_is_placed(&walk->layout, around.cells[n]) &&
		    tri_length(expected) < CORNER_REACH &&
		    tri_length(tri_minus(way, expected)) < MAX_MISS)
		{
			place(walk, around.cells[n], other, carried(walk, cell, around.cells[n]));
			return true;
		}
	}
	return false;
}

/* False if two centres are much nearer than the first is, as on a finer mesh. */
static bool
is_nearest_usual(const TriAround *around)
{
	for (int a = 0; a < around->count; a++)
		for (int b = 0; b < a; b++)
			if (tri_square(tri_minus(around->ways[a], around->ways[b])) <
			    tri_square(around->ways[0]) / OTHER_SCALE)
				return false;
	return true;
}

/* Starts an island at a cell, if so many edge neighbours show its Jacobian. */
static void
try_to_start(Walk *walk, uint32_t cell, int wanted)
{
	TriVec center = tri_center_of((TriTile){0, 0});
	TriXY ways[3];
	TriAround around;
	Neighbours neighbours;

	tri_look_at_nearest(&walk->centers, cell, START_REACH, &around);
	if (around.count < wanted || !is_nearest_usual(&around))
		return;
	for (int k = 0; k < 3; k++)
		ways[k] = tri_from_thirds(step_across(center, k));

	int second = tri_cross_xy(around.ways[0], around.ways[1]) > 0 ? 1 : 2;

	/* Times 3 is over the square of the spacing. */
	TriJacobian jacobian = {
		.conformal = tri_scaled(tri_times(around.ways[0], tri_conjugate(ways[0])), 3)};

	if (wanted == 3)
	{
		const TriXY images[3] = {around.ways[0], around.ways[second],
		                         around.ways[3 - second]};

		jacobian = tri_jacobian_of_three(ways, images);
		if (tri_length(tri_triangle_center(images)) >
		    MAX_OFF_MIDDLE * tri_length(jacobian.conformal))
			return;
	}
	/* Cells that only touch at corners also show two neighbours. */
	else if (walk->widest > 0 &&
	         tri_square(jacobian.conformal) > OTHER_SCALE * walk->widest)
		return;
	if (!match(&around, center, jacobian, &neighbours) || neighbours.count < wanted)
		return;
	tri_start_island(&walk->layout, walk->centers.cells->points.items[cell].x);
	place(walk, cell, center, neighbours.jacobian);
}

/* The queue goes round the walk's front, which on a large mesh is all over the memory. */
static void
prefetch(const Walk *walk, uint32_t cell)
{
	TRI_PREFETCH(&walk->jacobians[cell]);
	TRI_PREFETCH(&walk->layout.centers[cell]);
	TRI_PREFETCH(&walk->layout.island_of[cell]);
	TRI_PREFETCH(&walk->centers.lifted[cell]);
	TRI_PREFETCH(&walk->centers.cells->points.items[cell]);
	TRI_PREFETCH(&walk->centers.nearby->sorted[cell]);
}

/* Places all that the cells from this one on in the queue lead to. */
static void
spread(Walk *walk, size_t done)
{
	const TriIndexes *order = &walk->layout.order;

	/* An edge is the surer guide, so corners wait until no edge is left. */
	while (done < order->count || walk->rim.count > 0)
	{
		tri_host_check_interrupt();
		if (done + PREFETCH_AHEAD < order->count)
			prefetch(walk, order->items[done + PREFETCH_AHEAD]);
		if (done < order->count)
			place_across_edges(walk, order->items[done++]);
		else if (done == walk->centers.cells->numbers.count ||
		         !place_one_at_corners(walk, TRI_LAST(walk->rim)))
			walk->rim.count--;
	}
}

TriLayout
tri_lay_out_centers(const TriGivenCells *cells, const TriNearby *nearby, double spacing)
{
	size_t count = cells->numbers.count;
	Walk walk = {.centers = {cells, nearby, spacing, TRI_NEW(TriXYZ, count)},
	             .layout = tri_start_layout(count),
	             .jacobians = TRI_NEW(TriJacobian, count)};

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		walk.centers.lifted[k] = tri_lift(cells->in_degrees, cells->points.items[k]);
	}
	for (int wanted = 3; wanted >= 2; wanted--)
		for (uint32_t cell = 0; cell < count; cell++)
		{
			size_t done = walk.layout.order.count;

			tri_tick(cell);
			if (!tri_is_placed(&walk.layout, cell))
				try_to_start(&walk, cell, wanted);
			spread(&walk, done);
		}
	for (uint32_t cell = 0; cell < count; cell++)
	{
		tri_tick(cell);
		if (!tri_is_placed(&walk.layout, cell))
			tri_explain_unreached(&walk.centers, cell, walk.layout.order.count);
	}
	tri_free(walk.centers.lifted);
	tri_free(walk.jacobians);
	tri_free(walk.rim.items);
	return walk.layout;
}
