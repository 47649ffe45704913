/*
 * What a call site keeps from row to row: the geometry type, and which entries of the
 * cache its constants have. Its size is fixed, since partitions multiply call sites.
 */
#ifndef MPPTRI_SITE_H
#define MPPTRI_SITE_H

#include "pg/bridge.h"
#include "pg/cache.h"

/*
 * The type is found from argument n, or the result if n is negative, unless it is given.
 */
GeometryType *site_geometry_type(FunctionCallInfo fcinfo, int n, Oid given);

TriGeometry geometry_argument(FunctionCallInfo fcinfo, int n);
Datum wkb_result(FunctionCallInfo fcinfo, TriBytes wkb);

/* Frees the shape. */
Datum shape_result(FunctionCallInfo fcinfo, const TriGrid *grid, TriShape shape,
                   TriWkbType if_empty);

/* Valid until the next call for an argument n, n + 2 and so on, of any function. */
CacheEntry *site_cache_entry(FunctionCallInfo fcinfo, int n, CacheKind kind);

#endif
