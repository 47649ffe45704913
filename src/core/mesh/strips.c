#include "core/mesh/strips.h"

#include "core/sets/tagged.h"

static void
add_vertices(TriTaggedRuns *runs, int32_t v, TriStretch stretch, int32_t reach)
{
	TRI_PUSH(*runs, (TriTaggedRun){v, (stretch.from - reach) >> 1,
	                               (stretch.to + reach) >> 1, 0});
}

/* Those of the cells and of their apron. */
static TriSet
find_vertices(const TriSet *tiles)
{
	TriTaggedRuns runs = {0};

	for (size_t r = 0; r < tiles->rows.count; r++)
	{
		TriRow row = tiles->rows.items[r];

		for (uint32_t k = row.begin; k < row.end; k++)
		{
			TriStretch bottom = tri_run_bottom(tiles->runs.items[k], row.j);
			TriStretch top = tri_run_top(tiles->runs.items[k], row.j);

			tri_tick(k);
			add_vertices(&runs, row.j - 1, bottom, 1);
			add_vertices(&runs, row.j, bottom, 2);
			add_vertices(&runs, row.j + 1, top, 2);
			add_vertices(&runs, row.j + 2, top, 1);
		}
	}

	TriSet vertices = tri_set_from_runs(&runs);

	tri_free(runs.items);
	return vertices;
}

/* The index of the run that has a column of a row, or TRI_NONE. */
static uint32_t
find_run(const TriSet *set, int32_t j, int32_t i)
{
	const TriRow *row = tri_find_row(set, j);
	uint32_t k = row != NULL ? tri_seek_run(set, row, i) : TRI_NONE;

	return row != NULL && k < row->end && set->runs.items[k].first <= i ? k : TRI_NONE;
}

/* TRI_NONE beyond the apron. */
static uint32_t
vertex_index(const TriLattice *lattice, int32_t u, int32_t v)
{
	uint32_t k = find_run(&lattice->vertices, v, u >> 1);

	return k == TRI_NONE
	           ? TRI_NONE
	           : lattice->vertex_starts[k] +
	                 (uint32_t) ((u >> 1) - lattice->vertices.runs.items[k].first);
}

static void
fill_corners(TriMesh *mesh, TriStrip strip)
{
	uint32_t *corner = &mesh->cell_corners[3 * (size_t) strip.index];
	uint32_t bottom = vertex_index(&mesh->lattice,
	                               tri_run_bottom(strip.columns, strip.j).from, strip.j);
	uint32_t top = vertex_index(&mesh->lattice, tri_run_top(strip.columns, strip.j).from,
	                            strip.j + 1);

	for (int32_t i = strip.columns.first; i <= strip.columns.last; i++)
	{
		tri_tick(tri_strip_index(&strip, i));
		*corner++ = bottom;
		if (tri_inverted(i, strip.j))
		{
			*corner++ = ++top;
			*corner++ = top - 1;
		}
		else
		{
			*corner++ = ++bottom;
			*corner++ = top;
		}
	}
}

TriMesh
tri_lay_out_mesh(TriMeshHeader header, TriSet tiles)
{
	TriMesh mesh = {.header = header,
	                .triangle_count = header.cells,
	                .lattice = {.tiles = tiles, .vertices = find_vertices(&tiles)}};
	TriLattice *lattice = &mesh.lattice;
	uint32_t index = 0;

	lattice->vertex_starts = TRI_NEW(uint32_t, lattice->vertices.runs.count);
	for (size_t k = 0; k < lattice->vertices.runs.count; k++)
	{
		TriRun run = lattice->vertices.runs.items[k];

		tri_tick(k);
		lattice->vertex_starts[k] = mesh.vertex_count;
		mesh.vertex_count += (uint32_t) (run.last - run.first) + 1;
	}
	lattice->strips = TRI_NEW(TriStrip, tiles.runs.count);
	mesh.corners = mesh.cell_corners = TRI_NEW(uint32_t, 3 * (size_t) header.cells);
	for (size_t r = 0; r < tiles.rows.count; r++)
	{
		TriRow row = tiles.rows.items[r];

		for (uint32_t k = row.begin; k < row.end; k++)
		{
			TriRun run = tiles.runs.items[k];

			lattice->strips[k] = (TriStrip){row.j, run, index};
			fill_corners(&mesh, lattice->strips[k]);
			index += (uint32_t) (run.last - run.first) + 1;
		}
	}
	return mesh;
}

TriXY *
tri_mesh_vertex(const TriMesh *mesh, TriVec vertex)
{
	uint32_t index = vertex_index(&mesh->lattice, vertex.u, vertex.v);

	return index != TRI_NONE ? &mesh->vertices[index] : NULL;
}

const TriStrip *
tri_strip_at(const TriMesh *mesh, TriTile tile)
{
	uint32_t k = find_run(&mesh->lattice.tiles, tile.j, tile.i);

	return k != TRI_NONE ? &mesh->lattice.strips[k] : NULL;
}

const TriStrip *
tri_strip_of(const TriMesh *mesh, uint32_t cell)
{
	const TriStrip *strips = mesh->lattice.strips;
	size_t after = 0;

	TRI_BISECT(after, mesh->lattice.tiles.runs.count, k, strips[k].index <= cell);
	return &strips[after - 1];
}
