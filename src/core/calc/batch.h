/*
 * Arithmetic on fields takes a batch of cells at a time, as float8 with NaN for what is
 * missing. Its loops have a fixed length and no branches, which is what a compiler needs
 * to vectorise them at -O2. No sum runs across cells, so the bits do not depend on that.
 */
#ifndef TRI_BATCH_H
#define TRI_BATCH_H

#include <math.h>
#include <string.h>

#include "core/base/support.h"

#define TRI_BATCH 128

/* A field of either width, or else one number for all cells. */
typedef struct TriOperand
{
	const float *reals;
	const double *doubles;
	double number;
} TriOperand;

/*
 * So many values, from index first on, of a field of this length. Past its end they are
 * NaN. Inline, so that the width is a constant in the loops.
 */
static TRI_HOT_INLINE void
tri_load_values(const TriOperand *operand, size_t first, size_t length,
                double *restrict values, size_t width)
{
	size_t count = TRI_MIN(length - first, width);

	if (operand->reals != NULL && count == width)
		for (size_t k = 0; k < width; k++)
			values[k] = operand->reals[first + k];
	else if (operand->reals != NULL)
		for (size_t k = 0; k < count; k++)
			values[k] = operand->reals[first + k];
	else if (operand->doubles != NULL)
		memcpy(values, operand->doubles + first, count * sizeof(double));
	else
		for (size_t k = 0; k < width; k++)
			values[k] = operand->number;
	for (size_t k = count; k < width; k++)
		values[k] = NAN;
}

/*
 * The way back, for a batch. What is too large for a real is missing, and all that is
 * missing gets the same NaN, since processors differ in the sign that they give it.
 */
void tri_store_batch(const double *restrict batch, size_t first, size_t length,
                     float *restrict field);

#endif
