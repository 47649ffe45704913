#include "core/mesh/locate.h"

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

/* 1 inside the cell, 0 on its edge, and -1 outside. */
static int
relation(const TriCell *cell, TriXY point)
{
	int least = 1;

	for (int k = 0; k < 3 && least >= 0; k++)
	{
		int side = tri_side(cell->corners[k], cell->corners[(k + 1) % 3], point);

		least = TRI_MIN(least, side);
	}
	return least;
}

bool
tri_cell_has(const TriCell *cell, TriXY point)
{
	return relation(cell, point) >= 0;
}

/* Which side of the edge before column i the point lies on: 1 for that column's. */
static TRI_HOT_INLINE int
side_of_edge(const TriMesh *mesh, const TriStrip *strip, int32_t i, TriXY point)
{
	int side = tri_side(tri_strip_vertex(mesh, strip, i),
	                    tri_strip_vertex(mesh, strip, i + 1), point);

	return tri_inverted(i, strip->j) ? side : -side;
}

/* Offers the strip's cells as owners. True if the point is inside one, which settles it.
 */
static bool
try_strip(const TriMesh *mesh, const TriStrip *strip, TriXY point, TriOwner *owner)
{
	int before = side_of_edge(mesh, strip, strip->columns.first, point);

	for (int32_t i = strip->columns.first; i <= strip->columns.last; i++)
	{
		int after = side_of_edge(mesh, strip, i + 1, point);

		if (before >= 0 && after <= 0)
		{
			TriCell cell = tri_strip_cell(mesh, strip, i);
			int within = relation(&cell, point);

			if (within > 0 ||
			    (within == 0 &&
			     (owner->strip == NULL ||
			      cell.index > tri_strip_index(owner->strip, owner->column))))
				*owner = (TriOwner){strip, i};
			if (within > 0)
				return true;
		}
		before = after;
	}
	return false;
}

TriOwner
tri_locate(const TriMeshTree *tree, TriXY point, const TriStrip *likely)
{
	TriRun wraps =
		tri_wraps_onto_mesh(&tree->mesh->header, tri_box_add(TRI_EMPTY_BOX, point));
	TriOwner owner = {0};

	for (int32_t wrap = wraps.first; wrap <= wraps.last && owner.strip == NULL; wrap++)
	{
		TriXY spelt = {point.x + 360 * wrap, point.y};
		TriStripSearch search;

		tri_search_box(&search, tree, tri_box_add(TRI_EMPTY_BOX, spelt));

		const TriStrip *strip = likely != NULL ? likely : tri_next_strip(&search);

		while (strip != NULL && !try_strip(tree->mesh, strip, spelt, &owner))
			strip = tri_next_strip(&search);
	}
	return owner;
}
