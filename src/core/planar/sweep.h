/*
 * Sweeps a line across a network from left to right, and keeps the edges on that line in
 * order, as Shamos and Hoey do. The line leans a hair, so it meets the points of one x
 * from the bottom up. All tests are exact, and n edges take time n log n.
 */
#ifndef TRI_SWEEP_H
#define TRI_SWEEP_H

#include "core/planar/network.h"

/* The points' indexes as the line meets them. Equal points keep their order. */
uint32_t *tri_sweep_order(const TriPoints *points);

typedef enum TriFaultKind
{
	TRI_NO_FAULT,
	TRI_EDGES_TOUCH, /* an end of the first lies inside the second */
	TRI_AREAS_OVERLAP
} TriFaultKind;

typedef struct TriFault
{
	TriFaultKind kind;
	uint32_t edges[2];
} TriFault;

/* Whether closed rings bound an area once, and meet only at their nodes. */
TriFault tri_find_fault(const TriNetwork *network);

#endif
