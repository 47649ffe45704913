/*
 * What a call in a query keeps from row to row: the geometry type, and which entries of
 * the cache its constants have. Its size is fixed, since partitions multiply calls.
 */
#ifndef MPPTRI_CALL_STATE_H
#define MPPTRI_CALL_STATE_H

#include "pg/support/bridge.h"
#include "pg/support/cache.h"

/*
 * The type is found from argument n, or the result if n is negative, unless it is given.
 */
GeometryType *call_geometry_type(FunctionCallInfo fcinfo, int n, Oid given);

TriGeometry geometry_argument(FunctionCallInfo fcinfo, int n);
Datum wkb_result(FunctionCallInfo fcinfo, TriBytes wkb);

/* Frees the shape. */
Datum shape_result(FunctionCallInfo fcinfo, const TriGrid *grid, TriShape shape,
                   TriWkbType if_empty);

/*
 * The entry of argument n, or of a value that stands for it. If its decoded is NULL, make
 * that in its context, and call cache_charge(). What is made must depend on nothing but
 * the key, and must not point into an argument or another entry, which it may outlive.
 *
 * Valid until the SQL function returns. A set-returning one may use this too, but must
 * ask again for each row.
 */
CacheEntry *keyed_cache_entry(FunctionCallInfo fcinfo, int n, CacheKey *key);

static inline CacheEntry *
argument_cache_entry(FunctionCallInfo fcinfo, int n, CacheKind kind)
{
	return keyed_cache_entry(
		fcinfo, n, &(CacheKey){.kind = kind, .value = PG_GETARG_RAW_VARLENA_P(n)});
}

/* For what is worked out from argument n on a mesh, such as a zone's weights. */
static inline CacheEntry *
derived_cache_entry(FunctionCallInfo fcinfo, int n, CacheKind kind,
                    const CacheEntry *mesh)
{
	return keyed_cache_entry(fcinfo, n,
	                         &(CacheKey){.kind = kind,
	                                     .mesh = mesh->serial,
	                                     .value = PG_GETARG_RAW_VARLENA_P(n)});
}

#endif
