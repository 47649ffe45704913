#include "core/curves/taut.h"

#define LAPS 3
#define BISECTIONS 40

/* A lap whose length changes by less than this along the mirror is as short as any. */
#define LEVEL 1e-12

static TRI_HOT_INLINE TriXY
place(const TriString *string, uint32_t post)
{
	return string->sleeve.posts.items[post].at;
}

/* Whether the way from a to c passes strictly on this side of b's. */
static TRI_HOT_INLINE bool
passes_on(const TriString *string, int side, uint32_t a, uint32_t b, uint32_t c)
{
	double turn = tri_cross_xy(tri_minus(place(string, b), place(string, a)),
	                           tri_minus(place(string, c), place(string, a)));

	return side == TRI_LEFT ? turn > 0 : turn < 0;
}

static void
start_funnel(TriString *string, uint32_t apex)
{
	string->path.count = 0;
	TRI_PUSH(string->path, apex);
	for (int side = 0; side < 2; side++)
	{
		uint32_t end = string->sleeve.gates.items[0].ends[side];

		string->chains[side].count = string->heads[side] = 0;
		if (end != apex)
			TRI_PUSH(string->chains[side], end);
	}
}

/* Takes in a new end on one side. Returns whether a bend on the other is settled. */
static bool
add_end(TriString *string, int side, uint32_t post)
{
	TriIndexes *own = &string->chains[side];
	const TriIndexes *other = &string->chains[!side];
	size_t settled = string->path.count;

	for (; own->count > string->heads[side]; own->count--)
	{
		uint32_t before = own->count - 1 > string->heads[side]
		                      ? own->items[own->count - 2]
		                      : TRI_LAST(string->path);

		tri_tick(own->count);
		if (passes_on(string, side, before, TRI_LAST(*own), post))
			break;
	}
	while (own->count == string->heads[side] && string->heads[!side] < other->count &&
	       passes_on(string, !side, TRI_LAST(string->path),
	                 other->items[string->heads[!side]], post))
	{
		tri_tick(string->path.count);
		TRI_PUSH(string->path, other->items[string->heads[!side]++]);
	}
	TRI_PUSH(*own, post);
	return string->path.count > settled;
}

/* Returns the side on which a bend is settled, or -1. */
static int
add_gate(TriString *string, size_t index)
{
	const TriGate *gate = &string->sleeve.gates.items[index];
	int side = gate->ends[TRI_RIGHT] != gate[-1].ends[TRI_RIGHT];

	return !gate->is_way_back && add_end(string, side, gate->ends[side]) ? !side : -1;
}

/* Leaves the shortest path through the whole sleeve. */
static void
run_funnel(TriString *string, uint32_t from, uint32_t to)
{
	const TriSleeve *sleeve = &string->sleeve;
	int side = TRI_LAST(sleeve->gates).ends[TRI_RIGHT] == to;

	start_funnel(string, from);
	for (size_t gate = 1; gate < sleeve->gates.count; gate++)
	{
		tri_tick(gate);
		(void) add_gate(string, gate);
	}
	if (TRI_LAST(sleeve->gates).ends[side] != to)
		(void) add_end(string, side, to);
	for (size_t k = string->heads[side]; k < string->chains[side].count; k++)
	{
		tri_tick(k);
		TRI_PUSH(string->path, string->chains[side].items[k]);
	}
}

/* The ring's portals. */
typedef struct Lap
{
	const uint32_t *portals;
	size_t count;
} Lap;

/* A vertex that is on the curve, and a portal that it is an end of. */
typedef struct Start
{
	uint32_t vertex;
	size_t portal;
} Start;

static bool
find_bend(TriString *string, Lap lap, int side, Start *start)
{
	TriSleeve *sleeve = &string->sleeve;

	tri_start_sleeve(sleeve, lap.portals[0]);
	start_funnel(string, sleeve->gates.items[0].ends[side]);
	for (size_t gate = 1; gate <= LAPS * lap.count; gate++)
	{
		tri_extend_sleeve(sleeve, lap.portals[gate % lap.count]);
		if (add_gate(string, gate) == !side)
		{
			const TriPost *bend = &sleeve->posts.items[TRI_LAST(string->path)];

			*start = (Start){bend->vertex, bend->gates.begin % lap.count};
			return true;
		}
	}
	return false;
}

static void
pull_from_vertex(TriString *string, Lap lap, Start start)
{
	TriSleeve *sleeve = &string->sleeve;

	tri_start_sleeve(sleeve, lap.portals[start.portal]);

	uint32_t from = tri_post_of_vertex(sleeve, start.vertex);

	for (size_t gate = 1; gate <= lap.count; gate++)
		tri_extend_sleeve(sleeve, lap.portals[(start.portal + gate) % lap.count]);
	run_funnel(string, from, tri_post_of_vertex(sleeve, start.vertex));
}

/* How a path's length grows as one of its ends moves along a gate, away from a vertex. */
static double
slope_at(const TriString *string, TriGate gate, uint32_t vertex, uint32_t end,
         uint32_t next)
{
	int first = string->sleeve.posts.items[gate.ends[1]].vertex == vertex;
	TriXY along =
		tri_minus(place(string, gate.ends[!first]), place(string, gate.ends[first]));
	TriXY outwards = tri_minus(place(string, end), place(string, next));

	return tri_dot(along, outwards) / (tri_length(along) * tri_length(outwards));
}

