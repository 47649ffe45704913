/*
 * A cell as one polygon in the plane, even where it lies across 180 or at a pole.
 *
 * An irregular mesh in degrees has its vertices above -180 and up to 180, and one on a
 * pole has longitude 0. Each side takes the short way round. A cell with a pole as a
 * corner, on a side or inside reaches that latitude along the whole of its share:
 *
 *    90   p-------p         p-------------------p        The points p are the pole.
 *         |       |         |                   |
 *         a---____|         a--__       __------a
 *                 b              b-----c
 */
#ifndef TRI_UNROLL_H
#define TRI_UNROLL_H

#include "core/mesh/mesh.h"
#include "core/planar/ears.h"

/* In degrees: more than float32 radians can miss a pole or 180 by. */
#define TRI_DEGREE_ROUNDING 1e-5

typedef struct TriUnrolled
{
	uint32_t count;
	TriXY points[TRI_MAX_EAR_CORNERS]; /* the westernmost is from -180 to below 180 */
	uint32_t vertices[TRI_MAX_EAR_CORNERS]; /* for a pole, the vertex that it is above */
	int8_t wraps[TRI_MAX_EAR_CORNERS];      /* times 360, added to that vertex's x */

	/* If there is a pole, it is the last two points. */
	bool has_pole;
	uint32_t pole_vertex; /* TRI_NONE unless it is a corner */
} TriUnrolled;

/* Whether a cell is other than the polygon on its corners as they are spelt. */
bool tri_needs_unrolling(const TriMesh *mesh, uint32_t cell);

/* Fails on a cell that has both poles, or goes more than once round. */
void tri_unroll_cell(const TriMesh *mesh, uint32_t cell, TriUnrolled *polygon);

/* Brings a point in degrees to the spelling above. */
TriXY tri_normal_degrees(TriXY point);

#endif
