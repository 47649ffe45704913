/*
 * Single tiles, and a net's tiles one by one.
 */
#include "pg/support/rows.h"

#include "nodes/execnodes.h"

#include "pg/support/degrees.h"

#include "core/input/scan.h"
#include "core/lattice/axes.h"
#include "core/sets/mismatch.h"

typedef struct Tiles
{
	TriSet set;
	TriFrame frame;
	size_t row;
	size_t run;
	int32 offset;
} Tiles;

static void *
start_tiles(FunctionCallInfo fcinfo)
{
	const ReturnSetInfo *caller = (const ReturnSetInfo *) fcinfo->resultinfo;
	int64 count = datum_to_header(PG_GETARG_DATUM(0)).summary.tiles;

	/*
	 * In FROM, the executor stores every row before it returns one, whatever the LIMIT.
	 */
	if ((caller->allowedModes & SFRM_Materialize_Preferred) &&
	    count > TRI_MAX_STORED_ROWS)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
		        errmsg("too many tiles to list in FROM"),
		        errdetail("The net has %lld tiles, and the limit is %d.",
		                  (long long) count, TRI_MAX_STORED_ROWS),
		        errhint("Call tri_tiles in the select list, where its rows stream."));

	Tiles *tiles = palloc0(sizeof(Tiles));
	TriNet net = datum_to_placed_net(PG_GETARG_DATUM(0), NULL);

	tiles->set = net.set;
	tiles->frame = tri_make_frame(&net.grid);
	return tiles;
}

static bool
next_tile(void *opaque, Row *row)
{
	Tiles *tiles = opaque;

	if (tiles->run == tiles->set.runs.count)
		return false;

	TriRun run = tiles->set.runs.items[tiles->run];
	TriTile tile = {run.first + tiles->offset++, tiles->set.rows.items[tiles->row].j};

	if (tile.i == run.last)
	{
		tiles->offset = 0;
		tiles->run++;
		tiles->row += tiles->run == tiles->set.rows.items[tiles->row].end;
	}
	row->values[0] = Int32GetDatum(tile.i);
	row->values[1] = Int32GetDatum(tile.j);
	row->values[2] = BoolGetDatum(!tri_inverted(tile.i, tile.j));
	row->values[3] = wkb_to_datum(row->geometry, tri_write_tile(&tiles->frame, tile));
	return true;
}

SQL_FUNCTION(mpptri_tiles)
{
	return return_rows(fcinfo, &(RowSource){start_tiles, next_tile, true});
}

/* The frame of argument 0, if float8 can place the tile in it. */
static TriFrame
frame_for(FunctionCallInfo fcinfo, TriTile tile)
{
	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(0));
	TriFrame frame = tri_make_frame(&grid);

	tri_check_resolution(&grid,
	                     tri_box_add(TRI_EMPTY_BOX, tri_tile_center(&frame, tile)));
	return frame;
}

SQL_FUNCTION(mpptri_tile)
{
	TriTile tile = tile_argument(fcinfo, 1);
	TriFrame frame = frame_for(fcinfo, tile);

	return wkb_result(fcinfo, tri_write_tile(&frame, tile));
}

SQL_FUNCTION(mpptri_tile_center)
{
	TriTile tile = tile_argument(fcinfo, 1);
	TriFrame frame = frame_for(fcinfo, tile);

	return wkb_result(fcinfo,
	                  tri_write_point(frame.grid.srid, tri_tile_center(&frame, tile)));
}

SQL_FUNCTION(mpptri_tile_at)
{
	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(0));
	TriFrame frame = tri_make_frame(&grid);
	TriGeometry point = geometry_argument(fcinfo, 1);

	tri_check_same_srid("point", point.srid, "grid", grid.srid);
	warn_if_degrees(&grid);
	if (point.points.count == 0)
		PG_RETURN_NULL();
	if (point.points.count > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("geometry must be a single point"),
		        errhint("Use tri_from_geometry for other shapes."));

	TriTile tile = tri_tile_at(&frame, point.points.items[0]);

	return integers_to_record(fcinfo, (int32[]){tile.i, tile.j}, 2);
}

typedef struct Neighbours
{
	TriTile tiles[TRI_MAX_NEIGHBOURS];
	int count;
	int next;
} Neighbours;

static void *
start_neighbours(FunctionCallInfo fcinfo)
{
	Neighbours *neighbours = palloc0(sizeof(Neighbours));

	neighbours->count = tri_neighbours(
		tile_argument(fcinfo, 0), connectivity_argument(fcinfo, 2), neighbours->tiles);
	return neighbours;
}

static bool
next_neighbour(void *opaque, Row *row)
{
	Neighbours *neighbours = opaque;

	if (neighbours->next == neighbours->count)
		return false;
	row->values[0] = Int32GetDatum(neighbours->tiles[neighbours->next].i);
	row->values[1] = Int32GetDatum(neighbours->tiles[neighbours->next++].j);
	return true;
}

SQL_FUNCTION(mpptri_neighbors)
{
	return return_rows(fcinfo, &(RowSource){start_neighbours, next_neighbour, false});
}

SQL_FUNCTION(mpptri_from_abc)
{
	TriTile tile = tri_from_axes(
		(TriAxes){PG_GETARG_INT32(0), PG_GETARG_INT32(1), PG_GETARG_INT32(2)});

	return integers_to_record(fcinfo, (int32[]){tile.i, tile.j}, 2);
}

SQL_FUNCTION(mpptri_to_abc)
{
	TriAxes axes = tri_to_axes(tile_argument(fcinfo, 0));

	return integers_to_record(fcinfo, (int32[]){axes.a, axes.b, axes.c}, 3);
}
