#include "core/mpp/fold.h"

/* Adds the point at which a line of the flat strip crosses a mirror. */
static void
add_bounce(TriShape *curves, const TriUnfolding *unfolding, const TriPortal *mirror,
           TriLine line)
{
	const TriSymmetry *symmetry = &unfolding->symmetry;
	TriVec base = mirror->ends[TRI_RIGHT];
	TriVec edge = tri_direction(mirror->mirror);
	int64_t along =
		line.level - 2 * tri_cross(line.heading, tri_flatten(unfolding, base));
	int64_t whole = 2 * tri_cross(line.heading, tri_apply(symmetry, edge));

	/* A line along the mirror is its own reflection. */
	if (whole == 0)
		return;
	if (along == 0 || along == whole)
	{
		tri_shape_add(curves, along == 0 ? base : mirror->ends[TRI_LEFT]);
		return;
	}
	if (whole < 0)
	{
		along = -along;
		whole = -whole;
	}
	TRI_ENSURE(along > 0 && along < whole);

	TriSymmetry inverse =
		symmetry->flipped ? *symmetry : tri_symmetry((6 - symmetry->rotation) % 6, false);
	TriSymmetry reflection = tri_symmetry(2 * mirror->mirror % 6, true);
	TriVec in = tri_apply(&inverse, line.heading);

	tri_shape_add_between(
		curves, base,
		(TriOffset){{(int32_t) along * edge.u, (int32_t) along * edge.v},
	                (int32_t) whole,
	                in,
	                tri_apply(&reflection, in)});
}

void
tri_bounce(TriShape *curves, TriUnfolding *unfolding, const TriPortal *mirror,
           TriLine line)
{
	add_bounce(curves, unfolding, mirror, line);
	tri_pass_mirror(unfolding, mirror);
}

static bool
same_vertex(TriVertex a, TriVertex b)
{
	return tri_same(a.at, b.at) && a.offset == b.offset;
}

static inline bool
is_straight(const TriShape *curves, TriVertex before, TriVertex at, TriVertex after)
{
	return tri_same_heading(tri_heading(curves, before, at),
	                        tri_heading(curves, at, after));
}

void
tri_tidy_curve(TriShape *curves, size_t begin)
{
	TriVertex *vertices = curves->vertices.items + begin;
	size_t count = curves->vertices.count - begin;
	size_t kept = 1;

	for (size_t k = 1; k < count; k++)
	{
		tri_tick(k);
		if (same_vertex(vertices[kept - 1], vertices[k]))
			continue;
		if (kept > 1 &&
		    is_straight(curves, vertices[kept - 2], vertices[kept - 1], vertices[k]))
			kept--;
		vertices[kept++] = vertices[k];
	}

	/* The same where the curve closes. */
	if (kept > 1 && same_vertex(vertices[kept - 1], vertices[0]))
		kept--;
	if (kept > 2 &&
	    is_straight(curves, vertices[kept - 2], vertices[kept - 1], vertices[0]))
		kept--;
	if (kept > 2 && is_straight(curves, vertices[kept - 1], vertices[0], vertices[1]))
		vertices[0] = vertices[--kept];
	curves->vertices.count = begin + kept;
}
