#include "core/mpp/curve.h"

#include "core/mpp/fold.h"

/*
 * A curve that bends at all does so in every period of the strip, which is one lap, or
 * two if the mirrors are odd in number. The funnel has settled on such a bend after three
 * periods if the strip moves on by a shift, and after five if by a rotation.
 */
#define SEARCH_LAPS 8

#define PORTALS_PER_CHECK 1024

/* One end of a portal. */
typedef struct Post
{
	size_t portal;
	int side;
} Post;

/* A walk along the portals from a post. Labels count the portal ends since its start. */
typedef struct Lap
{
	const TriPortals *portals;
	TriFunnel *funnel;
	size_t portal;
	uint32_t label;
	TriUnfolding unfolding;
} Lap;

static Lap
start_lap(const TriPortals *portals, TriFunnel *funnel, Post start)
{
	TriVec origin = portals->items[start.portal].ends[start.side];
	uint32_t side = (uint32_t) start.side;

	tri_funnel_start(funnel, (TriFunnelVertex){{0, 0}, side, side});
	return (Lap){portals, funnel, start.portal, 0, tri_start_unfolding(origin)};
}

/* Inlined with constant sides, which halves the cost of a push. */
static TRI_HOT_INLINE void
push_end(Lap *lap, const TriPortal *portal, int side, bool flipped)
{
	if (portal->matters[side])
		tri_funnel_push(lap->funnel, side ^ flipped,
		                tri_widen(tri_flatten(&lap->unfolding, portal->ends[side])),
		                lap->label + (uint32_t) side);
}

/* Passes portals up to a mirror, and returns the one after the last that it passed. */
static TRI_HOT_INLINE const TriPortal *
pass_stretch(Lap *lap, const TriPortal *portal, const TriPortal *stop, bool flipped)
{
	Lap at = *lap;

	do
	{
		push_end(&at, portal, TRI_LEFT, flipped);
		push_end(&at, portal, TRI_RIGHT, flipped);
		at.label += 2;
		portal++;
	} while (portal[-1].mirror == TRI_NO_MIRROR && portal < stop);
	lap->label = at.label;
	return portal;
}

/* Pushes so many portals into the funnel, unfolding at each mirror. */
static void
pass_portals(Lap *lap, size_t count)
{
	while (count > 0)
	{
		size_t most =
			TRI_MIN(TRI_MIN(count, PORTALS_PER_CHECK), lap->portals->count - lap->portal);
		const TriPortal *first = &lap->portals->items[lap->portal];

		tri_host_check_interrupt();
		tri_funnel_reserve(lap->funnel, most);

		const TriPortal *after = lap->unfolding.symmetry.flipped
		                             ? pass_stretch(lap, first, first + most, true)
		                             : pass_stretch(lap, first, first + most, false);

		if (after[-1].mirror != TRI_NO_MIRROR)
			tri_pass_mirror(&lap->unfolding, after - 1);
		count -= (size_t) (after - first);
		lap->portal += (size_t) (after - first);
		if (lap->portal == lap->portals->count)
			lap->portal = 0;
	}
}

/* The portals after which the flat strip repeats: two laps if the mirrors are odd. */
static size_t
period_of(const TriPortals *portals)
{
	return portals->count * (1 + portals->mirrors.count % 2);
}

/*
 * Looks for a post on the curve. The path from a left post has joined the curve once it
 * bends on the right, since it then has crossed over, or once it bends a whole period on.
 */
static bool
find_post_on_curve(const TriPortals *portals, TriFunnel *funnel, Post *post)
{
	/* Sides swap at a mirror, so a bend on the right soon follows one. */
	Post start = {portals->mirrors.items[0], TRI_LEFT};
	Lap lap = start_lap(portals, funnel, start);
	size_t seen = 1;

	*post = start;
	while (lap.label / 2 < SEARCH_LAPS * portals->count)
	{
		pass_portals(&lap, 4);
		for (; seen < funnel->path.count; seen++)
		{
			TriFunnelVertex bend = funnel->path.items[seen];

			if (bend.side == TRI_RIGHT || bend.label / 2 > period_of(portals))
			{
				*post = (Post){(start.portal + bend.label / 2) % portals->count,
				               (int) (bend.label % 2)};
				return true;
			}
		}
	}
	return false;
}

