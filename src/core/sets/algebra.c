#include "core/sets/algebra.h"

/* Passing fewer runs than this is quicker one by one than by a search. */
#define RUNS_WORTH_SEEKING 8

#define PAST_ALL_ROWS (INT64_MAX / 2)

/* The places in a row where membership changes, in order. */
typedef struct Changes
{
	const TriSet *set;
	size_t next; /* twice the run, plus one while inside it */
	size_t end;
	int64_t move;
} Changes;

static Changes
changes_of(const TriSet *set, const TriRow *row, int32_t move)
{
	return (Changes){set, 2 * (size_t) row->begin, 2 * (size_t) row->end, move};
}

/* The next column at which membership changes; past all columns at the row's end. */
static inline int64_t
peek_change(const Changes *changes)
{
	if (changes->next == changes->end)
		return INT64_MAX;

	const TriRun *run = &changes->set->runs.items[changes->next / 2];

	return changes->move + (changes->next % 2 ? run->last + 1 : run->first);
}

static void
copy_row(TriSet *result, int32_t j, Changes row)
{
	for (size_t k = row.next / 2; k < row.end / 2; k++)
	{
		TriRun run = row.set->runs.items[k];

		tri_tick(k);
		tri_set_append(result, j, (int32_t) (run.first + row.move),
		               (int32_t) (run.last + row.move));
	}
}

/* Where the other side is between runs, passes the runs that end before its next. */
static inline void
skip_while_alone(Changes *own, const Changes *other)
{
	size_t run = own->next / 2 + RUNS_WORTH_SEEKING;

	if (other->next % 2 || run >= own->end / 2)
		return;
	if (other->next == other->end)
		own->next = own->end;
	else if (own->set->runs.items[run].last + own->move < peek_change(other))
		own->next =
			2 * (size_t) tri_seek_run(
					own->set, &(TriRow){0, (uint32_t) run, (uint32_t) (own->end / 2)},
					peek_change(other) - own->move);
}

/* The next run, moved. The row must be between runs. */
static inline TriRun
peek_run(const Changes *changes)
{
	TriRun run = changes->set->runs.items[changes->next / 2];

	return (TriRun){(int32_t) (run.first + changes->move),
	                (int32_t) (run.last + changes->move)};
}

/* Passes a run that ends before a column, and by a search all such if there may be many.
 */
static inline void
pass_run(Changes *own, const Changes *other, int64_t column)
{
	own->next += 2;
	if (own->end - own->next > 2 * (other->end - other->next))
		own->next = 2 * (size_t) tri_seek_run(own->set,
		                                      &(TriRow){0, (uint32_t) (own->next / 2),
		                                                (uint32_t) (own->end / 2)},
		                                      column - own->move);
}

/* Whole runs at a time, since a small net is often cut from a large one. */
static void
intersect_row(TriSet *result, int32_t j, Changes a, Changes b, size_t *steps)
{
	while (a.next < a.end && b.next < b.end)
	{
		TriRun of_a = peek_run(&a);
		TriRun of_b = peek_run(&b);

		tri_tick((*steps)++);
		if (of_a.last < of_b.first)
			pass_run(&a, &b, of_b.first);
		else if (of_b.last < of_a.first)
			pass_run(&b, &a, of_a.first);
		else
		{
			tri_set_append(result, j, TRI_MAX(of_a.first, of_b.first),
			               TRI_MIN(of_a.last, of_b.last));
			a.next += of_a.last <= of_b.last ? 2 : 0;
			b.next += of_b.last <= of_a.last ? 2 : 0;
		}
	}
}

static void
combine_row(TriSet *result, int32_t j, TriOperation operation, Changes a, Changes b)
{
	bool was_kept = false;
	int64_t first = 0;

	if (a.next == a.end || b.next == b.end)
	{
		if (operation & (a.next == a.end ? TRI_B_ALONE : TRI_A_ALONE))
			copy_row(result, j, a.next == a.end ? b : a);
		return;
	}
	while (a.next < a.end || b.next < b.end)
	{
		int64_t at_a = peek_change(&a);
		int64_t at_b = peek_change(&b);
		int64_t at = TRI_MIN(at_a, at_b);

		a.next += at_a == at;
		b.next += at_b == at;
		tri_tick(at_a == at ? a.next : b.next);

		bool kept = ((unsigned) operation >> (a.next % 2 + 2 * (b.next % 2))) & 1;

		if (kept && !was_kept)
			first = at;
		else if (was_kept && !kept)
			tri_set_append(result, j, (int32_t) first, (int32_t) (at - 1));
		was_kept = kept;
		if (!(operation & TRI_A_ALONE))
			skip_while_alone(&a, &b);
		if (!(operation & TRI_B_ALONE))
			skip_while_alone(&b, &a);
	}
}

