#include "core/mesh/numbers.h"

TriSortItems
tri_list_numbers(const TriMesh *mesh)
{
	TriSortItems list = {0};

	TRI_RESERVE(list, mesh->header.cells);
	for (uint32_t index = 0; index < mesh->header.cells; index++)
	{
		tri_tick(index);
		TRI_PUSH(list, (TriSortItem){(uint64_t) mesh->numbers[index], index});
	}
	tri_sort_items(list.items, list.count);
	return list;
}

static uint32_t
index_of_number(const TriSortItems *list, int32_t number)
{
	uint64_t key = (uint64_t) number;

	/* Most meshes have every number. */
	if (number >= 1 && key <= list->count && list->items[key - 1].key == key)
		return list->items[key - 1].index;

	size_t at = tri_seek_key(list->items, list->count, key);

	if (at == list->count || list->items[at].key != key)
		tri_fail(TRI_ERROR_ARGUMENT, "mesh has no such cell",
		         "Cells count from 1. tri_cells(tri_mesh_net(mesh), mesh) lists them.",
		         "The call asks for cell %d, and the mesh has %zu cells, from %d to %d.",
		         number, list->count, (int) list->items[0].key,
		         (int) TRI_LAST(*list).key);
	return list->items[at].index;
}

TriTile
tri_tile_of_number(const TriMesh *mesh, const TriSortItems *list, int32_t number)
{
	uint32_t index = index_of_number(list, number);
	size_t after = 0;

	TRI_BISECT(after, mesh->tiles.runs.count, k, mesh->runs[k].index <= index);

	const TriStrip *strip = &mesh->runs[after - 1];

	return (TriTile){strip->columns.first + (int32_t) (index - strip->index), strip->j};
}
