/*
 * Directed edges between points of the plane, which meet only at their ends. An edge that
 * bounds an area has it on the left. Equal points are one node.
 */
#ifndef TRI_NETWORK_H
#define TRI_NETWORK_H

#include "core/input/geometry.h"
#include "core/planar/point_index.h"

typedef struct TriLink
{
	uint32_t from;
	uint32_t to;
} TriLink;

typedef struct TriNetwork
{
	TriPointIndex nodes;
	TriLink *edges;
	uint32_t edge_count;
} TriNetwork;

/* Edge k is segment k, which must have some length. */
TriNetwork tri_make_network(const TriSegments *segments);
void tri_network_free(TriNetwork *network);

/* Marks an edge that is also there the other way round, and so bounds nothing. */
#define TRI_CANCELLED (TRI_NONE - 1)

/*
 * For each edge, the one that goes on round the same area: the sharpest turn to the left.
 * It is TRI_NONE where a line ends.
 */
uint32_t *tri_link_edges(const TriNetwork *network);

#endif
