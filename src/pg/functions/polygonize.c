/*
 * Square rasters as polygons: a raster in one piece as rows, and one in many as an
 * aggregate. Its state is NULL until it has seen a row, and its final function leaves the
 * state fit to go on, as a window needs.
 */
#include "pg/support/rows.h"

#include "access/htup_details.h"
#include "funcapi.h"
#include "utils/array.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/typcache.h"

#include "core/raster/polygonize.h"

/* Patches on their way out as PostGIS's geomval, a row of a geometry and a float8. */
typedef struct Geomvals
{
	TriPatches patches;
	uint32 next;
	TupleDesc descriptor;
	GeometryType geometry;
} Geomvals;

static Geomvals *
make_geomvals(Oid type, const TriMosaic *mosaic, int64 min_pixels)
{
	Geomvals *rows = palloc0(sizeof(Geomvals));

	rows->descriptor = lookup_rowtype_tupdesc_copy(type, -1);
	TRI_ENSURE(rows->descriptor->natts == 2);
	look_up_geometry_type(&rows->geometry, TupleDescAttr(rows->descriptor, 0)->atttypid,
	                      CurrentMemoryContext);
	rows->patches = tri_polygonize(mosaic, min_pixels);
	return rows;
}

static bool
next_geomval(void *opaque, Row *row)
{
	Geomvals *rows = opaque;
	const TriPatches *patches = &rows->patches;

	if (rows->next == patches->faces.parts.count)
		return false;
	row->values[0] = wkb_to_datum(
		&rows->geometry,
		tri_write_polygon(patches->srid, tri_part_polygon(&patches->faces, rows->next)));
	row->values[1] = Float8GetDatum(tri_patch_value(patches, rows->next++));
	return true;
}

/* Adds a band of the raster in argument n to a mosaic, which lives in the context. */
static void
add_raster_argument(FunctionCallInfo fcinfo, int n, int32 band, TriMosaic *mosaic,
                    MemoryContext context)
{
	bytea *wkb =
		raster_to_wkb(signature_type(fcinfo->flinfo->fn_oid, n), PG_GETARG_DATUM(n));
	TriRaster raster = tri_read_raster(VARDATA_ANY(wkb), VARSIZE_ANY_EXHDR(wkb), band);
	MemoryContext caller = MemoryContextSwitchTo(context);

	tri_mosaic_add(mosaic, &raster);
	MemoryContextSwitchTo(caller);
	pfree(wkb);
}

static void *
start_geomvals(FunctionCallInfo fcinfo)
{
	TriMosaic mosaic = {0};

	add_raster_argument(fcinfo, 0, PG_GETARG_INT32(1), &mosaic, CurrentMemoryContext);
	return make_geomvals(signature_type(fcinfo->flinfo->fn_oid, -1), &mosaic,
	                     PG_GETARG_INT64(2));
}

SQL_FUNCTION(mpptri_polygonize)
{
	return return_rows(fcinfo, &(RowSource){start_geomvals, next_geomval, false});
}

typedef struct State
{
	int64 min_pixels;
	TriMosaic mosaic;
} State;

/* The state in argument 0, which must have this min_pixels, or else a new one. */
static State *
state_for(FunctionCallInfo fcinfo, int64 min_pixels)
{
	State *state;

	if (PG_ARGISNULL(0))
	{
		state = MemoryContextAlloc(aggregate_context(fcinfo), sizeof(State));
		*state = (State){.min_pixels = min_pixels};
		return state;
	}
	state = (State *) PG_GETARG_POINTER(0);
	if (state->min_pixels != min_pixels)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("min_pixels must be the same for all pieces of a raster"),
		        errdetail("One has %lld, and another %lld.",
		                  (long long) state->min_pixels, (long long) min_pixels));
	return state;
}

