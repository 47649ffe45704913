/*
 * SQL's operators and functions on float8, for a batch of cells at a time.
 *
 * NaN stands for NULL. Where SQL would raise an error, a cell is marked as failed, and
 * stays so through whatever uses its value. CASE, COALESCE, AND and OR compute all their
 * arguments here, but take over a failure only from one that SQL would have reached.
 */
#ifndef TRI_OPERATIONS_H
#define TRI_OPERATIONS_H

#include "core/calc/batch.h"

typedef struct TriTerm
{
	double values[TRI_BATCH];
	double failed[TRI_BATCH]; /* 0 or 1, as wide as a value so that loops vectorise */
} TriTerm;

typedef struct TriOperation
{
	/*
	 * An operator, a function in lower case, or one of AND, OR, NOT, IS NULL, COALESCE,
	 * NULLIF, GREATEST, LEAST and CASE. The last takes ELSE, WHEN and THEN, in that
	 * order.
	 */
	const char *name;
	int arity;

	/* One of these is set. The first takes its terms side by side, and overwrites the
	 * first. */
	void (*on_terms)(TriTerm *terms);
	double (*on_one)(double);
	double (*on_two)(double, double);
} TriOperation;

/* NULL if there is none. */
const TriOperation *tri_find_operation(const char *name, int arity);

/* Leaves the result in the first term. */
void tri_operate(const TriOperation *operation, TriTerm *terms);

#endif
