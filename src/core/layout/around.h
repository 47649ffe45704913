/*
 * The centres round a centre, on a chart of their own, and what they show of a mesh.
 */
#ifndef TRI_AROUND_H
#define TRI_AROUND_H

#include "core/mesh/globe.h"
#include "core/layout/cells.h"
#include "core/layout/nearby.h"

typedef struct TriCenters
{
	const TriGivenCells *cells;
	const TriNearby *nearby;
	double spacing;
	TriXYZ *lifted; /* by cell */
} TriCenters;

typedef struct TriAround
{
	int count;
	uint32_t cells[TRI_MAX_NEAR];
	TriXY ways[TRI_MAX_NEAR];
} TriAround;

/* The other centres within a radius. False if there are too many to list. */
bool tri_look_around(const TriCenters *centers, uint32_t cell, double radius,
                     TriAround *around);

/* Those within so many times the distance to the nearest, nearest first. May be none. */
void tri_look_at_nearest(const TriCenters *centers, uint32_t cell, double times,
                         TriAround *around);

/* Fails with the likeliest reason why a cell could not be placed. */
_Noreturn void tri_explain_misfit(const TriCenters *centers, uint32_t cell);

/* As that, for a cell that no walk has reached, after so many have been placed. */
_Noreturn void tri_explain_unreached(const TriCenters *centers, uint32_t cell,
                                     size_t placed);

#endif
