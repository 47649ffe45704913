/*
 * The triangles of a whole globe, of which only the centres are known.
 *
 * The centres form a honeycomb, with twelve pentagons in it. Each is joined to the three
 * across its cell's edges, and each ring of five or six in that graph goes round a
 * vertex, which lies at the ring's mean on the sphere.
 *
 *         q---o
 *        /     \       Where cells are stretched, a centre two steps away can be
 *   p---n   +   o      nearer than one across an edge. But it lies behind a neighbour,
 *        \     /       as q lies behind n when seen from p. So a cell's neighbours are
 *         o---o        the three nearest that are not hidden, which are its neighbours
 *                      in the relative neighbourhood graph.
 */
#ifndef TRI_CLOSED_GLOBE_H
#define TRI_CLOSED_GLOBE_H

#include "core/layout/cells.h"

typedef struct TriClosedGlobe
{
	TriPoints vertices; /* from -180 to 180; one on a pole has longitude 0 */
	uint32_t *corners;  /* three for each given cell, counter-clockwise from outside */
} TriClosedGlobe;

/*
 * Whether the cells are centres in degrees that reach both poles and every longitude. A
 * lattice mesh never does, since it leaves a meridian free.
 */
bool tri_covers_globe(const TriGivenCells *cells);

/*
 * Fails unless the centres are those of a closed mesh. The vertices, their order, and
 * each cell's corners are the same for any order and numbering of the cells.
 */
TriClosedGlobe tri_close_globe(const TriGivenCells *cells);

#endif
