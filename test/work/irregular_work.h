/*
 * The uses of irregular meshes whose work is counted, sized as in mesh_work.h. Only the
 * first two count the building.
 */
#ifndef TEST_IRREGULAR_WORK_H
#define TEST_IRREGULAR_WORK_H

#include "core/sets/runs.h"

void use_table(const TriSet *set);
void use_polygons(const TriSet *set);
void use_decoding(const TriSet *set);
void use_cut(const TriSet *set);
void use_curves(const TriSet *set);
void use_corridor(const TriSet *set);
void use_fan(const TriSet *set);
void use_margins(const TriSet *set);
void use_large_zone(const TriSet *set);
void use_comb(const TriSet *set);
void use_circle(const TriSet *set);
void use_isobands(const TriSet *set);

/* Of a zone of about a hundred cells and of their MPP, on the mesh for so many runs. */
double work_of_small_things(size_t runs);

#endif
