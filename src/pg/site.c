#include "pg/site.h"

#include "nodes/primnodes.h"

typedef struct Site
{
	bool has_type;
	GeometryType type;
	uint64 constants[CACHE_HANDS];
} Site;

static Site *
site_of(FunctionCallInfo fcinfo)
{
	if (fcinfo->flinfo->fn_extra == NULL)
		fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(Site));
	return fcinfo->flinfo->fn_extra;
}

GeometryType *
site_geometry_type(FunctionCallInfo fcinfo, int n, Oid given)
{
	Site *site = site_of(fcinfo);

	if (!site->has_type)
	{
		look_up_geometry_type(
			&site->type,
			OidIsValid(given) ? given : signature_type(fcinfo->flinfo->fn_oid, n),
			fcinfo->flinfo->fn_mcxt);
		site->has_type = true;
	}
	return &site->type;
}

TriGeometry
geometry_argument(FunctionCallInfo fcinfo, int n)
{
	return datum_to_geometry(site_geometry_type(fcinfo, n, InvalidOid),
	                         PG_GETARG_DATUM(n));
}

Datum
wkb_result(FunctionCallInfo fcinfo, TriBytes wkb)
{
	return wkb_to_datum(site_geometry_type(fcinfo, -1, InvalidOid), wkb);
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

CacheEntry *
site_cache_entry(FunctionCallInfo fcinfo, int n, CacheKind kind)
{
	int hand = n % CACHE_HANDS;
	uint64 *constant = is_constant(fcinfo->flinfo->fn_expr, n)
	                       ? &site_of(fcinfo)->constants[hand]
	                       : NULL;

	return cache_take(hand, kind, PG_GETARG_DATUM(n), constant);
}
