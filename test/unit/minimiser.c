#include "minimiser.h"

#include "check.h"

/* One unknown, and its row of a Hessian that is tridiagonal but for the last column. */
typedef struct Stop
{
	double share; /* of the way along the segment */
	double gradient;
	double diagonal;
	double next;
	double last;
	double step;
} Stop;

static double
dot(TriXY a, TriXY b)
{
	return a.x * b.x + a.y * b.y;
}

static TriXY
way_of(TriSegment segment)
{
	return (TriXY){segment.to.x - segment.from.x, segment.to.y - segment.from.y};
}

/* Differentiates the smoothed length plus the barriers. Returns the true length. */
static double
differentiate(const TriSegment *segments, Stop *stops, size_t count, double weight)
{
	double length = 0;

	for (size_t k = 0; k < count; k++)
	{
		double t = stops[k].share;

		stops[k] = (Stop){.share = t,
		                  .gradient = weight * (1 / (1 - t) - 1 / t),
		                  .diagonal = weight * (1 / (t * t) + 1 / ((1 - t) * (1 - t)))};
	}
	for (size_t k = 0; k < count; k++)
	{
		size_t n = k + 1 < count ? k + 1 : 0;
		TriXY a = way_of(segments[k]);
		TriXY b = way_of(segments[n]);
		TriXY leg = {segments[n].from.x - segments[k].from.x + stops[n].share * b.x -
		                 stops[k].share * a.x,
		             segments[n].from.y - segments[k].from.y + stops[n].share * b.y -
		                 stops[k].share * a.y};
		double root = sqrt(weight * weight + dot(leg, leg));
		double inverse = 1 / (weight + root);
		double bend = inverse * inverse / root;

		length += sqrt(dot(leg, leg));
		stops[k].gradient -= dot(leg, a) * inverse;
		stops[n].gradient += dot(leg, b) * inverse;
		stops[k].diagonal += dot(a, a) * inverse - dot(leg, a) * dot(leg, a) * bend;
		stops[n].diagonal += dot(b, b) * inverse - dot(leg, b) * dot(leg, b) * bend;
		*(n == 0           ? &stops[0].last
		  : n == count - 1 ? &stops[k].last
		                   : &stops[k].next) +=
			dot(leg, a) * dot(leg, b) * bend - dot(a, b) * inverse;
	}
	return length;
}

/* Solves for Newton's step by elimination. Returns the squared Newton decrement. */
static double
solve(Stop *stops, size_t count)
{
	Stop *end = &stops[count - 1];
	double decrement = 0;

	for (Stop *stop = stops; stop < end; stop++)
	{
		double to_next = stop->next / stop->diagonal;
		double to_last = stop->last / stop->diagonal;

		stop[1].diagonal -= to_next * stop->next;
		stop[1].last -= to_next * stop->last;
		stop[1].gradient -= to_next * stop->gradient;
		end->diagonal -= to_last * stop->last;
		end->gradient -= to_last * stop->gradient;
	}
	for (size_t k = count; k-- > 0;)
	{
		double known = k + 1 < count
		                   ? stops[k].next * stops[k + 1].step + stops[k].last * end->step
		                   : 0;

		stops[k].step = (stops[k].gradient - known) / stops[k].diagonal;
		decrement += stops[k].gradient * stops[k].gradient / stops[k].diagonal;
	}
	return decrement;
}

double
shortest_tour(const TriSegment *segments, size_t count)
{
	Stop *stops = TRI_NEW(Stop, count);
	double length = 0;

	for (size_t k = 0; k < count; k++)
		stops[k].share = 0.5;
	for (int round = 1; round <= 7 && count > 1; round++)
	{
		double weight = pow(0.1, round);
		double decrement = 1;

		for (int steps = 0; decrement > 0.3; steps++)
		{
			CHECK(steps < 5000);
			length = differentiate(segments, stops, count, weight);
			decrement = sqrt(fabs(solve(stops, count)) / weight);

			/* For a self-concordant function, this damping keeps every share in range. */
			for (size_t k = 0; k < count; k++)
				stops[k].share -= stops[k].step / (1 + decrement);
		}
	}
	tri_free(stops);
	return length;
}

/* A tour through both points, less its straight way back. */
double
shortest_way(TriXY from, const TriSegments *segments, TriXY to)
{
	TriSegments all = {0};

	TRI_PUSH(all, (TriSegment){from, from});
	for (size_t k = 0; k < segments->count; k++)
		TRI_PUSH(all, segments->items[k]);
	TRI_PUSH(all, (TriSegment){to, to});

	double tour = shortest_tour(all.items, all.count);

	tri_free(all.items);
	return tour - hypot(to.x - from.x, to.y - from.y);
}
