#include "core/map/faces.h"

#include <inttypes.h>

#include "core/map/fit.h"
#include "core/shape/trail.h"

/* A line passes within 1/444 of a side of a centre. This makes that 70 float8 steps. */
#define MIN_STEPS_PER_SIDE 32768

typedef struct Pen
{
	TriFrame frame;
	TriPoints points;
	TriLegs legs;
	TriChannel channel;
} Pen;

static void
draw_vertex(Pen *pen, TriVec vertex)
{
	tri_tick(pen->points.count);
	TRI_PUSH(pen->points, tri_to_world(&pen->frame, vertex.u, vertex.v));
}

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

static void
draw_through_channel(Pen *pen, bool is_loop, TriMethod method)
{
	TriChannel *channel = &pen->channel;

	tri_find_shortest(channel, &pen->legs, is_loop);
	if (method == TRI_METHOD_FIT)
		tri_fit_line(channel);
	for (size_t k = 0; k < channel->knots.count; k++)
	{
		TriXY place = tri_knot_place(channel, channel->knots.items[k]);

		tri_tick(k);
		TRI_PUSH(pen->points, tri_to_world(&pen->frame, place.x, place.y));
	}
}

static void
draw_lines(TriFaces *faces, const TriGrid *grid, TriStyle style)
{
	const TriBorders *borders = &faces->borders;
	uint32_t count = (uint32_t) borders->sides.count / 2;
	Pen pen = {.frame = tri_make_frame(grid)};

	faces->line_starts = TRI_NEW(uint32_t, (size_t) count + 1);
	for (uint32_t border = 0; border < count; border++)
	{
		const TriSide *sides = &borders->sides.items[2 * border];
		bool is_outer = sides[0].net == TRI_BACKGROUND || sides[1].net == TRI_BACKGROUND;
		bool is_frame = is_outer && !style.fit_outer;
		int64_t edges = tri_side_legs(borders, 2 * border, &pen.legs);

		faces->line_starts[border] = (uint32_t) pen.points.count;

		/* A single edge is its own line under every method. */
		if (is_frame || style.method == TRI_METHOD_TILES || edges == 1)
			draw_tile_edges(&pen, is_frame);
		else
			draw_through_channel(&pen, tri_is_loop(borders, 2 * border), style.method);
	}
	faces->line_starts[count] = (uint32_t) pen.points.count;
	faces->points = pen.points;
	tri_free(pen.legs.items);
	tri_channel_free(&pen.channel);
}

static void
list_patches_by_net(TriFaces *faces, uint32_t nets)
{
	faces->first_patch = TRI_NEW_INDEXES(nets);
	faces->next_patch = TRI_NEW(uint32_t, faces->patches.count);
	for (uint32_t patch = (uint32_t) faces->patches.count; patch-- > 0;)
	{
		uint32_t *first = &faces->first_patch[faces->patches.items[patch].net];

		tri_tick(patch);
		faces->next_patch[patch] = *first;
		*first = patch;
	}
}

TriFaces
tri_make_faces(TriMap *map, TriStyle style, double blur)
{
	if (style.method != TRI_METHOD_TILES && blur * MIN_STEPS_PER_SIDE > 1)
		tri_fail_resolution("a border from the tile centres beside it: a side must be at "
		                    "least 7.3e-12 times the largest coordinate");

	TriGraph graph = tri_map_graph(map);

	if (graph.edges > TRI_MAX_BORDER_EDGES)
		tri_fail(TRI_ERROR_LIMIT, "borders are too long", TRI_HINT_BLOCKS,
		         "They have %" PRId64 " tile edges, and one map has up to %d.",
		         graph.edges, TRI_MAX_BORDER_EDGES);

	TriFaces faces = {.borders = tri_find_borders(graph)};

	faces.patches = tri_find_patches(&faces.borders, TRI_BY_EDGE);
	draw_lines(&faces, &map->grid, style);
	tri_graph_free(&faces.borders.graph);
	faces.depth_of = TRI_NEW_INDEXES(graph.nodes.count);
	list_patches_by_net(&faces, map->nets);
	return faces;
}

void
tri_add_line(const TriFaces *faces, uint32_t side, TriPoints *points)
{
	uint32_t border = side / 2;
	bool forwards = side % 2 == 0;
	const TriXY *line = faces->points.items + faces->line_starts[border];
	uint32_t count = faces->line_starts[border + 1] - faces->line_starts[border];

	TRI_RESERVE(*points, points->count + count);
	for (uint32_t k = 0; k < count; k++)
	{
		tri_tick(points->count);
		points->items[points->count++] = line[forwards ? k : count - 1 - k];
	}
}

typedef struct Builder
{
	const TriFaces *faces;
	TriPolygons polygons;
	uint32_t shell_side; /* the outer ring's first: it lies on the shell */
	size_t shell_place;
} Builder;

static void
add_ring(void *taker, const TriStride *ring, size_t count)
{
	Builder *builder = taker;
	TriPoints *points = &builder->polygons.points;
	TriPath path = {.begin = (uint32_t) points->count, .kind = TRI_HOLE};

	for (size_t k = 0; k < count; k++)
	{
		/* Each line ends where the next one starts. */
		tri_add_line(builder->faces, ring[k].step, points);
		points->count--;
	}
	path.end = (uint32_t) points->count;
	if (ring[0].step != builder->shell_side)
		TRI_PUSH(builder->polygons.rings, path);
	else
	{
		path.kind = TRI_SHELL;
		builder->polygons.rings.items[builder->shell_place] = path;
	}
}

static void
walk_ring(const TriFaces *faces, TriTrail *trail, uint32_t first)
{
	uint32_t side = first;

	do
	{
		tri_tick(trail->strides.count);
		tri_trail_add(trail, (TriStride){side, faces->borders.sides.items[side].node});
		side = faces->patches.next_side[side];
	} while (side != first);
	tri_trail_close(trail, 0);
}

TriPolygons
tri_face(const TriFaces *faces, uint32_t net)
{
	const TriPatchRing *rings = faces->patches.rings.items;
	Builder builder = {.faces = faces};
	TriTrail trail = {
		.take_ring = add_ring, .taker = &builder, .depth_of = faces->depth_of};

	for (uint32_t patch = faces->first_patch[net]; patch != TRI_NONE;
	     patch = faces->next_patch[patch])
	{
		uint32_t ring = faces->patches.items[patch].outer_ring;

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
