/*
 * Makes a lattice mesh's longitudes continuous. If they are so as given, they keep their
 * bits. Otherwise they run east from the mesh's western edge, which lies from -180 to
 * 180: a mesh across 180 goes past it, and one across 0 that was given from 0 to 360
 * starts below 0.
 */
#ifndef TRI_LONGITUDES_H
#define TRI_LONGITUDES_H

#include "core/mesh/mesh.h"

/* Returns TRI_NONE. If the cells go round a pole, changes nothing and returns one. */
uint32_t tri_join_longitudes(TriMesh *mesh);

#endif
