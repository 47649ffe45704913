/*
 * The oracle for curves: the shortest closed tour that touches given segments in order,
 * as a convex program solved by a barrier method. It has no funnel, mirrors or integers.
 */
#ifndef TEST_MINIMISER_H
#define TEST_MINIMISER_H

#include "core/input/geometry.h"

/* The result is too long by at most this much for each segment. */
#define MINIMISER_ERROR 4e-7

double shortest_tour(const TriSegment *segments, size_t count);

/* The same for a path between two points. */
double shortest_way(TriXY from, const TriSegments *segments, TriXY to);

#endif
