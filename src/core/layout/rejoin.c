#include "core/layout/rejoin.h"

#include "core/mesh/unroll.h"
#include "core/planar/enclose.h"

static TriXY
at_east_end(TriXY point)
{
	return (TriXY){fabs(fabs(point.x) - 180) <= TRI_DEGREE_ROUNDING ? 180 : point.x,
	               point.y};
}

/* All run counter-clockwise and spell the cut one way, so the edges along it cancel. */
static TriSegments
list_edges(const TriGeometry *geometry)
{
	TriSegments edges = {0};

	for (size_t s = 0; s < geometry->strands.count; s++)
	{
		TriStrand ring = geometry->strands.items[s];
		bool is_clockwise = tri_double_area(geometry->points.items + ring.begin,
		                                    ring.end - ring.begin) < 0;

		for (uint32_t k = ring.begin; k < ring.end; k++)
		{
			TriSegment edge = tri_segment(geometry, ring, k);
			TriXY from = at_east_end(is_clockwise ? edge.to : edge.from);
			TriXY to = at_east_end(is_clockwise ? edge.from : edge.to);

			tri_tick(k);
			if (!tri_same_xy(from, to))
				TRI_PUSH(edges, (TriSegment){from, to});
		}
	}
	return edges;
}

TriPoints
tri_rejoin_pieces(const TriGeometry *geometry)
{
	if (geometry->polygons != geometry->strands.count ||
	    geometry->box.xmax - geometry->box.xmin < 359)
		return (TriPoints){0};

	TriSegments edges = list_edges(geometry);
	TriFigure rings = tri_join_lines(&edges);

	if (rings.paths.count != 1)
		rings.points.count = 0;
	tri_free(edges.items);
	tri_free(rings.paths.items);
	return rings.points;
}
