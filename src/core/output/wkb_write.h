/*
 * Geometry results, as the EWKB that PostGIS receives. The size of each is checked
 * before it is allocated.
 */
#ifndef TRI_WKB_WRITE_H
#define TRI_WKB_WRITE_H

#include "core/base/bytes.h"
#include "core/base/wkb.h"
#include "core/shape/figure.h"

/* The narrowest type that holds the shape; if it is empty, the type asked for. */
TriBytes tri_write_shape(const TriGrid *grid, const TriShape *shape, TriWkbType if_empty);

/* The same, but a type of several members is kept to. Frees the figure. */
TriBytes tri_write_figure(int32_t srid, TriFigure figure, TriWkbType type);

/* Always a MULTIPOLYGON. Frees the polygons. */
TriBytes tri_write_polygons(int32_t srid, TriPolygons polygons);

/* One shell with its holes, as a POLYGON. Frees them. */
TriBytes tri_write_polygon(int32_t srid, TriPolygons polygon);
TriBytes tri_write_line(int32_t srid, const TriXY *points, size_t count);
TriBytes tri_write_point(int32_t srid, TriXY point);

/* A polygon of one ring, which is closed here. */
TriBytes tri_write_corners(int32_t srid, const TriXY *corners, uint32_t count);
TriBytes tri_write_tile(const TriFrame *frame, TriTile tile);
TriBytes tri_write_box(int32_t srid, TriBox box);

#endif
