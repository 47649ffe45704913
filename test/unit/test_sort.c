/*
 * The radix sorts, their keys, and binary search.
 */
#include "tests.h"

#include <float.h>
#include <math.h>

#include "core/base/sort.h"

static int
compare_runs(const void *left, const void *right)
{
	const TriTaggedRun *a = left;
	const TriTaggedRun *b = right;

	if (a->j != b->j)
		return a->j < b->j ? -1 : 1;
	return a->first != b->first ? (a->first < b->first ? -1 : 1) : a->tag - b->tag;
}

static void
test_sorting(void)
{
	seed_random(3);
	for (int round = 0; round < 200; round++)
	{
		int count = random_below(1 << random_below(15));
		int rows = 1 + random_below(1 << random_below(31));
		int columns = 1 + random_below(1 << random_below(31));
		TriTaggedRuns runs = {0};
		int64_t sum = 0;

		for (int k = 0; k < count; k++)
			TRI_PUSH(runs, (TriTaggedRun){random_below(rows) - rows / 2,
			                              random_below(columns) - columns / 2, 0, k});
		tri_sort_runs(&runs);
		for (int k = 0; k < count; k++)
		{
			CHECK(k == 0 || compare_runs(&runs.items[k - 1], &runs.items[k]) < 0);
			sum += runs.items[k].tag - k;
		}
		CHECK(sum == 0);
	}
}

/* A few clusters of any width, anywhere among the keys, with ties in the narrow ones. */
static uint64_t
random_key(int clusters, int width)
{
	uint64_t cluster = (uint64_t) random_below(clusters) * UINT64_C(0x9E3779B97F4A7C15);

	return cluster + ((uint64_t) random_below(1 << width) << random_below(1 + width));
}

static void
test_sorting_items(void)
{
	seed_random(4);
	for (int round = 0; round < 200; round++)
	{
		uint32_t count = (uint32_t) random_below(1 << random_below(16));
		int clusters = 1 + random_below(1 << random_below(12));
		int width = random_below(31);
		uint64_t *keys = TRI_NEW(uint64_t, count);
		TriSortItem *items = TRI_NEW(TriSortItem, count);

		for (uint32_t k = 0; k < count; k++)
		{
			keys[k] = random_key(clusters, width);
			items[k] = (TriSortItem){keys[k], k};
		}
		tri_sort_items(items, count);
		for (uint32_t k = 0, first = 0; k < count; k++)
		{
			first = items[k].key == items[first].key ? first : k;
			CHECK(items[k].key == keys[items[k].index]);
			CHECK(k == 0 || (k == first ? items[k - 1].key < items[k].key
			                            : items[k - 1].index < items[k].index));
			CHECK(tri_seek_key(items, count, items[k].key) == first);
		}
		CHECK(tri_seek_key(items, count, UINT64_MAX) == count);
	}
}

static void
test_sort_keys(void)
{
	const double numbers[] = {-INFINITY, -DBL_MAX,     -1, -DBL_TRUE_MIN,
	                          0,         DBL_TRUE_MIN, 1,  1 + DBL_EPSILON,
	                          INFINITY};
	const int32_t halves[] = {INT32_MIN, -1, 0, 1, INT32_MAX};

	for (size_t k = 1; k < sizeof(numbers) / sizeof(numbers[0]); k++)
		CHECK(tri_double_key(numbers[k - 1]) < tri_double_key(numbers[k]));
	CHECK(tri_double_key(-0.0) == tri_double_key(0));
	for (int k = 0; k < 25; k++)
	{
		uint64_t key = tri_pair_key(halves[k / 5], halves[k % 5]);

		CHECK(tri_key_major(key) == halves[k / 5] && tri_key_minor(key) == halves[k % 5]);
		CHECK(k == 0 || tri_pair_key(halves[(k - 1) / 5], halves[(k - 1) % 5]) < key);
	}
}

TESTS({"sorting", test_sorting}, {"sorting_items", test_sorting_items},
      {"sort_keys", test_sort_keys})
