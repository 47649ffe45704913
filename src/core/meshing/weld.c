#include "core/meshing/weld.h"

#include "core/base/sort.h"
#include "core/input/triangles.h"
#include "core/mesh/globe.h"
#include "core/layout/cells.h"
#include "core/planar/box_tree.h"

/* A sliver's tip has only long sides, and moving it by a share of those would fold it. */
#define SHARE_OF_HEIGHT 0.1

static uint32_t
corner_after(TriSpan corners, uint32_t k)
{
	return k + 1 < corners.end ? k + 1 : corners.begin;
}

/* A cell round a pole, as drawn on a map, goes there and back along 180. */
static uint32_t
drop_way_to_pole(uint32_t *corners, uint32_t count, uint32_t pole)
{
	uint32_t rest[TRI_MAX_CELL_CORNERS];
	uint32_t steps = 0;

	while (2 * steps + 4 < count && corners[(pole + steps + 1) % count] ==
	                                    corners[(pole + count - steps - 1) % count])
		steps++;
	for (uint32_t k = 0; k < count - 2 * steps; k++)
		rest[k] = corners[(pole + steps + k) % count];
	memcpy(corners, rest, (count - 2 * steps) * sizeof(uint32_t));
	return count - 2 * steps;
}

/* Returns how many are left. They move to the place given, which is no later. */
static uint32_t
drop_repeats(const TriMesh *draft, TriSpan given, uint32_t *kept)
{
	uint32_t count = 0;

	for (uint32_t k = given.begin; k < given.end; k++)
		if (count == 0 || kept[count - 1] != draft->cell_corners[k])
			kept[count++] = draft->cell_corners[k];
	count -= count > 1 && kept[0] == kept[count - 1];
	for (uint32_t k = 0; k < count && draft->header.in_degrees; k++)
		if (fabs(draft->vertices[kept[k]].y) == 90)
			return drop_way_to_pole(kept, count, k);
	return count;
}

void
tri_drop_repeated_corners(TriMesh *draft)
{
	uint32_t cells = draft->header.cells;
	uint32_t end = 0;

	for (uint32_t cell = 0; cell < cells; cell++)
	{
		TriSpan given = tri_corners_of(draft, cell);
		uint32_t count = drop_repeats(draft, given, &draft->cell_corners[end]);

		tri_tick(cell);
		if (count < 3)
			tri_refuse_cell(draft->numbers[cell],
			                draft->vertices[draft->cell_corners[end]],
			                "cell is flat or folded", "has fewer than three corners",
			                "Check its corners, or leave it out. In a table of corners, "
			                "vertices count from 1, and 0 is padding.");
		if (draft->corner_starts != NULL)
			draft->corner_starts[cell] = end;
		end += count;
	}
	if (draft->corner_starts != NULL)
		draft->corner_starts[cells] = end;
	if (end == 3 * cells)
	{
		tri_free(draft->corner_starts);
		draft->corner_starts = NULL;
	}
}

static uint64_t
scramble(uint32_t vertex)
{
	uint64_t bits = (vertex + UINT64_C(1)) * UINT64_C(0x9E3779B97F4A7C15);

	return (bits ^ bits >> 32) * UINT64_C(0xD6E8FEB86659FD93);
}

/*
 * By vertex: zero if cells close the way round it. Each side at such a vertex is there
 * twice, so the hashes of their far ends cancel.
 */
static uint64_t *
find_open_vertices(const TriMesh *draft)
{
	uint64_t *open = TRI_NEW_ZEROED(uint64_t, draft->vertex_count);

	for (uint32_t cell = 0; cell < draft->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(draft, cell);

		for (uint32_t k = corners.begin; k < corners.end; k++)
		{
			uint32_t from = draft->cell_corners[k];
			uint32_t to = draft->cell_corners[corner_after(corners, k)];

			tri_tick(k);
			open[from] ^= scramble(to);
			open[to] ^= scramble(from);
		}
	}
	return open;
}

bool
tri_may_be_lattice(const TriMesh *draft)
{
	if (draft->corner_starts != NULL)
		return false;

	uint8_t *counts = TRI_NEW_ZEROED(uint8_t, draft->vertex_count);
	bool may = true;

	for (uint32_t k = 0; k < 3 * draft->header.cells && may; k++)
	{
		tri_tick(k);
		may = ++counts[draft->cell_corners[k]] <= 6;
	}

	uint64_t *open = may ? find_open_vertices(draft) : NULL;

	for (uint32_t k = 0; k < draft->vertex_count && may; k++)
	{
		tri_tick(k);
		may = counts[k] % 6 == 0 || open[k] != 0;
	}
	tri_free(open);
	tri_free(counts);
	return may;
}

typedef struct Welder
{
	const TriMesh *draft;
	uint32_t *rim;   /* the vertices that may have copies, from the least */
	uint32_t count;  /* of those */
	double *reaches; /* by vertex: how far its copies may lie */
	uint32_t *kept;  /* by vertex: the one that stands for it, once that is known */
} Welder;

static double
distance_between(const TriMesh *draft, uint32_t a, uint32_t b)
{
	return tri_length(
		tri_local_way(draft->header.in_degrees, draft->vertices[a], draft->vertices[b]));
}

