#include "core/planar/enclose.h"

#include "core/base/sort.h"
#include "core/lattice/plane.h"
#include "core/planar/holes.h"
#include "core/planar/network.h"
#include "core/shape/trail.h"

/* In place of an edge's successor, once the edge is used. */
#define USED (TRI_CANCELLED - 1)

typedef struct Ring
{
	uint32_t begin; /* among the edges of all rings */
	uint32_t end;
	uint32_t least; /* among them too: the edge from the node that a sweep meets first */
	uint32_t shell; /* itself, or the one round it: TRI_NONE while that is unknown */
} Ring;

typedef struct Assembly
{
	TriNetwork network;
	uint32_t *next;    /* by edge */
	uint32_t *degrees; /* by node: the edges that leave it. NULL if all vertices stay */
	TRI_ARRAY(Ring) rings;
	TriIndexes ring_edges;
	size_t shells;
	TriFigure figure;
} Assembly;

static TriXY
point_of(const Assembly *assembly, uint32_t node)
{
	return assembly->network.nodes.points.items[node];
}

/* The turn at its leftmost node tells a shell from a hole. */
static void
take_ring(void *taker, const TriStride *strides, size_t count)
{
	Assembly *assembly = taker;
	uint32_t begin = (uint32_t) assembly->ring_edges.count;
	uint32_t own = (uint32_t) assembly->rings.count;
	size_t least = 0;

	/* Only a damaged mesh has segments that do not close. */
	if (count < 3)
		return;
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		TRI_PUSH(assembly->ring_edges, strides[k].step);
		if (tri_is_before(point_of(assembly, strides[k].node),
		                  point_of(assembly, strides[least].node)))
			least = k;
	}

	TriStride before = strides[(least + count - 1) % count];
	bool is_shell =
		tri_side(point_of(assembly, before.node), point_of(assembly, strides[least].node),
	             point_of(assembly, strides[(least + 1) % count].node)) >= 0;

	assembly->shells += is_shell;
	TRI_PUSH(assembly->rings,
	         (Ring){begin, begin + (uint32_t) count, begin + (uint32_t) least,
	                is_shell ? own : TRI_NONE});
}

static void
find_rings(Assembly *assembly)
{
	TriTrail trail = {.take_ring = take_ring,
	                  .taker = assembly,
	                  .depth_of = TRI_NEW_INDEXES(assembly->network.nodes.points.count)};
	size_t steps = 0;

	for (uint32_t start = 0; start < assembly->network.edge_count; start++)
	{
		tri_tick(start);
		for (uint32_t edge = start, next; assembly->next[edge] < USED; edge = next)
		{
			tri_tick(steps++);
			next = assembly->next[edge];
			assembly->next[edge] = USED;
			tri_trail_add(&trail, (TriStride){edge, assembly->network.edges[edge].from});
		}
		if (trail.strides.count > 0)
			tri_trail_close(&trail, 0);
	}
	tri_free(trail.depth_of);
	tri_free(trail.strides.items);
}

/* For each hole, the ring just below it: its shell, or another hole of that. */
static uint32_t *
find_rings_below(const Assembly *assembly)
{
	uint32_t count = (uint32_t) assembly->rings.count;
	TriXY *points = TRI_NEW(TriXY, assembly->ring_edges.count + count);
	uint32_t *ends = TRI_NEW(uint32_t, count);

	for (uint32_t r = 0, at = 0; r < count; r++)
	{
		Ring ring = assembly->rings.items[r];

		ends[r] = at + (ring.end - ring.begin) + 1;
		for (uint32_t k = ring.least; at < ends[r];
		     k = k + 1 < ring.end ? k + 1 : ring.begin)
		{
			tri_tick(at);
			points[at++] = point_of(
				assembly, assembly->network.edges[assembly->ring_edges.items[k]].from);
		}
	}

	uint32_t *below = tri_find_rings_below(points, ends, count);

	tri_free(ends);
	tri_free(points);
	return below;
}

static void
give_holes_to_shells(Assembly *assembly)
{
	Ring *rings = assembly->rings.items;
	uint32_t *below = find_rings_below(assembly);
	size_t steps = 0;

	for (uint32_t hole = 0; hole < assembly->rings.count; hole++)
	{
		uint32_t last = hole;

		tri_tick(hole);
		for (size_t count = 0; rings[last].shell == TRI_NONE; count++)
		{
			tri_tick(steps++);

			/* Only segments that cross leave a hole in nothing. */
			if (below[last] == TRI_NONE || count == assembly->rings.count)
				rings[last].shell = last;
			else
				last = below[last];
		}
		for (uint32_t r = hole; rings[r].shell == TRI_NONE; r = below[r])
		{
			tri_tick(steps++);
			rings[r].shell = rings[last].shell;
		}
	}
	tri_free(below);
}

