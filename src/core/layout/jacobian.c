#include "core/layout/jacobian.h"

/* Prices so slight that they only decide where the samples leave a choice. */
#define SKEW_PRICE 1e-9
#define OFFSET_PRICE 1e-3

TriJacobian
tri_jacobian_of_three(const TriXY ways[3], const TriXY images[3])
{
	double scale = 1 / (3 * tri_square(ways[0]));
	TriJacobian jacobian = {0};

	for (int k = 0; k < 3; k++)
	{
		jacobian.conformal =
			tri_plus(jacobian.conformal, tri_times(images[k], tri_conjugate(ways[k])));
		jacobian.skew = tri_plus(jacobian.skew, tri_times(images[k], ways[k]));
	}
	return (TriJacobian){tri_scaled(jacobian.conformal, scale),
	                     tri_scaled(jacobian.skew, scale)};
}

static double
weight_of(const TriMapSample *sample)
{
	return 1 / (tri_square(sample->way) * tri_square(sample->way));
}

static TriMapSample
add_scaled(TriMapSample sum, TriMapSample sample, double factor)
{
	return (TriMapSample){tri_plus(sum.way, tri_scaled(sample.way, factor)),
	                      tri_plus(sum.image, tri_scaled(sample.image, factor)),
	                      sum.kind + sample.kind * factor};
}

/* The normal equations of least squares for a Jacobian. */
typedef struct Equations
{
	double spread;
	TriXY stretch;
	TriJacobian sums;
} Equations;

static void
add_equation(Equations *equations, TriMapSample sample, double weight)
{
	TriXY way = tri_scaled(sample.way, weight);

	equations->spread += tri_square(sample.way) * weight;
	equations->stretch = tri_plus(equations->stretch, tri_times(sample.way, way));
	equations->sums.conformal =
		tri_plus(equations->sums.conformal, tri_times(sample.image, tri_conjugate(way)));
	equations->sums.skew = tri_plus(equations->sums.skew, tri_times(sample.image, way));
}

static TriJacobian
solve(Equations equations)
{
	double priced = equations.spread * (1 + SKEW_PRICE);
	double scale = 1 / (equations.spread * priced - tri_square(equations.stretch));
	TriJacobian sums = equations.sums;

	return (TriJacobian){
		tri_scaled(tri_minus(tri_scaled(sums.conformal, priced),
	                         tri_times(sums.skew, tri_conjugate(equations.stretch))),
	               scale),
		tri_scaled(tri_minus(tri_scaled(sums.skew, equations.spread),
	                         tri_times(sums.conformal, equations.stretch)),
	               scale)};
}

TriXY
tri_fit_origin(const TriMapSample *samples, size_t count)
{
	TriMapSample mean = {0};
	TriMapSample by_kind = {0};
	Equations equations = {0};
	double weights = 0;

	for (size_t k = 0; k < count; k++)
		weights += weight_of(&samples[k]);
	for (size_t k = 0; k < count; k++)
		mean = add_scaled(mean, samples[k], weight_of(&samples[k]) / weights);
	for (size_t k = 0; k < count; k++)
	{
		TriMapSample sample = add_scaled(samples[k], mean, -1);
		double weight = weight_of(&samples[k]) / weights;

		add_equation(&equations, sample, weight);
		by_kind = add_scaled(by_kind, sample, weight * sample.kind);
	}

	/* What the offset explains is taken out of the equations. */
	double per_kind = 1 / (by_kind.kind + OFFSET_PRICE);

	add_equation(&equations, by_kind, -per_kind);

	TriJacobian jacobian = solve(equations);
	TriXY offset =
		tri_scaled(tri_minus(by_kind.image, tri_mapped(jacobian, by_kind.way)), per_kind);

	return tri_minus(tri_minus(mean.image, tri_mapped(jacobian, mean.way)),
	                 tri_scaled(offset, mean.kind));
}
