/*
 * What the index, the row estimates and the planner support know of our predicates.
 */
#ifndef MPPTRI_PREDICATES_H
#define MPPTRI_PREDICATES_H

#include "pg/support/datum.h"

#include "access/stratnum.h"

#include "core/search/histogram.h"

/*
 * Between nets, the strategies have PostgreSQL's usual numbers. This is net && geometry.
 */
#define OVERLAPS_GEOMETRY_STRATEGY 23

/* This is net ?&& net: see index.c. */
#define MEETS_RUNS_STRATEGY 24

typedef struct Predicate
{
	const char *symbol;
	TriRelation
		relation;      /* that it implies of its first argument's box and its second's */
	bool has_distance; /* a third argument, by which either box is first grown */
} Predicate;

/* NULL if the function is not one of our predicates. */
const Predicate *predicate_of(Oid function);

/*
 * Whether a function is declared with this C symbol. Its name can change, and a SET
 * clause or a hook changes its address.
 */
bool has_symbol(Oid function, const char *symbol);

#endif