/* Whether a path needs no vertex between two others, where so many edges leave it. */
static bool
is_needless(const Assembly *assembly, uint32_t before, uint32_t node, uint32_t after,
            uint32_t degree)
{
	return assembly->degrees != NULL && assembly->degrees[node] == degree &&
	       tri_side(point_of(assembly, before), point_of(assembly, node),
	                point_of(assembly, after)) == 0;
}

static void
add_ring(Assembly *assembly, Ring ring, TriPathKind kind)
{
	const TriLink *edges = assembly->network.edges;
	size_t begin = assembly->figure.points.count;
	uint32_t before = edges[assembly->ring_edges.items[ring.end - 1]].from;

	for (uint32_t k = ring.begin; k < ring.end; k++)
	{
		TriLink edge = edges[assembly->ring_edges.items[k]];

		tri_tick(k);
		if (!is_needless(assembly, before, edge.from, edge.to, 1))
			TRI_PUSH(assembly->figure.points, point_of(assembly, edge.from));
		before = edge.from;
	}

	/* Only segments that overlap leave a ring flat. */
	if (assembly->figure.points.count < begin + 3)
		assembly->figure.points.count = begin;
	else
		tri_figure_end_path(&assembly->figure, begin, kind);
}

static void
add_polygons(Assembly *assembly)
{
	find_rings(assembly);
	if (assembly->shells < assembly->rings.count)
		give_holes_to_shells(assembly);

	const Ring *rings = assembly->rings.items;
	TriSortItem *order = TRI_NEW(TriSortItem, assembly->rings.count);

	for (uint32_t r = 0; r < assembly->rings.count; r++)
	{
		tri_tick(r);
		order[r] =
			(TriSortItem){2 * (uint64_t) rings[r].shell + (rings[r].shell != r), r};
	}
	tri_sort_items(order, assembly->rings.count);
	TRI_RESERVE(assembly->figure.points, assembly->ring_edges.count);
	for (size_t k = 0; k < assembly->rings.count; k++)
		add_ring(assembly, rings[order[k].index],
		         order[k].key % 2 ? TRI_HOLE : TRI_SHELL);
	tri_free(order);
}

static Assembly
start_assembly(const TriSegments *segments)
{
	Assembly assembly = {.network = tri_make_network(segments)};

	assembly.next = tri_link_edges(&assembly.network);
	return assembly;
}

static TriFigure
finish_assembly(Assembly *assembly)
{
	tri_network_free(&assembly->network);
	tri_free(assembly->next);
	tri_free(assembly->degrees);
	tri_free(assembly->rings.items);
	tri_free(assembly->ring_edges.items);
	return assembly->figure;
}

TriFigure
tri_enclose(const TriSegments *segments)
{
	Assembly assembly = start_assembly(segments);

	add_polygons(&assembly);
	return finish_assembly(&assembly);
}

/* By node: the cancelled edges, of which there is one each way along a line. */
typedef struct Thin
{
	uint32_t *first;
	uint32_t *sibling; /* by edge */
} Thin;

/* Whether a line runs on through a node, because nothing else meets it there. */
static bool
is_through(const Assembly *assembly, const Thin *thin, uint32_t node)
{
	return assembly->degrees[node] == 2 && thin->sibling[thin->first[node]] != TRI_NONE;
}

/* From an edge to where something else meets the line, or once round. */
static void
add_thin_line(Assembly *assembly, const Thin *thin, uint32_t edge)
{
	const TriLink *edges = assembly->network.edges;
	size_t begin = assembly->figure.points.count;
	uint32_t start = edges[edge].from;

	TRI_PUSH(assembly->figure.points, point_of(assembly, start));
	for (size_t steps = 0; assembly->next[edge] == TRI_CANCELLED; steps++)
	{
		TriLink link = edges[edge];

		tri_tick(steps);
		assembly->next[edge] = USED;
		if (link.to != start && is_through(assembly, thin, link.to))
		{
			uint32_t back = thin->first[link.to];

			edge = edges[back].to == link.from ? thin->sibling[back] : back;
			if (is_needless(assembly, link.from, link.to, edges[edge].to, 2))
				continue;
		}
		TRI_PUSH(assembly->figure.points, point_of(assembly, link.to));
	}

	/* Each line is walked both ways. The way that leaves by the lower pair is kept. */
	const TriXY *points = assembly->figure.points.items;
	size_t last = assembly->figure.points.count - 1;
	size_t inset = tri_same_xy(points[begin], points[last]);

	if (tri_is_before(points[begin + inset], points[last - inset]))
		tri_figure_end_path(&assembly->figure, begin, TRI_LINE);
	else
		assembly->figure.points.count = begin;
}

