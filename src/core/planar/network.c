#include "core/planar/network.h"

#include "core/base/sort.h"
#include "core/lattice/plane.h"

/* More spokes than this are sorted roughly first. */
#define FEW_SPOKES 16

/* The memory for a segment's ends is fetched so many segments early. */
#define AHEAD 8

TriNetwork
tri_make_network(const TriSegments *segments)
{
	TriNetwork network = {.edge_count = (uint32_t) segments->count};

	tri_check_value_size(segments->count * sizeof(TriXY));
	network.edges = TRI_NEW(TriLink, segments->count);
	tri_expect_points(&network.nodes, segments->count);
	for (size_t k = 0; k < segments->count; k++)
	{
		const TriSegment *segment = &segments->items[k];

		tri_tick(k);
		if (k + AHEAD < segments->count)
		{
			tri_announce_point(&network.nodes, segment[AHEAD].from);
			tri_announce_point(&network.nodes, segment[AHEAD].to);
		}
		network.edges[k].from = k > 0 && tri_same_xy(segment->from, segment[-1].to)
		                            ? network.edges[k - 1].to
		                            : tri_number_of_point(&network.nodes, segment->from);
		network.edges[k].to = k > 0 && tri_same_xy(segment->to, segment[-1].from)
		                          ? network.edges[k - 1].from
		                          : tri_number_of_point(&network.nodes, segment->to);
		TRI_ENSURE(network.edges[k].from != network.edges[k].to);
	}
	return network;
}

void
tri_network_free(TriNetwork *network)
{
	tri_free(tri_indexed_points(&network->nodes).items);
	tri_free(network->edges);
}

/* A spoke is an edge seen from a node: twice the edge, plus 1 if it comes in. */
typedef struct Linker
{
	const TriNetwork *network;
	uint32_t *next;
	TriSortItems spokes; /* of one node */
	TriIndexes waiting;  /* edges that come in */
} Linker;

static uint32_t
far_node(const Linker *linker, uint32_t spoke)
{
	TriLink edge = linker->network->edges[spoke / 2];

	return spoke % 2 ? edge.from : edge.to;
}

static TriXY
far_end(const Linker *linker, uint32_t spoke)
{
	return linker->network->nodes.points.items[far_node(linker, spoke)];
}

/* Clockwise from due north. */
static bool
comes_before(TriXY hub, TriXY a, TriXY b)
{
	bool a_is_east = a.x != hub.x ? a.x > hub.x : a.y > hub.y;
	bool b_is_east = b.x != hub.x ? b.x > hub.x : b.y > hub.y;

	return a_is_east != b_is_east ? a_is_east : tri_side(hub, a, b) < 0;
}

/* Rises with that order, but for rounding. */
static double
rough_bearing(TriXY way)
{
	double northward = way.y / (fabs(way.x) + fabs(way.y));

	return way.x >= 0 ? 1 - northward : 3 + northward;
}

static void
sort_spokes(Linker *linker, TriXY hub)
{
	TriSortItem *spokes = linker->spokes.items;
	size_t count = linker->spokes.count;

	if (count > FEW_SPOKES)
	{
		for (size_t k = 0; k < count; k++)
		{
			tri_tick(k);
			spokes[k].key = tri_double_key(
				rough_bearing(tri_minus(far_end(linker, spokes[k].index), hub)));
		}
		tri_sort_items(spokes, count);
	}
	for (size_t k = 1; k < count; k++)
	{
		TriSortItem spoke = spokes[k];
		size_t at = k;

		tri_tick(k);
		for (; at > 0 && comes_before(hub, far_end(linker, spoke.index),
		                              far_end(linker, spokes[at - 1].index));
		     at--)
		{
			tri_tick(at);
			spokes[at] = spokes[at - 1];
		}
		spokes[at] = spoke;
	}
}

/* Opposite edges lie side by side among the sorted spokes. Both nodes find them alike. */
static void
cancel_spokes(Linker *linker)
{
	TriSortItem *spokes = linker->spokes.items;
	size_t kept = 0;

	for (size_t k = 0; k < linker->spokes.count; k++)
	{
		uint32_t spoke = spokes[k].index;
		uint32_t last = kept > 0 ? spokes[kept - 1].index : spoke;

		tri_tick(k);
		if (last % 2 != spoke % 2 && far_node(linker, last) == far_node(linker, spoke))
		{
			linker->next[last / 2] = linker->next[spoke / 2] = TRI_CANCELLED;
			kept--;
		}
		else
			spokes[kept++] = spokes[k];
	}
	linker->spokes.count = kept;
}

/* Pairs spokes as brackets are paired, so that no two ways through the node cross. */
static void
pair_spokes(Linker *linker)
{
	TriSortItem *spokes = linker->spokes.items;
	size_t unpaired = 0;

	linker->waiting.count = 0;
	for (size_t k = 0; k < linker->spokes.count; k++)
	{
		uint32_t spoke = spokes[k].index;

		tri_tick(k);
		if (spoke % 2)
			TRI_PUSH(linker->waiting, spoke / 2);
		else if (linker->waiting.count > 0)
			linker->next[linker->waiting.items[--linker->waiting.count]] = spoke / 2;
		else
			spokes[unpaired++] = spokes[k];
	}
	for (size_t k = 0; k < unpaired && linker->waiting.count > 0; k++)
	{
		tri_tick(k);
		linker->next[linker->waiting.items[--linker->waiting.count]] =
			spokes[k].index / 2;
	}
}

/* Most nodes have one edge in and one out, which do not cancel. False for the others. */
static TRI_HOT_INLINE bool
link_lone_pair(Linker *linker, uint32_t a, const uint32_t *next_spoke)
{
	uint32_t b = a != TRI_NONE ? next_spoke[a] : TRI_NONE;

	if (b == TRI_NONE || next_spoke[b] != TRI_NONE || a % 2 == b % 2)
		return false;

	uint32_t in = (a % 2 ? a : b) / 2;
	uint32_t out = (a % 2 ? b : a) / 2;

	if (linker->network->edges[in].from == linker->network->edges[out].to)
		return false;
	linker->next[in] = out;
	return true;
}

uint32_t *
tri_link_edges(const TriNetwork *network)
{
	const TriPoints *points = &network->nodes.points;
	Linker linker = {.network = network, .next = TRI_NEW_INDEXES(network->edge_count)};
	uint32_t *first_spoke =
		TRI_NEW_INDEXES(points->count + 2 * (size_t) network->edge_count);
	uint32_t *next_spoke = first_spoke + points->count;

	for (uint32_t spoke = 0; spoke < 2 * network->edge_count; spoke++)
	{
		uint32_t node = far_node(&linker, spoke ^ 1);

		tri_tick(spoke);
		next_spoke[spoke] = first_spoke[node];
		first_spoke[node] = spoke;
	}
	for (uint32_t node = 0; node < points->count; node++)
	{
		tri_tick(node);
		if (link_lone_pair(&linker, first_spoke[node], next_spoke))
			continue;
		linker.spokes.count = 0;
		for (uint32_t spoke = first_spoke[node]; spoke != TRI_NONE;
		     spoke = next_spoke[spoke])
		{
			tri_tick(linker.spokes.count);
			TRI_PUSH(linker.spokes, (TriSortItem){0, spoke});
		}
		if (linker.spokes.count > 2)
			sort_spokes(&linker, points->items[node]);
		cancel_spokes(&linker);
		pair_spokes(&linker);
	}
	tri_free(first_spoke);
	tri_free(linker.spokes.items);
	tri_free(linker.waiting.items);
	return linker.next;
}
