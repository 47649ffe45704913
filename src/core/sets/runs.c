#include "core/sets/runs.h"

void
tri_set_reserve(TriSet *set, size_t rows, size_t runs)
{
	/* Never more than the limit, so that tri_set_append() meets it as a full array. */
	runs = TRI_MIN(runs, TRI_MAX_RUNS);
	TRI_RESERVE(set->rows, TRI_MIN(rows, runs));
	if (runs > set->runs.capacity)
	{
		set->runs.items = tri_resize(set->runs.items, runs, sizeof(TriRun));
		set->runs.capacity = runs;
	}
}

void
tri_set_make_room(TriSet *set)
{
	tri_check_runs((int64_t) set->runs.count + 1);
	tri_set_reserve(set, 0, set->runs.count * 2 + 8);
}

void
tri_set_free(TriSet *set)
{
	tri_set_replace(set, (TriSet){0});
}

void
tri_set_replace(TriSet *set, TriSet other)
{
	tri_free(set->rows.items);
	tri_free(set->runs.items);
	*set = other;
}

TriSummary
tri_summarise(const TriSet *set)
{
	if (set->runs.count == 0)
		return (TriSummary){0};

	TriSummary summary = {
		0, {INT32_MAX, set->rows.items[0].j}, {INT32_MIN, TRI_LAST(set->rows).j}};

	for (size_t k = 0; k < set->runs.count; k++)
	{
		TriRun run = set->runs.items[k];

		tri_tick(k);
		summary.tiles += (int64_t) run.last - run.first + 1;
		summary.min.i = TRI_MIN(summary.min.i, run.first);
		summary.max.i = TRI_MAX(summary.max.i, run.last);
	}
	return summary;
}

TriBox
tri_envelope(const TriGrid *grid, const TriSummary *summary, const TriSet *set)
{
	TriFrame frame = tri_make_frame(grid);
	TriBox box = TRI_EMPTY_BOX;

	if (summary->tiles == 0)
		return box;
	if (grid->rotation == 0)
	{
		box = tri_box_add(box, tri_to_world(&frame, summary->min.i, summary->min.j));
		return tri_box_add(box,
		                   tri_to_world(&frame, summary->max.i + 2, summary->max.j + 1));
	}
	for (size_t r = 0; r < set->rows.count; r++)
	{
		TriRow row = set->rows.items[r];
		TriRun whole = {set->runs.items[row.begin].first,
		                set->runs.items[row.end - 1].last};

		tri_tick(r);
		for (int32_t v = row.j; v <= row.j + 1; v++)
		{
			TriStretch stretch = tri_run_bottom(whole, v);

			box = tri_box_add(box, tri_to_world(&frame, stretch.from, v));
			box = tri_box_add(box, tri_to_world(&frame, stretch.to, v));
		}
	}
	return box;
}

size_t
tri_seek_row(const TriSet *set, int64_t j)
{
	const TriRow *rows = set->rows.items;
	size_t low = 0;
	size_t count = set->rows.count;

	if (count == 0 || j <= rows[0].j)
		return 0;

	/* Most nets have no empty rows. */
	int64_t guess = j - rows[0].j;

	if (guess < (int64_t) count && rows[guess].j == j)
		return (size_t) guess;
	TRI_BISECT(low, count, k, rows[k].j < j);
	return low;
}

const TriRow *
tri_find_row(const TriSet *set, int64_t j)
{
	size_t index = tri_seek_row(set, j);

	return index < set->rows.count && set->rows.items[index].j == j
	           ? &set->rows.items[index]
	           : NULL;
}

uint32_t
tri_seek_run(const TriSet *set, const TriRow *row, int64_t i)
{
	uint32_t low = row->begin;

	TRI_BISECT(low, row->end - row->begin, k, set->runs.items[k].last < i);
	return low;
}

bool
tri_row_has_any(const TriSet *set, const TriRow *row, int64_t first, int64_t last)
{
	if (row == NULL)
		return false;

	uint32_t k = tri_seek_run(set, row, first);

	return k < row->end && set->runs.items[k].first <= last;
}

bool
tri_row_has_all(const TriSet *set, const TriRow *row, int64_t first, int64_t last)
{
	/* Runs are maximal, so it takes one that reaches last and starts by first. */
	return tri_row_has_any(set, row, last, first);
}

void
tri_set_append_alternate(TriSet *set, int32_t j, int32_t first, int32_t last)
{
	tri_check_runs((int64_t) set->runs.count + ((int64_t) last - first) / 2 - 1);
	for (int32_t i = first; i <= last; i += 2)
	{
		tri_tick(set->runs.count);
		tri_set_append(set, j, i, i);
	}
}
