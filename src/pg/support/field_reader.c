#include "pg/support/field_reader.h"

#include "access/detoast.h"
#include "port/pg_bitutils.h"

#include "pg/support/arrays.h"

/* Finding a slice costs about as much as reading so many more values. */
#define SLICE_VALUES 8192

/* The NULLs before a value are counted in blocks of so many bytes of the bitmap. */
#define BITMAP_BLOCK 512

/* With more than one value in so many wanted, the whole field is read. */
#define FEW_ONE_IN 8

/* Sampling one cell in so many, at random, costs as much as making the whole surface. */
#define SAMPLED_ONE_IN 64

/* A field that came toasted. */
typedef struct StoredField
{
	int32 length;
	const float *values; /* NULL until it is kept whole */
	bool has_nulls;
	int64 cost; /* of all reads so far, in values */
	CacheEntry *entry;

	/* On the mesh whose entry has this serial. */
	uint64 mesh;
	uint32 samples;
	TriSurface surface;
} StoredField;

static void
check_length(int32 length, const TriMeshHeader *mesh)
{
	if (length == mesh->field_length ||
	    (length == mesh->vertex_field_length && length > 0))
		return;
	if (mesh->vertex_field_length == 0)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("field does not belong to this mesh"),
			errdetail("It has %d values, and the mesh's fields have %d.", length,
		              mesh->field_length),
			errhint(
				"Join each field to its own mesh. If the mesh has only some of a file's "
				"cells, build it with tri_mesh_agg(cell, geom, field_length). For values "
				"on vertices, build it with tri_mesh."));
	ereport(
		ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		errmsg("field does not belong to this mesh"),
		errdetail(
			"It has %d values, and the mesh's fields have %d on cells or %d on vertices.",
			length, mesh->field_length, mesh->vertex_field_length),
		errhint("Join each field to its own mesh."));
}

static StoredField *
cached_field(FunctionCallInfo fcinfo, int n)
{
	CacheEntry *entry = argument_cache_entry(fcinfo, n, CACHED_FIELD);

	if (entry->decoded == NULL)
	{
		ArrayType *header = fetch_array_header(entry->value);
		StoredField *field = MemoryContextAlloc(entry->context, sizeof(StoredField));

		*field = (StoredField){.length = flat_field_length(header),
		                       .has_nulls = ARR_HASNULL(header),
		                       .entry = entry};
		pfree(header);
		entry->decoded = field;
		cache_charge(entry);
	}
	return entry->decoded;
}

Field
field_argument(FunctionCallInfo fcinfo, int n, const TriMesh *mesh)
{
	const struct varlena *value = PG_GETARG_RAW_VARLENA_P(n);
	Field field = {0};

	if (VARATT_IS_EXTERNAL_ONDISK(value) || VARATT_IS_COMPRESSED(value))
	{
		field.stored = cached_field(fcinfo, n);
		field.length = field.stored->length;
	}
	else if (VARATT_IS_EXTERNAL_EXPANDED(value))
	{
		ExpandedArrayHeader *array =
			(ExpandedArrayHeader *) DatumGetEOHP(PG_GETARG_DATUM(n));

		field.length = field_length(array->ndims, array->dims, array->lbound);
		field.expanded = array;
		field.flat = array->fvalue;
	}
	else
	{
		field.flat = PG_GETARG_ARRAYTYPE_P(n);
		field.length = flat_field_length(field.flat);
	}
	check_length(field.length, &mesh->header);
	field.on_vertices = field.length != mesh->header.field_length;
	return field;
}

static inline bool
is_present(const bits8 *bitmap, int32 index)
{
	return bitmap[index / 8] >> index % 8 & 1;
}

/* An array with NULLs is copied into the current context. */
static const float *
values_of_flat(const ArrayType *array, int32 length)
{
	const bits8 *bitmap = ARR_NULLBITMAP(array);
	const float *present = (const float *) ARR_DATA_PTR(array);

	if (bitmap == NULL)
		return present;

	float *values = TRI_NEW(float, length);

	for (int32 k = 0; k < length; k++)
	{
		tri_tick(k);
		values[k] = is_present(bitmap, k) ? *present++ : NAN;
	}
	return values;
}

static inline float
value_of_expanded(const ExpandedArrayHeader *array, int32 index)
{
	return array->dnulls != NULL && array->dnulls[index]
	           ? NAN
	           : DatumGetFloat4(array->dvalues[index]);
}

/* In the current context. */
static const float *
fetch_whole(const StoredField *field)
{
	ArrayType *array = (ArrayType *) detoast_attr(field->entry->value);
	const float *values = values_of_flat(array, field->length);

	if (field->has_nulls)
		pfree(array);
	return values;
}

/* A scan reads each field once, so one is kept only when it has been read before. */
static const float *
values_of_stored(StoredField *field)
{
	if (field->values != NULL)
		return field->values;
	if (field->cost == 0)
	{
		field->cost = field->length;
		return fetch_whole(field);
	}

	MemoryContext caller = MemoryContextSwitchTo(field->entry->context);

	field->values = fetch_whole(field);
	MemoryContextSwitchTo(caller);
	cache_charge(field->entry);
	return field->values;
}

static const float *
values_of(const Field *field)
{
	if (field->stored != NULL)
		return values_of_stored(field->stored);
	if (field->flat != NULL)
		return values_of_flat(field->flat, field->length);

	float *values = TRI_NEW(float, field->length);

	for (int32 k = 0; k < field->length; k++)
	{
		tri_tick(k);
		values[k] = value_of_expanded(field->expanded, k);
	}
	return values;
}

TriField
whole_field(const Field *field)
{
	return (TriField){values_of(field), field->on_vertices};
}

