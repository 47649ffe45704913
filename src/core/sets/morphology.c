#include "core/sets/morphology.h"

#include "core/sets/algebra.h"

/* Row v of the result has each run's stretch on line v, with its ends moved. */
static TriSet
stretches(const TriSet *set, int32_t above, TriStretch margin)
{
	TriSet result = {0};

	tri_set_reserve(&result, set->rows.count, set->runs.count);
	for (size_t r = 0; r < set->rows.count; r++)
	{
		TriRow row = set->rows.items[r];

		for (uint32_t k = row.begin; k < row.end; k++)
		{
			TriStretch stretch = tri_run_bottom(set->runs.items[k], row.j + above);

			tri_tick(k);
			if (stretch.from + margin.from <= stretch.to + margin.to)
				tri_set_append(&result, row.j + above, stretch.from + margin.from,
				               stretch.to + margin.to);
		}
	}
	return result;
}

/* Combines, on each line, the stretches of the rows above and below it. */
static TriSet
combine_on_lines(TriOperation operation, const TriSet *set, TriStretch margin)
{
	TriSet bottoms = stretches(set, 0, margin);
	TriSet tops = stretches(set, 1, margin);

	tri_set_replace(&tops, tri_combine(operation, &bottoms, &tops));
	tri_set_free(&bottoms);
	return tops;
}

static void
combine_with_moved_self(TriOperation operation, TriSet *set, TriVec move)
{
	tri_set_replace(set, tri_combine_moved(operation, set, set, move));
}

/*
 * After the first step, each further one is a sum with a hexagon of lattice moves. A
 * hexagon is the sum of three segments, and they are built by doubling.
 */
static TriSet
morph(TriOperation operation, const TriSet *set, int32_t steps, TriStretch margin)
{
	tri_check_morphology_steps(steps);
	if (steps == 0)
		return tri_set_copy(set);

	TriSet result = combine_on_lines(operation, set, margin);

	combine_with_moved_self(operation, &result, (TriVec){0, -1});
	for (int32_t done = 1, more; done < steps && result.runs.count > 0; done += more)
	{
		more = TRI_MIN(done, steps - done);
		for (int direction = 0; direction < 6; direction += 2)
		{
			TriVec unit = tri_direction(direction);

			combine_with_moved_self(operation, &result,
			                        (TriVec){unit.u * more, unit.v * more});
		}
	}
	return result;
}

/*
 * Refuses what is sure to pass a limit: each row has a run, and so has each far island.
 */
static void
check_growth(const TriSet *set, int64_t steps)
{
	TriSummary summary = tri_summarise(set);
	int64_t rows = 2 * steps + 1;

	(void) tri_check_tile((double) (summary.min.i - 2 * steps),
	                      (double) (summary.min.j - steps));
	(void) tri_check_tile((double) (summary.max.i + 2 * steps),
	                      (double) (summary.max.j + steps));
	for (size_t r = 1; r < set->rows.count; r++)
	{
		tri_tick(r);
		rows += TRI_MIN(2 * steps + 1,
		                (int64_t) set->rows.items[r].j - set->rows.items[r - 1].j);
	}
	tri_check_runs(rows);
}

TriSet
tri_dilate(const TriSet *set, int32_t steps)
{
	if (set->runs.count > 0 && steps > 0)
		check_growth(set, steps);
	return morph(TRI_UNION, set, steps, (TriStretch){-2, 0});
}

TriSet
tri_erode(const TriSet *set, int32_t steps)
{
	/* A tile that stays has this many rows above it and below it. */
	if (2 * (int64_t) steps >= (int64_t) set->rows.count)
		return (TriSet){0};
	return morph(TRI_INTERSECTION, set, steps, (TriStretch){1, -3});
}

TriSet
tri_boundary_tiles(const TriSet *set)
{
	TriSet tiles = tri_erode(set, 1);

	tri_set_replace(&tiles, tri_combine(TRI_DIFFERENCE, set, &tiles));
	return tiles;
}

TriSet
tri_inner_vertices(const TriSet *set)
{
	return combine_on_lines(TRI_INTERSECTION, set, (TriStretch){2, -1});
}

void
tri_check_morphology_steps(int32_t steps)
{
	if (steps < 0)
		tri_fail(TRI_ERROR_ARGUMENT, "steps must not be negative",
		         "Use tri_dilate to grow a net and tri_erode to shrink it.",
		         "The number of steps is %d.", steps);
}
