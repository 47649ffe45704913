/*
 * The cache of decoded arguments. One serves all calls in a process. Meshes, and what is
 * worked out on them, stay for as long as there is room. All else ends with the
 * transaction.
 *
 * A join shows its functions the same values again and again, and a scan shows each only
 * once. So the policy is 2Q (Johnson and Shasha, 1994), with three shelves:
 *
 *              the call moves on              4 MB are full
 *   --> IN USE -----------------> SEEN ONCE -----------------> FORGOTTEN --> gone
 *                                     |                         |     ^
 *                          seen again |   +---------------------+     | the budget
 *                                     v   v   seen and decoded again  | is full
 *                                    IN USE <-----------> CAME BACK --+
 *
 * - A value is in use while it is the latest at some argument of a call. It stays then,
 *   whatever its size.
 * - Of a forgotten value only the hash is left, by which it is known if it comes back.
 * - When the budget is full, a value displaces only those that were idle for the whole of
 *   its absence, as in LIRS (Jiang and Zhang, 2002). So a join that goes round more than
 *   fits keeps what it has, and one that moves on to other values is followed.
 * - A stored mesh is sure to come back, and counts as if it had from the start.
 */
#ifndef MPPTRI_CACHE_H
#define MPPTRI_CACHE_H

#include "pg/support/cache_key.h"

/* Only so many leading arguments of a function can be cached. */
#define CACHED_ARGUMENTS 8

typedef struct CacheEntry
{
	struct varlena *value; /* a copy of it as it came: perhaps only a toast pointer */
	uint64 serial;         /* no other entry has it, or ever will */
	MemoryContext context;
	void *decoded; /* NULL until the caller puts something there, in that context */
} CacheEntry;

/* An argument of a call in the query's text. The call's copies on partitions share it. */
typedef struct CallArgument
{
	Oid function;
	int location;
	int n;
} CallArgument;

/* Defines the setting mpptri.cache_size, and asks to hear when transactions end. */
void set_up_cache(void);

/*
 * The entry for a value, which may be toasted but not expanded. For a constant, pass a
 * number that starts as 0 and is kept from call to call, which saves comparing the bytes.
 * Otherwise pass NULL.
 */
CacheEntry *cache_take(const CallArgument *argument, const CacheKey *key,
                       uint64 *constant);

/*
 * To be called when an entry in use has been filled, or has grown or shrunk. If an error
 * comes first, the entry is freed.
 */
void cache_charge(CacheEntry *entry);

#endif
