#include "pg/planner/estimates.h"

#include "catalog/pg_am.h"
#include "commands/defrem.h"
#include "nodes/makefuncs.h"
#include "optimizer/optimizer.h"
#include "optimizer/plancat.h"
#include "utils/lsyscache.h"
#include "utils/selfuncs.h"

#include "pg/support/bridge.h"
#include "pg/planner/predicates.h"
#include "pg/planner/statistics.h"

/* Without statistics. */
#define DEFAULT_SELECTIVITY 0.001

/* A histogram would tell where the rows lie that privileges or row security hide. */
static bool
is_hidden(VariableStatData *variable, Oid function)
{
	return HeapTupleIsValid(variable->statsTuple) &&
	       !statistic_proc_security_check(variable, function);
}

/* Releases the variable. */
static Histogram
histogram_of(VariableStatData *variable, Oid function)
{
	Histogram histogram = {0};

	if (HeapTupleIsValid(variable->statsTuple) && !is_hidden(variable, function))
		histogram = stored_histogram(variable->statsTuple);
	ReleaseVariableStats(*variable);
	return histogram;
}

/* The call's distance, or 0 if it has none or the planner cannot tell it. */
static double
distance_of(PlannerInfo *root, const Predicate *predicate, List *arguments)
{
	Node *node = predicate->has_distance
	                 ? estimate_expression_value(root, lthird(arguments))
	                 : NULL;

	if (node == NULL || !IsA(node, Const) || ((Const *) node)->constisnull)
		return 0;
	return fmin(fmax(DatumGetFloat8(((Const *) node)->constvalue), 0),
	            TRI_MAX_COORDINATE);
}

/* Of a net or a geometry. */
static TriBox
box_of(Oid type, Datum value)
{
	GeometryType geometry;

	if (is_trinet_type(type))
		return datum_to_any_header(value).envelope;
	look_up_geometry_type(&geometry, type, CurrentMemoryContext);
	return datum_to_boxed_geometry(&geometry, value).index_box;
}

/* A geometry column's statistics are PostGIS's, so ask its && about the net's box. */
static Selectivity
ask_postgis(PlannerInfo *root, Node *column, Oid type, TriBox box, int var_relid)
{
	Oid operator_class = GetDefaultOpClass(type, GIST_AM_OID);
	Oid overlaps = OidIsValid(operator_class)
	                   ? get_opfamily_member(get_opclass_family(operator_class), type,
	                                         type, RTOverlapStrategyNumber)
	                   : InvalidOid;
	GeometryType geometry;

	if (!OidIsValid(overlaps))
		return DEFAULT_SELECTIVITY;
	look_up_geometry_type(&geometry, type, CurrentMemoryContext);

	Const *window =
		makeConst(type, -1, InvalidOid, -1,
	              wkb_to_datum(&geometry, tri_write_box(0, box)), false, false);

	return restriction_selectivity(root, overlaps, list_make2(column, window), InvalidOid,
	                               var_relid);
}

/* From 0 to 1, and 0 for NaN. */
static Selectivity
as_probability(double share)
{
	return share >= 0 ? fmin(share, 1) : 0;
}

Selectivity
estimate_restriction(PlannerInfo *root, Oid function, List *arguments, int var_relid)
{
	const Predicate *predicate = predicate_of(function);
	VariableStatData variable;
	Node *other;
	bool on_left;

	if (predicate == NULL ||
	    !get_restriction_variable(root,
	                              list_make2(linitial(arguments), lsecond(arguments)),
	                              var_relid, &variable, &other, &on_left))
		return DEFAULT_SELECTIVITY;

	bool hidden = is_hidden(&variable, function);
	Histogram own = histogram_of(&variable, function);
	Oid own_type = signature_type(function, !on_left);
	Oid other_type = signature_type(function, on_left);
	TriRelation relation =
		on_left ? predicate->relation : tri_converse(predicate->relation);
	double distance = distance_of(root, predicate, arguments);

	/* An unknown value is taken to lie where the nets do. */
	if (!IsA(other, Const))
		return own.buckets == NULL
		           ? DEFAULT_SELECTIVITY
		           : as_probability(tri_estimate_join(own.buckets, own.size, relation,
		                                              own.buckets, own.size,
		                                              own_type != other_type, distance));
	if (((Const *) other)->constisnull)
		return 0;

	TriBox window = tri_box_clamp(
		tri_box_grow(box_of(other_type, ((Const *) other)->constvalue), distance),
		TRI_MAX_COORDINATE);

	if (tri_box_is_empty(window))
		return relation == TRI_BOX_CONTAINS ? 1 : 0;
	if (!is_trinet_type(own_type) && !hidden)
		return ask_postgis(root, variable.var, own_type, window, var_relid);
	return own.buckets == NULL
	           ? DEFAULT_SELECTIVITY
	           : as_probability(tri_estimate(own.buckets, own.size, relation, window));
}

Selectivity
estimate_join(PlannerInfo *root, Oid function, List *arguments, SpecialJoinInfo *join)
{
	const Predicate *predicate = predicate_of(function);
	VariableStatData variables[2];
	bool reversed;

	if (predicate == NULL)
		return DEFAULT_SELECTIVITY;
	get_join_variables(root, list_make2(linitial(arguments), lsecond(arguments)), join,
	                   &variables[0], &variables[1], &reversed);

	Histogram left = histogram_of(&variables[0], function);
	Histogram right = histogram_of(&variables[1], function);
	bool one_sided = left.buckets == NULL || right.buckets == NULL;

	/* A side without a histogram is taken to be points that lie where the nets do. */
	if (left.buckets == NULL)
		left = right;
	if (right.buckets == NULL)
		right = left;
	if (left.buckets == NULL)
		return DEFAULT_SELECTIVITY;
	return as_probability(tri_estimate_join(
		left.buckets, left.size, one_sided ? TRI_BOX_OVERLAPS : predicate->relation,
		right.buckets, right.size, one_sided, distance_of(root, predicate, arguments)));
}

SQL_FUNCTION(mpptri_restriction_selectivity)
{
	PG_RETURN_FLOAT8(estimate_restriction(
		(PlannerInfo *) PG_GETARG_POINTER(0), get_opcode(PG_GETARG_OID(1)),
		(List *) PG_GETARG_POINTER(2), PG_GETARG_INT32(3)));
}

SQL_FUNCTION(mpptri_join_selectivity)
{
	PG_RETURN_FLOAT8(estimate_join(
		(PlannerInfo *) PG_GETARG_POINTER(0), get_opcode(PG_GETARG_OID(1)),
		(List *) PG_GETARG_POINTER(2), (SpecialJoinInfo *) PG_GETARG_POINTER(4)));
}
