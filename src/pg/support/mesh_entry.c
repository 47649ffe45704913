#include "pg/support/mesh_entry.h"

#include "common/cryptohash.h"
#include "common/sha2.h"
#include "miscadmin.h"

/* So much is hashed between checks for an interrupt. */
#define PIECE_BYTES ((Size) 1 << 20)

#define DIGEST_SIZE (VARHDRSZ + PG_SHA256_DIGEST_LENGTH)

static struct varlena *
digest_of(const struct varlena *value, MemoryContext context)
{
	const uint8 *data = (const uint8 *) VARDATA_ANY(value);
	Size size = VARSIZE_ANY_EXHDR(value);
	struct varlena *digest = MemoryContextAlloc(context, DIGEST_SIZE);
	pg_cryptohash_ctx *hash = pg_cryptohash_create(PG_SHA256);
	int status = pg_cryptohash_init(hash);

	for (Size at = 0; at < size && status == 0; at += PIECE_BYTES)
	{
		CHECK_FOR_INTERRUPTS();
		status = pg_cryptohash_update(hash, data + at, Min(size - at, PIECE_BYTES));
	}
	if (status != 0 || pg_cryptohash_final(hash, (uint8 *) VARDATA(digest),
	                                       PG_SHA256_DIGEST_LENGTH) != 0)
		elog(ERROR, "could not hash a mesh: %s", pg_cryptohash_error(hash));
	pg_cryptohash_free(hash);
	SET_VARSIZE(digest, DIGEST_SIZE);
	return digest;
}

CacheEntry *
mesh_cache_entry(FunctionCallInfo fcinfo, int n, struct varlena **bytes)
{
	struct varlena *given = PG_GETARG_RAW_VARLENA_P(n);
	CacheKey key = {.kind = CACHED_MESH_DIGEST,
	                .value = given,
	                .will_come_back = VARATT_IS_EXTERNAL_ONDISK(given)};
	CacheEntry *digest = keyed_cache_entry(fcinfo, n, &key);

	*bytes = NULL;
	if (digest->decoded == NULL)
	{
		*bytes = pg_detoast_datum_packed(given);
		digest->decoded = digest_of(*bytes, digest->context);
		cache_charge(digest);
	}
	key.kind = CACHED_MESH;
	key.value = digest->decoded;

	CacheEntry *entry = keyed_cache_entry(fcinfo, n, &key);

	if (entry->decoded == NULL && *bytes == NULL)
		*bytes = pg_detoast_datum_packed(given);
	else if (entry->decoded != NULL && *bytes != NULL && *bytes != given)
		pfree(*bytes);
	return entry;
}
