#include "pg/calc/operand.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "pg/support/arrays.h"

static _Noreturn void
refuse_type(Oid type)
{
	ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
	        errmsg("input is neither a field nor a number"),
	        errdetail("It has values of type %s.", format_type_be(type)),
	        errhint("Cast a field to real[], and a number to float8."));
}

double
datum_to_number(Datum datum, Oid type)
{
	switch (type)
	{
		case FLOAT4OID:
			return DatumGetFloat4(datum);
		case FLOAT8OID:
			return DatumGetFloat8(datum);
		case INT2OID:
			return DatumGetInt16(datum);
		case INT4OID:
			return DatumGetInt32(datum);
		case INT8OID:
			return (double) DatumGetInt64(datum);
		case NUMERICOID:
			return DatumGetFloat8(DirectFunctionCall1(numeric_float8, datum));
		case BOOLOID:
			return DatumGetBool(datum);
		default:
			refuse_type(type);
	}
}

/* For an array that has NULLs, or is not of floats. */
static const double *
convert(ArrayType *array, size_t length)
{
	Oid type = getBaseType(ARR_ELEMTYPE(array));
	ArrayIterator iterator = array_create_iterator(array, 0, NULL);
	double *values = TRI_NEW(double, length);
	Datum element;
	bool is_null;

	for (size_t k = 0; array_iterate(iterator, &element, &is_null); k++)
	{
		tri_tick(k);
		values[k] = is_null ? NAN : datum_to_number(element, type);
	}
	return values;
}

TriOperand
datum_to_field(Datum datum, size_t *length)
{
	ArrayType *array = DatumGetArrayTypeP(datum);

	*length = flat_field_length(array);
	if (ARR_ELEMTYPE(array) == FLOAT4OID && !ARR_HASNULL(array))
		return (TriOperand){.reals = (const float *) ARR_DATA_PTR(array)};
	if (ARR_ELEMTYPE(array) == FLOAT8OID && !ARR_HASNULL(array))
		return (TriOperand){.doubles = (const double *) ARR_DATA_PTR(array)};
	return (TriOperand){.doubles = convert(array, *length)};
}

Input
datum_to_input(Datum datum, size_t *length)
{
	struct varlena *value = (struct varlena *) DatumGetPointer(datum);
	const ArrayType *header =
		is_on_disk_uncompressed(value) ? fetch_array_header(value) : NULL;

	if (header == NULL || ARR_HASNULL(header) || ARR_ELEMTYPE(header) != FLOAT4OID)
		return (Input){.whole = datum_to_field(datum, length)};
	*length = flat_field_length(header);
	return (Input){.stored = value};
}

TriOperand
read_slice(const Input *input, size_t first, size_t count)
{
	TriOperand slice = input->whole;

	if (input->stored != NULL)
		slice.reals = fetch_reals(input->stored, first, count);
	else if (slice.reals != NULL)
		slice.reals += first;
	else if (slice.doubles != NULL)
		slice.doubles += first;
	return slice;
}

void
check_same_length(size_t length, size_t other)
{
	if (length != other)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("fields have different lengths"),
			errdetail("One has %zu values, and another %zu.", length, other),
			errhint("Combine only fields of one mesh, all on cells or all on vertices."));
}

Datum
make_field(size_t length, float **values)
{
	ArrayType *array = new_array(FLOAT4OID, sizeof(float), (int64) length, 0);

	*values = (float *) ARR_DATA_PTR(array);
	return PointerGetDatum(array);
}
