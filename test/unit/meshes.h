/*
 * Meshes for tests: the tiles of a set, cast into the world.
 */
#ifndef TEST_MESHES_H
#define TEST_MESHES_H

#include "core/meshing/build.h"

typedef enum Cast
{
	CAST_RIGID,
	CAST_BENT,  /* and mirrored */
	CAST_GLOBE, /* across 180, at 60 north */
	CASTS
} Cast;

/* Where a point of the unit grid goes. */
TriXY cast_point(Cast cast, TriXY point);

/* The tiles as centres or as triangles, numbered from 1 by row and then column. */
TriGivenCells cast_cells(const TriSet *set, Cast cast, bool as_centers);

/* With every part that is made on first need. */
TriMesh prepared(TriMesh mesh);

/* One ring, which is closed here. */
TriGeometry polygon_of(const TriXY *points, size_t count);

#endif
