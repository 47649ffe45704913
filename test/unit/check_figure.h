/*
 * What must hold of geometry in the world, by exact tests of every pair of segments.
 */
#ifndef TEST_CHECK_FIGURE_H
#define TEST_CHECK_FIGURE_H

#include "core/input/geometry.h"
#include "core/shape/figure.h"

/* Appends those of all paths. A point is a segment of no length. */
void add_segments(const TriFigure *figure, TriSegments *segments);
TriSegments segments_of(const TriFigure *figure);

bool same_segment(TriSegment a, TriSegment b);
TriSegment reversed(TriSegment segment);

/* Whether two cross, or one has an end inside the other. */
bool segments_clash(TriSegment a, TriSegment b);
void check_no_clash(const TriSegments *segments);

/* It is valid as PostGIS has it, and no line or point lies on a polygon. */
void check_figure(const TriFigure *figure);

/* These are flat, also in degrees. */
double figure_area(const TriFigure *figure);
double segments_length(const TriSegments *segments);
double distance_to_segment(TriXY point, TriSegment segment);

/* Zero within a polygon. */
double distance_to_figure(const TriFigure *figure, TriXY point);

#endif
