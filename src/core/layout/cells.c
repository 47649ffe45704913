#include "core/layout/cells.h"

#include <stdio.h>
#include <string.h>

#include "core/layout/rejoin.h"
#include "core/mesh/globe.h"
#include "core/mesh/unroll.h"

#define HINT_NO_PLACE "Give that vertex its coordinates, or leave out the cells at it."

void
tri_refuse_pole(int32_t number, TriXY at)
{
	tri_refuse_cell(
		number, at, TRI_NOT_A_LATTICE,
		"is at or round a pole, where a lattice's longitudes cannot be continuous",
		TRI_HINT_NOT_A_LATTICE " Or project the centres to a polar system first.");
}

void
tri_refuse_given(const TriGivenCells *cells, size_t cell, const char *message,
                 const char *fault, const char *hint)
{
	tri_refuse_cell(cells->numbers.items[cell], tri_given_center(cells, cell), message,
	                fault, hint);
}

void
tri_refuse_same_place(const TriGivenCells *cells, size_t cell, size_t other)
{
	TriXY at = tri_given_center(cells, cell);

	tri_fail(TRI_ERROR_ARGUMENT, "cell is given twice", "Leave out one of those rows.",
	         "Cell %d, at (%.8g %.8g), lies in the same place as cell %d.",
	         cells->numbers.items[cell], at.x, at.y, cells->numbers.items[other]);
}

void
tri_refuse_vertex(const TriGivenCells *cells, size_t cell, TriXY vertex, int count)
{
	char fault[128];

	(void) snprintf(fault, sizeof(fault),
	                "is one of %d cells round the vertex at (%.8g %.8g)", count, vertex.x,
	                vertex.y);
	tri_refuse_given(cells, cell, TRI_NOT_A_LATTICE, fault, TRI_HINT_NOT_A_LATTICE);
}

TriXY
tri_local_way(bool in_degrees, TriXY from, TriXY to)
{
	if (!in_degrees)
		return tri_minus(to, from);
	return (TriXY){(tri_spell_near(to.x, from.x) - from.x) *
	                   tri_unit_vector((from.y + to.y) / 2).x,
	               to.y - from.y};
}

TriTriangle
tri_given_triangle(const TriGivenCells *cells, size_t cell)
{
	const TriXY *given = &cells->points.items[3 * cell];
	TriTriangle triangle = {{given[0], given[1], given[2]}};

	for (int k = 1; k < 3 && cells->in_degrees; k++)
		triangle.corners[k].x = tri_spell_near(given[k].x, given[0].x);
	return triangle;
}

TriXY
tri_given_center(const TriGivenCells *cells, size_t cell)
{
	if (cells->points_each == 3)
		return tri_triangle_center(tri_given_triangle(cells, cell).corners);
	return cells->points
	    .items[cells->points_each == 1 || cell == 0 ? cell : cells->ends.items[cell - 1]];
}

void
tri_check_cell_point(int32_t number, TriXY point, bool in_degrees)
{
	if (isnan(point.x) || isnan(point.y))
		tri_fail(TRI_ERROR_ARGUMENT, "coordinate is not finite, or too large",
		         HINT_NO_PLACE,
		         "Cell %d has a corner with a coordinate that is NULL or NaN.", number);
	if (fmax(fabs(point.x), fabs(point.y)) > TRI_MAX_COORDINATE)
		tri_refuse_cell(number, point, "coordinate is not finite, or too large",
		                "has a corner that is not a place", HINT_NO_PLACE);
	if (in_degrees && (fabs(point.y) > 90 + TRI_DEGREE_ROUNDING || fabs(point.x) > 720))
		tri_refuse_cell(number, point, "longitude or latitude is out of range",
		                "is not on the globe",
		                "Give the longitude first and both in degrees, or give the SRID "
		                "that the coordinates are in.");
}

void
tri_check_mesh_size(size_t cells, size_t corners, int32_t number, size_t its_corners)
{
	if (its_corners > TRI_MAX_CELL_CORNERS)
		tri_fail(TRI_ERROR_LIMIT, "cell has too many corners",
		         "Cut it into smaller cells, as ST_TriangulatePolygon does.",
		         "Cell %d has %zu, and the limit is %d.", number, its_corners,
		         TRI_MAX_CELL_CORNERS);
	if (cells > TRI_MAX_CELLS || corners > TRI_MAX_CORNERS)
		tri_fail(TRI_ERROR_LIMIT, "mesh has too many cells",
		         "Make a mesh of each region by itself.",
		         "One holds up to %d, with %d corners in all.", TRI_MAX_CELLS,
		         TRI_MAX_CORNERS);
}

