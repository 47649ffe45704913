/*
 * Between sets and spans: runs that name their row, and so can come in any order.
 */
#ifndef TRI_SPANS_H
#define TRI_SPANS_H

#include "core/base/sort.h"
#include "core/sets/runs.h"

/* The set of the spans' tiles. Leaves the array empty, for use again. */
TriSet tri_set_from_spans(TriSpans *spans);
void tri_spans_add_set(TriSpans *spans, const TriSet *set, int32_t tag);

/* A set's runs grouped by a tag, to be taken out as one set after another. */
typedef struct TriGroups
{
	TriSpans spans; /* by tag, then row, then column */
	size_t next;
} TriGroups;

/* False when none is left. The tag may be NULL. */
bool tri_next_group(TriGroups *groups, TriSet *set, int32_t *tag);

#endif
