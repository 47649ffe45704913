#include "core/mesh/nets.h"

#include "core/mesh/strips.h"
#include "core/sets/algebra.h"
#include "core/sets/print.h"

#define LEAVES_MESH "net leaves the mesh"
#define HINT_LEAVES_MESH                                                                 \
	"Pass the mesh that it was made on, or cut it down with net & tri_mesh_net(mesh)."

void
tri_check_mesh_grid(const TriMesh *mesh, const TriGrid *grid)
{
	TriGrid own = tri_mesh_grid(mesh);

	if (tri_compare_grids(grid, &own) == 0)
		return;
	if (grid->mesh == 0 && own.mesh == 0)
		tri_fail(TRI_ERROR_ARGUMENT, "net is not on a mesh",
		         "Bring it to the mesh with tri_from_geometry(tri_outline(net), mesh, "
		         "'center').",
		         "Its grid is '%s', and a net on a mesh has the grid 'SIZE=1'.",
		         tri_print_grid(grid));
	tri_fail(
		TRI_ERROR_ARGUMENT, "net does not belong to this mesh",
		"Pass the mesh that it was made on, or bring it to this one with "
		"tri_from_geometry(tri_outline(net, its_mesh), mesh, 'center'). For a net of "
		"tiles, leave out its_mesh.",
		"It is on '%s', and the mesh's nets are on '%s'.", tri_print_grid(grid),
		tri_print_grid(&own));
}

void
tri_check_on_mesh(const TriMesh *mesh, const TriNet *net)
{
	tri_check_mesh_grid(mesh, &net->grid);
	if (!tri_is_lattice(&mesh->header))
	{
		if (net->set.runs.count > 0 &&
		    (uint32_t) TRI_LAST(net->set.runs).last >= mesh->header.cells)
			tri_fail(TRI_ERROR_ARGUMENT, LEAVES_MESH, HINT_LEAVES_MESH,
			         "It has column %d, and the mesh has %u cells.",
			         TRI_LAST(net->set.runs).last, mesh->header.cells);
		return;
	}

	TriSet outside = tri_combine(TRI_DIFFERENCE, &net->set, &mesh->lattice.tiles);

	if (outside.runs.count > 0)
		tri_fail(TRI_ERROR_ARGUMENT, LEAVES_MESH, HINT_LEAVES_MESH,
		         "Its tile (%d, %d) is no cell.", outside.runs.items[0].first,
		         outside.rows.items[0].j);
	tri_set_free(&outside);
}

TriSet
tri_cells_of_net(const TriMesh *mesh, TriNet net)
{
	TriSet cells = {0};

	tri_check_on_mesh(mesh, &net);
	if (!tri_is_lattice(&mesh->header))
		return net.set;
	for (size_t r = 0; r < net.set.rows.count; r++)
	{
		TriRow row = net.set.rows.items[r];

		for (uint32_t k = row.begin; k < row.end; k++)
		{
			TriRun run = net.set.runs.items[k];
			const TriStrip *strip = tri_strip_at(mesh, (TriTile){run.first, row.j});

			tri_tick(k);
			tri_append_indexes(&cells, tri_strip_index(strip, run.first),
			                   tri_strip_index(strip, run.last));
		}
	}
	tri_set_free(&net.set);
	return cells;
}

TriNet
tri_net_of_cells(const TriMesh *mesh, TriSet cells)
{
	TriNet net = {.grid = tri_mesh_grid(mesh)};
	const TriStrip *strip = mesh->lattice.strips;
	size_t steps = 0;

	if (!tri_is_lattice(&mesh->header))
		return (TriNet){net.grid, cells};
	for (size_t k = 0; k < cells.runs.count; k++)
		for (uint32_t cell = (uint32_t) cells.runs.items[k].first,
		              last = (uint32_t) cells.runs.items[k].last, end;
		     cell <= last; cell = end + 1)
		{
			tri_tick(steps++);
			if (cell > tri_strip_index(strip, strip->columns.last))
				strip = tri_strip_of(mesh, cell);
			end = TRI_MIN(last, tri_strip_index(strip, strip->columns.last));
			tri_set_append(&net.set, strip->j, tri_strip_tile(strip, cell).i,
			               tri_strip_tile(strip, end).i);
		}
	tri_set_free(&cells);
	return net;
}
