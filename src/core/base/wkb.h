/*
 * Geometry results, as the EWKB that PostGIS receives. Each has the narrowest type that
 * holds its pieces, and its size is checked before it is allocated.
 */
#ifndef TRI_WKB_H
#define TRI_WKB_H

#include "core/bytes.h"
#include "core/shape.h"

typedef enum TriWkbType
{
	TRI_WKB_POINT = 1,
	TRI_WKB_LINESTRING,
	TRI_WKB_POLYGON,
	TRI_WKB_MULTIPOINT,
	TRI_WKB_MULTILINESTRING,
	TRI_WKB_MULTIPOLYGON,
	TRI_WKB_COLLECTION,
	TRI_WKB_CIRCULARSTRING,
	TRI_WKB_POLYHEDRALSURFACE = 15,
	TRI_WKB_TIN,
	TRI_WKB_TRIANGLE
} TriWkbType;

#define TRI_WKB_HAS_Z 0x80000000U
#define TRI_WKB_HAS_M 0x40000000U
#define TRI_WKB_HAS_SRID 0x20000000U

/* An empty shape gives an empty line or polygon, as asked. */
TriBytes tri_write_shape(const TriGrid *grid, const TriShape *shape, TriWkbType if_empty);
TriBytes tri_write_point(int32_t srid, TriXY point);
TriBytes tri_write_tile(const TriFrame *frame, TriTile tile);
TriBytes tri_write_box(int32_t srid, TriBox box);

#endif
