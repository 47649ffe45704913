/*
 * The type trimesh, and the aggregate that builds one.
 */
#include "pg/support/cached_mesh.h"

#include "libpq/pqformat.h"

#include "pg/support/degrees.h"

#include "core/mesh/mesh_codec.h"
#include "core/meshing/build.h"

SQL_FUNCTION(mpptri_trimesh_in)
{
	return mesh_to_datum(tri_parse_mesh(cstring_to_utf8(PG_GETARG_CSTRING(0)), VARHDRSZ));
}

SQL_FUNCTION(mpptri_trimesh_out)
{
	const bytea *mesh = PG_GETARG_BYTEA_PP(0);

	PG_RETURN_CSTRING(
		tri_print_mesh((const uint8 *) VARDATA_ANY(mesh), VARSIZE_ANY_EXHDR(mesh)));
}

SQL_FUNCTION(mpptri_trimesh_recv)
{
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int size = message->len - message->cursor;

	return mesh_to_datum(tri_receive_mesh(pq_getmsgbytes(message, size), size, VARHDRSZ));
}

typedef struct State
{
	TriGivenCells cells;
	int32 field_length; /* 0 if none is given */
} State;

/* NULL, like no argument, leaves it to the highest cell number. */
static int32
field_length_argument(FunctionCallInfo fcinfo, int n)
{
	if (n >= PG_NARGS() || PG_ARGISNULL(n))
		return 0;
	if (PG_GETARG_INT32(n) < 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("field length must be at least 1"),
		        errhint("Give the number of values in one of the file's fields."));
	return PG_GETARG_INT32(n);
}

SQL_FUNCTION(mpptri_mesh_transition)
{
	State *state = PG_ARGISNULL(0) ? NULL : (State *) PG_GETARG_POINTER(0);
	MemoryContext context = aggregate_context(fcinfo);

	if (PG_ARGISNULL(1) || PG_ARGISNULL(2))
		return unchanged_state(fcinfo);

	TriGeometry geometry = geometry_argument(fcinfo, 2);
	int32 field_length = field_length_argument(fcinfo, 3);
	MemoryContext caller = MemoryContextSwitchTo(context);

	if (state == NULL)
	{
		state = palloc(sizeof(State));
		*state = (State){.field_length = field_length};
	}
	if (field_length != state->field_length)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("field length must be the same for all cells"),
		        errdetail("That of cell %d differs from that of cell %d.",
		                  PG_GETARG_INT32(1), state->cells.numbers.items[0]));
	tri_add_cell(&state->cells, PG_GETARG_INT32(1), &geometry,
	             is_longitude_latitude(geometry.srid));
	MemoryContextSwitchTo(caller);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(mpptri_mesh_final)
{
	State *state = (State *) PG_GETARG_POINTER(0);
	TriMesh mesh = tri_build_mesh(&state->cells, state->field_length);

	return mesh_to_datum(tri_encode_mesh(&mesh, VARHDRSZ));
}