SQL_FUNCTION(mpptri_polygonize_transition)
{
	bool has_settings = PG_NARGS() > 2;

	if (PG_ARGISNULL(1) || (has_settings && (PG_ARGISNULL(2) || PG_ARGISNULL(3))))
		return unchanged_state(fcinfo);

	State *state = state_for(fcinfo, has_settings ? PG_GETARG_INT64(3) : 0);

	add_raster_argument(fcinfo, 1, has_settings ? PG_GETARG_INT32(2) : 1, &state->mosaic,
	                    aggregate_context(fcinfo));
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(mpptri_polygonize_combine)
{
	if (PG_ARGISNULL(1))
		return unchanged_state(fcinfo);

	const State *other = (const State *) PG_GETARG_POINTER(1);
	State *state = state_for(fcinfo, other->min_pixels);
	MemoryContext caller = MemoryContextSwitchTo(aggregate_context(fcinfo));

	tri_mosaic_merge(&state->mosaic, &other->mosaic);
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(state);
}

/*
 * A state only passes between the processes of one server, so it goes as it lies in
 * memory: the struct for its counts, and then the arrays that tri_mosaic_merge() reads.
 */
#define BYTES_OF(array) ((array).count * sizeof(*(array).items))

static char *
put_bytes(char *at, const void *items, size_t size)
{
	if (size > 0)
		memcpy(at, items, size);
	return at + size;
}

SQL_FUNCTION(mpptri_polygonize_serialize)
{
	const State *state = (const State *) PG_GETARG_POINTER(0);
	const TriMosaic *mosaic = &state->mosaic;
	size_t size = VARHDRSZ + sizeof(State) + BYTES_OF(mosaic->pieces) +
	              BYTES_OF(mosaic->runs) + BYTES_OF(mosaic->numbering.values);

	tri_check_value_size_or(size, TRI_HINT_PIECES);

	bytea *result = palloc(size);
	char *at = put_bytes(VARDATA(result), state, sizeof(State));

	at = put_bytes(at, mosaic->pieces.items, BYTES_OF(mosaic->pieces));
	at = put_bytes(at, mosaic->runs.items, BYTES_OF(mosaic->runs));
	(void) put_bytes(at, mosaic->numbering.values.items,
	                 BYTES_OF(mosaic->numbering.values));
	SET_VARSIZE(result, size);
	PG_RETURN_BYTEA_P(result);
}

/* An aligned copy of the next bytes. */
static void *
take_copy(TriReader *reader, size_t size)
{
	const uint8_t *bytes = tri_take(reader, size);

	return memcpy(palloc(size), bytes, size);
}

SQL_FUNCTION(mpptri_polygonize_deserialize)
{
	const bytea *bytes = PG_GETARG_BYTEA_PP(0);
	TriReader reader = tri_reader(VARDATA_ANY(bytes), VARSIZE_ANY_EXHDR(bytes),
	                              "invalid state of tri_polygonize_agg");
	State *state = take_copy(&reader, sizeof(State));
	TriMosaic *mosaic = &state->mosaic;

	mosaic->pieces.items = take_copy(&reader, BYTES_OF(mosaic->pieces));
	mosaic->runs.items = take_copy(&reader, BYTES_OF(mosaic->runs));
	mosaic->numbering.values.items =
		take_copy(&reader, BYTES_OF(mosaic->numbering.values));
	mosaic->numbering.slots = NULL;
	tri_require_end(&reader);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(mpptri_polygonize_final)
{
	const State *state = (const State *) PG_GETARG_POINTER(0);
	Oid type = get_element_type(signature_type(fcinfo->flinfo->fn_oid, -1));
	Geomvals *rows = make_geomvals(type, &state->mosaic, state->min_pixels);
	Datum *elements = TRI_NEW(Datum, rows->patches.faces.parts.count);
	MemoryContext lasting = CurrentMemoryContext;
	MemoryContext passing =
		AllocSetContextCreate(lasting, "mpptri patch", ALLOCSET_DEFAULT_SIZES);
	uint64 size = 0;
	Row row = {0};

	for (MemoryContextSwitchTo(passing); next_geomval(rows, &row);
	     MemoryContextSwitchTo(passing))
	{
		MemoryContextSwitchTo(lasting);

		HeapTuple tuple = heap_form_tuple(rows->descriptor, row.values, row.nulls);

		size += DOUBLEALIGN(tuple->t_len);
		tri_check_value_size_or(size, TRI_HINT_PIECES);
		elements[rows->next - 1] = HeapTupleGetDatum(tuple);
		MemoryContextReset(passing);
	}
	MemoryContextSwitchTo(lasting);
	MemoryContextDelete(passing);
	PG_RETURN_ARRAYTYPE_P(
		construct_array(elements, (int) rows->next, type, -1, false, TYPALIGN_DOUBLE));
}
