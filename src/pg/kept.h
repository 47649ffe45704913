/*
 * Arguments that are decoded once, so far as they are needed, and kept in the query's
 * cache. A function may hold two at a time, from neighbouring arguments.
 */
#ifndef MPPTRI_KEPT_H
#define MPPTRI_KEPT_H

#include "pg/site.h"

#include "core/search/distance.h"

typedef struct KeptNet
{
	TriHeader header;
	TriFrame frame;

	/* Private: use kept_set() and kept_tree(). */
	CacheEntry *entry;
	bool has_set;
	TriSet set;
	TriRunTree tree;
} KeptNet;

KeptNet *kept_net(FunctionCallInfo fcinfo, int n);
const TriSet *kept_set(KeptNet *net);
const TriRunTree *kept_tree(KeptNet *net);

/* As datum_to_boxed_geometry(): it may have a flaw. */
const TriGeometry *kept_geometry(FunctionCallInfo fcinfo, int n, Oid given_type);

const bytea *kept_raster_wkb(FunctionCallInfo fcinfo, int n);

#endif
