/*
 * Arrays from the little-endian bytes that tri2pgsql sends.
 */
#include "pg/support/datum.h"

#include "catalog/pg_type.h"
#include "utils/array.h"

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

/* The caller fills in the elements. With no columns, it has one dimension. */
static ArrayType *
new_array(Oid type, int size, int64 rows, int columns)
{
	if (rows == 0)
		return construct_empty_array(type);

	int dimensions = columns == 0 ? 1 : 2;
	int lengths[] = {(int) rows, columns};
	uint64 total =
		ARR_OVERHEAD_NONULLS(dimensions) + (uint64) rows * Max(columns, 1) * size;

	tri_check_value_size_or(total, "Load a part of the mesh, with --bbox.");
	(void) ArrayGetNItems(dimensions, lengths);

	ArrayType *array = palloc(total);

	memset(array, 0, ARR_OVERHEAD_NONULLS(dimensions));
	SET_VARSIZE(array, total);
	array->ndim = dimensions;
	array->elemtype = type;
	for (int k = 0; k < dimensions; k++)
	{
		ARR_DIMS(array)[k] = lengths[k];
		ARR_LBOUND(array)[k] = 1;
	}
	return array;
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
