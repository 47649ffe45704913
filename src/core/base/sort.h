/*
 * Stable sorts that can be interrupted, and the way from unordered runs to a set.
 */
#ifndef TRI_SORT_H
#define TRI_SORT_H

#include "core/runs.h"

/* A run that names its row. The tag is the caller's. */
typedef struct TriSpan
{
	int32_t j;
	int32_t first;
	int32_t last;
	int32_t tag;
} TriSpan;

typedef TRI_ARRAY(TriSpan) TriSpans;

typedef struct TriKeyed
{
	double key;
	uint32_t index;
} TriKeyed;

typedef TRI_ARRAY(TriKeyed) TriKeyedList;

/* By row, then first column. Linear time. */
void tri_sort_spans(TriSpans *spans);
void tri_sort_spans_by_tag(TriSpans *spans);
void tri_sort_keyed(TriKeyed *items, size_t count);

/* The set of the spans' tiles. Leaves the array empty, for use again. */
TriSet tri_set_from_spans(TriSpans *spans);
void tri_spans_add_set(TriSpans *spans, const TriSet *set);

#endif
