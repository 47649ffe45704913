/*
 * The shortest way through a row of portals, by the funnel in a sleeve. That the funnel
 * finds the shortest path of a homotopy class is from Hershberger and Snoeyink (1994).
 *
 * A closed curve needs a point to start from. Shortest paths do not cross twice, so a
 * path from a right end keeps to the right of the closed curve, and where it bends round
 * a left end the curve must too. The same goes the other way. If three laps show no such
 * bend, the curve bounces from mirror to mirror. The length of a lap is then convex in
 * its starting point on a mirror, and bisection finds that.
 */
#ifndef TRI_TAUT_H
#define TRI_TAUT_H

#include "core/curves/sleeve.h"

/* Set the sleeve's mesh and width. It serves one curve after another. */
typedef struct TriString
{
	TriSleeve sleeve;
	TriIndexes path; /* the posts of the bends that are settled. The last is the apex */
	TriIndexes chains[2]; /* from the apex to the latest gate's ends */
	size_t heads[2];      /* where those begin */
} TriString;

/*
 * Each takes edges of the mesh, and appends points of the world, some of which may
 * repeat. The closed curve needs a portal. The open one's ends are corners of the first
 * and the last triangle.
 */
void tri_pull_closed(TriString *string, const uint32_t *portals, size_t count,
                     TriPoints *points);
void tri_pull_open(TriString *string, uint32_t from, const uint32_t *portals,
                   size_t count, uint32_t to, TriPoints *points);
void tri_string_free(TriString *string);

#endif
