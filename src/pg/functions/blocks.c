/*
 * A net's share of each block.
 */
#include "pg/support/rows.h"

#include "core/sets/subdivide.h"

typedef struct Subdivision
{
	TriGrid grid;
	TriBlocks blocks;
} Subdivision;

static void *
start_blocks(FunctionCallInfo fcinfo)
{
	Subdivision *state = palloc(sizeof(Subdivision));
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	*state = (Subdivision){net.grid, tri_subdivide(&net.set, PG_GETARG_INT32(1))};
	return state;
}

static bool
next_block(void *opaque, Row *row)
{
	Subdivision *state = opaque;
	MemoryContext caller = MemoryContextSwitchTo(row->state_context);
	bool found = tri_next_block(&state->blocks);

	MemoryContextSwitchTo(caller);
	if (!found)
		return false;
	row->values[0] = Int32GetDatum(state->blocks.x);
	row->values[1] = Int32GetDatum(state->blocks.y);
	row->values[2] = net_to_datum(&state->grid, &state->blocks.share);
	return true;
}

SQL_FUNCTION(mpptri_subdivide)
{
	return return_rows(fcinfo, &(RowSource){start_blocks, next_block, false});
}
