#include "core/field/field_raster.h"

#include "core/field/piece.h"
#include "core/mesh/locate.h"

#define HAS_NODATA 0x40
#define NODATA (-FLT_MAX)

/* Sampling one triangle in so many costs as much as making the whole surface. */
#define FEW_ONE_IN 8

/* A pixel's triangle is fetched so many pixels early. */
#define AHEAD 32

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

static TRI_HOT_INLINE void
note_place(TriPixelOwners *pixels, size_t k, const TriMesh *mesh, TriOwner owner)
{
	pixels->stretches += k == 0 || owner.triangle != pixels->triangles[k - 1];
	pixels->triangles[k] = owner.triangle;
	if (owner.triangle != TRI_NONE)
		pixels->places[k] =
			tri_in_triangle(tri_mesh_triangle(mesh, owner.triangle).corners, owner.at);
}

TriPixelOwners
tri_locate_pixels(const TriMesh *mesh, const TriRaster *template, bool to_copy)
{
	/* PostGIS prints it as hexadecimal text. */
	tri_check_value_size_or(2 * size_of_result(template),
	                        "Cut the template into pieces with ST_Tile.");

	size_t count = count_pixels(template);
	TriPixelOwners pixels = {0};
	TriOwner owner = {.triangle = TRI_NONE};
	size_t k = 0;

	if (to_copy)
		pixels.numbers = TRI_NEW(int32_t, count);
	else
	{
		pixels.triangles = TRI_NEW(uint32_t, count);
		pixels.places = TRI_NEW(TriXY, count);
	}
	for (int32_t y = 0; y < template->height; y++)
		for (int32_t x = 0; x < template->width; x++, k++)
		{
			tri_tick(k);
			owner = tri_locate_from(mesh, tri_raster_point(template, x + 0.5, y + 0.5),
			                        owner);
			if (to_copy)
				pixels.numbers[k] = owner.triangle != TRI_NONE
				                        ? mesh->numbers[tri_cell_of(mesh, owner.triangle)]
				                        : 0;
			else
				note_place(&pixels, k, mesh, owner);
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

static void
put_surface(uint8_t *at, const TriMesh *mesh, TriField field,
            const TriPixelOwners *pixels, size_t count)
{
	TriSurface surface = tri_make_surface(mesh, field);

	for (size_t k = 0; k < count; k++)
	{
		uint32_t triangle = pixels->triangles[k];
		double heights[3];

		tri_tick(k);
		if (k + AHEAD < count && pixels->triangles[k + AHEAD] != TRI_NONE)
			TRI_PREFETCH(&mesh->corners[3 * (size_t) pixels->triangles[k + AHEAD]]);
		at = put_pixel(at, triangle != TRI_NONE &&
		                           tri_surface_heights(mesh, &surface, triangle, heights)
		                       ? tri_height_at(heights, pixels->places[k])
		                       : NAN);
	}
	tri_free(surface.heights);
	tri_free(surface.has_value);
}

static void
put_samples(uint8_t *at, TriSampler sampler, const float *values,
            const TriPixelOwners *pixels, size_t count)
{
	TRI_ARRAY(float) needed = {0};
	uint32_t latest = TRI_NONE;
	bool has_value = false;
	double heights[3];

	for (size_t k = 0; k < count; k++)
	{
		uint32_t triangle = pixels->triangles[k];

		tri_tick(k);
		if (triangle != latest && triangle != TRI_NONE)
		{
			tri_list_needed(&sampler, triangle);
			TRI_RESERVE(needed, sampler.numbers.count);
			for (size_t n = 0; n < sampler.numbers.count; n++)
				needed.items[n] = values[sampler.numbers.items[n] - 1];
			has_value = tri_sample(&sampler, triangle, needed.items, heights);
			latest = triangle;
		}
		at = put_pixel(at, triangle != TRI_NONE && has_value
		                       ? tri_height_at(heights, pixels->places[k])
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
	size_t count = count_pixels(template);

	TRI_ENSURE(pixels->numbers == NULL ||
	           (sampling == TRI_BY_CELL && !field.on_vertices));
	if (!has_pixels(template))
		return (TriBytes){data, gap + TRI_RASTER_HEADER_BYTES};
	*at++ = HAS_NODATA | TRI_PIXEL_FLOAT32;
	at = put_float(at, NODATA);
	if (pixels->numbers != NULL)
		put_cell_values(at, field.values, pixels->numbers, count);
	else if (sampling == TRI_LINEAR &&
	         pixels->stretches > mesh->header.cells / FEW_ONE_IN)
		put_surface(at, mesh, field, pixels, count);
	else
		put_samples(at,
		            (TriSampler){.mesh = mesh,
		                         .on_vertices = field.on_vertices,
		                         .sampling = sampling},
		            field.values, pixels, count);
	return (TriBytes){data, size};
}
