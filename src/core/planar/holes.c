#include "core/planar/holes.h"

#include "core/lattice/plane.h"
#include "core/planar/sweep.h"
#include "core/planar/treap.h"

typedef struct Chain
{
	const TriXY *at; /* the left end of the edge that the line was last seen on */
	const TriXY *end;
	int step; /* to the right */
	uint32_t ring;
	uint32_t slot;
} Chain;

typedef TRI_ARRAY(Chain) Chains;

static void
add_chains(Chains *chains, const TriXY *first, const TriXY *last, uint32_t ring)
{
	const TriXY *to = first;

	do
	{
		const TriXY *from = to;
		bool runs_right = tri_is_before(from[0], from[1]);

		TRI_ENSURE(!tri_same_xy(from[0], from[1]));
		for (; to < last && tri_is_before(to[0], to[1]) == runs_right; to++)
			tri_tick((size_t) (to - first));
		TRI_PUSH(*chains, runs_right ? (Chain){from, to, 1, ring, TRI_NONE}
		                             : (Chain){to, from, -1, ring, TRI_NONE});
	} while (to < last);
}

/* Of a chain that starts where the line is, against one that is on the line. */
static bool
is_above(const Chain *chain, Chain *other)
{
	for (size_t steps = 0; other->at + other->step != other->end &&
	                       !tri_is_before(*chain->at, other->at[other->step]);
	     other->at += other->step)
		tri_tick(steps++);

	int side = tri_side(*other->at, other->at[other->step], *chain->at);

	return (side != 0 ? side
	                  : tri_side(*other->at, other->at[other->step],
	                             chain->at[chain->step])) > 0;
}

static void
insert_chain(TriTreap *line, Chain *chains, uint32_t chain)
{
	uint32_t parent = TRI_NONE;
	bool side = false;

	for (uint32_t slot = line->root; slot != TRI_NONE;
	     slot = line->slots.items[parent].children[side])
	{
		parent = slot;
		side = is_above(&chains[chain], &chains[line->slots.items[slot].item]);
	}
	chains[chain].slot = tri_treap_insert(line, parent, side, chain);
}

static uint32_t
ring_below(const TriTreap *line, const Chain *chains, uint32_t chain)
{
	uint32_t slot = line->slots.items[chains[chain].slot].neighbours[0];

	return slot != TRI_NONE ? chains[line->slots.items[slot].item].ring : TRI_NONE;
}

uint32_t *
tri_find_rings_below(const TriXY *points, const uint32_t *ends, uint32_t rings)
{
	Chains chains = {0};
	TriTreap line = TRI_EMPTY_TREAP;
	uint32_t *lowest = TRI_NEW(uint32_t, rings); /* a clockwise ring's last chain */
	uint32_t *below = TRI_NEW(uint32_t, rings);

	TRI_RESERVE(line.slots, 2);
	for (uint32_t r = 0; r < rings; r++)
	{
		tri_tick(r);
		add_chains(&chains, points + (r > 0 ? ends[r - 1] : 0), points + ends[r] - 1, r);
		lowest[r] = (uint32_t) chains.count - 1;
	}

	/* At one point, chains end, then others start, and then rings look down. */
	uint32_t count = (uint32_t) chains.count;
	TriPoints stops = {.items = TRI_NEW(TriXY, 2 * chains.count + rings),
	                   .count = 2 * chains.count + rings};

	for (uint32_t k = 0; k < stops.count; k++)
	{
		tri_tick(k);
		stops.items[k] = k < count       ? *chains.items[k].end
		                 : k < 2 * count ? *chains.items[k - count].at
		                                 : *chains.items[lowest[k - 2 * count]].at;
	}

	uint32_t *order = tri_sweep_order(&stops);

	for (size_t k = 0; k < stops.count; k++)
	{
		uint32_t stop = order[k];

		tri_tick(k);
		if (stop < count)
			tri_treap_remove(&line, chains.items[stop].slot);
		else if (stop < 2 * count)
			insert_chain(&line, chains.items, stop - count);
		else
			below[stop - 2 * count] =
				ring_below(&line, chains.items, lowest[stop - 2 * count]);
	}
	tri_free(order);
	tri_free(stops.items);
	tri_free(lowest);
	tri_free(line.slots.items);
	tri_free(chains.items);
	return below;
}
