#include "core/mesh/prepare.h"

#include "core/mesh/adjacency.h"
#include "core/mesh/numbers.h"
#include "core/mesh/tree.h"

/* A part is set only when it is whole, so an error leaves the mesh fit for use. */
void
tri_prepare_mesh(TriMesh *mesh, int parts)
{
	uint32_t clash[2];

	parts = tri_missing_parts(mesh, parts);
	if (parts & TRI_TREE)
	{
		TriMeshTree *tree = TRI_NEW(TriMeshTree, 1);

		*tree = tri_make_mesh_tree(mesh);
		mesh->tree = tree;
	}
	if (parts & TRI_TWINS)
		mesh->twins = tri_find_twins(mesh, clash);
	if (parts & TRI_STARS)
	{
		TriStars *stars = TRI_NEW(TriStars, 1);

		*stars = tri_find_stars(mesh);
		mesh->stars = stars;
	}
	if (parts & TRI_BY_NUMBER)
		mesh->by_number = tri_sort_numbers(mesh->numbers, mesh->header.cells);
}
