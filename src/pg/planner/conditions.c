/*
 * Planner support: turns a call of a predicate into a condition that an index can use.
 * Everything is found through the catalogs by OID, never by name.
 */
#include "pg/planner/predicates.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "catalog/pg_depend.h"
#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "nodes/supportnodes.h"
#include "optimizer/optimizer.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"

#include "pg/support/bridge.h"
#include "pg/planner/estimates.h"
#include "pg/planner/statistics.h"

/* Other kinds of index use the same strategy numbers for other things. */
static Oid
find_operator(Oid family, Oid left, Oid right, int16 strategy, const char *name)
{
	Oid member = get_opfamily_member(family, left, right, strategy);

	return OidIsValid(member) && strcmp(get_opname(member), name) == 0 ? member
	                                                                   : InvalidOid;
}

/* The family's operator for a relation of boxes, or InvalidOid. */
static Oid
find_index_operator(Oid family, Oid left, Oid right, TriRelation relation)
{
	if (relation == TRI_BOX_CONTAINS)
		return find_operator(family, left, right, RTContainsStrategyNumber, "@>");
	if (relation == TRI_BOX_WITHIN)
		return find_operator(family, left, right, RTContainedByStrategyNumber, "<@");
	return find_operator(
		family, left, right,
		left == right ? RTOverlapStrategyNumber : OVERLAPS_GEOMETRY_STRATEGY, "&&");
}

/*
 * The functions that an index is searched by name this support function, so that
 * pg_depend leads to them.
 */
static Oid
find_search_function(Oid support, const char *symbol, Oid argument_type)
{
	Relation dependencies = table_open(DependRelationId, AccessShareLock);
	ScanKeyData keys[2];
	Oid found = InvalidOid;
	HeapTuple tuple;

	ScanKeyInit(&keys[0], Anum_pg_depend_refclassid, BTEqualStrategyNumber, F_OIDEQ,
	            ObjectIdGetDatum(ProcedureRelationId));
	ScanKeyInit(&keys[1], Anum_pg_depend_refobjid, BTEqualStrategyNumber, F_OIDEQ,
	            ObjectIdGetDatum(support));

	SysScanDesc scan =
		systable_beginscan(dependencies, DependReferenceIndexId, true, NULL, 2, keys);

	while (!OidIsValid(found) && HeapTupleIsValid(tuple = systable_getnext(scan)))
	{
		Form_pg_depend user = (Form_pg_depend) GETSTRUCT(tuple);

		if (user->classid == ProcedureRelationId && has_symbol(user->objid, symbol) &&
		    signature_type(user->objid, 0) == argument_type)
			found = user->objid;
	}
	systable_endscan(scan);
	table_close(dependencies, AccessShareLock);
	return found;
}

/* NIL if there is no such operator. */
static List *
make_condition(Oid operator_oid, Expr *column, Expr *other)
{
	if (!OidIsValid(operator_oid))
		return NIL;
	return list_make1(make_opclause(operator_oid, BOOLOID, false, column, other,
	                                InvalidOid, InvalidOid));
}

/* For tri_intersects(net, mesh, geom): the net must meet that of the geometry's cells. */
static List *
conditions_on_mesh(const SupportRequestIndexCondition *request, List *arguments,
                   Oid support)
{
	List *place = list_make2(lthird(arguments), lsecond(arguments));
	Oid net_type = signature_type(request->funcid, 0);

	if (request->indexarg != 0 ||
	    !is_pseudo_constant_for_index(request->root, (Node *) place, request->index))
		return NIL;

	Oid search_net = find_search_function(support, "mpptri_search_net",
	                                      signature_type(request->funcid, 2));

	if (!OidIsValid(search_net))
		return NIL;
	return make_condition(
		find_operator(request->opfamily, net_type, net_type, MEETS_RUNS_STRATEGY, "?&&"),
		linitial(arguments),
		(Expr *) makeFuncExpr(search_net, net_type, place, InvalidOid, InvalidOid,
	                          COERCE_EXPLICIT_CALL));
}

/* A condition on the indexed argument that the call implies, or NIL. */
static List *
index_conditions(const SupportRequestIndexCondition *request, Oid support)
{
	List *arguments = IsA(request->node, OpExpr)
	                      ? ((OpExpr *) request->node)->args
	                      : castNode(FuncExpr, request->node)->args;
	const Predicate *predicate = predicate_of(request->funcid);

	if (has_symbol(request->funcid, "mpptri_intersects_on_mesh"))
		return conditions_on_mesh(request, arguments, support);
	if (predicate == NULL || request->indexarg > 1)
		return NIL;

	Expr *column = list_nth(arguments, request->indexarg);
	Expr *other = list_nth(arguments, !request->indexarg);
	Expr *distance = predicate->has_distance ? lthird(arguments) : NULL;
	Oid column_type = signature_type(request->funcid, request->indexarg);
	Oid other_type = signature_type(request->funcid, !request->indexarg);
	TriRelation relation = predicate->relation;

	if (!is_pseudo_constant_for_index(request->root, (Node *) list_make2(other, distance),
	                                  request->index))
		return NIL;
	if (request->indexarg == 1)
		relation = tri_converse(relation);
	if (distance == NULL && is_trinet_type(column_type))
		return make_condition(
			find_index_operator(request->opfamily, column_type, other_type, relation),
			column, other);

	/* A geometry index, or a distance, needs the other side as a box. */
	Oid search_box =
		find_search_function(support,
	                         is_trinet_type(other_type) ? "mpptri_search_box_net"
	                                                    : "mpptri_search_box_geometry",
	                         other_type);

	if (!OidIsValid(search_box))
		return NIL;
	if (distance == NULL)
		distance = (Expr *) makeConst(FLOAT8OID, -1, InvalidOid, sizeof(float8),
		                              Float8GetDatum(0), false, FLOAT8PASSBYVAL);

	Oid box_type = get_func_rettype(search_box);
	Node *box = (Node *) makeFuncExpr(search_box, box_type, list_make2(other, distance),
	                                  InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);

	return make_condition(
		find_index_operator(request->opfamily, column_type, box_type, relation), column,
		(Expr *) eval_const_expressions(request->root, box));
}

SQL_FUNCTION(mpptri_support)
{
	Node *node = (Node *) PG_GETARG_POINTER(0);

	if (IsA(node, SupportRequestIndexCondition))
		PG_RETURN_POINTER(index_conditions((SupportRequestIndexCondition *) node,
		                                   fcinfo->flinfo->fn_oid));
	if (!IsA(node, SupportRequestSelectivity))
		PG_RETURN_POINTER(NULL);

	SupportRequestSelectivity *request = (SupportRequestSelectivity *) node;

	request->selectivity = request->is_join
	                           ? estimate_join(request->root, request->funcid,
	                                           request->args, request->sjinfo)
	                           : estimate_restriction(request->root, request->funcid,
	                                                  request->args, request->varRelid);
	PG_RETURN_POINTER(request);
}
