/*
 * Lays out triangles. Copies of a corner become one vertex. Then a walk from a first cell
 * gives each vertex a place in the lattice, and checks it whenever it is reached again.
 */
#ifndef TRI_FROM_TRIANGLES_H
#define TRI_FROM_TRIANGLES_H

#include "core/layout/layout.h"

typedef struct TriGivenVertex
{
	uint32_t corner; /* its first copy, among the cells' points */
	bool is_placed;
	TriVec place; /* in thirds, on that cell's island */
} TriGivenVertex;

typedef TRI_ARRAY(TriGivenVertex) TriGivenVertices;

/*
 * Each triangle must run counter-clockwise. Copies may be apart by the tolerance, which
 * is a share of the shortest side at them. False if the triangles do not fit the lattice.
 */
bool tri_lay_out_triangles(const TriGivenCells *cells, double spacing, double tolerance,
                           TriLayout *layout, TriGivenVertices *vertices);

#endif
