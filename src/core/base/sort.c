#include "core/base/sort.h"

#define INSERTION_LIMIT 32
#define MAX_DIGIT_BITS 13

/* Items are spread over so many piles at most, which the cache can hold open. */
#define MAX_PILE_BITS 11
#define PILES_PER_CHECK 64

/* The int32 field at this byte offset in a run. */
static TRI_HOT_INLINE int32_t
field_at(const TriTaggedRun *run, size_t offset)
{
	int32_t value;

	memcpy(&value, (const char *) run + offset, sizeof(value));
	return value;
}

static TRI_HOT_INLINE void
insertion_sort(TriTaggedRun *runs, size_t count, size_t field)
{
	for (size_t k = 1; k < count; k++)
	{
		TriTaggedRun run = runs[k];
		size_t at = k;

		for (; at > 0 && field_at(&runs[at - 1], field) > field_at(&run, field); at--)
			runs[at] = runs[at - 1];
		runs[at] = run;
	}
}

/* One counting pass, on a digit of the field's distance from its least value. */
static void
sort_digit(const TriTaggedRun *from, TriTaggedRun *to, size_t count, size_t field,
           uint32_t least, int shift, int bits)
{
	uint32_t starts[(1 << MAX_DIGIT_BITS) + 1];
	uint32_t mask = (1U << bits) - 1;

	memset(starts, 0, (mask + 2) * sizeof(uint32_t));
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		starts[((((uint32_t) field_at(&from[k], field) - least) >> shift) & mask) + 1]++;
	}
	for (uint32_t digit = 0; digit < mask; digit++)
		starts[digit + 1] += starts[digit];
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		to[starts[(((uint32_t) field_at(&from[k], field) - least) >> shift) & mask]++] =
			from[k];
	}
}

static int
bit_length(uint64_t value)
{
	int bits = 0;

	for (; value != 0; value >>= 1)
		bits++;
	return bits;
}

/* Returns whichever of the two arrays holds the result. */
static TriTaggedRun *
radix_sort(TriTaggedRun *runs, TriTaggedRun *spare, size_t count, size_t field)
{
	int32_t least = field_at(runs, field);
	int32_t most = least;
	bool sorted = true;

	for (size_t k = 1; k < count; k++)
	{
		int32_t value = field_at(&runs[k], field);

		tri_tick(k);
		sorted &= value >= most;
		least = TRI_MIN(least, value);
		most = TRI_MAX(most, value);
	}
	if (sorted)
		return runs;

	int key_bits = bit_length((uint32_t) most - (uint32_t) least);
	int widest = TRI_MIN(bit_length(count) + 1, MAX_DIGIT_BITS);
	int passes = (key_bits + widest - 1) / widest;

	for (int pass = 0; pass < passes; pass++)
	{
		int bits = (key_bits + passes - 1) / passes;
		TriTaggedRun *result = spare;

		sort_digit(runs, result, count, field, (uint32_t) least, pass * bits, bits);
		spare = runs;
		runs = result;
	}
	return runs;
}

static TRI_HOT_INLINE void
sort_by_field(TriTaggedRuns *runs, size_t field)
{
	if (runs->count <= INSERTION_LIMIT)
	{
		insertion_sort(runs->items, runs->count, field);
		return;
	}

	TriTaggedRun *spare = TRI_NEW(TriTaggedRun, runs->count);

	if (radix_sort(runs->items, spare, runs->count, field) == spare)
	{
		TriTaggedRun *old = runs->items;

		runs->items = spare;
		runs->capacity = runs->count;
		spare = old;
	}
	tri_free(spare);
}

void
tri_sort_runs(TriTaggedRuns *runs)
{
	const size_t column = offsetof(TriTaggedRun, first);
	TriTaggedRuns spare = {0};
	size_t rows = 0;

	sort_by_field(runs, offsetof(TriTaggedRun, j));
	for (size_t begin = 0, end = 0; begin < runs->count; begin = end)
	{
		TriTaggedRun *row = runs->items + begin;

		tri_tick(rows++);
		while (end < runs->count && runs->items[end].j == row->j)
			end++;

		size_t count = end - begin;

		if (count <= INSERTION_LIMIT)
		{
			insertion_sort(row, count, column);
			continue;
		}
		tri_host_check_interrupt();
		TRI_RESERVE(spare, count);
		if (radix_sort(row, spare.items, count, column) != row)
			memcpy(row, spare.items, count * sizeof(TriTaggedRun));
	}
	tri_free(spare.items);
}

void
tri_sort_runs_by_tag(TriTaggedRuns *runs)
{
	sort_by_field(runs, offsetof(TriTaggedRun, tag));
}

