/*
 * From a chain code back to tiles.
 */
#ifndef TRI_CHAIN_H
#define TRI_CHAIN_H

#include "core/sets/runs.h"

/* The tiles on and inside a closed counter-clockwise path. */
TriSet tri_from_chain(TriTile start, const char *code);

#endif
