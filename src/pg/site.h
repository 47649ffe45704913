/*
 * What a call site keeps from row to row: the geometry type, and decoded arguments.
 *
 * A join shows a function the same few large values again and again, in any order. Each
 * is decoded once, so far as it is needed, and kept within hash_mem_multiplier *
 * work_mem.
 */
#ifndef MPPTRI_SITE_H
#define MPPTRI_SITE_H

#include "pg/bridge.h"

#include "core/search/distance.h"

/* Valid until the next call for the same argument. */
typedef struct KeptNet
{
	TriHeader header;
	TriFrame frame;

	/* Private: use kept_set() and kept_tree(). */
	Datum datum;
	MemoryContext context;
	bool has_set;
	TriSet set;
	TriRunTree tree;
} KeptNet;

/*
 * The type is found from argument n, or the result if n is negative, unless it is given.
 */
GeometryType *site_geometry_type(FunctionCallInfo fcinfo, int n, Oid given);

TriGeometry geometry_argument(FunctionCallInfo fcinfo, int n);
Datum wkb_result(FunctionCallInfo fcinfo, TriBytes wkb);

/* Frees the shape. */
Datum shape_result(FunctionCallInfo fcinfo, const TriGrid *grid, TriShape shape,
                   TriWkbType if_empty);

/* For argument 0 or 1. */
KeptNet *kept_net(FunctionCallInfo fcinfo, int n);
const TriGeometry *kept_geometry(FunctionCallInfo fcinfo, int n, Oid given_type);

const TriSet *kept_set(KeptNet *net);
const TriRunTree *kept_tree(KeptNet *net);

#endif
