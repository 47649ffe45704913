/*
 * A field's means over many places at once. Each place is a row of a sparse matrix, which
 * serves every field of one kind on the mesh: on cells, or on vertices.
 *
 * A zone's mean is that of field_stats.h or surface_stats.h, but for rounding. A point's
 * is the value of a sampler, to the bit.
 */
#ifndef TRI_MEANS_H
#define TRI_MEANS_H

#include "core/field/zone.h"

typedef struct TriPlace
{
	TriSpan terms;
	uint32_t triangle; /* of a point on a field of vertices, and else TRI_NONE */
	double area;       /* the sum of its weights */
	TriXY own;         /* that point, in its triangle's own coordinates */
} TriPlace;

/* Has no pointer into the mesh. */
typedef struct TriPlaces
{
	bool on_vertices;
	size_t count;
	TriPlace *list;

	/* By term. On vertices, a cell has one for each corner. */
	TRI_ARRAY(int32_t) numbers;
	TRI_ARRAY(double) weights;
	TRI_ARRAY(bool) ends_cell;
} TriPlaces;

/* Each is without a value until it is set, which it may be once. */
TriPlaces tri_new_places(size_t count, bool on_vertices);

void tri_set_zone_place(TriPlaces *places, size_t index, const TriMesh *mesh,
                        const TriZone *zone);

/* Takes all points at once, with an index for each. The mesh needs its tree. */
void tri_set_point_places(TriPlaces *places, const uint32_t *indexes, const TriMesh *mesh,
                          const TriPoints *points);

/* Reads only the field's values that the terms name. False if the place has none. */
bool tri_place_mean(const TriPlaces *places, const TriMesh *mesh, size_t index,
                    const float *values, double *mean);

#endif
