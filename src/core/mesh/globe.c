#include "core/mesh/globe.h"

#define RADIANS_PER_DEGREE 0.017453292519943295769
#define EQUATOR_METRES_PER_DEGREE (6378137 * RADIANS_PER_DEGREE)
#define SQUARED_ECCENTRICITY 0.0066943799901413165

/* A series in the square of an angle. Its halves are summed side by side, for speed. */
static TRI_HOT_INLINE double
sum_series(const double terms[8], double square)
{
	double fourth = square * square;
	double even =
		((terms[6] * fourth + terms[4]) * fourth + terms[2]) * fourth + terms[0];
	double odd = ((terms[7] * fourth + terms[5]) * fourth + terms[3]) * fourth + terms[1];

	return even - square * odd;
}

TriXY
tri_unit_vector(double degrees)
{
	/* One over the factorials of 2, 4, 6 and so on, and of 3, 5, 7. */
	static const double cosine[8] = {
		1.0 / 2,       1.0 / 24,        1.0 / 720,         1.0 / 40320,
		1.0 / 3628800, 1.0 / 479001600, 1.0 / 87178291200, 1.0 / 20922789888000};
	static const double sine[8] = {
		1.0 / 6,        1.0 / 120,        1.0 / 5040,          1.0 / 362880,
		1.0 / 39916800, 1.0 / 6227020800, 1.0 / 1307674368000, 1.0 / 355687428096000};

	if (!(fabs(degrees) <= 720))
		degrees = isfinite(degrees) ? fmod(degrees, 360) : 0;

	int quarters = (int) (degrees * (1.0 / 90) + 8.5) - 8;
	double angle = (degrees - 90 * quarters) * RADIANS_PER_DEGREE;
	double square = angle * angle;
	TriXY unit = {1 - square * sum_series(cosine, square),
	              angle - angle * square * sum_series(sine, square)};

	if (quarters & 1)
		unit = (TriXY){-unit.y, unit.x};
	return quarters & 2 ? tri_scaled(unit, -1) : unit;
}

/* As atan2(), in degrees. */
static double
angle_of(double x, double y)
{
	double ahead = fabs(x);
	double series = 0;

	if (y == 0)
		return x < 0 ? 180 : 0;

	/* Adding its length to a vector's x halves its angle. */
	for (int k = 0; k < 4; k++)
		ahead += tri_length((TriXY){ahead, y});

	double tangent = ahead > 0 ? y / ahead : 0;

	for (int n = 17; n > 0; n -= 2)
		series = 1.0 / n - series * tangent * tangent;

	double angle = 16 * tangent * series / RADIANS_PER_DEGREE;

	return x < 0 ? copysign(180, y) - angle : angle;
}

static double
dot(TriXYZ a, TriXYZ b)
{
	return a.x * b.x + a.y * b.y + a.z * b.z;
}

TriXYZ
tri_lift(bool in_degrees, TriXY point)
{
	if (!in_degrees)
		return (TriXYZ){point.x, point.y, 0};

	TriXY longitude = tri_unit_vector(point.x);
	TriXY latitude = tri_unit_vector(point.y);

	return (TriXYZ){latitude.x * longitude.x, latitude.x * longitude.y, latitude.y};
}

TriXY
tri_lower(bool in_degrees, TriXYZ point, double longitude)
{
	TriXY level = {point.x, point.y};

	if (!in_degrees)
		return level;
	return (TriXY){tri_spell_near(angle_of(point.x, point.y), longitude),
	               angle_of(tri_length(level), point.z)};
}

TriChart
tri_chart_at(bool in_degrees, TriXYZ origin)
{
	if (!in_degrees)
		return (TriChart){.origin = origin};

	double radius = tri_length((TriXY){origin.x, origin.y});
	TriXYZ east = radius > 0 ? (TriXYZ){-origin.y / radius, origin.x / radius, 0}
	                         : (TriXYZ){0, 1, 0};

	return (TriChart){
		true, origin, east, {-origin.z * east.y, origin.z * east.x, radius}};
}

/* The projection is stereographic. */
TriXY
tri_on_chart(const TriChart *chart, TriXYZ point)
{
	if (!chart->in_degrees)
		return (TriXY){point.x - chart->origin.x, point.y - chart->origin.y};

	double nearness = 1 + dot(point, chart->origin);

	/* The antipode would otherwise land on the origin. */
	if (nearness < 1e-6)
		return (TriXY){1e6, 0};
	return tri_scaled((TriXY){dot(point, chart->east), dot(point, chart->north)},
	                  2 / RADIANS_PER_DEGREE / nearness);
}

TriXYZ
tri_off_chart(const TriChart *chart, TriXY point)
{
	if (!chart->in_degrees)
		return (TriXYZ){chart->origin.x + point.x, chart->origin.y + point.y, 0};

	TriXY way = tri_scaled(point, RADIANS_PER_DEGREE);
	double height = 1 - tri_square(way) / 4;

	return (TriXYZ){
		height * chart->origin.x + way.x * chart->east.x + way.y * chart->north.x,
		height * chart->origin.y + way.x * chart->east.y + way.y * chart->north.y,
		height * chart->origin.z + way.y * chart->north.z};
}

TriXY
tri_chart_rotation(TriXYZ from, TriXYZ to)
{
	TriXY east = {from.x * to.x + from.y * to.y, to.z * (from.y * to.x - from.x * to.y)};
	double length = tri_length(east);

	return length > 0 ? tri_scaled(east, 1 / length) : (TriXY){1, 0};
}

TriXY
tri_unit_lengths(bool in_degrees, double y)
{
	if (!in_degrees)
		return (TriXY){1, 1};

	TriXY latitude = tri_unit_vector(y);
	double bulge = 1 / (1 - SQUARED_ECCENTRICITY * latitude.y * latitude.y);

	return tri_scaled((TriXY){latitude.x, (1 - SQUARED_ECCENTRICITY) * bulge},
	                  EQUATOR_METRES_PER_DEGREE * sqrt(bulge));
}

double
tri_unit_area(bool in_degrees, double y)
{
	TriXY lengths = tri_unit_lengths(in_degrees, y);

	return lengths.x * lengths.y;
}
