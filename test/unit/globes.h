/*
 * Closed globes for tests: an icosahedron whose faces are cut into triangles.
 */
#ifndef TEST_GLOBES_H
#define TEST_GLOBES_H

#include "core/mesh/globe.h"
#include "core/layout/cells.h"

/* Three corners for each cell, counter-clockwise. Copies of a vertex are equal. */
typedef TRI_ARRAY(TriXYZ) GlobeCorners;

/*
 * Has 20 times the square of the divisions in cells. It is made with a vertex on each
 * pole, tilted about the y axis, and then spun about the poles, both in degrees.
 */
GlobeCorners make_globe(int divisions, double tilt, double spin);

/* Circumcentres or centroids, numbered from 1. */
TriGivenCells globe_centers(const GlobeCorners *globe, bool as_circumcenters);

TriXYZ xyz_minus(TriXYZ a, TriXYZ b);
double xyz_distance(TriXYZ a, TriXYZ b);

#endif
