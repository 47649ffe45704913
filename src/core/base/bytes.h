/*
 * Reading bytes that nobody vouches for, and writing them. A reader never passes its
 * end. Numbers are put together byte by byte, so the machine's order does not matter.
 */
#ifndef TRI_BYTES_H
#define TRI_BYTES_H

#include <string.h>

#include "core/base/support.h"

typedef struct TriBytes
{
	uint8_t *data;
	size_t size;
} TriBytes;

typedef struct TriReader
{
	const uint8_t *at;
	const uint8_t *end;
	const char *complaint; /* the error message for bad bytes */
	bool big_endian;
} TriReader;

static inline TriReader
tri_reader(const void *data, size_t size, const char *complaint)
{
	return (TriReader){data, (const uint8_t *) data + size, complaint, false};
}

static inline void
tri_require(const TriReader *reader, bool condition, const char *fault)
{
	if (!condition)
		tri_fail(TRI_ERROR_BINARY, reader->complaint, NULL, "%s", fault);
}

static inline void
tri_require_bytes(const TriReader *reader, uint64_t size)
{
	tri_require(reader, size <= (uint64_t) (reader->end - reader->at),
	            "The data ends too soon.");
}

static inline void
tri_require_end(const TriReader *reader)
{
	tri_require(reader, reader->at == reader->end, "There are bytes left over.");
}

static inline const uint8_t *
tri_take(TriReader *reader, uint64_t size)
{
	tri_require_bytes(reader, size);
	reader->at += size;
	return reader->at - size;
}

/* An unsigned number of 1, 2, 4 or 8 bytes. Compilers make one load of this. */
static TRI_HOT_INLINE uint64_t
tri_load(const uint8_t *at, int size, bool big_endian)
{
	uint8_t b[8] = {0};

	if (big_endian)
		for (int k = 0; k < size; k++)
			b[k] = at[size - 1 - k];
	else
		memcpy(b, at, (size_t) size);
	return (uint64_t) b[0] | (uint64_t) b[1] << 8 | (uint64_t) b[2] << 16 |
	       (uint64_t) b[3] << 24 | (uint64_t) b[4] << 32 | (uint64_t) b[5] << 40 |
	       (uint64_t) b[6] << 48 | (uint64_t) b[7] << 56;
}

static inline double
tri_double_from_bits(uint64_t bits)
{
	double value;

	memcpy(&value, &bits, sizeof(value));
	return value;
}

static inline uint64_t
tri_double_bits(double value)
{
	uint64_t bits;

	memcpy(&bits, &value, sizeof(bits));
	return bits;
}

/* Fibonacci hashing: the high half of the result depends on all the bits. */
static inline uint64_t
tri_mix_bits(uint64_t bits)
{
	return (bits ^ bits >> 32) * UINT64_C(0x9E3779B97F4A7C15);
}

static TRI_HOT_INLINE uint32_t
tri_read_uint(TriReader *reader, int size)
{
	return (uint32_t) tri_load(tri_take(reader, (uint64_t) size), size,
	                           reader->big_endian);
}

static TRI_HOT_INLINE uint64_t
tri_read_uint64(TriReader *reader)
{
	return tri_load(tri_take(reader, 8), 8, reader->big_endian);
}

static TRI_HOT_INLINE double
tri_read_double(TriReader *reader)
{
	return tri_double_from_bits(tri_read_uint64(reader));
}

/* Seven bits to a byte, lowest first. */
static TRI_HOT_INLINE int64_t
tri_read_varint(TriReader *reader, int max_bytes)
{
	uint64_t value = tri_read_uint(reader, 1);

	if (value < 0x80)
		return (int64_t) value;
	value &= 0x7F;
	for (int k = 1;; k++)
	{
		uint64_t byte = tri_read_uint(reader, 1);

		tri_require(reader, k < max_bytes, "A number is too long.");
		value |= (byte & 0x7F) << (7 * k);
		if (byte < 0x80)
			return (int64_t) value;
	}
}

/* The mark that opens well-known binary. */
static inline void
tri_read_byte_order(TriReader *reader)
{
	uint32_t order = tri_read_uint(reader, 1);

	tri_require(reader, order <= 1, "The byte order is neither 0 nor 1.");
	reader->big_endian = order == 0;
}

/* Writers are little-endian, and return the position after what they wrote. */
static inline uint8_t *
tri_put_uint32(uint8_t *at, uint32_t value)
{
	const uint8_t bytes[4] = {(uint8_t) value, (uint8_t) (value >> 8),
	                          (uint8_t) (value >> 16), (uint8_t) (value >> 24)};

	memcpy(at, bytes, 4);
	return at + 4;
}

static inline uint8_t *
tri_put_uint64(uint8_t *at, uint64_t value)
{
	return tri_put_uint32(tri_put_uint32(at, (uint32_t) value), (uint32_t) (value >> 32));
}

static inline uint8_t *
tri_put_double(uint8_t *at, double value)
{
	return tri_put_uint64(at, tri_double_bits(value));
}

static inline uint8_t *
tri_put_varint(uint8_t *at, uint64_t value)
{
	for (; value >= 0x80; value >>= 7)
		*at++ = (uint8_t) (value | 0x80);
	*at++ = (uint8_t) value;
	return at;
}

#endif
