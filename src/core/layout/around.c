#include "core/layout/around.h"

#include "core/layout/jacobian.h"
#include "core/layout/layout.h"

bool
tri_look_around(const TriCenters *centers, uint32_t cell, double radius,
                TriAround *around)
{
	TriChart chart = tri_chart_at(centers->cells->in_degrees, centers->lifted[cell]);
	int found = tri_find_near(centers->nearby, centers->cells->points.items[cell], radius,
	                          around->cells);

	around->count = 0;
	for (int k = 0; k < found; k++)
	{
		uint32_t other = around->cells[k];
		TriXY way = tri_on_chart(&chart, centers->lifted[other]);

		around->cells[around->count] = other;
		around->ways[around->count] = way;
		around->count += other != cell && tri_square(way) <= radius * radius;
	}
	return found < TRI_MAX_NEAR;
}

static void
sort_by_distance(TriAround *around)
{
	for (int k = 1; k < around->count; k++)
	{
		uint32_t cell = around->cells[k];
		TriXY way = around->ways[k];
		int at = k;

		for (; at > 0 && tri_square(around->ways[at - 1]) > tri_square(way); at--)
		{
			around->cells[at] = around->cells[at - 1];
			around->ways[at] = around->ways[at - 1];
		}
		around->cells[at] = cell;
		around->ways[at] = way;
	}
}

void
tri_look_at_nearest(const TriCenters *centers, uint32_t cell, double times,
                    TriAround *around)
{
	double radius = 1.5 * centers->spacing;

	/* No mesh has cells that differ in size by 2 ^ 20. */
	for (int tries = 0; tries < 20; tries++)
	{
		tri_host_check_interrupt();
		if (!tri_look_around(centers, cell, radius, around))
			radius /= 3;
		else if (around->count == 0)
			radius *= 2;
		else
			break;
	}
	sort_by_distance(around);
	if (around->count > 0 &&
	    tri_look_around(centers, cell,
	                    times * tri_length(around->ways[0]) + 1e-9 * centers->spacing,
	                    around))
		sort_by_distance(around);
	else
		around->count = 0;
}

/* Of a cell's three nearest, the one after the given, clockwise. TRI_NONE on a rim. */
static uint32_t
turn_left(const TriCenters *centers, uint32_t cell, uint32_t before)
{
	TriAround around;
	int back = 0;

	tri_look_at_nearest(centers, cell, 2.2, &around);
	around.count = TRI_MIN(around.count, 3);
	while (back < around.count && around.cells[back] != before)
		back++;
	for (int k = 0; k < around.count && back < around.count; k++)
	{
		TriXY angle = tri_times(around.ways[k], tri_conjugate(around.ways[back]));

		/* From 100 to 140 degrees. */
		if (angle.y < 0 && angle.x < 0.18 * angle.y && angle.x > 1.2 * angle.y)
			return around.cells[k];
	}
	return TRI_NONE;
}

/* Fails if turning left from the step between two cells closes a ring of five or seven.
 */
static void
check_ring(const TriCenters *centers, uint32_t first, uint32_t second)
{
	const TriGivenCells *cells = centers->cells;
	TriXYZ sum = centers->lifted[first];
	uint32_t before = first;
	int count = 1;

	for (uint32_t cell = second; cell != first; count++)
	{
		if (cell == TRI_NONE || count == 7)
			return;

		uint32_t next = turn_left(centers, cell, before);

		sum = (TriXYZ){sum.x + centers->lifted[cell].x, sum.y + centers->lifted[cell].y,
		               sum.z + centers->lifted[cell].z};
		before = cell;
		cell = next;
	}
	if (count == 5 || count == 7)
		tri_refuse_vertex(cells, first,
		                  tri_lower(cells->in_degrees,
		                            (TriXYZ){sum.x / count, sum.y / count, sum.z / count},
		                            cells->points.items[first].x),
		                  count);
}

void
tri_explain_misfit(const TriCenters *centers, uint32_t cell)
{
	const TriGivenCells *cells = centers->cells;
	TriAround around;
	TriAround steps;

	tri_look_at_nearest(centers, cell, 4, &around);
	for (int k = -1; k < around.count; k++)
	{
		uint32_t near = k < 0 ? cell : around.cells[k];

		tri_look_at_nearest(centers, near, 2.2, &steps);
		if (steps.count > 0 && tri_length(steps.ways[0]) < 0.05 * centers->spacing)
			tri_refuse_same_place(cells, near, steps.cells[0]);
		for (int step = 0; step < TRI_MIN(steps.count, 3); step++)
			check_ring(centers, near, steps.cells[step]);
	}
	tri_refuse_misfit(cells, cell);
}

void
tri_explain_unreached(const TriCenters *centers, uint32_t cell, size_t placed)
{
	TriAround around;

	if (placed == 0 && centers->cells->numbers.count > 6)
		tri_explain_misfit(centers, cell);
	tri_look_at_nearest(centers, cell, 2.5, &around);

	double nearest = around.count > 0 ? tri_length(around.ways[0]) : INFINITY;

	if (nearest < 0.05 * centers->spacing ||
	    (around.count > 3 && nearest < 1.5 * centers->spacing))
		tri_explain_misfit(centers, cell);
	tri_refuse_given(
		centers->cells, cell, "part of the mesh is too small to show its shape",
		"is not in a group of three centres that are joined by edges, and touches none",
		"Leave that cell out, add its neighbours, or give the cells as polygons, as an "
		"irregular mesh and one of squares or hexagons must be given.");
}
