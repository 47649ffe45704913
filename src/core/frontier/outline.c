#include "core/frontier/outline.h"

#include "core/frontier/trace.h"
#include "core/sets/algebra.h"
#include "core/sets/morphology.h"

TriShape
tri_outline_curves(const TriSet *set)
{
	TriTrace trace = tri_trace_limited(set);
	TriCorners corners = {0};
	TriShape curves = {0};

	for (size_t r = 0; r < trace.rings.count; r++)
	{
		size_t begin = curves.vertices.count;

		tri_ring_corners(&trace, &trace.rings.items[r], &corners);
		tri_check_value_size((begin + corners.count + 2 * r) * sizeof(TriXY));
		for (size_t k = 0; k < corners.count; k++)
		{
			tri_tick(begin + k);
			tri_shape_add(&curves, corners.items[k].at);
		}
		tri_shape_end_path(&curves, begin, TRI_LOOP, trace.rings.items[r].part);
	}
	tri_free(corners.items);
	tri_trace_free(&trace);
	return curves;
}

/*
 * Keeps the vertices whose neighbour in this direction is, or is not, among the others.
 */
static TriSet
filter(const TriSet *vertices, TriOperation operation, const TriSet *others,
       int direction)
{
	return tri_combine_moved(operation, vertices, others,
	                         tri_direction((direction + 3) % 6));
}

/* Adds a curve from the first vertex of each run to a step beyond its last, and back. */
static void
add_runs(TriShape *curves, TriSet vertices, TriVec step)
{
	for (size_t r = 0; r < vertices.rows.count; r++)
	{
		TriRow row = vertices.rows.items[r];

		for (uint32_t k = row.begin; k < row.end; k++)
		{
			TriVec from = {vertices.runs.items[k].first, row.j};
			TriVec to = tri_add((TriVec){vertices.runs.items[k].last - 1, row.j}, step);
			size_t begin = curves->vertices.count;

			tri_tick(k);
			tri_shape_add(curves, from);
			if (!tri_same(from, to))
				tri_shape_add(curves, to);
			tri_shape_end_path(curves, begin, TRI_LOOP, TRI_NONE);
		}
	}
	tri_set_free(&vertices);
}

TriShape
tri_core_curves(const TriSet *set)
{
	TriTrace trace = tri_trace_limited(set);

	tri_trace_free(&trace);

	TriSet tiles = tri_erode(set, 1);
	TriShape curves = tri_outline_curves(&tiles);
	TriSet inner = tri_inner_vertices(set);

	/* Edges between inner vertices, with no tile of the core on either side. */
	for (int direction = 0; direction < 3; direction++)
	{
		TriSet starts = filter(&inner, TRI_INTERSECTION, &inner, direction);

		tri_set_replace(&starts, filter(&starts, TRI_DIFFERENCE, &inner, direction + 1));
		tri_set_replace(&starts, filter(&starts, TRI_DIFFERENCE, &inner, direction + 5));
		add_runs(&curves, starts, tri_direction(direction));
	}

	TriSet lone = filter(&inner, TRI_DIFFERENCE, &inner, 0);

	for (int direction = 1; direction < 6; direction++)
		tri_set_replace(&lone, filter(&lone, TRI_DIFFERENCE, &inner, direction));
	add_runs(&curves, lone, (TriVec){0, 0});
	tri_set_free(&inner);
	tri_set_free(&tiles);
	return curves;
}

bool
tri_is_in_core(const TriSet *set, TriVertex vertex)
{
	TriVec at = vertex.at;

	/* The other vertices lie on end tiles, which have no inner point. */
	return vertex.offset == TRI_NONE &&
	       tri_row_has_all(set, tri_find_row(set, at.v), at.u - 2, at.u) &&
	       tri_row_has_all(set, tri_find_row(set, at.v - 1), at.u - 2, at.u);
}
