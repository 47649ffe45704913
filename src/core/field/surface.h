/*
 * A field as a surface that is linear in each triangle.
 *
 * A field on vertices is that, but for the cells with a corner that is NaN or infinite.
 * A field on cells gives each vertex the mean of the cells round it that have a finite
 * value, weighted by inverse distance, and has a surface on those cells.
 */
#ifndef TRI_SURFACE_H
#define TRI_SURFACE_H

#include "core/mesh/mesh.h"

/* Number k has the value at index k - 1, which is NaN if it is missing. */
typedef struct TriField
{
	const float *values;
	bool on_vertices;
} TriField;

/* Of the whole mesh. */
typedef struct TriSurface
{
	float *heights;  /* by vertex, with the added ones */
	bool *has_value; /* by cell */
} TriSurface;

TriSurface tri_make_surface(const TriMesh *mesh, TriField field);

/* At a triangle's corners. False if its cell has no value. */
static TRI_HOT_INLINE bool
tri_surface_heights(const TriMesh *mesh, const TriSurface *surface, uint32_t triangle,
                    double heights[3])
{
	for (uint32_t k = 0; k < 3; k++)
		heights[k] = surface->heights[mesh->corners[3 * triangle + k]];
	return surface->has_value[tri_cell_of(mesh, triangle)];
}

/* From the values at a cell's corners to those at one of its triangles'. False if none.
 */
bool tri_triangle_heights(const TriMesh *mesh, uint32_t triangle,
                          const float *corner_values, double heights[3]);

/* The same for the cell's centre. NaN if there is none. */
float tri_center_height(const TriMesh *mesh, uint32_t cell, const float *corner_values);

/* At a point in a triangle's own coordinates. Rounding takes it past no height. */
static TRI_HOT_INLINE float
tri_height_at(const double heights[3], TriXY own)
{
	double height =
		(1 - own.x - own.y) * heights[0] + own.x * heights[1] + own.y * heights[2];
	double low = TRI_MIN(TRI_MIN(heights[0], heights[1]), heights[2]);
	double high = TRI_MAX(TRI_MAX(heights[0], heights[1]), heights[2]);

	return (float) (height > low ? TRI_MIN(height, high) : low);
}

/* The same at a point of the world. */
float tri_interpolate(const TriMesh *mesh, uint32_t triangle, const double heights[3],
                      TriXY point);

typedef enum TriSampling
{
	TRI_BY_CELL, /* the cell's value, or the surface at its centre */
	TRI_LINEAR
} TriSampling;

/* Reads a field at points, and needs only a few of its values for each. */
typedef struct TriSampler
{
	const TriMesh *mesh; /* needs its stars, to sample a field on cells linearly */
	bool on_vertices;
	TriSampling sampling;
	TRI_ARRAY(int32_t) numbers;
} TriSampler;

/* Sets the numbers to those whose values a triangle needs. */
void tri_list_needed(TriSampler *sampler, uint32_t triangle);

/* Takes those values, and gives the heights to interpolate. False if there are none. */
bool tri_sample(const TriSampler *sampler, uint32_t triangle, const float *values,
                double heights[3]);

#endif
