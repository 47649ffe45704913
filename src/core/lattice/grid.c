#include "core/lattice/grid.h"

/* A side must span this many float8 steps, so that a few ulps are far from a tile. */
#define MIN_STEPS_PER_SIDE 1024

static double
check_setting(const char *name, double value)
{
	if (!isfinite(value))
		tri_fail(TRI_ERROR_ARGUMENT, "grid settings must be finite", NULL,
		         "The %s is %s.", name, isnan(value) ? "NaN" : "infinite");
	if (fabs(value) > TRI_MAX_COORDINATE)
		tri_fail(TRI_ERROR_RANGE, "grid setting is out of range", "Use other units.",
		         "The %s is %g, and the limit is %g.", name, value, TRI_MAX_COORDINATE);
	return value + 0.0; /* -0 becomes 0 */
}

int32_t
tri_check_srid(int32_t srid)
{
	if (srid < 0 || srid > TRI_MAX_SRID)
		tri_fail(TRI_ERROR_ARGUMENT, "SRID is out of range", "Use 0 for an unknown SRID.",
		         "The SRID is %d, but must lie between 0 and %d.", srid, TRI_MAX_SRID);
	return srid;
}

TriGrid
tri_make_grid(double size, int32_t srid, double origin_x, double origin_y,
              double rotation)
{
	TriGrid grid = {0};

	grid.size = check_setting("size", size);
	grid.origin_x = check_setting("origin", origin_x);
	grid.origin_y = check_setting("origin", origin_y);
	grid.rotation = check_setting("rotation", rotation);
	if (fabs(rotation) >= 360)
		grid.rotation = fmod(rotation, 360) + 0.0;
	if (size <= 0)
		tri_fail(TRI_ERROR_ARGUMENT, "tile size must be greater than zero",
		         "The size is a tile's side, in the units of the SRID.",
		         "The size is %g.", size);
	if (size < TRI_MIN_SIZE)
		tri_fail(TRI_ERROR_LIMIT, "tiles are too small for float8",
		         "Use larger tiles, or other units.",
		         "The size is %g, and the least is %g.", size, TRI_MIN_SIZE);
	grid.srid = tri_check_srid(srid);
	return grid;
}

int
tri_compare_grids(const TriGrid *a, const TriGrid *b)
{
	const double left[] = {a->srid, a->size, a->origin_x, a->origin_y, a->rotation};
	const double right[] = {b->srid, b->size, b->origin_x, b->origin_y, b->rotation};

	for (int k = 0; k < 5; k++)
		if (left[k] != right[k])
			return left[k] < right[k] ? -1 : 1;
	return (a->mesh > b->mesh) - (a->mesh < b->mesh);
}

/*
 * The cosine and sine of 0 to 45 degrees, by Taylor series. The C library's differ
 * between platforms in the last bit, and these bits end up in indexes and stored values.
 * For that reason too, tri_unit_vector(), which sums in another order, cannot serve here.
 */
static TriXY
unit_vector_in_octant(double degrees)
{
	double x = degrees * 0.017453292519943295769;
	double cosine = 1;
	double sine = 1;

	if (degrees == 30)
		return (TriXY){TRI_HALF_SQRT3, 0.5};
	if (degrees == 45)
		return (TriXY){sqrt(0.5), sqrt(0.5)};
	for (int n = 20; n > 0; n -= 2)
	{
		cosine = 1 - cosine * x * x / (n * (n - 1));
		sine = 1 - sine * x * x / (n * (n + 1));
	}
	return (TriXY){cosine, sine * x};
}

/* The cosine and the sine. */
static TriXY
unit_vector(double degrees)
{
	double rest = fabs(degrees);
	int quarters = 0;

	for (; rest >= 90; quarters++)
		rest -= 90;

	TriXY unit = unit_vector_in_octant(rest > 45 ? 90 - rest : rest);

	if (rest > 45)
		unit = (TriXY){unit.y, unit.x};
	for (; quarters > 0; quarters--)
		unit = (TriXY){-unit.y, unit.x};
	return (TriXY){unit.x, degrees < 0 ? -unit.y : unit.y};
}

TriFrame
tri_make_frame(const TriGrid *grid)
{
	TriXY unit = grid->rotation == 0 ? (TriXY){1, 0} : unit_vector(grid->rotation);

	return (TriFrame){*grid, unit.x, unit.y, 2 / grid->size,
	                  1 / (grid->size * TRI_HALF_SQRT3)};
}

double
tri_rounding(const TriGrid *grid, TriBox box)
{
	if (tri_box_is_empty(box))
		return 0;
	box = tri_box_add(box, (TriXY){grid->origin_x, grid->origin_y});
	return tri_box_magnitude(box) * DBL_EPSILON / grid->size;
}

void
tri_check_resolution(const TriGrid *grid, TriBox box)
{
	if (tri_rounding(grid, box) * MIN_STEPS_PER_SIDE > 1)
		tri_fail_resolution("the corners of a tile apart: a side must be at least "
		                    "2.3e-13 times the largest coordinate");
}

void
tri_fail_resolution(const char *what)
{
	tri_fail(TRI_ERROR_LIMIT, "tiles are too small for float8 at their position",
	         "Use larger tiles, or move the data nearer to 0 0.",
	         "At these coordinates float8 cannot tell %s.", what);
}
