#include "core/output/wkb_write.h"

#define MAX_HEADER_BYTES 13 /* byte order, type, SRID and count */

static uint8_t *
put_header(uint8_t *at, TriWkbType type, int32_t srid)
{
	*at++ = 1;
	at = tri_put_uint32(at, type | (srid != 0 ? TRI_WKB_HAS_SRID : 0));
	return srid != 0 ? tri_put_uint32(at, (uint32_t) srid) : at;
}

static TRI_HOT_INLINE uint8_t *
put_point(uint8_t *at, TriXY point)
{
	return tri_put_double(tri_put_double(at, point.x), point.y);
}

/* Paths on points of the world, or else on the vertices of a shape. */
typedef struct Source
{
	const TriPath *paths;
	size_t count;
	const TriXY *points;
	const TriShape *shape;
	TriFrame frame;
} Source;

static uint8_t *
put_path(uint8_t *at, Source source, TriPath path)
{
	bool closed = path.kind >= TRI_LOOP;

	if (path.kind != TRI_POINT)
		at = tri_put_uint32(at, path.end - path.begin + closed);

	const uint8_t *first = at;

	for (uint32_t k = path.begin; k < path.end; k++)
	{
		tri_tick(k);
		at = put_point(at, source.shape != NULL
		                       ? tri_vertex_to_world(&source.frame, source.shape,
		                                             source.shape->vertices.items[k])
		                       : source.points[k]);
	}
	if (!closed)
		return at;
	memcpy(at, first, sizeof(TriXY));
	return at + sizeof(TriXY);
}

static TriWkbType
type_of(TriPathKind kind)
{
	return kind == TRI_POINT  ? TRI_WKB_POINT
	       : kind < TRI_SHELL ? TRI_WKB_LINESTRING
	                          : TRI_WKB_POLYGON;
}

/* Enough for the EWKB, and for PostGIS's stored form, which pads its counts. */
static uint64_t
size_of(TriPathKind kind, uint32_t vertices)
{
	return sizeof(TriXY) * (vertices + (kind >= TRI_LOOP)) + (kind == TRI_SHELL ? 16 : 9);
}

/* Of the polygon whose shell is the first of so many paths. */
static uint32_t
count_rings(const TriPath *paths, size_t count)
{
	size_t rings = 1;

	for (; rings < count && paths[rings].kind == TRI_HOLE; rings++)
		tri_tick(rings);
	return (uint32_t) rings;
}

static TriBytes
write_paths(int32_t srid, Source source, TriWkbType type)
{
	const TriPath *paths = source.paths;
	uint64_t size = MAX_HEADER_BYTES;
	uint32_t members = 0;
	bool mixed = false;

	for (size_t p = 0; p < source.count; p++)
	{
		tri_tick(p);
		size += size_of(paths[p].kind, paths[p].end - paths[p].begin);
		members += paths[p].kind != TRI_HOLE;
		mixed |= type_of(paths[p].kind) != type_of(paths[0].kind);
	}
	tri_check_value_size(size);

	uint8_t *data = TRI_NEW(uint8_t, size);
	uint8_t *at = data;
	bool is_multi = members > 1 || type > TRI_WKB_POLYGON;

	if (members == 0)
		at = tri_put_uint32(put_header(at, type, srid), 0);
	else if (is_multi)
		at = tri_put_uint32(
			put_header(at, mixed ? TRI_WKB_COLLECTION : type_of(paths[0].kind) + 3, srid),
			members);
	for (size_t p = 0; p < source.count; p++)
	{
		tri_tick(p);
		if (paths[p].kind != TRI_HOLE)
			at = put_header(at, type_of(paths[p].kind), is_multi ? 0 : srid);
		if (paths[p].kind == TRI_SHELL)
			at = tri_put_uint32(at, count_rings(paths + p, source.count - p));
		at = put_path(at, source, paths[p]);
	}
	return (TriBytes){data, (size_t) (at - data)};
}

TriBytes
tri_write_shape(const TriGrid *grid, const TriShape *shape, TriWkbType if_empty)
{
	return write_paths(grid->srid,
	                   (Source){shape->paths.items, shape->paths.count, NULL, shape,
	                            tri_make_frame(grid)},
	                   if_empty);
}

TriBytes
tri_write_figure(int32_t srid, TriFigure figure, TriWkbType type)
{
	TriBytes wkb = write_paths(srid,
	                           (Source){.paths = figure.paths.items,
	                                    .count = figure.paths.count,
	                                    .points = figure.points.items},
	                           type);

	tri_figure_free(&figure);
	return wkb;
}

static uint64_t
count_points(const TriPolygons *polygons)
{
	uint64_t count = 0;

	for (size_t s = 0; s < polygons->ranges.count; s++)
	{
		TriPointRange range = polygons->ranges.items[s];

		tri_tick(s);
		count += TRI_MAX(range.from, range.to) - TRI_MIN(range.from, range.to);
	}
	return count;
}

