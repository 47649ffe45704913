#include "pg/support/cache.h"

#include <limits.h>

#include "access/xact.h"
#include "lib/ilist.h"
#include "miscadmin.h"
#include "utils/guc.h"
#include "utils/hsearch.h"
#include "utils/memutils.h"

/* Up to this size, decoding a value again is as quick as finding it in a table. */
#define SMALL_VALUE_BYTES 128

/* For each entry, about what the table takes. */
#define TABLE_BYTES 112

#define SEEN_ONCE_BYTES ((Size) 4 * 1024 * 1024)
#define MAX_FORGOTTEN 16384

/* The place used longest ago is given away, so never one of the running call's. */
#define PLACES (3 * CACHED_ARGUMENTS)

/* What is known of the value with some hash. Unless it is in use, it is on a shelf. */
typedef struct Record
{
	uint64 hash;
	struct Entry *entry; /* NULL if it is forgotten */
	dlist_node on_shelf;
	dlist_node by_life; /* in the cache's list of the lasting, or of the passing */
	uint64 last_use;
	bool came_back;
} Record;

typedef struct Entry
{
	CacheEntry public;
	KeptKey kept;
	Record *record; /* NULL for a small value */
	int users;      /* the places that hold it */
	Size bytes;
} Entry;

typedef struct Shelf
{
	dlist_head records; /* the latest first */
	Size load;          /* in bytes; of forgotten values, their number */
} Shelf;

/* Holds the latest value of one argument, as one kind. */
typedef struct Place
{
	CallArgument argument;
	CacheKind kind;
	Entry *entry;
	uint64 last_use;
} Place;

typedef struct Cache
{
	MemoryContext context;
	HTAB *records;
	dlist_head lasting;
	dlist_head passing;
	Shelf seen_once;
	Shelf came_back;
	Shelf forgotten;
	Place places[PLACES];
	int place_count;
	uint64 transaction_start;
	bool has_advised;
} Cache;

static int cache_size_kb = 512 * 1024;
static Cache *cache;

/* The clock of uses, and the source of serials. It never starts again. */
static uint64 ticks;

/* In bytes, for the values that came back. */
static Size
budget(void)
{
	return Max((Size) cache_size_kb * 1024, get_hash_memory_limit());
}

static void
start_cache(void)
{
	MemoryContext context = AllocSetContextCreate(CurrentMemoryContext, "mpptri cache",
	                                              ALLOCSET_DEFAULT_SIZES);
	Cache *started = MemoryContextAllocZero(context, sizeof(Cache));
	HASHCTL control = {
		.keysize = sizeof(uint64), .entrysize = sizeof(Record), .hcxt = context};

	started->context = context;
	started->records = hash_create("mpptri cache table", 16, &control,
	                               HASH_ELEM | HASH_BLOBS | HASH_CONTEXT);
	dlist_init(&started->lasting);
	dlist_init(&started->passing);
	dlist_init(&started->seen_once.records);
	dlist_init(&started->came_back.records);
	dlist_init(&started->forgotten.records);
	MemoryContextSetParent(context, TopMemoryContext);
	cache = started;
}

static void
end_cache(void)
{
	MemoryContextDelete(cache->context);
	cache = NULL;
}

static Shelf *
shelf_of(const Record *record)
{
	if (record->entry == NULL)
		return &cache->forgotten;
	return record->came_back ? &cache->came_back : &cache->seen_once;
}

static Size
load_of(const Record *record)
{
	return record->entry != NULL ? record->entry->bytes : 1;
}

static void
shelve(Record *record)
{
	dlist_push_head(&shelf_of(record)->records, &record->on_shelf);
	shelf_of(record)->load += load_of(record);
}

static void
unshelve(Record *record)
{
	dlist_delete(&record->on_shelf);
	shelf_of(record)->load -= load_of(record);
}

static Record *
oldest_on(Shelf *shelf)
{
	return dlist_tail_element(Record, on_shelf, &shelf->records);
}

/* Frees a value that is on a shelf, and its record too. */
static void
drop(Record *record)
{
	unshelve(record);
	dlist_delete(&record->by_life);
	if (record->entry != NULL)
		MemoryContextDelete(record->entry->public.context);
	(void) hash_search(cache->records, &record->hash, HASH_REMOVE, NULL);
}

/* Frees a value that is on a shelf, but remembers its hash. */
static void
forget(Record *record)
{
	unshelve(record);
	MemoryContextDelete(record->entry->public.context);
	record->entry = NULL;
	shelve(record);
	if (cache->forgotten.load > MAX_FORGOTTEN)
		drop(oldest_on(&cache->forgotten));
}

