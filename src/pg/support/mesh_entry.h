/*
 * A mesh is in the cache in two steps: from the argument to the SHA-256 of its bytes, and
 * from that to the decoded mesh. So all copies of a mesh share one entry, and the weights
 * that were worked out on it.
 */
#ifndef MPPTRI_MESH_ENTRY_H
#define MPPTRI_MESH_ENTRY_H

#include "pg/support/call_state.h"

/*
 * The entry of the mesh in argument n. If that has yet to be decoded, also sets the
 * bytes: the argument itself, or a detoasted copy in the current context.
 */
CacheEntry *mesh_cache_entry(FunctionCallInfo fcinfo, int n, struct varlena **bytes);

#endif
