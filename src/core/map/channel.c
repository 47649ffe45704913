#include "core/map/channel.h"

#define SPANS_PER_CHECK 1024

TriChannel
tri_make_channel(TriSpanKind kind)
{
	/* In (2u, 6v): centre k is to the right of direction k, and k + 1 to its left. */
	static const TriVec centers[][7] = {
		[TRI_TILES] = {{2, -2}, {2, 2}, {0, 4}, {-2, 2}, {-2, -2}, {0, -4}, {2, -2}},
		[TRI_PIXELS] = {{1, -3}, {3, 3}, {-1, 3}, {-1, 3}, {-3, -3}, {1, -3}, {1, -3}}};
	TriChannel channel = {0};

	for (int direction = 0; direction < 6; direction++)
		for (int side = TRI_LEFT; side <= TRI_RIGHT; side++)
		{
			TriVec near = centers[kind][direction + (side == TRI_LEFT)];
			TriVec far = centers[kind][direction + (side == TRI_RIGHT)];

			channel.span_ends[direction][side] =
				(TriVec){((TRI_SPAN_PARTS - 1) * near.u + far.u) / 2,
			             ((TRI_SPAN_PARTS - 1) * near.v + far.v) / 2};
		}
	return channel;
}

/* Lists the legs' edges one by one. */
static void
lay_out(TriChannel *channel, const TriLegs *legs)
{
	TriVec at = {0, 0};

	channel->edges.count = 0;
	for (size_t k = 0; k < legs->count; k++)
		for (int32_t done = 0; done < legs->items[k].edges; done++)
		{
			tri_tick(channel->edges.count);
			TRI_PUSH(channel->edges, (TriChannelEdge){at, legs->items[k].direction});
			at = tri_add(at, tri_direction(legs->items[k].direction));
		}
	channel->count = (int32_t) channel->edges.count;
	TRI_PUSH(channel->edges, (TriChannelEdge){at, legs->items[0].direction});
}

static void
reverse(TriChannelEdge *edges, int32_t count)
{
	for (int32_t k = 0; k < count / 2; k++)
	{
		TriChannelEdge edge = edges[k];

		tri_tick((size_t) k);
		edges[k] = edges[count - 1 - k];
		edges[count - 1 - k] = edge;
	}
}

/*
 * A loop encloses the left ends of its spans, and must bend at the highest of them, of
 * those the leftmost. Makes that edge the first.
 */
static void
start_loop_at_bend(TriChannel *channel)
{
	TriChannelEdge *edges = channel->edges.items;
	TriWide best = tri_span_end(channel, 0, TRI_LEFT);
	int32_t first = 0;

	for (int32_t k = 1; k < channel->count; k++)
	{
		TriWide end = tri_span_end(channel, k, TRI_LEFT);

		tri_tick((size_t) k);
		if (end.y > best.y || (end.y == best.y && end.x < best.x))
		{
			best = end;
			first = k;
		}
	}

	/* Three reversals rotate an array. */
	reverse(edges, first);
	reverse(edges + first, channel->count - first);
	reverse(edges, channel->count);
	edges[channel->count] = edges[0];
}

/* Runs the funnel through the spans. Its unsigned labels are the edges plus one. */
static void
pull_taut(TriChannel *channel)
{
	const TriChannelEdge *edges = channel->edges.items;
	TriFunnel *funnel = &channel->funnel;
	uint32_t count = (uint32_t) channel->count;
	uint32_t first = channel->is_loop ? 1 : 0;
	TriWide from =
		channel->is_loop ? tri_span_end(channel, 0, TRI_LEFT) : (TriWide){0, 0};
	TriWide to = channel->is_loop ? from : tri_channel_vertex(edges[count].from);

	tri_funnel_start(funnel, (TriFunnelVertex){from, first, TRI_LEFT});
	for (uint32_t k = first; k < count; k++)
	{
		if ((k - first) % SPANS_PER_CHECK == 0)
		{
			tri_host_check_interrupt();
			tri_funnel_reserve(funnel, SPANS_PER_CHECK + 1);
		}
		tri_funnel_push(funnel, TRI_LEFT, tri_span_end(channel, (int32_t) k, TRI_LEFT),
		                k + 1);
		tri_funnel_push(funnel, TRI_RIGHT, tri_span_end(channel, (int32_t) k, TRI_RIGHT),
		                k + 1);
	}
	tri_funnel_push(funnel, TRI_LEFT, to, count + 1);
	tri_funnel_finish(funnel, TRI_LEFT);
}

void
tri_find_shortest(TriChannel *channel, const TriLegs *legs, bool is_loop)
{
	const TriFunnelVertices *path = &channel->funnel.path;

	channel->is_loop = is_loop;
	lay_out(channel, legs);
	if (is_loop)
		start_loop_at_bend(channel);
	pull_taut(channel);
	TRI_RESERVE(channel->knots, path->count);
	channel->knots.count = path->count;
	for (size_t k = 0; k < path->count; k++)
	{
		TriFunnelVertex bend = path->items[k];

		tri_tick(k);
		channel->knots.items[k] = (TriKnot){
			{(double) bend.flat.x, (double) bend.flat.y}, (int32_t) bend.label - 1, 0};
	}
}

void
tri_channel_free(TriChannel *channel)
{
	tri_free(channel->edges.items);
	tri_free(channel->knots.items);
	tri_funnel_free(&channel->funnel);
}
