/*
 * A band of a PostGIS raster, read in place from its well-known binary.
 */
#ifndef TRI_BAND_H
#define TRI_BAND_H

#include "core/base/bytes.h"
#include "core/lattice/grid.h"

typedef enum TriPixelType
{
	TRI_PIXEL_INT8 = 3, /* the types before it are a few bits in a byte */
	TRI_PIXEL_UINT8,
	TRI_PIXEL_INT16,
	TRI_PIXEL_UINT16,
	TRI_PIXEL_INT32,
	TRI_PIXEL_UINT32,
	TRI_PIXEL_FLOAT32 = 10,
	TRI_PIXEL_FLOAT64
} TriPixelType;

typedef struct TriRaster
{
	TriXY corner; /* of the first pixel */
	TriXY per_column;
	TriXY per_row;
	int32_t srid;
	int32_t width; /* 0 if the band has no data */
	int32_t height;
	TriPixelType type;
	bool big_endian;
	double nodata; /* NaN if there is none */
	const uint8_t *pixels;
} TriRaster;

/* Bands count from 1. */
TriRaster tri_read_raster(const void *data, size_t size, int32_t band);

static TRI_HOT_INLINE double
tri_load_pixel(const uint8_t *pixels, size_t index, TriPixelType type, bool big_endian)
{
	uint32_t bits;
	float single;

	switch (type)
	{
		case TRI_PIXEL_INT8:
			return (int8_t) pixels[index];
		case TRI_PIXEL_INT16:
			return (int16_t) tri_load(pixels + 2 * index, 2, big_endian);
		case TRI_PIXEL_UINT16:
			return (uint16_t) tri_load(pixels + 2 * index, 2, big_endian);
		case TRI_PIXEL_INT32:
			return (int32_t) tri_load(pixels + 4 * index, 4, big_endian);
		case TRI_PIXEL_UINT32:
			return (uint32_t) tri_load(pixels + 4 * index, 4, big_endian);
		case TRI_PIXEL_FLOAT32:
			bits = (uint32_t) tri_load(pixels + 4 * index, 4, big_endian);
			memcpy(&single, &bits, sizeof(single));
			return single;
		case TRI_PIXEL_FLOAT64:
			return tri_double_from_bits(tri_load(pixels + 8 * index, 8, big_endian));
		default:
			return pixels[index];
	}
}

#endif
