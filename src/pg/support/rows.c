#include "pg/support/rows.h"

#include "access/htup_details.h"
#include "funcapi.h"

typedef struct Stream
{
	void *state;
	GeometryType geometry;
} Stream;

/* The first call's work: looks up the row type, and starts the source. */
static void
start_stream(FunctionCallInfo fcinfo, const RowSource *source)
{
	FuncCallContext *call = SRF_FIRSTCALL_INIT();
	MemoryContext caller = MemoryContextSwitchTo(call->multi_call_memory_ctx);
	Stream *stream = palloc0(sizeof(Stream));
	TupleDesc descriptor;

	if (get_call_result_type(fcinfo, NULL, &descriptor) == TYPEFUNC_COMPOSITE)
	{
		TRI_ENSURE(descriptor->natts <= MAX_ROW_COLUMNS);
		call->tuple_desc = BlessTupleDesc(descriptor);
		if (source->ends_in_geometry)
			look_up_geometry_type(
				&stream->geometry,
				TupleDescAttr(descriptor, descriptor->natts - 1)->atttypid,
				CurrentMemoryContext);
	}
	stream->state = source->start(fcinfo);
	call->user_fctx = stream;
	MemoryContextSwitchTo(caller);
}

Datum
return_rows(FunctionCallInfo fcinfo, const RowSource *source)
{
	if (SRF_IS_FIRSTCALL())
		start_stream(fcinfo, source);

	FuncCallContext *call = SRF_PERCALL_SETUP();
	Stream *stream = call->user_fctx;
	Row row = {.state_context = call->multi_call_memory_ctx,
	           .geometry = &stream->geometry};

	if (!source->next(stream->state, &row))
		SRF_RETURN_DONE(call);
	if (call->tuple_desc == NULL)
		SRF_RETURN_NEXT(call, row.values[0]);
	SRF_RETURN_NEXT(call, HeapTupleGetDatum(
							  heap_form_tuple(call->tuple_desc, row.values, row.nulls)));
}

bool
next_part(void *state, Row *row)
{
	Parts *parts = state;
	TriSet set;

	if (!tri_next_group(&parts->groups, &set, NULL))
		return false;
	row->values[0] = net_to_datum(&parts->grid, &set);
	return true;
}
