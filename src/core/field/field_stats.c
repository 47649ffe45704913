#include "core/field/field_stats.h"

TriFieldWeights
tri_list_weights(const TriMesh *mesh, const TriZone *zone)
{
	size_t most = (size_t) tri_summarise(&zone->triangles).tiles;
	TriFieldWeights weights = {0, TRI_NEW(int32_t, most), TRI_NEW(double, most)};
	TriZoneWalk walk = {0};

	for (TriWeight weight; tri_next_weight(mesh, zone, &walk, &weight); weights.count++)
	{
		weights.numbers[weights.count] = mesh->numbers[weight.cell];
		weights.areas[weights.count] = weight.area;
	}
	return weights;
}

TriFieldStats
tri_field_stats(const TriFieldWeights *weights, const float *values)
{
	TriFieldStats stats = {.min = INFINITY, .max = -INFINITY};
	double sum = 0;

	for (size_t k = 0; k < weights->count; k++)
	{
		tri_tick(k);
		if (isnan(values[k]))
			continue;
		stats.cells++;
		stats.area += weights->areas[k];
		stats.min = TRI_MIN(stats.min, values[k]);
		stats.max = TRI_MAX(stats.max, values[k]);
		sum += weights->areas[k] * values[k];
	}
	if (stats.cells == 0)
		return (TriFieldStats){0};
	stats.mean = sum / stats.area;
	if (!isfinite(stats.mean))
	{
		stats.deviation = NAN;
		return stats;
	}

	/* A second pass, about that mean, keeps the digits of a small spread, and corrects
	 * it. */
	double differences = 0;
	double squares = 0;

	for (size_t k = 0; k < weights->count; k++)
	{
		double difference = isnan(values[k]) ? 0 : values[k] - stats.mean;

		tri_tick(k);
		differences += weights->areas[k] * difference;
		squares += weights->areas[k] * difference * difference;
	}
	differences /= stats.area;
	stats.mean = fmin(fmax(stats.mean + differences, stats.min), stats.max);
	stats.deviation =
		stats.min == stats.max
			? 0
			: sqrt(fmax(squares / stats.area - differences * differences, 0));
	return stats;
}

double
tri_field_fraction(const TriFieldWeights *weights, const float *values, double low,
                   double high)
{
	double within = 0;
	double area = 0;

	for (size_t k = 0; k < weights->count; k++)
	{
		tri_tick(k);
		area += isnan(values[k]) ? 0 : weights->areas[k];
		within +=
			(float) low <= values[k] && values[k] <= (float) high ? weights->areas[k] : 0;
	}
	return area > 0 ? within / area : NAN;
}
