#include "core/shape/holes.h"

#include "core/base/sort.h"

/* The first piece that a ray meets. */
typedef struct Hit
{
	uint32_t piece; /* or TRI_NONE */
	TriRational u;
} Hit;

/* Returns whether any boundary is still without a shell. */
static bool
use_only_shells(TriBoundaries *boundaries)
{
	TriBoundary *items = boundaries->items;
	bool unresolved = false;

	for (size_t begin = 0, end = 0; begin < boundaries->count; begin = end)
	{
		uint32_t shell = TRI_NONE;
		size_t shells = 0;

		for (; end < boundaries->count && items[end].part == items[begin].part; end++)
		{
			tri_tick(end);
			shells += items[end].shell != TRI_NONE;
			shell = TRI_MIN(shell, items[end].shell);
		}
		for (size_t b = begin; b < end && shells < end - begin; b++)
		{
			tri_tick(b);
			if (shells == 1)
				items[b].shell = shell;
			else
				unresolved = items[b].needs_rays = true;
		}
	}
	return unresolved;
}

/* For each boundary without a shell, the piece that starts furthest left. */
static uint32_t *
find_leftmost_pieces(const TriBoundaries *boundaries, const TriPieces *pieces,
                     const uint32_t *boundary_of)
{
	uint32_t *leftmost = TRI_NEW_INDEXES(boundaries->count);

	for (uint32_t k = 0; k < pieces->count; k++)
	{
		TriVertex from = pieces->items[k].from;
		uint32_t b = boundary_of[k];

		tri_tick(k);

		/* A hole's leftmost vertex is concave, so never a bounce. */
		if (b >= boundaries->count || boundaries->items[b].shell != TRI_NONE ||
		    from.offset != TRI_NONE)
			continue;
		if (leftmost[b] == TRI_NONE || from.at.u < pieces->items[leftmost[b]].from.at.u)
			leftmost[b] = k;
	}
	return leftmost;
}

/* The boundaries that cast a ray, sorted by the pair of v and u where it starts. */
static TriSortItems
find_ray_starts(const TriBoundaries *boundaries, const TriPieces *pieces,
                const uint32_t *boundary_of)
{
	uint32_t *leftmost = find_leftmost_pieces(boundaries, pieces, boundary_of);
	TriSortItems rays = {0};

	TRI_RESERVE(rays, boundaries->count);
	for (uint32_t b = 0; b < boundaries->count; b++)
	{
		tri_tick(b);
		if (leftmost[b] == TRI_NONE)
			continue;

		TriVec at = pieces->items[leftmost[b]].from.at;

		TRI_PUSH(rays, (TriSortItem){tri_pair_key(at.v, at.u), b});
	}
	tri_free(leftmost);
	tri_sort_items(rays.items, rays.count);
	return rays;
}

/* The first ray that starts on line v to the right of u, or on a higher line. */
static size_t
seek_ray(const TriSortItems *rays, int32_t v, int32_t u)
{
	return tri_seek_key(rays->items, rays->count, tri_pair_key(v, u) + 1);
}

static int32_t
line_of(TriSortItem ray)
{
	return tri_key_major(ray.key);
}

static bool
is_further_right(const TriPieces *pieces, Hit a, Hit b)
{
	int64_t order = a.u.whole != b.u.whole
	                    ? a.u.whole - b.u.whole
	                    : a.u.rest * b.u.denominator - b.u.rest * a.u.denominator;

	/* Pieces that meet on the line part a hair above it. */
	if (order == 0)
		order = tri_cross(pieces->items[a.piece].heading, pieces->items[b.piece].heading);
	return order > 0;
}

/* Offers a downward piece to the nearest ray on its right, on each line that has rays. */
static void
offer_piece(const TriPieces *pieces, uint32_t k, const TriSortItems *rays, Hit *hits)
{
	const TriPiece *piece = &pieces->items[k];
	int32_t top = tri_line_above(pieces->curves, piece->from);
	int32_t v = tri_line_above(pieces->curves, pieces->items[piece->next].from);

	for (size_t r = seek_ray(rays, v, INT32_MIN);
	     r < rays->count && line_of(rays->items[r]) < top;
	     r = seek_ray(rays, v, INT32_MAX))
	{
		v = line_of(rays->items[r]);

		Hit hit = {k, tri_crossing(pieces->curves, piece->from, piece->heading, v)};

		tri_host_check_interrupt();
		r = seek_ray(rays, v, (int32_t) hit.u.whole);
		if (r < rays->count && line_of(rays->items[r]) == v &&
		    (hits[r].piece == TRI_NONE || is_further_right(pieces, hit, hits[r])))
			hits[r] = hit;
	}
}

/* Each hole names another boundary of its face, further left. The last has the shell. */
static void
follow_neighbours(TriBoundaries *boundaries, const uint32_t *neighbour_of, uint32_t start)
{
	uint32_t last = start;

	for (size_t count = 0; boundaries->items[last].shell == TRI_NONE; count++)
	{
		tri_tick(count);
		last = neighbour_of[last];
		TRI_ENSURE(last != TRI_NONE && count < boundaries->count);
	}
	for (uint32_t b = start; b != last; b = neighbour_of[b])
	{
		tri_tick(b);
		boundaries->items[b].shell = boundaries->items[last].shell;
	}
}

void
tri_find_shells(TriBoundaries *boundaries, const TriPieces *pieces,
                const uint32_t *boundary_of)
{
	if (!use_only_shells(boundaries))
		return;

	TriSortItems rays = find_ray_starts(boundaries, pieces, boundary_of);
	Hit *hits = tri_alloc_filled(rays.count, sizeof(Hit), 0xFF);
	uint32_t *neighbour_of = TRI_NEW_INDEXES(boundaries->count);

	for (uint32_t k = 0; k < pieces->count; k++)
	{
		tri_tick(k);
		if (boundary_of[k] < boundaries->count &&
		    boundaries->items[boundary_of[k]].needs_rays &&
		    pieces->items[k].heading.v < 0)
			offer_piece(pieces, k, &rays, hits);
	}

	/* A ray that meets nothing before the start of the next one shares its face. */
	for (size_t r = 0; r < rays.count; r++)
	{
		tri_tick(r);
		TRI_ENSURE(hits[r].piece != TRI_NONE || r > 0);
		neighbour_of[rays.items[r].index] = hits[r].piece != TRI_NONE
		                                        ? boundary_of[hits[r].piece]
		                                        : rays.items[r - 1].index;
	}
	for (uint32_t b = 0; b < boundaries->count; b++)
	{
		tri_tick(b);
		follow_neighbours(boundaries, neighbour_of, b);
	}
	tri_free(rays.items);
	tri_free(hits);
	tri_free(neighbour_of);
}
