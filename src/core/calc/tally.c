#include "core/calc/tally.h"

/* Where each column starts within a batch. */
#define VALUE 0
#define COUNT TRI_BATCH
#define SQUARES (2 * TRI_BATCH)
#define MAX_COLUMNS 3

static size_t
columns_of(TriTallyKind kind)
{
	return kind == TRI_TALLY_MOMENTS ? 3 : kind == TRI_TALLY_SUMS ? 2 : 1;
}

size_t
tri_tally_size(TriTallyKind kind, size_t length)
{
	size_t batches = (length + TRI_BATCH - 1) / TRI_BATCH;

	return sizeof(TriTally) + batches * TRI_BATCH * columns_of(kind) * sizeof(double);
}

TriTally *
tri_make_tally(TriTallyKind kind, size_t length)
{
	/* All bits set is a NaN. */
	TriTally *tally = tri_alloc_filled(tri_tally_size(kind, length), 1,
	                                   columns_of(kind) == 1 ? 0xFF : 0);

	tally->kind = kind;
	tally->length = length;
	return tally;
}

/* By the formula of Chan, Golub and LeVeque, which loses no digits to a large mean. */
static void
merge_moments(double *restrict batch, const double *restrict other)
{
	for (int k = 0; k < TRI_BATCH; k++)
	{
		double count = batch[COUNT + k] + other[COUNT + k];
		double gap = other[VALUE + k] - batch[VALUE + k];
		double shift = gap * (other[COUNT + k] / (count + (count == 0 ? 1.0 : 0.0)));

		batch[SQUARES + k] += other[SQUARES + k] + gap * batch[COUNT + k] * shift;
		batch[VALUE + k] += shift;
		batch[COUNT + k] = count;
	}
}

static void
merge_batch(TriTallyKind kind, double *restrict batch, const double *restrict other)
{
	switch (kind)
	{
		case TRI_TALLY_SUMS:
			for (int k = 0; k < 2 * TRI_BATCH; k++)
				batch[k] += other[k];
			break;
		case TRI_TALLY_LEAST:
			for (int k = 0; k < TRI_BATCH; k++)
				batch[k] = ((other[k] < batch[k]) | (batch[k] != batch[k])) ? other[k]
				                                                            : batch[k];
			break;
		case TRI_TALLY_GREATEST:
			for (int k = 0; k < TRI_BATCH; k++)
				batch[k] = ((other[k] > batch[k]) | (batch[k] != batch[k])) ? other[k]
				                                                            : batch[k];
			break;
		case TRI_TALLY_MOMENTS:
			merge_moments(batch, other);
			break;
	}
}

/* A field is a tally of one, and is merged as any other. */
void
tri_tally_field(TriTally *tally, const TriOperand *field)
{
	size_t columns = columns_of(tally->kind);
	double one[MAX_COLUMNS * TRI_BATCH] = {0};

	for (size_t first = 0; first < tally->length; first += TRI_BATCH)
	{
		tri_host_check_interrupt();
		tri_load_values(field, first, tally->length, one, TRI_BATCH);
		if (columns > 1)
			for (int k = 0; k < TRI_BATCH; k++)
			{
				double value = one[VALUE + k];

				one[COUNT + k] = isnan(value) ? 0 : 1;
				one[VALUE + k] = isnan(value) ? 0 : value;
			}
		merge_batch(tally->kind, tally->columns + first * columns, one);
	}
}

void
tri_merge_tallies(TriTally *tally, const TriTally *other)
{
	size_t columns = columns_of(tally->kind);

	TRI_ENSURE(other->kind == tally->kind && other->length == tally->length);
	for (size_t first = 0; first < tally->length; first += TRI_BATCH)
	{
		tri_host_check_interrupt();
		merge_batch(tally->kind, tally->columns + first * columns,
		            other->columns + first * columns);
	}
}

/* Where the count is 0, so is the rest, and 0 / 0 is NaN. */
static const double *
read_batch(const double *restrict batch, TriStatistic statistic, double *restrict room)
{
	switch (statistic)
	{
		case TRI_FIELD_COUNT:
			return batch + COUNT;
		case TRI_FIELD_EXTREME:
			return batch + VALUE;
		case TRI_FIELD_SUM:
			for (int k = 0; k < TRI_BATCH; k++)
			{
				double sum = batch[VALUE + k];

				room[k] = batch[COUNT + k] == 0 ? NAN : sum;
			}
			break;
		case TRI_FIELD_MEAN:
			for (int k = 0; k < TRI_BATCH; k++)
				room[k] = batch[VALUE + k] / batch[COUNT + k];
			break;
		case TRI_FIELD_DEVIATION:
			for (int k = 0; k < TRI_BATCH; k++)
				room[k] = sqrt(batch[SQUARES + k] / batch[COUNT + k]);
			break;
	}
	return room;
}

void
tri_read_tally(const TriTally *tally, TriStatistic statistic, float *result)
{
	size_t columns = columns_of(tally->kind);
	double room[TRI_BATCH];

	TRI_ENSURE(columns == (statistic == TRI_FIELD_DEVIATION ? 3
	                       : statistic == TRI_FIELD_EXTREME ? 1
	                                                        : 2));
	for (size_t first = 0; first < tally->length; first += TRI_BATCH)
	{
		tri_host_check_interrupt();
		tri_store_batch(read_batch(tally->columns + first * columns, statistic, room),
		                first, tally->length, result);
	}
}
