/*
 * Points and bounding boxes in world coordinates.
 */
#ifndef TRI_BOX_H
#define TRI_BOX_H

#include <float.h>
#include <math.h>

#include "core/base/support.h"

typedef struct TriXY
{
	double x;
	double y;
} TriXY;

typedef TRI_ARRAY(TriXY) TriPoints;

static inline bool
tri_same_xy(TriXY a, TriXY b)
{
	return a.x == b.x && a.y == b.y;
}

/* Empty when xmin > xmax. */
typedef struct TriBox
{
	double xmin;
	double ymin;
	double xmax;
	double ymax;
} TriBox;

#define TRI_EMPTY_BOX ((TriBox){INFINITY, INFINITY, -INFINITY, -INFINITY})

static inline bool
tri_box_is_empty(TriBox box)
{
	return box.xmin > box.xmax;
}

static inline TriBox
tri_box_union(TriBox a, TriBox b)
{
	return (TriBox){TRI_MIN(a.xmin, b.xmin), TRI_MIN(a.ymin, b.ymin),
	                TRI_MAX(a.xmax, b.xmax), TRI_MAX(a.ymax, b.ymax)};
}

static inline TriBox
tri_box_add(TriBox box, TriXY point)
{
	return tri_box_union(box, (TriBox){point.x, point.y, point.x, point.y});
}

static inline TriXY
tri_box_middle(TriBox box)
{
	return (TriXY){(box.xmin + box.xmax) / 2, (box.ymin + box.ymax) / 2};
}

static inline bool
tri_boxes_overlap(TriBox a, TriBox b)
{
	return a.xmin <= b.xmax && b.xmin <= a.xmax && a.ymin <= b.ymax && b.ymin <= a.ymax;
}

/* True if b is empty. */
static inline bool
tri_box_contains(TriBox a, TriBox b)
{
	return a.xmin <= b.xmin && b.xmax <= a.xmax && a.ymin <= b.ymin && b.ymax <= a.ymax;
}

/* The distance between boxes, less rounding: never above that of their contents. */
double tri_box_gap(TriBox a, TriBox b);

/* Takes in all that is within the distance, rounding included. */
TriBox tri_box_grow(TriBox box, double distance);

/* Brings each coordinate within the limit, sign aside. An empty box stays empty. */
TriBox tri_box_clamp(TriBox box, double limit);

/* Rounds outwards to float4, as PostGIS does for its && operator. */
TriBox tri_box_coarsen(TriBox box);

/* The largest coordinate, sign aside. */
static inline double
tri_box_magnitude(TriBox box)
{
	double x = TRI_MAX(-box.xmin, box.xmax);
	double y = TRI_MAX(-box.ymin, box.ymax);

	return TRI_MAX(x, y);
}

#endif