/* The cell numbers that are needed from one stretch of a field, and their values. */
typedef struct Slice
{
	TriRun numbers;
	const float *values;
} Slice;

/*
 * False, with nothing read, once the whole is the cheaper. A compressed field is unpacked
 * from its start up to a slice's end, so it is read as one slice.
 */
static bool
read_by_slices(StoredField *field, const int32 *numbers, size_t count, float *values)
{
	bool from_start = !is_on_disk_uncompressed(field->entry->value);
	int32 stretch = from_start ? field->length + 1 : SLICE_VALUES;
	int slice_count = field->length / stretch + 1;
	Slice *slices = TRI_NEW_ZEROED(Slice, slice_count);
	int64 cost = field->cost;

	for (size_t k = 0; k < count; k++)
	{
		TriRun *run = &slices[numbers[k] / stretch].numbers;

		tri_tick(k);
		*run = (TriRun){run->first == 0 ? numbers[k] : Min(run->first, numbers[k]),
		                Max(run->last, numbers[k])};
	}
	for (const Slice *slice = slices; slice < slices + slice_count; slice++)
		if (slice->numbers.first != 0)
			cost += SLICE_VALUES + slice->numbers.last -
			        (from_start ? 0 : slice->numbers.first);
	if (cost > field->length)
		return false;
	field->cost = cost;
	for (size_t k = 0; k < count; k++)
	{
		Slice *slice = &slices[numbers[k] / stretch];

		tri_tick(k);
		if (slice->values == NULL)
			slice->values = fetch_reals(field->entry->value, slice->numbers.first - 1,
			                            slice->numbers.last - slice->numbers.first + 1);
		values[k] = slice->values[numbers[k] - slice->numbers.first];
	}
	return true;
}

static int32
count_present(const bits8 *bitmap, int bytes)
{
	/* NULLs are rare or come in long runs, and comparing is quicker than counting. */
	if (bytes > 0 && memcmp(bitmap, bitmap + 1, bytes - 1) == 0)
		return bytes * pg_number_of_ones[bitmap[0]];
	return (int32) pg_popcount((const char *) bitmap, bytes);
}

/* A flat array leaves its NULLs out, so a value's place is the count of those before. */
static void
read_among_nulls(const ArrayType *array, const int32 *numbers, size_t count,
                 float *values)
{
	const bits8 *bitmap = ARR_NULLBITMAP(array);
	const float *present = (const float *) ARR_DATA_PTR(array);
	int32 *before_block = TRI_NEW(int32, ARR_DIMS(array)[0] / 8 / BITMAP_BLOCK + 1);
	size_t counted = 0;

	before_block[0] = 0;
	for (size_t k = 0; k < count; k++)
	{
		int32 index = numbers[k] - 1;
		size_t block = index / 8 / BITMAP_BLOCK;

		tri_tick(k);
		for (; counted < block; counted++)
			before_block[counted + 1] =
				before_block[counted] +
				count_present(bitmap + counted * BITMAP_BLOCK, BITMAP_BLOCK);

		int32 before =
			before_block[block] +
			count_present(bitmap + block * BITMAP_BLOCK, index / 8 % BITMAP_BLOCK) +
			pg_number_of_ones[bitmap[index / 8] & ((1 << index % 8) - 1)];

		values[k] = is_present(bitmap, index) ? present[before] : NAN;
	}
	pfree(before_block);
}

/* Reads so few values without a pass over the whole field, if its form allows. */
static bool
read_few(const Field *field, const int32 *numbers, size_t count, float *values)
{
	if (field->stored != NULL)
		return field->stored->values == NULL && !field->stored->has_nulls &&
		       read_by_slices(field->stored, numbers, count, values);
	if (field->flat != NULL && !ARR_HASNULL(field->flat))
		return false;
	if (field->flat != NULL && field->expanded == NULL)
	{
		read_among_nulls(field->flat, numbers, count, values);
		return true;
	}

	/* As a subscript does, which may unpack even a read-only variable. */
	deconstruct_expanded_array(field->expanded);
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		values[k] = value_of_expanded(field->expanded, numbers[k] - 1);
	}
	return true;
}

void
read_field(const Field *field, const int32 *numbers, size_t count, float *values)
{
	if (count == 0 || (count <= (size_t) field->length / FEW_ONE_IN &&
	                   read_few(field, numbers, count, values)))
		return;

	const float *whole = values_of(field);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		values[k] = whole[numbers[k] - 1];
	}
}

const float *
read_field_in_place(const Field *field, const int32 *numbers, size_t count)
{
	if (count > (size_t) field->length / FEW_ONE_IN ||
	    (field->flat != NULL && !ARR_HASNULL(field->flat)))
		return values_of(field);

	float *few = TRI_NEW(float, count);

	if (count > 0 && !read_few(field, numbers, count, few))
		return values_of(field);

	/* Only the pages that are written to take memory. */
	float *values = TRI_NEW(float, field->length);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		values[numbers[k] - 1] = few[k];
	}
	return values;
}

const TriSurface *
kept_surface(const Field *field, const TriMesh *mesh, const CacheEntry *mesh_entry)
{
	StoredField *stored = field->stored;

	if (stored == NULL)
		return NULL;
	if (stored->mesh == 0)
		stored->mesh = mesh_entry->serial;
	if (stored->mesh != mesh_entry->serial)
		return NULL;
	if (stored->surface.heights == NULL)
	{
		if (stored->samples++ <= mesh->header.cells / SAMPLED_ONE_IN)
			return NULL;

		TriField whole = whole_field(field);
		MemoryContext caller = MemoryContextSwitchTo(stored->entry->context);

		stored->surface = tri_make_surface(mesh, whole);
		MemoryContextSwitchTo(caller);
		cache_charge(stored->entry);
	}
	return &stored->surface;
}
