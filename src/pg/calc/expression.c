#include "pg/calc/expression.h"

#include "catalog/namespace.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "parser/parser.h"
#include "utils/builtins.h"

/* The length also bounds the depth to which exprLocation() recurses, unchecked. */
#define MAX_LENGTH 20000
#define MAX_DEPTH 500

/* BETWEEN and CASE repeat their first argument, so nesting them multiplies the steps. */
#define MAX_STEPS 50000

#define HINT_ALLOWED                                                                     \
	"An expression may have numbers, the inputs a, b, c and so on, + - * / ^ %%, "       \
	"comparisons, BETWEEN, AND, OR, NOT, IS NULL, CASE, coalesce, nullif, greatest, "    \
	"least, and functions of mathematics."

typedef struct Compiler
{
	const char *text;
	int inputs;
	int depth;
	TriProgram program;
} Compiler;

/* For ereport(). Takes a byte's offset, and points at the start if that is unknown. */
static int
point_at(const Compiler *compiler, int location)
{
	return errposition(pg_mbstrlen_with_len(compiler->text, Max(location, 0)) + 1);
}

static _Noreturn void
refuse(const Compiler *compiler, const void *node, const char *what)
{
	ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
	        errmsg("%s is not allowed in an expression on fields", what),
	        errhint(HINT_ALLOWED), point_at(compiler, exprLocation(node)));
}

static void
apply(Compiler *compiler, const char *name, int arity)
{
	tri_push_operation(&compiler->program, tri_find_operation(name, arity));
}

static void
compile_constant(Compiler *compiler, const A_Const *constant)
{
	const Node *value = &constant->val.node;
	double number;

	if (constant->isnull)
		number = NAN;
	else if (IsA(value, Integer))
		number = constant->val.ival.ival;
	else if (IsA(value, Boolean))
		number = constant->val.boolval.boolval;
	else if (IsA(value, Float))
		number = DatumGetFloat8(DirectFunctionCall1(
			numeric_float8,
			DirectFunctionCall3(numeric_in, CStringGetDatum(constant->val.fval.fval),
		                        ObjectIdGetDatum(InvalidOid), Int32GetDatum(-1))));
	else
		refuse(compiler, constant, "a string");
	tri_push_number(&compiler->program, number);
}

static void
compile_input(Compiler *compiler, const ColumnRef *column)
{
	const char *name = NameListToString(column->fields);

	if (strlen(name) != 1 || name[0] < 'a' || name[0] >= 'a' + compiler->inputs)
		ereport(
			ERROR, errcode(ERRCODE_UNDEFINED_COLUMN),
			errmsg("input \"%s\" was not given", name),
			errhint(
				"Inputs are named a, b, c and so on, in order. This call's last is %c.",
				'a' + compiler->inputs - 1),
			point_at(compiler, column->location));
	tri_push_input(&compiler->program, name[0] - 'a');
}

/* The tree is walked by recursion, which compile() limits. */
/* NOLINTBEGIN(misc-no-recursion) */
static void compile(Compiler *compiler, const void *tree);

static void
compile_pair(Compiler *compiler, const void *left, const char *name, const void *right)
{
	compile(compiler, left);
	compile(compiler, right);
	apply(compiler, name, 2);
}

/* Joins any number of arguments two by two, from the left. */
static void
compile_chain(Compiler *compiler, const List *arguments, const char *name)
{
	compile(compiler, linitial(arguments));
	for (int k = 1; k < list_length(arguments); k++)
	{
		compile(compiler, list_nth(arguments, k));
		apply(compiler, name, 2);
	}
}

static void
compile_range(Compiler *compiler, const Node *value, const Node *low, const Node *high)
{
	compile_pair(compiler, value, ">=", low);
	compile_pair(compiler, value, "<=", high);
	apply(compiler, "AND", 2);
}

