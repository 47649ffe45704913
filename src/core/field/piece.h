/*
 * The piece of a cell that lies in the polygons that cut it.
 *
 * Both ways to measure it work in the cell's own coordinates: x runs from 0 at corner 0
 * to 1 on the opposite side, and y across, with the line y = 0 at an angle that no data
 * picks.
 *
 *                  _.-2
 *            _.--''   |            The cell has the area 1/2. The anchor, at which
 *       0 -'----A-----|  y = 0     each polygon is known to be in or out, lies on
 *            `--.._   |            that line.
 *                  `-.1
 */
#ifndef TRI_PIECE_H
#define TRI_PIECE_H

#include "core/lattice/plane.h"

/* Corner 1 is at y = -TRI_TILT, and corner 2 at y = 1 - TRI_TILT. */
#define TRI_TILT 0.4142135624
#define TRI_ANCHOR_X 0.6180339887

/* An area, and the integrals of x and y over it. */
typedef struct TriMoments
{
	double area;
	TriXY first;
} TriMoments;

/* The part of an edge that is in the cell. Polygons count from 0 within the cell. */
typedef struct TriChord
{
	TriXY from;
	TriXY to;
	uint32_t polygon;
} TriChord;

typedef TRI_ARRAY(TriChord) TriChords;

/* The weight of each corner in a point. */
static inline void
tri_corner_weights(TriXY point, double weights[3])
{
	weights[0] = 1 - point.x;
	weights[2] = point.y + TRI_TILT * point.x;
	weights[1] = point.x - weights[2];
}

/* Cuts a segment down to the cell. False if nothing is left. */
bool tri_clip_chord(TriChord *chord);

/*
 * For one valid polygon on the left of its chords, in time linear in their number.
 * Whether it has the centre decides between none of the cell and all of it.
 */
TriMoments tri_measure_by_outline(const TriChords *chords, bool holds_center);

#endif