/* Whether a straight line runs through the whole strip; of a band, the middle one. */
static bool
find_line(const TriPortals *portals, TriLine *line)
{
	const TriVec origin = portals->items[0].ends[TRI_LEFT];
	TriUnfolding unfolding = tri_start_unfolding(origin);
	int64_t nearest[2] = {INT64_MAX, INT64_MIN};

	for (size_t k = 0; k < period_of(portals); k++)
	{
		tri_tick(k);
		if (portals->items[k % portals->count].mirror != TRI_NO_MIRROR)
			tri_pass_mirror(&unfolding, &portals->items[k % portals->count]);
	}
	line->heading = tri_flatten(&unfolding, origin);
	if (unfolding.symmetry.rotation != 0 || tri_same(line->heading, (TriVec){0, 0}))
		return false;
	unfolding = tri_start_unfolding(origin);
	for (size_t k = 0; k < period_of(portals); k++)
	{
		const TriPortal *portal = &portals->items[k % portals->count];
		int64_t left = tri_cross(
			line->heading,
			tri_flatten(&unfolding, portal->ends[tri_flat_side(&unfolding, TRI_LEFT)]));
		int64_t right = tri_cross(
			line->heading,
			tri_flatten(&unfolding, portal->ends[tri_flat_side(&unfolding, TRI_RIGHT)]));

		tri_tick(k);
		nearest[TRI_LEFT] = TRI_MIN(nearest[TRI_LEFT], left);
		nearest[TRI_RIGHT] = TRI_MAX(nearest[TRI_RIGHT], right);
		if (portal->mirror != TRI_NO_MIRROR)
			tri_pass_mirror(&unfolding, portal);
	}
	line->level = nearest[TRI_LEFT] + nearest[TRI_RIGHT];
	return nearest[TRI_RIGHT] <= nearest[TRI_LEFT];
}

/* Adds the curve that is straight in the flat strip, and so bends only at mirrors. */
static void
add_line(TriShape *curves, const TriPortals *portals, TriLine line)
{
	TriUnfolding unfolding = tri_start_unfolding(portals->items[0].ends[TRI_LEFT]);

	for (size_t k = 0; k < portals->mirrors.count; k++)
	{
		tri_tick(k);
		tri_bounce(curves, &unfolding, &portals->items[portals->mirrors.items[k]], line);
	}
}

/* For positions in the first lap or the second. */
static const TriPortal *
portal_at(const TriPortals *portals, size_t position)
{
	return &portals
	            ->items[position < portals->count ? position : position - portals->count];
}

/* The position of mirror n over two laps, or SIZE_MAX past them. */
static size_t
nth_mirror(const TriPortals *portals, size_t n)
{
	const TriIndexes *mirrors = &portals->mirrors;

	if (n < mirrors->count)
		return mirrors->items[n];
	return n < 2 * mirrors->count ? portals->count + mirrors->items[n - mirrors->count]
	                              : SIZE_MAX;
}

/* A bend's place in the flat strip. */
static TriVec
flat_of(const TriFunnelVertex *bend)
{
	return (TriVec){(int32_t) bend->flat.x, (int32_t) bend->flat.y};
}

/*
 * Adds the shortest path from a post through so many portals, which hold each mirror
 * once, to the end of the last on the post's own side.
 */
