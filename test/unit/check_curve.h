/*
 * Checks of MPP curves in plain floating point, and the lattice's symmetries.
 */
#ifndef TEST_CHECK_CURVE_H
#define TEST_CHECK_CURVE_H

#include "core/input/geometry.h"
#include "core/sets/runs.h"
#include "core/shape/shape.h"

/* The edge that a Freeman code crosses, in the plane. */
TriSegment edge_of(TriTile tile, int code);

/* The curve touches each portal, has no straight vertex, and is as short as can be. */
void check_curve(const TriShape *curves, TriPath curve, const TriSegments *portals,
                 double shortest);

/* Symmetries 0 to 5 turn by so many sixths, and 6 to 11 first flip. */
TriXY transform(TriXY point, int symmetry, TriVec move);
TriSet transform_set(const TriSet *set, int symmetry, TriVec move);

/* The curves of the set's image are the image of its curves. */
void check_symmetry(TriShape (*curves_of)(const TriSet *), const TriSet *set,
                    int symmetry, TriVec move);

/* The same under all twelve, some with a move to the limits. */
void check_all_symmetries(TriShape (*curves_of)(const TriSet *), const TriSet *set);

#endif
