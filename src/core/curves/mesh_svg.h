/*
 * A picture of a net on a mesh, north up: its cells, boundary paths and MPP.
 */
#ifndef TRI_MESH_SVG_H
#define TRI_MESH_SVG_H

#include "core/mesh/mesh.h"

/* An irregular mesh needs its twins. */
TriText tri_mesh_svg(const TriMesh *mesh, const TriNet *net, int32_t width);

#endif
