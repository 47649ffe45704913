/*
 * Facts about a net. All but the perimeter come from its header.
 */
#include "pg/support/call_state.h"

#include "core/frontier/trace.h"

SQL_FUNCTION(mpptri_count)
{
	PG_RETURN_INT64(datum_to_any_header(PG_GETARG_DATUM(0)).summary.tiles);
}

SQL_FUNCTION(mpptri_run_count)
{
	PG_RETURN_INT32((int32) datum_to_any_header(PG_GETARG_DATUM(0)).runs);
}

SQL_FUNCTION(mpptri_is_empty)
{
	PG_RETURN_BOOL(datum_to_any_header(PG_GETARG_DATUM(0)).runs == 0);
}

SQL_FUNCTION(mpptri_area)
{
	TriHeader header = datum_to_header(PG_GETARG_DATUM(0));

	PG_RETURN_FLOAT8((double) header.summary.tiles * tri_tile_area(&header.grid));
}

SQL_FUNCTION(mpptri_perimeter)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	PG_RETURN_FLOAT8((double) tri_trace(&net.set).edges * net.grid.size);
}

SQL_FUNCTION(mpptri_envelope)
{
	TriHeader header = datum_to_header(PG_GETARG_DATUM(0));

	tri_check_resolution(&header.grid, header.envelope);
	return wkb_result(fcinfo, tri_write_box(header.grid.srid, header.envelope));
}

SQL_FUNCTION(mpptri_grid_of)
{
	TriHeader header = datum_to_header(PG_GETARG_DATUM(0));

	return grid_to_datum(&header.grid);
}

SQL_FUNCTION(mpptri_srid)
{
	PG_RETURN_INT32(datum_to_header(PG_GETARG_DATUM(0)).grid.srid);
}

SQL_FUNCTION(mpptri_size)
{
	PG_RETURN_FLOAT8(datum_to_header(PG_GETARG_DATUM(0)).grid.size);
}
