/*
 * Parts, holes, end tiles and regularity, all in time linear in the runs.
 */
#ifndef TRI_TOPOLOGY_H
#define TRI_TOPOLOGY_H

#include "core/sort.h"

#define TRI_REASON_SIZE 96

/* A set's runs grouped by a tag, to be taken out as one set after another. */
typedef struct TriGroups
{
	TriSpans spans; /* by tag, then row, then column */
	size_t next;
} TriGroups;

/* False when none is left. The tag may be NULL. */
bool tri_next_group(TriGroups *groups, TriSet *set, int32_t *tag);

/* The edge-connected parts, in part order. */
TriGroups tri_parts(const TriSet *set);

/* Fills each bounded, edge-connected piece of background of up to so many tiles. */
TriSet tri_fill_holes(const TriSet *set, int64_t max_tiles);

/* Removes end tiles and lone tiles until none is left. */
TriSet tri_prune(const TriSet *set);

/* The regular complexes that are left after filling and pruning. */
TriGroups tri_regularize(const TriSet *set);

/* If not, the reason names the first fault and its tile. */
bool tri_is_regular(const TriSet *set, char reason[TRI_REASON_SIZE]);

#endif
