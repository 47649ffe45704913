/*
 * The curves of the MPP under vertex connectivity. A ring is cut at each junction, and
 * its curve is the shortest paths from junction to junction, linked end to end.
 *
 *       ____    ____
 *      /    \  /    \        Two hexagons that share vertex x. One stretch goes from x
 *     <   a--x--b    >       round the left one and back, and is drawn tight round its
 *      \____/  \____/        centre a. The curve is x, a, x, b.
 */
#ifndef TRI_LINKED_H
#define TRI_LINKED_H

#include "core/sets/runs.h"
#include "core/shape/shape.h"

/* As tri_mpp_curves(). A ring without a junction has the same curve as there. */
TriShape tri_linked_curves(const TriSet *set);

#endif