TriSet
tri_combine_moved(TriOperation operation, const TriSet *a, const TriSet *b, TriVec move)
{
	TriSet result = {0};
	size_t ra = 0;
	size_t rb = 0;
	size_t steps = 0;

	if (operation & TRI_B_ALONE)
		tri_set_reserve(&result, TRI_MAX(a->rows.count, b->rows.count),
		                a->runs.count + b->runs.count);
	while (ra < a->rows.count || rb < b->rows.count)
	{
		int64_t ja = ra < a->rows.count ? a->rows.items[ra].j : PAST_ALL_ROWS;
		int64_t jb =
			rb < b->rows.count ? (int64_t) b->rows.items[rb].j + move.v : PAST_ALL_ROWS;
		Changes of_a = {0};
		Changes of_b = {0};

		tri_tick(steps++);
		if (ja < jb && !(operation & TRI_A_ALONE))
		{
			ra = tri_seek_row(a, jb);
			continue;
		}
		if (jb < ja && !(operation & TRI_B_ALONE))
		{
			rb = tri_seek_row(b, ja - move.v);
			continue;
		}
		if (ja <= jb)
			of_a = changes_of(a, &a->rows.items[ra++], 0);
		if (jb <= ja)
			of_b = changes_of(b, &b->rows.items[rb++], move.u);
		if (operation == TRI_INTERSECTION)
			intersect_row(&result, (int32_t) ja, of_a, of_b, &steps);
		else
			combine_row(&result, (int32_t) TRI_MIN(ja, jb), operation, of_a, of_b);
	}
	return result;
}

TriSet
tri_combine(TriOperation operation, const TriSet *a, const TriSet *b)
{
	return tri_combine_moved(operation, a, b, (TriVec){0, 0});
}

TriSet
tri_set_copy(const TriSet *set)
{
	return tri_combine(TRI_UNION, set, &(TriSet){0});
}

typedef bool (*RowTest)(const TriSet *set, const TriRow *row, int64_t first,
                        int64_t last);

/* Whether the test of some run of b against a has this outcome. */
static bool
some_run(const TriSet *a, const TriSet *b, RowTest test, bool outcome)
{
	for (size_t r = 0; r < b->rows.count; r++)
	{
		TriRow row = b->rows.items[r];
		const TriRow *row_of_a = tri_find_row(a, row.j);

		for (uint32_t k = row.begin; k < row.end; k++)
		{
			tri_tick(k);
			if (test(a, row_of_a, b->runs.items[k].first, b->runs.items[k].last) ==
			    outcome)
				return true;
		}
	}
	return false;
}

bool
tri_set_contains(const TriSet *a, const TriSet *b)
{
	return !some_run(a, b, tri_row_has_all, false);
}

bool
tri_sets_intersect(const TriSet *a, const TriSet *b)
{
	bool a_is_larger = a->runs.count > b->runs.count;

	return some_run(a_is_larger ? a : b, a_is_larger ? b : a, tri_row_has_any, true);
}

void
tri_translate(TriSet *set, int32_t di, int32_t dj)
{
	if (tri_inverted(di, dj))
		tri_fail(TRI_ERROR_ARGUMENT, "di + dj must be even",
		         "Add 1 to di or take 1 from it. One side to the right is di = 2, and "
		         "one row up is dj = 1 with di = 1 or -1.",
		         "Moving by (%d, %d) would turn upright tiles into inverted ones.", di,
		         dj);
	for (size_t r = 0; r < set->rows.count; r++)
	{
		tri_tick(r);
		set->rows.items[r].j = tri_check_index((double) set->rows.items[r].j + dj, "row");
	}
	for (size_t k = 0; k < set->runs.count; k++)
	{
		TriRun *run = &set->runs.items[k];

		tri_tick(k);
		run->first = tri_check_index((double) run->first + di, "column");
		run->last = tri_check_index((double) run->last + di, "column");
	}
}
