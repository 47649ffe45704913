#include "core/calc/operations.h"

#include <string.h>

#include "core/calc/mathematics.h"

/*
 * The loops stay free of branches: conditions are joined by | and &, and both sides of a
 * choice are read before it is made. x != x is isnan(x) as a plain 0 or 1.
 */

/* What an operator makes of one cell. The value of a cell that fails does not matter. */
typedef struct Outcome
{
	double value;
	bool fails;
	bool skips_second; /* SQL would stop after the first argument */
} Outcome;

static TRI_HOT_INLINE void
apply_operator(TriTerm *terms, int arity, Outcome (*outcome_of)(double, double))
{
	const TriTerm *second = &terms[arity - 1];

	for (int k = 0; k < TRI_BATCH; k++)
	{
		Outcome outcome = outcome_of(terms->values[k], second->values[k]);
		double failed = second->failed[k];

		failed = outcome.skips_second ? 0 : failed;
		failed = outcome.fails ? 1 : failed;
		terms->failed[k] = TRI_MAX(terms->failed[k], failed);
		terms->values[k] = outcome.value;
	}
}

/* Defines a loop with the outcome for x and y inside it. With one term, y is x. */
#define OPERATOR(name, arity, ...)                                                       \
	static TRI_HOT_INLINE Outcome name##_of(double x, double y)                          \
	{                                                                                    \
		(void) y;                                                                        \
		return (Outcome){__VA_ARGS__};                                                   \
	}                                                                                    \
	static void name(TriTerm *terms)                                                     \
	{                                                                                    \
		apply_operator(terms, arity, name##_of);                                         \
	}

static TRI_HOT_INLINE bool
overflows(double result, double x, double y)
{
	return (fabs(result) == INFINITY) & (fabs(x) != INFINITY) & (fabs(y) != INFINITY);
}

static TRI_HOT_INLINE bool
product_fails(double x, double y)
{
	return overflows(x * y, x, y) | ((x * y == 0) & (x != 0) & (y != 0));
}

static TRI_HOT_INLINE bool
quotient_fails(double x, double y)
{
	return ((y == 0) & !isnan(x)) | overflows(x / y, x, y) |
	       ((x / y == 0) & (x != 0) & (fabs(y) != INFINITY));
}

/* Any number but 0 is true. */
static TRI_HOT_INLINE bool
is_true(double x)
{
	return fabs(x) > 0;
}

/* As 1 or 0, unless x or y is missing. */
static TRI_HOT_INLINE double
truth(bool holds, double x, double y)
{
	double value = holds ? 1 : 0;

	return isunordered(x, y) ? NAN : value;
}

OPERATOR(keep, 1, .value = x)
OPERATOR(negate, 1, .value = -x)
OPERATOR(absolute, 1, .value = fabs(x))
OPERATOR(square, 1, .value = x * x, .fails = product_fails(x, x))
OPERATOR(square_root, 1, .value = sqrt(x), .fails = x < 0)
OPERATOR(add, 2, .value = x + y, .fails = overflows(x + y, x, y))
OPERATOR(subtract, 2, .value = x - y, .fails = overflows(x - y, x, y))
OPERATOR(multiply, 2, .value = x * y, .fails = product_fails(x, y))
OPERATOR(divide, 2, .value = x / y, .fails = quotient_fails(x, y))
OPERATOR(equal, 2, .value = truth(x == y, x, y))
OPERATOR(unequal, 2, .value = truth(x != y, x, y))
OPERATOR(less, 2, .value = truth(x < y, x, y))
OPERATOR(at_most, 2, .value = truth(x <= y, x, y))
OPERATOR(greater, 2, .value = truth(x > y, x, y))
OPERATOR(at_least, 2, .value = truth(x >= y, x, y))
OPERATOR(logical_not, 1, .value = truth(x == 0, x, x))
OPERATOR(logical_and, 2, .value = ((x == 0) | (y == 0)) ? 0 : truth(true, x, y),
         .skips_second = x == 0)
OPERATOR(logical_or, 2, .value = ((fabs(x) > 0) | (fabs(y) > 0)) ? 1 : truth(false, x, y),
         .skips_second = is_true(x))
OPERATOR(is_null, 1, .value = isnan(x) ? 1 : 0)
OPERATOR(coalesce, 2, .value = ((x != x) & (y == y)) ? y : x, .skips_second = !isnan(x))
OPERATOR(null_if, 2, .value = x == y ? NAN : x)
OPERATOR(greatest, 2, .value = ((y > x) | (x != x)) ? y : x)
OPERATOR(least, 2, .value = ((y < x) | (x != x)) ? y : x)

static void
choose(TriTerm *terms)
{
	TriTerm *otherwise = &terms[0];
	const TriTerm *when = &terms[1];
	const TriTerm *then = &terms[2];

	for (int k = 0; k < TRI_BATCH; k++)
	{
		bool is_met = is_true(when->values[k]);
		double value = otherwise->values[k];
		double failed = otherwise->failed[k];
		double then_value = then->values[k];
		double then_failed = then->failed[k];

		failed = is_met ? then_failed : failed;
		otherwise->values[k] = is_met ? then_value : value;
		otherwise->failed[k] = TRI_MAX(when->failed[k], failed);
	}
}

static const TriOperation operations[] = {
	{"+", 1, .on_terms = keep},
	{"-", 1, .on_terms = negate},
	{"+", 2, .on_terms = add},
	{"-", 2, .on_terms = subtract},
	{"*", 2, .on_terms = multiply},
	{"/", 2, .on_terms = divide},
	{"%", 2, .on_two = fmod},
	{"^", 2, .on_two = tri_sql_power},
	{"^ 2", 1, .on_terms = square},
	{"=", 2, .on_terms = equal},
	{"<>", 2, .on_terms = unequal},
	{"<", 2, .on_terms = less},
	{"<=", 2, .on_terms = at_most},
	{">", 2, .on_terms = greater},
	{">=", 2, .on_terms = at_least},
	{"AND", 2, .on_terms = logical_and},
	{"OR", 2, .on_terms = logical_or},
	{"NOT", 1, .on_terms = logical_not},
	{"IS NULL", 1, .on_terms = is_null},
	{"COALESCE", 2, .on_terms = coalesce},
	{"NULLIF", 2, .on_terms = null_if},
	{"GREATEST", 2, .on_terms = greatest},
	{"LEAST", 2, .on_terms = least},
	{"CASE", 3, .on_terms = choose},
	{"abs", 1, .on_terms = absolute},
	{"sign", 1, .on_one = tri_sql_sign},
	{"ceil", 1, .on_one = ceil},
	{"ceiling", 1, .on_one = ceil},
	{"floor", 1, .on_one = floor},
	{"round", 1, .on_one = rint},
	{"round", 2, .on_two = tri_sql_round},
	{"trunc", 1, .on_one = trunc},
	{"trunc", 2, .on_two = tri_sql_trunc},
	{"mod", 2, .on_two = fmod},
	{"sqrt", 1, .on_terms = square_root},
	{"cbrt", 1, .on_one = cbrt},
	{"power", 2, .on_two = tri_sql_power},
	{"pow", 2, .on_two = tri_sql_power},
	{"exp", 1, .on_one = tri_sql_exp},
	{"ln", 1, .on_one = tri_sql_ln},
	{"log", 1, .on_one = tri_sql_log10},
	{"log", 2, .on_two = tri_sql_log},
	{"log10", 1, .on_one = tri_sql_log10},
	{"degrees", 1, .on_one = tri_sql_degrees},
	{"radians", 1, .on_one = tri_sql_radians},
	{"sin", 1, .on_one = sin},
	{"cos", 1, .on_one = cos},
	{"tan", 1, .on_one = tan},
	{"cot", 1, .on_one = tri_sql_cot},
	{"asin", 1, .on_one = asin},
	{"acos", 1, .on_one = acos},
	{"atan", 1, .on_one = atan},
	{"atan2", 2, .on_two = atan2},
	{"sind", 1, .on_one = tri_sql_sind},
	{"cosd", 1, .on_one = tri_sql_cosd},
	{"tand", 1, .on_one = tri_sql_tand},
	{"cotd", 1, .on_one = tri_sql_cotd},
	{"asind", 1, .on_one = tri_sql_asind},
	{"acosd", 1, .on_one = tri_sql_acosd},
	{"atand", 1, .on_one = tri_sql_atand},
	{"atan2d", 2, .on_two = tri_sql_atan2d},
	{"sinh", 1, .on_one = sinh},
	{"cosh", 1, .on_one = cosh},
	{"tanh", 1, .on_one = tanh},
	{"asinh", 1, .on_one = asinh},
	{"acosh", 1, .on_one = acosh},
	{"atanh", 1, .on_one = atanh},
};

const TriOperation *
tri_find_operation(const char *name, int arity)
{
	for (size_t k = 0; k < sizeof(operations) / sizeof(operations[0]); k++)
		if (operations[k].arity == arity && strcmp(operations[k].name, name) == 0)
			return &operations[k];
	return NULL;
}

/* A function is NULL where an argument is. Any other NaN from it is a failure. */
static void
apply_function(const TriOperation *function, TriTerm *terms)
{
	const TriTerm *second = &terms[function->arity - 1];

	for (int k = 0; k < TRI_BATCH; k++)
	{
		double x = terms->values[k];
		double y = second->values[k];

		terms->failed[k] = TRI_MAX(terms->failed[k], second->failed[k]);
		if (isunordered(x, y))
		{
			terms->values[k] = NAN;
			continue;
		}
		terms->values[k] =
			function->arity == 1 ? function->on_one(x) : function->on_two(x, y);
		if (isnan(terms->values[k]))
			terms->failed[k] = 1;
	}
}

void
tri_operate(const TriOperation *operation, TriTerm *terms)
{
	if (operation->on_terms != NULL)
		operation->on_terms(terms);
	else
		apply_function(operation, terms);
}
