#include "core/field/field_raster.h"

#include "core/mesh/locate.h"

#define HEADER_BYTES 61
#define HAS_NODATA 0x40

static uint8_t *
put_float(uint8_t *at, float value)
{
	uint32_t bits;

	memcpy(&bits, &value, sizeof(bits));
	return tri_put_uint32(at, bits);
}

static bool
has_pixels(const TriRaster *raster)
{
	return raster->width > 0 && raster->height > 0;
}

static uint8_t *
put_header(uint8_t *at, const TriRaster *raster)
{
	const double settings[] = {raster->per_column.x, raster->per_row.y,
	                           raster->corner.x,     raster->corner.y,
	                           raster->per_row.x,    raster->per_column.y};

	/* Little-endian, version 0, and the number of bands. */
	*at++ = 1;
	at = tri_put_uint32(at, (uint32_t) has_pixels(raster) << 16);
	for (int k = 0; k < 6; k++)
		at = tri_put_double(at, settings[k]);
	at = tri_put_uint32(at, (uint32_t) raster->srid);
	return tri_put_uint32(at, (uint32_t) raster->width | (uint32_t) raster->height << 16);
}

typedef struct Reader
{
	TriSampler sampler;
	const float *field;
	TRI_ARRAY(float) needed;
	TriOwner owner; /* of the latest pixel */
	bool has_value; /* of its triangle */
	double heights[3];
} Reader;

static float
read_at(Reader *reader, TriXY point)
{
	const TriMesh *mesh = reader->sampler.mesh;
	uint32_t before = reader->owner.triangle;

	reader->owner = tri_locate(mesh, point, &reader->owner);

	uint32_t triangle = reader->owner.triangle;

	if (triangle == TRI_NONE)
		return NAN;
	if (triangle != before)
	{
		tri_list_needed(&reader->sampler, triangle);
		TRI_RESERVE(reader->needed, reader->sampler.numbers.count);
		for (size_t k = 0; k < reader->sampler.numbers.count; k++)
			reader->needed.items[k] = reader->field[reader->sampler.numbers.items[k] - 1];
		reader->has_value =
			tri_sample(&reader->sampler, triangle, reader->needed.items, reader->heights);
	}
	return reader->has_value
	           ? tri_interpolate(mesh, triangle, reader->heights, reader->owner.at)
	           : NAN;
}

TriBytes
tri_field_raster(const TriMesh *mesh, TriField field, TriSampling sampling,
                 const TriRaster *template)
{
	uint64_t size =
		HEADER_BYTES + 1 +
		sizeof(float) * (1 + (uint64_t) template->width * (uint64_t) template->height);

	/* PostGIS takes it as hexadecimal text. */
	tri_check_value_size_or(2 * size, "Cut the template into pieces with ST_Tile.");

	uint8_t *data = TRI_NEW(uint8_t, size);
	uint8_t *at = put_header(data, template);
	Reader reader = {
		.sampler = {.mesh = mesh, .on_vertices = field.on_vertices, .sampling = sampling},
		.field = field.values,
		.owner.triangle = TRI_NONE};

	if (!has_pixels(template))
		return (TriBytes){data, HEADER_BYTES};
	*at++ = HAS_NODATA | TRI_PIXEL_FLOAT32;
	at = put_float(at, -FLT_MAX);
	for (int32_t y = 0; y < template->height; y++)
		for (int32_t x = 0; x < template->width; x++)
		{
			tri_host_check_interrupt();

			float value = read_at(&reader, tri_raster_point(template, x + 0.5, y + 0.5));

			at = put_float(at, isnan(value) ? -FLT_MAX : value);
		}
	return (TriBytes){data, size};
}
