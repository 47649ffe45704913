/*
 * Assertions for tests and fuzzers. A failed one shows what is under test, and aborts.
 */
#ifndef TEST_CHECK_H
#define TEST_CHECK_H

#include "core/input/wkb_read.h"
#include "core/sets/runs.h"
#include "core/shape/shape.h"

#define CHECK(condition)                                                                 \
	((condition) ? (void) 0 : check_failed(__FILE__, __LINE__, #condition))

extern const TriSet *net_under_test;
extern long seed_under_test; /* 0 for none */

_Noreturn void check_failed(const char *file, int line, const char *condition);

/* Twice the area of a triangle: positive if c lies to the left of the way from a to b. */
static inline double
turn(TriXY a, TriXY b, TriXY c)
{
	return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

TriGeometry read_usable_geometry(const void *data, size_t size);
bool same_set(const TriSet *a, const TriSet *b);

/* What must hold of the geometry that is assembled from curves. Returns its area. */
double check_assembly(TriShape curves);

/* What must hold of any set's curves, MPP, outline and core, by plain geometry. */
void check_invariants(const TriSet *set);

/* Successive segments overlap, and neither holds the other. */
void check_straight_segments(const TriSet *set);

#endif
