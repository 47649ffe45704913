/*
 * From cell numbers to cells.
 */
#ifndef TRI_NUMBERS_H
#define TRI_NUMBERS_H

#include "core/base/sort.h"
#include "core/mesh/mesh.h"

/* The cells' indexes, keyed and sorted by number. */
TriSortItems tri_list_numbers(const TriMesh *mesh);

/* Fails if the mesh has no such cell. */
TriTile tri_tile_of_number(const TriMesh *mesh, const TriSortItems *list, int32_t number);

#endif
