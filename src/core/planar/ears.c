#include "core/planar/ears.h"

#define NO_EAR (-1.0)

typedef struct Corner
{
	uint32_t before;
	uint32_t after;
	double roundness; /* of its ear */
} Corner;

/* Also low if the ear is round, but would leave a sliver behind. */
static double
judge_ear(const TriXY *points, const Corner *corners, uint32_t tip)
{
	TriXY a = points[corners[tip].before];
	TriXY b = points[tip];
	TriXY c = points[corners[tip].after];
	TriXY base = tri_minus(c, a);

	if (tri_side(a, b, c) <= 0)
		return NO_EAR;

	double roundness =
		fabs(tri_cross_xy(tri_minus(b, a), base)) /
		(tri_square(tri_minus(b, a)) + tri_square(tri_minus(c, b)) + tri_square(base));

	for (uint32_t k = corners[corners[tip].after].after; k != corners[tip].before;
	     k = corners[k].after)
	{
		TriXY way = tri_minus(points[k], a);
		double along = tri_dot(way, base);

		if (tri_side(c, a, points[k]) >= 0 && tri_side(a, b, points[k]) >= 0 &&
		    tri_side(b, c, points[k]) >= 0)
			return NO_EAR;
		if (along > 0 && along < tri_square(base))
			roundness = fmin(roundness, fabs(tri_cross_xy(base, way)) / tri_square(base));
	}
	return roundness;
}

bool
tri_clip_ears(const TriXY *points, uint32_t count, uint32_t *triangles)
{
	Corner corners[TRI_MAX_EAR_CORNERS];
	uint32_t first = 0;

	TRI_ENSURE(count >= 3 && count <= TRI_MAX_EAR_CORNERS);
	for (uint32_t k = 0; k < count; k++)
		corners[k] = (Corner){k > 0 ? k - 1 : count - 1, k + 1 < count ? k + 1 : 0, 0};
	for (uint32_t k = 0; k < count; k++)
	{
		tri_tick(32 * k + 31);
		corners[k].roundness = judge_ear(points, corners, k);
	}
	for (uint32_t left = count; left >= 3; left--)
	{
		uint32_t best = first;

		tri_tick(32 * left + 31);
		for (uint32_t k = corners[first].after; k != first; k = corners[k].after)
			best = corners[k].roundness > corners[best].roundness ? k : best;

		Corner ear = corners[best];

		if (!(ear.roundness >= 0))
			return false;
		*triangles++ = ear.before;
		*triangles++ = best;
		*triangles++ = ear.after;
		first = corners[ear.before].after = ear.after;
		corners[ear.after].before = ear.before;
		if (left == 3)
			break;
		corners[ear.before].roundness = judge_ear(points, corners, ear.before);
		corners[ear.after].roundness = judge_ear(points, corners, ear.after);
	}
	return true;
}

double
tri_double_area(const TriXY *corners, size_t count)
{
	double area = 0;

	for (size_t k = 2; k < count; k++)
	{
		tri_tick(k);
		area += tri_cross_xy(tri_minus(corners[k - 1], corners[0]),
		                     tri_minus(corners[k], corners[0]));
	}
	return area;
}
