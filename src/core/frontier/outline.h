/*
 * The curves round a set's tiles and round its core, ready for tri_assemble().
 */
#ifndef TRI_OUTLINE_H
#define TRI_OUTLINE_H

#include "core/sets/runs.h"
#include "core/shape/shape.h"

TriShape tri_outline_curves(const TriSet *set);

/* The core is the tiles, edges and vertices that do not meet the frontier. */
TriShape tri_core_curves(const TriSet *set);
bool tri_is_in_core(const TriSet *set, TriVertex vertex);

#endif
