/*
 * Lays a geometry's polygons over a mesh's triangles. The mesh needs its tree.
 *
 * Each polygon goes down the tree with those of its edges that come near each node, and
 * with whether it holds the node's middle. A node that no edge comes near is wholly in or
 * wholly out. So the cost follows the polygon's boundary, and never the mesh's size.
 *
 * Each polygon is read by the even-odd rule. An edge that keeps within rounding of a
 * triangle's own edges does not cut it.
 */
#ifndef TRI_OVERLAY_H
#define TRI_OVERLAY_H

#include "core/base/sort.h"
#include "core/input/geometry.h"
#include "core/mesh/mesh.h"

/* Where one polygon cuts one triangle. */
typedef struct TriCrossing
{
	TriSpan edges; /* those that come near it */
	bool holds_anchor;
} TriCrossing;

typedef struct TriOverlay
{
	TriSet whole;     /* the triangles that lie within some polygon */
	TriSortItems cut; /* the index of each crossing, keyed and sorted by its triangle */
	TRI_ARRAY(TriCrossing) crossings;
	TriSegments edges;
} TriOverlay;

typedef enum TriOverlayUse
{
	TRI_FOR_RULES, /* a stretch that is drawn twice cuts nothing */
	TRI_FOR_AREAS
} TriOverlayUse;

TriOverlay tri_overlay(const TriMesh *mesh, const TriGeometry *geometry,
                       TriOverlayUse use);
void tri_overlay_free(TriOverlay *overlay);

/* How many crossings from this one on are of the same triangle. */
size_t tri_count_crossings(const TriOverlay *overlay, size_t first);

/* How far rounding may have moved a segment from where it was meant to lie. */
double tri_segment_rounding(const TriMesh *mesh, TriSegment segment);

/* Whether a segment reaches further into a triangle than this distance. */
bool tri_cuts_triangle(const TriTriangle *triangle, TriSegment segment, double distance);

static inline TriSegment
tri_shifted(TriSegment segment, int32_t wraps)
{
	return (TriSegment){{segment.from.x + 360 * wraps, segment.from.y},
	                    {segment.to.x + 360 * wraps, segment.to.y}};
}

/*
 * Whether a segment in degrees jumps more than 180, other than once round the globe. That
 * is a very wide shape, or else one across 180 that was meant the short way.
 */
bool tri_jumps_far(const TriGeometry *geometry);

#endif
