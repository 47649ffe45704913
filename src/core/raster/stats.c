#include "core/raster/stats.h"

/* Knuth's two-sum finds the rounding error of an addition exactly. */
static TRI_HOT_INLINE void
add_to_sum(TriStats *stats, double value)
{
	double sum = stats->sum + value;
	double added = sum - stats->sum;

	stats->sum_error += (stats->sum - (sum - added)) + (value - added);
	stats->sum = sum;
}

void
tri_stats_add_pixels(TriStats *stats, const TriRaster *raster, size_t index,
                     int32_t count)
{
	TriStats own = *stats; /* a copy can stay in registers */

	for (size_t end = index + (size_t) count; index < end; index++)
	{
		double value = tri_stored_pixel(raster, index);

		tri_tick(index);
		if (tri_is_missing(raster, value))
			continue;
		if (own.count == 0)
			own.first = own.min = own.max = value;
		own.count++;
		own.min = TRI_MIN(own.min, value);
		own.max = TRI_MAX(own.max, value);
		add_to_sum(&own, value);
		own.differences += value - own.first;
		own.squares += (value - own.first) * (value - own.first);
	}
	*stats = own;
}

void
tri_stats_merge(TriStats *stats, const TriStats *other)
{
	if (stats->count == 0)
		*stats = *other;
	else if (other->count > 0)
	{
		double shift = other->first - stats->first;

		stats->count += other->count;
		stats->min = TRI_MIN(stats->min, other->min);
		stats->max = TRI_MAX(stats->max, other->max);
		add_to_sum(stats, other->sum);
		stats->sum_error += other->sum_error;
		stats->differences += other->differences + other->count * shift;
		stats->squares +=
			other->squares + shift * (2 * other->differences + other->count * shift);
	}
}

double
tri_stats_sum(const TriStats *stats)
{
	return isfinite(stats->sum_error) ? stats->sum + stats->sum_error : stats->sum;
}

double
tri_stats_mean(const TriStats *stats)
{
	return stats->min == stats->max ? stats->min : tri_stats_sum(stats) / stats->count;
}

double
tri_stats_deviation(const TriStats *stats)
{
	double mean = stats->differences / stats->count;
	double variance = stats->squares / stats->count - mean * mean;

	return variance < 0 ? 0 : sqrt(variance);
}
