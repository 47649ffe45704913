#include "pg/planner/statistics.h"

#include "access/htup_details.h"
#include "catalog/pg_statistic.h"
#include "catalog/pg_type.h"
#include "commands/vacuum.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/datum.h"
#include "utils/memutils.h"
#include "utils/syscache.h"

#include "pg/planner/predicates.h"

typedef struct StandardAnalysis
{
	AnalyzeAttrComputeStatsFunc compute;
	void *extra_data;
} StandardAnalysis;

static void
compute_statistics(VacAttrStats *stats, AnalyzeAttrFetchFunc fetch, int sample_rows,
                   double total_rows)
{
	StandardAnalysis *standard = stats->extra_data;
	TriBox *boxes = TRI_NEW(TriBox, sample_rows);
	size_t count = 0;
	size_t size;
	int slot = 0;

	stats->extra_data = standard->extra_data;
	standard->compute(stats, fetch, sample_rows, total_rows);
	stats->extra_data = standard;
	for (int row = 0; row < sample_rows; row++)
	{
		bool is_null;
		Datum net = fetch(stats, row, &is_null);

		CHECK_FOR_INTERRUPTS();
		boxes[count] = is_null ? TRI_EMPTY_BOX : datum_to_any_header(net).envelope;
		count += !tri_box_is_empty(boxes[count]);
	}
	while (slot < STATISTIC_NUM_SLOTS && stats->stakind[slot] != 0)
		slot++;
	if (count == 0 || slot == STATISTIC_NUM_SLOTS)
		return;

	MemoryContext caller = MemoryContextSwitchTo(stats->anl_context);

	stats->stakind[slot] = STATISTIC_KIND_TRINET;
	stats->stanumbers[slot] =
		(float4 *) tri_make_histogram(boxes, count, 1.0 / sample_rows, &size);
	stats->numnumbers[slot] = (int) (size / sizeof(float4));
	MemoryContextSwitchTo(caller);
}

/* The standard statistics still serve equality and grouping. */
SQL_FUNCTION(mpptri_trinet_analyze)
{
	VacAttrStats *stats = (VacAttrStats *) PG_GETARG_POINTER(0);
	StandardAnalysis *standard = palloc(sizeof(StandardAnalysis));

	if (!std_typanalyze(stats))
		PG_RETURN_BOOL(false);
	*standard = (StandardAnalysis){stats->compute_stats, stats->extra_data};
	stats->compute_stats = compute_statistics;
	stats->extra_data = standard;
	PG_RETURN_BOOL(true);
}

/*
 * Decompressing a histogram takes longer than the rest of a short query, so the session
 * keeps the latest.
 */
static ArrayType *
decompressed(Datum numbers)
{
	static MemoryContext context;
	static Datum latest;
	static ArrayType *array;

	if (array != NULL && datumIsEqual(numbers, latest, false, -1))
		return array;
	if (context == NULL)
		context = AllocSetContextCreate(CacheMemoryContext, "histogram of nets",
		                                ALLOCSET_SMALL_SIZES);
	array = NULL;
	MemoryContextReset(context);

	MemoryContext caller = MemoryContextSwitchTo(context);

	latest = datumCopy(numbers, false, -1);
	array = DatumGetArrayTypeP(latest);
	MemoryContextSwitchTo(caller);
	return array;
}

Histogram
stored_histogram(HeapTuple statistics)
{
	const int16 *kinds = &((Form_pg_statistic) GETSTRUCT(statistics))->stakind1;
	Datum numbers = 0;
	bool is_null = true;

	for (int slot = 0; slot < STATISTIC_NUM_SLOTS; slot++)
		if (kinds[slot] == STATISTIC_KIND_TRINET)
			numbers = SysCacheGetAttr(STATRELATTINH, statistics,
			                          (AttrNumber) (Anum_pg_statistic_stanumbers1 + slot),
			                          &is_null);
	if (is_null)
		return (Histogram){0};

	ArrayType *array = decompressed(numbers);
	size_t size = VARSIZE(array) - ARR_DATA_OFFSET(array);

	if (size < sizeof(TriHistogram))
		return (Histogram){0};
	return (Histogram){memcpy(palloc(size), ARR_DATA_PTR(array), size), size};
}

bool
is_trinet_type(Oid type)
{
	HeapTuple tuple = SearchSysCache1(TYPEOID, ObjectIdGetDatum(type));

	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for type %u", type);

	Oid analyze = ((Form_pg_type) GETSTRUCT(tuple))->typanalyze;

	ReleaseSysCache(tuple);
	return has_symbol(analyze, "mpptri_trinet_analyze");
}
