#include "core/curves/cell_mpp.h"

#include "core/curves/taut.h"
#include "core/curves/walks.h"
#include "core/mesh/globe.h"
#include "core/mesh/triangulate.h"

typedef struct Part
{
	double south;
	double north;
	uint32_t first_cell;
	bool is_one_cell;
} Part;

typedef struct Puller
{
	const TriSubmesh *submesh;
	const uint32_t *steps;
	TriIndexes portals;
	TriString string;
	TriFigure curves;
	TriSegments *held;
} Puller;

static Part *
survey_parts(const TriSubmesh *submesh, const TriWalks *walks)
{
	Part *parts = TRI_NEW(Part, walks->parts);

	for (uint32_t t = 0, known = 0; t < submesh->count; t++)
	{
		Part *part = &parts[walks->labels[t]];
		uint32_t cell = tri_cell_at_edge(submesh, 3 * t);

		tri_tick(t);
		if (walks->labels[t] == known)
			parts[known++] = (Part){INFINITY, -INFINITY, cell, true};
		part->is_one_cell &= cell == part->first_cell;
		if (!submesh->mesh->header.in_degrees)
			continue;

		TriBox box = tri_triangle_box(
			tri_mesh_triangle(submesh->mesh, submesh->triangles[t]).corners);

		part->south = fmin(part->south, box.ymin);
		part->north = fmax(part->north, box.ymax);
	}
	return parts;
}

/* Whether a walk that crosses one edge and then the other has gone nowhere. */
static bool
cancels(const TriMesh *mesh, uint32_t edge, uint32_t next)
{
	return mesh->cell_of != NULL && mesh->twins[edge] == next &&
	       mesh->cell_of[edge / 3] == mesh->cell_of[next / 3];
}

static void
add_step(Puller *puller, uint32_t step)
{
	if (step & TRI_FOLLOWED)
		return;

	uint32_t portal = tri_mesh_edge(puller->submesh, step);

	if (puller->portals.count > 0 &&
	    cancels(puller->submesh->mesh, TRI_LAST(puller->portals), portal))
		puller->portals.count--;
	else
		TRI_PUSH(puller->portals, portal);
}

/* Makes a path of the latest points, without those that repeat. */
static void
end_curve(TriFigure *curves, size_t begin, TriPathKind kind)
{
	TriXY *points = curves->points.items;
	size_t end = begin + 1;

	for (size_t k = end; k < curves->points.count; k++)
	{
		tri_tick(k);
		if (!tri_same_xy(points[k], points[end - 1]))
			points[end++] = points[k];
	}
	end -= kind == TRI_LOOP && end > begin + 1 &&
	       tri_same_xy(points[begin], points[end - 1]);
	curves->points.count = kind == TRI_LINE && end == begin + 1 ? begin : end;
	if (curves->points.count > begin)
		tri_figure_end_path(curves, begin, kind);
}

static void
add_center(Puller *puller, uint32_t cell)
{
	TRI_PUSH(puller->curves.points, tri_cell_center(puller->submesh->mesh, cell).at);
	tri_figure_end_path(&puller->curves, puller->curves.points.count - 1, TRI_POINT);
}

static void
add_closed_curve(Puller *puller, TriSpan steps)
{
	size_t begin = puller->curves.points.count;
	size_t first = 0;

	puller->portals.count = 0;
	for (uint32_t k = steps.begin; k < steps.end; k++)
	{
		tri_tick(k);
		add_step(puller, puller->steps[k]);
	}
	for (; first + 1 < puller->portals.count &&
	       cancels(puller->submesh->mesh, TRI_LAST(puller->portals),
	               puller->portals.items[first]);
	     first++, puller->portals.count--)
		tri_tick(first);
	if (first == puller->portals.count)
		return;
	tri_pull_closed(&puller->string, puller->portals.items + first,
	                puller->portals.count - first, &puller->curves.points);
	end_curve(&puller->curves, begin, TRI_LOOP);
}

/* The edge of the mesh that a step is held on, or TRI_NONE. */
static uint32_t
held_edge(const TriSubmesh *submesh, uint32_t step)
{
	if (!(step & TRI_FOLLOWED))
		return TRI_NONE;

	uint32_t edge = tri_mesh_edge(submesh, step - TRI_FOLLOWED);

	return submesh->twins[step - TRI_FOLLOWED] != TRI_NONE ||
	               tri_is_pole_line(submesh->mesh, edge)
	           ? edge
	           : TRI_NONE;
}

/* Starts at a step that is held. */
static void
add_open_curves(Puller *puller, TriSpan steps, uint32_t first)
{
	const TriMesh *mesh = puller->submesh->mesh;
	uint32_t count = steps.end - steps.begin;
	uint32_t latest = held_edge(puller->submesh, puller->steps[first]);

	puller->portals.count = 0;
	for (uint32_t k = 1; k <= count; k++)
	{
		uint32_t step = puller->steps[steps.begin + (first - steps.begin + k) % count];
		uint32_t edge = held_edge(puller->submesh, step);
		size_t begin = puller->curves.points.count;

		tri_tick(k);
		add_step(puller, step);
		if (edge == TRI_NONE)
			continue;
		tri_pull_open(&puller->string, mesh->corners[tri_next_edge(latest)],
		              puller->portals.items, puller->portals.count, mesh->corners[edge],
		              &puller->curves.points);
		end_curve(&puller->curves, begin, TRI_LINE);
		if (puller->held != NULL)
			TRI_PUSH(*puller->held,
			         (TriSegment){tri_edge_from(mesh, edge), tri_edge_to(mesh, edge)});
		puller->portals.count = 0;
		latest = edge;
	}
}

static void
add_ring(Puller *puller, TriSpan steps)
{
	for (uint32_t k = steps.begin;
	     k < steps.end && puller->submesh->mesh->added.ends.count > 0; k++)
	{
		tri_tick(k);
		if (held_edge(puller->submesh, puller->steps[k]) != TRI_NONE)
		{
			add_open_curves(puller, steps, k);
			return;
		}
	}
	add_closed_curve(puller, steps);
}

TriFigure
tri_cell_curves(const TriSubmesh *submesh, TriSegments *held)
{
	TriWalks walks = tri_walk_frontier(submesh, true);
	Part *parts = survey_parts(submesh, &walks);
	Puller puller = {.submesh = submesh,
	                 .steps = walks.steps.items,
	                 .string.sleeve = {.mesh = submesh->mesh, .width = 1},
	                 .held = held};

	for (size_t r = 0; r < walks.rings.count; r++)
	{
		const TriCellRing *ring = &walks.rings.items[r];
		Part part = parts[ring->part];

		tri_host_check_interrupt();
		if (submesh->mesh->header.in_degrees)
			puller.string.sleeve.width = tri_unit_vector((part.south + part.north) / 2).x;
		if (!part.is_one_cell)
			add_ring(&puller, ring->steps);
		else if (r == 0 || ring[-1].part != ring->part)
			add_center(&puller, part.first_cell);
	}
	tri_string_free(&puller.string);
	tri_free(puller.portals.items);
	tri_free(parts);
	tri_walks_free(&walks);
	return puller.curves;
}
