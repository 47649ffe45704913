#include "pg/site.h"

#include "common/hashfn.h"
#include "miscadmin.h"
#include "nodes/primnodes.h"
#include "utils/hsearch.h"
#include "utils/memutils.h"

#include "core/input/wkb_read.h"

/* Up to this size, decoding a value again is as quick as finding it in a table. */
#define SMALL_VALUE_BYTES 128

/* How much of each end of a value goes into its key. */
#define KEY_BYTES 64

typedef struct Entry
{
	uint64 key;
	struct varlena *bytes; /* the value as it came: perhaps only a toast pointer */
	bool decoded;
	union
	{
		KeptNet net;
		TriGeometry geometry;
	};
} Entry;

typedef struct Cache
{
	bool is_constant;
	Entry *latest;
	MemoryContext latest_context;
	Entry small;
	MemoryContext small_context;
	HTAB *table;
	MemoryContext table_context;
} Cache;

typedef struct Site
{
	bool has_type;
	GeometryType type;
	Cache *caches[2];
} Site;

static Site *
site_of(FunctionCallInfo fcinfo)
{
	if (fcinfo->flinfo->fn_extra == NULL)
		fcinfo->flinfo->fn_extra =
			MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(Site));
	return fcinfo->flinfo->fn_extra;
}

GeometryType *
site_geometry_type(FunctionCallInfo fcinfo, int n, Oid given)
{
	Site *site = site_of(fcinfo);

	if (!site->has_type)
	{
		look_up_geometry_type(
			&site->type,
			OidIsValid(given) ? given : signature_type(fcinfo->flinfo->fn_oid, n),
			fcinfo->flinfo->fn_mcxt);
		site->has_type = true;
	}
	return &site->type;
}

TriGeometry
geometry_argument(FunctionCallInfo fcinfo, int n)
{
	return datum_to_geometry(site_geometry_type(fcinfo, n, InvalidOid),
	                         PG_GETARG_DATUM(n));
}

Datum
wkb_result(FunctionCallInfo fcinfo, TriBytes wkb)
{
	return wkb_to_datum(site_geometry_type(fcinfo, -1, InvalidOid), wkb);
}

Datum
shape_result(FunctionCallInfo fcinfo, const TriGrid *grid, TriShape shape,
             TriWkbType if_empty)
{
	TriBytes wkb = tri_write_shape(grid, &shape, if_empty);

	tri_shape_free(&shape);
	return wkb_result(fcinfo, wkb);
}

/* Not get_fn_expr_arg_stable(), which also trusts PL/pgSQL's variables. */
static bool
is_constant(const Node *call, int n)
{
	if (call != NULL && IsA(call, FuncExpr))
		return IsA(list_nth(((const FuncExpr *) call)->args, n), Const);
	return call != NULL && IsA(call, OpExpr) &&
	       IsA(list_nth(((const OpExpr *) call)->args, n), Const);
}

static Cache *
cache_of(FunctionCallInfo fcinfo, int n)
{
	Site *site = site_of(fcinfo);
	MemoryContext parent = fcinfo->flinfo->fn_mcxt;

	if (site->caches[n] == NULL)
	{
		Cache *cache = MemoryContextAllocZero(parent, sizeof(Cache));

		cache->is_constant = is_constant(fcinfo->flinfo->fn_expr, n);
		cache->small_context = AllocSetContextCreate(parent, "mpptri small argument",
		                                             ALLOCSET_DEFAULT_SIZES);
		cache->table_context =
			AllocSetContextCreate(parent, "mpptri arguments", ALLOCSET_START_SMALL_SIZES);
		site->caches[n] = cache;
	}
	return site->caches[n];
}

static bool
holds(const Entry *entry, const struct varlena *value)
{
	return entry->decoded && VARSIZE_ANY(entry->bytes) == VARSIZE_ANY(value) &&
	       memcmp(entry->bytes, value, VARSIZE_ANY(value)) == 0;
}

