/*
 * Between a mesh and the world: its cells and vertices, the warp, and geometry to nets.
 */
#include "pg/support/cached_mesh.h"

#include "funcapi.h"
#include "utils/array.h"

#include "pg/support/degrees.h"
#include "pg/support/rows.h"

#include "core/curves/drawing.h"
#include "core/field/rules.h"
#include "core/field/zone.h"
#include "core/mesh/nets.h"
#include "core/mesh/numbers.h"
#include "core/mesh/strips.h"
#include "core/mesh/warp_wkb.h"
#include "core/sets/collect.h"

#define INFO_COLUMNS 5

SQL_FUNCTION(mpptri_mesh_info)
{
	TriMeshHeader header = datum_to_mesh_header(PG_GETARG_DATUM(0));
	TupleDesc descriptor;

	if (get_call_result_type(fcinfo, NULL, &descriptor) != TYPEFUNC_COMPOSITE ||
	    descriptor->natts != INFO_COLUMNS)
		elog(ERROR, "function must return a row of %d columns", INFO_COLUMNS);

	GeometryType *type = call_geometry_type(
		fcinfo, -1, TupleDescAttr(descriptor, INFO_COLUMNS - 1)->atttypid);
	Datum values[INFO_COLUMNS] = {
		UInt32GetDatum(header.cells), Int32GetDatum(header.field_length),
		Int32GetDatum(header.srid), Float8GetDatum(header.side),
		wkb_to_datum(type, tri_write_box(header.srid, header.envelope))};

	return record_result(fcinfo, values, (bool[INFO_COLUMNS]){false}, INFO_COLUMNS);
}

SQL_FUNCTION(mpptri_is_lattice)
{
	TriMeshHeader header = datum_to_mesh_header(PG_GETARG_DATUM(0));

	PG_RETURN_BOOL(tri_is_lattice(&header));
}

SQL_FUNCTION(mpptri_mesh_net)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 0)->mesh;
	TriSet cells = {0};

	tri_append_indexes(&cells, 0, mesh->header.cells - 1);
	return cells_to_datum(mesh, cells);
}

static const TriMesh *
lattice_mesh_argument(FunctionCallInfo fcinfo, int n)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, n)->mesh;

	if (!tri_is_lattice(&mesh->header))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("mesh is irregular"),
		        errdetail("tri_warp and tri_fit need a mesh that is the lattice, bent."),
		        errhint("For smooth shapes of a field use tri_isobands(field, mesh, "
		                "breaks), and for a net tri_mpp(net, mesh) or "
		                "tri_outline(net, mesh)."));
	return mesh;
}

/* Returns the net, once it is known to lie on the mesh's lattice. */
SQL_FUNCTION(mpptri_on_mesh)
{
	Datum whole = PointerGetDatum(PG_GETARG_VARLENA_P(0));
	TriNet net = datum_to_any_net(whole);

	tri_check_on_mesh(lattice_mesh_argument(fcinfo, 1), &net);
	return whole;
}

SQL_FUNCTION(mpptri_warp)
{
	bytea *given = SendFunctionCall(&call_geometry_type(fcinfo, 0, InvalidOid)->send,
	                                PG_GETARG_DATUM(0));
	TriBytes warped = tri_warp_wkb(lattice_mesh_argument(fcinfo, 1), VARDATA(given),
	                               VARSIZE(given) - VARHDRSZ, PG_GETARG_BOOL(2));

	pfree(given);
	return wkb_result(fcinfo, warped);
}

SQL_FUNCTION(mpptri_from_geometry_mesh)
{
	TriGeometry geometry = geometry_argument(fcinfo, 0);
	const TriMesh *mesh = prepared_mesh(cached_mesh(fcinfo, 1), TRI_TREE);
	TriRule rule = rule_argument(fcinfo, 2);

	if (check_geometry_on_mesh(mesh, "geometry", &geometry))
		warn_of_far_jump();
	return cells_to_datum(mesh, tri_cells_by_rule(mesh, &geometry, rule));
}

SQL_FUNCTION(mpptri_from_cells)
{
	const TriMesh *mesh = prepared_mesh(cached_mesh(fcinfo, 0), TRI_BY_NUMBER);
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(1);
	int count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	TriCollector cells = {.operation = TRI_UNION};

	if (array_contains_nulls(array))
		ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
		        errmsg("array of cells must not contain nulls"),
		        errhint("Take them out with array_remove(cells, NULL)."));
	for (int k = 0; k < count; k++)
	{
		int32 cell =
			(int32) tri_cell_of_number(mesh, ((const int32 *) ARR_DATA_PTR(array))[k]);

		tri_tick(k);
		tri_collect_run(&cells, 0, cell, cell);
	}
	return cells_to_datum(mesh, tri_collect_finish(&cells));
}

static TriBytes
write_cell(const TriMesh *mesh, uint32 cell)
{
	return tri_write_figure(mesh->header.srid, tri_draw_cell(mesh, cell),
	                        TRI_WKB_POLYGON);
}

