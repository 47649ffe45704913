#include "pg/support/field_reader.h"

#include "access/detoast.h"
#include "port/pg_bitutils.h"
#include "utils/array.h"

/* Finding a slice costs about as much as reading so many more values. */
#define SLICE_VALUES 8192

#define HEADER_BYTES ((int32) ARR_OVERHEAD_NONULLS(1) - VARHDRSZ)

typedef struct Field
{
	int32 length;
	const float *values; /* NULL while it is read by slices */
	int64 slices_cost;   /* in values */
	CacheEntry *entry;
} Field;

/* Needs no more of the array than a header for one dimension. */
static int32
length_of(const ArrayType *array, const TriMesh *mesh)
{
	if (ARR_NDIM(array) > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("field must have one dimension"),
		        errdetail("It has %d.", ARR_NDIM(array)),
		        errhint("Give each time and level a row of its own, with %d values.",
		                mesh->header.field_length));
	if (ARR_NDIM(array) == 1 && ARR_LBOUND(array)[0] != 1)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("field must start at subscript 1"),
			errdetail("It starts at %d.", ARR_LBOUND(array)[0]),
			errhint("Cell k has the value field[k]. The slice field[:] starts at 1."));
	return ARR_NDIM(array) == 0 ? 0 : ARR_DIMS(array)[0];
}

/* An array with NULLs is copied into the current context. */
static const float *
values_of(const ArrayType *array, int32 length)
{
	const bits8 *present = ARR_NULLBITMAP(array);
	const float *stored = (const float *) ARR_DATA_PTR(array);

	if (present == NULL)
		return stored;

	float *values = TRI_NEW(float, length);

	for (int32 k = 0; k < length; k++)
	{
		tri_tick(k);
		values[k] = present[k / 8] >> k % 8 & 1 ? *stored++ : NAN;
	}
	return values;
}

static const float *
keep_whole(Field *field, const TriMesh *mesh)
{
	MemoryContext caller = MemoryContextSwitchTo(field->entry->context);
	ArrayType *array = DatumGetArrayTypeP(PointerGetDatum(field->entry->value));

	field->length = length_of(array, mesh);
	field->values = values_of(array, field->length);
	if (ARR_HASNULL(array) && (struct varlena *) array != field->entry->value)
		pfree(array);
	MemoryContextSwitchTo(caller);
	cache_charge(field->entry);
	return field->values;
}

static bool
is_stored_plainly(struct varlena *value)
{
	struct varatt_external pointer;

	if (!VARATT_IS_EXTERNAL_ONDISK(value))
		return false;
	VARATT_EXTERNAL_GET_POINTER(pointer, value);
	return !VARATT_EXTERNAL_IS_COMPRESSED(pointer);
}

static Field *
cached_field(FunctionCallInfo fcinfo, int n, const TriMesh *mesh)
{
	CacheEntry *entry = argument_cache_entry(fcinfo, n, CACHED_FIELD);

	if (entry->decoded != NULL)
		return entry->decoded;

	Field *field = MemoryContextAllocZero(entry->context, sizeof(Field));
	const ArrayType *header =
		is_stored_plainly(entry->value)
			? (ArrayType *) detoast_attr_slice(entry->value, 0, HEADER_BYTES)
			: NULL;

	field->entry = entry;
	if (header != NULL && !ARR_HASNULL(header))
		field->length = length_of(header, mesh);
	else
		(void) keep_whole(field, mesh);
	entry->decoded = field;
	cache_charge(entry);
	return field;
}

/* The array, if it lies flat in memory. A PL/pgSQL variable may too. */
static const ArrayType *
array_in_memory(Datum datum)
{
	const ArrayType *array = (const ArrayType *) DatumGetPointer(datum);

	if (VARATT_IS_EXTERNAL_EXPANDED(array))
		array = ((ExpandedArrayHeader *) DatumGetEOHP(datum))->fvalue;
	return array != NULL && !VARATT_IS_EXTENDED(array) ? array : NULL;
}

static void
check_length(int32 length, const TriMesh *mesh)
{
	if (length != mesh->header.field_length)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("field does not belong to this mesh"),
			errdetail("It has %d values, and the mesh's fields have %d.", length,
		              mesh->header.field_length),
			errhint(
				"Join each field to its own mesh. If the mesh has only some of a file's "
				"cells, build it with tri_mesh_agg(cell, geom, field_length)."));
}

