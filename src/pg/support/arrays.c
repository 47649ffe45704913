#include "pg/support/arrays.h"

#include "access/detoast.h"

#define HEADER_BYTES (ARR_OVERHEAD_NONULLS(1) - VARHDRSZ)

/* glibc adapts to blocks under 32 MB. */
#define LARGEST_HEEDED_BLOCK ((size_t) 31 << 20)

ArrayType *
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

int32
field_length(int dimensions, const int *lengths, const int *starts)
{
	if (dimensions > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("field must have one dimension"),
		        errdetail("It has %d.", dimensions),
		        errhint("Give each time and level a row of its own."));
	if (dimensions == 1 && starts[0] != 1)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("field must start at subscript 1"),
			errdetail("It starts at %d.", starts[0]),
			errhint("Cell k has the value field[k]. The slice field[:] starts at 1."));
	return dimensions == 0 ? 0 : lengths[0];
}

int32
flat_field_length(const ArrayType *array)
{
	return field_length(ARR_NDIM(array), ARR_DIMS(array), ARR_DIMS(array) + 1);
}

ArrayType *
fetch_array_header(struct varlena *stored)
{
	return (ArrayType *) detoast_attr_slice(stored, 0, HEADER_BYTES);
}

const float *
fetch_reals(struct varlena *stored, size_t first, size_t count)
{
	struct varlena *bytes =
		detoast_attr_slice(stored, (int32) (HEADER_BYTES + first * sizeof(float)),
	                       (int32) (count * sizeof(float)));

	TRI_ENSURE(VARSIZE(bytes) == VARHDRSZ + count * sizeof(float));
	return (const float *) VARDATA(bytes);
}

bool
is_on_disk_uncompressed(const struct varlena *value)
{
	struct varatt_external pointer;

	if (!VARATT_IS_EXTERNAL_ONDISK(value))
		return false;
	VARATT_EXTERNAL_GET_POINTER(pointer, value);
	return !VARATT_EXTERNAL_IS_COMPRESSED(pointer);
}

void
keep_buffers_mapped(size_t row_bytes)
{
	pfree(palloc(Min(8 * row_bytes, LARGEST_HEEDED_BLOCK)));
}
