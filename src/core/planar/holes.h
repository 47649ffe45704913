/*
 * What lies just below each hole, by a sweep as in sweep.h. The line holds chains: the
 * stretches of a ring that keep running right, or left. It stops only at their ends, and
 * catches up along a chain when it needs to, so most vertices are never sorted.
 */
#ifndef TRI_HOLES_H
#define TRI_HOLES_H

#include "core/lattice/box.h"

/*
 * The rings may touch, but not cross. They follow each other among the points, up to the
 * ends given. Each is closed, and starts at the point that a sweep meets first.
 *
 * Returns, for each clockwise ring, the ring just below that point, or TRI_NONE.
 */
uint32_t *tri_find_rings_below(const TriXY *points, const uint32_t *ends, uint32_t rings);

#endif
