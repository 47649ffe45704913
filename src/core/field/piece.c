#include "core/field/piece.h"

#include "core/base/limit.h"

enum
{
	FREE,
	ON_BOTTOM,
	ON_TOP
};

/* Which line of a trapezoid has moved in from its parent's. */
typedef enum Side
{
	UPRIGHT,
	BOTTOM,
	TOP
} Side;

/* A trapezoid that is yet to be looked at. */
typedef struct TriCut
{
	TriTrapezoid shape;
	Side side;
	uint32_t begin; /* of its parent's chords */
	uint32_t end;
	uint32_t along; /* the chord that it was split along, or TRI_NONE */
	uint32_t flips; /* how many there were at its parent */
} Cut;

static void
toggle(TriCutter *cutter, uint32_t polygon)
{
	cutter->inside.items[polygon] = !cutter->inside.items[polygon];
	cutter->depth += cutter->inside.items[polygon] ? 1 : UINT32_MAX;
}

static void
flip(TriCutter *cutter, uint32_t polygon)
{
	toggle(cutter, polygon);
	TRI_PUSH(cutter->flips, polygon);
}

static void
undo_flips(TriCutter *cutter, size_t kept)
{
	while (cutter->flips.count > kept)
	{
		tri_tick(cutter->flips.count);
		toggle(cutter, cutter->flips.items[--cutter->flips.count]);
	}
}

/* The point between the ends at which a measure is zero, found from the nearer end. */
static TRI_HOT_INLINE TriXY
zero_between(const TriXY ends[2], const double measures[2])
{
	int near = fabs(measures[1]) < fabs(measures[0]);
	double share = measures[near] / (measures[near] - measures[!near]);

	return tri_between(ends[near], ends[!near], share > 0 ? TRI_MIN(share, 1) : 0);
}

/*
 * Cuts a chord down to what lies between the upright sides. False if nothing does. The
 * way along the bottom to the left side passes the ends that are dropped there.
 */
static TRI_HOT_INLINE bool
clip_to_sides(TriCutter *cutter, TriChord *chord, const double x[2])
{
	for (int side = 0; side < 2; side++)
	{
		double beyond[2];

		for (int k = 0; k < 2; k++)
		{
			beyond[k] = side ? chord->ends[k].x - x[1] : x[0] - chord->ends[k].x;
			if (side == 0 && beyond[k] >= 0 && chord->contacts[k] == ON_BOTTOM)
				flip(cutter, chord->polygon);
		}
		if (beyond[0] >= 0 && beyond[1] >= 0)
			return false;
		if (beyond[0] >= 0 || beyond[1] >= 0)
		{
			int k = beyond[1] >= 0;

			chord->ends[k] = (TriXY){x[side], zero_between(chord->ends, beyond).y};
			chord->contacts[k] = FREE;
		}
	}
	return true;
}

static TRI_HOT_INLINE double
height_at(const double x[2], const double line[2], double at)
{
	return at == x[1] ? line[1]
	                  : line[0] + (line[1] - line[0]) * ((at - x[0]) / (x[1] - x[0]));
}

/*
 * Cuts a chord down to what lies above a new bottom, or below a new top. The way up the
 * left side to a new bottom passes the ends that are dropped there.
 */
static TRI_HOT_INLINE bool
clip_to_line(TriCutter *cutter, TriChord *chord, const TriTrapezoid *shape, Side side)
{
	double above[2];
	bool is_out[2];

	for (int k = 0; k < 2; k++)
	{
		TriXY end = chord->ends[k];

		above[k] = end.y - height_at(shape->x,
		                             side == BOTTOM ? shape->bottom : shape->top, end.x);

		bool is_below =
			chord->contacts[k] == FREE ? above[k] < 0 : chord->contacts[k] == ON_BOTTOM;

		is_out[k] = is_below == (side == BOTTOM);
		if (side == BOTTOM && is_below && end.x == shape->x[0])
			flip(cutter, chord->polygon);
	}
	if (is_out[0] != is_out[1])
	{
		chord->ends[is_out[1]] = zero_between(chord->ends, above);
		chord->contacts[is_out[1]] = side == BOTTOM ? ON_BOTTOM : ON_TOP;
	}
	return !(is_out[0] && is_out[1]);
}

void
tri_add_polygon(TriCutter *cutter, bool holds_anchor)
{
	TRI_PUSH(cutter->inside, holds_anchor);
	cutter->depth += holds_anchor;
}

void
tri_add_chord(TriCutter *cutter, TriXY from, TriXY to)
{
	static const TriTrapezoid triangle = {{0, 1}, {0, 0}, {1, 0}};
	TriChord chord = {{from, to}, {FREE, FREE}, (uint32_t) cutter->inside.count - 1};
	bool is_in = isfinite(from.x + from.y + to.x + to.y) &&
	             clip_to_sides(cutter, &chord, triangle.x) &&
	             clip_to_line(cutter, &chord, &triangle, BOTTOM) &&
	             clip_to_line(cutter, &chord, &triangle, TOP) &&
	             clip_to_sides(cutter, &chord, triangle.x);

	undo_flips(cutter, 0);
	if (!is_in)
		return;
	TRI_PUSH(cutter->chords, chord);

	/* From the anchor straight down, and then along the bottom to the corner. */
	const double beyond[2] = {chord.ends[0].x - TRI_ANCHOR.x,
	                          chord.ends[1].x - TRI_ANCHOR.x};
	bool is_passed = (beyond[0] <= 0) != (beyond[1] <= 0) &&
	                 zero_between(chord.ends, beyond).y < TRI_ANCHOR.y;

	for (int k = 0; k < 2; k++)
		is_passed ^= chord.contacts[k] == ON_BOTTOM && beyond[k] <= 0;
	if (is_passed)
		toggle(cutter, chord.polygon);
}

