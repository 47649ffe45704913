/*
 * The GiST operator class. A key is the net's envelope as a box, so PostgreSQL's own
 * union, penalty, picksplit and same functions serve. Matches are rechecked.
 *
 * An empty net is within every net of its grid. Its key is the grid's origin, which a
 * search for nets within another therefore always visits.
 *
 * A net on an irregular mesh is ranges of one row. A small one can have cells far apart
 * in the list, where it lies across a fold of the Hilbert curve. So its key is two
 * ranges, on either side of its widest gap: one along x, and the other along y. The
 * operator ?&& holds those against the very ranges of the net that is searched for.
 */
#include "pg/support/cached.h"

#include "access/gist.h"
#include "utils/geo_decls.h"

#include "pg/planner/predicates.h"

#include "core/input/wkb_read.h"

/* Added to the xmax of two ranges. In any other key that is a float4, and then it is not.
 */
#define MARK 0.1

/* The box of an empty net's key. */
static TriBox
origin_of(const TriGrid *grid)
{
	return tri_box_add(TRI_EMPTY_BOX, (TriXY){grid->origin_x, grid->origin_y});
}

static TriBox
key_of(const GISTENTRY *entry)
{
	const BOX *key = DatumGetBoxP(entry->key);

	return (TriBox){key->low.x, key->low.y, key->high.x, key->high.y};
}

/* Column i reaches from x = i / 2 to one further. */
static TriBox
key_of_ranges(const TriSet *set)
{
	const TriRun *runs = set->runs.items;
	size_t before = set->runs.count - 1;
	size_t after = 0;

	for (size_t k = 1; k < set->runs.count; k++)
	{
		tri_tick(k);
		if (runs[k].first - runs[k - 1].last > runs[after].first - runs[before].last)
		{
			before = k - 1;
			after = k;
		}
	}
	return (TriBox){runs[0].first / 2.0, runs[after].first / 2.0,
	                runs[before].last / 2.0 + 1 + MARK,
	                TRI_LAST(set->runs).last / 2.0 + 1};
}

static TriBox
key_of_net(Datum datum)
{
	TriHeader header = datum_to_any_header(datum);

	if (header.runs == 0 || header.grid.mesh == 0)
		return tri_box_coarsen(header.runs > 0 ? header.envelope
		                                       : origin_of(&header.grid));

	TriSet set = datum_to_any_net(datum).set;
	TriBox key = key_of_ranges(&set);

	tri_set_free(&set);
	return key;
}

SQL_FUNCTION(mpptri_gist_compress)
{
	GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);

	if (!entry->leafkey)
		PG_RETURN_POINTER(entry);

	TriBox box = key_of_net(entry->key);
	GISTENTRY *compressed = palloc(sizeof(GISTENTRY));
	BOX *key = palloc(sizeof(BOX));

	*key = (BOX){.high = {box.xmax, box.ymax}, .low = {box.xmin, box.ymin}};
	gistentryinit(*compressed, BoxPGetDatum(key), entry->rel, entry->page, entry->offset,
	              false);
	PG_RETURN_POINTER(compressed);
}

/* Of a net in memory, reading the header is quicker than finding it in the cache. */
static TriHeader
query_header(FunctionCallInfo fcinfo)
{
	return VARATT_IS_EXTERNAL(PG_GETARG_POINTER(1))
	           ? cached_any_net(fcinfo, 1)->header
	           : datum_to_any_header(PG_GETARG_DATUM(1));
}

static bool
meets_range(const TriSet *set, double from, double to)
{
	return from < to && from < TRI_MAX_INDEX && to > 0 &&
	       tri_row_has_any(set, set->rows.items, (int64) fmax(2 * from, 0),
	                       (int64) fmin(2 * to - 2, TRI_MAX_INDEX));
}

static bool
meets_runs(TriBox key, CachedNet *net)
{
	if (net->header.runs == 0 || net->header.grid.mesh == 0)
		return tri_boxes_overlap(key, net->coarse_box);
	return meets_range(cached_set(net), key.xmin, key.xmax) ||
	       meets_range(cached_set(net), key.ymin, key.ymax);
}

/* Just what the index finds, so its matches need no second look. */
SQL_FUNCTION(mpptri_meets_runs)
{
	PG_RETURN_BOOL(meets_runs(key_of_net(PG_GETARG_DATUM(0)), cached_any_net(fcinfo, 1)));
}

SQL_FUNCTION(mpptri_gist_consistent)
{
	const GISTENTRY *entry = (const GISTENTRY *) PG_GETARG_POINTER(0);
	StrategyNumber strategy = PG_GETARG_UINT16(2);
	TriBox key = key_of(entry);

	*(bool *) PG_GETARG_POINTER(4) = strategy != MEETS_RUNS_STRATEGY;

	/* Ranges are no place. The recheck says so, where an empty result would mislead. */
	if (strategy == OVERLAPS_GEOMETRY_STRATEGY)
		PG_RETURN_BOOL(
			key.xmax != (float) key.xmax ||
			tri_boxes_overlap(key, cached_coarse_box(fcinfo, 1, PG_GETARG_OID(3))));
	if (strategy == MEETS_RUNS_STRATEGY)
		PG_RETURN_BOOL(meets_runs(key, cached_any_net(fcinfo, 1)));

	TriHeader query = query_header(fcinfo);
	TriBox box = tri_box_coarsen(query.envelope);
	TriBox stored = key;

	/* Back from two ranges to the box round them. */
	if (query.grid.mesh != 0)
		key = tri_box_coarsen(
			(TriBox){fmin(key.xmin, key.ymin), 0, key.ymax, TRI_HALF_SQRT3});
	if (strategy == RTOverlapStrategyNumber)
		PG_RETURN_BOOL(tri_boxes_overlap(key, box));
	if (strategy == RTContainsStrategyNumber)
		PG_RETURN_BOOL(tri_box_contains(key, box));
	if (strategy != RTContainedByStrategyNumber)
		elog(ERROR, "unrecognized strategy number: %d", strategy);

	TriBox origin = tri_box_coarsen(origin_of(&query.grid));

	if (GIST_LEAF(entry))
		PG_RETURN_BOOL(tri_box_contains(box, key) || tri_box_contains(origin, stored));
	PG_RETURN_BOOL(tri_boxes_overlap(box, key) || tri_boxes_overlap(origin, stored));
}

SQL_FUNCTION(mpptri_gist_distance)
{
	const GISTENTRY *entry = (const GISTENTRY *) PG_GETARG_POINTER(0);
	const TriGeometry *query = cached_geometry(fcinfo, 1, PG_GETARG_OID(3));

	tri_check_usable(query);
	*(bool *) PG_GETARG_POINTER(4) = true;
	PG_RETURN_FLOAT8(
		tri_box_is_empty(query->box) ? 0 : tri_box_gap(key_of(entry), query->box));
}
