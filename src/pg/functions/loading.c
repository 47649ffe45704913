/*
 * Arrays from the little-endian bytes that tri2pgsql sends. Its packing.py chooses among
 * the forms of a field.
 */
#include "pg/support/datum.h"

#include <math.h>

#include "access/heaptoast.h"
#include "access/toast_compression.h"
#include "access/toast_internals.h"
#include "catalog/pg_type.h"

#include "pg/support/arrays.h"

#define MISSING_STEP 0xFFFF

/*
 * A compressed field is unpacked from its start to read one cell. It must shrink so much
 * that this is still quicker than fetching all of it uncompressed.
 */
#ifdef USE_LZ4
#define COMPRESSION TOAST_LZ4_COMPRESSION
#define LEAST_SHRINKAGE 8
#else
#define COMPRESSION TOAST_PGLZ_COMPRESSION
#define LEAST_SHRINKAGE 32
#endif

/* Each digit's value. Any other byte has more than six bits. */
static void
fill_base64_values(uint8 values[256])
{
	const char digits[] =
		"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

	memset(values, 0xFF, 256);
	for (uint8 k = 0; k < 64; k++)
		values[(uint8) digits[k]] = k;
	values['='] = 0;
}

/* With no white space to allow for, this takes a third of the time of decode(). */
SQL_FUNCTION(mpptri_from_base64)
{
	const text *given = PG_GETARG_TEXT_PP(0);
	const uint8 *at = (const uint8 *) VARDATA_ANY(given);
	size_t length = VARSIZE_ANY_EXHDR(given);
	bytea *result = palloc(VARHDRSZ + length / 4 * 3);
	uint8 *out = (uint8 *) VARDATA(result);
	uint8 values[256];
	uint32 all_bits = 0;
	size_t padding = 0;

	keep_buffers_mapped(length);
	fill_base64_values(values);
	for (size_t k = 0; k + 4 <= length; k += 4)
	{
		uint32 a = values[at[k]], b = values[at[k + 1]];
		uint32 c = values[at[k + 2]], d = values[at[k + 3]];

		tri_tick(k / 4);
		all_bits |= a | b | c | d;
		*out++ = (uint8) (a << 2 | b >> 4);
		*out++ = (uint8) (b << 4 | c >> 2);
		*out++ = (uint8) (c << 6 | d);
	}
	while (padding < Min(length, 2) && at[length - 1 - padding] == '=')
		padding++;
	if (length % 4 != 0 || all_bits >= 64 || memchr(at, '=', length - padding) != NULL)
		ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION),
		        errmsg("invalid base64"));
	SET_VARSIZE(result, VARHDRSZ + length / 4 * 3 - padding);
	PG_RETURN_BYTEA_P(result);
}

static TriReader
bytes_argument(FunctionCallInfo fcinfo, int n)
{
	const bytea *bytes = PG_GETARG_BYTEA_PP(n);

	return tri_reader(VARDATA_ANY(bytes), VARSIZE_ANY_EXHDR(bytes),
	                  "invalid bytes for an array");
}

/* How many items of this size the bytes hold. */
static int
item_count(const TriReader *bytes, int64 size)
{
	tri_require(bytes, (bytes->end - bytes->at) % size == 0,
	            "There are bytes left over.");
	return (int) ((bytes->end - bytes->at) / size);
}

static ArrayType *
copied_array(const TriReader *bytes, Oid type, int size, int columns)
{
	int rows = item_count(bytes, (int64) size * Max(columns, 1));
	ArrayType *array = new_array(type, size, rows, columns);
	char *elements = ARR_DATA_PTR(array);

#ifdef WORDS_BIGENDIAN
	for (ptrdiff_t k = 0; k < bytes->end - bytes->at; k++)
		elements[k] = (char) bytes->at[k ^ (size - 1)];
#else
	memcpy(elements, bytes->at, bytes->end - bytes->at);
#endif
	return array;
}

SQL_FUNCTION(mpptri_reals)
{
	TriReader bytes = bytes_argument(fcinfo, 0);

	PG_RETURN_ARRAYTYPE_P(copied_array(&bytes, FLOAT4OID, sizeof(float), 0));
}

SQL_FUNCTION(mpptri_doubles)
{
	TriReader bytes = bytes_argument(fcinfo, 0);

	PG_RETURN_ARRAYTYPE_P(copied_array(&bytes, FLOAT8OID, sizeof(double), 0));
}

SQL_FUNCTION(mpptri_integers)
{
	TriReader bytes = bytes_argument(fcinfo, 0);
	int32 columns = PG_GETARG_INT32(1);

	if (columns < 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("number of columns must be at least 1"));
	PG_RETURN_ARRAYTYPE_P(copied_array(&bytes, INT4OID, sizeof(int32), columns));
}

/* The loader has checked that this very arithmetic gives each value back. */
SQL_FUNCTION(mpptri_reals_from_steps)
{
	TriReader bytes = bytes_argument(fcinfo, 0);
	double base = PG_GETARG_FLOAT8(1);
	double step = PG_GETARG_FLOAT8(2);
	int count = item_count(&bytes, 2);
	ArrayType *array = new_array(FLOAT4OID, sizeof(float), count, 0);
	float *values = (float *) ARR_DATA_PTR(array);

	for (int k = 0; k < count; k++)
	{
		int steps = (int) tri_load(bytes.at + 2 * (size_t) k, 2, false);

		tri_tick(k);
		values[k] = steps == MISSING_STEP ? NAN : (float) (steps * step + base);
	}
	PG_RETURN_ARRAYTYPE_P(array);
}

/* A column with STORAGE EXTERNAL compresses nothing, but keeps what arrives compressed.
 */
static Datum
compressed_if_it_pays(ArrayType *array)
{
	if (VARSIZE(array) <= TOAST_TUPLE_THRESHOLD)
		return PointerGetDatum(array);

	Datum compressed = toast_compress_datum(PointerGetDatum(array), COMPRESSION);

	if (DatumGetPointer(compressed) == NULL ||
	    VARSIZE(DatumGetPointer(compressed)) > VARSIZE(array) / LEAST_SHRINKAGE)
		return PointerGetDatum(array);
	return compressed;
}

/* A run is a length and a float, of four bytes each. */
SQL_FUNCTION(mpptri_reals_from_runs)
{
	TriReader bytes = bytes_argument(fcinfo, 0);
	int runs = item_count(&bytes, 8);
	int64 count = 0;

	for (int run = 0; run < runs; run++)
		count += (int64) tri_load(bytes.at + 8 * (size_t) run, 4, false);

	ArrayType *array = new_array(FLOAT4OID, sizeof(float), count, 0);
	uint32 *at = (uint32 *) ARR_DATA_PTR(array);

	for (int run = 0; run < runs; run++)
	{
		const uint32 *end = at + tri_read_uint(&bytes, 4);
		uint32 bits = tri_read_uint(&bytes, 4);

		tri_tick(run);
		while (at < end)
			*at++ = bits;
	}
	return compressed_if_it_pays(array);
}
