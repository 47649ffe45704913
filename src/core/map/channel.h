/*
 * The channel that a border's line must keep to, and the shortest line through it.
 *
 * Each edge of a border has a span: the segment between the centres of the tiles on its
 * two sides, less 1/128 of its length at each end. The line crosses each span once.
 *
 *               o
 *           .'     `.           The six centres o round a lattice vertex + form a
 *         o           o         convex hexagon, whose sides hold the spans. It has
 *      ===:=====+=====:===      one passing border, as here, or one junction with a
 *         o           o         spoke to each span. So lines never cross, touch or
 *           `.     .'           pass over a centre, wherever they cross their spans.
 *               o
 *
 * Where pairs of tiles stand for square pixels, a span joins the centres of two pixels.
 * The four round a vertex form a parallelogram, and the same holds.
 *
 * Places are in units of (u, 3v) / 128 from the border's first vertex, in which the ends
 * of all spans are whole numbers.
 */
#ifndef TRI_CHANNEL_H
#define TRI_CHANNEL_H

#include "core/borders/borders.h"
#include "core/lattice/box.h"
#include "core/mpp/funnel.h"

#define TRI_SPAN_PARTS 128

/*
 * The fewest float8 steps to a side. A line passes within 1/444 of a side of a centre,
 * and this makes that 70 steps.
 */
#define TRI_MIN_BORDER_STEPS 32768

/* What a span joins the centres of. */
typedef enum TriSpanKind
{
	TRI_TILES,
	TRI_PIXELS
} TriSpanKind;

/* An edge of the border, from the border's first vertex. */
typedef struct TriChannelEdge
{
	TriVec from;
	int direction;
} TriChannelEdge;

/* A vertex of the line. It lies on an edge's span, or is a junction. */
typedef struct TriKnot
{
	TriXY at;
	int32_t edge;  /* -1 and the number of edges stand for the junctions */
	double excess; /* for fit.h: twice that of the segment to the next knot */
} TriKnot;

typedef TRI_ARRAY(TriKnot) TriKnots;

/* Serves one border after another. */
typedef struct TriChannel
{
	TriVec span_ends[6][2]; /* from an edge's first vertex, by direction and side */
	bool is_loop;
	int32_t count; /* of edges */

	/* With one more, which starts where the border ends. A loop repeats its first. */
	TRI_ARRAY(TriChannelEdge) edges;

	/* From junction to junction. A loop's last is its first again. */
	TriKnots knots;
	TriFunnel funnel;
} TriChannel;

TriChannel tri_make_channel(TriSpanKind kind);

/* Finds the shortest line along the legs. A loop must run counter-clockwise. */
void tri_find_shortest(TriChannel *channel, const TriLegs *legs, bool is_loop);
void tri_channel_free(TriChannel *channel);

static inline TriWide
tri_channel_vertex(TriVec vertex)
{
	return (TriWide){(int64_t) vertex.u * TRI_SPAN_PARTS,
	                 (int64_t) vertex.v * 3 * TRI_SPAN_PARTS};
}

/* The left or the right end of the span of edge k. */
static TRI_HOT_INLINE TriWide
tri_span_end(const TriChannel *channel, int32_t k, int side)
{
	TriChannelEdge edge = channel->edges.items[k];
	TriVec end = channel->span_ends[edge.direction][side];
	TriWide from = tri_channel_vertex(edge.from);

	return (TriWide){from.x + end.u, from.y + end.v};
}

/* A knot's place as (u, v), given its border's first vertex. */
static inline TriXY
tri_knot_place(TriVec origin, TriKnot knot)
{
	return (TriXY){origin.u + knot.at.x / TRI_SPAN_PARTS,
	               origin.v + knot.at.y / (3 * TRI_SPAN_PARTS)};
}

#endif
