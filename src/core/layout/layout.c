#include "core/layout/layout.h"

#include "core/base/sort.h"

/* In columns. No vertex of an apron is then fitted to the cells of another island. */
#define ISLAND_GAP 12

TriLayout
tri_start_layout(size_t cells)
{
	TriLayout layout = {.centers = TRI_NEW(TriVec, cells),
	                    .island_of = TRI_NEW_INDEXES(cells)};

	TRI_RESERVE(layout.order, cells);
	return layout;
}

void
tri_layout_free(TriLayout *layout)
{
	tri_free(layout->centers);
	tri_free(layout->island_of);
	tri_free(layout->order.items);
	tri_free(layout->islands.items);
}

void
tri_start_island(TriLayout *layout, double x)
{
	TRI_PUSH(layout->islands, (TriIsland){.x = x});
}

void
tri_place_cell(TriLayout *layout, uint32_t cell, TriVec center, TriJacobian jacobian)
{
	TriJacobian *sum = &TRI_LAST(layout->islands).jacobians;
	double scale = 1 / tri_length(jacobian.conformal);

	*sum = (TriJacobian){tri_plus(sum->conformal, tri_scaled(jacobian.conformal, scale)),
	                     tri_plus(sum->skew, tri_scaled(jacobian.skew, scale))};
	layout->centers[cell] = center;
	layout->island_of[cell] = (uint32_t) layout->islands.count - 1;
	tri_tick(layout->order.count);
	TRI_PUSH(layout->order, cell);
}

/* The direction of the lattice whose image points most nearly along x. */
static int
eastward_direction(TriJacobian jacobian)
{
	double best_cosine = -2;
	int best = 0;

	for (int direction = 0; direction < 6; direction++)
	{
		TriXY image = tri_mapped(jacobian, tri_in_sides(tri_direction(direction).u,
		                                                tri_direction(direction).v));
		double cosine = image.x / tri_length(image);

		if (cosine > best_cosine)
		{
			best_cosine = cosine;
			best = direction;
		}
	}
	return best;
}

TriVec
tri_arranged(const TriLayout *layout, uint32_t cell, TriVec place)
{
	const TriIsland *island = &layout->islands.items[layout->island_of[cell]];

	for (int sixths = (6 - island->sixths) % 6; sixths > 0; sixths--)
		place = tri_rotated_60(place);
	return tri_add(place, island->shift);
}

void
tri_arrange_islands(TriLayout *layout)
{
	size_t count = layout->islands.count;
	TriBox *bounds = TRI_NEW(TriBox, count);
	TriKeyed *by_x = TRI_NEW(TriKeyed, count);
	int32_t free_column = 0;

	for (uint32_t k = 0; k < count; k++)
	{
		tri_tick(k);
		layout->islands.items[k].sixths =
			eastward_direction(layout->islands.items[k].jacobians);
		bounds[k] = TRI_EMPTY_BOX;
		by_x[k] = (TriKeyed){layout->islands.items[k].x, k};
	}
	for (uint32_t cell = 0; cell < layout->order.count; cell++)
	{
		TriTile tile = tri_tile_round(tri_arranged(layout, cell, layout->centers[cell]));
		TriBox *box = &bounds[layout->island_of[cell]];

		tri_tick(cell);
		*box = tri_box_add(*box, (TriXY){tile.i, tile.j});
	}
	tri_sort_keyed(by_x, count);
	for (size_t k = 0; k < count; k++)
	{
		TriBox box = bounds[by_x[k].index];
		TriVec shift = {free_column - (int32_t) box.xmin, -(int32_t) box.ymin};

		tri_tick(k);
		shift.u += tri_inverted(shift.u, shift.v);
		layout->islands.items[by_x[k].index].shift = (TriVec){3 * shift.u, 3 * shift.v};
		free_column = (int32_t) box.xmax + shift.u + ISLAND_GAP;
	}
	tri_free(bounds);
	tri_free(by_x);
}

void
tri_refuse_misfit(const TriGivenCells *cells, size_t cell)
{
	tri_refuse_given(cells, cell, TRI_NOT_A_LATTICE,
	                 "has no place in the lattice that fits the cells round it",
	                 TRI_HINT_NOT_A_LATTICE);
}
