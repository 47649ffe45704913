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

static uint8_t *
put_path(uint8_t *at, TriFrame frame, const TriShape *shape, TriPath path)
{
	bool closed = path.kind >= TRI_LOOP;

	if (path.kind != TRI_POINT)
		at = tri_put_uint32(at, path.end - path.begin + closed);

	const uint8_t *first = at;

	for (uint32_t k = path.begin; k < path.end; k++)
	{
		tri_tick(k);
		at = put_point(at, tri_vertex_to_world(&frame, shape, shape->vertices.items[k]));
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

static uint32_t
count_rings(const TriShape *shape, size_t shell)
{
	size_t end = shell + 1;

	for (; end < shape->paths.count && shape->paths.items[end].kind == TRI_HOLE; end++)
		tri_tick(end);
	return (uint32_t) (end - shell);
}

TriBytes
tri_write_shape(const TriGrid *grid, const TriShape *shape, TriWkbType if_empty)
{
	const TriPath *paths = shape->paths.items;
	TriFrame frame = tri_make_frame(grid);
	uint64_t size = MAX_HEADER_BYTES;
	uint32_t members = 0;
	bool mixed = false;

	/* Enough for the EWKB, and for PostGIS's stored form, which pads its counts. */
	for (size_t p = 0; p < shape->paths.count; p++)
	{
		tri_tick(p);
		size += sizeof(TriXY) *
		            (paths[p].end - paths[p].begin + (paths[p].kind >= TRI_LOOP)) +
		        (paths[p].kind == TRI_SHELL ? 16 : 9);
		members += paths[p].kind != TRI_HOLE;
		mixed |= type_of(paths[p].kind) != type_of(paths[0].kind);
	}
	tri_check_value_size(size);

	uint8_t *data = TRI_NEW(uint8_t, size);
	uint8_t *at = data;

	if (members == 0)
		at = tri_put_uint32(put_header(at, if_empty, grid->srid), 0);
	else if (members > 1)
		at = tri_put_uint32(
			put_header(at, mixed ? TRI_WKB_COLLECTION : type_of(paths[0].kind) + 3,
		               grid->srid),
			members);
	for (size_t p = 0; p < shape->paths.count; p++)
	{
		tri_tick(p);
		if (paths[p].kind != TRI_HOLE)
			at = put_header(at, type_of(paths[p].kind), members > 1 ? 0 : grid->srid);
		if (paths[p].kind == TRI_SHELL)
			at = tri_put_uint32(at, count_rings(shape, p));
		at = put_path(at, frame, shape, paths[p]);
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

static TriBytes
write_polygon(int32_t srid, const TriXY *corners, uint32_t count)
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
	return write_polygon(frame->grid.srid, points, 3);
}

TriBytes
tri_write_box(int32_t srid, TriBox box)
{
	const TriXY corners[] = {{box.xmin, box.ymin},
	                         {box.xmax, box.ymin},
	                         {box.xmax, box.ymax},
	                         {box.xmin, box.ymax}};

	return write_polygon(srid, corners, tri_box_is_empty(box) ? 0 : 4);
}
