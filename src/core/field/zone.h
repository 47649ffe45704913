/*
 * The area that each triangle, and each cell, shares with a zone. In longitude and
 * latitude it is in square metres: each piece is scaled as the WGS 84 ellipsoid is at its
 * centroid.
 */
#ifndef TRI_ZONE_H
#define TRI_ZONE_H

#include "core/field/overlay.h"
#include "core/field/piece.h"

/* Of a triangle that is not wholly in the zone. */
typedef struct TriShare
{
	uint32_t triangle;
	TriSpan trapezoids;
	double fraction;
	double area;
} TriShare;

typedef struct TriZone
{
	TriSet triangles;           /* all that share some area with it */
	TRI_ARRAY(TriShare) shares; /* in order */
	TriTrapezoids trapezoids;
} TriZone;

/* The mesh needs its tree. Fails unless the geometry has only polygons. */
TriZone tri_make_zone(const TriMesh *mesh, const TriGeometry *geometry);
TriZone tri_zone_of_cells(const TriMesh *mesh, const TriSet *cells);
void tri_zone_free(TriZone *zone);

/* The cut triangles that two or more polygons cover between them. */
TriSet tri_covered_together(const TriMesh *mesh, const TriOverlay *overlay);

/* Goes through a zone in the mesh's order. Starts as all zeros. */
typedef struct TriZoneWalk
{
	size_t run;
	uint32_t triangle; /* none before it is left */
	size_t share;
	size_t steps;
} TriZoneWalk;

/* False when none is left. A whole triangle has no trapezoids. */
bool tri_next_share(const TriMesh *mesh, const TriZone *zone, TriZoneWalk *walk,
                    TriShare *share);

typedef struct TriWeight
{
	uint32_t cell;
	double fraction;
	double area;
} TriWeight;

/* The same by cells. */
bool tri_next_weight(const TriMesh *mesh, const TriZone *zone, TriZoneWalk *walk,
                     TriWeight *weight);

#endif
