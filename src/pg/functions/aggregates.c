/*
 * Aggregates. A state is NULL until it has seen a row. Only the collector's own arrays
 * live in the aggregate's context, and a final function leaves the state fit to go on,
 * as a window needs.
 */
#include "pg/support/call_state.h"

#include "core/sets/collect.h"
#include "core/sets/mismatch.h"

typedef struct State
{
	TriGrid grid;
	TriCollector tiles;
} State;

static State *
new_state(const TriGrid *grid, TriOperation operation)
{
	State *state = palloc(sizeof(State));

	*state = (State){*grid, {.operation = operation}};
	return state;
}

/* The state so far, which must be on this grid, or else a new one. */
static State *
state_for(FunctionCallInfo fcinfo, const TriGrid *grid, TriOperation operation)
{
	State *state =
		PG_ARGISNULL(0) ? new_state(grid, operation) : (State *) PG_GETARG_POINTER(0);

	tri_check_same_grid(&state->grid, grid);
	return state;
}

SQL_FUNCTION(mpptri_agg_transition)
{
	if (PG_ARGISNULL(1) || PG_ARGISNULL(2) || PG_ARGISNULL(3))
		return unchanged_state(fcinfo);

	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(1));
	TriTile tile = tile_argument(fcinfo, 2);
	MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));
	State *state = state_for(fcinfo, &grid, TRI_UNION);

	tri_collect_run(&state->tiles, tile.j, tile.i, tile.i);
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(state);
}

static Datum
add_net(FunctionCallInfo fcinfo, TriOperation operation)
{
	if (PG_ARGISNULL(1))
		return unchanged_state(fcinfo);

	Datum detoasted = PointerGetDatum(PG_GETARG_VARLENA_PP(1));
	MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));
	TriNet net = datum_to_any_net(detoasted);
	State *state = state_for(fcinfo, &net.grid, operation);

	tri_collect_set(&state->tiles, net.set);
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(mpptri_union_transition)
{
	return add_net(fcinfo, TRI_UNION);
}

SQL_FUNCTION(mpptri_intersection_transition)
{
	return add_net(fcinfo, TRI_INTERSECTION);
}

/* The state's tiles as one set. The state can still be added to. */
static const TriSet *
collected(FunctionCallInfo fcinfo, State *state)
{
	MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));
	const TriSet *set = tri_collected(&state->tiles);

	MemoryContextSwitchTo(caller);
	return set;
}

/* Also the serial form of a state. */
SQL_FUNCTION(mpptri_agg_final)
{
	State *state = (State *) PG_GETARG_POINTER(0);

	return net_to_datum(&state->grid, collected(fcinfo, state));
}

/* The state holds one set, and so its operation is never used. */
SQL_FUNCTION(mpptri_agg_deserialize)
{
	TriNet net = datum_to_any_net(PG_GETARG_DATUM(0));
	State *state = new_state(&net.grid, TRI_UNION);

	tri_collect_set(&state->tiles, net.set);
	PG_RETURN_POINTER(state);
}

/* Combines the partial states of parallel workers. */
static Datum
add_state(FunctionCallInfo fcinfo, TriOperation operation)
{
	if (PG_ARGISNULL(1))
		return unchanged_state(fcinfo);

	State *other = (State *) PG_GETARG_POINTER(1);
	const TriSet *set = collected(fcinfo, other);
	MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));
	State *state = state_for(fcinfo, &other->grid, operation);

	tri_collect_set(&state->tiles, tri_set_copy(set));
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(mpptri_union_combine)
{
	return add_state(fcinfo, TRI_UNION);
}

SQL_FUNCTION(mpptri_intersection_combine)
{
	return add_state(fcinfo, TRI_INTERSECTION);
}

/* The state of tri_extent is a float8[] of these five, and empty before the first row. */
typedef struct Extent
{
	TriBox box;
	double srid;
} Extent;

static const Extent *
extent_argument(FunctionCallInfo fcinfo, int n)
{
	const Extent *extent =
		(const Extent *) datum_to_state(PG_GETARG_DATUM(n), sizeof(Extent), "tri_extent");

	if (extent != NULL && !(extent->srid >= 0 && extent->srid <= TRI_MAX_SRID))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("array is not a state of tri_extent"));
	return extent;
}

/* The state of tri_extent, grown to take in another extent. */
static Datum
extend(FunctionCallInfo fcinfo, Extent extent)
{
	const Extent *before = extent_argument(fcinfo, 0);

	if (before != NULL)
	{
		tri_check_same_srid("first net", (int32) before->srid, "next",
		                    (int32) extent.srid);
		extent.box = tri_box_union(extent.box, before->box);
	}
	return state_to_datum(&extent, sizeof(extent));
}

SQL_FUNCTION(mpptri_extent_transition)
{
	TriHeader header = datum_to_header(PG_GETARG_DATUM(1));

	tri_check_resolution(&header.grid, header.envelope);
	return extend(fcinfo, (Extent){header.envelope, header.grid.srid});
}

SQL_FUNCTION(mpptri_extent_combine)
{
	const Extent *other = extent_argument(fcinfo, 1);

	return other != NULL ? extend(fcinfo, *other) : PG_GETARG_DATUM(0);
}

SQL_FUNCTION(mpptri_extent_final)
{
	const Extent *extent = extent_argument(fcinfo, 0);

	if (extent == NULL)
		PG_RETURN_NULL();
	return wkb_result(fcinfo, tri_write_box((int32) extent->srid, extent->box));
}
