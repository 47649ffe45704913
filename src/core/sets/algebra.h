/*
 * Set algebra, by merging runs: time is linear in the runs of the operands. Rows and runs
 * that cannot reach the result are passed by a search, so the intersection of a small set
 * with a large one, or their difference, costs what the small one does.
 */
#ifndef TRI_ALGEBRA_H
#define TRI_ALGEBRA_H

#include "core/sets/runs.h"

/*
 * An operation is the kinds of tile that it keeps: bit in_a + 2 * in_b of a truth table.
 */
typedef enum TriOperation
{
	TRI_A_ALONE = 2,
	TRI_B_ALONE = 4,
	TRI_INTERSECTION = 8,
	TRI_DIFFERENCE = TRI_A_ALONE,
	TRI_SYM_DIFFERENCE = TRI_A_ALONE | TRI_B_ALONE,
	TRI_UNION = TRI_SYM_DIFFERENCE | TRI_INTERSECTION
} TriOperation;

TriSet tri_combine(TriOperation operation, const TriSet *a, const TriSet *b);

/* As tri_combine(), with b moved first. The moved indexes must fit 32 bits. */
TriSet tri_combine_moved(TriOperation operation, const TriSet *a, const TriSet *b,
                         TriVec move);

TriSet tri_set_copy(const TriSet *set);

bool tri_set_contains(const TriSet *a, const TriSet *b);
bool tri_sets_intersect(const TriSet *a, const TriSet *b);

/* Moves a set in place. */
void tri_translate(TriSet *set, int32_t di, int32_t dj);

#endif