SQL_FUNCTION(mpptri_cell)
{
	const TriMesh *mesh = prepared_mesh(cached_mesh(fcinfo, 0), TRI_BY_NUMBER);

	return wkb_result(fcinfo,
	                  write_cell(mesh, tri_cell_of_number(mesh, PG_GETARG_INT32(1))));
}

SQL_FUNCTION(mpptri_cell_at)
{
	CachedMesh *cached = cached_mesh(fcinfo, 0);
	uint32 triangle = owner_of_argument(fcinfo, cached, 1).triangle;

	if (triangle == TRI_NONE)
		PG_RETURN_NULL();
	PG_RETURN_INT32(cached->mesh.numbers[tri_cell_of(&cached->mesh, triangle)]);
}

/* Other calls run between a function's rows, so the mesh is looked up for each. */
typedef struct Cells
{
	FunctionCallInfo fcinfo;
	TriSet cells;
	size_t run;
	int32 next;
} Cells;

static void *
start_cells(FunctionCallInfo fcinfo)
{
	Cells *cells = palloc(sizeof(Cells));

	*cells = (Cells){
		fcinfo, datum_to_cells(PG_GETARG_DATUM(0), &cached_mesh(fcinfo, 1)->mesh), 0, 0};
	return cells;
}

static bool
next_cell(void *state, Row *row)
{
	Cells *cells = state;

	if (cells->run == cells->cells.runs.count)
		return false;

	const TriMesh *mesh = &cached_mesh(cells->fcinfo, 1)->mesh;
	TriRun run = cells->cells.runs.items[cells->run];
	int32 cell = Max(cells->next, run.first);

	cells->next = cell + 1;
	cells->run += cell == run.last;
	row->values[0] = Int32GetDatum(mesh->numbers[cell]);
	row->nulls[1] = row->nulls[2] = !tri_is_lattice(&mesh->header);
	if (tri_is_lattice(&mesh->header))
	{
		TriTile tile = tri_strip_tile(tri_strip_of(mesh, cell), cell);

		row->values[1] = Int32GetDatum(tile.i);
		row->values[2] = Int32GetDatum(tile.j);
	}
	row->values[3] = wkb_to_datum(row->geometry, write_cell(mesh, cell));
	return true;
}

SQL_FUNCTION(mpptri_cells)
{
	return return_rows(fcinfo, &(RowSource){start_cells, next_cell, true});
}

typedef struct Vertices
{
	FunctionCallInfo fcinfo;
	uint32 *order; /* NULL if they have no numbers */
	uint32 next;
} Vertices;

static void *
start_vertices(FunctionCallInfo fcinfo)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 0)->mesh;
	Vertices *vertices = palloc0(sizeof(Vertices));

	vertices->fcinfo = fcinfo;
	if (mesh->vertex_numbers != NULL)
		vertices->order = tri_sort_numbers(mesh->vertex_numbers, mesh->vertex_count);
	return vertices;
}

static bool
next_vertex(void *state, Row *row)
{
	Vertices *vertices = state;
	const TriMesh *mesh = &cached_mesh(vertices->fcinfo, 0)->mesh;

	while (vertices->order != NULL && vertices->next < mesh->vertex_count)
	{
		uint32 vertex = vertices->order[vertices->next++];

		tri_tick(vertices->next);
		if (mesh->vertex_numbers[vertex] == 0)
			continue;
		row->values[0] = Int32GetDatum(mesh->vertex_numbers[vertex]);
		row->values[1] = wkb_to_datum(
			row->geometry, tri_write_point(mesh->header.srid, mesh->vertices[vertex]));
		return true;
	}
	return false;
}

SQL_FUNCTION(mpptri_vertices)
{
	return return_rows(fcinfo, &(RowSource){start_vertices, next_vertex, true});
}

typedef struct Weights
{
	FunctionCallInfo fcinfo;
	TriZone zone;
	TriZoneWalk walk;
} Weights;

static void *
start_weights(FunctionCallInfo fcinfo)
{
	const TriMesh *mesh = prepared_mesh(cached_mesh(fcinfo, 1), TRI_TREE);
	Weights *weights = palloc(sizeof(Weights));
	GeometryType type;

	look_up_geometry_type(&type, signature_type(fcinfo->flinfo->fn_oid, 0),
	                      CurrentMemoryContext);

	TriGeometry zone = datum_to_geometry(&type, PG_GETARG_DATUM(0));

	if (check_geometry_on_mesh(mesh, "zone", &zone))
		warn_of_far_jump();
	*weights = (Weights){.fcinfo = fcinfo, .zone = tri_make_zone(mesh, &zone)};
	return weights;
}

static bool
next_weight(void *state, Row *row)
{
	Weights *weights = state;
	const TriMesh *mesh = &cached_mesh(weights->fcinfo, 1)->mesh;
	TriWeight weight;

	if (!tri_next_weight(mesh, &weights->zone, &weights->walk, &weight))
		return false;
	row->values[0] = Int32GetDatum(mesh->numbers[weight.cell]);
	row->values[1] = Float8GetDatum(weight.fraction);
	row->values[2] = Float8GetDatum(weight.area);
	return true;
}

SQL_FUNCTION(mpptri_cell_weights)
{
	return return_rows(fcinfo, &(RowSource){start_weights, next_weight, false});
}
