#include "core/field/means.h"

#include "core/base/sort.h"
#include "core/field/surface.h"
#include "core/field/surface_stats.h"
#include "core/mesh/locate.h"
#include "core/planar/hilbert.h"

/* They take 13 bytes each. */
#define MAX_TERMS 200000000

static void
add_term(TriPlaces *places, int32_t number, double weight, bool ends_cell)
{
	tri_tick(places->numbers.count);
	if (places->numbers.count == MAX_TERMS)
		tri_fail(TRI_ERROR_LIMIT, "places cover too many cells",
		         "Give fewer places at a time.", "The limit is %d weights.", MAX_TERMS);
	TRI_PUSH(places->numbers, number);
	TRI_PUSH(places->weights, weight);
	TRI_PUSH(places->ends_cell, ends_cell);
}

/* Without weight, so far. */
static void
add_corners(TriPlaces *places, const TriMesh *mesh, uint32_t cell)
{
	TriSpan corners = tri_corners_of(mesh, cell);

	for (uint32_t k = corners.begin; k < corners.end; k++)
		add_term(places, mesh->vertex_numbers[mesh->cell_corners[k]], 0,
		         k + 1 == corners.end);
}

TriPlaces
tri_new_places(size_t count, bool on_vertices)
{
	return (TriPlaces){.on_vertices = on_vertices,
	                   .count = count,
	                   .list = TRI_NEW_ZEROED(TriPlace, count)};
}

/* With the terms from this one on. */
static TriPlace
make_place(const TriPlaces *places, size_t begin)
{
	TriPlace place = {.terms = {(uint32_t) begin, (uint32_t) places->numbers.count},
	                  .triangle = TRI_NONE};

	for (uint32_t k = place.terms.begin; k < place.terms.end; k++)
	{
		tri_tick(k);
		place.area += places->weights.items[k];
	}
	return place;
}

static void
set_point_place(TriPlaces *places, size_t index, const TriMesh *mesh, TriOwner owner)
{
	TriPlace *place = &places->list[index];
	size_t begin = places->numbers.count;
	uint32_t cell = tri_cell_of(mesh, owner.triangle);

	if (places->on_vertices)
		add_corners(places, mesh, cell);
	else
		add_term(places, mesh->numbers[cell], 1, true);
	*place = make_place(places, begin);
	if (!places->on_vertices)
		return;
	place->triangle = owner.triangle;
	place->own =
		tri_in_triangle(tri_mesh_triangle(mesh, owner.triangle).corners, owner.at);
}

/* Along a curve, each point finds its part of the mesh still in the processor's cache. */
void
tri_set_point_places(TriPlaces *places, const uint32_t *indexes, const TriMesh *mesh,
                     const TriPoints *points)
{
	TriSortItem *order = TRI_NEW(TriSortItem, points->count);

	for (uint32_t k = 0; k < points->count; k++)
	{
		tri_tick(k);
		order[k] =
			(TriSortItem){tri_hilbert_key(mesh->header.envelope, points->items[k]), k};
	}
	tri_sort_items(order, points->count);
	for (size_t k = 0; k < points->count; k++)
	{
		TriOwner owner = tri_locate(mesh, points->items[order[k].index]);

		tri_host_check_interrupt();
		if (owner.triangle != TRI_NONE)
			set_point_place(places, indexes[order[k].index], mesh, owner);
	}
	tri_free(order);
}

static void
add_cells(TriPlaces *places, const TriMesh *mesh, const TriZone *zone)
{
	TriZoneWalk walk = {0};

	for (TriWeight weight; tri_next_weight(mesh, zone, &walk, &weight);)
		add_term(places, mesh->numbers[weight.cell], weight.area, true);
}

/* Of the latest cell, whose terms are the last. */
static void
weigh_corner(TriPlaces *places, const TriMesh *mesh, uint32_t cell, TriTerm term)
{
	TriSpan corners = tri_corners_of(mesh, cell);

	for (uint32_t k = corners.begin; k < corners.end; k++)
		if (mesh->cell_corners[k] == term.vertex)
		{
			places->weights.items[places->weights.count - (corners.end - k)] +=
				term.weight;
			return;
		}
}

/* An added vertex passes its weight on to the corners from which it has its value. */
static void
weigh_vertex(TriPlaces *places, const TriMesh *mesh, uint32_t cell, TriTerm term)
{
	if (term.vertex < mesh->vertex_count)
	{
		weigh_corner(places, mesh, cell, term);
		return;
	}

	TriSpan shares = tri_terms_of(mesh, term.vertex);

	for (uint32_t k = shares.begin; k < shares.end; k++)
	{
		TriTerm share = mesh->added.terms.items[k];

		weigh_corner(places, mesh, cell,
		             (TriTerm){share.vertex, share.weight * term.weight});
	}
}

