#include "core/sets/spans.h"

TriSet
tri_set_from_spans(TriSpans *spans)
{
	TriSet set = {0};

	tri_sort_spans(spans);
	tri_set_reserve(&set, 0, spans->count);
	for (size_t k = 0; k < spans->count; k++)
	{
		tri_tick(k);
		tri_set_append(&set, spans->items[k].j, spans->items[k].first,
		               spans->items[k].last);
	}
	spans->count = 0;
	return set;
}

void
tri_spans_add_set(TriSpans *spans, const TriSet *set, int32_t tag)
{
	TRI_RESERVE(*spans, spans->count + set->runs.count);
	for (size_t r = 0; r < set->rows.count; r++)
	{
		TriRow row = set->rows.items[r];

		for (uint32_t k = row.begin; k < row.end; k++)
		{
			tri_tick(k);
			spans->items[spans->count++] =
				(TriSpan){row.j, set->runs.items[k].first, set->runs.items[k].last, tag};
		}
	}
}

bool
tri_next_group(TriGroups *groups, TriSet *set, int32_t *tag)
{
	const TriSpan *spans = groups->spans.items;
	size_t begin = groups->next;

	if (begin == groups->spans.count)
		return false;
	*set = (TriSet){0};
	if (tag != NULL)
		*tag = spans[begin].tag;
	for (; groups->next < groups->spans.count &&
	       spans[groups->next].tag == spans[begin].tag;
	     groups->next++)
	{
		tri_tick(groups->next);
		tri_set_append(set, spans[groups->next].j, spans[groups->next].first,
		               spans[groups->next].last);
	}
	return true;
}
