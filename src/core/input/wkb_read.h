/*
 * Geometry input, from the EWKB that PostGIS sends.
 */
#ifndef TRI_WKB_READ_H
#define TRI_WKB_READ_H

#include "core/input/geometry.h"

/*
 * Reads EWKB of any type, however deeply nested, so long as it holds no arc. Z and M are
 * dropped.
 */
TriGeometry tri_read_geometry(const void *data, size_t size);

/* The same in two steps, for callers that may need no more than a box. */
TriGeometry tri_read_until_flaw(const void *data, size_t size);
void tri_refuse_flaw(const TriGeometry *geometry);

#endif
