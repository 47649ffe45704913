/*
 * Stable sorts that can be interrupted.
 */
#ifndef TRI_SORT_H
#define TRI_SORT_H

#include "core/base/support.h"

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

#endif
