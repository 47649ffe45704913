/*
 * The cells that a mesh is built from: all polygons, or all centres.
 */
#ifndef TRI_CELLS_H
#define TRI_CELLS_H

#include "core/input/geometry.h"
#include "core/mesh/mesh.h"

/* Starts as all zeros. */
typedef struct TriGivenCells
{
	int32_t srid;
	bool in_degrees;
	size_t points_each; /* 1 for centres, 3 for triangles, and 0 for any polygons */
	TRI_ARRAY(int32_t) numbers;
	TriPoints points;
	TriIndexes ends; /* of each polygon's corners among the points */
} TriGivenCells;

void tri_add_cell(TriGivenCells *cells, int32_t number, const TriGeometry *geometry,
                  bool in_degrees);

/* Fails on a point that a cell of a mesh cannot have. */
void tri_check_cell_point(int32_t number, TriXY point, bool in_degrees);

/* Fails if a mesh, or its latest cell, has grown past a limit. */
void tri_check_mesh_size(size_t cells, size_t corners, int32_t number,
                         size_t its_corners);

/* Moves cell order[k] to place k. Only for centres and triangles. */
void tri_reorder_cells(TriGivenCells *cells, const uint32_t *order);

/* The way between two points that are near, in degrees of latitude if they are in
 * degrees. */
TriXY tri_local_way(bool in_degrees, TriXY from, TriXY to);

/* A triangle's corners, with their longitudes spelt like the first's. */
TriTriangle tri_given_triangle(const TriGivenCells *cells, size_t cell);

/* Of a polygon with more corners, the first of those. */
TriXY tri_given_center(const TriGivenCells *cells, size_t cell);

_Noreturn void tri_refuse_given(const TriGivenCells *cells, size_t cell,
                                const char *message, const char *fault, const char *hint);
_Noreturn void tri_refuse_same_place(const TriGivenCells *cells, size_t cell,
                                     size_t other);

/* These are for centres, which must be those of a lattice mesh or of a whole globe. */
#define TRI_NOT_A_LATTICE "centres are neither a lattice nor a whole globe"
#define TRI_HINT_NOT_A_LATTICE                                                           \
	"Give the cells as polygons, or call tri_mesh with their corners. Of a global mesh " \
	"that has only centres, load the whole globe."

_Noreturn void tri_refuse_pole(int32_t number, TriXY at);

/* For a vertex that has so many cells round it, one of which is named. */
_Noreturn void tri_refuse_vertex(const TriGivenCells *cells, size_t cell, TriXY vertex,
                                 int count);

#endif
