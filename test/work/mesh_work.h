/*
 * The uses of meshes whose work is counted. Each mesh has about a cell for every three
 * runs of the set.
 */
#ifndef TEST_MESH_WORK_H
#define TEST_MESH_WORK_H

#include "core/sets/runs.h"

/* The basic blocks that the core has run. */
extern uint64_t work;

void use_centers(const TriSet *set);
void use_triangles(const TriSet *set);
void use_globe(const TriSet *set);

/* The work of a zone of a few cells, on the mesh for so many runs. */
double work_of_small_zone(size_t runs);

#endif
