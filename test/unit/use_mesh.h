/*
 * Runs all that works on a mesh, for failing each step and for fuzzing. It checks only
 * what must hold even of a folded mesh.
 */
#ifndef TEST_USE_MESH_H
#define TEST_USE_MESH_H

#include "core/input/geometry.h"
#include "core/mesh/mesh.h"

/* Each takes a prepared mesh. The seed picks a net, a zone and fields. */
void use_mesh(const TriMesh *mesh, uint64_t seed);
void use_zone(const TriMesh *mesh, const TriGeometry *geometry, uint64_t seed);

#endif
