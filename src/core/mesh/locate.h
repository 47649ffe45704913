/*
 * The cell that owns a point of the world. The mesh needs its tree.
 *
 * Sides are decided exactly, so no point falls between two cells. Of the cells that share
 * an edge or a vertex, the last in the mesh's list owns it. On a lattice mesh that is the
 * lattice's own rule. It leaves no point of the rim without an owner.
 */
#ifndef TRI_LOCATE_H
#define TRI_LOCATE_H

#include "core/mesh/mesh.h"

/* The multiples of 360 degrees that bring a box's longitudes onto the mesh. */
TriRun tri_wraps_onto_mesh(const TriMeshHeader *mesh, TriBox box);

typedef struct TriOwner
{
	uint32_t triangle; /* TRI_NONE off the mesh */
	int32_t wrap;      /* the multiple of 360 that was added to the longitude */
	TriXY at;          /* the point, as the mesh spells it */
} TriOwner;

/* Takes any spelling of a longitude. */
TriOwner tri_locate(const TriMesh *mesh, TriXY point);

/* The same, sooner if the owner given is a few triangles away. Needs the twins too. */
TriOwner tri_locate_from(const TriMesh *mesh, TriXY point, TriOwner near);

#endif
