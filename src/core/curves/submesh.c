#include "core/curves/submesh.h"

#include "core/base/numbering.h"
#include "core/mesh/nets.h"

/* A range of the mesh's triangles, and the index here of its first. */
typedef struct Range
{
	TriSpan triangles;
	uint32_t first;
} Range;

/* Finds a triangle's range. The mesh's indexes are cut into about one slot a range. */
typedef struct Finder
{
	Range *ranges;
	uint32_t count;
	TriSpan all;
	int shift;
	uint32_t *slots; /* the first range that ends beyond each slot's start */
} Finder;

static Finder
make_finder(const TriMesh *mesh, const TriSet *cells)
{
	Finder finder = {.ranges = TRI_NEW(Range, cells->runs.count),
	                 .count = (uint32_t) cells->runs.count};

	for (uint32_t k = 0, first = 0; k < finder.count; k++)
	{
		TriSpan triangles = tri_run_triangles(mesh, cells->runs.items[k]);

		tri_tick(k);
		finder.ranges[k] = (Range){triangles, first};
		first += triangles.end - triangles.begin;
	}
	finder.all = (TriSpan){finder.ranges[0].triangles.begin,
	                       finder.ranges[finder.count - 1].triangles.end};
	while ((finder.all.end - finder.all.begin) >> finder.shift > finder.count)
		finder.shift++;

	uint32_t slots = ((finder.all.end - finder.all.begin) >> finder.shift) + 2;

	finder.slots = TRI_NEW(uint32_t, slots);
	for (uint32_t slot = 0, k = 0; slot < slots; slot++)
	{
		tri_tick(slot);
		for (; k + 1 < finder.count &&
		       finder.ranges[k].triangles.end <=
		           finder.all.begin + ((uint64_t) slot << finder.shift);
		     k++)
			tri_tick(k);
		finder.slots[slot] = k;
	}
	return finder;
}

static TRI_HOT_INLINE bool
is_in(TriSpan span, uint32_t index)
{
	return index - span.begin < span.end - span.begin;
}

/* The range that has the triangle, or NULL. */
static const Range *
find_range(const Finder *finder, uint32_t triangle)
{
	if (!is_in(finder->all, triangle))
		return NULL;

	const uint32_t *slot =
		&finder->slots[(triangle - finder->all.begin) >> finder->shift];
	size_t at = slot[0];

	TRI_BISECT(at, slot[1] - slot[0], k, finder->ranges[k].triangles.end <= triangle);
	return is_in(finder->ranges[at].triangles, triangle) ? &finder->ranges[at] : NULL;
}

TriSubmesh
tri_make_submesh(const TriMesh *mesh, const TriSet *cells)
{
	TriSubmesh submesh = {.mesh = mesh};

	if (cells->runs.count == 0)
		return submesh;

	Finder finder = make_finder(mesh, cells);
	const Range *last = &finder.ranges[finder.count - 1];

	submesh.count = last->first + (last->triangles.end - last->triangles.begin);
	submesh.triangles = TRI_NEW(uint32_t, 4 * (size_t) submesh.count);
	submesh.twins = submesh.triangles + submesh.count;
	for (const Range *range = finder.ranges; range <= last; range++)
		for (uint32_t t = range->triangles.begin, own = range->first;
		     t < range->triangles.end; t++, own++)
		{
			tri_tick(own);
			submesh.triangles[own] = t;
			for (uint32_t k = 0; k < 3; k++)
			{
				uint32_t twin = mesh->twins[3 * t + k];
				const Range *beyond = is_in(range->triangles, twin / 3)
				                          ? range
				                          : find_range(&finder, twin / 3);

				submesh.twins[3 * own + k] =
					beyond != NULL ? twin - 3 * (beyond->triangles.begin - beyond->first)
								   : TRI_NONE;
			}
		}
	tri_free(finder.ranges);
	tri_free(finder.slots);
	return submesh;
}

void
tri_submesh_free(TriSubmesh *submesh)
{
	tri_free(submesh->triangles);
}

/* Halves the path on the way. A triangle never leads to a later one. */
static TRI_HOT_INLINE uint32_t
find_root(uint32_t *leads_to, uint32_t t)
{
	while (leads_to[t] != t)
		t = leads_to[t] = leads_to[leads_to[t]];
	return t;
}

static TRI_HOT_INLINE void
join(uint32_t *leads_to, uint32_t a, uint32_t b)
{
	a = find_root(leads_to, a);
	b = find_root(leads_to, b);
	leads_to[TRI_MAX(a, b)] = TRI_MIN(a, b);
}

/* Parts that share no edge can meet only on the frontier. */
static void
join_at_vertices(const TriSubmesh *submesh, uint32_t *leads_to)
{
	const TriMesh *mesh = submesh->mesh;
	TriNumbering vertices = {0};
	TriIndexes first_at = {0};

	for (uint32_t edge = 0; edge < 3 * submesh->count; edge++)
	{
		uint32_t vertex =
			submesh->twins[edge] == TRI_NONE
				? tri_own_vertex(mesh, mesh->corners[tri_mesh_edge(submesh, edge)])
				: TRI_NONE;

		tri_tick(edge);
		if (vertex == TRI_NONE)
			continue;

		uint32_t number = tri_number_of(&vertices, vertex);

		if (number >= first_at.count)
			TRI_PUSH(first_at, edge / 3);
		join(leads_to, first_at.items[number], edge / 3);
	}
	tri_numbering_free(&vertices);
	tri_free(first_at.items);
}

uint32_t *
tri_label_parts(const TriSubmesh *submesh, TriConnectivity connectivity, uint32_t *parts)
{
	uint32_t *labels = TRI_NEW(uint32_t, submesh->count);

	for (uint32_t t = 0; t < submesh->count; t++)
	{
		tri_tick(t);
		labels[t] = t;
		for (uint32_t edge = 3 * t; edge < 3 * t + 3; edge++)
			if (submesh->twins[edge] < 3 * t)
				join(labels, t, submesh->twins[edge] / 3);
	}
	if (connectivity == TRI_BY_VERTEX)
		join_at_vertices(submesh, labels);
	*parts = 0;
	for (uint32_t t = 0; t < submesh->count; t++)
	{
		tri_tick(t);
		labels[t] = labels[t] == t ? (*parts)++ : labels[labels[t]];
	}
	return labels;
}
