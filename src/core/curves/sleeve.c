#include "core/curves/sleeve.h"

#include "core/base/sort.h"

/*
 * A curve is on a vertex that it comes this near to, in widths of the mesh. One distance
 * for all vertices keeps a curve that is moved to one from jumping over another.
 */
#define TOUCH 1e-10

static TriXY
way_in_world(const TriSleeve *sleeve, TriXY from, TriXY to)
{
	return (TriXY){(to.x - from.x) * sleeve->width, to.y - from.y};
}

static uint32_t
add_post(TriSleeve *sleeve, uint32_t vertex, uint32_t gate)
{
	TriXY in_world = sleeve->mesh->vertices[vertex];
	TriXY way = way_in_world(sleeve, sleeve->origin, in_world);
	TriXY at = tri_plus(sleeve->origin_at, tri_plus(tri_scaled(sleeve->axes[0], way.x),
	                                                tri_scaled(sleeve->axes[1], way.y)));

	TRI_PUSH(sleeve->posts, (TriPost){at, in_world, vertex, {gate, gate + 1}});
	return (uint32_t) sleeve->posts.count - 1;
}

void
tri_start_sleeve(TriSleeve *sleeve, uint32_t portal)
{
	const uint32_t *corners = sleeve->mesh->corners;
	TriBox box = sleeve->mesh->header.envelope;

	sleeve->reach = TOUCH * TRI_MAX(box.xmax - box.xmin, box.ymax - box.ymin) +
	                8 * DBL_EPSILON * tri_box_magnitude(box);
	sleeve->posts.count = sleeve->gates.count = 0;
	sleeve->origin = tri_edge_from(sleeve->mesh, portal);
	sleeve->origin_at = (TriXY){0, 0};
	sleeve->axes[0] = (TriXY){1, 0};
	sleeve->axes[1] = (TriXY){0, 1};

	uint32_t left = add_post(sleeve, corners[tri_next_edge(portal)], 0);
	uint32_t right = add_post(sleeve, corners[portal], 0);

	TRI_PUSH(sleeve->gates, (TriGate){{left, right}, false});
}

static TriXY
unit_of(TriXY way)
{
	return tri_scaled(way, 1 / tri_length(way));
}

/* The map is made anew from the mirror's ends, so that rounding does not build up. */
static void
reflect(TriSleeve *sleeve, TriGate mirror)
{
	const TriPost *from = &sleeve->posts.items[mirror.ends[0]];
	const TriPost *to = &sleeve->posts.items[mirror.ends[1]];
	TriXY in_world = unit_of(way_in_world(sleeve, from->in_world, to->in_world));
	TriXY along = unit_of(tri_minus(to->at, from->at));
	double hand = tri_cross_xy(sleeve->axes[0], sleeve->axes[1]) > 0 ? -1 : 1;
	TriXY across = {-hand * along.y, hand * along.x};

	sleeve->origin = from->in_world;
	sleeve->origin_at = from->at;
	sleeve->axes[0] =
		tri_minus(tri_scaled(along, in_world.x), tri_scaled(across, in_world.y));
	sleeve->axes[1] =
		tri_plus(tri_scaled(along, in_world.y), tri_scaled(across, in_world.x));
}

void
tri_extend_sleeve(TriSleeve *sleeve, uint32_t portal)
{
	const uint32_t vertices[2] = {sleeve->mesh->corners[portal],
	                              sleeve->mesh->corners[tri_next_edge(portal)]};
	uint32_t index = (uint32_t) sleeve->gates.count;
	TriGate gate = TRI_LAST(sleeve->gates);

	tri_tick(index);
	gate.is_way_back = true;
	for (int side = 0; side < 2; side++)
	{
		TriPost *post = &sleeve->posts.items[gate.ends[side]];

		if (post->vertex == vertices[0] || post->vertex == vertices[1])
			post->gates.end = index + 1;
		else
		{
			uint32_t other = sleeve->posts.items[gate.ends[!side]].vertex;

			gate.ends[side] = add_post(sleeve, vertices[vertices[0] == other], index);
			gate.is_way_back = false;
		}
	}
	if (gate.is_way_back)
		reflect(sleeve, gate);
	TRI_PUSH(sleeve->gates, gate);
}

void
tri_sleeve_free(TriSleeve *sleeve)
{
	tri_free(sleeve->posts.items);
	tri_free(sleeve->gates.items);
}

uint32_t
tri_post_of_vertex(TriSleeve *sleeve, uint32_t vertex)
{
	TriGate gate = TRI_LAST(sleeve->gates);

	for (int side = 0; side < 2; side++)
		if (sleeve->posts.items[gate.ends[side]].vertex == vertex)
			return gate.ends[side];
	return add_post(sleeve, vertex, (uint32_t) sleeve->gates.count - 1);
}

