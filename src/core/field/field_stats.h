/*
 * Statistics of a field on cells over a zone, weighted by area. NaN is a missing value.
 */
#ifndef TRI_FIELD_STATS_H
#define TRI_FIELD_STATS_H

#include "core/field/zone.h"

/* A zone as a field needs it, without the mesh. */
typedef struct TriFieldWeights
{
	size_t count;
	int32_t *numbers;
	double *areas;
} TriFieldWeights;

TriFieldWeights tri_list_weights(const TriMesh *mesh, const TriZone *zone);

/* All zeros if no cell has a value. */
typedef struct TriFieldStats
{
	uint32_t cells;
	double area;
	double mean;
	double deviation; /* of the population */
	float min;
	float max;
} TriFieldStats;

/* Takes a value for each weight. */
TriFieldStats tri_field_stats(const TriFieldWeights *weights, const float *values);

/* Of the area that has values, the share from low to high. NaN if none has. */
double tri_field_fraction(const TriFieldWeights *weights, const float *values, double low,
                          double high);

#endif
