/*
 * Finds the points near a point. They are sorted into bands of y, and by x within each,
 * so neighbours lie together in memory, and empty space costs nothing. Longitudes wrap
 * round.
 */
#ifndef TRI_NEARBY_H
#define TRI_NEARBY_H

#include "core/base/sort.h"
#include "core/sets/runs.h"

/* More points than this within a few cells' reach are no tiling. */
#define TRI_MAX_NEAR 128

/* A band's columns are cut into equal slots, about one for every few points. */
typedef struct TriSlots
{
	int32_t first_column;
	int32_t width;
	uint32_t first; /* among the starts of all slots */
	uint32_t count;
} TriSlots;

typedef struct TriNearby
{
	const TriXY *points;
	bool in_degrees;
	TriXY origin;
	TriXY scale; /* columns and bands to a unit */

	TriSortItem *sorted; /* the points, keyed by the pair of band and column */
	TriSet bands;        /* only its rows, which are ranges of those */
	TriSlots *slots;     /* by band */
	TriIndexes starts;   /* each slot's first point, and each band's end */
} TriNearby;

/* The usual distance from a point to the nearest other one, judged from a few. */
double tri_usual_spacing(const TriXY *points, size_t count, bool in_degrees);

/* Points in one place keep their order. */
TriNearby tri_index_points(const TriXY *points, size_t count, bool in_degrees,
                           double spacing);
void tri_nearby_free(TriNearby *nearby);

/*
 * Lists the points in a box that holds this circle. A radius in degrees is of latitude.
 * Stops at TRI_MAX_NEAR, and returns how many.
 */
int tri_find_near(const TriNearby *nearby, TriXY at, double radius,
                  uint32_t found[TRI_MAX_NEAR]);

#endif
