#include "core/calc/mathematics.h"

#include "core/mesh/globe.h"

#define RADIANS_PER_DEGREE 0.017453292519943295769

/* A float8 has 15 sure digits, so from this size on there are none to round off. */
#define NO_FRACTION 1e14

/* A decimal half such as 1.005 lies a hair off in binary, and must count as a half. */
static double
to_places(double x, double places, double (*to_whole)(double))
{
	double scale = pow(10, fabs(rint(places)));
	double scaled = places < 0 ? x / scale : x * scale;

	if (!(fabs(scaled) < NO_FRACTION))
		return x;

	double whole = to_whole(scaled * (1 + 2 * DBL_EPSILON));

	if (whole == 0)
		return 0;
	return places < 0 ? whole * scale : whole / scale;
}

/* The cosine and sine of degrees. They are exact at right angles, and never -0. */
static TriXY
direction(double degrees)
{
	return isfinite(degrees) ? tri_plus(tri_unit_vector(degrees), (TriXY){0, 0})
	                         : (TriXY){NAN, NAN};
}

double
tri_sql_power(double x, double y)
{
	double result = pow(x, y);

	if ((x == 0 && y < 0) || (x < 0 && floor(y) != y))
		return NAN;
	if (isfinite(x) && isfinite(y) && (isinf(result) || (result == 0 && x != 0)))
		return NAN;
	return result;
}

double
tri_sql_exp(double x)
{
	double result = exp(x);

	return isfinite(x) && (isinf(result) || result == 0) ? NAN : result;
}

double
tri_sql_ln(double x)
{
	return x > 0 ? log(x) : NAN;
}

double
tri_sql_log10(double x)
{
	return x > 0 ? log10(x) : NAN;
}

double
tri_sql_log(double base, double x)
{
	return base != 1 ? tri_sql_ln(x) / tri_sql_ln(base) : NAN;
}

double
tri_sql_sign(double x)
{
	return (x > 0) - (x < 0);
}

double
tri_sql_cot(double x)
{
	return 1 / tan(x);
}

double
tri_sql_round(double x, double places)
{
	return to_places(x, places, round);
}

double
tri_sql_trunc(double x, double places)
{
	return to_places(x, places, trunc);
}

double
tri_sql_degrees(double x)
{
	double result = x / RADIANS_PER_DEGREE;

	return isinf(result) && isfinite(x) ? NAN : result;
}

double
tri_sql_radians(double x)
{
	return x * RADIANS_PER_DEGREE;
}

double
tri_sql_sind(double x)
{
	return direction(x).y;
}

double
tri_sql_cosd(double x)
{
	return direction(x).x;
}

double
tri_sql_tand(double x)
{
	TriXY unit = direction(x);

	return unit.y / unit.x + 0.0;
}

double
tri_sql_cotd(double x)
{
	TriXY unit = direction(fabs(x));
	double cotangent = unit.x / unit.y;

	return (x < 0 ? -cotangent : cotangent) + 0.0;
}

double
tri_sql_asind(double x)
{
	return tri_sql_degrees(asin(x));
}

double
tri_sql_acosd(double x)
{
	return tri_sql_degrees(acos(x));
}

double
tri_sql_atand(double x)
{
	return tri_sql_degrees(atan(x));
}

double
tri_sql_atan2d(double y, double x)
{
	return tri_sql_degrees(atan2(y, x));
}
