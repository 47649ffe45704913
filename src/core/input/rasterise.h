/*
 * From geometry to tiles, by scanline: time and memory follow the geometry's boundary.
 * Each polygon is read by the even-odd rule, and the members of a collection are united.
 */
#ifndef TRI_RASTERISE_H
#define TRI_RASTERISE_H

#include "core/input/geometry.h"
#include "core/sets/runs.h"

typedef enum TriRule
{
	TRI_RULE_INTERSECTS, /* the interiors meet, or the tile owns a point of a line */
	TRI_RULE_CENTER,
	TRI_RULE_WITHIN
} TriRule;

TriSet tri_rasterise(const TriGrid *grid, const TriGeometry *geometry, TriRule rule);

#endif
