#include "pg/support/call_state.h"

#include "nodes/primnodes.h"

typedef struct CallState
{
	bool has_type;
	GeometryType type;
	uint64 constants[CACHED_ARGUMENTS];
} CallState;

static CallState *
state_of(FunctionCallInfo fcinfo)
{
	if (fcinfo->flinfo->fn_extra == NULL)
		fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(CallState));
	return fcinfo->flinfo->fn_extra;
}

GeometryType *
call_geometry_type(FunctionCallInfo fcinfo, int n, Oid given)
{
	CallState *state = state_of(fcinfo);

	if (!state->has_type)
	{
		look_up_geometry_type(
			&state->type,
			OidIsValid(given) ? given : signature_type(fcinfo->flinfo->fn_oid, n),
			fcinfo->flinfo->fn_mcxt);
		state->has_type = true;
	}
	return &state->type;
}

TriGeometry
geometry_argument(FunctionCallInfo fcinfo, int n)
{
	return datum_to_geometry(call_geometry_type(fcinfo, n, InvalidOid),
	                         PG_GETARG_DATUM(n));
}

Datum
wkb_result(FunctionCallInfo fcinfo, TriBytes wkb)
{
	return wkb_to_datum(call_geometry_type(fcinfo, -1, InvalidOid), wkb);
}

Datum
shape_result(FunctionCallInfo fcinfo, const TriGrid *grid, TriShape shape,
             TriWkbType if_empty)
{
	TriBytes wkb = tri_write_shape(grid, &shape, if_empty);

	tri_shape_free(&shape);
	return wkb_result(fcinfo, wkb);
}

/* Not get_fn_expr_arg_stable(), which also trusts PL/pgSQL's variables. */
static bool
is_constant(const Node *call, int n)
{
	if (call != NULL && IsA(call, FuncExpr))
		return IsA(list_nth(((const FuncExpr *) call)->args, n), Const);
	return call != NULL && IsA(call, OpExpr) &&
	       IsA(list_nth(((const OpExpr *) call)->args, n), Const);
}

/* Where a call stands in the query's text, or -1. */
static int
location_of(const Node *call)
{
	if (call != NULL && IsA(call, FuncExpr))
		return ((const FuncExpr *) call)->location;
	return call != NULL && IsA(call, OpExpr) ? ((const OpExpr *) call)->location : -1;
}

CacheEntry *
keyed_cache_entry(FunctionCallInfo fcinfo, int n, CacheKey *key)
{
	const FmgrInfo *function = fcinfo->flinfo;

	TRI_ENSURE(n < CACHED_ARGUMENTS);

	/* A set-returning function needs fn_extra for its rows. */
	uint64 *constant = !function->fn_retset && key->value == PG_GETARG_RAW_VARLENA_P(n) &&
	                           is_constant(function->fn_expr, n)
	                       ? &state_of(fcinfo)->constants[n]
	                       : NULL;
	CallArgument argument = {function->fn_oid, location_of(function->fn_expr), n};

	/* A pointer into memory does not identify what is there. */
	if (VARATT_IS_EXTERNAL(key->value) && !VARATT_IS_EXTERNAL_ONDISK(key->value))
		key->value = pg_detoast_datum_packed(key->value);
	return cache_take(&argument, key, constant);
}
