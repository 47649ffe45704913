#include "core/map/faces.h"

#include <inttypes.h>

#include "core/map/fit.h"
#include "core/map/memo.h"
#include "core/shape/trail.h"

/* Draws the lines of borders, in (u, v). */
typedef struct Pen
{
	TriStyle style;
	TriSpanKind span_kind;
	const TriParallelogram *frame; /* NULL if none is held */
	TriPoints points;
	TriLegs legs; /* of the border at hand */
	TriChannel channel;
	TriMemo memo;
} Pen;

static void
draw_vertex(Pen *pen, TriVec vertex)
{
	tri_tick(pen->points.count);
	TRI_PUSH(pen->points, (TriXY){vertex.u, vertex.v});
}

/* Follows the legs, with a vertex at each corner, or else at every lattice vertex. */
static void
draw_tile_edges(Pen *pen, bool every_vertex)
{
	for (size_t k = 0; k < pen->legs.count; k++)
	{
		TriLeg leg = pen->legs.items[k];
		TriVec at = leg.from;

		tri_tick(k);
		if (every_vertex)
			for (; leg.edges > 0;
			     leg.edges--, at = tri_add(at, tri_direction(leg.direction)))
				draw_vertex(pen, at);
		else if (k == 0 || leg.direction != pen->legs.items[k - 1].direction)
			draw_vertex(pen, at);
	}
	draw_vertex(pen, tri_leg_end(TRI_LAST(pen->legs)));
}

/* None for a short border, which needs all its knots to keep its area. */
static TriFramedEnds
framed_ends(const Pen *pen)
{
	if (pen->frame == NULL || pen->channel.is_loop ||
	    pen->channel.count <= TRI_SHORT_BORDER_EDGES)
		return (TriFramedEnds){false, false};
	return (TriFramedEnds){tri_is_on_frame(pen->frame, pen->legs.items[0].from),
	                       tri_is_on_frame(pen->frame, tri_leg_end(TRI_LAST(pen->legs)))};
}

/* The vertices of the line through the legs' channel, from the memo if it has them. */
static const TriKnots *
find_knots(Pen *pen, bool is_loop)
{
	TriKnots *known = tri_recall(&pen->memo, &pen->legs, is_loop);
	const TriKnots *knots = &pen->channel.knots;

	if (known != NULL && known->count > 0)
		return known;
	tri_find_shortest(&pen->channel, &pen->legs, is_loop);
	if (pen->style.method != TRI_METHOD_SHORTEST)
		tri_fit_line(&pen->channel, framed_ends(pen));
	for (size_t k = 0; known != NULL && k < knots->count; k++)
		TRI_PUSH(*known, knots->items[k]);
	return knots;
}

static void
draw_through_channel(Pen *pen, bool is_loop)
{
	const TriKnots *knots = find_knots(pen, is_loop);

	for (size_t k = 0; k < knots->count; k++)
	{
		tri_tick(k);
		TRI_PUSH(pen->points, tri_knot_place(pen->legs.items[0].from, knots->items[k]));
	}
}

static void
draw_border(Pen *pen, const TriBorders *borders, uint32_t border)
{
	const TriSide *sides = &borders->sides.items[2 * border];
	int64_t edges = tri_side_legs(borders, 2 * border, &pen->legs);
	TriLeg first = pen->legs.items[0];
	bool is_outer = sides[0].net == TRI_BACKGROUND || sides[1].net == TRI_BACKGROUND;
	bool is_held =
		is_outer &&
		(!pen->style.fit_outer ||
	     (pen->frame != NULL && tri_is_held(pen->frame, first.from, first.direction)));

	/* A single edge is its own line under every method. */
	if (is_held || pen->style.method == TRI_METHOD_TILES || edges == 1)
		draw_tile_edges(pen, is_held);
	else
		draw_through_channel(pen, tri_is_loop(borders, 2 * border));
}

static void
draw_lines(TriFaces *faces, Pen *pen)
{
	uint32_t count = (uint32_t) faces->borders.sides.count / 2;

	pen->channel = tri_make_channel(pen->span_kind);
	pen->memo = tri_make_memo(count);
	faces->line_starts = TRI_NEW(uint32_t, (size_t) count + 1);
	for (uint32_t border = 0; border < count; border++)
	{
		tri_tick(border);
		faces->line_starts[border] = (uint32_t) pen->points.count;
		draw_border(pen, &faces->borders, border);
	}
	faces->line_starts[count] = (uint32_t) pen->points.count;
	faces->points = pen->points;
	tri_free(pen->legs.items);
	tri_channel_free(&pen->channel);
	tri_memo_free(&pen->memo);
}

/* Takes over the graph, and finds its borders, their lines and its parts. */
static TriFaces
draw_faces(TriGraph graph, Pen pen)
{
	if (graph.edges > TRI_MAX_BORDER_EDGES)
		tri_fail(TRI_ERROR_LIMIT, "borders are too long",
		         pen.span_kind == TRI_PIXELS ? TRI_HINT_PIECES : TRI_HINT_BLOCKS,
		         "They have %" PRId64 " %s edges, and one map has up to %d.", graph.edges,
		         pen.span_kind == TRI_PIXELS ? "pixel" : "tile", TRI_MAX_BORDER_EDGES);
	if (pen.frame != NULL)
		tri_hold_frame(&graph, pen.frame);

	TriFaces faces = {.borders = tri_find_borders(graph)};

	faces.parts = tri_find_parts(&faces.borders, TRI_BY_EDGE);
	draw_lines(&faces, &pen);
	tri_graph_free(&faces.borders.graph);
	faces.depth_of = TRI_NEW_INDEXES(graph.nodes.count);
	return faces;
}

