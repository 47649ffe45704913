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
 * The entry for what is worked out from argument n on a mesh, such as a zone's weights.
 * If its decoded is NULL, make that in its context, and call cache_charge(). It must
 * depend on nothing but the kind, the argument and the mesh, and must not point into the
 * argument or the mesh, which it may outlive.
 *
 * Valid until the SQL function returns. A set-returning one may use this too, but must
 * ask again for each row.
 */
CacheEntry *derived_cache_entry(FunctionCallInfo fcinfo, int n, CacheKind kind,
                                const CacheEntry *mesh);

/* The same for what depends on the argument alone. */
static inline CacheEntry *
argument_cache_entry(FunctionCallInfo fcinfo, int n, CacheKind kind)
{
	return derived_cache_entry(fcinfo, n, kind, NULL);
}

#endif
