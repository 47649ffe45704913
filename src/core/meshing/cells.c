#include "core/meshing/cells.h"

#include <stdio.h>
#include <string.h>

#include "core/mesh/globe.h"
#include "core/mesh/survey.h"

/* A pole that was written as float32 radians is off by less than this. */
#define POLE_ROUNDING 1e-5

void
tri_refuse_pole(int32_t number, TriXY at)
{
	tri_refuse_cell(
		number, at, "mesh reaches a pole",
		"is at or round a pole, where longitudes cannot be continuous",
		"Project the cells to a polar system first, with ST_Transform. Of a global mesh, "
		"take a window that leaves out the poles and the 12 vertices with five cells.");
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
	tri_refuse_given(
		cells, cell, "mesh has a vertex without six cells round it", fault,
		"Take a window that leaves that point out: a global mesh has 12 such points. An "
		"irregular mesh has them everywhere, and is not a triangular tiling.");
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

/* The corners, with their longitudes spelt like the first's. */
static void
join_corners(bool in_degrees, const TriXY given[3], TriXY joined[3])
{
	for (int k = 0; k < 3; k++)
		joined[k] = (TriXY){
			in_degrees ? tri_spell_near(given[k].x, given[0].x) : given[k].x, given[k].y};
}

TriXY
tri_given_center(const TriGivenCells *cells, size_t cell)
{
	TriXY corners[3];

	if (cells->points_each == 1)
		return cells->points.items[cell];
	join_corners(cells->in_degrees, &cells->points.items[3 * cell], corners);
	return tri_triangle_center(corners);
}

/* Copies the geometry's point or three corners. Returns how many, or 0 for anything else.
 */
static size_t
read_points(const TriGeometry *geometry, TriXY points[3])
{
	const TriXY *given = geometry->points.items;
	size_t count = 0;

	if (geometry->strands.count != 1)
		return 0;
	if (geometry->polygons == 0)
	{
		points[0] = given[0];
		return geometry->points.count == 1;
	}

	/* A ring of four is taken as it is, so that a repeated corner counts as flatness. */
	for (size_t k = 0; k + 1 < geometry->points.count; k++)
	{
		tri_tick(k);
		if (geometry->points.count > 4 && tri_same_xy(given[k], given[k + 1]))
			continue;
		if (count == 3)
			return 0;
		points[count++] = given[k];
	}
	return count == 3 ? 3 : 0;
}

static void
check_degrees(int32_t number, TriXY point)
{
	if (fabs(point.y) > 90 + POLE_ROUNDING || fabs(point.x) > 720)
		tri_refuse_cell(number, point, "longitude or latitude is out of range",
		                "is not on the globe",
		                "Give the longitude first and both in degrees, or set the right "
		                "SRID with ST_SetSRID.");
	if (fabs(point.y) >= 90 - POLE_ROUNDING)
		tri_refuse_pole(number, point);
}

/* Leaves the corners counter-clockwise, from the least. */
static void
put_in_order(int32_t number, bool in_degrees, TriXY corners[3])
{
	const TriXY given[3] = {corners[0], corners[1], corners[2]};
	TriXY joined[3];
	int least = 0;

	join_corners(in_degrees, given, joined);

	TriBox box = tri_triangle_box(joined);
	TriXY first = tri_minus(joined[1], joined[0]);
	TriXY last = tri_minus(joined[2], joined[0]);
	double twice_area = tri_cross_xy(first, last);

	if (in_degrees && box.xmax - box.xmin >= 180)
		tri_refuse_pole(number, given[0]);
	if (!(fabs(twice_area) > 1e-6 * (tri_square(first) + tri_square(last))))
		tri_refuse_cell(number, tri_triangle_center(joined), "cell is flat or folded",
		                "has no area", "Check the coordinates in that row.");
	for (int k = 1; k < 3; k++)
		if (given[k].x != given[least].x ? given[k].x < given[least].x
		                                 : given[k].y < given[least].y)
			least = k;
	for (int k = 0; k < 3; k++)
		corners[k] = given[(least + (twice_area > 0 ? k : 3 - k)) % 3];
}

static void
check_like_others(const TriGivenCells *cells, int32_t number, int32_t srid, size_t count,
                  TriXY at)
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
	if (count != cells->points_each)
	{
		(void) snprintf(fault, sizeof(fault), "is a %s, and cell %d is not",
		                count == 1 ? "point" : "triangle", cells->numbers.items[0]);
		tri_refuse_cell(number, at, "cells must be all triangles or all centres", fault,
		                "Give the triangles of all the cells, or ST_Centroid of all.");
	}
}

void
tri_add_cell(TriGivenCells *cells, int32_t number, const TriGeometry *geometry,
             bool in_degrees)
{
	TriXY points[3];
	size_t count = read_points(geometry, points);

	if (geometry->points.count == 0)
		tri_fail(TRI_ERROR_ARGUMENT, "cell is neither a triangle nor a point",
		         "Leave that row out.", "Cell %d is empty.", number);

	TriXY at = geometry->points.items[0];

	if (count == 0)
		tri_refuse_cell(
			number, at, "cell is neither a triangle nor a point",
			"is not one point, nor one polygon with three corners and no hole",
			TRI_HINT_NOT_A_TILING);
	if (number < 1)
		tri_refuse_cell(number, at, "cell number is out of range", "has a number below 1",
		                "Cells count from 1, as arrays do. If they count from 0, add 1.");
	if (cells->numbers.count == 0)
		*cells = (TriGivenCells){
			.srid = geometry->srid, .in_degrees = in_degrees, .points_each = count};
	check_like_others(cells, number, geometry->srid, count, at);
	if (cells->numbers.count == TRI_MAX_CELLS)
		tri_fail(TRI_ERROR_LIMIT, "mesh has too many cells",
		         "Make a mesh of each region by itself.", "One holds up to %d.",
		         TRI_MAX_CELLS);
	for (size_t k = 0; k < count && in_degrees; k++)
		check_degrees(number, points[k]);
	if (count == 3)
		put_in_order(number, in_degrees, points);
	TRI_PUSH(cells->numbers, number);

	/* Adding 0 turns -0 into 0. */
	for (size_t k = 0; k < count; k++)
		TRI_PUSH(cells->points, (TriXY){points[k].x + 0.0, points[k].y + 0.0});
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
