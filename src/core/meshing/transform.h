/*
 * Moves a mesh's vertices to another coordinate system. Its cells keep their numbers and
 * their order, so its fields and nets carry over.
 */
#ifndef TRI_TRANSFORM_H
#define TRI_TRANSFORM_H

#include "core/mesh/mesh.h"

/* The places to be transformed, by vertex. One of the apron has that of some corner. */
TriXY *tri_places_to_move(const TriMesh *mesh);

/* Takes a mesh without triangles, and the new places. Fails if they fold it. */
void tri_move_mesh(TriMesh *mesh, const TriXY *places, int32_t srid, bool in_degrees);

#endif
