/*
 * Points, lines and polygons in exact lattice coordinates: what the core hands to the
 * writers of EWKB and SVG. A closed path does not repeat its first vertex.
 */
#ifndef TRI_SHAPE_H
#define TRI_SHAPE_H

#include "core/lattice/grid.h"

/* The way from a lattice vertex to a rational point near it. */
typedef struct TriOffset
{
	TriVec numerator;
	int32_t denominator; /* positive */

	/* Where a curve bounces off an end tile: its headings before and after. */
	TriVec in;
	TriVec out;
} TriOffset;

typedef struct TriVertex
{
	TriVec at;
	uint32_t offset; /* an index, or TRI_NONE at a lattice vertex */
} TriVertex;

typedef enum TriPathKind
{
	TRI_POINT,
	TRI_LINE,
	TRI_LOOP, /* a closed line */
	TRI_SHELL,
	TRI_HOLE /* of the latest shell */
} TriPathKind;

typedef struct TriPath
{
	uint32_t begin;
	uint32_t end;
	uint32_t part;
	TriPathKind kind;
} TriPath;

/* All zeros is the empty shape. */
typedef struct TriShape
{
	TRI_ARRAY(TriPath) paths;
	TRI_ARRAY(TriVertex) vertices;
	TRI_ARRAY(TriOffset) offsets;
} TriShape;

/* The points from one index to just before another, forwards or backwards. */
typedef struct TriPointRange
{
	uint32_t from;
	uint32_t to;
} TriPointRange;

static inline uint32_t
tri_next_in_range(TriPointRange range, uint32_t k)
{
	return range.from < range.to ? k + 1 : k - 1;
}

/* Polygons in world coordinates, whose rings are ranges of points that they share. */
typedef struct TriPolygons
{
	TRI_ARRAY(TriPath) rings;
	TRI_ARRAY(TriPointRange) ranges;
	const TriXY *points;
} TriPolygons;

static inline void
tri_shape_add(TriShape *shape, TriVec at)
{
	TRI_PUSH(shape->vertices, (TriVertex){at, TRI_NONE});
}

void tri_shape_add_between(TriShape *shape, TriVec at, TriOffset offset);

/* Makes a path of the vertices from begin on. A loop of one vertex becomes a point. */
void tri_shape_end_path(TriShape *shape, size_t begin, TriPathKind kind, uint32_t part);
void tri_shape_free(TriShape *shape);

/* The neighbours of vertex k on a closed path. */
static inline uint32_t
tri_after(TriPath path, uint32_t k)
{
	return k + 1 < path.end ? k + 1 : path.begin;
}

static inline uint32_t
tri_before(TriPath path, uint32_t k)
{
	return (k > path.begin ? k : path.end) - 1;
}

/* A lattice vector along the segment between two successive vertices of a curve. */
static inline TriVec
tri_heading(const TriShape *shape, TriVertex from, TriVertex to)
{
	if (from.offset != TRI_NONE)
		return shape->offsets.items[from.offset].out;
	return to.offset != TRI_NONE ? shape->offsets.items[to.offset].in
	                             : tri_sub(to.at, from.at);
}

/* The vertex as (u, v) in float8, measured from a lattice vertex. */
static inline TriXY
tri_vertex_from(const TriShape *shape, TriVertex vertex, TriVec origin)
{
	TriXY place = {(double) vertex.at.u - origin.u, (double) vertex.at.v - origin.v};

	if (vertex.offset != TRI_NONE)
	{
		const TriOffset *offset = &shape->offsets.items[vertex.offset];

		place.x += (double) offset->numerator.u / offset->denominator;
		place.y += (double) offset->numerator.v / offset->denominator;
	}
	return place;
}

static inline TriXY
tri_vertex_to_world(const TriFrame *frame, const TriShape *shape, TriVertex vertex)
{
	TriXY place = tri_vertex_from(shape, vertex, (TriVec){0, 0});

	return tri_to_world(frame, place.x, place.y);
}

/* The length of all paths, each taken as closed, in tile sides. */
double tri_loops_length(const TriShape *shape);

#endif
