/*
 * Statistics of a raster's pixels, by net and by tile.
 */
#include "pg/support/cached.h"

#include "pg/functions/raster.h"
#include "pg/support/rows.h"

#include "core/raster/zonal.h"

/* The columns of PostGIS's summarystats. */
#define SUMMARY_COLUMNS 6

static void
fill_summary(const TriStats *stats, Datum *values, bool *nulls)
{
	values[0] = Int64GetDatum((int64) stats->count);
	nulls[0] = false;
	for (int k = 1; k < SUMMARY_COLUMNS; k++)
		nulls[k] = stats->count == 0;
	if (stats->count == 0)
		return;
	values[1] = Float8GetDatum(tri_stats_sum(stats));
	values[2] = Float8GetDatum(tri_stats_mean(stats));
	values[3] = Float8GetDatum(tri_stats_deviation(stats));
	values[4] = Float8GetDatum(stats->min);
	values[5] = Float8GetDatum(stats->max);
}

static Datum
summary_result(FunctionCallInfo fcinfo, const TriStats *stats)
{
	Datum values[SUMMARY_COLUMNS] = {0};
	bool nulls[SUMMARY_COLUMNS];

	fill_summary(stats, values, nulls);
	return record_result(fcinfo, values, nulls, SUMMARY_COLUMNS);
}

/* Of a raster, a net and perhaps a band, from argument n on. */
static TriStats
stats_of_arguments(FunctionCallInfo fcinfo, int n)
{
	const bytea *wkb = cached_raster_wkb(fcinfo, n);
	CachedNet *net = cached_net(fcinfo, n + 1);
	TriRaster raster = tri_read_raster(VARDATA_ANY(wkb), VARSIZE_ANY_EXHDR(wkb),
	                                   PG_NARGS() > n + 2 ? PG_GETARG_INT32(n + 2) : 1);

	check_raster_srid(&raster, "net", net->header.grid.srid);
	tri_check_resolution(&net->header.grid, net->header.envelope);
	return tri_zonal_stats(&raster, &net->frame, cached_set(net), net->header.envelope);
}

SQL_FUNCTION(mpptri_summary_stats)
{
	TriStats stats = stats_of_arguments(fcinfo, 0);

	return summary_result(fcinfo, &stats);
}

/* NULL before the aggregate's first row. */
static const TriStats *
state_argument(FunctionCallInfo fcinfo, int n)
{
	const TriStats *stats = (const TriStats *) datum_to_state(
		PG_GETARG_DATUM(n), sizeof(TriStats), "tri_summary_stats_agg");

	if (stats != NULL && !(stats->count >= 0 && FLOAT8_FITS_IN_INT64(stats->count)))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("array is not a state of tri_summary_stats_agg"));
	return stats;
}

static Datum
add_to_state(FunctionCallInfo fcinfo, const TriStats *more)
{
	const TriStats *before = state_argument(fcinfo, 0);
	TriStats stats = before != NULL ? *before : (TriStats){0};

	tri_stats_merge(&stats, more);
	return state_to_datum(&stats, sizeof(stats));
}

SQL_FUNCTION(mpptri_summary_stats_transition)
{
	TriStats stats = stats_of_arguments(fcinfo, 1);

	return add_to_state(fcinfo, &stats);
}

SQL_FUNCTION(mpptri_summary_stats_combine)
{
	const TriStats *other = state_argument(fcinfo, 1);

	return other != NULL ? add_to_state(fcinfo, other) : PG_GETARG_DATUM(0);
}

SQL_FUNCTION(mpptri_summary_stats_final)
{
	const TriStats *stats = state_argument(fcinfo, 0);

	if (stats == NULL)
		PG_RETURN_NULL();
	return summary_result(fcinfo, stats);
}

static void *
start_bins(FunctionCallInfo fcinfo)
{
	TriBins *bins = palloc(sizeof(TriBins));
	GriddedRaster input = gridded_raster_arguments(fcinfo, PG_GETARG_INT32(2));

	*bins = tri_bin_pixels(&input.raster, &input.grid);
	return bins;
}

static bool
next_bin(void *bins, Row *row)
{
	TriTile tile = {0};
	TriStats stats;

	if (!tri_next_bin(bins, &tile, &stats))
		return false;
	row->values[0] = Int32GetDatum(tile.i);
	row->values[1] = Int32GetDatum(tile.j);
	fill_summary(&stats, row->values + 2, row->nulls + 2);
	return true;
}

SQL_FUNCTION(mpptri_raster_summary)
{
	return return_rows(fcinfo, &(RowSource){start_bins, next_bin, false});
}
