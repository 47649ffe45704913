/*
 * A field as a PostGIS raster, in well-known binary: one 32BF band, each pixel with the
 * value at its centre. Where there is none it has the nodata value, the lowest float.
 */
#ifndef TRI_FIELD_RASTER_H
#define TRI_FIELD_RASTER_H

#include "core/field/surface.h"
#include "core/raster/band.h"

/*
 * Only the template's size and place count. If it has no pixels, the result has no band.
 * The mesh needs its tree, and what a sampler needs.
 */
TriBytes tri_field_raster(const TriMesh *mesh, TriField field, TriSampling sampling,
                          const TriRaster *template);

#endif
