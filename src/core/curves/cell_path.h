/*
 * The boundary paths of a set of cells: through the centres of the cells that touch the
 * frontier, in order, with the background on the right. A path across the globe's cut is
 * lines that end there.
 */
#ifndef TRI_CELL_PATH_H
#define TRI_CELL_PATH_H

#include "core/curves/submesh.h"
#include "core/shape/figure.h"

TriFigure tri_cell_paths(const TriSubmesh *submesh);

#endif
