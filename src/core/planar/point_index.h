/*
 * Numbers distinct points from 0, in the order in which they first come.
 */
#ifndef TRI_POINT_INDEX_H
#define TRI_POINT_INDEX_H

#include "core/lattice/box.h"

/* Starts as all zeros. */
typedef struct TriPointIndex
{
	TriPoints points; /* by number */
	uint32_t *slots;  /* a hash table of numbers */
	size_t slot_count;
} TriPointIndex;

/* Makes room for so many points, which saves growing step by step. */
void tri_expect_points(TriPointIndex *index, size_t count);

/* After that: fetches the memory for a point that is soon to come. */
void tri_announce_point(const TriPointIndex *index, TriXY point);

/* No coordinate may be NaN. Minus zero counts as zero. */
uint32_t tri_number_of_point(TriPointIndex *index, TriXY point);

/* Frees the index, and hands over its points. */
TriPoints tri_indexed_points(TriPointIndex *index);

#endif
