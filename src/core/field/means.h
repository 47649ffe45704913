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
#include "core/mesh/locate.h"

typedef struct TriPlace
{
	TriSpan terms;
	uint32_t triangle; /* of a point on a field of vertices, and else TRI_NONE */
	double area;       /* the sum of its weights */
	TriXY own;         /* that point, in its triangle's own coordinates */
} TriPlace;

/* Starts as all zeros, but for the kind. Has no pointer into the mesh. */
typedef struct TriPlaces
{
	bool on_vertices;
	TRI_ARRAY(TriPlace) list;

	/* By term. On vertices, a cell has one for each corner. */
	TRI_ARRAY(int32_t) numbers;
	TRI_ARRAY(double) weights;
	TRI_ARRAY(bool) ends_cell;
} TriPlaces;

/* A point that has no owner is a place without a value. */
void tri_add_point_place(TriPlaces *places, const TriMesh *mesh, TriOwner owner);
void tri_add_zone_place(TriPlaces *places, const TriMesh *mesh, const TriZone *zone);

/* Reads only the field's values that the terms name. False if the place has none. */
bool tri_place_mean(const TriPlaces *places, const TriMesh *mesh, size_t index,
                    const float *values, double *mean);

#endif
