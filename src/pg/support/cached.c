#include "pg/support/cached.h"

#include "access/detoast.h"

#include "core/sets/mismatch.h"

/* Up to this size, fetching a toasted net costs little more than fetching its header. */
#define SHORT_NET_BYTES 16384

/* Fewer runs than this are not worth an index. */
#define RUNS_WORTH_INDEXING 128

/* Makes a copy of this the entry's decoded form. */
static void
keep(CacheEntry *entry, const void *decoded, size_t size)
{
	entry->decoded = memcpy(MemoryContextAlloc(entry->context, size), decoded, size);
	cache_charge(entry);
}

/* The value without toast: itself, or a copy in the entry's context. */
static struct varlena *
detoast(CacheEntry *entry)
{
	MemoryContext caller = MemoryContextSwitchTo(entry->context);
	struct varlena *bytes = pg_detoast_datum_packed(entry->value);

	MemoryContextSwitchTo(caller);
	return bytes;
}

CachedNet *
cached_any_net(FunctionCallInfo fcinfo, int n)
{
	CacheEntry *entry = argument_cache_entry(fcinfo, n, CACHED_NET);

	if (entry->decoded == NULL)
	{
		CachedNet net = {.entry = entry};

		if (toast_raw_datum_size(PointerGetDatum(entry->value)) <= SHORT_NET_BYTES)
			net.bytes = detoast(entry);
		net.header = datum_to_any_header(
			PointerGetDatum(net.bytes != NULL ? net.bytes : entry->value));
		net.frame = tri_make_frame(&net.header.grid);
		net.coarse_box = tri_box_coarsen(net.header.envelope);
		keep(entry, &net, sizeof(net));
	}
	return entry->decoded;
}

CachedNet *
cached_net(FunctionCallInfo fcinfo, int n)
{
	CachedNet *net = cached_any_net(fcinfo, n);

	if (net->header.grid.mesh != 0)
		tri_check_unmarked(&net->header.grid);
	return net;
}

const TriSet *
cached_set(CachedNet *net)
{
	if (net->has_set)
		return &net->set;
	if (net->bytes == NULL)
		net->bytes = detoast(net->entry);

	MemoryContext caller = MemoryContextSwitchTo(net->entry->context);

	net->set = datum_to_any_net(PointerGetDatum(net->bytes)).set;
	net->has_set = true;
	MemoryContextSwitchTo(caller);
	tri_free(net->index.bookmarks.items);
	if (net->bytes != net->entry->value)
		pfree(net->bytes);
	cache_charge(net->entry);
	return &net->set;
}

static const TriRowIndex *
cached_index(CachedNet *net)
{
	if (net->index.data != NULL)
		return &net->index;
	if (net->bytes == NULL)
		net->bytes = detoast(net->entry);

	MemoryContext caller = MemoryContextSwitchTo(net->entry->context);

	net->index = tri_index_rows(VARDATA_ANY(net->bytes), VARSIZE_ANY_EXHDR(net->bytes));
	MemoryContextSwitchTo(caller);
	cache_charge(net->entry);
	return &net->index;
}

/* Whether these are at least half of the rows that the net spans. */
static bool
is_most_of(const CachedNet *net, TriRun rows)
{
	TriRun own = rows_of(net);

	return 2 * ((int64) Min(rows.last, own.last) - Max(rows.first, own.first)) >=
	       (int64) own.last - own.first;
}

/*
 * Rows are decoded for each call, until that has cost as much as decoding them all. So
 * however many calls follow, the work is at most twice the least possible.
 */
TriSet
cached_rows(CachedNet *net, TriRun rows)
{
	if (net->has_set || net->header.runs < RUNS_WORTH_INDEXING || is_most_of(net, rows))
		return *cached_set(net);

	const TriRowIndex *index = cached_index(net);
	TriPassage passage = tri_find_passage(index, rows);

	net->runs_decoded += passage.to->runs - passage.from->runs;
	return net->runs_decoded < net->header.runs ? tri_decode_passage(index, passage)
	                                            : *cached_set(net);
}

const TriRunTree *
cached_tree(CachedNet *net)
{
	const TriSet *set = cached_set(net);

	if (net->tree.nodes == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(net->entry->context);

		net->tree = tri_make_run_tree(set);
		MemoryContextSwitchTo(caller);
		cache_charge(net->entry);
	}
	return &net->tree;
}

typedef struct CachedGeometry
{
	TriGeometry geometry;
	bool has_coarse_box; /* only && needs it */
	TriBox coarse_box;
} CachedGeometry;

static CachedGeometry *
cached_geometry_and_box(FunctionCallInfo fcinfo, int n, Oid given_type)
{
	CacheEntry *entry = argument_cache_entry(fcinfo, n, CACHED_GEOMETRY);

	if (entry->decoded == NULL)
	{
		GeometryType *type = call_geometry_type(fcinfo, n, given_type);
		Datum whole = PointerGetDatum(PG_GETARG_VARLENA_P(n));
		MemoryContext caller = MemoryContextSwitchTo(entry->context);
		CachedGeometry *cached = palloc(sizeof(CachedGeometry));

		cached->geometry = datum_to_boxed_geometry(type, whole);
		cached->has_coarse_box = false;
		MemoryContextSwitchTo(caller);
		entry->decoded = cached;
		cache_charge(entry);
	}
	return entry->decoded;
}

const TriGeometry *
cached_geometry(FunctionCallInfo fcinfo, int n, Oid given_type)
{
	return &cached_geometry_and_box(fcinfo, n, given_type)->geometry;
}

TriBox
cached_coarse_box(FunctionCallInfo fcinfo, int n, Oid given_type)
{
	CachedGeometry *cached = cached_geometry_and_box(fcinfo, n, given_type);

	if (!cached->has_coarse_box)
		cached->coarse_box = tri_box_coarsen(cached->geometry.index_box);
	cached->has_coarse_box = true;
	return cached->coarse_box;
}

const bytea *
cached_raster_wkb(FunctionCallInfo fcinfo, int n)
{
	CacheEntry *entry = argument_cache_entry(fcinfo, n, CACHED_RASTER);

	if (entry->decoded == NULL)
	{
		const bytea *wkb =
			raster_to_wkb(signature_type(fcinfo->flinfo->fn_oid, n), PG_GETARG_DATUM(n));

		keep(entry, wkb, VARSIZE_ANY(wkb));
	}
	return entry->decoded;
}
