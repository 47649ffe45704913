/*
 * The uses of meshes whose work is counted. Each mesh has about a cell for every three
 * runs of the set.
 */
#ifndef TEST_MESH_WORK_H
#define TEST_MESH_WORK_H

#include "core/sets/runs.h"

void use_centers(const TriSet *set);
void use_triangles(const TriSet *set);
void use_globe(const TriSet *set);

/* By how much a zone of a few cells raises the counter, on the mesh for so many runs. */
double work_of_small_zone(size_t runs, const uint64_t *counter);

#endif
