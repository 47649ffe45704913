/*
 * A mesh is the lattice, smoothly bent: a set of tiles, each with a cell number, and a
 * place in the world for every vertex. A cell is the straight-sided triangle on its
 * vertices, and keeps its tile's orientation.
 *
 *        a---a---a
 *       / \ / \ / \         The corners c of the cells have places, and so have their
 *      a---c---c---a        neighbours a. Those bound the apron: the tiles that have no
 *       \ / \#/ \ /         cell, but share a vertex with one. A fitted face can reach
 *        a---c---a          into them.
 *         \ / \ /
 *          a---a
 *
 * A cell's index counts the tiles by row and then column, from 0. Its number is the
 * user's, and counts from 1.
 */
#ifndef TRI_MESH_H
#define TRI_MESH_H

#include "core/lattice/plane.h"
#include "core/sets/runs.h"

#define TRI_MAX_CELLS 30000000

/* The grid of every net on a mesh. */
#define TRI_MESH_GRID ((TriGrid){.size = 1})

typedef struct TriFingerprint
{
	uint64_t halves[2];
} TriFingerprint;

typedef struct TriMeshHeader
{
	int32_t srid;
	bool in_degrees; /* of longitude and latitude */
	uint32_t cells;
	int32_t field_length;
	double side; /* the mean, in metres if the coordinates are degrees */
	TriBox envelope;
	TriFingerprint fingerprint; /* known only once it is encoded */
} TriMeshHeader;

/* Cells side by side in a row, and where their data lies. */
typedef struct TriStrip
{
	int32_t j;
	TriRun columns;
	uint32_t index;   /* of the first */
	int32_t lines[2]; /* vertex (u, j + k) is vertices[lines[k] + (u >> 1)] */
} TriStrip;

typedef struct TriMesh
{
	TriMeshHeader header;
	TriSet tiles;
	TriStrip *runs;   /* one for each run of the tiles */
	int32_t *numbers; /* by index */

	TriSet places;          /* vertex (u, v) is column u >> 1 of row v */
	uint32_t *place_starts; /* by run of places: its first vertex */
	size_t vertex_count;
	TriXY *vertices;
} TriMesh;

typedef struct TriCell
{
	TriTile tile;
	uint32_t index;
	TriXY corners[3]; /* in the order of tri_tile_corners() */
} TriCell;

/* Takes over the tiles. Leaves it to the caller to allocate the numbers and vertices. */
TriMesh tri_lay_out_mesh(TriMeshHeader header, TriSet tiles);

/* NULL beyond the apron. */
TriXY *tri_mesh_vertex(const TriMesh *mesh, TriVec vertex);

/* The run that has a tile, or NULL if it is no cell. */
const TriStrip *tri_run_at(const TriMesh *mesh, TriTile tile);

/* The vertex of a strip's bottom or top that has this u. */
static TRI_HOT_INLINE TriXY
tri_strip_vertex(const TriMesh *mesh, const TriStrip *strip, int32_t u)
{
	return mesh->vertices[strip->lines[tri_inverted(u, strip->j)] + (u >> 1)];
}

static TRI_HOT_INLINE uint32_t
tri_strip_index(const TriStrip *strip, int32_t i)
{
	return strip->index + (uint32_t) (i - strip->columns.first);
}

static TRI_HOT_INLINE TriCell
tri_strip_cell(const TriMesh *mesh, const TriStrip *strip, int32_t i)
{
	int32_t inverted = tri_inverted(i, strip->j);

	return (TriCell){{i, strip->j},
	                 tri_strip_index(strip, i),
	                 {tri_strip_vertex(mesh, strip, i + inverted),
	                  tri_strip_vertex(mesh, strip, i + 2),
	                  tri_strip_vertex(mesh, strip, i + 1 - inverted)}};
}

/* Goes through a set of a mesh's cells. Starts as all zeros but for those two, and keeps
 * no pointer into the mesh. */
typedef struct TriCellWalk
{
	const TriMesh *mesh;
	const TriSet *set;
	size_t row;
	size_t run;
	int32_t column;
	bool is_in_run;
	TriStrip strip;
} TriCellWalk;

/* False when none is left. */
static TRI_HOT_INLINE bool
tri_next_cell(TriCellWalk *walk, TriCell *cell)
{
	const TriSet *set = walk->set;

	if (walk->run == set->runs.count)
		return false;
	if (!walk->is_in_run)
	{
		walk->row += walk->run == set->rows.items[walk->row].end;
		walk->column = set->runs.items[walk->run].first;

		const TriStrip *run =
			tri_run_at(walk->mesh, (TriTile){walk->column, set->rows.items[walk->row].j});

		TRI_ENSURE(run != NULL && run->columns.last >= set->runs.items[walk->run].last);
		walk->strip = *run;
		walk->is_in_run = true;
		tri_host_check_interrupt();
	}
	*cell = tri_strip_cell(walk->mesh, &walk->strip, walk->column);
	tri_tick(cell->index);
	if (walk->column++ == set->runs.items[walk->run].last)
	{
		walk->run++;
		walk->is_in_run = false;
	}
	return true;
}

/* Fails unless the net is on the mesh's grid, and all its tiles are cells. */
void tri_check_on_mesh(const TriMesh *mesh, const TriNet *net);

/* Fails with the detail "Cell 7, at (x y), <fault>." */
_Noreturn void tri_refuse_cell(int32_t number, TriXY at, const char *message,
                               const char *fault, const char *hint);

#endif
