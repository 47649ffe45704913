/*
 * Geometry results, as the EWKB that PostGIS receives. Each has the narrowest type that
 * holds its pieces, and its size is checked before it is allocated.
 */
#ifndef TRI_WKB_WRITE_H
#define TRI_WKB_WRITE_H

#include "core/base/bytes.h"
#include "core/base/wkb.h"
#include "core/shape/shape.h"

/* An empty shape gives an empty line or polygon, as asked. */
TriBytes tri_write_shape(const TriGrid *grid, const TriShape *shape, TriWkbType if_empty);
TriBytes tri_write_point(int32_t srid, TriXY point);
TriBytes tri_write_tile(const TriFrame *frame, TriTile tile);
TriBytes tri_write_box(int32_t srid, TriBox box);

#endif