static void
find_rim(Welder *welder)
{
	const TriMesh *draft = welder->draft;
	uint64_t *open = find_open_vertices(draft);
	TriSortItems rim = {0};

	for (uint32_t v = 0; v < draft->vertex_count; v++)
	{
		tri_tick(v);
		welder->reaches[v] = open[v] != 0 ? INFINITY : 0;
		if (open[v] != 0)
			TRI_PUSH(rim, (TriSortItem){tri_double_key(draft->vertices[v].y), v});
	}
	tri_free(open);
	tri_sort_items(rim.items, rim.count);
	for (size_t k = 0; k < rim.count; k++)
	{
		tri_tick(k);
		rim.items[k].key = tri_double_key(draft->vertices[rim.items[k].index].x);
	}
	welder->count = (uint32_t) rim.count;
	welder->rim = tri_sorted_order(rim.items, rim.count);
}

/* Twice the area, in the square of the unit of distance_between(). */
static double
double_area_of(const TriMesh *draft, TriSpan corners)
{
	bool in_degrees = draft->header.in_degrees;
	TriChart chart = tri_chart_at(
		in_degrees,
		tri_lift(in_degrees, draft->vertices[draft->cell_corners[corners.begin]]));
	TriXY before = {0, 0};
	double area = 0;

	for (uint32_t k = corners.begin + 1; k < corners.end; k++)
	{
		TriXY way = tri_on_chart(
			&chart, tri_lift(in_degrees, draft->vertices[draft->cell_corners[k]]));

		area += tri_cross_xy(before, way);
		before = way;
	}
	return fabs(area);
}

static void
find_reaches(Welder *welder)
{
	const TriMesh *draft = welder->draft;

	for (uint32_t cell = 0; cell < draft->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(draft, cell);
		double area = NAN;

		for (uint32_t k = corners.begin; k < corners.end; k++)
		{
			uint32_t from = draft->cell_corners[k];
			uint32_t to = draft->cell_corners[corner_after(corners, k)];

			tri_tick(k);
			if (welder->reaches[from] == 0 && welder->reaches[to] == 0)
				continue;
			area = isnan(area) ? double_area_of(draft, corners) : area;

			double side = distance_between(draft, from, to);
			double reach = fmin(TRI_TOLERANCE * side, SHARE_OF_HEIGHT * area / side);

			welder->reaches[from] = fmin(welder->reaches[from], reach);
			welder->reaches[to] = fmin(welder->reaches[to], reach);
		}
	}
}

/* Of the rim's vertices, each with all that is within its reach. */
static TriBoxTree
make_tree(const Welder *welder)
{
	TriBox *boxes = TRI_NEW(TriBox, welder->count);

	for (uint32_t k = 0; k < welder->count; k++)
	{
		TriXY at = welder->draft->vertices[welder->rim[k]];
		double reach = welder->reaches[welder->rim[k]];
		double width =
			welder->draft->header.in_degrees
				? fmin(reach / tri_unit_vector(fmin(fabs(at.y) + reach, 90)).x, 360)
				: reach;

		tri_tick(k);
		width = fabs(width);
		boxes[k] = (TriBox){at.x - width, at.y - reach, at.x + width, at.y + reach};
	}

	TriBoxTree tree = tri_make_box_tree(boxes, welder->count);

	tri_free(boxes);
	return tree;
}

static void
take_copies(Welder *welder, const TriBoxTree *tree, uint32_t vertex)
{
	int32_t wraps = welder->draft->header.in_degrees;

	welder->kept[vertex] = vertex;
	for (int32_t wrap = -wraps; wrap <= wraps; wrap++)
	{
		TriXY at = tri_plus(welder->draft->vertices[vertex], (TriXY){360.0 * wrap, 0});
		TriBoxSearch search;

		tri_start_search(&search, tree, tri_reach(at, at, 0));
		for (uint32_t item; (item = tri_next_item(&search)) != TRI_NONE;)
		{
			uint32_t copy = welder->rim[item];

			if (welder->kept[copy] == TRI_NONE &&
			    distance_between(welder->draft, vertex, copy) <=
			        fmin(welder->reaches[vertex], welder->reaches[copy]))
				welder->kept[copy] = vertex;
		}
	}
}

void
tri_weld_near_vertices(TriMesh *draft)
{
	Welder welder = {.draft = draft,
	                 .reaches = TRI_NEW(double, draft->vertex_count),
	                 .kept = TRI_NEW_INDEXES(draft->vertex_count)};

	find_rim(&welder);
	if (welder.count > 0)
	{
		find_reaches(&welder);

		TriBoxTree tree = make_tree(&welder);

		for (uint32_t k = 0; k < welder.count; k++)
		{
			tri_tick(k);
			if (welder.kept[welder.rim[k]] == TRI_NONE)
				take_copies(&welder, &tree, welder.rim[k]);
		}
		tri_box_tree_free(&tree);
	}
	for (uint32_t k = 0, count = tri_count_corners(draft); k < count; k++)
	{
		tri_tick(k);
		if (welder.kept[draft->cell_corners[k]] != TRI_NONE)
			draft->cell_corners[k] = welder.kept[draft->cell_corners[k]];
	}
	tri_free(welder.rim);
	tri_free(welder.reaches);
	tri_free(welder.kept);
	tri_drop_repeated_corners(draft);
}
