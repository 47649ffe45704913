/*
 * Nets as geometry: the minimum perimeter polygon, the outline and the core.
 */
#include "pg/support/rows.h"

#include "utils/builtins.h"

#include "core/frontier/outline.h"
#include "core/mpp/cone.h"
#include "core/mpp/linked.h"
#include "core/mpp/mpp.h"
#include "core/shape/assemble.h"

enum
{
	BY_FUNNEL,
	BY_CONE
};

typedef TriShape (*CurvesOf)(const TriSet *set);

/* By the connectivity in argument n. */
static CurvesOf
mpp_curves_of(FunctionCallInfo fcinfo, int n)
{
	return connectivity_argument(fcinfo, n) == TRI_BY_EDGE ? tri_mpp_curves
	                                                       : tri_linked_curves;
}

/* The valid geometry that these curves of argument 0 enclose. */
static Datum
assembled(FunctionCallInfo fcinfo, CurvesOf curves_of)
{
	double rounding;
	TriNet net = datum_to_placed_net(PG_GETARG_DATUM(0), &rounding);
	TriShape curves = curves_of(&net.set);

	tri_set_free(&net.set);
	return shape_result(fcinfo, &net.grid, tri_assemble(curves, rounding),
	                    TRI_WKB_POLYGON);
}

SQL_FUNCTION(mpptri_mpp)
{
	return assembled(fcinfo, mpp_curves_of(fcinfo, 1));
}

SQL_FUNCTION(mpptri_outline)
{
	return assembled(fcinfo, tri_outline_curves);
}

SQL_FUNCTION(mpptri_core)
{
	return assembled(fcinfo, tri_core_curves);
}

SQL_FUNCTION(mpptri_mpp_curve)
{
	static const Keyword methods[] = {{"funnel", BY_FUNNEL}, {"cone", BY_CONE}, {0}};
	bool by_cone = datum_to_keyword(PG_GETARG_DATUM(1), "method", methods) == BY_CONE;
	CurvesOf by_funnel = mpp_curves_of(fcinfo, 2);
	TriNet net = datum_to_placed_net(PG_GETARG_DATUM(0), NULL);

	/* The cone takes only regular complexes, where connectivity changes nothing. */
	return shape_result(fcinfo, &net.grid,
	                    by_cone ? tri_cone_curves(&net.set) : by_funnel(&net.set),
	                    TRI_WKB_LINESTRING);
}

SQL_FUNCTION(mpptri_mpp_perimeter)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));
	TriShape curves = mpp_curves_of(fcinfo, 1)(&net.set);

	PG_RETURN_FLOAT8(tri_loops_length(&curves) * net.grid.size);
}

SQL_FUNCTION(mpptri_is_convex)
{
	TriNet net = datum_to_net(PG_GETARG_DATUM(0));

	PG_RETURN_BOOL(tri_is_convex(&net.set));
}

typedef struct Vertices
{
	TriNet net;
	TriFrame frame;
	TriShape curves;
	size_t curve;
	int32 ring;
	uint32 next;
} Vertices;

static void *
start_vertices(FunctionCallInfo fcinfo)
{
	Vertices *state = palloc0(sizeof(Vertices));

	state->net = datum_to_placed_net(PG_GETARG_DATUM(0), NULL);
	state->frame = tri_make_frame(&state->net.grid);
	state->curves = mpp_curves_of(fcinfo, 1)(&state->net.set);
	return state;
}

static bool
next_vertex(void *opaque, Row *row)
{
	Vertices *state = opaque;
	const TriPath *curves = state->curves.paths.items;
	uint32 k = state->next++;

	if (k == state->curves.vertices.count)
		return false;
	if (k == curves[state->curve].end)
	{
		state->curve++;
		state->ring = curves[state->curve].part == curves[state->curve - 1].part
		                  ? state->ring + 1
		                  : 0;
	}

	TriPath curve = curves[state->curve];
	TriVertex vertex = state->curves.vertices.items[k];

	row->values[0] = UInt32GetDatum(curve.part + 1);
	row->values[1] = Int32GetDatum(state->ring);
	row->values[2] = UInt32GetDatum(k - curve.begin + 1);
	row->values[3] = CStringGetTextDatum(
		tri_is_concave(&state->curves, curve, k) ? "concave" : "convex");
	row->values[4] = BoolGetDatum(tri_is_in_core(&state->net.set, vertex));
	row->values[5] = wkb_to_datum(
		row->geometry,
		tri_write_point(state->net.grid.srid,
	                    tri_vertex_to_world(&state->frame, &state->curves, vertex)));
	return true;
}

SQL_FUNCTION(mpptri_mpp_vertices)
{
	return return_rows(fcinfo, &(RowSource){start_vertices, next_vertex, true});
}
