/*
 * Arguments that are decoded once, so far as they are needed, and kept in the cache.
 */
#ifndef MPPTRI_CACHED_H
#define MPPTRI_CACHED_H

#include "pg/support/call_state.h"

#include "core/search/distance.h"

typedef struct CachedNet
{
	TriHeader header;
	TriFrame frame;
	TriBox coarse_box; /* the envelope, as && and the index have it */

	/* Private: use the functions below. */
	CacheEntry *entry;
	struct varlena *bytes; /* detoasted, until the set takes their place */
	TriRowIndex index;
	uint64 runs_decoded; /* through the index */
	bool has_set;
	TriSet set;
	TriRunTree tree;
} CachedNet;

/* Reads the header. The rest is read when it is first needed. See datum_to_net(). */
CachedNet *cached_net(FunctionCallInfo fcinfo, int n);
CachedNet *cached_any_net(FunctionCallInfo fcinfo, int n);
const TriSet *cached_set(CachedNet *net);
const TriRunTree *cached_tree(CachedNet *net);

/*
 * A set that agrees with the net in these rows, and may lack others. It costs about what
 * the rows hold. Do not change or free it.
 */
TriSet cached_rows(CachedNet *net, TriRun rows);

static inline TriRun
rows_of(const CachedNet *net)
{
	return (TriRun){net->header.summary.min.j, net->header.summary.max.j};
}

/* As datum_to_boxed_geometry(): it may be unusable. */
const TriGeometry *cached_geometry(FunctionCallInfo fcinfo, int n, Oid given_type);

/* The geometry's box, as && and the index have it. */
TriBox cached_coarse_box(FunctionCallInfo fcinfo, int n, Oid given_type);

const bytea *cached_raster_wkb(FunctionCallInfo fcinfo, int n);

#endif
