/*
 * Statistics of many fields, cell by cell, in memory that does not grow with their
 * number. Missing values are left out.
 */
#ifndef TRI_TALLY_H
#define TRI_TALLY_H

#include "core/calc/batch.h"

/* What a tally keeps for each cell, in columns. */
typedef enum TriTallyKind
{
	TRI_TALLY_SUMS,     /* the sum, and the count */
	TRI_TALLY_LEAST,    /* the least, or NaN */
	TRI_TALLY_GREATEST, /* the greatest, or NaN */
	TRI_TALLY_MOMENTS   /* the mean, the count, and the sum of squared deviations */
} TriTallyKind;

/* Has no pointers, so a copy of its bytes serves another process. */
typedef struct TriTally
{
	TriTallyKind kind;
	size_t length;
	double columns[]; /* batch after batch, each with its part of every column */
} TriTally;

typedef enum TriStatistic
{
	TRI_FIELD_COUNT, /* these three of sums */
	TRI_FIELD_SUM,
	TRI_FIELD_MEAN,
	TRI_FIELD_EXTREME,  /* of the least or the greatest */
	TRI_FIELD_DEVIATION /* the population's, of moments */
} TriStatistic;

size_t tri_tally_size(TriTallyKind kind, size_t length);

/* Of no fields yet. */
TriTally *tri_make_tally(TriTallyKind kind, size_t length);

void tri_tally_field(TriTally *tally, const TriOperand *field);

/* Takes in another tally of the same kind and length. */
void tri_merge_tallies(TriTally *tally, const TriTally *other);

/* A cell that had no value is missing, but for its count. */
void tri_read_tally(const TriTally *tally, TriStatistic statistic, float *result);

#endif
