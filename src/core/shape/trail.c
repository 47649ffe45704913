#include "core/shape/trail.h"

void
tri_trail_close(TriTrail *trail, size_t depth)
{
	const TriStride *ring = trail->strides.items + depth;
	size_t count = trail->strides.count - depth;

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		trail->depth_of[ring[k].node] = TRI_NONE;
	}
	trail->strides.count = depth;
	trail->take_ring(trail->taker, ring, count);
}