static void
list_parts_by_net(TriFaces *faces, uint32_t nets)
{
	faces->first_part = TRI_NEW_INDEXES(nets);
	faces->next_part = TRI_NEW(uint32_t, faces->parts.count);
	for (uint32_t part = (uint32_t) faces->parts.count; part-- > 0;)
	{
		uint32_t *first = &faces->first_part[faces->parts.items[part].net];

		tri_tick(part);
		faces->next_part[part] = *first;
		*first = part;
	}
}

TriFaces
tri_make_faces(TriMap *map, TriStyle style, double rounding)
{
	if (style.method != TRI_METHOD_TILES && rounding * TRI_MIN_BORDER_STEPS > 1)
		tri_fail_resolution("a border from the tile centres beside it: a side must be at "
		                    "least 7.3e-12 times the largest coordinate");

	TriGraph graph = tri_map_graph(map);
	TriFrame placing = tri_make_frame(&map->grid);
	TriParallelogram frame;
	Pen pen = {.style = style, .span_kind = TRI_TILES};

	if (style.method == TRI_METHOD_BLOCK)
	{
		frame = tri_parallelogram_round(&graph);
		pen.frame = &frame;
	}

	TriFaces faces = draw_faces(graph, pen);

	for (size_t k = 0; k < faces.points.count; k++)
	{
		TriXY *at = &faces.points.items[k];

		tri_tick(k);
		*at = tri_to_world(&placing, at->x, at->y);
	}
	list_parts_by_net(&faces, map->nets);
	return faces;
}

TriFaces
tri_make_pixel_faces(TriMap *map, const TriParallelogram *frame)
{
	return draw_faces(
		tri_map_graph(map),
		(Pen){.style = {TRI_METHOD_FIT, true}, .span_kind = TRI_PIXELS, .frame = frame});
}

/* A side's line without its last point, which is the first of the next side. */
static TriPointRange
range_of(const TriFaces *faces, uint32_t side)
{
	uint32_t first = faces->line_starts[side / 2];
	uint32_t last = faces->line_starts[side / 2 + 1] - 1;

	return side % 2 == 0 ? (TriPointRange){first, last} : (TriPointRange){last, first};
}

void
tri_add_line(const TriFaces *faces, uint32_t side, TriPoints *points)
{
	TriPointRange range = range_of(faces, side);

	for (uint32_t k = range.from; k != range.to; k = tri_next_in_range(range, k))
	{
		tri_tick(points->count);
		TRI_PUSH(*points, faces->points.items[k]);
	}
	TRI_PUSH(*points, faces->points.items[range.to]);
}

typedef struct Builder
{
	const TriFaces *faces;
	TriPolygons polygons;
	uint32_t shell_side; /* the outer ring's first: it lies on the shell */
	size_t shell_place;
} Builder;

/* Takes a simple ring from the trail, as the shell or as a hole. */
static void
add_ring(void *taker, const TriStride *ring, size_t count)
{
	Builder *builder = taker;
	TriPolygons *polygons = &builder->polygons;
	TriPath path = {.begin = (uint32_t) polygons->ranges.count, .kind = TRI_HOLE};

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(polygons->ranges.count);
		TRI_PUSH(polygons->ranges, range_of(builder->faces, ring[k].step));
	}
	path.end = (uint32_t) polygons->ranges.count;
	if (ring[0].step != builder->shell_side)
		TRI_PUSH(polygons->rings, path);
	else
	{
		path.kind = TRI_SHELL;
		polygons->rings.items[builder->shell_place] = path;
	}
}

/* Hands the sides of a ring to the trail, which splits it where it pinches. */
static void
walk_ring(const TriFaces *faces, TriTrail *trail, uint32_t first)
{
	uint32_t side = first;

	do
	{
		tri_tick(trail->strides.count);
		tri_trail_add(trail, (TriStride){side, faces->borders.sides.items[side].node});
		side = faces->parts.next_side[side];
	} while (side != first);
	tri_trail_close(trail, 0);
}

/* The polygons of a part, and of those that a list, which may be NULL, has after it. */
static TriPolygons
polygons_from(const TriFaces *faces, uint32_t part, const uint32_t *next_part)
{
	const TriPartRing *rings = faces->parts.rings.items;
	Builder builder = {.faces = faces, .polygons.points = faces->points.items};
	TriTrail trail = {
		.take_ring = add_ring, .taker = &builder, .depth_of = faces->depth_of};

	for (; part != TRI_NONE; part = next_part != NULL ? next_part[part] : TRI_NONE)
	{
		uint32_t ring = faces->parts.items[part].outer_ring;

		/* Holes that pinch off the outer ring may be done before the shell is. */
		builder.shell_side = rings[ring].side;
		builder.shell_place = builder.polygons.rings.count;
		TRI_PUSH(builder.polygons.rings, (TriPath){0});
		for (; ring != TRI_NONE; ring = rings[ring].next)
			walk_ring(faces, &trail, rings[ring].side);
	}
	tri_free(trail.strides.items);
	return builder.polygons;
}

TriPolygons
tri_face(const TriFaces *faces, uint32_t net)
{
	return polygons_from(faces, faces->first_part[net], faces->next_part);
}

TriPolygons
tri_part_polygon(const TriFaces *faces, uint32_t part)
{
	return polygons_from(faces, part, NULL);
}
