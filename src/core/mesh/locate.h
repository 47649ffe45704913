/*
 * The cell that owns a point of the world.
 *
 * Sides are decided exactly, so no point falls between two cells. Of the cells that share
 * an edge or a vertex, the last by row and column owns it. That is the lattice's own
 * rule, and leaves no point of the rim without an owner.
 */
#ifndef TRI_LOCATE_H
#define TRI_LOCATE_H

#include "core/mesh/tree.h"

/* From first to last, the multiples of 360 degrees that bring a box's longitudes onto the
 * mesh. */
TriRun tri_wraps_onto_mesh(const TriMeshHeader *mesh, TriBox box);

typedef struct TriOwner
{
	const TriStrip *strip; /* NULL off the mesh */
	int32_t column;
} TriOwner;

/* Takes any spelling of a longitude. The strip, unless NULL, is one to try first. */
TriOwner tri_locate(const TriMeshTree *tree, TriXY point, const TriStrip *likely);

/* Whether the point is in the cell or on its edge. */
bool tri_cell_has(const TriCell *cell, TriXY point);

static inline int32_t
tri_owner_number(const TriMesh *mesh, TriOwner owner)
{
	return mesh->numbers[tri_strip_index(owner.strip, owner.column)];
}

#endif
