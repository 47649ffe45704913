/*
 * The bytes of a trimesh that come from outside.
 */
#ifndef TRI_MESH_INPUT_H
#define TRI_MESH_INPUT_H

#include "core/base/bytes.h"

/* Checks all that a built mesh holds to, and returns a copy that opens with a gap. */
TriBytes tri_receive_mesh(const void *data, size_t size, size_t gap);

#endif
