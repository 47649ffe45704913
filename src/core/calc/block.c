#include "core/calc/block.h"

/* The least float8 that rounds to an infinite real. */
#define REAL_OVERFLOW 0x1.ffffffp127

static TRI_HOT_INLINE void
narrow(const double *restrict block, size_t count, float *restrict reals)
{
	double checked[TRI_BLOCK];

	for (size_t k = 0; k < TRI_BLOCK; k++)
	{
		double size = fabs(block[k]);

		checked[k] = ((size < REAL_OVERFLOW) | (size == INFINITY)) ? block[k] : NAN;
	}
	for (size_t k = 0; k < count; k++)
		reals[k] = (float) checked[k];
}

void
tri_store_block(const double *restrict block, size_t first, size_t length,
                float *restrict field)
{
	if (length - first >= TRI_BLOCK)
		narrow(block, TRI_BLOCK, field + first);
	else
		narrow(block, length - first, field + first);
}
