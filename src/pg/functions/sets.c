/*
 * Set algebra on nets, and moving them to another place or grid.
 */
#include "pg/support/cached.h"

#include "pg/support/degrees.h"

#include "core/input/resample.h"
#include "core/sets/algebra.h"
#include "core/sets/mismatch.h"

static Datum
combine(FunctionCallInfo fcinfo, TriOperation operation)
{
	TriNet a = datum_to_any_net(PG_GETARG_DATUM(0));
	TriNet b = datum_to_any_net(PG_GETARG_DATUM(1));

	tri_check_same_grid(&a.grid, &b.grid);
	tri_set_replace(&a.set, tri_combine(operation, &a.set, &b.set));
	tri_set_free(&b.set);
	return net_to_datum(&a.grid, &a.set);
}

/* Where the result lies within the first net, a large operand is worth keeping. */
static Datum
cut_down(FunctionCallInfo fcinfo, TriOperation operation)
{
	CachedNet *a = cached_any_net(fcinfo, 0);
	CachedNet *b = cached_any_net(fcinfo, 1);
	TriSet result = {0};

	tri_check_same_grid(&a->header.grid, &b->header.grid);
	if (tri_summaries_overlap(&a->header.summary, &b->header.summary))
	{
		TriSet of_a = cached_rows(a, rows_of(operation == TRI_DIFFERENCE ? a : b));
		TriSet of_b = cached_rows(b, rows_of(a));

		result = tri_combine(operation, &of_a, &of_b);
	}
	else if (operation == TRI_DIFFERENCE)
		PG_RETURN_POINTER(PG_GETARG_VARLENA_P(0));
	return net_to_datum(&a->header.grid, &result);
}

SQL_FUNCTION(mpptri_union)
{
	return combine(fcinfo, TRI_UNION);
}

SQL_FUNCTION(mpptri_intersection)
{
	return cut_down(fcinfo, TRI_INTERSECTION);
}

SQL_FUNCTION(mpptri_difference)
{
	return cut_down(fcinfo, TRI_DIFFERENCE);
}

SQL_FUNCTION(mpptri_sym_difference)
{
	return combine(fcinfo, TRI_SYM_DIFFERENCE);
}

/* Whether the argument numbered outer has every tile of the other. */
static bool
contains(FunctionCallInfo fcinfo, int outer)
{
	CachedNet *nets[2] = {cached_any_net(fcinfo, 0), cached_any_net(fcinfo, 1)};
	CachedNet *a = nets[outer];
	CachedNet *b = nets[!outer];

	tri_check_same_grid(&nets[0]->header.grid, &nets[1]->header.grid);
	if (a->header.summary.tiles < b->header.summary.tiles ||
	    !tri_box_contains(a->header.envelope, b->header.envelope))
		return false;

	TriSet of_a = cached_rows(a, rows_of(b));

	return tri_set_contains(&of_a, cached_set(b));
}

SQL_FUNCTION(mpptri_contains)
{
	PG_RETURN_BOOL(contains(fcinfo, 0));
}

SQL_FUNCTION(mpptri_within)
{
	PG_RETURN_BOOL(contains(fcinfo, 1));
}

SQL_FUNCTION(mpptri_intersects_net)
{
	CachedNet *a = cached_any_net(fcinfo, 0);
	CachedNet *b = cached_any_net(fcinfo, 1);

	tri_check_same_grid(&a->header.grid, &b->header.grid);
	if (!tri_boxes_overlap(a->header.envelope, b->header.envelope))
		PG_RETURN_BOOL(false);

	TriSet of_a = cached_rows(a, rows_of(b));
	TriSet of_b = cached_rows(b, rows_of(a));

	PG_RETURN_BOOL(tri_sets_intersect(&of_a, &of_b));
}

SQL_FUNCTION(mpptri_translate)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	tri_translate(&net.set, PG_GETARG_INT32(1), PG_GETARG_INT32(2));
	return net_to_datum(&net.grid, &net.set);
}

SQL_FUNCTION(mpptri_set_grid)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));
	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(1));

	return net_to_datum(&grid, &net.set);
}

SQL_FUNCTION(mpptri_resample)
{
	TriHeader header = datum_to_header(PG_GETARG_DATUM(0));
	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(1));

	tri_check_same_srid("net", header.grid.srid, "grid", grid.srid);
	warn_if_degrees(&grid);

	TriNet net = datum_to_placed_net(PG_GETARG_DATUM(0), NULL);
	TriSet set = tri_resample(&net, header.envelope, &grid);

	return net_to_datum(&grid, &set);
}
