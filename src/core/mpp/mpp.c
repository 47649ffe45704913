#include "core/mpp/mpp.h"

#include "core/mpp/curve.h"

TriShape
tri_mpp_curves(const TriSet *set)
{
	TriTrace trace = tri_trace_limited(set);
	TriCorners corners = {0};
	TriCurveMaker maker = {0};

	TRI_RESERVE(maker.curves.paths, trace.rings.count);
	TRI_RESERVE(maker.curves.vertices, set->runs.count);
	for (size_t r = 0; r < trace.rings.count; r++)
	{
		const TriRing *ring = &trace.rings.items[r];
		size_t begin = maker.curves.vertices.count;

		tri_host_check_interrupt();
		tri_ring_corners(&trace, ring, &corners);
		tri_add_ring_curve(&maker, &corners, ring->number > 0);
		tri_shape_end_path(&maker.curves, begin, TRI_LOOP, ring->part);
	}
	tri_free(corners.items);
	tri_trace_free(&trace);
	return tri_take_curves(&maker);
}

bool
tri_is_concave(const TriShape *curves, TriPath curve, uint32_t k)
{
	const TriVertex *vertices = curves->vertices.items;

	return tri_cross(tri_heading(curves, vertices[tri_before(curve, k)], vertices[k]),
	                 tri_heading(curves, vertices[k], vertices[tri_after(curve, k)])) < 0;
}

bool
tri_is_convex(const TriSet *set)
{
	TriShape curves = tri_mpp_curves(set);
	bool convex = curves.paths.count == 1;

	for (uint32_t k = 0; convex && k < curves.vertices.count; k++)
	{
		tri_tick(k);
		convex = !tri_is_concave(&curves, curves.paths.items[0], k);
	}
	tri_shape_free(&curves);
	return convex;
}
