#include "core/calc/batch.h"

/* The least float8 that rounds to an infinite real. */
#define REAL_OVERFLOW 0x1.ffffffp127

static TRI_HOT_INLINE void
narrow(const double *restrict batch, size_t count, float *restrict reals)
{
	double checked[TRI_BATCH];

	for (size_t k = 0; k < TRI_BATCH; k++)
	{
		double size = fabs(batch[k]);

		checked[k] = ((size < REAL_OVERFLOW) | (size == INFINITY)) ? batch[k] : NAN;
	}
	for (size_t k = 0; k < count; k++)
		reals[k] = (float) checked[k];
}

void
tri_store_batch(const double *restrict batch, size_t first, size_t length,
                float *restrict field)
{
	if (length - first >= TRI_BATCH)
		narrow(batch, TRI_BATCH, field + first);
	else
		narrow(batch, length - first, field + first);
}
