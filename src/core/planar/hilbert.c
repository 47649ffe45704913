#include "core/planar/hilbert.h"

#define BITS 32

static uint32_t
quantise(double share)
{
	return share > 0 ? (uint32_t) (TRI_MIN(share, 1) * UINT32_MAX) : 0;
}

uint64_t
tri_hilbert_key(TriBox box, TriXY point)
{
	/*
	 * In each square the curve is one of four mirror images. For each of those, and each
	 * quarter as 2 * right + up: when the curve gets there, and which image it is there.
	 */
	static const uint8_t turn_of[16] = {0, 1, 3, 2, 0, 3, 1, 2, 2, 3, 1, 0, 2, 1, 3, 0};
	static const uint8_t image_in[16] = {1, 0, 3, 0, 0, 2, 1, 1, 2, 1, 2, 3, 3, 3, 0, 2};
	double side = TRI_MAX(box.xmax - box.xmin, box.ymax - box.ymin);
	uint32_t x = quantise((point.x - box.xmin) / side);
	uint32_t y = quantise((point.y - box.ymin) / side);
	uint32_t image = 0;
	uint64_t key = 0;

	for (int bit = BITS - 1; bit >= 0; bit--)
	{
		uint32_t entry = 4 * image + 2 * (x >> bit & 1) + (y >> bit & 1);

		key = key << 2 | turn_of[entry];
		image = image_in[entry];
	}
	return key;
}
