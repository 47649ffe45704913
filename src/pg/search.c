/*
 * Nets against geometry: boxes, exact predicates and distance. Each predicate tests the
 * boxes first, so that it is never true where an index would have said no.
 */
#include "pg/site.h"

#include "core/search/relate.h"
#include "core/sets/print.h"

typedef struct Pair
{
	KeptNet *net;
	const TriGeometry *geometry;
} Pair;

static Pair
pair_of(FunctionCallInfo fcinfo, int net_argument)
{
	Pair pair = {kept_net(fcinfo, net_argument),
	             kept_geometry(fcinfo, !net_argument, InvalidOid)};

	tri_check_same_srid("net", pair.net->header.grid.srid, "geometry",
	                    pair.geometry->srid);
	return pair;
}

static bool
overlap_coarsely(TriBox a, TriBox b)
{
	return tri_boxes_overlap(a, b) ||
	       tri_boxes_overlap(tri_box_coarsen(a), tri_box_coarsen(b));
}

SQL_FUNCTION(mpptri_overlaps_net)
{
	const TriHeader *a = &kept_net(fcinfo, 0)->header;
	const TriHeader *b = &kept_net(fcinfo, 1)->header;

	tri_check_same_srid("first net", a->grid.srid, "second", b->grid.srid);
	PG_RETURN_BOOL(overlap_coarsely(a->envelope, b->envelope));
}

static Datum
overlaps_geometry(Pair pair)
{
	PG_RETURN_BOOL(overlap_coarsely(pair.net->header.envelope, pair.geometry->box));
}

SQL_FUNCTION(mpptri_overlaps_geometry)
{
	return overlaps_geometry(pair_of(fcinfo, 0));
}

SQL_FUNCTION(mpptri_geometry_overlaps)
{
	return overlaps_geometry(pair_of(fcinfo, 1));
}

static const TriSet *
placed_set(KeptNet *net)
{
	if (!net->has_set)
		tri_check_resolution(&net->header.grid, net->header.envelope);
	return kept_set(net);
}

static bool
intersects(Pair pair)
{
	return tri_boxes_overlap(pair.net->header.envelope, pair.geometry->box) &&
	       tri_intersects(&pair.net->frame, placed_set(pair.net), pair.geometry);
}

SQL_FUNCTION(mpptri_intersects_geometry)
{
	PG_RETURN_BOOL(intersects(pair_of(fcinfo, 0)));
}

SQL_FUNCTION(mpptri_covers)
{
	Pair pair = pair_of(fcinfo, 0);

	PG_RETURN_BOOL(tri_box_contains(pair.net->header.envelope, pair.geometry->box) &&
	               tri_covers(&pair.net->frame, placed_set(pair.net), pair.geometry));
}

static bool
has_empty_side(Pair pair)
{
	return pair.net->header.runs == 0 || pair.geometry->points.count == 0;
}

static double
distance_between(Pair pair, double near_enough, double too_far)
{
	(void) placed_set(pair.net);
	return intersects(pair) ? 0
	                        : tri_distance_apart(&pair.net->frame, kept_tree(pair.net),
	                                             pair.geometry, near_enough, too_far);
}

static double
distance_argument(FunctionCallInfo fcinfo, int n)
{
	double distance = PG_GETARG_FLOAT8(n);

	if (!(distance >= 0))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("distance must not be negative or NaN"));
	return distance;
}

SQL_FUNCTION(mpptri_dwithin)
{
	Pair pair = pair_of(fcinfo, 0);
	double distance = distance_argument(fcinfo, 2);

	PG_RETURN_BOOL(!has_empty_side(pair) &&
	               tri_boxes_overlap(tri_box_grow(pair.net->header.envelope, distance),
	                                 pair.geometry->box) &&
	               distance_between(pair, distance, distance) <= distance);
}

static Datum
distance_result(FunctionCallInfo fcinfo, Pair pair)
{
	if (has_empty_side(pair))
		PG_RETURN_NULL();

	/* A nearest-neighbour scan fails if its box distance is ever the greater. */
	PG_RETURN_FLOAT8(fmax(distance_between(pair, 0, INFINITY),
	                      tri_box_gap(pair.net->header.envelope, pair.geometry->box)));
}

SQL_FUNCTION(mpptri_distance)
{
	return distance_result(fcinfo, pair_of(fcinfo, 0));
}

SQL_FUNCTION(mpptri_geometry_distance)
{
	return distance_result(fcinfo, pair_of(fcinfo, 1));
}

static Datum
search_box(FunctionCallInfo fcinfo, int32 srid, TriBox box)
{
	const double limit = TRI_MAX_COORDINATE;

	box = tri_box_grow(box, distance_argument(fcinfo, 1));
	if (!tri_box_is_empty(box))
		box = (TriBox){fmax(box.xmin, -limit), fmax(box.ymin, -limit),
		               fmin(box.xmax, limit), fmin(box.ymax, limit)};
	return wkb_result(fcinfo, tri_write_box(srid, box));
}

SQL_FUNCTION(mpptri_search_box_net)
{
	TriHeader header = datum_to_header(PG_GETARG_DATUM(0));

	return search_box(fcinfo, header.grid.srid, header.envelope);
}

SQL_FUNCTION(mpptri_search_box_geometry)
{
	TriGeometry geometry = geometry_argument(fcinfo, 0);

	return search_box(fcinfo, geometry.srid, geometry.box);
}
