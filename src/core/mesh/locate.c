#include "core/mesh/locate.h"

#include "core/mesh/tree.h"

/* Both a mesh and a geometry may be spelt 360 degrees away from -180 to 180. */
#define MAX_WRAPS 2

TriRun
tri_wraps_onto_mesh(const TriMeshHeader *mesh, TriBox box)
{
	int32_t reach = mesh->in_degrees ? MAX_WRAPS : 0;
	TriRun wraps = {-reach, reach};

	while (wraps.first <= wraps.last &&
	       box.xmax + 360 * wraps.first < mesh->envelope.xmin)
		wraps.first++;
	while (wraps.first <= wraps.last && box.xmin + 360 * wraps.last > mesh->envelope.xmax)
		wraps.last--;
	return wraps;
}

/* Whether rounding leaves no doubt that the point is outside. It has no branch. */
static TRI_HOT_INLINE bool
is_clearly_outside(const TriXY corners[3], TriXY point)
{
	bool is_outside = false;

	for (int k = 0; k < 3; k++)
	{
		TriXY from = tri_minus(corners[k], point);
		TriXY to = tri_minus(corners[k < 2 ? k + 1 : 0], point);

		/* Two products with a relative error each. */
		is_outside |=
			from.y * to.x - from.x * to.y > 8 * DBL_EPSILON * fabs(from.x * to.y);
	}
	return is_outside;
}

/* Offers a leaf's triangles as owners. True if the point is inside one, which settles it.
 */
static bool
try_leaf(const TriMesh *mesh, uint32_t leaf, uint32_t from, TriOwner *owner)
{
	for (uint32_t t = from; t < mesh->tree->leaf_starts[leaf + 1]; t++)
	{
		TriTriangle triangle = tri_mesh_triangle(mesh, t);

		if (is_clearly_outside(triangle.corners, owner->at))
			continue;

		int edges = tri_edges_at(triangle.corners, owner->at);

		if (edges == 0 ||
		    (edges > 0 && (owner->triangle == TRI_NONE || t > owner->triangle)))
			*owner = (TriOwner){t, leaf, owner->at};
		if (edges == 0)
			return true;
	}
	return false;
}

TriOwner
tri_locate(const TriMesh *mesh, TriXY point, const TriOwner *near)
{
	TriRun wraps = tri_wraps_onto_mesh(&mesh->header, tri_box_add(TRI_EMPTY_BOX, point));
	const uint32_t *starts = mesh->tree->leaf_starts;
	TriOwner owner = {TRI_NONE, TRI_NONE, point};
	bool has_hint = near != NULL && near->triangle != TRI_NONE;

	for (int32_t wrap = wraps.first; wrap <= wraps.last && owner.triangle == TRI_NONE;
	     wrap++)
	{
		TriBoxSearch search;

		owner.at.x = point.x + 360 * wrap;
		if (has_hint && try_leaf(mesh, near->leaf, near->triangle, &owner))
			break;
		tri_start_search(&search, &mesh->tree->boxes, tri_reach(owner.at, owner.at, 0));
		for (uint32_t leaf; (leaf = tri_next_item(&search)) != TRI_NONE;)
			if (try_leaf(mesh, leaf, starts[leaf], &owner))
				break;
	}
	return owner;
}
