#include "core/planar/hilbert.h"

#define BITS 32

/* So many bits of x and of y are looked up at a time. */
#define STEP 4
#define SQUARES (1 << 2 * STEP)

/* In each square the curve is one of four mirror images. */
#define IMAGES 4

typedef struct Visit
{
	uint8_t order; /* in which the curve gets to a smaller square */
	uint8_t image; /* which it is there */
} Visit;

static Visit
visit_square(uint32_t image, uint32_t x, uint32_t y)
{
	/* By image, and by quarter as 2 * right + up. */
	static const Visit quarters[IMAGES][4] = {{{0, 1}, {1, 0}, {3, 3}, {2, 0}},
	                                          {{0, 0}, {3, 2}, {1, 1}, {2, 1}},
	                                          {{2, 2}, {3, 1}, {1, 2}, {0, 3}},
	                                          {{2, 3}, {1, 3}, {3, 0}, {0, 2}}};
	Visit visit = {0, (uint8_t) image};

	for (int bit = STEP - 1; bit >= 0; bit--)
	{
		Visit quarter = quarters[visit.image][2 * (x >> bit & 1) + (y >> bit & 1)];

		visit = (Visit){(uint8_t) (visit.order << 2 | quarter.order), quarter.image};
	}
	return visit;
}

/* By image, then x, then y. */
static const Visit *
all_visits(void)
{
	static Visit visits[IMAGES * SQUARES];
	static bool is_filled;

	for (uint32_t k = 0; !is_filled && k < IMAGES * SQUARES; k++)
		visits[k] = visit_square(k / SQUARES, k >> STEP, k);
	is_filled = true;
	return visits;
}

static uint32_t
quantise(double share)
{
	return share > 0 ? (uint32_t) (TRI_MIN(share, 1) * UINT32_MAX) : 0;
}

uint64_t
tri_hilbert_key(TriBox box, TriXY point)
{
	const Visit *visits = all_visits();
	const uint32_t mask = (1 << STEP) - 1;
	double side = TRI_MAX(box.xmax - box.xmin, box.ymax - box.ymin);
	uint32_t x = quantise((point.x - box.xmin) / side);
	uint32_t y = quantise((point.y - box.ymin) / side);
	Visit visit = {0, 0};
	uint64_t key = 0;

	for (int bit = BITS - STEP; bit >= 0; bit -= STEP)
	{
		visit = visits[visit.image * SQUARES + ((x >> bit & mask) << STEP) +
		               (y >> bit & mask)];
		key = key * SQUARES + visit.order;
	}
	return key;
}
