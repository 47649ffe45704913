/*
 * Splitting, filling, pruning, growing and shrinking nets.
 */
#include "pg/support/rows.h"

#include "core/borders/joined.h"
#include "core/frontier/topology.h"
#include "core/sets/morphology.h"
#include "core/sets/prune.h"

/* Another set on the net's grid. Frees the net's own. */
static Datum
with_set(TriNet net, TriSet set)
{
	tri_set_free(&net.set);
	return net_to_datum(&net.grid, &set);
}

SQL_FUNCTION(mpptri_prune)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	return with_set(net, tri_prune(&net.set));
}

SQL_FUNCTION(mpptri_fill_holes)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	return with_set(net, tri_fill_holes(&net.set, PG_GETARG_INT64(1)));
}

SQL_FUNCTION(mpptri_dilate)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	return with_set(net, tri_dilate(&net.set, PG_GETARG_INT32(1)));
}

SQL_FUNCTION(mpptri_erode)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	return with_set(net, tri_erode(&net.set, PG_GETARG_INT32(1)));
}

/* The state for returning the groups of argument 0, one to a row. */
static Parts *
split(FunctionCallInfo fcinfo, TriGroups (*groups_of)(const TriSet *))
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));
	Parts *parts = palloc(sizeof(Parts));

	*parts = (Parts){net.grid, groups_of(&net.set)};
	tri_set_free(&net.set);
	return parts;
}

static void *
start_parts(FunctionCallInfo fcinfo)
{
	return split(fcinfo, connectivity_argument(fcinfo, 1) == TRI_BY_EDGE
	                         ? tri_parts
	                         : tri_joined_parts);
}

static void *
start_regular_parts(FunctionCallInfo fcinfo)
{
	return split(fcinfo, tri_regularize);
}

SQL_FUNCTION(mpptri_parts)
{
	return return_rows(fcinfo, &(RowSource){start_parts, next_part, false});
}

SQL_FUNCTION(mpptri_regularize)
{
	return return_rows(fcinfo, &(RowSource){start_regular_parts, next_part, false});
}
