/*
 * Longitude and latitude, in degrees: nearness on the sphere, and sizes on the WGS 84
 * ellipsoid. Given in_degrees = false, the same functions serve the plane.
 *
 * The trigonometry is by series. The C library's differs between platforms in the last
 * bit, and these bits end up in stored meshes.
 */
#ifndef TRI_GLOBE_H
#define TRI_GLOBE_H

#include "core/lattice/plane.h"

/* The cosine and sine. */
TriXY tri_unit_vector(double degrees);

/* A longitude, changed by a multiple of 360 to lie nearest to another. */
static inline double
tri_spell_near(double longitude, double other)
{
	return fabs(longitude - other) <= 180
	           ? longitude
	           : longitude + 360 * round((other - longitude) / 360);
}

/* A point of the unit sphere, or of the plane z = 0. */
typedef struct TriXYZ
{
	double x;
	double y;
	double z;
} TriXYZ;

TriXYZ tri_lift(bool in_degrees, TriXY point);

/* The way back, from a vector of any length. The longitude is spelt like the one given.
 */
TriXY tri_lower(bool in_degrees, TriXYZ point, double longitude);

/* A map round one point that keeps angles. Its unit is a degree of latitude there. */
typedef struct TriChart
{
	bool in_degrees;
	TriXYZ origin;
	TriXYZ east;
	TriXYZ north;
} TriChart;

TriChart tri_chart_at(bool in_degrees, TriXYZ origin);
TriXY tri_on_chart(const TriChart *chart, TriXYZ point);
TriXYZ tri_off_chart(const TriChart *chart, TriXY point);

/* Where east at one point of the sphere points on the chart of another one near it. */
TriXY tri_chart_rotation(TriXYZ from, TriXYZ to);

/* The length of a unit of x, and of y, at this y: in metres, or else 1. */
TriXY tri_unit_lengths(bool in_degrees, double y);

/* The area of a unit square at this y: in square metres, or else 1. */
double tri_unit_area(bool in_degrees, double y);

#endif
