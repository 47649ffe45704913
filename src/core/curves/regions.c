#include "core/curves/regions.h"

#include "core/base/numbering.h"
#include "core/curves/submesh.h"
#include "core/mesh/nets.h"
#include "core/sets/collect.h"
#include "core/sets/morphology.h"

TriGroups
tri_parts_of_cells(const TriMesh *mesh, const TriSet *cells, TriConnectivity connectivity)
{
	TriSubmesh submesh = tri_make_submesh(mesh, cells);
	uint32_t parts;
	uint32_t *labels = tri_label_parts(&submesh, connectivity, &parts);
	TriTaggedRuns runs = {0};

	for (uint32_t t = 0; t < submesh.count; t++)
	{
		int32_t cell = (int32_t) tri_cell_at_edge(&submesh, 3 * t);

		tri_tick(t);
		if (t > 0 && labels[t] == labels[t - 1] && cell <= TRI_LAST(runs).last + 1)
			TRI_LAST(runs).last = cell;
		else
			TRI_PUSH(runs, (TriTaggedRun){0, cell, cell, (int32_t) labels[t]});
	}
	tri_free(labels);
	tri_submesh_free(&submesh);
	tri_sort_runs_by_tag(&runs);
	return (TriGroups){runs, 0};
}

static void
add_frontier_vertices(const TriMesh *mesh, const TriSet *cells, TriNumbering *vertices)
{
	TriSubmesh submesh = tri_make_submesh(mesh, cells);

	for (uint32_t edge = 0; edge < 3 * submesh.count; edge++)
	{
		uint32_t own = tri_mesh_edge(&submesh, edge);

		tri_tick(edge);
		if (submesh.twins[edge] == TRI_NONE && !tri_is_pole_line(mesh, own) &&
		    tri_own_vertex(mesh, mesh->corners[own]) != TRI_NONE)
			(void) tri_number_of(vertices, tri_own_vertex(mesh, mesh->corners[own]));
	}
	tri_submesh_free(&submesh);
}

/* The cells on one side of the frontier that are within so many steps of it. */
static TriSet
find_margin(const TriMesh *mesh, const TriSet *cells, int32_t steps, bool is_inside)
{
	TriCollector margin = {.operation = TRI_UNION};
	TriNumbering vertices = {0}; /* in the order in which they are reached */
	size_t done = 0;

	tri_check_morphology_steps(steps);
	add_frontier_vertices(mesh, cells, &vertices);
	for (int32_t step = 0; step < steps && done < vertices.values.count; step++)
		for (size_t reached = vertices.values.count; done < reached; done++)
		{
			uint32_t vertex = (uint32_t) vertices.values.items[done].key;

			for (uint32_t s = mesh->stars->starts[vertex];
			     s < mesh->stars->starts[vertex + 1]; s++)
			{
				uint32_t cell = mesh->stars->cells[s];
				TriSpan corners = tri_corners_of(mesh, cell);

				tri_host_check_interrupt();
				if (tri_has_indexes(cells, cell, cell) != is_inside)
					continue;
				tri_collect_run(&margin, 0, (int32_t) cell, (int32_t) cell);
				for (uint32_t k = corners.begin; k < corners.end; k++)
					(void) tri_number_of(&vertices, mesh->cell_corners[k]);
			}
		}
	tri_numbering_free(&vertices);
	return tri_collect_finish(&margin);
}

TriSet
tri_dilate_cells(const TriMesh *mesh, const TriSet *cells, int32_t steps)
{
	TriSet margin = find_margin(mesh, cells, steps, false);

	tri_set_replace(&margin, tri_combine(TRI_UNION, cells, &margin));
	return margin;
}

TriSet
tri_erode_cells(const TriMesh *mesh, const TriSet *cells, int32_t steps)
{
	TriSet margin = find_margin(mesh, cells, steps, true);

	tri_set_replace(&margin, tri_combine(TRI_DIFFERENCE, cells, &margin));
	return margin;
}
