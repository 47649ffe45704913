#include "core/field/field_raster.h"

#include "core/mesh/locate.h"

#define HAS_NODATA 0x40
#define NODATA (-FLT_MAX)

/* Sampling one triangle in so many costs as much as making the whole surface. */
#define FEW_ONE_IN 8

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

static uint64_t
count_pixels(const TriRaster *raster)
{
	return (uint64_t) raster->width * (uint64_t) raster->height;
}

static uint64_t
size_of_result(const TriRaster *template)
{
	return TRI_RASTER_HEADER_BYTES + 1 + sizeof(float) * (1 + count_pixels(template));
}

TriPixelOwners
tri_locate_pixels(const TriMesh *mesh, const TriRaster *template)
{
	/* PostGIS prints it as hexadecimal text. */
	tri_check_value_size_or(2 * size_of_result(template),
	                        "Cut the template into pieces with ST_Tile.");

	TriPixelOwners pixels = {TRI_NEW(int32_t, count_pixels(template)),
	                         TRI_NEW(uint32_t, count_pixels(template)),
	                         TRI_NEW(int8_t, count_pixels(template)), 0};
	TriOwner owner = {.triangle = TRI_NONE};
	size_t k = 0;

	for (int32_t y = 0; y < template->height; y++)
		for (int32_t x = 0; x < template->width; x++, k++)
		{
			TriXY point = tri_raster_point(template, x + 0.5, y + 0.5);
			uint32_t before = owner.triangle;

			tri_tick(k);
			owner = tri_locate_from(mesh, point, owner);
			pixels.numbers[k] = owner.triangle != TRI_NONE
			                        ? mesh->numbers[tri_cell_of(mesh, owner.triangle)]
			                        : 0;
			pixels.triangles[k] = owner.triangle;
			pixels.wraps[k] = (int8_t) owner.wrap;
			pixels.stretches += owner.triangle != before;
		}
	return pixels;
}

static TRI_HOT_INLINE uint8_t *
put_pixel(uint8_t *at, float value)
{
	return put_float(at, isnan(value) ? NODATA : value);
}

static void
put_cell_values(uint8_t *at, const float *values, const int32_t *numbers, size_t count)
{
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		at = put_pixel(at, numbers[k] > 0 ? values[numbers[k] - 1] : NAN);
	}
}

/* Gives triangles' heights: from the whole surface if it has that, or else one by one. */
typedef struct Reader
{
	TriSampler sampler;
	const float *field;
	TRI_ARRAY(float) needed;
	TriSurface surface;
} Reader;

static TRI_HOT_INLINE bool
read_heights(Reader *reader, uint32_t triangle, double heights[3])
{
	if (reader->surface.heights != NULL)
		return tri_surface_heights(reader->sampler.mesh, &reader->surface, triangle,
		                           heights);
	tri_list_needed(&reader->sampler, triangle);
	TRI_RESERVE(reader->needed, reader->sampler.numbers.count);
	for (size_t k = 0; k < reader->sampler.numbers.count; k++)
		reader->needed.items[k] = reader->field[reader->sampler.numbers.items[k] - 1];
	return tri_sample(&reader->sampler, triangle, reader->needed.items, heights);
}

static void
put_heights(uint8_t *at, Reader *reader, const TriRaster *template,
            const TriPixelOwners *pixels)
{
	const TriMesh *mesh = reader->sampler.mesh;
	size_t k = 0;
	uint32_t latest = TRI_NONE;
	bool has_value = false;
	double heights[3];

	for (int32_t y = 0; y < template->height; y++)
		for (int32_t x = 0; x < template->width; x++, k++)
		{
			uint32_t triangle = pixels->triangles[k];
			TriXY point = tri_raster_point(template, x + 0.5, y + 0.5);

			tri_tick(k);
			if (triangle != latest)
				has_value =
					triangle != TRI_NONE && read_heights(reader, triangle, heights);
			latest = triangle;
			point.x += 360 * pixels->wraps[k];
			at = put_pixel(at, has_value ? tri_interpolate(mesh, triangle, heights, point)
			                             : NAN);
		}
}

TriBytes
tri_field_raster(const TriMesh *mesh, TriField field, TriSampling sampling,
                 const TriRaster *template, const TriPixelOwners *pixels, size_t gap)
{
	size_t size = gap + size_of_result(template);
	uint8_t *data = TRI_NEW(uint8_t, size);
	uint8_t *at = put_header(data + gap, template);
	Reader reader = {
		.sampler = {.mesh = mesh, .on_vertices = field.on_vertices, .sampling = sampling},
		.field = field.values};

	if (!has_pixels(template))
		return (TriBytes){data, gap + TRI_RASTER_HEADER_BYTES};
	*at++ = HAS_NODATA | TRI_PIXEL_FLOAT32;
	at = put_float(at, NODATA);
	if (sampling == TRI_LINEAR && pixels->stretches > mesh->header.cells / FEW_ONE_IN)
		reader.surface = tri_make_surface(mesh, field);
	if (sampling == TRI_BY_CELL && !field.on_vertices)
		put_cell_values(at, field.values, pixels->numbers, count_pixels(template));
	else
		put_heights(at, &reader, template, pixels);
	tri_free(reader.surface.heights);
	tri_free(reader.surface.has_value);
	return (TriBytes){data, size};
}
