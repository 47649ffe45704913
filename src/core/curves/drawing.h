/*
 * A net on a mesh as geometry in the world, and its measures. Only here do the two kinds
 * of mesh part: a lattice mesh's net is drawn exactly in the lattice, and then warped.
 *
 * Lengths and areas are in the mesh's units, or in metres for longitude and latitude.
 */
#ifndef TRI_DRAWING_H
#define TRI_DRAWING_H

#include "core/mesh/mesh.h"
#include "core/shape/figure.h"

typedef enum TriDrawing
{
	TRI_DRAW_OUTLINE,
	TRI_DRAW_PATHS,
	TRI_DRAW_CURVES,
	TRI_DRAW_MPP
} TriDrawing;

/* Fails unless the net is on the mesh. An irregular mesh needs its twins. */
TriFigure tri_draw_net(const TriMesh *mesh, const TriNet *net, TriDrawing drawing);

/* One polygon, or its pieces at both ends of the map. */
TriFigure tri_draw_cell(const TriMesh *mesh, uint32_t cell);

/* Of all its paths, with each ring taken as closed. */
double tri_figure_length(const TriMesh *mesh, const TriFigure *figure);

/* Leaves out the globe's cut and the poles' lines. The mesh needs its twins. */
double tri_frontier_length(const TriMesh *mesh, const TriSet *cells);

double tri_cells_area(const TriMesh *mesh, const TriSet *cells);

#endif
