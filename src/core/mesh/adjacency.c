#include "core/mesh/adjacency.h"

#include "core/planar/point_index.h"

/* Turns counts into the ends of their buckets. Filling from those leaves the starts. */
static void
accumulate(uint32_t *counts, size_t buckets)
{
	for (size_t k = 1; k <= buckets; k++)
	{
		tri_tick(k);
		counts[k] += counts[k - 1];
	}
}

static TRI_HOT_INLINE uint32_t
lower_end(const TriMesh *mesh, uint32_t edge)
{
	return TRI_MIN(mesh->corners[edge], mesh->corners[tri_next_edge(edge)]);
}

/* An edge up the east end of the map and one down the west end pair by their latitudes.
 */
static void
link_across_cut(const TriMesh *mesh, uint32_t *twins)
{
	TriPointIndex stretches = {0};
	TriIndexes first_edges = {0};

	for (uint32_t edge = 0; edge < 3 * mesh->triangle_count; edge++)
	{
		tri_tick(edge);
		if (twins[edge] != TRI_NONE)
			continue;

		TriXY from = tri_edge_from(mesh, edge);
		TriXY to = tri_edge_to(mesh, edge);

		if (fabs(from.x) != 180 || to.x != from.x)
			continue;

		uint32_t stretch = tri_number_of_point(
			&stretches, from.x > 0 ? (TriXY){from.y, to.y} : (TriXY){to.y, from.y});

		if (stretch >= first_edges.count)
			TRI_PUSH(first_edges, edge);
		else if (twins[first_edges.items[stretch]] == TRI_NONE)
			twins[twins[edge] = first_edges.items[stretch]] = edge;
	}
	tri_free(tri_indexed_points(&stretches).items);
	tri_free(first_edges.items);
}

uint32_t *
tri_find_twins(const TriMesh *mesh, uint32_t clash[2])
{
	size_t vertices = mesh->vertex_count + mesh->added.ends.count;
	uint32_t edges = 3 * mesh->triangle_count;
	uint32_t *twins = TRI_NEW_INDEXES(edges);
	uint32_t *starts = TRI_NEW_ZEROED(uint32_t, vertices + 1);
	uint32_t *sorted = TRI_NEW(uint32_t, edges);

	for (uint32_t edge = 0; edge < edges; edge++)
	{
		tri_tick(edge);
		starts[lower_end(mesh, edge)]++;
	}
	accumulate(starts, vertices);
	for (uint32_t edge = edges; edge-- > 0;)
	{
		tri_tick(edge);
		sorted[--starts[lower_end(mesh, edge)]] = edge;
	}

	/* By an edge's higher end: the latest place in that order with an edge to there. */
	uint32_t *latest = TRI_NEW_INDEXES(vertices);

	for (uint32_t k = 0; k < edges; k++)
	{
		uint32_t edge = sorted[k];
		uint32_t from = mesh->corners[edge];
		uint32_t to = mesh->corners[tri_next_edge(edge)];
		uint32_t *seen = &latest[TRI_MAX(from, to)];
		uint32_t other =
			*seen < k && *seen >= starts[TRI_MIN(from, to)] ? sorted[*seen] : TRI_NONE;

		tri_tick(k);
		if (other == TRI_NONE)
			*seen = k;
		else if (mesh->corners[other] != from && twins[other] == TRI_NONE)
			twins[twins[edge] = other] = edge;
		else
		{
			clash[0] = edge;
			clash[1] = mesh->corners[other] == from ? other : twins[other];
		}
	}
	tri_free(latest);
	tri_free(sorted);
	tri_free(starts);
	if (mesh->added.ends.count > 0)
		link_across_cut(mesh, twins);
	return twins;
}

TriStars
tri_find_stars(const TriMesh *mesh)
{
	uint32_t corners = tri_count_corners(mesh);
	TriStars stars = {TRI_NEW_ZEROED(uint32_t, (size_t) mesh->vertex_count + 1),
	                  TRI_NEW(uint32_t, corners)};

	for (uint32_t k = 0; k < corners; k++)
	{
		tri_tick(k);
		stars.starts[mesh->cell_corners[k]]++;
	}
	accumulate(stars.starts, mesh->vertex_count);
	for (uint32_t cell = mesh->header.cells; cell-- > 0;)
	{
		TriSpan span = tri_corners_of(mesh, cell);

		for (uint32_t k = span.begin; k < span.end; k++)
		{
			tri_tick(k);
			stars.cells[--stars.starts[mesh->cell_corners[k]]] = cell;
		}
	}
	return stars;
}
