/*
 * The type trimesh, and the ways to build one.
 */
#include "pg/support/cached_mesh.h"

#include "libpq/pqformat.h"
#include "utils/array.h"

#include "pg/support/degrees.h"

#include "core/mesh_io/mesh_codec.h"
#include "core/mesh_io/mesh_input.h"
#include "core/mesh_io/mesh_text.h"
#include "core/meshing/build.h"
#include "core/meshing/from_table.h"
#include "core/meshing/transform.h"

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

/* The elements of an array, with each NULL as bytes that are all the same. */
static const void *
elements_of(ArrayType *array, size_t size, int filling)
{
	const bits8 *bitmap = ARR_NULLBITMAP(array);
	const char *present = ARR_DATA_PTR(array);
	size_t count = (size_t) ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));

	if (bitmap == NULL)
		return present;

	char *elements = tri_alloc_filled(count, size, filling);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		if (!(bitmap[k / 8] >> k % 8 & 1))
			continue;
		memcpy(elements + k * size, present, size);
		present += size;
	}
	return elements;
}

static void
check_table_shapes(const ArrayType *x, const ArrayType *y, const ArrayType *corners)
{
	if (ARR_NDIM(x) != 1 || ARR_NDIM(y) != 1 || ARR_DIMS(x)[0] != ARR_DIMS(y)[0])
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("x and y must be lists of one length"),
		        errdetail("They have %d and %d values, in %d and %d dimensions.",
		                  ArrayGetNItems(ARR_NDIM(x), ARR_DIMS(x)),
		                  ArrayGetNItems(ARR_NDIM(y), ARR_DIMS(y)), ARR_NDIM(x),
		                  ARR_NDIM(y)),
		        errhint("Give each one value for every vertex."));
	if (ARR_NDIM(corners) != 2 || ARR_DIMS(corners)[1] < 3)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("corners must be a table with a row for each cell"),
		        ARR_NDIM(corners) == 2
		            ? errdetail("Its rows have %d values.", ARR_DIMS(corners)[1])
		            : errdetail("It has %d dimensions.", ARR_NDIM(corners)),
		        errhint("Give three or more vertex numbers a row, as in '{{1, 2, 3}, {2, "
		                "4, 3}}'."));
	if (ARR_LBOUND(x)[0] != 1 || ARR_LBOUND(y)[0] != 1 || ARR_LBOUND(corners)[0] != 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("x, y and corners must start at subscript 1"),
		        errhint("Vertices and cells count from 1. The slice x[:] starts at 1."));
}

SQL_FUNCTION(mpptri_mesh_from_table)
{
	ArrayType *x = PG_GETARG_ARRAYTYPE_P(0);
	ArrayType *y = PG_GETARG_ARRAYTYPE_P(1);
	ArrayType *corners = PG_GETARG_ARRAYTYPE_P(2);
	int32 srid = tri_check_srid(PG_GETARG_INT32(3));

	check_table_shapes(x, y, corners);

	/* All bits set is a NaN. */
	TriMesh mesh = tri_mesh_from_table(
		&(TriTable){srid, is_longitude_latitude(srid), ARR_DIMS(x)[0],
	                elements_of(x, sizeof(float8), 0xFF),
	                elements_of(y, sizeof(float8), 0xFF), ARR_DIMS(corners)[0],
	                ARR_DIMS(corners)[1], elements_of(corners, sizeof(int32), 0)});

	return mesh_to_datum(tri_encode_mesh(&mesh, VARHDRSZ));
}

/* A copy of its own, without triangles. */
static TriMesh
stored_cells_argument(FunctionCallInfo fcinfo, int n)
{
	const bytea *bytes = PG_GETARG_BYTEA_PP(n);

	return tri_decode_mesh_cells(VARDATA_ANY(bytes), VARSIZE_ANY_EXHDR(bytes));
}

/* The vertices as one line, for PostGIS to transform. */
SQL_FUNCTION(mpptri_places_to_move)
{
	TriMesh mesh = stored_cells_argument(fcinfo, 0);

	if (mesh.header.srid == 0)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg("mesh has no SRID"),
			errhint(
				"Build it again with its SRID: by ST_SetSRID on the cells, as the last "
				"argument of tri_mesh, or with tri2pgsql -s."));
	return wkb_result(fcinfo, tri_write_line(mesh.header.srid, tri_places_to_move(&mesh),
	                                         mesh.vertex_count));
}

SQL_FUNCTION(mpptri_move_mesh)
{
	TriMesh mesh = stored_cells_argument(fcinfo, 0);
	TriGeometry line = geometry_argument(fcinfo, 1);

	if (line.points.count != mesh.vertex_count)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("geometry must have a point for each vertex"),
		        errhint("Call tri_transform."));
	if (line.srid == mesh.header.srid)
		PG_RETURN_POINTER(PG_GETARG_VARLENA_P(0));
	tri_move_mesh(&mesh, line.points.items, line.srid, is_longitude_latitude(line.srid));
	return mesh_to_datum(tri_encode_mesh(&mesh, VARHDRSZ));
}
