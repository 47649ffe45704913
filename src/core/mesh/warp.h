/*
 * From the lattice to the world. Within each tile the warp is the affine map onto its
 * cell. So a segment that is cut wherever it crosses a lattice line has an exact image,
 * and what held in the lattice holds in the world.
 *
 * A vertex gets its stored place, and a point on an edge depends on that edge alone. Cuts
 * are found from a segment's ends in a fixed order, so faces that share it agree.
 */
#ifndef TRI_WARP_H
#define TRI_WARP_H

#include "core/mesh/mesh.h"
#include "core/shape/figure.h"

/*
 * Appends the image of a line on the grid SIZE=1, or of a lone point. Without densify
 * there are no cuts. Fails beyond the apron.
 */
void tri_warp_line(const TriMesh *mesh, const TriXY *points, size_t count, bool densify,
                   TriPoints *image);

/* The image of a shape on that grid, with cuts. Frees the shape. */
TriFigure tri_warp_shape(const TriMesh *mesh, TriShape shape);

#endif
