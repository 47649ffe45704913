/*
 * Set algebra, by merging runs: time is linear in the runs of the operands.
 */
#ifndef TRI_SETS_H
#define TRI_SETS_H

#include "core/runs.h"

/* Truth tables: bit 1 keeps tiles of a alone, bit 2 of b alone, and bit 3 of both. */
typedef enum TriOperation
{
	TRI_UNION = 14,
	TRI_INTERSECTION = 8,
	TRI_DIFFERENCE = 2,
	TRI_SYM_DIFFERENCE = 6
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
