/*
 * A picture of a net as the paper draws it: grey tiles, the core in red, the boundary
 * path dashed, and the MPP in blue. What is too small to see is left out.
 */
#ifndef TRI_SVG_H
#define TRI_SVG_H

#include "core/sets/runs.h"

TriText tri_as_svg(const TriNet *net, int32_t width);

#endif
