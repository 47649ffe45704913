#include "pg/support/datum.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "common/string.h"
#include "funcapi.h"
#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"
#include "utils/array.h"
#include "utils/builtins.h"

#include "core/sets/mismatch.h"
#include "core/sets/parse.h"

static void
free_if_copy(struct varlena *value, Datum datum)
{
	if ((Pointer) value != DatumGetPointer(datum))
		pfree(value);
}

TriGrid
datum_to_grid(Datum datum)
{
	struct varlena *value = PG_DETOAST_DATUM_PACKED(datum);
	TriGrid grid = tri_decode_grid(VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value));

	free_if_copy(value, datum);
	return grid;
}

TriNet
datum_to_any_net(Datum datum)
{
	struct varlena *value = PG_DETOAST_DATUM_PACKED(datum);
	TriNet net = tri_decode_net(VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value));

	free_if_copy(value, datum);
	return net;
}

TriHeader
datum_to_any_header(Datum datum)
{
	struct varlena *value = (struct varlena *) DatumGetPointer(datum);

	if (VARATT_IS_EXTERNAL(value) || VARATT_IS_COMPRESSED(value))
		value = PG_DETOAST_DATUM_SLICE(datum, 0, TRI_MAX_HEADER_BYTES);

	TriHeader header = tri_decode_header(VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value));

	free_if_copy(value, datum);
	return header;
}

TriNet
datum_to_net(Datum datum)
{
	TriNet net = datum_to_any_net(datum);

	tri_check_unmarked(&net.grid);
	return net;
}

TriHeader
datum_to_header(Datum datum)
{
	TriHeader header = datum_to_any_header(datum);

	tri_check_unmarked(&header.grid);
	return header;
}

TriNet
datum_to_placed_net(Datum datum, double *rounding)
{
	struct varlena *value = PG_DETOAST_DATUM_PACKED(datum);
	TriHeader header = datum_to_header(PointerGetDatum(value));

	tri_check_resolution(&header.grid, header.envelope);
	if (rounding != NULL)
		*rounding = tri_rounding(&header.grid, header.envelope);

	TriNet net = datum_to_net(PointerGetDatum(value));

	free_if_copy(value, datum);
	return net;
}

Datum
bytes_to_datum(TriBytes bytes)
{
	SET_VARSIZE(bytes.data, bytes.size);
	return PointerGetDatum(bytes.data);
}

Datum
grid_to_datum(const TriGrid *grid)
{
	return bytes_to_datum(tri_encode_grid(grid, VARHDRSZ));
}

Datum
net_to_datum(const TriGrid *grid, const TriSet *set)
{
	return bytes_to_datum(tri_encode_net(grid, set, VARHDRSZ));
}

char *
cstring_to_utf8(const char *string)
{
	/*
	 * SQL_ASCII bytes have no known meaning, and the parsers refuse what they cannot
	 * read.
	 */
	if (GetDatabaseEncoding() == PG_SQL_ASCII || GetDatabaseEncoding() == PG_UTF8 ||
	    pg_is_ascii(string))
		return unconstify(char *, string);
	return pg_server_to_any(string, (int) strlen(string), PG_UTF8);
}

char *
datum_to_utf8(Datum datum)
{
	return cstring_to_utf8(TextDatumGetCString(datum));
}

int
datum_to_keyword(Datum datum, const char *what, const Keyword *keywords)
{
	const char *given = TextDatumGetCString(datum);
	StringInfoData choices;

	for (int k = 0; keywords[k].word != NULL; k++)
		if (tri_is_word(cstring_to_utf8(given), keywords[k].word))
			return keywords[k].value;
	initStringInfo(&choices);
	for (int k = 0; keywords[k].word != NULL; k++)
		appendStringInfo(&choices, "%s'%s'",
		                 k == 0                         ? ""
		                 : keywords[k + 1].word != NULL ? ", "
		                                                : " or ",
		                 keywords[k].word);
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
	        errmsg("unknown %s \"%.*s\"", what,
	               pg_mbcliplen(given, (int) strlen(given), 64), given),
	        errhint("Use %s.", choices.data));
	pg_unreachable();
}

TriRule
rule_argument(FunctionCallInfo fcinfo, int n)
{
	static const Keyword rules[] = {{"intersects", TRI_RULE_INTERSECTS},
	                                {"center", TRI_RULE_CENTER},
	                                {"within", TRI_RULE_WITHIN},
	                                {0}};

	return (TriRule) datum_to_keyword(PG_GETARG_DATUM(n), "rule", rules);
}

TriConnectivity
datum_to_connectivity(Datum datum)
{
	static const Keyword names[] = {
		{"edge", TRI_BY_EDGE}, {"vertex", TRI_BY_VERTEX}, {0}};

	return (TriConnectivity) datum_to_keyword(datum, "connectivity", names);
}

TriConnectivity
connectivity_argument(FunctionCallInfo fcinfo, int n)
{
	return n < PG_NARGS() ? datum_to_connectivity(PG_GETARG_DATUM(n)) : TRI_BY_EDGE;
}

MemoryContext
aggregate_context(FunctionCallInfo fcinfo)
{
	MemoryContext context;

	if (!AggCheckCallContext(fcinfo, &context))
		elog(ERROR, "aggregate support function called outside an aggregate");
	return context;
}

Datum
unchanged_state(FunctionCallInfo fcinfo)
{
	fcinfo->isnull = PG_ARGISNULL(0);
	return PG_GETARG_DATUM(0);
}

const double *
datum_to_state(Datum datum, size_t size, const char *aggregate)
{
	ArrayType *array = DatumGetArrayTypeP(datum);

	if (ARR_NDIM(array) == 0)
		return NULL;
	if (ARR_NDIM(array) != 1 || ARR_DIMS(array)[0] != (int) (size / sizeof(double)) ||
	    ARR_HASNULL(array))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("array is not a state of %s", aggregate));
	return (const double *) ARR_DATA_PTR(array);
}

Datum
state_to_datum(const void *state, size_t size)
{
	int count = (int) (size / sizeof(double));
	Datum *values = palloc(count * sizeof(Datum));

	for (int k = 0; k < count; k++)
		values[k] = Float8GetDatum(((const double *) state)[k]);
	PG_RETURN_ARRAYTYPE_P(construct_array(values, count, FLOAT8OID, sizeof(float8),
	                                      FLOAT8PASSBYVAL, TYPALIGN_DOUBLE));
}

TriTile
tile_argument(FunctionCallInfo fcinfo, int n)
{
	return tri_check_tile(PG_GETARG_INT32(n), PG_GETARG_INT32(n + 1));
}

Datum
record_result(FunctionCallInfo fcinfo, Datum *values, bool *nulls, int count)
{
	TupleDesc descriptor;

	if (get_call_result_type(fcinfo, NULL, &descriptor) != TYPEFUNC_COMPOSITE ||
	    descriptor->natts != count)
		elog(ERROR, "function must return a row of %d columns", count);
	return HeapTupleGetDatum(heap_form_tuple(BlessTupleDesc(descriptor), values, nulls));
}

Datum
integers_to_record(FunctionCallInfo fcinfo, const int32 *values, int count)
{
	Datum datums[3];
	bool nulls[3] = {false};

	TRI_ENSURE(count <= (int) lengthof(datums));
	for (int k = 0; k < count; k++)
		datums[k] = Int32GetDatum(values[k]);
	return record_result(fcinfo, datums, nulls, count);
}
