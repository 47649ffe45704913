/*
 * Pruning on whole runs. A run that shares at most one edge with other runs is a dead end
 * from tip to tip. Any other run keeps the tiles between its outermost shared edges.
 */
#ifndef TRI_PRUNE_H
#define TRI_PRUNE_H

#include "core/sets/runs.h"

/* Removes end tiles and lone tiles until none is left. */
TriSet tri_prune(const TriSet *set);

#endif
