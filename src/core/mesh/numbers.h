/*
 * From cell numbers to cells.
 */
#ifndef TRI_NUMBERS_H
#define TRI_NUMBERS_H

#include "core/mesh/mesh.h"

/* The indexes of so many numbers, in the order of the numbers. */
uint32_t *tri_sort_numbers(const int32_t *numbers, uint32_t count);

/* The mesh needs its cells by number. Fails if it has no such cell. */
uint32_t tri_cell_of_number(const TriMesh *mesh, int32_t number);

#endif
