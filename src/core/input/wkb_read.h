/*
 * Geometry input, from the EWKB that PostGIS sends.
 */
#ifndef TRI_WKB_READ_H
#define TRI_WKB_READ_H

#include "core/input/geometry.h"

/* Reads EWKB of any linear type, however deeply nested. Z and M are dropped. */
TriGeometry tri_read_geometry(const void *data, size_t size);

#endif
