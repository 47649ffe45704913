#include "core/field/zone.h"

#include "core/mesh/globe.h"
#include "core/mesh/nets.h"
#include "core/planar/ears.h"
#include "core/sets/algebra.h"

/* A gap between polygons that is a smaller share of a triangle is rounding. */
#define NO_GAP 1e-9

static void
cut_triangle(const TriOverlay *overlay, const TriSortItem *cuts, size_t count,
             const TriTriangle *triangle, TriCutter *cutter, TriTrapezoids *piece)
{
	for (size_t c = 0; c < count; c++)
	{
		TriCrossing crossing = overlay->crossings.items[cuts[c].index];

		tri_add_polygon(cutter, crossing.holds_anchor);
		for (uint32_t k = crossing.edges.begin; k < crossing.edges.end; k++)
		{
			tri_tick(k);
			tri_add_chord(
				cutter, tri_in_triangle(triangle->corners, overlay->edges.items[k].from),
				tri_in_triangle(triangle->corners, overlay->edges.items[k].to));
		}
	}
	tri_cut_piece(cutter, piece);
}

static void
measure(const TriMesh *mesh, const TriTrapezoids *trapezoids, TriShare *share)
{
	TriXY moments = {0, 0};
	double area = 0;

	for (uint32_t k = share->trapezoids.begin; k < share->trapezoids.end; k++)
		for (int half = 0; half < 2; half++)
		{
			const TriTrapezoid *shape = &trapezoids->items[k];
			TriXY corners[3];
			double own = tri_half_of_trapezoid(shape, half, corners);

			tri_tick(k);
			area += own;
			moments = tri_plus(moments, tri_scaled(tri_triangle_center(corners), own));
		}
	if (!(area > 0))
		return;

	TriTriangle triangle = tri_mesh_triangle(mesh, share->triangle);
	TriXY centroid =
		tri_from_triangle(triangle.corners, (TriXY){moments.x / area, moments.y / area});

	share->fraction = fmin(2 * area, 1);
	share->area = share->fraction * tri_double_area(triangle.corners, 3) / 2 *
	              tri_unit_area(mesh->header.in_degrees, centroid.y);
}

/* Of the cut triangles that no polygon has whole, and that at least so many cut. */
static TriZone
measure_cuts(const TriMesh *mesh, const TriOverlay *overlay, double least_fraction,
             size_t least_polygons)
{
	TriCutter cutter = {0};
	TriZone zone = {0};

	for (size_t k = 0, count; k < overlay->cut.count; k += count)
	{
		uint32_t t = (uint32_t) overlay->cut.items[k].key;
		TriTriangle triangle = tri_mesh_triangle(mesh, t);
		TriShare share = {.triangle = t,
		                  .trapezoids.begin = (uint32_t) zone.trapezoids.count};

		tri_host_check_interrupt();
		count = tri_count_crossings(overlay, k);
		if (count < least_polygons || tri_has_indexes(&overlay->whole, t, t))
			continue;
		cut_triangle(overlay, &overlay->cut.items[k], count, &triangle, &cutter,
		             &zone.trapezoids);
		share.trapezoids.end = (uint32_t) zone.trapezoids.count;
		measure(mesh, &zone.trapezoids, &share);
		if (share.fraction > least_fraction)
		{
			tri_append_indexes(&zone.triangles, t, t);
			TRI_PUSH(zone.shares, share);
		}
		else
			zone.trapezoids.count = share.trapezoids.begin;
	}
	tri_cutter_free(&cutter);
	return zone;
}

TriSet
tri_covered_together(const TriMesh *mesh, const TriOverlay *overlay)
{
	TriZone covered = measure_cuts(mesh, overlay, 1 - NO_GAP, 2);

	tri_free(covered.shares.items);
	tri_free(covered.trapezoids.items);
	return covered.triangles;
}

TriZone
tri_make_zone(const TriMesh *mesh, const TriGeometry *geometry)
{
	for (size_t k = 0; k < geometry->strands.count; k++)
	{
		TriStrand strand = geometry->strands.items[k];

		tri_tick(k);
		if (strand.polygon == TRI_NONE)
			tri_fail(TRI_ERROR_ARGUMENT, "zone must be a polygon",
			         "For a point use tri_value, and for a line ST_Buffer or "
			         "tri_from_geometry(geom, mesh). ST_CollectionExtract(geom, 3) keeps "
			         "only the polygons.",
			         "It has a %s.", strand.end - strand.begin == 1 ? "point" : "line");
	}

	TriOverlay overlay = tri_overlay(mesh, geometry, TRI_FOR_AREAS);
	TriZone zone = measure_cuts(mesh, &overlay, 0, 1);

	tri_set_replace(&zone.triangles,
	                tri_combine(TRI_UNION, &zone.triangles, &overlay.whole));
	tri_overlay_free(&overlay);
	return zone;
}

TriZone
tri_zone_of_cells(const TriMesh *mesh, const TriSet *cells)
{
	TriZone zone = {0};

	for (size_t k = 0; k < cells->runs.count; k++)
	{
		TriSpan triangles = tri_run_triangles(mesh, cells->runs.items[k]);

		tri_tick(k);
		tri_append_indexes(&zone.triangles, triangles.begin, triangles.end - 1);
	}
	return zone;
}

void
tri_zone_free(TriZone *zone)
{
	tri_set_free(&zone->triangles);
	tri_free(zone->shares.items);
	tri_free(zone->trapezoids.items);
}

/* The next triangle, or TRI_NONE. */
static TRI_HOT_INLINE uint32_t
peek(const TriZone *zone, const TriZoneWalk *walk)
{
	return walk->run < zone->triangles.runs.count
	           ? TRI_MAX(walk->triangle,
	                     (uint32_t) zone->triangles.runs.items[walk->run].first)
	           : TRI_NONE;
}

bool
tri_next_share(const TriMesh *mesh, const TriZone *zone, TriZoneWalk *walk,
               TriShare *share)
{
	uint32_t t = peek(zone, walk);

	if (t == TRI_NONE)
		return false;
	tri_tick(walk->steps++);
	walk->triangle = t + 1;
	walk->run += t == (uint32_t) zone->triangles.runs.items[walk->run].last;
	if (walk->share < zone->shares.count && zone->shares.items[walk->share].triangle == t)
		*share = zone->shares.items[walk->share++];
	else
		*share =
			(TriShare){.triangle = t, .fraction = 1, .area = tri_triangle_area(mesh, t)};
	return true;
}

static double
flat_area(const TriMesh *mesh, uint32_t triangle)
{
	return tri_double_area(tri_mesh_triangle(mesh, triangle).corners, 3);
}

bool
tri_next_weight(const TriMesh *mesh, const TriZone *zone, TriZoneWalk *walk,
                TriWeight *weight)
{
	TriShare share;

	if (!tri_next_share(mesh, zone, walk, &share))
		return false;
	*weight = (TriWeight){tri_cell_of(mesh, share.triangle), share.fraction, share.area};

	TriSpan own = tri_triangles_of(mesh, weight->cell, weight->cell);

	if (own.end - own.begin == 1)
		return true;

	double taken = share.fraction * flat_area(mesh, share.triangle);
	double all = 0;

	while (peek(zone, walk) < own.end && tri_next_share(mesh, zone, walk, &share))
	{
		taken += share.fraction * flat_area(mesh, share.triangle);
		weight->area += share.area;
	}
	for (uint32_t t = own.begin; t < own.end; t++)
		all += flat_area(mesh, t);
	weight->fraction = fmin(taken / all, 1);
	return true;
}
