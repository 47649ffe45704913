/*
 * The portals that can shape a ring's curve, and the way to lay them out flat.
 *
 * Between two corners of the frontier the boundary path fills a trapezoid, which is
 * convex, so only the portals at corners matter. No others are made.
 *
 *            L-----------L
 *           /    tiles    \          The frontier runs from R to R, with the tiles on
 *          /               \         its left. A portal goes from a corner R, its right
 *         R-------->--------R        end, to a neighbouring lattice vertex L.
 *
 * Within a zigzag the portals are parallel, and the curve is a string drawn taut through
 * them. It can catch only on the end that juts in, so the other end does not matter.
 *
 * The portal of an end tile is a mirror: the curve touches it and comes back. Reflecting
 * the rest of the walk in it turns that bounce into a straight line. A reflection in a
 * lattice edge maps the lattice onto itself, so all stays in integers.
 */
#ifndef TRI_PORTALS_H
#define TRI_PORTALS_H

#include "core/frontier/trace.h"

enum
{
	TRI_LEFT,
	TRI_RIGHT
};

#define TRI_NO_MIRROR (-1)

typedef struct TriPortal
{
	TriVec ends[2]; /* by side */
	int16_t mirror; /* the direction from the right end to the left, or TRI_NO_MIRROR */
	bool matters[2];
} TriPortal;

typedef struct TriPortals
{
	TriPortal *items;
	size_t count;
	size_t capacity;
	TriIndexes mirrors;
} TriPortals;

/* Replaces the portals with those of a ring. Portal 0 belongs to corner 0. */
void tri_make_portals(const TriCorners *corners, TriPortals *portals);

/*
 * One of the lattice's 12 symmetries: direction d becomes rotation + d, or rotation - d
 * if flipped.
 */
typedef struct TriSymmetry
{
	int rotation;
	bool flipped;
	TriVec of_u; /* twice the images of (1, 0) and (0, 1) */
	TriVec of_v;
} TriSymmetry;

/*
 * The map from the real plane to the flat strip, for the portals since the latest mirror.
 */
typedef struct TriUnfolding
{
	TriSymmetry symmetry;
	TriVec real;
	TriVec flat; /* the image of real */
} TriUnfolding;

/* The rotation must lie between 0 and 5. */
static inline TriSymmetry
tri_symmetry(int rotation, bool flipped)
{
	TriVec first = tri_direction(rotation);
	TriVec second = tri_direction(rotation + (flipped ? 5 : 1));

	return (TriSymmetry){rotation, flipped, first,
	                     tri_sub(tri_add(second, second), first)};
}

static inline TriVec
tri_apply(const TriSymmetry *symmetry, TriVec vector)
{
	return (TriVec){(symmetry->of_u.u * vector.u + symmetry->of_v.u * vector.v) >> 1,
	                (symmetry->of_u.v * vector.u + symmetry->of_v.v * vector.v) >> 1};
}

static inline TriUnfolding
tri_start_unfolding(TriVec origin)
{
	return (TriUnfolding){tri_symmetry(0, false), origin, {0, 0}};
}

static inline TriVec
tri_flatten(const TriUnfolding *unfolding, TriVec real)
{
	return tri_add(unfolding->flat,
	               tri_apply(&unfolding->symmetry, tri_sub(real, unfolding->real)));
}

/* The side of the flat strip on which this end of a portal lies. */
static inline int
tri_flat_side(const TriUnfolding *unfolding, int side)
{
	return side ^ unfolding->symmetry.flipped;
}

static inline void
tri_pass_mirror(TriUnfolding *unfolding, const TriPortal *portal)
{
	const TriSymmetry *old = &unfolding->symmetry;
	int rotation = (old->rotation + (old->flipped ? 4 : 2) * portal->mirror) % 6;

	*unfolding =
		(TriUnfolding){tri_symmetry(rotation, !old->flipped), portal->ends[TRI_RIGHT],
	                   tri_flatten(unfolding, portal->ends[TRI_RIGHT])};
}

#endif
