/*
 * Stable sorts that can be interrupted.
 */
#ifndef TRI_SORT_H
#define TRI_SORT_H

#include <string.h>

#include "core/base/support.h"

/* A run that names its row. The tag is the caller's. */
typedef struct TriTaggedRun
{
	int32_t j;
	int32_t first;
	int32_t last;
	int32_t tag;
} TriTaggedRun;

typedef TRI_ARRAY(TriTaggedRun) TriTaggedRuns;

/* By row, then first column. Linear time. */
void tri_sort_runs(TriTaggedRuns *runs);
void tri_sort_runs_by_tag(TriTaggedRuns *runs);

/* Stands for the thing with this index while things are put in the order of a key. */
typedef struct TriSortItem
{
	uint64_t key;
	uint32_t index;
} TriSortItem;

typedef TRI_ARRAY(TriSortItem) TriSortItems;

/* Linear time, and as much memory again. */
void tri_sort_items(TriSortItem *items, size_t count);

/* Sorts the items, frees them, and returns their indexes in that order. */
uint32_t *tri_sorted_order(TriSortItem *items, size_t count);

/* The first of the sorted items whose key is this or more, or else the count. */
static inline size_t
tri_seek_key(const TriSortItem *items, size_t count, uint64_t key)
{
	size_t low = 0;

	TRI_BISECT(low, count, k, items[k].key < key);
	return low;
}

/* A key in the order of the numbers. Both zeros have one key. Not for NaN. */
static inline uint64_t
tri_double_key(double value)
{
	const uint64_t sign = UINT64_C(1) << 63;
	uint64_t bits;

	value += 0.0;
	memcpy(&bits, &value, sizeof(bits));
	return bits & sign ? ~bits : bits | sign;
}

/* A key in the order of the major number, and then of the minor. */
static inline uint64_t
tri_pair_key(int32_t major, int32_t minor)
{
	return (uint64_t) ((int64_t) major - INT32_MIN) << 32 |
	       (uint64_t) ((int64_t) minor - INT32_MIN);
}

static inline int32_t
tri_key_major(uint64_t key)
{
	return (int32_t) ((int64_t) (key >> 32) + INT32_MIN);
}

static inline int32_t
tri_key_minor(uint64_t key)
{
	return (int32_t) ((int64_t) (key & UINT32_MAX) + INT32_MIN);
}

/* As TriSortItem, for a caller that goes on to compute with the keys. */
typedef struct TriKeyed
{
	double key;
	uint32_t index;
} TriKeyed;

typedef TRI_ARRAY(TriKeyed) TriKeyedList;

void tri_sort_keyed(TriKeyed *items, size_t count);

#endif