/* The two arrays may be the same. */
static void
insert_items(const TriSortItem *from, TriSortItem *to, size_t count)
{
	for (size_t k = 0; k < count; k++)
	{
		TriSortItem item = from[k];
		size_t at = k;

		tri_tick(k);
		for (; at > 0 && to[at - 1].key > item.key; at--)
			to[at] = to[at - 1];
		to[at] = item;
	}
}

/* Equal ranges of keys. A key's pile is (key - least) >> shift. */
typedef struct Piles
{
	uint64_t least;
	int shift;
	size_t count; /* 0 if the items need no more than insertion */
} Piles;

static Piles
plan_piles(const TriSortItem *items, size_t count)
{
	if (count <= INSERTION_LIMIT)
		return (Piles){0};

	uint64_t least = items[0].key;
	uint64_t most = least;
	bool sorted = true;

	tri_host_check_interrupt();
	for (size_t k = 1; k < count; k++)
	{
		tri_tick(k);
		sorted &= items[k].key >= most;
		least = TRI_MIN(least, items[k].key);
		most = TRI_MAX(most, items[k].key);
	}

	int bits = TRI_MIN(bit_length(count) - 1, MAX_PILE_BITS);
	int shift = TRI_MAX(bit_length(most - least) - bits, 0);

	return (Piles){least, shift, sorted ? 0 : (size_t) ((most - least) >> shift) + 1};
}

/*
 * A radix sort from the top digit down, so that all but the first pass work within the
 * cache. Leaves the result in the items or in the spare, whichever is given for it. Each
 * level settles at least five bits, which bounds the depth.
 */
static void
/* NOLINTNEXTLINE(misc-no-recursion) */
sort_piles(TriSortItem *items, TriSortItem *spare, TriSortItem *result, size_t count)
{
	Piles piles = plan_piles(items, count);
	uint32_t next[(1 << MAX_PILE_BITS) + 1]; /* by pile: where its next item goes */

	if (piles.count == 0)
	{
		insert_items(items, result, count);
		return;
	}
	memset(next, 0, (piles.count + 1) * sizeof(uint32_t));
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		next[((items[k].key - piles.least) >> piles.shift) + 1]++;
	}
	for (size_t pile = 1; pile < piles.count; pile++)
		next[pile] += next[pile - 1];
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		spare[next[(items[k].key - piles.least) >> piles.shift]++] = items[k];
	}
	for (size_t pile = 0, begin = 0; pile < piles.count; begin = next[pile++])
	{
		size_t size = next[pile] - begin;

		if (pile % PILES_PER_CHECK == PILES_PER_CHECK - 1)
			tri_host_check_interrupt();
		if (size <= INSERTION_LIMIT)
			insert_items(spare + begin, result + begin, size);
		else
			sort_piles(spare + begin, items + begin, result + begin, size);
	}
}

void
tri_sort_items(TriSortItem *items, size_t count)
{
	TriSortItem *spare = count > INSERTION_LIMIT ? TRI_NEW(TriSortItem, count) : NULL;

	sort_piles(items, spare, items, count);
	tri_free(spare);
}

/* The depth is the logarithm of the count. */
static void
/* NOLINTNEXTLINE(misc-no-recursion) */
merge_sort(TriKeyed *items, TriKeyed *spare, size_t count)
{
	size_t half = count / 2;

	if (half == 0)
		return;
	tri_host_check_interrupt();
	merge_sort(items, spare, half);
	merge_sort(items + half, spare, count - half);
	if (items[half - 1].key <= items[half].key)
		return;
	memcpy(spare, items, half * sizeof(TriKeyed));
	for (size_t left = 0, right = half, to = 0; left < half; to++)
	{
		tri_tick(to);
		items[to] = right < count && items[right].key < spare[left].key ? items[right++]
		                                                                : spare[left++];
	}
}

static void
insertion_sort_keyed(TriKeyed *items, size_t count)
{
	for (size_t k = 1; k < count; k++)
	{
		TriKeyed item = items[k];
		size_t at = k;

		for (; at > 0 && items[at - 1].key > item.key; at--)
			items[at] = items[at - 1];
		items[at] = item;
	}
}

void
tri_sort_keyed(TriKeyed *items, size_t count)
{
	tri_host_check_interrupt();
	if (count <= INSERTION_LIMIT)
	{
		insertion_sort_keyed(items, count);
		return;
	}

	TriKeyed *spare = TRI_NEW(TriKeyed, count / 2);

	merge_sort(items, spare, count);
	tri_free(spare);
}

uint32_t *
tri_sorted_order(TriSortItem *items, size_t count)
{
	tri_sort_items(items, count);

	uint32_t *order = TRI_NEW(uint32_t, count);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		order[k] = items[k].index;
	}
	tri_free(items);
	return order;
}
