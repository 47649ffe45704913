/*
 * Irregular meshes for tests, as a model would write them: points, and rows of corners.
 */
#ifndef TEST_TILINGS_H
#define TEST_TILINGS_H

#include "core/mesh/mesh.h"

#define MAX_FACE_CORNERS 6

typedef enum Pattern
{
	DELAUNAY,
	GRADED,
	STRETCHED, /* 30 to 1 */
	RIGHT_TRIANGLES,
	QUADRILATERALS, /* mixed with triangles */
	NOTCHED,        /* and with cells that are not convex */
	SLIVERS,
	FAN,
	PATTERNS
} Pattern;

typedef struct Polygon
{
	int32_t corners[MAX_FACE_CORNERS]; /* from 1, and then zeros */
} Polygon;

typedef struct Tiling
{
	TriPoints points;
	TRI_ARRAY(Polygon) faces;
	bool in_degrees;
} Tiling;

/*
 * About twice the square of the size in cells, on a square of that side. Time is linear
 * from RIGHT_TRIANGLES on.
 */
Tiling make_tiling(Pattern pattern, int size);

/*
 * Of any pattern. It may be turned, at UTM offsets, in degrees or across 180, and have
 * holes, islands and pinches.
 */
Tiling random_tiling(void);

/* An icosahedral globe, or its dual of hexagons and pentagons. See make_globe(). */
Tiling globe_tiling(int divisions, double tilt, double spin, bool is_dual);

/* One of those, with a pole on a vertex, on an edge or in a cell. */
Tiling random_globe(void);

/* These are prepared. The second is irregular even if it would fit the lattice. */
TriMesh mesh_of(const Tiling *tiling);
TriMesh irregular_mesh_of(const Tiling *tiling);

/* Noise, or blobs. */
TriSet random_cells(const TriMesh *mesh);

/* From 0 up to, and without, 1. */
double random_share(void);

#endif
