/*
 * A lattice mesh is the lattice, bent: each cell is a tile, and keeps its orientation.
 * Cells are listed by row and then column, and so are vertices.
 *
 *        a---a---a
 *       / \ / \ / \         The corners c of the cells are vertices, and so are their
 *      a---c---c---a        neighbours a. Those bound the apron: the tiles that have no
 *       \ / \#/ \ /         cell, but share a vertex with one. A fitted face can reach
 *        a---c---a          into them.
 *         \ / \ /
 *          a---a
 */
#ifndef TRI_STRIPS_H
#define TRI_STRIPS_H

#include "core/mesh/mesh.h"

/* The grid of every net on a lattice mesh. */
#define TRI_MESH_GRID ((TriGrid){.size = 1})

/*
 * Takes over the tiles, and gives the cells their corners, in the order of
 * tri_tile_corners(). The caller allocates the numbers and the vertices.
 */
TriMesh tri_lay_out_mesh(TriMeshHeader header, TriSet tiles);

/* NULL beyond the apron. */
TriXY *tri_mesh_vertex(const TriMesh *mesh, TriVec vertex);

/* The strip that has a tile, or NULL if that is no cell. */
const TriStrip *tri_strip_at(const TriMesh *mesh, TriTile tile);

/* The strip that has the cell with this index. */
const TriStrip *tri_strip_of(const TriMesh *mesh, uint32_t cell);

static inline uint32_t
tri_strip_index(const TriStrip *strip, int32_t i)
{
	return strip->index + (uint32_t) (i - strip->columns.first);
}

static inline TriTile
tri_strip_tile(const TriStrip *strip, uint32_t cell)
{
	return (TriTile){strip->columns.first + (int32_t) (cell - strip->index), strip->j};
}

#endif
