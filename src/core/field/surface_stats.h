/*
 * Statistics of a field on vertices over a zone, which are exact for its surface.
 */
#ifndef TRI_SURFACE_STATS_H
#define TRI_SURFACE_STATS_H

#include "core/field/field_stats.h"

/* A triangle of the zone, in which the surface is linear. */
typedef struct TriFacet
{
	uint32_t triangle; /* of the mesh */
	uint32_t part;     /* TRI_NONE if it is the whole of that */
	double area;
	bool is_thin; /* it may be there only through rounding, and so sets no extreme */
} TriFacet;

typedef struct TriSurfaceWeights
{
	TRI_ARRAY(int32_t) numbers; /* of the corners of each cell in turn */
	TRI_ARRAY(TriFacet) facets;
	TRI_ARRAY(TriTriangle) parts; /* in the coordinates of their triangles */
} TriSurfaceWeights;

TriSurfaceWeights tri_list_facets(const TriMesh *mesh, const TriZone *zone);

/* Each takes a value for each number. See field_stats.h. */
TriFieldStats tri_surface_stats(const TriMesh *mesh, const TriSurfaceWeights *weights,
                                const float *values);
double tri_surface_fraction(const TriMesh *mesh, const TriSurfaceWeights *weights,
                            const float *values, double low, double high);

#endif
