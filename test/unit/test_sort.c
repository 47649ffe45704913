/*
 * The radix sort of spans.
 */
#include "tests.h"

#include "core/base/sort.h"

static int
compare_spans(const void *left, const void *right)
{
	const TriSpan *a = left;
	const TriSpan *b = right;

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
		TriSpans spans = {0};
		int64_t sum = 0;

		for (int k = 0; k < count; k++)
			TRI_PUSH(spans, (TriSpan){random_below(rows) - rows / 2,
			                          random_below(columns) - columns / 2, 0, k});
		tri_sort_spans(&spans);
		for (int k = 0; k < count; k++)
		{
			CHECK(k == 0 || compare_spans(&spans.items[k - 1], &spans.items[k]) < 0);
			sum += spans.items[k].tag - k;
		}
		CHECK(sum == 0);
	}
}

const Test sort_tests[] = {{"sorting", test_sorting}, {NULL, NULL}};
