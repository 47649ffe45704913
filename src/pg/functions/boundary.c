/*
 * Boundary paths, their chain codes, straight segments and regularity.
 */
#include "pg/support/rows.h"

#include "utils/builtins.h"

#include "core/borders/joined.h"
#include "core/frontier/chain.h"
#include "core/frontier/path.h"
#include "core/frontier/straight.h"
#include "core/frontier/topology.h"
#include "core/sets/morphology.h"

SQL_FUNCTION(mpptri_boundary)
{
	TriNet net = datum_to_placed_net(PG_GETARG_DATUM(0), NULL);

	return shape_result(fcinfo, &net.grid, tri_boundary(&net.set), TRI_WKB_LINESTRING);
}

SQL_FUNCTION(mpptri_boundary_tiles)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));
	TriSet tiles = tri_boundary_tiles(&net.set);

	return net_to_datum(&net.grid, &tiles);
}

typedef struct Rings
{
	TriTrace trace;
	size_t started;
	TriCorners corners;
	TriWalk walk;
	int32 step;
} Rings;

static void *
start_rings(FunctionCallInfo fcinfo)
{
	Rings *rings = palloc0(sizeof(Rings));
	TriSet set = datum_to_net(PG_GETARG_DATUM(0)).set;

	rings->trace = tri_trace_limited(&set);
	tri_set_free(&set);
	return rings;
}

static bool
start_next_ring(Rings *rings, const Row *row)
{
	if (rings->started == rings->trace.rings.count)
		return false;

	MemoryContext caller = MemoryContextSwitchTo(row->state_context);

	tri_ring_corners(&rings->trace, &rings->trace.rings.items[rings->started++],
	                 &rings->corners);
	MemoryContextSwitchTo(caller);
	rings->walk = tri_start_walk(&rings->corners);
	rings->step = 0;
	return true;
}

/* Fills in the columns part and ring. */
static void
name_ring(const Rings *rings, Row *row)
{
	const TriRing *ring = &rings->trace.rings.items[rings->started - 1];

	row->values[0] = UInt32GetDatum(ring->part + 1);
	row->values[1] = UInt32GetDatum(ring->number);
}

static bool
next_step(void *opaque, Row *row)
{
	Rings *rings = opaque;
	TriStep step = {0};

	if (rings->started == 0 || !tri_walk(&rings->walk, &step))
	{
		if (!start_next_ring(rings, row))
			return false;

		/* A lone tile has a row, but no move. */
		step.tile = rings->walk.tile;
		row->nulls[5] = !tri_walk(&rings->walk, &step);
	}
	name_ring(rings, row);
	row->values[2] = Int32GetDatum(rings->step++);
	row->values[3] = Int32GetDatum(step.tile.i);
	row->values[4] = Int32GetDatum(step.tile.j);
	row->values[5] = Int32GetDatum(step.code);
	return true;
}

SQL_FUNCTION(mpptri_boundary_path)
{
	return return_rows(fcinfo, &(RowSource){start_rings, next_step, false});
}

static bool
next_chain_code(void *opaque, Row *row)
{
	Rings *rings = opaque;

	if (!start_next_ring(rings, row))
		return false;
	name_ring(rings, row);
	row->values[2] = Int32GetDatum(rings->walk.tile.i);
	row->values[3] = Int32GetDatum(rings->walk.tile.j);
	row->values[4] = CStringGetTextDatum(tri_chain_code(&rings->corners));
	return true;
}

SQL_FUNCTION(mpptri_chain_codes)
{
	return return_rows(fcinfo, &(RowSource){start_rings, next_chain_code, false});
}

typedef struct Segments
{
	Rings rings;
	TriFrame frame;
	TriStraights of_ring;
	uint32 given;
} Segments;

static void *
start_segments(FunctionCallInfo fcinfo)
{
	Segments *segments = palloc0(sizeof(Segments));
	TriNet net = datum_to_placed_net(PG_GETARG_DATUM(0), NULL);

	segments->frame = tri_make_frame(&net.grid);
	segments->rings.trace = tri_trace_limited(&net.set);
	tri_set_free(&net.set);
	return segments;
}

static bool
next_segment(void *opaque, Row *row)
{
	Segments *segments = opaque;

	if (segments->given == segments->of_ring.count)
	{
		if (!start_next_ring(&segments->rings, row))
			return false;

		MemoryContext caller = MemoryContextSwitchTo(row->state_context);

		tri_straight_segments(&segments->rings.corners, &segments->of_ring);
		MemoryContextSwitchTo(caller);
		segments->given = 0;
	}

	TriStraight segment = segments->of_ring.items[segments->given++];
	const TriXY ends[] = {tri_to_world(&segments->frame, segment.from.u, segment.from.v),
	                      tri_to_world(&segments->frame, segment.to.u, segment.to.v)};

	name_ring(&segments->rings, row);
	row->values[2] = UInt32GetDatum(segments->given);
	row->values[3] = Int32GetDatum(segment.edges);
	row->values[4] =
		wkb_to_datum(row->geometry, tri_write_line(segments->frame.grid.srid, ends, 2));
	return true;
}

SQL_FUNCTION(mpptri_straight_segments)
{
	return return_rows(fcinfo, &(RowSource){start_segments, next_segment, true});
}

SQL_FUNCTION(mpptri_from_chain)
{
	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(0));
	TriSet set =
		tri_from_chain(tile_argument(fcinfo, 1), datum_to_utf8(PG_GETARG_DATUM(3)));

	return net_to_datum(&grid, &set);
}

SQL_FUNCTION(mpptri_is_regular)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));
	char reason[TRI_REASON_SIZE];

	PG_RETURN_BOOL(tri_is_regular(&net.set, reason));
}

SQL_FUNCTION(mpptri_regular_reason)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));
	char reason[TRI_REASON_SIZE];

	if (tri_is_regular(&net.set, reason))
		PG_RETURN_NULL();
	return CStringGetTextDatum(reason);
}

SQL_FUNCTION(mpptri_is_normal)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	PG_RETURN_BOOL(tri_is_normal(&net.set));
}
