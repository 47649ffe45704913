/*
 * The cells of a world geometry, by the rules that a grid has. The mesh needs its tree.
 */
#ifndef TRI_RULES_H
#define TRI_RULES_H

#include "core/input/rasterise.h"
#include "core/mesh/mesh.h"

TriSet tri_cells_by_rule(const TriMesh *mesh, const TriGeometry *geometry, TriRule rule);

#endif
