/*
 * From rasters to nets.
 */
#include "pg/functions/raster.h"

#include "catalog/pg_type.h"

#include "pg/support/degrees.h"
#include "pg/support/rows.h"

#include "core/raster/sample.h"
#include "core/sets/parse.h"
#include "core/sets/mismatch.h"

void
check_raster_srid(const TriRaster *raster, const char *other, int32 srid)
{
	if (!raster->is_empty)
		tri_check_same_srid("raster", raster->srid, other, srid);
}

/* Argument 1: a grid, a size, or either as text. A size takes this SRID. */
static TriGrid
grid_argument(FunctionCallInfo fcinfo, int32 srid)
{
	switch (signature_type(fcinfo->flinfo->fn_oid, 1))
	{
		case FLOAT8OID:
			return tri_make_grid(PG_GETARG_FLOAT8(1), srid, 0, 0, 0);
		case TEXTOID:
			return tri_parse_grid_or_size(datum_to_utf8(PG_GETARG_DATUM(1)), srid);
		default:
			return datum_to_grid(PG_GETARG_DATUM(1));
	}
}

GriddedRaster
gridded_raster_arguments(FunctionCallInfo fcinfo, int32 band)
{
	const bytea *wkb =
		raster_to_wkb(signature_type(fcinfo->flinfo->fn_oid, 0), PG_GETARG_DATUM(0));
	TriRaster raster = tri_read_raster(VARDATA_ANY(wkb), VARSIZE_ANY_EXHDR(wkb), band);
	TriGrid grid = grid_argument(fcinfo, raster.srid);

	check_raster_srid(&raster, "grid", grid.srid);
	warn_if_degrees(&grid);
	return (GriddedRaster){raster, grid};
}

/* Argument n, or nearest in the forms that lack it. */
static TriResampling
resampling_argument(FunctionCallInfo fcinfo, int n)
{
	static const Keyword names[] = {
		{"nearest", TRI_NEAREST}, {"bilinear", TRI_BILINEAR}, {0}};

	if (n >= PG_NARGS())
		return TRI_NEAREST;
	return (TriResampling) datum_to_keyword(PG_GETARG_DATUM(n), "resampling method",
	                                        names);
}

typedef struct Classes
{
	TriGrid grid;
	TriClasses classes;
} Classes;

static void *
start_classes(FunctionCallInfo fcinfo)
{
	Classes *state = palloc(sizeof(Classes));
	GriddedRaster input = gridded_raster_arguments(fcinfo, PG_GETARG_INT32(2));

	*state = (Classes){input.grid, tri_sample_classes(&input.grid, &input.raster,
	                                                  resampling_argument(fcinfo, 3))};
	return state;
}

static bool
next_class(void *opaque, Row *row)
{
	Classes *state = opaque;
	TriSet set;
	int32 tag;

	if (!tri_next_group(&state->classes.groups, &set, &tag))
		return false;
	row->values[0] = Float8GetDatum(state->classes.values.items[tag].key);
	row->values[1] = net_to_datum(&state->grid, &set);
	return true;
}

SQL_FUNCTION(mpptri_from_raster)
{
	return return_rows(fcinfo, &(RowSource){start_classes, next_class, false});
}

SQL_FUNCTION(mpptri_raster_mask)
{
	GriddedRaster input = gridded_raster_arguments(fcinfo, PG_GETARG_INT32(4));
	TriSet set =
		tri_sample_mask(&input.grid, &input.raster, resampling_argument(fcinfo, 5),
	                    PG_GETARG_FLOAT8(2), PG_GETARG_FLOAT8(3));

	return net_to_datum(&input.grid, &set);
}
