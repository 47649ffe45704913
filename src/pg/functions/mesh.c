/*
 * Between a mesh's lattice and the world: the warp, cells, and geometry to nets.
 */
#include "pg/support/cached_mesh.h"

#include "funcapi.h"
#include "utils/array.h"

#include "pg/support/rows.h"

#include "core/field/rules.h"
#include "core/field/weights.h"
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

SQL_FUNCTION(mpptri_mesh_net)
{
	return net_to_datum(&TRI_MESH_GRID, &cached_mesh(fcinfo, 0)->mesh.tiles);
}

/* Returns the net, once it is known to lie on the mesh. */
SQL_FUNCTION(mpptri_on_mesh)
{
	Datum net = PointerGetDatum(PG_GETARG_VARLENA_P(0));

	(void) datum_to_cells(net, &cached_mesh(fcinfo, 1)->mesh);
	return net;
}

SQL_FUNCTION(mpptri_warp)
{
	bytea *given = SendFunctionCall(&call_geometry_type(fcinfo, 0, InvalidOid)->send,
	                                PG_GETARG_DATUM(0));
	TriBytes warped = tri_warp_wkb(&cached_mesh(fcinfo, 1)->mesh, VARDATA(given),
	                               VARSIZE(given) - VARHDRSZ, PG_GETARG_BOOL(2));

	pfree(given);
	return wkb_result(fcinfo, warped);
}

SQL_FUNCTION(mpptri_from_geometry_mesh)
{
	TriGeometry geometry = geometry_argument(fcinfo, 0);
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	TriRule rule = rule_argument(fcinfo, 2);

	check_mesh_srid(&mesh->mesh, "geometry", geometry.srid);

	TriSet set = tri_cells_by_rule(cached_mesh_tree(mesh), &geometry, rule);

	return net_to_datum(&TRI_MESH_GRID, &set);
}

SQL_FUNCTION(mpptri_from_cells)
{
	CachedMesh *cached = cached_mesh(fcinfo, 0);
	const TriSortItems *list = cached_mesh_numbers(cached);
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(1);
	int count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	TriCollector tiles = {.operation = TRI_UNION};

	if (array_contains_nulls(array))
		ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
		        errmsg("array of cells must not contain nulls"),
		        errhint("Take them out with array_remove(cells, NULL)."));
	for (int k = 0; k < count; k++)
	{
		TriTile tile = tri_tile_of_number(&cached->mesh, list,
		                                  ((const int32 *) ARR_DATA_PTR(array))[k]);

		tri_tick(k);
		tri_collect_run(&tiles, tile.j, tile.i, tile.i);
	}
	return net_to_datum(&TRI_MESH_GRID, tri_collected(&tiles));
}

SQL_FUNCTION(mpptri_cell)
{
	CachedMesh *cached = cached_mesh(fcinfo, 0);
	const TriMesh *mesh = &cached->mesh;
	TriTile tile =
		tri_tile_of_number(mesh, cached_mesh_numbers(cached), PG_GETARG_INT32(1));
	TriCell cell = tri_strip_cell(mesh, tri_run_at(mesh, tile), tile.i);

	return wkb_result(fcinfo, tri_write_corners(mesh->header.srid, cell.corners, 3));
}

SQL_FUNCTION(mpptri_cell_at)
{
	int32 number = cell_at_argument(fcinfo, cached_mesh(fcinfo, 0), 1);

	fcinfo->isnull = number == 0;
	PG_RETURN_INT32(number);
}

/* The mesh is argument 1. Other calls run between rows, so it is looked up for each. */
typedef struct Cells
{
	FunctionCallInfo fcinfo;
	TriZone zone;
	TriWeightWalk walk;
} Cells;

static Cells *
start_walk(FunctionCallInfo fcinfo, TriZone zone)
{
	Cells *cells = palloc(sizeof(Cells));

	*cells = (Cells){fcinfo, zone, tri_walk_weights(NULL, &cells->zone)};
	return cells;
}

static const TriMesh *
resume_walk(Cells *cells)
{
	return cells->walk.cells.mesh = &cached_mesh(cells->fcinfo, 1)->mesh;
}

static void *
start_cells(FunctionCallInfo fcinfo)
{
	return start_walk(fcinfo,
	                  (TriZone){.cells = datum_to_cells(PG_GETARG_DATUM(0),
	                                                    &cached_mesh(fcinfo, 1)->mesh)});
}

static bool
next_cell(void *state, Row *row)
{
	const TriMesh *mesh = resume_walk(state);
	TriCell cell;

	if (!tri_next_cell(&((Cells *) state)->walk.cells, &cell))
		return false;
	row->values[0] = Int32GetDatum(mesh->numbers[cell.index]);
	row->values[1] = Int32GetDatum(cell.tile.i);
	row->values[2] = Int32GetDatum(cell.tile.j);
	row->values[3] = wkb_to_datum(row->geometry,
	                              tri_write_corners(mesh->header.srid, cell.corners, 3));
	return true;
}

SQL_FUNCTION(mpptri_cells)
{
	return reflip_rows(fcinfo, &(RowSource){start_cells, next_cell, true});
}

static void *
start_weights(FunctionCallInfo fcinfo)
{
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	GeometryType type;

	look_up_geometry_type(&type, signature_type(fcinfo->flinfo->fn_oid, 0),
	                      CurrentMemoryContext);

	TriGeometry zone = datum_to_geometry(&type, PG_GETARG_DATUM(0));

	check_mesh_srid(&mesh->mesh, "zone", zone.srid);
	return start_walk(fcinfo, tri_make_zone(cached_mesh_tree(mesh), &zone));
}

static bool
next_weight(void *state, Row *row)
{
	const TriMesh *mesh = resume_walk(state);
	TriWeight weight;

	if (!tri_next_weight(&((Cells *) state)->walk, &weight))
		return false;
	row->values[0] = Int32GetDatum(mesh->numbers[weight.index]);
	row->values[1] = Float8GetDatum(weight.fraction);
	row->values[2] = Float8GetDatum(weight.area);
	return true;
}

SQL_FUNCTION(mpptri_cell_weights)
{
	return reflip_rows(fcinfo, &(RowSource){start_weights, next_weight, false});
}