static void
add_path(TriShape *curves, const TriPortals *portals, TriFunnel *funnel, Post start,
         size_t count)
{
	const TriIndexes *mirrors = &portals->mirrors;
	Lap lap = start_lap(portals, funnel, start);
	TriUnfolding unfolding = lap.unfolding;
	size_t next = 0; /* mirror */

	pass_portals(&lap, count);
	tri_funnel_finish(funnel, start.side ^ (int) (mirrors->count % 2));
	for (; next < mirrors->count && mirrors->items[next] < start.portal; next++)
		tri_tick(next);
	for (size_t k = 0; k < funnel->path.count; k++)
	{
		const TriFunnelVertex *bend = &funnel->path.items[k];
		size_t portal = start.portal + bend->label / 2;

		tri_tick(k);
		for (; nth_mirror(portals, next) < portal; next++)
		{
			TriVec heading = tri_sub(flat_of(bend), flat_of(bend - 1));

			tri_tick(next);
			tri_bounce(curves, &unfolding, portal_at(portals, nth_mirror(portals, next)),
			           (TriLine){heading, 2 * tri_cross(heading, flat_of(bend))});
		}
		tri_shape_add(curves, portal_at(portals, portal)->ends[bend->label % 2]);
	}
}

/* One tile's curve is its centre, and that of two the middle of the edge they share. */
static bool
add_tiny_part(TriShape *curves, const TriCorners *corners)
{
	const TriCorner *corner = corners->items;

	if (corners->count > 4)
		return false;
	for (size_t k = 0; k < corners->count; k++)
		if (!tri_same(corner[(k + 1) % corners->count].at,
		              tri_add(corner[k].at, tri_direction(corner[k].out))))
			return false;
	if (corners->count == 3)
	{
		TriTile tile = tri_tile_after(corner[0]);

		tri_shape_add_between(
			curves, (TriVec){tile.i + 1, tile.j},
			(TriOffset){.numerator = {0, 1 + tri_inverted(tile.i, tile.j)},
		                .denominator = 3});
	}
	else
		tri_shape_add_between(
			curves, corner[0].at,
			(TriOffset){.numerator = tri_sub(corner[2].at, corner[0].at),
		                .denominator = 2});
	return true;
}

/* Finds a start for a ring's curve, and adds one lap from there. */
static void
add_closed_curve(TriShape *curves, const TriPortals *portals, TriFunnel *funnel,
                 bool is_hole)
{
	/*
	 * A hole's highest corner is on its curve. For an outer ring without end tiles, the
	 * paper's Lemma gives the lower right corner of the first tile.
	 */
	Post start = {0, is_hole ? TRI_RIGHT : TRI_LEFT};
	size_t begin = curves->vertices.count;
	TriLine line;

	/* With no bend and no line, all portals share the post that the search began at. */
	if (!is_hole && portals->mirrors.count > 0 &&
	    !find_post_on_curve(portals, funnel, &start) && find_line(portals, &line))
		add_line(curves, portals, line);
	else
		add_path(curves, portals, funnel, start, portals->count + 1);

	/* Without mirrors, every bend is a real one, and only the first comes twice. */
	if (portals->mirrors.count > 0)
		tri_tidy_curve(curves, begin);
	else if (curves->vertices.count - begin > 1)
		curves->vertices.count--;
}

void
tri_add_ring_curve(TriCurveMaker *maker, const TriCorners *corners, bool is_hole)
{
	if (!is_hole && add_tiny_part(&maker->curves, corners))
		return;
	tri_make_portals(corners, &maker->portals);
	add_closed_curve(&maker->curves, &maker->portals, &maker->funnel, is_hole);
}

void
tri_add_stretch_curve(TriCurveMaker *maker, const TriCorners *corners)
{
	/* Once round a lone tile there is no portal to pass. */
	if (corners->count == 4 && tri_tips_lone_tile(corners->items[1], corners->items[2]))
	{
		tri_shape_add(&maker->curves, corners->items[0].at);
		return;
	}
	tri_make_portals(corners, &maker->portals);
	add_path(&maker->curves, &maker->portals, &maker->funnel, (Post){0, TRI_RIGHT},
	         maker->portals.count);
}

TriShape
tri_take_curves(TriCurveMaker *maker)
{
	tri_funnel_free(&maker->funnel);
	tri_free(maker->portals.items);
	tri_free(maker->portals.mirrors.items);
	return maker->curves;
}
