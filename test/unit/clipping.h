/*
 * The oracles for zones and surfaces: Sutherland and Hodgman's clipping of a ring, and
 * upright slabs for polygons that overlap or cross themselves.
 */
#ifndef TEST_CLIPPING_H
#define TEST_CLIPPING_H

#include "core/input/geometry.h"
#include "core/mesh/mesh.h"

/* A point, measured from a triangle's first corner, and a surface's height there. */
typedef struct Mark
{
	TriXY at;
	double height;
} Mark;

typedef TRI_ARRAY(Mark) Marks;

/* What a triangle with these heights holds of a simple, counter-clockwise ring. */
Marks clip_to_triangle(const TriPoints *ring, const TriTriangle *triangle,
                       const double heights[3]);

/* What is at or above a level, or at or below it if the sign is -1. */
Marks clip_to_level(const Marks *ring, double level, int sign);

typedef struct Integrals
{
	double area;
	double y;
	double height;
	double square; /* of the height */
} Integrals;

Integrals integrate(const Marks *ring);

/* The area of a triangle that any of the polygons holds by the even-odd rule. */
double area_by_slabs(const TriGeometry *polygons, const TriTriangle *triangle);

#endif