/* Puts the chords of a trapezoid after those of its parent. */
static void
take_chords(TriCutter *cutter, const Cut *cut)
{
	undo_flips(cutter, cut->flips);
	cutter->chords.count = cut->end;
	TRI_RESERVE(cutter->chords, 2 * (size_t) cut->end - cut->begin);
	if (cut->side == BOTTOM)
		flip(cutter, cutter->chords.items[cut->along].polygon);
	for (uint32_t k = cut->begin; k < cut->end; k++)
	{
		TriChord chord = cutter->chords.items[k];

		tri_tick(k);
		if (k != cut->along &&
		    (cut->side == UPRIGHT ||
		     clip_to_line(cutter, &chord, &cut->shape, cut->side)) &&
		    clip_to_sides(cutter, &chord, cut->shape.x))
			cutter->chords.items[cutter->chords.count++] = chord;
	}
}

static bool
is_at_side(const TriTrapezoid *shape, TriXY end)
{
	return end.x == shape->x[0] || end.x == shape->x[1];
}

/* One of the chords from begin on that span the trapezoid, or TRI_NONE. */
static uint32_t
pick_spanning(const TriCutter *cutter, const TriTrapezoid *shape, uint32_t begin,
              uint64_t *random)
{
	uint32_t picked = TRI_NONE;
	uint32_t best = 0;

	for (uint32_t k = begin; k < cutter->chords.count; k++)
	{
		const TriXY *ends = cutter->chords.items[k].ends;

		tri_tick(k);
		if (!is_at_side(shape, ends[0]) || !is_at_side(shape, ends[1]))
			continue;

		uint32_t lot = tri_next_random(random);

		picked = lot >= best ? k : picked;
		best = TRI_MAX(best, lot);
	}
	return picked;
}

/* Splits a trapezoid that has the chords from begin on. */
static void
split(TriCutter *cutter, TriTrapezoid shape, uint32_t begin, uint64_t *random)
{
	uint32_t end = (uint32_t) cutter->chords.count;
	uint32_t along = pick_spanning(cutter, &shape, begin, random);

	TRI_RESERVE(cutter->cuts, cutter->cuts.count + 2);

	Cut *second = &cutter->cuts.items[cutter->cuts.count++];
	Cut *first = &cutter->cuts.items[cutter->cuts.count++];

	*first = *second =
		(Cut){shape, UPRIGHT, begin, end, along, (uint32_t) cutter->flips.count};
	if (along != TRI_NONE)
	{
		const TriXY *ends = cutter->chords.items[along].ends;

		for (int k = 0; k < 2; k++)
		{
			int side = ends[k].x == shape.x[1];

			first->shape.top[side] = second->shape.bottom[side] =
				TRI_MAX(TRI_MIN(ends[k].y, shape.top[side]), shape.bottom[side]);
		}
		first->side = TOP;
		second->side = BOTTOM;
	}
	else
	{
		const TriXY *ends =
			cutter->chords.items[begin + tri_next_random(random) % (end - begin)].ends;
		double x = ends[is_at_side(&shape, ends[0])].x;

		first->shape.x[1] = second->shape.x[0] = x;
		first->shape.bottom[1] = second->shape.bottom[0] =
			height_at(shape.x, shape.bottom, x);
		first->shape.top[1] = second->shape.top[0] = height_at(shape.x, shape.top, x);
	}
}

void
tri_cut_piece(TriCutter *cutter, TriTrapezoids *piece)
{
	TriTrapezoid shape = {{0, 1}, {0, 0}, {1, 0}};
	uint64_t random = 0;
	uint32_t begin = 0;

	for (size_t steps = 0;; steps++)
	{
		tri_tick(8 * steps + 7);
		if (cutter->chords.count > begin)
			split(cutter, shape, begin, &random);
		else if (cutter->depth > 0)
		{
			tri_check_value_size_or(piece->count * sizeof(TriTrapezoid),
			                        "Simplify the zone, or cut it up with ST_Subdivide.");
			TRI_PUSH(*piece, shape);
		}
		if (cutter->cuts.count == 0)
			break;

		const Cut *cut = &cutter->cuts.items[--cutter->cuts.count];

		take_chords(cutter, cut);
		shape = cut->shape;
		begin = cut->end;
	}
	cutter->chords.count = cutter->inside.count = cutter->flips.count = cutter->depth = 0;
}

void
tri_cutter_free(TriCutter *cutter)
{
	tri_free(cutter->chords.items);
	tri_free(cutter->inside.items);
	tri_free(cutter->flips.items);
	tri_free(cutter->cuts.items);
}
