/*
 * Finds the shell round each hole, in time that follows the boundary.
 *
 * Most parts have one shell. Where a part has several, a ray goes left from each hole's
 * leftmost vertex, a hair above the lattice line. The first piece that it meets runs
 * downwards, and bounds the same face:
 *
 *    +------------------------+
 *    |      /\        /\      |     The ray from b meets hole a, and the ray from a
 *    |<----+ a\<-----+ b\     |     meets the shell. So both belong to that shell.
 *    |      \__\      \__\    |
 *    +------------------------+
 */
#ifndef TRI_HOLES_H
#define TRI_HOLES_H

#include "core/shape/noding.h"

/* A connected stretch of a face's boundary: holes, with or without the face's shell. */
typedef struct TriBoundary
{
	uint32_t part;
	uint32_t shell;  /* or TRI_NONE */
	bool needs_rays; /* its part has several shells, and holes that touch none */
} TriBoundary;

typedef TRI_ARRAY(TriBoundary) TriBoundaries;

/*
 * Gives every boundary a shell. They come in part order, and boundary_of maps pieces to
 * them; a value past their count marks a piece that bounds nothing.
 */
void tri_find_shells(TriBoundaries *boundaries, const TriPieces *pieces,
                     const uint32_t *boundary_of);

#endif
