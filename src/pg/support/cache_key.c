#include "pg/support/cache_key.h"

#include "access/detoast.h"
#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "access/toast_internals.h"
#include "access/xact.h"
#include "common/hashfn.h"
#include "executor/instrument.h"
#include "utils/fmgroids.h"
#include "utils/snapmgr.h"

/* How much of each end of a value is hashed. */
#define HASHED_BYTES 64

/* A mesh in memory of up to this size is compared in full at every call. */
#define SMALL_MESH_BYTES 8192

/* So many leading bytes of a mesh hold its header, with the fingerprint. */
#define MESH_HEADER_BYTES 96

static uint64 epoch;

/* Once two meshes have come with one header, headers prove nothing in this epoch. */
static bool has_met_twins;

void
forget_comparisons(void)
{
	epoch++;
	has_met_twins = false;
}

uint64
hash_key(const CacheKey *key)
{
	const unsigned char *bytes = (const unsigned char *) key->value;
	Size size = VARSIZE_ANY(key->value);
	uint64 seed = key->mesh << 8 | key->kind;

	if (size <= HASHED_BYTES)
		return hash_bytes_extended(bytes, (int) size, seed);
	return hash_bytes_extended(bytes + size - HASHED_BYTES, HASHED_BYTES,
	                           hash_bytes_extended(bytes, HASHED_BYTES, seed));
}

/*
 * The xmin of a toasted value's first chunk, which freezing leaves as it is. An OID is
 * not given out again while a chunk has it, even a dead one, so any snapshot will do.
 */
static TransactionId
writer_of(const struct varlena *value)
{
	struct varatt_external pointer;
	ScanKeyData keys[2];

	VARATT_EXTERNAL_GET_POINTER(pointer, value);
	ScanKeyInit(&keys[0], 1, BTEqualStrategyNumber, F_OIDEQ,
	            ObjectIdGetDatum(pointer.va_valueid));
	ScanKeyInit(&keys[1], 2, BTEqualStrategyNumber, F_INT4EQ, Int32GetDatum(0));

	Relation toast = table_open(pointer.va_toastrelid, AccessShareLock);
	SysScanDesc scan = systable_beginscan(
		toast, toast_get_valid_index(pointer.va_toastrelid, AccessShareLock), true,
		SnapshotAny, lengthof(keys), keys);
	HeapTuple chunk = systable_getnext(scan);
	TransactionId writer =
		chunk != NULL ? HeapTupleHeaderGetRawXmin(chunk->t_data) : InvalidTransactionId;

	systable_endscan(scan);
	table_close(toast, AccessShareLock);
	return writer;
}

static bool
was_just_compared(const KeptKey *kept)
{
	return kept->epoch == epoch && kept->statement == GetCurrentStatementStartTimestamp();
}

static int64
blocks_read(void)
{
	return pgBufferUsage.shared_blks_hit + pgBufferUsage.shared_blks_read +
	       pgBufferUsage.local_blks_hit + pgBufferUsage.local_blks_read +
	       pgBufferUsage.temp_blks_read;
}

/* Notes that the kept value is at this address, and knows it at no other. */
static void
note_comparison(KeptKey *kept, const void *address)
{
	memset(kept->addresses, 0, sizeof(kept->addresses));
	kept->addresses[0] = address;
	kept->epoch = epoch;
	kept->statement = GetCurrentStatementStartTimestamp();
	kept->blocks_read = blocks_read();
}

void
keep_key(KeptKey *kept, const CacheKey *key)
{
	Size size = VARSIZE_ANY(key->value);

	kept->key = *key;
	kept->key.value = memcpy(palloc(size), key->value, size);
	if (!is_lasting(key))
		return;
	if (VARATT_IS_EXTERNAL(key->value))
		kept->writer = writer_of(key->value);
	note_comparison(kept, key->value);
}

static bool
has_same_writer(KeptKey *kept)
{
	if (was_just_compared(kept))
		return true;
	if (writer_of(kept->key.value) != kept->writer)
		return false;
	note_comparison(kept, NULL);
	return true;
}

static bool
is_same_large_mesh(KeptKey *kept, const struct varlena *value, Size size)
{
	if (memcmp(kept->key.value, value, MESH_HEADER_BYTES) != 0)
		return false;

	/* Another mesh may have been read to where this one was. */
	bool is_recent = was_just_compared(kept) && !has_met_twins &&
	                 blocks_read() - kept->blocks_read < (int64) (size / BLCKSZ);
	int k = 0;

	for (; is_recent && k < KNOWN_ADDRESSES && kept->addresses[k] != NULL; k++)
		if (kept->addresses[k] == value)
			return true;
	if (memcmp(kept->key.value, value, size) != 0)
	{
		has_met_twins = true;
		return false;
	}
	if (is_recent && k < KNOWN_ADDRESSES)
		kept->addresses[k] = value;
	else
		note_comparison(kept, value);
	return true;
}

bool
is_kept_value(KeptKey *kept, const struct varlena *value)
{
	Size size = VARSIZE_ANY(value);

	if (VARSIZE_ANY(kept->key.value) != size)
		return false;
	if (kept->key.kind == CACHED_MESH_DIGEST && size > SMALL_MESH_BYTES)
		return is_same_large_mesh(kept, value, size);
	if (memcmp(kept->key.value, value, size) != 0)
		return false;
	return !VARATT_IS_EXTERNAL(value) || !is_lasting(&kept->key) || has_same_writer(kept);
}
