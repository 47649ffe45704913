#include "core/mesh/numbers.h"

#include "core/base/sort.h"

uint32_t *
tri_sort_numbers(const int32_t *numbers, uint32_t count)
{
	TriSortItem *items = TRI_NEW(TriSortItem, count);

	for (uint32_t k = 0; k < count; k++)
	{
		tri_tick(k);
		items[k] = (TriSortItem){(uint64_t) numbers[k], k};
	}
	return tri_sorted_order(items, count);
}

uint32_t
tri_cell_of_number(const TriMesh *mesh, int32_t number)
{
	const uint32_t *order = mesh->by_number;
	uint32_t count = mesh->header.cells;
	size_t at = 0;

	/* Most meshes have every number. */
	if (number >= 1 && (uint32_t) number <= count &&
	    mesh->numbers[order[number - 1]] == number)
		return order[number - 1];
	TRI_BISECT(at, count, k, mesh->numbers[order[k]] < number);
	if (at == count || mesh->numbers[order[at]] != number)
		tri_fail(TRI_ERROR_ARGUMENT, "mesh has no such cell",
		         "Cells count from 1. tri_cells(tri_mesh_net(mesh), mesh) lists them.",
		         "The call asks for cell %d, and the mesh has %u cells, from %d to %d.",
		         number, count, mesh->numbers[order[0]], mesh->numbers[order[count - 1]]);
	return order[at];
}