/* An end of the first or the last gate that the path touches, or TRI_NONE. */
static uint32_t
find_touched_end(const TriString *string)
{
	const TriSleeve *sleeve = &string->sleeve;
	const TriGate gates[2] = {sleeve->gates.items[0], TRI_LAST(sleeve->gates)};
	const uint32_t *stretches[2] = {string->path.items, &TRI_LAST(string->path) - 1};

	for (int k = 0; k < 2; k++)
		for (int side = 0; side < 2; side++)
			if (tri_touches_post(sleeve, stretches[k][0], stretches[k][1],
			                     gates[k].ends[side]))
				return sleeve->posts.items[gates[k].ends[side]].vertex;
	return TRI_NONE;
}

/* The portal is the way back from a mirror. Any other will do if there is none. */
static void
pull_from_portal(TriString *string, Lap lap, size_t portal, bool is_mirror)
{
	TriSleeve *sleeve = &string->sleeve;
	const TriIndexes *path = &string->path;
	uint32_t vertex = sleeve->mesh->corners[lap.portals[portal]];
	double shares[2] = {0, 1};

	tri_start_sleeve(sleeve, lap.portals[portal]);
	for (size_t gate = 1; gate <= lap.count - is_mirror; gate++)
		tri_extend_sleeve(sleeve, lap.portals[(portal + gate) % lap.count]);

	uint32_t last = (uint32_t) sleeve->gates.count - 1;
	size_t posts = sleeve->posts.count;

	for (int k = 0; k < BISECTIONS; k++)
	{
		sleeve->posts.count = posts;

		double share = (shares[0] + shares[1]) / 2;
		uint32_t from = tri_post_on_gate(sleeve, 0, vertex, share);
		uint32_t to = tri_post_on_gate(sleeve, last, vertex, share);

		run_funnel(string, from, to);

		double slope =
			slope_at(string, sleeve->gates.items[0], vertex, from, path->items[1]) +
			slope_at(string, sleeve->gates.items[last], vertex, to,
		             path->items[path->count - 2]);

		if (!(fabs(slope) > LEVEL))
			break;
		shares[slope > 0] = share;
	}

	uint32_t touched = find_touched_end(string);

	if (touched != TRI_NONE)
		pull_from_vertex(string, lap, (Start){touched, portal});
}

/* Appends the vertex that all portals share, or the middle of the only one, if so. */
static bool
is_point(const TriMesh *mesh, Lap lap, TriPoints *points)
{
	const uint32_t ends[2] = {mesh->corners[lap.portals[0]],
	                          mesh->corners[tri_next_edge(lap.portals[0])]};
	bool is_shared[2] = {true, true};

	for (size_t k = 1; k < lap.count && (is_shared[0] || is_shared[1]); k++)
		for (int end = 0; end < 2; end++)
		{
			tri_tick(k);
			is_shared[end] &= mesh->corners[lap.portals[k]] == ends[end] ||
			                  mesh->corners[tri_next_edge(lap.portals[k])] == ends[end];
		}
	if (is_shared[0] && is_shared[1])
		TRI_PUSH(
			*points,
			tri_scaled(tri_plus(mesh->vertices[ends[0]], mesh->vertices[ends[1]]), 0.5));
	else if (is_shared[0] || is_shared[1])
		TRI_PUSH(*points, mesh->vertices[ends[is_shared[1]]]);
	return is_shared[0] || is_shared[1];
}

void
tri_pull_closed(TriString *string, const uint32_t *portals, size_t count,
                TriPoints *points)
{
	const TriMesh *mesh = string->sleeve.mesh;
	Lap lap = {portals, count};
	Start start;

	if (is_point(mesh, lap, points))
		return;
	if (find_bend(string, lap, TRI_RIGHT, &start) ||
	    find_bend(string, lap, TRI_LEFT, &start))
		pull_from_vertex(string, lap, start);
	else
	{
		size_t mirror = 0;

		for (; mirror < count &&
		       mesh->twins[portals[mirror]] != portals[(mirror + 1) % count];
		     mirror++)
			tri_tick(mirror);
		pull_from_portal(string, lap, (mirror + 1) % count, mirror < count);
	}
	tri_fold_path(&string->sleeve, &string->path, points);
}

void
tri_pull_open(TriString *string, uint32_t from, const uint32_t *portals, size_t count,
              uint32_t to, TriPoints *points)
{
	TriSleeve *sleeve = &string->sleeve;

	TRI_PUSH(*points, sleeve->mesh->vertices[from]);
	if (count > 0)
	{
		tri_start_sleeve(sleeve, portals[0]);

		uint32_t first = tri_post_of_vertex(sleeve, from);

		for (size_t k = 1; k < count; k++)
			tri_extend_sleeve(sleeve, portals[k]);
		run_funnel(string, first, tri_post_of_vertex(sleeve, to));
		tri_fold_path(sleeve, &string->path, points);
	}
	TRI_PUSH(*points, sleeve->mesh->vertices[to]);
}

void
tri_string_free(TriString *string)
{
	tri_sleeve_free(&string->sleeve);
	tri_free(string->path.items);
	tri_free(string->chains[0].items);
	tri_free(string->chains[1].items);
}
