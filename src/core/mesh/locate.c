#include "core/mesh/locate.h"

#include "core/mesh/tree.h"

/* Both a mesh and a geometry may be spelt 360 degrees away from -180 to 180. */
#define MAX_WRAPS 2

/* A walk over more triangles than this is slower than the tree. */
#define MAX_STEPS 12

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

/* Allows for two products with a relative error each. */
static TRI_HOT_INLINE uint32_t
turns_right(TriXY from, TriXY to)
{
	return from.y * to.x - from.x * to.y > 8 * DBL_EPSILON * fabs(from.x * to.y);
}

/*
 * A bit for each edge that has the point on its outside, where rounding leaves no doubt.
 * It has no branch.
 */
static TRI_HOT_INLINE uint32_t
edges_in_the_way(const TriXY corners[3], TriXY point)
{
	TriXY a = tri_minus(corners[0], point);
	TriXY b = tri_minus(corners[1], point);
	TriXY c = tri_minus(corners[2], point);

	return turns_right(a, b) | turns_right(b, c) << 1 | turns_right(c, a) << 2;
}

/* Offers a leaf's triangles as owners. True if the point is inside one: that settles it.
 */
static TRI_HOT_INLINE bool
try_leaf(const TriMesh *mesh, uint32_t leaf, TriOwner *owner)
{
	TriSpan triangles = tri_leaf_triangles(mesh->tree, leaf);

	/* The caller is about to want the owner's number. */
	if (mesh->cell_of == NULL)
		TRI_PREFETCH(&mesh->numbers[triangles.begin]);
	for (uint32_t k = 3 * triangles.begin; k < 3 * triangles.end; k++)
		TRI_PREFETCH(&mesh->vertices[mesh->corners[k]]);
	for (uint32_t t = triangles.begin; t < triangles.end; t++)
	{
		TriTriangle triangle = tri_mesh_triangle(mesh, t);

		if (edges_in_the_way(triangle.corners, owner->at) != 0)
			continue;

		int edges = tri_edges_at(triangle.corners, owner->at);

		if (edges == 0 ||
		    (edges > 0 && (owner->triangle == TRI_NONE || t > owner->triangle)))
			owner->triangle = t;
		if (edges == 0)
			return true;
	}
	return false;
}

TriOwner
tri_locate(const TriMesh *mesh, TriXY point)
{
	TriRun wraps = tri_wraps_onto_mesh(&mesh->header, tri_box_add(TRI_EMPTY_BOX, point));
	TriOwner owner = {TRI_NONE, 0, point};

	for (int32_t wrap = wraps.first; wrap <= wraps.last && owner.triangle == TRI_NONE;
	     wrap++)
	{
		TriBoxSearch search;

		owner = (TriOwner){TRI_NONE, wrap, {point.x + 360 * wrap, point.y}};
		tri_start_search(&search, &mesh->tree->boxes, tri_reach(owner.at, owner.at, 0));
		for (uint32_t leaf; (leaf = tri_next_item(&search)) != TRI_NONE;)
			if (try_leaf(mesh, leaf, &owner))
				break;
	}
	return owner;
}

TriOwner
tri_locate_from(const TriMesh *mesh, TriXY point, TriOwner near)
{
	TriOwner owner = {near.triangle, near.wrap, {point.x + 360 * near.wrap, point.y}};

	for (int step = 0; step < MAX_STEPS && owner.triangle != TRI_NONE; step++)
	{
		TriTriangle triangle = tri_mesh_triangle(mesh, owner.triangle);
		uint32_t edges = edges_in_the_way(triangle.corners, owner.at);

		if (edges == 0)
			return tri_edges_at(triangle.corners, owner.at) == 0
			           ? owner
			           : tri_locate(mesh, point);

		uint32_t twin =
			mesh->twins[3 * owner.triangle + (uint32_t) tri_lowest_bit(edges)];

		owner.triangle = twin != TRI_NONE ? twin / 3 : TRI_NONE;
	}
	return tri_locate(mesh, point);
}
