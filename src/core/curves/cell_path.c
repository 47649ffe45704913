#include "core/curves/cell_path.h"

#include "core/curves/walks.h"
#include "core/mesh/triangulate.h"

/* Leaves none for a ring that only follows a pole's line. */
static void
list_centers(const TriSubmesh *submesh, const uint32_t *steps, TriSpan ring,
             TriPoints *centers)
{
	uint32_t first = tri_cell_at_edge(submesh, steps[ring.begin] - TRI_FOLLOWED);
	uint32_t latest = TRI_NONE;
	bool has_frontier = false;

	centers->count = 0;
	for (uint32_t k = ring.begin; k < ring.end; k++)
	{
		uint32_t edge = steps[k] & ~TRI_FOLLOWED;
		uint32_t cell = tri_cell_at_edge(submesh, edge);

		tri_tick(k);
		has_frontier |= edge != steps[k] &&
		                !tri_is_pole_line(submesh->mesh, tri_mesh_edge(submesh, edge));
		if (cell != latest)
			TRI_PUSH(*centers, tri_cell_center(submesh->mesh, cell).at);
		latest = cell;
	}
	centers->count -= centers->count > 1 && latest == first;
	centers->count *= has_frontier;
}

static bool
crosses_cut(const TriMesh *mesh, TriXY from, TriXY to)
{
	return mesh->added.ends.count > 0 && fabs(to.x - from.x) > 180;
}

/* Where the step between two centres leaves the map. */
static TriXY
exit_of(TriXY from, TriXY to)
{
	double before = 180 - fabs(from.x);
	double after = 180 - fabs(to.x);

	/* From the west end's side, so that both ways agree. */
	double y = from.x < 0
	               ? tri_between(from, to, before / fmax(before + after, DBL_MIN)).y
	               : tri_between(to, from, after / fmax(before + after, DBL_MIN)).y;

	return (TriXY){copysign(180, from.x), y};
}

static void
add_new_point(TriFigure *paths, size_t begin, TriXY point)
{
	if (paths->points.count == begin || !tri_same_xy(TRI_LAST(paths->points), point))
		TRI_PUSH(paths->points, point);
}

/* The step to the first of these centres crosses the cut. */
static void
add_lines(const TriMesh *mesh, const TriPoints *centers, size_t first, TriFigure *paths)
{
	size_t count = centers->count;
	size_t begin = paths->points.count;

	for (size_t k = first; k < first + count; k++)
	{
		TriXY before = centers->items[(k + count - 1) % count];
		TriXY center = centers->items[k % count];
		TriXY after = centers->items[(k + 1) % count];

		tri_tick(k);
		if (crosses_cut(mesh, before, center))
			add_new_point(paths, begin, exit_of(center, before));
		add_new_point(paths, begin, center);
		if (!crosses_cut(mesh, center, after))
			continue;
		add_new_point(paths, begin, exit_of(center, after));
		if (paths->points.count > begin + 1)
			tri_figure_end_path(paths, begin, TRI_LINE);
		else
			paths->points.count = begin;
		begin = paths->points.count;
	}
}

static void
add_path(const TriMesh *mesh, const TriPoints *centers, TriFigure *paths)
{
	size_t begin = paths->points.count;

	for (size_t k = 0; k < centers->count; k++)
	{
		tri_tick(k);
		if (crosses_cut(mesh, centers->items[k > 0 ? k - 1 : centers->count - 1],
		                centers->items[k]))
		{
			paths->points.count = begin;
			add_lines(mesh, centers, k, paths);
			return;
		}
		TRI_PUSH(paths->points, centers->items[k]);
	}
	if (centers->count > 0)
		tri_figure_end_path(paths, begin, TRI_LOOP);
}

TriFigure
tri_cell_paths(const TriSubmesh *submesh)
{
	TriWalks walks = tri_walk_frontier(submesh, false);
	TriPoints centers = {0};
	TriFigure paths = {0};

	for (size_t r = 0; r < walks.rings.count; r++)
	{
		tri_host_check_interrupt();
		list_centers(submesh, walks.steps.items, walks.rings.items[r].steps, &centers);
		add_path(submesh->mesh, &centers, &paths);
	}
	tri_free(centers.items);
	tri_walks_free(&walks);
	return paths;
}