static void
check_like_others(const TriGivenCells *cells, int32_t number, int32_t srid,
                  bool is_center, TriXY at)
{
	char fault[96];

	if (srid != cells->srid)
	{
		(void) snprintf(fault, sizeof(fault), "has SRID %d, and cell %d has SRID %d",
		                srid, cells->numbers.items[0], cells->srid);
		tri_refuse_cell(number, at, "operation on mixed SRIDs", fault,
		                "Bring all the cells to one system with ST_Transform, or "
		                "ST_SetSRID if one has none.");
	}
	if (is_center != (cells->points_each == 1))
	{
		(void) snprintf(fault, sizeof(fault), "is a %s, and cell %d is not",
		                is_center ? "point" : "polygon", cells->numbers.items[0]);
		tri_refuse_cell(number, at, "cells must be all polygons or all centres", fault,
		                "Give the polygons of all the cells, or ST_Centroid of all.");
	}
}

/* Leaves out the closing point and any that repeat. Returns how many are left. */
static size_t
add_points(TriGivenCells *cells, int32_t number, const TriPoints *given)
{
	size_t before = cells->points.count;

	for (size_t k = 0; k < given->count; k++)
	{
		TriXY point = given->items[k];

		tri_tick(k);
		tri_check_cell_point(number, point, cells->in_degrees);

		/* Adding 0 turns -0 into 0. */
		if (given->count == 1 ||
		    (k + 1 < given->count && !tri_same_xy(point, given->items[k + 1])))
			TRI_PUSH(cells->points, (TriXY){point.x + 0.0, point.y + 0.0});
	}
	return cells->points.count - before;
}

void
tri_add_cell(TriGivenCells *cells, int32_t number, const TriGeometry *geometry,
             bool in_degrees)
{
	if (geometry->points.count == 0)
		tri_fail(TRI_ERROR_ARGUMENT, "cell is neither a polygon nor a point",
		         "Leave that row out.", "Cell %d is empty.", number);

	TriXY at = geometry->points.items[0];
	bool is_center = geometry->polygons == 0;
	TriPoints rejoined = in_degrees && geometry->polygons > 1
	                         ? tri_rejoin_pieces(geometry)
	                         : (TriPoints){0};

	if ((geometry->strands.count != 1 && rejoined.count == 0) ||
	    (is_center && geometry->points.count != 1))
		tri_refuse_cell(number, at, "cell is neither a polygon nor a point",
		                "is not one point, nor one polygon without a hole",
		                "Give each part a row and a number of its own, as ST_Dump does. "
		                "ST_TriangulatePolygon cuts up a polygon that has holes.");
	if (number < 1)
		tri_refuse_cell(number, at, "cell number is out of range", "has a number below 1",
		                "Cells count from 1, as arrays do. If they count from 0, add 1.");
	if (cells->numbers.count == 0)
		*cells = (TriGivenCells){.srid = geometry->srid,
		                         .in_degrees = in_degrees,
		                         .points_each = is_center ? 1 : 3};
	check_like_others(cells, number, geometry->srid, is_center, at);

	size_t count =
		add_points(cells, number, rejoined.count > 0 ? &rejoined : &geometry->points);

	tri_free(rejoined.items);
	TRI_PUSH(cells->numbers, number);
	tri_check_mesh_size(cells->numbers.count, cells->points.count, number, count);
	if (is_center)
		return;
	if (count < 3)
		tri_refuse_cell(number, at, "cell is flat or folded", "has no area",
		                "Check the coordinates of its corners, or leave it out.");
	if (count > 3)
		cells->points_each = 0;
	TRI_PUSH(cells->ends, (uint32_t) cells->points.count);
}

/* Through a copy, so that the items stay in the memory that they were given in. */
static void
reorder(void *items, size_t count, size_t size, const uint32_t *order)
{
	char *copy = tri_resize(NULL, count, size);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		memcpy(copy + k * size, (char *) items + order[k] * size, size);
	}
	memcpy(items, copy, count * size);
	tri_free(copy);
}

void
tri_reorder_cells(TriGivenCells *cells, const uint32_t *order)
{
	reorder(cells->numbers.items, cells->numbers.count, sizeof(int32_t), order);
	reorder(cells->points.items, cells->numbers.count, cells->points_each * sizeof(TriXY),
	        order);
}
