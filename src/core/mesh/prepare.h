/*
 * The parts of a mesh that are made when they are first needed.
 */
#ifndef TRI_PREPARE_H
#define TRI_PREPARE_H

#include "core/mesh/mesh.h"

enum
{
	TRI_TREE = 1,
	TRI_TWINS = 2,
	TRI_STARS = 4,
	TRI_BY_NUMBER = 8
};

static inline int
tri_missing_parts(const TriMesh *mesh, int parts)
{
	return parts &
	       ((mesh->tree == NULL ? TRI_TREE : 0) | (mesh->twins == NULL ? TRI_TWINS : 0) |
	        (mesh->stars == NULL ? TRI_STARS : 0) |
	        (mesh->by_number == NULL ? TRI_BY_NUMBER : 0));
}

/* Takes a sum of those. */
void tri_prepare_mesh(TriMesh *mesh, int parts);

#endif