static void
compile_between(Compiler *compiler, const A_Expr *between)
{
	const List *ends = castNode(List, between->rexpr);
	A_Expr_Kind kind = between->kind;

	compile_range(compiler, between->lexpr, linitial(ends), lsecond(ends));
	if (kind == AEXPR_BETWEEN_SYM || kind == AEXPR_NOT_BETWEEN_SYM)
	{
		compile_range(compiler, between->lexpr, lsecond(ends), linitial(ends));
		apply(compiler, "OR", 2);
	}
	if (kind == AEXPR_NOT_BETWEEN || kind == AEXPR_NOT_BETWEEN_SYM)
		apply(compiler, "NOT", 1);
}

static void
compile_operator(Compiler *compiler, const A_Expr *call)
{
	const char *name = NameListToString(call->name);
	int arity = call->lexpr != NULL ? 2 : 1;

	if (tri_find_operation(name, arity) == NULL)
		ereport(ERROR, errcode(ERRCODE_UNDEFINED_FUNCTION),
		        errmsg("operator %s does not exist for fields", name),
		        errhint(HINT_ALLOWED), point_at(compiler, call->location));
	if (arity == 2)
		compile(compiler, call->lexpr);
	compile(compiler, call->rexpr);
	apply(compiler, name, arity);
}

static void
compile_infix(Compiler *compiler, const A_Expr *call)
{
	switch (call->kind)
	{
		case AEXPR_OP:
			compile_operator(compiler, call);
			break;
		case AEXPR_NULLIF:
			compile_pair(compiler, call->lexpr, "NULLIF", call->rexpr);
			break;
		case AEXPR_BETWEEN:
		case AEXPR_NOT_BETWEEN:
		case AEXPR_BETWEEN_SYM:
		case AEXPR_NOT_BETWEEN_SYM:
			compile_between(compiler, call);
			break;
		default:
			refuse(compiler, call, "this comparison");
	}
}

static void
compile_function(Compiler *compiler, const FuncCall *call)
{
	const char *name = NameListToString(call->funcname);
	int arity = list_length(call->args);

	if (call->agg_star || call->agg_distinct || call->agg_order != NIL ||
	    call->agg_filter != NULL || call->over != NULL || call->func_variadic)
		refuse(compiler, call, "this form of call");
	if (arity == 0 && strcmp(name, "pi") == 0)
	{
		tri_push_number(&compiler->program, M_PI);
		return;
	}

	/* In quotes, a name could also be that of an operator. */
	if (name[0] < 'a' || tri_find_operation(name, arity) == NULL)
		ereport(ERROR, errcode(ERRCODE_UNDEFINED_FUNCTION),
		        errmsg_plural("function %s with %d argument does not exist for fields",
		                      "function %s with %d arguments does not exist for fields",
		                      arity, name, arity),
		        errhint(HINT_ALLOWED), point_at(compiler, call->location));
	for (int k = 0; k < arity; k++)
		compile(compiler, list_nth(call->args, k));
	apply(compiler, name, arity);
}

/* From the last branch to the first, so that an earlier one overrides a later. */
static void
compile_case(Compiler *compiler, const CaseExpr *choice)
{
	if (choice->defresult != NULL)
		compile(compiler, choice->defresult);
	else
		tri_push_number(&compiler->program, NAN);
	for (int k = list_length(choice->args) - 1; k >= 0; k--)
	{
		const CaseWhen *branch = list_nth_node(CaseWhen, choice->args, k);

		if (choice->arg != NULL)
			compile_pair(compiler, choice->arg, "=", branch->expr);
		else
			compile(compiler, branch->expr);
		compile(compiler, branch->result);
		apply(compiler, "CASE", 3);
	}
}

static void
compile_logic(Compiler *compiler, const BoolExpr *logic)
{
	compile_chain(compiler, logic->args, logic->boolop == OR_EXPR ? "OR" : "AND");
	if (logic->boolop == NOT_EXPR)
		apply(compiler, "NOT", 1);
}

static void
compile_null_test(Compiler *compiler, const NullTest *test)
{
	compile(compiler, test->arg);
	apply(compiler, "IS NULL", 1);
	if (test->nulltesttype == IS_NOT_NULL)
		apply(compiler, "NOT", 1);
}

