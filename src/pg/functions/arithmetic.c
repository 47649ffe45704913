/*
 * Arithmetic on fields, and their aggregates. None of it needs a mesh.
 */
#include "pg/calc/operand.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"
#include "utils/float.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

#include "pg/calc/expression.h"

#include "core/calc/quantile.h"
#include "core/calc/tally.h"

#define NO_FIELD SIZE_MAX

/* Reading whole fields takes twice as long, most of it to fault in fresh memory. */
#define SLICE_CELLS 32768

/* A literal in quotes has no type yet. It is read as float8[] if it looks like an array.
 */
static Datum
read_literal(const char *literal, Oid *type)
{
	*type = strchr(literal, '{') != NULL ? FLOAT8ARRAYOID : FLOAT8OID;
	return OidInputFunctionCall(*type == FLOAT8OID ? F_FLOAT8IN : F_ARRAY_IN,
	                            (char *) literal, FLOAT8OID, -1);
}

/* Notes the length of the first field, and holds the others to it. */
static Input
input_argument(FunctionCallInfo fcinfo, int n, size_t *length)
{
	Oid type = get_fn_expr_argtype(fcinfo->flinfo, n);
	Datum datum = PG_GETARG_DATUM(n);
	size_t own_length;

	if (!OidIsValid(type))
		elog(ERROR, "could not determine the type of an input");
	if (type == UNKNOWNOID)
		datum = read_literal(DatumGetCString(datum), &type);
	type = getBaseType(type);
	if (!type_is_array(type))
		return (Input){.whole.number = datum_to_number(datum, type)};

	Input field = datum_to_input(datum, &own_length);

	if (*length != NO_FIELD)
		check_same_length(*length, own_length);
	*length = own_length;
	return field;
}

static Datum
calculate(const TriProgram *program, const Input *inputs, int count, size_t length)
{
	float *values;
	Datum result = make_field(length, &values);
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "mpptri slice", ALLOCSET_SMALL_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);

	for (size_t first = 0; first < length; first += SLICE_CELLS)
	{
		size_t cells = Min(length - first, SLICE_CELLS);
		TriOperand slices[MAX_INPUTS];

		for (int k = 0; k < count; k++)
			slices[k] = read_slice(&inputs[k], first, cells);
		tri_run_program(program, slices, cells, values + first);
		MemoryContextReset(scratch);
	}
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
	return result;
}

SQL_FUNCTION(mpptri_field_calc)
{
	Input inputs[MAX_INPUTS];
	int count = PG_NARGS() - 1;
	size_t length = NO_FIELD;

	if (get_fn_expr_variadic(fcinfo->flinfo))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
		        errmsg("inputs cannot be passed with VARIADIC"),
		        errhint("Give each input as an argument of its own."));
	if (count > MAX_INPUTS)
		ereport(ERROR, errcode(ERRCODE_TOO_MANY_ARGUMENTS),
		        errmsg("expression cannot have more than %d inputs", MAX_INPUTS),
		        errhint("For many fields, use an aggregate such as tri_field_sum."));

	TriProgram program =
		compile_expression(TextDatumGetCString(PG_GETARG_DATUM(0)), count);

	for (int k = 0; k < count; k++)
		inputs[k] = input_argument(fcinfo, k + 1, &length);
	if (length == NO_FIELD)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("at least one input must be a field"),
		        errdetail("Numbers alone do not tell how many cells there are."));
	return calculate(&program, inputs, count, length);
}

/*
 * There are no inverse transitions. As for PostgreSQL's own sums of floats, taking a
 * value out again would leave its rounding behind.
 */
static Datum
add_to_tally(FunctionCallInfo fcinfo, TriTallyKind kind)
{
	MemoryContext context = aggregate_context(fcinfo);
	TriTally *tally = PG_ARGISNULL(0) ? NULL : (TriTally *) PG_GETARG_POINTER(0);
	size_t length;

	if (PG_ARGISNULL(1))
		return unchanged_state(fcinfo);

	TriOperand field = datum_to_field(PG_GETARG_DATUM(1), &length);

	if (tally == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(context);

		tally = tri_make_tally(kind, length);
		MemoryContextSwitchTo(caller);
	}
	check_same_length(tally->length, length);
	tri_tally_field(tally, &field);
	PG_RETURN_POINTER(tally);
}

static Datum
read_tally(FunctionCallInfo fcinfo, TriStatistic statistic)
{
	const TriTally *tally = (const TriTally *) PG_GETARG_POINTER(0);
	float *values;
	Datum result = make_field(tally->length, &values);

	tri_read_tally(tally, statistic, values);
	return result;
}

static TriTally *
copy_tally(MemoryContext context, const void *bytes, size_t size)
{
	return memcpy(MemoryContextAllocHuge(context, size), bytes, size);
}

SQL_FUNCTION(mpptri_field_sums_transition)
{
	return add_to_tally(fcinfo, TRI_TALLY_SUMS);
}

SQL_FUNCTION(mpptri_field_min_transition)
{
	return add_to_tally(fcinfo, TRI_TALLY_LEAST);
}