static uint8_t *
put_ring(uint8_t *start, const TriPolygons *polygons, TriPath ring)
{
	const TriPointRange *ranges = polygons->ranges.items;
	const TriXY *points = polygons->points;
	size_t last_range = polygons->ranges.count - 1;
	uint8_t *at = start + sizeof(uint32_t);
	uint32_t count = 0;

	for (uint32_t s = ring.begin; s < ring.end; s++)
	{
		TriPointRange range = ranges[s];

		/* The ranges lie all over the points. */
		TRI_PREFETCH(&points[ranges[TRI_MIN(s + 16, last_range)].from]);
		for (uint32_t k = range.from; k != range.to; k = tri_next_in_range(range, k))
		{
			tri_tick(count++);
			at = put_point(at, points[k]);
		}
	}
	(void) tri_put_uint32(start, count + 1);
	return put_point(at, points[ranges[ring.begin].from]);
}

/* As a MULTIPOLYGON, or else the only one as a POLYGON. */
static TriBytes
write_polygons(int32_t srid, TriPolygons polygons, bool is_multi)
{
	const TriPath *rings = polygons.rings.items;
	uint64_t size = MAX_HEADER_BYTES + sizeof(TriXY) * count_points(&polygons);
	uint32_t shells = 0;

	for (size_t r = 0; r < polygons.rings.count; r++)
	{
		tri_tick(r);
		size += size_of(rings[r].kind, 0);
		shells += rings[r].kind == TRI_SHELL;
	}
	tri_check_value_size(size);

	uint8_t *data = TRI_NEW(uint8_t, size);
	uint8_t *at = data;

	if (is_multi)
		at = tri_put_uint32(put_header(at, TRI_WKB_MULTIPOLYGON, srid), shells);
	for (size_t r = 0; r < polygons.rings.count; r++)
	{
		tri_host_check_interrupt();
		if (rings[r].kind == TRI_SHELL)
			at = tri_put_uint32(put_header(at, TRI_WKB_POLYGON, is_multi ? 0 : srid),
			                    count_rings(rings + r, polygons.rings.count - r));
		at = put_ring(at, &polygons, rings[r]);
	}
	tri_free(polygons.rings.items);
	tri_free(polygons.ranges.items);
	return (TriBytes){data, (size_t) (at - data)};
}

TriBytes
tri_write_polygons(int32_t srid, TriPolygons polygons)
{
	return write_polygons(srid, polygons, true);
}

TriBytes
tri_write_polygon(int32_t srid, TriPolygons polygon)
{
	return write_polygons(srid, polygon, false);
}

TriBytes
tri_write_line(int32_t srid, const TriXY *points, size_t count)
{
	uint64_t size = MAX_HEADER_BYTES + count * sizeof(TriXY);

	tri_check_value_size(size);

	uint8_t *data = TRI_NEW(uint8_t, size);
	uint8_t *at =
		tri_put_uint32(put_header(data, TRI_WKB_LINESTRING, srid), (uint32_t) count);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		at = put_point(at, points[k]);
	}
	return (TriBytes){data, (size_t) (at - data)};
}

TriBytes
tri_write_point(int32_t srid, TriXY point)
{
	uint8_t *data = TRI_NEW(uint8_t, MAX_HEADER_BYTES + sizeof(TriXY));

	return (TriBytes){
		data, (size_t) (put_point(put_header(data, TRI_WKB_POINT, srid), point) - data)};
}

TriBytes
tri_write_corners(int32_t srid, const TriXY *corners, uint32_t count)
{
	uint8_t *data = TRI_NEW(uint8_t, MAX_HEADER_BYTES + 4 + (count + 1) * sizeof(TriXY));
	uint8_t *at = tri_put_uint32(put_header(data, TRI_WKB_POLYGON, srid), count > 0);

	if (count > 0)
		at = tri_put_uint32(at, count + 1);
	for (uint32_t k = 0; count > 0 && k <= count; k++)
		at = put_point(at, corners[k % count]);
	return (TriBytes){data, (size_t) (at - data)};
}

TriBytes
tri_write_tile(const TriFrame *frame, TriTile tile)
{
	TriVec corners[3];
	TriXY points[3];

	tri_tile_corners(tile, corners);
	for (int k = 0; k < 3; k++)
		points[k] = tri_to_world(frame, corners[k].u, corners[k].v);
	return tri_write_corners(frame->grid.srid, points, 3);
}

TriBytes
tri_write_box(int32_t srid, TriBox box)
{
	const TriXY corners[] = {{box.xmin, box.ymin},
	                         {box.xmax, box.ymin},
	                         {box.xmax, box.ymax},
	                         {box.xmin, box.ymax}};

	return tri_write_corners(srid, corners, tri_box_is_empty(box) ? 0 : 4);
}