static void
add_thin_lines(Assembly *assembly)
{
	const TriNetwork *network = &assembly->network;
	Thin thin = {TRI_NEW_INDEXES(network->nodes.points.count),
	             TRI_NEW(uint32_t, network->edge_count)};

	for (uint32_t edge = 0; edge < network->edge_count; edge++)
	{
		tri_tick(edge);
		if (assembly->next[edge] != TRI_CANCELLED)
			continue;
		thin.sibling[edge] = thin.first[network->edges[edge].from];
		thin.first[network->edges[edge].from] = edge;
	}

	/* Lines with ends go first. What they leave can only be loops. */
	for (int takes_loops = 0; takes_loops < 2; takes_loops++)
		for (uint32_t node = 0; node < network->nodes.points.count; node++)
		{
			tri_tick(node);
			for (uint32_t edge = thin.first[node]; edge != TRI_NONE;
			     edge = thin.sibling[edge])
			{
				tri_tick(edge);
				if (assembly->next[edge] == TRI_CANCELLED &&
				    (takes_loops || !is_through(assembly, &thin, node)))
					add_thin_line(assembly, &thin, edge);
			}
		}
	tri_free(thin.first);
	tri_free(thin.sibling);
}

TriFigure
tri_enclose_curves(const TriSegments *segments, const TriPoints *points)
{
	Assembly assembly = start_assembly(segments);
	TriPointIndex *nodes = &assembly.network.nodes;

	assembly.degrees = TRI_NEW_ZEROED(uint32_t, nodes->points.count);
	for (uint32_t edge = 0; edge < assembly.network.edge_count; edge++)
	{
		tri_tick(edge);
		assembly.degrees[assembly.network.edges[edge].from]++;
	}
	add_polygons(&assembly);
	add_thin_lines(&assembly);
	for (size_t k = 0; k < points->count; k++)
	{
		size_t known = nodes->points.count;

		tri_tick(k);
		if (tri_number_of_point(nodes, points->items[k]) < known)
			continue;
		TRI_PUSH(assembly.figure.points, points->items[k]);
		tri_figure_end_path(&assembly.figure, assembly.figure.points.count - 1,
		                    TRI_POINT);
	}
	return finish_assembly(&assembly);
}

static void
add_line(Assembly *assembly, uint32_t edge)
{
	const TriLink *edges = assembly->network.edges;
	size_t begin = assembly->figure.points.count;

	TRI_PUSH(assembly->figure.points, point_of(assembly, edges[edge].from));
	for (uint32_t next; edge != TRI_NONE && assembly->next[edge] != USED; edge = next)
	{
		tri_tick(assembly->figure.points.count);
		TRI_PUSH(assembly->figure.points, point_of(assembly, edges[edge].to));
		next = assembly->next[edge];
		assembly->next[edge] = USED;
	}
	tri_figure_end_path(&assembly->figure, begin, TRI_LINE);
}

TriFigure
tri_join_lines(const TriSegments *segments)
{
	Assembly assembly = start_assembly(segments);
	uint32_t count = assembly.network.edge_count;
	bool *follows = TRI_NEW_ZEROED(bool, count);

	for (uint32_t edge = 0; edge < count; edge++)
	{
		tri_tick(edge);
		if (assembly.next[edge] < USED)
			follows[assembly.next[edge]] = true;
	}
	for (int takes_loops = 0; takes_loops < 2; takes_loops++)
		for (uint32_t edge = 0; edge < count; edge++)
		{
			tri_tick(edge);
			if (assembly.next[edge] != USED && assembly.next[edge] != TRI_CANCELLED &&
			    (takes_loops || !follows[edge]))
				add_line(&assembly, edge);
		}
	tri_free(follows);
	return finish_assembly(&assembly);
}
