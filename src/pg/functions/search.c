/*
 * Nets against geometry: boxes, exact predicates and distance. Each predicate first tests
 * the boxes that an index would, so that where an index says no, it is neither true nor
 * an error about an unusable geometry.
 */
#include "pg/support/cached.h"

#include "core/input/wkb_read.h"
#include "core/search/relate.h"
#include "core/sets/mismatch.h"

typedef struct Pair
{
	CachedNet *net;
	const TriGeometry *geometry;
} Pair;

/* Arguments 0 and 1, which must have one SRID. */
static Pair
pair_of(FunctionCallInfo fcinfo, int net_argument)
{
	Pair pair = {cached_net(fcinfo, net_argument),
	             cached_geometry(fcinfo, !net_argument, InvalidOid)};

	tri_check_same_srid("net", pair.net->header.grid.srid, "geometry",
	                    pair.geometry->srid);
	return pair;
}

/* Like PostGIS's, the && operators take no notice of SRIDs. */
SQL_FUNCTION(mpptri_overlaps_net)
{
	const CachedNet *a = cached_any_net(fcinfo, 0);
	const CachedNet *b = cached_any_net(fcinfo, 1);

	PG_RETURN_BOOL(a->header.grid.mesh == b->header.grid.mesh &&
	               tri_boxes_overlap(a->coarse_box, b->coarse_box));
}

static Datum
overlaps_geometry(FunctionCallInfo fcinfo, int net_argument)
{
	TriBox box = cached_net(fcinfo, net_argument)->coarse_box;

	PG_RETURN_BOOL(
		tri_boxes_overlap(box, cached_coarse_box(fcinfo, !net_argument, InvalidOid)));
}

SQL_FUNCTION(mpptri_overlaps_geometry)
{
	return overlaps_geometry(fcinfo, 0);
}

SQL_FUNCTION(mpptri_geometry_overlaps)
{
	return overlaps_geometry(fcinfo, 1);
}

/* Fails unless the two can be compared exactly. */
static void
check_pair(Pair pair)
{
	tri_check_usable(pair.geometry);
	tri_check_resolution(&pair.net->header.grid, pair.net->header.envelope);
}

/* Whether an index on either side would offer the pair, which is then checked. */
static bool
is_candidate(Pair pair, double distance)
{
	TriBox net = pair.net->header.envelope;
	TriBox geometry = pair.geometry->index_box;

	if (tri_box_is_empty(net) || tri_box_is_empty(geometry) ||
	    !tri_boxes_overlap(tri_box_grow(net, distance), geometry) ||
	    !tri_boxes_overlap(net, tri_box_grow(geometry, distance)))
		return false;
	check_pair(pair);
	return true;
}

typedef bool (*Predicate)(const TriFrame *frame, const TriSet *set,
                          const TriGeometry *geometry);

/* Decodes no more of the net than the rows near the geometry. */
static bool
holds(Predicate predicate, Pair pair)
{
	const TriFrame *frame = &pair.net->frame;

	if (pair.net->has_set)
		return predicate(frame, &pair.net->set, pair.geometry);

	TriSet set = cached_rows(pair.net, tri_rows_near(frame, pair.geometry->box));

	return predicate(frame, &set, pair.geometry);
}

static bool
intersects(Pair pair)
{
	return tri_boxes_overlap(pair.net->header.envelope, pair.geometry->box) &&
	       holds(tri_intersects, pair);
}

SQL_FUNCTION(mpptri_intersects_geometry)
{
	Pair pair = pair_of(fcinfo, 0);

	PG_RETURN_BOOL(is_candidate(pair, 0) && intersects(pair));
}

SQL_FUNCTION(mpptri_covers)
{
	Pair pair = pair_of(fcinfo, 0);

	PG_RETURN_BOOL(is_candidate(pair, 0) &&
	               tri_box_contains(pair.net->header.envelope, pair.geometry->box) &&
	               holds(tri_covers, pair));
}

/* Exact only between the bounds: the search stops when it is sure to be beyond one. */
static double
distance_between(Pair pair, double near_enough, double too_far)
{
	return intersects(pair) ? 0
	                        : tri_distance_apart(&pair.net->frame, cached_tree(pair.net),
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

	PG_RETURN_BOOL(is_candidate(pair, distance) &&
	               distance_between(pair, distance, distance) <= distance);
}

static Datum
distance_result(FunctionCallInfo fcinfo, Pair pair)
{
	check_pair(pair);
	if (pair.net->header.runs == 0 || pair.geometry->points.count == 0)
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

/* The box as a geometry, grown by the distance in argument 1. */
static Datum
search_box(FunctionCallInfo fcinfo, int32 srid, TriBox box)
{
	box = tri_box_grow(box, distance_argument(fcinfo, 1));
	return wkb_result(fcinfo,
	                  tri_write_box(srid, tri_box_clamp(box, TRI_MAX_COORDINATE)));
}

SQL_FUNCTION(mpptri_search_box_net)
{
	TriHeader header = datum_to_header(PG_GETARG_DATUM(0));

	return search_box(fcinfo, header.grid.srid, header.envelope);
}

SQL_FUNCTION(mpptri_search_box_geometry)
{
	const TriGeometry *geometry = cached_geometry(fcinfo, 0, InvalidOid);

	return search_box(fcinfo, geometry->srid, geometry->index_box);
}
