/*
 * Whether a line can separate inner points from outer ones, as the points come one by
 * one. Exact, in integers.
 *
 * The line a x + b y + c = 0 does so if (a, b, c) has a positive product with (x, y, 1)
 * for each inner point, and with -(x, y, 1) for each outer one. Such a line exists as
 * long as those vectors span a pointed cone. Only the cone's edges are kept, and along a
 * frontier they are few.
 */
#ifndef TRI_SEPARATOR_H
#define TRI_SEPARATOR_H

#include "core/lattice/lattice.h"

/* Points must be less than 2^30 apart in each coordinate. */
typedef struct TriSample
{
	TriVec at;
	int32_t sign; /* 1 for an inner point, and -1 for an outer one */
} TriSample;

typedef TRI_ARRAY(TriSample) TriSamples;

/* Starts as all zeros. */
typedef struct TriSeparator
{
	TriSamples edges; /* in order round the cone */
	TriSamples spare;
} TriSeparator;

/* Starts afresh from three points that are not on one line. */
void tri_separator_start(TriSeparator *separator, TriSample a, TriSample b, TriSample c);

/* False, with nothing added, if no line would be left. */
bool tri_separator_add(TriSeparator *separator, TriSample sample);
void tri_separator_free(TriSeparator *separator);

#endif