static void
compile(Compiler *compiler, const void *tree)
{
	check_stack_depth();
	if (++compiler->depth > MAX_DEPTH || compiler->program.steps.count > MAX_STEPS)
		ereport(ERROR, errcode(ERRCODE_STATEMENT_TOO_COMPLEX),
		        errmsg("expression is too complex"),
		        errdetail("It may be nested %d deep, and take %d steps.", MAX_DEPTH,
		                  MAX_STEPS),
		        errhint("Compute a part of it in a call of its own."),
		        point_at(compiler, exprLocation(tree)));
	switch (nodeTag(tree))
	{
		case T_A_Const:
			compile_constant(compiler, tree);
			break;
		case T_ColumnRef:
			compile_input(compiler, tree);
			break;
		case T_A_Expr:
			compile_infix(compiler, tree);
			break;
		case T_FuncCall:
			compile_function(compiler, tree);
			break;
		case T_CaseExpr:
			compile_case(compiler, tree);
			break;
		case T_BoolExpr:
			compile_logic(compiler, tree);
			break;
		case T_NullTest:
			compile_null_test(compiler, tree);
			break;
		case T_CoalesceExpr:
			compile_chain(compiler, ((const CoalesceExpr *) tree)->args, "COALESCE");
			break;
		case T_MinMaxExpr:
			compile_chain(compiler, ((const MinMaxExpr *) tree)->args,
			              ((const MinMaxExpr *) tree)->op == IS_GREATEST ? "GREATEST"
			                                                             : "LEAST");
			break;
		case T_SubLink:
			refuse(compiler, tree, "a subquery");
		case T_TypeCast:
			refuse(compiler, tree, "a cast");
		default:
			refuse(compiler, tree, "this construct");
	}
	compiler->depth--;
}
/* NOLINTEND(misc-no-recursion) */

/* The parser's mode for PL/pgSQL reads all that may follow SELECT in one statement. */
static const Node *
parse(const Compiler *compiler)
{
	List *statements = raw_parser(compiler->text, RAW_PARSE_PLPGSQL_EXPR);
	const SelectStmt *query =
		castNode(SelectStmt, linitial_node(RawStmt, statements)->stmt);
	const void *clauses[] = {query->distinctClause, query->fromClause,
	                         query->whereClause,    query->groupClause,
	                         query->havingClause,   query->windowClause,
	                         query->sortClause,     query->limitOffset,
	                         query->limitCount,     query->lockingClause};

	for (size_t k = 0; k < lengthof(clauses); k++)
		if (clauses[k] != NULL)
			refuse(compiler, clauses[k], "a clause of a query");
	if (query->targetList == NIL)
		ereport(ERROR, errcode(ERRCODE_SYNTAX_ERROR), errmsg("expression is empty"),
		        errhint(HINT_ALLOWED));
	if (list_length(query->targetList) > 1)
		refuse(compiler, lsecond(query->targetList), "a second value");

	const ResTarget *target = linitial_node(ResTarget, query->targetList);

	/* "a b" reads as "a AS b". */
	if (target->name != NULL)
		ereport(ERROR, errcode(ERRCODE_SYNTAX_ERROR),
		        errmsg("syntax error at or near \"%s\"", target->name),
		        errhint("An operator may be missing before it."),
		        errposition(pg_mbstrlen(compiler->text)));
	return target->val;
}

/* A position is in the expression, and not in the query that called. */
static void
show_expression(void *text)
{
	int position = geterrposition();

	if (position > 0)
	{
		errposition(0);
		internalerrposition(position);
		internalerrquery(text);
	}
}

TriProgram
compile_expression(const char *text, int inputs)
{
	Compiler compiler = {.text = text, .inputs = inputs};
	ErrorContextCallback callback = {error_context_stack, show_expression, (void *) text};

	if (strlen(text) > MAX_LENGTH)
		ereport(
			ERROR, errcode(ERRCODE_STATEMENT_TOO_COMPLEX),
			errmsg("expression is too long"),
			errdetail("It has %zu bytes, and the limit is %d.", strlen(text), MAX_LENGTH),
			errhint("Compute a part of it in a call of its own."));
	error_context_stack = &callback;
	compile(&compiler, parse(&compiler));
	error_context_stack = callback.previous;
	return compiler.program;
}
