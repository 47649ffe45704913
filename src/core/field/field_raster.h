/*
 * A field as a PostGIS raster, in well-known binary: one 32BF band, each pixel with the
 * value at its centre. Where there is none it has the nodata value, the lowest float.
 */
#ifndef TRI_FIELD_RASTER_H
#define TRI_FIELD_RASTER_H

#include "core/field/surface.h"
#include "core/raster/band.h"

/* So many bytes open a raster, and hold its size and place. */
#define TRI_RASTER_HEADER_BYTES 61

/* Where the centres of a raster's pixels lie on a mesh, row by row. */
typedef struct TriPixelOwners
{
	/* To copy the values of a field on cells: their numbers, and 0 off the mesh. */
	int32_t *numbers;

	/* Or else, to read a surface. */
	uint32_t *triangles; /* TRI_NONE off the mesh */
	TriXY *places;       /* in those triangles' own coordinates */
	size_t stretches;    /* of pixels in one triangle */
} TriPixelOwners;

/*
 * Only the template's size and place count. Owners to copy serve a field on cells that is
 * sampled by cell, and the others serve any. The mesh needs its tree and twins.
 */
TriPixelOwners tri_locate_pixels(const TriMesh *mesh, const TriRaster *template,
                                 bool to_copy);

/*
 * The bytes open with a gap of the size given. If the template has no pixels, the result
 * has no band. The mesh needs what a sampler needs.
 */
TriBytes tri_field_raster(const TriMesh *mesh, TriField field, TriSampling sampling,
                          const TriRaster *template, const TriPixelOwners *pixels,
                          size_t gap);

#endif