uint32_t
tri_post_on_gate(TriSleeve *sleeve, uint32_t gate, uint32_t vertex, double share)
{
	const uint32_t *ends = sleeve->gates.items[gate].ends;
	int first = sleeve->posts.items[ends[1]].vertex == vertex;
	TriPost from = sleeve->posts.items[ends[first]];
	TriPost to = sleeve->posts.items[ends[!first]];

	TRI_PUSH(sleeve->posts, (TriPost){tri_between(from.at, to.at, share),
	                                  tri_between(from.in_world, to.in_world, share),
	                                  TRI_NONE,
	                                  {gate, gate + 1}});
	return (uint32_t) sleeve->posts.count - 1;
}

bool
tri_touches_post(const TriSleeve *sleeve, uint32_t from, uint32_t to, uint32_t post)
{
	const TriPost *posts = sleeve->posts.items;
	TriXY way = tri_minus(posts[to].at, posts[from].at);
	TriXY to_post = tri_minus(posts[post].at, posts[from].at);
	double along = tri_dot(to_post, way);
	double share = along > 0 ? fmin(along / tri_square(way), 1) : 0;

	return tri_length(tri_minus(to_post, tri_scaled(way, share))) <= sleeve->reach;
}

/* A straight stretch of a path, and the points on it that have been found. */
typedef struct Stretch
{
	const TriSleeve *sleeve;
	uint32_t posts[2];
	TriXY from;
	TriXY way;
	TriKeyedList stops; /* by how far along they are. Each has the index of its point */
	TriPoints points;
} Stretch;

static void
add_stop(Stretch *stretch, TriXY at, TriXY in_world)
{
	TRI_PUSH(stretch->stops,
	         (TriKeyed){tri_dot(tri_minus(at, stretch->from), stretch->way),
	                    (uint32_t) stretch->points.count});
	TRI_PUSH(stretch->points, in_world);
}

static void
pass_gate(Stretch *stretch, TriGate gate)
{
	const TriPost *ends[2] = {&stretch->sleeve->posts.items[gate.ends[0]],
	                          &stretch->sleeve->posts.items[gate.ends[1]]};
	double square = tri_square(stretch->way);
	double reach = stretch->sleeve->reach;
	bool is_touched = false;
	double offsets[2];

	for (int side = 0; side < 2; side++)
	{
		TriXY to_end = tri_minus(ends[side]->at, stretch->from);
		double along = tri_dot(to_end, stretch->way);
		bool is_bend =
			gate.ends[side] == stretch->posts[0] || gate.ends[side] == stretch->posts[1];

		offsets[side] = tri_cross_xy(stretch->way, to_end);

		bool is_passed = !is_bend && along > 0 && along < square &&
		                 offsets[side] * offsets[side] <= reach * reach * square;

		if (is_passed)
			add_stop(stretch, ends[side]->at, ends[side]->in_world);
		is_touched |= is_bend || is_passed;
	}
	if (!gate.is_way_back || is_touched)
		return;

	double share = offsets[0] / (offsets[0] - offsets[1]);

	if (!(share > 0 && share < 1))
		add_stop(stretch, ends[share >= 1]->at, ends[share >= 1]->in_world);
	else
		add_stop(stretch, tri_between(ends[0]->at, ends[1]->at, share),
		         tri_between(ends[0]->in_world, ends[1]->in_world, share));
}

void
tri_fold_path(const TriSleeve *sleeve, const TriIndexes *path, TriPoints *points)
{
	Stretch stretch = {.sleeve = sleeve};

	for (size_t k = 1; k < path->count; k++)
	{
		const TriPost *from = &sleeve->posts.items[path->items[k - 1]];
		const TriPost *to = &sleeve->posts.items[path->items[k]];

		tri_tick(k);
		stretch.posts[0] = path->items[k - 1];
		stretch.posts[1] = path->items[k];
		stretch.from = from->at;
		stretch.way = tri_minus(to->at, from->at);
		stretch.stops.count = stretch.points.count = 0;

		/*
		 * Of the gates round a bend only the nearest counts. The others may go more than
		 * once round it, and so lie on the stretch though it does not pass them.
		 */
		for (uint32_t gate = from->gates.end - 1; gate <= to->gates.begin; gate++)
		{
			tri_tick(gate);
			pass_gate(&stretch, sleeve->gates.items[gate]);
		}
		if (stretch.stops.count > 1)
			tri_sort_keyed(stretch.stops.items, stretch.stops.count);
		TRI_PUSH(*points, from->in_world);
		for (size_t s = 0; s < stretch.stops.count; s++)
		{
			tri_tick(s);
			TRI_PUSH(*points, stretch.points.items[stretch.stops.items[s].index]);
		}
	}
	tri_free(stretch.stops.items);
	tri_free(stretch.points.items);
}
