/*
 * What tells one cached value from all others: its kind, its bytes as they came, and the
 * mesh if it was worked out on one. A mesh's fingerprint decides nothing, since two
 * meshes can be made to share one.
 *
 * - A toasted value's bytes are its toast pointer. In time the server gives the OID in it
 *   to another value. So a key that outlasts its transaction also has the transaction
 *   that wrote the value, and each statement looks that up once.
 * - A large mesh in memory would take far longer to compare than to use. So it is
 *   compared once at each address, and then only its header is, until a statement
 *   starts, a mesh is made, or enough has been read to hold another. What that misses is
 *   a forged twin that is copied from memory to the very address of the first.
 */
#ifndef MPPTRI_CACHE_KEY_H
#define MPPTRI_CACHE_KEY_H

#include "pg/support/datum.h"

#include "datatype/timestamp.h"

#define KNOWN_ADDRESSES 4

/* What is made of a value. One value may be in the cache as several kinds. */
typedef enum CacheKind
{
	CACHED_NET,
	CACHED_GEOMETRY,
	CACHED_RASTER,
	CACHED_MESH_DIGEST,
	CACHED_MESH, /* whose value is the digest */
	CACHED_FIELD,
	CACHED_ZONE_WEIGHTS,
	CACHED_NET_WEIGHTS,
	CACHED_ZONE_FACETS,
	CACHED_NET_FACETS,
	CACHED_PLACES_ON_CELLS,
	CACHED_PLACES_ON_VERTICES,
	CACHED_PIXEL_CELLS,
	CACHED_PIXEL_PLACES,
	CACHED_GEOMETRY_CELLS
} CacheKind;

typedef struct CacheKey
{
	CacheKind kind;
	uint64 mesh; /* the serial of its entry, or 0 */
	struct varlena *value;
	bool will_come_back; /* advice to the cache, and no part of the identity */
} CacheKey;

/* A key with its own copy of the value, and with what it was last compared to. */
typedef struct KeptKey
{
	CacheKey key;
	TransactionId writer;
	TimestampTz statement;
	uint64 epoch;
	int64 blocks_read;
	const void *addresses[KNOWN_ADDRESSES];
} KeptKey;

/* Meshes, and what is worked out on them, outlast the transaction. */
static inline bool
is_lasting(const CacheKey *key)
{
	return key->kind == CACHED_MESH_DIGEST || key->kind == CACHED_MESH || key->mesh != 0;
}

/* Of both ends of the value, so that no large one is read through for it. */
uint64 hash_key(const CacheKey *key);

/* Fills in a kept key that is all zeros. The copy is made in the current context. */
void keep_key(KeptKey *kept, const CacheKey *key);

/* Whether the value is the kept one. Kind and mesh are the caller's to compare. */
bool is_kept_value(KeptKey *kept, const struct varlena *value);

/* Has every value compared in full again, as a new statement does. */
void forget_comparisons(void);

#endif
