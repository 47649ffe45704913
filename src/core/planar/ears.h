/*
 * Cuts a polygon into triangles on its own corners, by clipping the roundest ear first.
 */
#ifndef TRI_EARS_H
#define TRI_EARS_H

#include "core/lattice/plane.h"

/* The time for each corner grows with their number, so that has a limit. */
#define TRI_MAX_EAR_CORNERS 1003

/*
 * Takes corners that run counter-clockwise, and gives three of their indexes for each of
 * count - 2 triangles. False if no ear is left, as where the polygon crosses itself.
 */
bool tri_clip_ears(const TriXY *corners, uint32_t count, uint32_t *triangles);

/* Twice the area: positive if the corners run counter-clockwise. */
double tri_double_area(const TriXY *corners, size_t count);

#endif
