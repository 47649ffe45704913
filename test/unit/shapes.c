#include "shapes.h"

static TriSet
disc(int32_t runs)
{
	TriSet set = {0};
	int32_t radius = runs / 2;

	for (int32_t j = -radius; j < radius; j++)
	{
		int32_t reach =
			(int32_t) sqrt(3 * ((double) radius * radius - (j + 0.5) * (j + 0.5)));

		tri_set_append(&set, j, -reach, reach);
	}
	return set;
}

/* Its long sides are straight, at a slope that never repeats. */
static TriSet
band(int32_t runs)
{
	TriSet set = {0};

	for (int32_t j = 0; j < runs; j++)
		for (int32_t first = (int32_t) floor(j * sqrt(0.4)), i = first - 1;
		     i <= first + 8; i++)
		{
			double across = i - (j + (1 + tri_inverted(i, j)) / 3.0) * sqrt(0.4);

			if (across > 0 && across < 7)
				tri_set_append(&set, j, i, i);
		}
	return set;
}

/* The tiles of a square of rows for which a rule holds. */
static TriSet
where(bool (*rule)(int32_t i, int32_t j, int32_t side), double rows)
{
	TriSet set = {0};
	int32_t side = (int32_t) rows;

	for (int32_t j = 0; j < side; j++)
		for (int32_t i = 0; i < 2 * side; i++)
			if (rule(i, j, side))
				tri_set_append(&set, j, i, i);
	return set;
}

static bool
is_on_spiral(int32_t i, int32_t j, int32_t side)
{
	double x = (i - side) / 2.0;
	double y = (j - side / 2.0) * TRI_HALF_SQRT3;

	return hypot(x, y) < 0.43 * side && sin(hypot(x, y) + atan2(y, x)) > 0;
}

static bool
is_on_ring(int32_t i, int32_t j, int32_t side)
{
	double radius = hypot((i - side) / 2.0, (j - side / 2.0) * TRI_HALF_SQRT3);

	return radius < 0.43 * side && sin(radius) > 0;
}

static bool
is_on_comb(int32_t i, int32_t j, int32_t side)
{
	(void) side;
	return j < 2 || i % 6 < 3;
}

/* A thin spike joins on a second lobe, so that each hole has to find its shell. */
static bool
is_on_sieve(int32_t i, int32_t j, int32_t side)
{
	return i / 8 == side / 8 ? j == 1 : j % 4 != 2 || i % 8 != 4;
}

static bool
is_lone(int32_t i, int32_t j, int32_t side)
{
	(void) side;
	return (i + j) % 2 == 0;
}

static bool
is_noise(int32_t i, int32_t j, int32_t side)
{
	uint64_t hash = ((uint64_t) j << 32 | (uint32_t) i) * UINT64_C(0x9E3779B97F4A7C15);

	(void) side;
	return (hash ^ hash >> 31) * UINT64_C(0xD6E8FEB86659FD93) >> 62 != 0;
}

static TriSet
spiral(int32_t runs)
{
	return where(is_on_spiral, sqrt(runs * 15.0));
}

static TriSet
nested_rings(int32_t runs)
{
	return where(is_on_ring, sqrt(runs * 15.0));
}

/* With rows in sixes, the teeth end alike at every size. */
static TriSet
comb(int32_t runs)
{
	return where(is_on_comb, 6 * floor(sqrt(runs / 12.0)));
}

static TriSet
sieve(int32_t runs)
{
	return where(is_on_sieve, sqrt(runs * 16.0));
}

static TriSet
lone_tiles(int32_t runs)
{
	return where(is_lone, sqrt(runs));
}

static TriSet
noise(int32_t runs)
{
	return where(is_noise, sqrt(runs / 0.375));
}

const Family families[] = {{"disc", disc},
                           {"band", band},
                           {"spiral", spiral},
                           {"comb", comb},
                           {"sieve", sieve},
                           {"nested rings", nested_rings},
                           {"lone tiles", lone_tiles},
                           {"noise", noise},
                           {NULL, NULL}};
