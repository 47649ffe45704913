#include "core/calc/quantile.h"

/* Fewer than a batch, so that very many short fields need little room. */
#define LANES 16

/* One field's values in so many cells. */
typedef struct Row
{
	double values[LANES];
} Row;

static TRI_HOT_INLINE void
put_in_order(Row *restrict low, Row *restrict high)
{
	for (int k = 0; k < LANES; k++)
	{
		double a = low->values[k];
		double b = high->values[k];

		low->values[k] = a < b ? a : b;
		high->values[k] = b < a ? a : b;
	}
}

/* Batcher's odd-even merge sort, in each lane. */
static void
sort_rows(Row *rows, size_t count)
{
	size_t steps = 0;

	for (size_t sorted = 1; sorted < count; sorted *= 2)
		for (size_t gap = sorted; gap > 0; gap /= 2)
			for (size_t start = gap % sorted; start + gap < count; start += 2 * gap)
				for (size_t k = start; k < start + gap && k + gap < count; k++)
				{
					tri_tick(steps++);

					/* Only within one pair of sorted stretches. */
					if ((k ^ (k + gap)) < 2 * sorted)
						put_in_order(&rows[k], &rows[k + gap]);
				}
}

/* Counts the values. What is missing becomes infinite, and so sorts last. */
static void
load_row(const TriOperand *field, size_t first, size_t length, Row *restrict row,
         Row *restrict counts)
{
	tri_load_values(field, first, length, row->values, LANES);
	for (int k = 0; k < LANES; k++)
	{
		double value = row->values[k];

		counts->values[k] += isnan(value) ? 0.0 : 1.0;
		row->values[k] = isnan(value) ? INFINITY : value;
	}
}

static double
interpolate(const Row *rows, int lane, double count, double fraction)
{
	if (count == 0)
		return NAN;

	double rank = fraction * (count - 1);
	size_t below = (size_t) rank;
	double share = rank - (double) below;
	double low = rows[below].values[lane];

	return share == 0 ? low : low + share * (rows[below + 1].values[lane] - low);
}

void
tri_field_quantile(const TriOperand *fields, size_t count, size_t length, double fraction,
                   float *result)
{
	Row *rows = TRI_NEW(Row, count);
	double batch[TRI_BATCH] = {0};

	for (size_t first = 0; first < length; first += LANES)
	{
		size_t in_batch = first % TRI_BATCH;
		Row counts = {0};

		tri_host_check_interrupt();
		for (size_t f = 0; f < count; f++)
		{
			tri_tick(f);
			load_row(&fields[f], first, length, &rows[f], &counts);
		}
		sort_rows(rows, count);
		for (int lane = 0; lane < LANES; lane++)
			batch[in_batch + lane] =
				interpolate(rows, lane, counts.values[lane], fraction);
		if (in_batch + LANES == TRI_BATCH || first + LANES >= length)
			tri_store_batch(batch, first - in_batch, length, result);
	}
	tri_free(rows);
}
