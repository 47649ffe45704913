/*
 * Lays a geometry's polygons over a mesh, in the world's coordinates.
 *
 * A path runs along each run of cells, through their centres and the middles of their
 * edges. It can pass into or out of a polygon only in a cell that one of its edges comes
 * near, so the stretch between two such cells is wholly in or wholly out.
 *
 * Each polygon is read by the even-odd rule. An edge that keeps within rounding of a
 * cell's own edges does not cut it.
 */
#ifndef TRI_OVERLAY_H
#define TRI_OVERLAY_H

#include "core/base/sort.h"
#include "core/input/geometry.h"
#include "core/mesh/tree.h"

/* An edge at a cell that its polygon cuts. */
typedef struct TriNearEdge
{
	TriSegment edge;
	uint32_t polygon;
	bool holds_center; /* the polygon has the cell's centre */
} TriNearEdge;

typedef struct TriOverlay
{
	TriSet whole;   /* the cells that lie within some polygon */
	TriSet centers; /* the cells that a polygon cuts, if it has their centre */
	TRI_ARRAY(TriNearEdge) cuts;
	TriTaggedRuns cut_cells; /* by cell, then polygon: each is tagged with one of those */
} TriOverlay;

typedef enum TriOverlayUse
{
	TRI_FOR_RULES, /* stretches that are drawn twice are left out */
	TRI_FOR_AREAS  /* for polygons alone: edges have theirs on the left */
} TriOverlayUse;

TriOverlay tri_overlay(const TriMeshTree *tree, const TriGeometry *geometry,
                       TriOverlayUse use);
void tri_overlay_free(TriOverlay *overlay);

/* How many runs from this one on are of the same tile. */
size_t tri_count_same_tile(const TriTaggedRuns *runs, size_t first);

/* How far rounding may have moved a segment from where it was meant to lie. */
double tri_segment_rounding(const TriMesh *mesh, TriSegment segment);

/* Whether a segment reaches further into a cell than this distance. */
bool tri_cuts_cell(const TriCell *cell, TriSegment segment, double distance);

static inline TriSegment
tri_shifted(TriSegment segment, int32_t wraps)
{
	return (TriSegment){{segment.from.x + 360 * wraps, segment.from.y},
	                    {segment.to.x + 360 * wraps, segment.to.y}};
}

#endif
