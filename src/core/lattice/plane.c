#include "core/lattice/plane.h"

/* A number held exactly, as float8 terms of rising size whose digits do not overlap. */
typedef struct ExactSum
{
	double terms[12];
	int count;
} ExactSum;

/* Each addition leaves its rounding error behind, found by Knuth's two-sum. */
static void
add(ExactSum *exact, double value)
{
	for (int k = 0; k < exact->count; k++)
	{
		double sum = value + exact->terms[k];
		double added = sum - value;

		exact->terms[k] = (value - (sum - added)) + (exact->terms[k] - added);
		value = sum;
	}
	exact->terms[exact->count++] = value;
}

/* fma() rounds once on every machine, and so gives a product's error. */
static void
add_product(ExactSum *exact, double a, double b)
{
	add(exact, a * b);
	add(exact, fma(a, b, -(a * b)));
}

int
tri_side_exactly(TriXY a, TriXY b, TriXY point)
{
	const TriXY ring[] = {a, b, point, a};
	ExactSum area = {0};

	if (tri_same_xy(point, a) || tri_same_xy(point, b))
		return 0;
	for (int k = 0; k < 3; k++)
	{
		add_product(&area, ring[k].x, ring[k + 1].y);
		add_product(&area, -ring[k].y, ring[k + 1].x);
	}
	for (int k = area.count - 1; k >= 0; k--)
		if (area.terms[k] != 0)
			return area.terms[k] > 0 ? 1 : -1;
	return 0;
}
