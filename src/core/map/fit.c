#include "core/map/fit.h"

#include "core/lattice/plane.h"

/* More sweeps, or longer moves, sharpen corners but make smooth curves too long. */
#define SWEEPS 2
#define SHARE_PER_SWEEP 0.5

/* Knots within so many edges of an end on a frame stay where they are. */
#define STEADY_EDGES 2

/* The two segments at a knot. On a loop's first knot they are the last and the first. */
typedef struct Joint
{
	TriKnot *in;  /* from in[0] to in[1] */
	TriKnot *out; /* from out[0], which is at the same place as in[1], to out[1] */
} Joint;

static TriXY
way_to(TriXY from, TriWide to)
{
	return tri_minus((TriXY){(double) to.x, (double) to.y}, from);
}

/* Where the tile edges cross a knot's span. A junction lies on them itself. */
static TriXY
middle_of(const TriChannel *channel, const TriKnot *knot)
{
	if (!channel->is_loop && (knot->edge < 0 || knot->edge == channel->count))
		return knot->at;

	TriChannelEdge edge = channel->edges.items[knot->edge];
	TriWide from = tri_channel_vertex(edge.from);
	TriWide step = tri_channel_vertex(tri_direction(edge.direction));

	return (TriXY){(double) from.x + (double) step.x / 2,
	               (double) from.y + (double) step.y / 2};
}

/* The shoelace formula, out along the segment and back along the tile edges. */
static double
excess_of(const TriChannel *channel, const TriKnot *segment)
{
	TriXY start = segment[0].at;
	TriXY before = tri_minus(middle_of(channel, &segment[0]), start);
	TriXY last = tri_minus(middle_of(channel, &segment[1]), start);
	double twice = tri_cross_xy(tri_minus(segment[1].at, start), last);

	for (int32_t k = segment[0].edge + 1; k <= segment[1].edge; k++)
	{
		TriXY vertex = way_to(start, tri_channel_vertex(channel->edges.items[k].from));

		tri_tick((size_t) k);
		twice -= tri_cross_xy(before, vertex);
		before = vertex;
	}
	return twice - tri_cross_xy(before, last);
}

/*
 * How much of a move to one side an end of a segment, 0 or 1, can make before the segment
 * meets the end of a span on that side.
 */
static double
free_share(const TriChannel *channel, const TriKnot *segment, int end, TriXY move,
           int side)
{
	TriXY pivot = segment[!end].at;
	TriXY line = tri_minus(segment[end].at, pivot);

	/* Seen from the segment's far end, left and right change places. */
	double sign = (side == TRI_LEFT) == (end == 1) ? 1 : -1;
	double share = 1;

	for (int32_t k = segment[0].edge + 1; k < segment[1].edge; k++)
	{
		TriXY post = way_to(pivot, tri_span_end(channel, k, side));
		double room = sign * tri_cross_xy(line, post);
		double needed = sign * tri_cross_xy(post, move);

		tri_tick((size_t) k);
		if (needed > 0 && room < share * needed)
			share = TRI_MAX(room, 0) / needed;
	}
	return share;
}

/* Changes the excess of a joint's segments by so much, if the channel has room. */
static void
slide(const TriChannel *channel, Joint joint, double change)
{
	TriKnot *knot = joint.out;
	TriXY chord = tri_minus(joint.out[1].at, joint.in[0].at);
	TriXY to_left = way_to(knot->at, tri_span_end(channel, knot->edge, TRI_LEFT));
	TriXY to_right = way_to(knot->at, tri_span_end(channel, knot->edge, TRI_RIGHT));
	int side = change * tri_cross_xy(tri_minus(to_left, to_right), chord) > 0 ? TRI_LEFT
	                                                                          : TRI_RIGHT;
	TriXY move = side == TRI_LEFT ? to_left : to_right;
	double most = tri_cross_xy(move, chord);

	if (most * change <= 0)
		return;

	double free_in = free_share(channel, joint.in, 1, move, side);
	double free_out = free_share(channel, joint.out, 0, move, side);
	double share = TRI_MIN(change / most, TRI_MIN(free_in, free_out));
	TriXY middle = middle_of(channel, knot);

	joint.in->excess += share * tri_cross_xy(move, tri_minus(middle, joint.in[0].at));
	joint.out->excess += share * tri_cross_xy(move, tri_minus(joint.out[1].at, middle));
	knot->at = tri_plus(knot->at, tri_scaled(move, share));
	joint.in[1].at = knot->at;
}

/* The joint at knot k. */
static Joint
joint_at(const TriChannel *channel, size_t k)
{
	TriKnot *knots = channel->knots.items;

	tri_tick(k);
	return (Joint){&knots[k > 0 ? k - 1 : channel->knots.count - 2], &knots[k]};
}

/* Long segments take most of what is left, since moving them adds the least length. */
static double
weight_of(Joint joint)
{
	double edges =
		joint.in[1].edge - joint.in[0].edge + joint.out[1].edge - joint.out[0].edge;

	return edges * edges * edges;
}

void
tri_fit_line(TriChannel *channel, TriFramedEnds framed)
{
	TriKnot *knots = channel->knots.items;
	size_t first = channel->is_loop ? 0 : 1;
	size_t segments = channel->knots.count - 1;
	size_t end = segments; /* of the knots that slide */
	double left_over = 0;
	double weights = 0;

	while (framed.first && first < end && knots[first].edge < STEADY_EDGES)
		first++;
	while (framed.last && first < end &&
	       knots[end - 1].edge >= channel->count - STEADY_EDGES)
		end--;
	if (first == end)
		return;
	for (size_t k = 0; k < segments; k++)
	{
		tri_tick(k);
		knots[k].excess = excess_of(channel, &knots[k]);
	}
	for (int sweep = 0; sweep < SWEEPS; sweep++)
		for (size_t k = first; k < end; k++)
		{
			Joint joint = joint_at(channel, k);

			slide(channel, joint,
			      -SHARE_PER_SWEEP * (joint.in->excess + joint.out->excess));
		}
	for (size_t k = 0; k < segments; k++)
	{
		left_over += knots[k].excess;
		weights += k >= first && k < end ? weight_of(joint_at(channel, k)) : 0;
	}
	for (size_t k = first; k < end; k++)
		slide(channel, joint_at(channel, k),
		      -left_over * weight_of(joint_at(channel, k)) / weights);
}
