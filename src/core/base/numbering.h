/*
 * Numbers distinct values from 0, in the order in which they first come.
 */
#ifndef TRI_NUMBERING_H
#define TRI_NUMBERING_H

#include "core/base/sort.h"

/* Starts as all zeros. */
typedef struct TriNumbering
{
	TriKeyedList values; /* by number, which is also each one's index */
	uint32_t *slots;     /* a hash table of numbers */
	size_t slot_count;
} TriNumbering;

/* The value must not be NaN. Minus zero counts as zero. */
uint32_t tri_number_of(TriNumbering *numbering, double value);
void tri_numbering_free(TriNumbering *numbering);

#endif