/* Shelves a value that is no longer in use, and frees it or others if room is short. */
static void
put_away(Record *record, uint64 last_use)
{
	Shelf *shelf = shelf_of(record);
	Size room = record->came_back ? budget() : Min(budget(), SEEN_ONCE_BYTES);
	bool displaces_any = !record->came_back || record->entry->kept.key.will_come_back;

	if (load_of(record) <= room)
		while (shelf->load + load_of(record) > room &&
		       (displaces_any || oldest_on(shelf)->last_use < record->last_use))
			forget(oldest_on(shelf));
	record->last_use = last_use;
	shelve(record);
	if (shelf->load > room)
		forget(record);
}

/* A place gives up its entry, if it has one. */
static void
release(Place *place, bool is_worth_keeping)
{
	Entry *entry = place->entry;

	place->entry = NULL;
	if (entry == NULL || --entry->users > 0)
		return;
	if (entry->record == NULL)
		MemoryContextDelete(entry->public.context);
	else if (is_worth_keeping)
		put_away(entry->record, place->last_use);
	else
	{
		shelve(entry->record);
		drop(entry->record);
	}
}

static Size
size_of(const CacheEntry *entry)
{
	return MemoryContextMemAllocated(entry->context, true) + TABLE_BYTES;
}

void
cache_charge(CacheEntry *entry)
{
	((Entry *) entry)->bytes = size_of(entry);
}

/* Whether the entry, which may be NULL, is the key's. */
static inline bool
holds(Entry *entry, const CacheKey *key, const uint64 *constant)
{
	if (entry == NULL || entry->kept.key.kind != key->kind ||
	    entry->kept.key.mesh != key->mesh)
		return false;
	return (constant != NULL && *constant == entry->public.serial) ||
	       is_kept_value(&entry->kept, key->value);
}

/* The context is a child of the current one, until the caller can no longer fail. */
static Entry *
new_entry(MemoryContext context, const CacheKey *key)
{
	MemoryContext caller = MemoryContextSwitchTo(context);
	Entry *entry = palloc0(sizeof(Entry));

	keep_key(&entry->kept, key);
	entry->public = (CacheEntry){entry->kept.key.value, ++ticks, context, NULL};
	MemoryContextSwitchTo(caller);
	return entry;
}

/* A small value is shared only while some call holds it. */
static Entry *
find_small(const CacheKey *key)
{
	for (int k = 0; k < cache->place_count; k++)
		if (holds(cache->places[k].entry, key, NULL))
			return cache->places[k].entry;

	Entry *entry =
		new_entry(AllocSetContextCreate(CurrentMemoryContext, "mpptri small value",
	                                    ALLOCSET_DEFAULT_SIZES),
	              key);

	MemoryContextSetParent(entry->public.context, cache->context);
	return entry;
}

static void
advise_once(CacheKind kind)
{
	if (cache->has_advised)
		return;
	cache->has_advised = true;
	ereport(
		NOTICE, errmsg("the values that are used again do not fit mpptri's cache"),
		errdetail("Those beyond %zu kB are read again for each use.", budget() / 1024),
		kind == CACHED_NET
			? errhint("Raise mpptri.cache_size, or store large nets in blocks with "
	                  "tri_subdivide and index them.")
			: errhint("Raise mpptri.cache_size."));
}

/* Makes the entry for a hash that is new or forgotten. */
static Entry *
add_to_table(uint64 hash, const CacheKey *key)
{
	Entry *entry = new_entry(
		AllocSetContextCreate(CurrentMemoryContext, "mpptri value", ALLOCSET_SMALL_SIZES),
		key);
	bool is_known;
	Record *record = hash_search(cache->records, &hash, HASH_ENTER, &is_known);

	MemoryContextSetParent(entry->public.context, cache->context);
	if (is_known)
	{
		unshelve(record);
		dlist_delete(&record->by_life);
	}
	dlist_push_head(is_lasting(key) ? &cache->lasting : &cache->passing,
	                &record->by_life);
	record->entry = entry;
	record->came_back = is_known || key->will_come_back;
	entry->record = record;
	return entry;
}