/* A facet's mean is the value at its centre. */
static void
add_facets(TriPlaces *places, const TriMesh *mesh, const TriZone *zone)
{
	TriSurfaceWeights surface = tri_list_facets(mesh, zone);
	uint32_t latest = TRI_NONE;

	for (size_t f = 0; f < surface.facets.count; f++)
	{
		TriFacet facet = surface.facets.items[f];
		uint32_t cell = tri_cell_of(mesh, facet.triangle);
		TriXY center = facet.part == TRI_NONE
		                   ? (TriXY){1.0 / 3, 1.0 / 3}
		                   : tri_triangle_center(surface.parts.items[facet.part].corners);
		const double shares[3] = {1 - center.x - center.y, center.x, center.y};

		tri_tick(f);
		if (cell != latest)
			add_corners(places, mesh, cell);
		latest = cell;
		for (uint32_t k = 0; k < 3; k++)
			weigh_vertex(
				places, mesh, cell,
				(TriTerm){mesh->corners[3 * facet.triangle + k], shares[k] * facet.area});
	}
	tri_free(surface.numbers.items);
	tri_free(surface.facets.items);
	tri_free(surface.parts.items);
}

void
tri_set_zone_place(TriPlaces *places, size_t index, const TriMesh *mesh,
                   const TriZone *zone)
{
	size_t begin = places->numbers.count;

	if (places->on_vertices)
		add_facets(places, mesh, zone);
	else
		add_cells(places, mesh, zone);
	places->list[index] = make_place(places, begin);
}

/*
 * Not finite unless all values are. Summing about the first value makes the mean of equal
 * ones that very value, and two sums side by side do not wait for each other.
 */
static double
mean_of_all(const TriPlaces *places, const TriPlace *place, const float *values)
{
	const int32_t *numbers = places->numbers.items;
	const double *weights = places->weights.items;
	size_t k = place->terms.begin;
	double base = values[numbers[k] - 1];
	double even = 0;
	double odd = 0;

	for (; k + 1 < place->terms.end; k += 2)
	{
		even += weights[k] * (values[numbers[k] - 1] - base);
		odd += weights[k + 1] * (values[numbers[k + 1] - 1] - base);
	}
	if (k < place->terms.end)
		even += weights[k] * (values[numbers[k] - 1] - base);
	return base + (even + odd) / place->area;
}

/* Leaves out the cells that have no value. An infinite one counts only on cells. */
static bool
mean_of_some(const TriPlaces *places, TriSpan terms, const float *values, double *mean)
{
	const int32_t *numbers = places->numbers.items;
	double base = NAN;
	double sum = 0;
	double area = 0;
	bool has_value = true;

	for (uint32_t k = terms.begin, first = k; k < terms.end; k++)
	{
		float value = values[numbers[k] - 1];

		tri_tick(k);
		has_value &= places->on_vertices ? isfinite(value) != 0 : !isnan(value);
		if (!places->ends_cell.items[k])
			continue;
		if (has_value && isnan(base))
			base = isfinite(value) ? value : 0;
		for (; has_value && first <= k; first++)
		{
			sum += places->weights.items[first] * (values[numbers[first] - 1] - base);
			area += places->weights.items[first];
		}
		first = k + 1;
		has_value = true;
	}
	*mean = base + sum / area;
	return area > 0;
}

static bool
interpolate(const TriPlaces *places, const TriMesh *mesh, const TriPlace *place,
            const float *values, double *value)
{
	float corner_values[TRI_MAX_CELL_CORNERS];
	double heights[3];

	for (uint32_t k = place->terms.begin; k < place->terms.end; k++)
		corner_values[k - place->terms.begin] = values[places->numbers.items[k] - 1];
	if (!tri_triangle_heights(mesh, place->triangle, corner_values, heights))
		return false;
	*value = tri_height_at(heights, place->own);
	return true;
}

bool
tri_place_mean(const TriPlaces *places, const TriMesh *mesh, size_t index,
               const float *values, double *mean)
{
	const TriPlace *place = &places->list[index];

	if (place->terms.begin == place->terms.end)
		return false;
	if (place->triangle != TRI_NONE)
		return interpolate(places, mesh, place, values, mean);
	*mean = mean_of_all(places, place, values);
	return isfinite(*mean) || mean_of_some(places, place->terms, values, mean);
}