/* Sets the values if they are all at hand. Otherwise returns a field to read them from.
 */
static Field *
field_argument(FunctionCallInfo fcinfo, int n, const TriMesh *mesh, const float **values)
{
	const ArrayType *array = array_in_memory(PG_GETARG_DATUM(n));

	if (array != NULL && !ARR_HASNULL(array))
	{
		check_length(length_of(array, mesh), mesh);
		*values = (const float *) ARR_DATA_PTR(array);
		return NULL;
	}

	Field *field = cached_field(fcinfo, n, mesh);

	check_length(field->length, mesh);
	*values = field->values;
	return field->values == NULL ? field : NULL;
}

const float *
whole_field(FunctionCallInfo fcinfo, int n, const TriMesh *mesh)
{
	const float *values;
	Field *unread = field_argument(fcinfo, n, mesh, &values);

	return unread != NULL ? keep_whole(unread, mesh) : values;
}

/* The cell numbers that are needed from one stretch of SLICE_VALUES, and their values. */
typedef struct Slice
{
	TriRun numbers;
	const float *values;
} Slice;

/* Returns the cost of reading them. */
static int64
plan_slices(Slice *slices, int slice_count, const int32 *numbers, size_t count)
{
	int64 cost = 0;

	for (size_t k = 0; k < count; k++)
	{
		TriRun *run = &slices[numbers[k] / SLICE_VALUES].numbers;

		tri_tick(k);
		*run = (TriRun){run->first == 0 ? numbers[k] : Min(run->first, numbers[k]),
		                Max(run->last, numbers[k])};
	}
	for (int k = 0; k < slice_count; k++)
		if (slices[k].numbers.first != 0)
			cost += SLICE_VALUES + slices[k].numbers.last - slices[k].numbers.first;
	return cost;
}

static void
fetch_slice(struct varlena *stored, Slice *slice)
{
	int32 size = (slice->numbers.last - slice->numbers.first + 1) * (int32) sizeof(float);
	struct varlena *bytes = detoast_attr_slice(
		stored, HEADER_BYTES + (slice->numbers.first - 1) * (int32) sizeof(float), size);

	TRI_ENSURE((int32) VARSIZE(bytes) == VARHDRSZ + size);
	slice->values = (const float *) VARDATA(bytes);
}

/* False, with nothing read, once the whole is the cheaper. */
static bool
read_by_slices(Field *field, const int32 *numbers, size_t count, float *values)
{
	int slice_count = field->length / SLICE_VALUES + 1;
	Slice *slices = TRI_NEW_ZEROED(Slice, slice_count);

	field->slices_cost += plan_slices(slices, slice_count, numbers, count);
	if (field->slices_cost > field->length)
		return false;
	for (size_t k = 0; k < count; k++)
	{
		Slice *slice = &slices[numbers[k] / SLICE_VALUES];

		tri_tick(k);
		if (slice->values == NULL)
			fetch_slice(field->entry->value, slice);
		values[k] = slice->values[numbers[k] - slice->numbers.first];
	}
	return true;
}

/* Counting the NULLs before one value is far quicker than finding a long array in the
 * cache. */
static float
value_among_nulls(const ArrayType *array, int32 index)
{
	const bits8 *present = ARR_NULLBITMAP(array);
	uint64 before = pg_popcount((const char *) present, index / 8) +
	                pg_number_of_ones[present[index / 8] & ((1 << index % 8) - 1)];

	return present[index / 8] >> index % 8 & 1
	           ? ((const float *) ARR_DATA_PTR(array))[before]
	           : NAN;
}

void
read_field(FunctionCallInfo fcinfo, int n, const TriMesh *mesh, const int32 *numbers,
           size_t count, float *values)
{
	const ArrayType *array = array_in_memory(PG_GETARG_DATUM(n));

	if (array != NULL && ARR_HASNULL(array) && count <= 1)
	{
		check_length(length_of(array, mesh), mesh);
		if (count == 1)
			*values = value_among_nulls(array, *numbers - 1);
		return;
	}

	const float *whole;
	Field *unread = field_argument(fcinfo, n, mesh, &whole);

	if (unread != NULL && read_by_slices(unread, numbers, count, values))
		return;
	if (unread != NULL)
		whole = keep_whole(unread, mesh);
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		values[k] = whole[numbers[k] - 1];
	}
}
