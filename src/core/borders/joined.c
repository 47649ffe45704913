#include "core/borders/joined.h"

#include "core/frontier/topology.h"

TriJoined
tri_join(const TriSet *set)
{
	TriSpans runs = {0};
	TriJoined joined;

	tri_spans_add_set(&runs, set, 0);
	joined.borders = tri_find_borders(tri_make_graph(&runs));
	tri_free(runs.items);
	joined.parts = tri_find_patches(&joined.borders, TRI_BY_VERTEX);
	return joined;
}

void
tri_joined_free(TriJoined *joined)
{
	tri_patches_free(&joined->parts);
	tri_borders_free(&joined->borders);
}

TriGroups
tri_joined_parts(const TriSet *set)
{
	TriJoined joined = tri_join(set);
	TriGroups parts = {.spans = tri_patch_runs(&joined.borders, &joined.parts)};

	tri_joined_free(&joined);
	tri_sort_spans_by_tag(&parts.spans);
	return parts;
}

bool
tri_is_normal(const TriSet *set)
{
	TriJoined joined = tri_join(set);
	size_t rings = joined.parts.rings.count;

	tri_joined_free(&joined);
	return rings == 1 && !tri_has_end_tile(set);
}
