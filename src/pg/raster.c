/*
 * The C side of the extension mpptri_raster. The raster type has no send function, so
 * SQL wrappers pass these its well-known binary.
 */
#include "pg/rows.h"

#include "core/raster/sample.h"
#include "core/sets/print.h"

static TriRaster
raster_argument(FunctionCallInfo fcinfo, int32 band, const TriGrid *grid)
{
	bytea *wkb = PG_GETARG_BYTEA_PP(0);
	TriRaster raster = tri_read_raster(VARDATA_ANY(wkb), VARSIZE_ANY_EXHDR(wkb), band);

	tri_check_same_srid("raster", raster.srid, "grid", grid->srid);
	return raster;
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
	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(1));
	TriRaster raster = raster_argument(fcinfo, PG_GETARG_INT32(2), &grid);

	*state = (Classes){grid, tri_sample_classes(&grid, &raster)};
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
	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(1));
	TriRaster raster = raster_argument(fcinfo, PG_GETARG_INT32(4), &grid);
	TriSet set =
		tri_sample_mask(&grid, &raster, PG_GETARG_FLOAT8(2), PG_GETARG_FLOAT8(3));

	return net_to_datum(&grid, &set);
}
