/*
 * What the index, the statistics and the planner support agree on.
 */
#ifndef MPPTRI_PLANNER_H
#define MPPTRI_PLANNER_H

#include "pg/datum.h"

#include "access/stratnum.h"
#include "nodes/pathnodes.h"

#include "core/histogram.h"

/*
 * Between nets, the strategies have PostgreSQL's usual numbers. This is net && geometry.
 */
#define OVERLAPS_GEOMETRY_STRATEGY 23

/* The slot of pg_statistic that holds a TriHistogram, from the range for private use. */
#define STATISTIC_KIND_TRINET 27183

/* What one of our predicates implies about its first argument's box and its second's. */
TriRelation relation_of(Oid predicate);

/* A third argument is a distance. */
Selectivity estimate_restriction(PlannerInfo *root, Oid predicate, List *arguments,
                                 int var_relid);
Selectivity estimate_join(PlannerInfo *root, Oid predicate, List *arguments,
                          SpecialJoinInfo *join);

bool is_trinet_type(Oid type);

#endif
