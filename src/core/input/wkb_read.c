#include "core/input/wkb_read.h"

#include "core/base/bytes.h"
#include "core/base/wkb.h"

static void
check_point(TriXY point)
{
	if (!isfinite(point.x) || !isfinite(point.y))
		tri_fail(TRI_ERROR_ARGUMENT, "geometry has a coordinate that is not finite",
		         "ST_Transform gives such points outside a projection's area: clip the "
		         "input first.",
		         "A point is at (%g, %g).", point.x, point.y);
	if (fabs(point.x) > TRI_MAX_COORDINATE || fabs(point.y) > TRI_MAX_COORDINATE)
		tri_fail(TRI_ERROR_RANGE, "geometry has a coordinate that is out of range",
		         "Use other units.", "A point is at (%g, %g), and the limit is %g.",
		         point.x, point.y, TRI_MAX_COORDINATE);
}

static TRI_HOT_INLINE TriXY
load_point(const uint8_t *at, bool big_endian)
{
	return (TriXY){tri_double_from_bits(tri_load(at, 8, big_endian)),
	               tri_double_from_bits(tri_load(at + 8, 8, big_endian))};
}

static void
read_strand(TriReader *reader, TriGeometry *geometry, uint32_t count, size_t point_size,
            uint32_t polygon)
{
	const uint8_t *at = tri_take(reader, (uint64_t) count * point_size);
	uint32_t begin = (uint32_t) geometry->points.count;
	TriBox box = geometry->box;

	if (count == 0)
		return;
	TRI_RESERVE(geometry->points, (size_t) begin + count);
	for (uint32_t k = begin; k < begin + count; k++, at += point_size)
	{
		TriXY point = reader->big_endian ? load_point(at, true) : load_point(at, false);

		tri_tick(k);
		if (!(fabs(point.x) + fabs(point.y) <= TRI_MAX_COORDINATE))
			check_point(point);
		box = tri_box_add(box, point);
		geometry->points.items[k] = point;
	}
	geometry->box = box;
	geometry->points.count += count;
	TRI_PUSH(geometry->strands, (TriStrand){begin, begin + count, polygon});
}

static void
read_point(TriReader *reader, TriGeometry *geometry, size_t point_size)
{
	tri_require_bytes(reader, point_size);

	TriXY point = load_point(reader->at, reader->big_endian);

	/* This is how POINT EMPTY is written. */
	if (isnan(point.x) && isnan(point.y))
		(void) tri_take(reader, point_size);
	else
		read_strand(reader, geometry, 1, point_size, TRI_NONE);
}

static void
read_polygon(TriReader *reader, TriGeometry *geometry, size_t point_size)
{
	size_t before = geometry->strands.count;

	for (uint32_t rings = tri_read_uint(reader, 4); rings > 0; rings--)
	{
		tri_tick(rings);
		read_strand(reader, geometry, tri_read_uint(reader, 4), point_size,
		            geometry->polygons);
	}
	geometry->polygons += geometry->strands.count > before;
}

/* Reads a geometry without its members, and returns how many those are. */
static uint32_t
read_one(TriReader *reader, TriGeometry *geometry, bool outermost)
{
	tri_read_byte_order(reader);

	uint32_t word = tri_read_uint(reader, 4);
	uint32_t type = word & ~(TRI_WKB_HAS_Z | TRI_WKB_HAS_M | TRI_WKB_HAS_SRID);
	size_t point_size = sizeof(double) * (2U + ((word & TRI_WKB_HAS_Z) != 0) +
	                                      ((word & TRI_WKB_HAS_M) != 0));
	uint32_t srid = word & TRI_WKB_HAS_SRID ? tri_read_uint(reader, 4) : 0;

	tri_require(reader, type >= TRI_WKB_POINT && type <= TRI_WKB_TRIANGLE,
	            "The geometry type is unknown.");
	if (outermost)
		geometry->srid = (int32_t) srid;
	if (type >= TRI_WKB_CIRCULARSTRING && type < TRI_WKB_POLYHEDRALSURFACE)
		tri_fail(TRI_ERROR_UNSUPPORTED, "curved geometry is not supported",
		         "Apply ST_CurveToLine first.",
		         "The input has a type that can hold arcs.");
	if (type == TRI_WKB_POINT)
		read_point(reader, geometry, point_size);
	else if (type == TRI_WKB_LINESTRING)
		read_strand(reader, geometry, tri_read_uint(reader, 4), point_size, TRI_NONE);
	else if (type == TRI_WKB_POLYGON || type == TRI_WKB_TRIANGLE)
		read_polygon(reader, geometry, point_size);
	else
		return tri_read_uint(reader, 4);
	return 0;
}

TriGeometry
tri_read_geometry(const void *data, size_t size)
{
	TriReader reader = tri_reader(data, size, "invalid binary geometry");
	TriGeometry geometry = {.box = TRI_EMPTY_BOX};

	/* Members simply follow each other, so nesting needs a count and no stack. */
	for (uint64_t done = 0, known = 1; done < known; done++)
	{
		tri_tick(done);
		known += read_one(&reader, &geometry, done == 0);
	}
	tri_require_end(&reader);
	return geometry;
}
