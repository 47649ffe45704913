#include "core/mesh/unroll.h"

#include "core/mesh/globe.h"

static bool
is_pole(TriXY point)
{
	return fabs(point.y) == 90;
}

/* A side between opposite meridians goes over a pole. */
static bool
are_opposite(TriXY a, TriXY b)
{
	return fabs(fabs(a.x - b.x) - 180) <= 2 * TRI_DEGREE_ROUNDING;
}

static int
wraps_between(TriXY from, TriXY to)
{
	return (to.x - from.x < -180) - (to.x - from.x > 180);
}

TriXY
tri_normal_degrees(TriXY point)
{
	double x = tri_spell_near(point.x, 0);

	if (fabs(point.y) >= 90 - TRI_DEGREE_ROUNDING)
		return (TriXY){0, copysign(90, point.y)};
	return (TriXY){fabs(x) >= 180 - TRI_DEGREE_ROUNDING ? 180 : x, point.y};
}

bool
tri_needs_unrolling(const TriMesh *mesh, uint32_t cell)
{
	TriSpan corners = tri_corners_of(mesh, cell);
	TriBox box = TRI_EMPTY_BOX;

	if (!mesh->header.in_degrees || tri_is_lattice(&mesh->header))
		return false;
	for (uint32_t k = corners.begin; k < corners.end; k++)
		box = tri_box_add(box, mesh->vertices[mesh->cell_corners[k]]);
	return box.xmax - box.xmin > 179 || box.ymin == -90 || box.ymax == 90;
}

/* The corners that are left when the pole is taken out: so many from the first on. */
typedef struct Chain
{
	uint32_t first;
	uint32_t count;
	double pole; /* its latitude, or 0 */
	uint32_t pole_vertex;
} Chain;

static _Noreturn void
refuse(const TriMesh *mesh, uint32_t cell)
{
	tri_refuse_mesh_cell(
		mesh, cell, "cell is flat or folded",
		"goes over a pole, or round the globe, more than once",
		"Check the coordinates of its corners. Each side takes the short "
		"way round, so cut up a cell that has a longer one.");
}

/* Ties go by longitude, so that it does not matter which corner is given first. */
static bool
is_south_of(TriXY a, TriXY b)
{
	return a.y != b.y ? a.y < b.y : a.x < b.x;
}

static Chain
find_chain(const TriMesh *mesh, uint32_t cell)
{
	TriSpan span = tri_corners_of(mesh, cell);
	const uint32_t *corners = mesh->cell_corners + span.begin;
	uint32_t count = span.end - span.begin;
	Chain chain = {0, count, 0, TRI_NONE};
	uint32_t ends[2] = {0, 0}; /* the southernmost corner, and the northernmost */
	double latitudes = 0;
	int passages = 0;
	int wraps = 0;

	for (uint32_t k = 0; k < count; k++)
	{
		TriXY from = mesh->vertices[corners[k]];
		TriXY to = mesh->vertices[corners[(k + 1) % count]];

		if (is_pole(from))
			chain = (Chain){k + 1, count - 1, from.y, corners[k]};
		else if (!is_pole(to) && are_opposite(from, to))
			chain = (Chain){k + 1, count, copysign(90, from.y + to.y), TRI_NONE};
		passages += chain.first == k + 1;
		wraps += wraps_between(from, to);
		latitudes += from.y;
		ends[0] = is_south_of(from, mesh->vertices[corners[ends[0]]]) ? k : ends[0];
		ends[1] = is_south_of(mesh->vertices[corners[ends[1]]], from) ? k : ends[1];
	}
	if (passages > 1)
		refuse(mesh, cell);

	/* Round a pole, the meridian from the nearest corner is sure to lie in the cell. */
	if (passages == 0 && wraps != 0)
		chain =
			(Chain){ends[latitudes > 0], count + 1, latitudes > 0 ? 90 : -90, TRI_NONE};
	return chain;
}

/* Adds the chain's corners and the pole, with wraps that count from the first corner. */
static void
follow_chain(const TriMesh *mesh, uint32_t cell, Chain chain, TriUnrolled *polygon)
{
	TriSpan span = tri_corners_of(mesh, cell);
	int wraps = 0;

	for (uint32_t k = 0; k < chain.count; k++)
	{
		uint32_t vertex =
			mesh->cell_corners[span.begin + (chain.first + k) % (span.end - span.begin)];

		wraps +=
			k > 0 ? wraps_between(polygon->points[k - 1], mesh->vertices[vertex]) : 0;
		if (wraps < -1 || wraps > 1)
			refuse(mesh, cell);
		polygon->points[k] = mesh->vertices[vertex];
		polygon->vertices[k] = vertex;
		polygon->wraps[k] = (int8_t) wraps;
	}
	polygon->count = chain.count;
	polygon->has_pole = chain.pole != 0;
	polygon->pole_vertex = chain.pole_vertex;
	for (int k = 0; k < 2 && polygon->has_pole; k++, polygon->count++)
	{
		uint32_t below = k == 0 ? chain.count - 1 : 0;

		polygon->points[polygon->count] = (TriXY){polygon->points[below].x, chain.pole};
		polygon->vertices[polygon->count] = polygon->vertices[below];
		polygon->wraps[polygon->count] = polygon->wraps[below];
	}
}

void
tri_unroll_cell(const TriMesh *mesh, uint32_t cell, TriUnrolled *polygon)
{
	TriSpan span = tri_corners_of(mesh, cell);

	if (!tri_needs_unrolling(mesh, cell))
	{
		polygon->count = span.end - span.begin;
		polygon->has_pole = false;
		for (uint32_t k = 0; k < polygon->count; k++)
		{
			polygon->vertices[k] = mesh->cell_corners[span.begin + k];
			polygon->points[k] = mesh->vertices[polygon->vertices[k]];
			polygon->wraps[k] = 0;
		}
		return;
	}
	follow_chain(mesh, cell, find_chain(mesh, cell), polygon);

	int least = 2;

	/* A corner on 180 counts as the start of the next way round. */
	for (uint32_t k = 0; k < polygon->count; k++)
		least = TRI_MIN(least, polygon->wraps[k] + (polygon->points[k].x == 180));
	for (uint32_t k = 0; k < polygon->count; k++)
	{
		polygon->wraps[k] = (int8_t) (polygon->wraps[k] - least);
		polygon->points[k].x += 360 * polygon->wraps[k];
		if (polygon->points[k].x > 540)
			refuse(mesh, cell);
	}
}