SQL_FUNCTION(mpptri_field_max_transition)
{
	return add_to_tally(fcinfo, TRI_TALLY_GREATEST);
}

SQL_FUNCTION(mpptri_field_moments_transition)
{
	return add_to_tally(fcinfo, TRI_TALLY_MOMENTS);
}

SQL_FUNCTION(mpptri_field_count_final)
{
	return read_tally(fcinfo, TRI_FIELD_COUNT);
}

SQL_FUNCTION(mpptri_field_sum_final)
{
	return read_tally(fcinfo, TRI_FIELD_SUM);
}

SQL_FUNCTION(mpptri_field_avg_final)
{
	return read_tally(fcinfo, TRI_FIELD_MEAN);
}

SQL_FUNCTION(mpptri_field_extreme_final)
{
	return read_tally(fcinfo, TRI_FIELD_EXTREME);
}

SQL_FUNCTION(mpptri_field_stddev_final)
{
	return read_tally(fcinfo, TRI_FIELD_DEVIATION);
}

SQL_FUNCTION(mpptri_field_combine)
{
	MemoryContext context = aggregate_context(fcinfo);

	if (PG_ARGISNULL(1))
		return unchanged_state(fcinfo);

	const TriTally *other = (const TriTally *) PG_GETARG_POINTER(1);

	if (PG_ARGISNULL(0))
		PG_RETURN_POINTER(
			copy_tally(context, other, tri_tally_size(other->kind, other->length)));

	TriTally *tally = (TriTally *) PG_GETARG_POINTER(0);

	check_same_length(tally->length, other->length);
	tri_merge_tallies(tally, other);
	PG_RETURN_POINTER(tally);
}

SQL_FUNCTION(mpptri_field_serialize)
{
	const TriTally *tally = (const TriTally *) PG_GETARG_POINTER(0);
	size_t size = tri_tally_size(tally->kind, tally->length);

	tri_check_value_size_or(VARHDRSZ + size, "Set max_parallel_workers_per_gather to 0.");

	bytea *bytes = palloc(VARHDRSZ + size);

	SET_VARSIZE(bytes, VARHDRSZ + size);
	memcpy(VARDATA(bytes), tally, size);
	PG_RETURN_BYTEA_P(bytes);
}

/* The copy is aligned, as the bytes are not. */
SQL_FUNCTION(mpptri_field_deserialize)
{
	const bytea *bytes = PG_GETARG_BYTEA_PP(0);

	(void) aggregate_context(fcinfo);
	PG_RETURN_POINTER(
		copy_tally(CurrentMemoryContext, VARDATA_ANY(bytes), VARSIZE_ANY_EXHDR(bytes)));
}

/* A quantile needs all its fields. */
typedef struct Sample
{
	TRI_ARRAY(TriOperand) fields;
	size_t length;
	double fraction; /* NaN for NULL */
} Sample;

static double
fraction_argument(FunctionCallInfo fcinfo, const Sample *so_far)
{
	double fraction = PG_ARGISNULL(2) ? NAN : PG_GETARG_FLOAT8(2);

	if (!PG_ARGISNULL(2) && !(fraction >= 0 && fraction <= 1))
		ereport(ERROR, errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
		        errmsg("fraction must be between 0 and 1"),
		        errdetail("It is %g.", fraction),
		        errhint("For the 90th percentile, give 0.9."));
	if (so_far != NULL && !float8_eq(fraction, so_far->fraction))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("fraction must be the same for all fields"),
		        errhint("Call the aggregate once for each fraction, or group by it."));
	return fraction;
}

static TriOperand
copy_field(TriOperand field, size_t length)
{
	if (field.reals != NULL)
		field.reals = memcpy(TRI_NEW(float, length), field.reals, length * sizeof(float));
	else
		field.doubles =
			memcpy(TRI_NEW(double, length), field.doubles, length * sizeof(double));
	return field;
}

SQL_FUNCTION(mpptri_field_quantile_transition)
{
	MemoryContext context = aggregate_context(fcinfo);
	Sample *sample = PG_ARGISNULL(0) ? NULL : (Sample *) PG_GETARG_POINTER(0);
	double fraction = fraction_argument(fcinfo, sample);
	size_t length;

	if (PG_ARGISNULL(1))
		return unchanged_state(fcinfo);

	TriOperand field = datum_to_field(PG_GETARG_DATUM(1), &length);
	MemoryContext caller = MemoryContextSwitchTo(context);

	if (sample == NULL)
	{
		sample = palloc(sizeof(Sample));
		*sample = (Sample){.length = length, .fraction = fraction};
	}
	check_same_length(sample->length, length);
	TRI_PUSH(sample->fields, copy_field(field, length));
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(sample);
}

SQL_FUNCTION(mpptri_field_quantile_final)
{
	const Sample *sample = (const Sample *) PG_GETARG_POINTER(0);
	float *values;

	if (isnan(sample->fraction))
		PG_RETURN_NULL();

	Datum result = make_field(sample->length, &values);

	tri_field_quantile(sample->fields.items, sample->fields.count, sample->length,
	                   sample->fraction, values);
	return result;
}