/* Another value with the same hash gives it up, unless it is in use. */
static Entry *
find_in_table(const CacheKey *key, const uint64 *constant)
{
	for (uint64 hash = hash_key(key);; hash++)
	{
		Record *record = hash_search(cache->records, &hash, HASH_FIND, NULL);
		Entry *entry = record != NULL ? record->entry : NULL;

		if (holds(entry, key, constant))
		{
			if (entry->users == 0)
			{
				unshelve(record);
				record->came_back = true;
			}
			return entry;
		}
		if (entry != NULL && entry->users > 0)
			continue;
		if (entry != NULL)
			drop(record);
		else if (record != NULL && record->came_back &&
		         record->last_use > cache->transaction_start)
			advise_once(key->kind);
		return add_to_table(hash, key);
	}
}

/* The argument's own place, or else a free one, or else the one used longest ago. */
static Place *
place_of(const CallArgument *argument, CacheKind kind)
{
	Place *end = cache->places + cache->place_count;
	Place *chosen = cache->places;

	for (Place *place = cache->places; place < end; place++)
	{
		if (place->argument.function == argument->function &&
		    place->argument.n == argument->n && place->kind == kind &&
		    place->argument.location == argument->location)
			return place;
		if (place->last_use < chosen->last_use)
			chosen = place;
	}
	if (cache->place_count < PLACES)
		chosen = &cache->places[cache->place_count++];
	chosen->argument = *argument;
	chosen->kind = kind;
	return chosen;
}

static bool
is_small(const CacheKey *key)
{
	return !is_lasting(key) && !VARATT_IS_EXTERNAL(key->value) &&
	       VARSIZE_ANY(key->value) <= SMALL_VALUE_BYTES;
}

CacheEntry *
cache_take(const CallArgument *argument, const CacheKey *key, uint64 *constant)
{
	if (cache == NULL)
		start_cache();

	Place *place = place_of(argument, key->kind);
	Entry *entry = place->entry;

	if (!holds(entry, key, constant))
	{
		entry = is_small(key) ? find_small(key) : find_in_table(key, constant);
		entry->users++;
		release(place, true);
		place->entry = entry;
	}
	place->last_use = ++ticks;
	if (constant != NULL)
		*constant = entry->public.serial;
	return &entry->public;
}

/* An entry that has not been charged for all that it holds was cut short by an error. */
static void
free_unfinished(void)
{
	for (int k = 0; k < cache->place_count; k++)
	{
		const Entry *entry = cache->places[k].entry;

		if (entry != NULL && entry->bytes != size_of(&entry->public))
			release(&cache->places[k], false);
	}
}

/* Leaves only what lasts, and no more of it than the setting allows. */
static void
end_transaction(void)
{
	free_unfinished();
	for (Place *place = cache->places; place < cache->places + cache->place_count;
	     place++)
		if (place->entry != NULL && !is_lasting(&place->entry->kept.key))
			release(place, false);
	while (!dlist_is_empty(&cache->passing))
		drop(dlist_head_element(Record, by_life, &cache->passing));
	while (cache->place_count > 0)
		release(&cache->places[--cache->place_count], true);
	while (cache->seen_once.load + cache->came_back.load > (Size) cache_size_kb * 1024)
		forget(
			oldest_on(cache->seen_once.load > 0 ? &cache->seen_once : &cache->came_back));
	cache->transaction_start = ticks;
	cache->has_advised = false;
	forget_comparisons();
	if (dlist_is_empty(&cache->lasting))
		end_cache();
}

static void
on_transaction(XactEvent event, void *unused pg_attribute_unused())
{
	/* Queries may still run after the other events. */
	if (cache != NULL && event != XACT_EVENT_PRE_COMMIT &&
	    event != XACT_EVENT_PARALLEL_PRE_COMMIT && event != XACT_EVENT_PRE_PREPARE)
		end_transaction();
}

static void
on_subtransaction(SubXactEvent event, SubTransactionId own pg_attribute_unused(),
                  SubTransactionId parent pg_attribute_unused(),
                  void *unused pg_attribute_unused())
{
	if (cache != NULL && event == SUBXACT_EVENT_ABORT_SUB)
		free_unfinished();
}

static void
on_new_size(int kb, void *unused pg_attribute_unused())
{
	if (cache != NULL && kb < cache_size_kb)
		end_cache();
}

void
set_up_cache(void)
{
	DefineCustomIntVariable(
		"mpptri.cache_size", "Sets the memory for decoded values that are used again.",
		"Each process may keep this much. Within a transaction it may use work_mem * "
		"hash_mem_multiplier if that is more. Lowering it empties the cache.",
		&cache_size_kb, cache_size_kb, 0, MAX_KILOBYTES, PGC_USERSET, GUC_UNIT_KB, NULL,
		on_new_size, NULL);
	RegisterXactCallback(on_transaction, NULL);
	RegisterSubXactCallback(on_subtransaction, NULL);
}