/* Another value with the same key gives up its entry. */
static Entry *
find_in_table(Cache *cache, const struct varlena *value)
{
	const unsigned char *bytes = (const unsigned char *) value;
	int length = (int) Min(VARSIZE_ANY(value), KEY_BYTES);
	uint64 key = hash_bytes_extended(bytes + VARSIZE_ANY(value) - length, length,
	                                 hash_bytes(bytes, length));

	bool found;

	/* Entries grow as they are decoded, so a hit needs this check as much as a miss. */
	if (cache->table == NULL ||
	    MemoryContextMemAllocated(cache->table_context, true) > get_hash_memory_limit())
	{
		HASHCTL control = {.keysize = sizeof(key),
		                   .entrysize = sizeof(Entry),
		                   .hcxt = cache->table_context};

		cache->table = NULL;
		MemoryContextReset(cache->table_context);
		cache->table = hash_create("mpptri argument table", 16, &control,
		                           HASH_ELEM | HASH_BLOBS | HASH_CONTEXT);
	}

	Entry *entry = hash_search(cache->table, &key, HASH_ENTER, &found);

	entry->decoded = found && holds(entry, value);
	return entry;
}

/* Makes the argument's entry the latest. It stays undecoded if decoding fails. */
static Cache *
find_argument(FunctionCallInfo fcinfo, int n)
{
	Cache *cache = cache_of(fcinfo, n);
	struct varlena *value = PG_GETARG_RAW_VARLENA_P(n);

	/* A pointer into memory does not identify what is there. */
	if (VARATT_IS_EXTERNAL(value) && !VARATT_IS_EXTERNAL_ONDISK(value))
		value = pg_detoast_datum_packed(value);
	if (cache->latest != NULL &&
	    (cache->is_constant ? cache->latest->decoded : holds(cache->latest, value)))
		return cache;

	bool is_small = !VARATT_IS_EXTERNAL(value) && VARSIZE_ANY(value) <= SMALL_VALUE_BYTES;

	cache->latest = NULL;
	cache->latest_context = is_small ? cache->small_context : cache->table_context;
	cache->small.decoded = false;
	if (is_small)
		MemoryContextReset(cache->small_context);
	cache->latest = is_small ? &cache->small : find_in_table(cache, value);
	if (!cache->latest->decoded)
		cache->latest->bytes =
			memcpy(MemoryContextAlloc(cache->latest_context, VARSIZE_ANY(value)), value,
		           VARSIZE_ANY(value));
	return cache;
}

KeptNet *
kept_net(FunctionCallInfo fcinfo, int n)
{
	Cache *cache = find_argument(fcinfo, n);
	Entry *entry = cache->latest;

	if (!entry->decoded)
	{
		TriHeader header = datum_to_header(PointerGetDatum(entry->bytes));

		entry->net = (KeptNet){.header = header,
		                       .frame = tri_make_frame(&header.grid),
		                       .datum = PointerGetDatum(entry->bytes),
		                       .context = cache->latest_context};
		entry->decoded = true;
	}
	return &entry->net;
}

const TriGeometry *
kept_geometry(FunctionCallInfo fcinfo, int n, Oid given_type)
{
	Cache *cache = find_argument(fcinfo, n);
	Entry *entry = cache->latest;

	if (!entry->decoded)
	{
		GeometryType *type = site_geometry_type(fcinfo, n, given_type);
		bytea *wkb = SendFunctionCall(&type->send, PG_GETARG_DATUM(n));
		MemoryContext caller = MemoryContextSwitchTo(cache->latest_context);

		entry->geometry = tri_read_geometry(VARDATA(wkb), VARSIZE(wkb) - VARHDRSZ);
		entry->decoded = true;
		MemoryContextSwitchTo(caller);
		pfree(wkb);
	}
	return &entry->geometry;
}

const TriSet *
kept_set(KeptNet *net)
{
	if (!net->has_set)
	{
		Datum whole = PointerGetDatum(PG_DETOAST_DATUM_PACKED(net->datum));
		MemoryContext caller = MemoryContextSwitchTo(net->context);

		net->set = datum_to_net(whole).set;
		net->has_set = true;
		MemoryContextSwitchTo(caller);
	}
	return &net->set;
}

const TriRunTree *
kept_tree(KeptNet *net)
{
	const TriSet *set = kept_set(net);

	if (net->tree.nodes == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(net->context);

		net->tree = tri_make_run_tree(set);
		MemoryContextSwitchTo(caller);
	}
	return &net->tree;
}
