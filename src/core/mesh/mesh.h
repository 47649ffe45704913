/*
 * A mesh is vertices, and numbered cells that are polygons on them. To find cells, weigh
 * zones and read fields, it is also seen as triangles that tile a part of the plane.
 * Mostly a cell is its own triangle. One with more corners is several, and so is one that
 * the globe's cut goes through: see triangulate.h.
 *
 * A lattice mesh also has a tile for each cell: see strips.h. Any other is irregular.
 *
 * A cell's index is its place in the mesh's list, from 0, and near cells mostly have near
 * indexes. Its number is the user's, from 1. The same goes for vertices.
 */
#ifndef TRI_MESH_H
#define TRI_MESH_H

#include "core/lattice/plane.h"
#include "core/sets/runs.h"

#define TRI_MAX_CELLS 30000000
#define TRI_MAX_CORNERS 180000000 /* of all cells together */
#define TRI_MAX_CELL_CORNERS 1000

typedef struct TriFingerprint
{
	uint64_t halves[2];
} TriFingerprint;

typedef struct TriMeshHeader
{
	int32_t srid;
	bool in_degrees; /* of longitude and latitude */
	uint32_t cells;
	int32_t field_length;
	int32_t vertex_field_length; /* never the same. 0 if the vertices have no numbers */
	uint64_t identity;           /* which its nets carry. 0 for a lattice mesh */
	double side;                 /* the mean, in metres if the coordinates are degrees */
	TriBox envelope;
	TriFingerprint fingerprint; /* known only once it is encoded */
} TriMeshHeader;

/* Cells side by side in a row of the lattice. */
typedef struct TriStrip
{
	int32_t j;
	TriRun columns;
	uint32_t index; /* of the first */
} TriStrip;

typedef struct TriLattice
{
	TriSet tiles;
	TriStrip *strips;        /* one for each run of the tiles */
	TriSet vertices;         /* vertex (u, v) is column u >> 1 of row v */
	uint32_t *vertex_starts; /* by run of those: the index of its first */
} TriLattice;

/* A share of a vertex's value. */
typedef struct TriTerm
{
	uint32_t vertex;
	double weight;
} TriTerm;

/* Vertices that only triangles have. Each one's value is a sum of terms. */
typedef struct TriAdded
{
	TriIndexes ends; /* of each one's terms */
	TRI_ARRAY(TriTerm) terms;
} TriAdded;

typedef struct TriMesh
{
	TriMeshHeader header;

	/* The cells, each with its corners counter-clockwise. */
	int32_t *numbers;
	uint32_t *cell_corners;
	uint32_t *corner_starts; /* with one more at the end. NULL if all cells have three */

	uint32_t vertex_count; /* without the added ones, which follow */
	TriXY *vertices;
	int32_t *vertex_numbers; /* NULL, or 0 for a vertex that has none */
	TriAdded added;

	/* Edge 3 * t + k of the triangles runs from corner k of triangle t to its next. */
	uint32_t triangle_count;
	uint32_t *corners;
	uint32_t *triangle_starts; /* by cell. Both are NULL if each cell is its triangle */
	uint32_t *cell_of;

	TriLattice lattice;

	/* NULL until tri_prepare_mesh() is asked for them. */
	struct TriMeshTree *tree;
	uint32_t *twins;
	struct TriStars *stars;
	uint32_t *by_number;
} TriMesh;

static inline bool
tri_is_lattice(const TriMeshHeader *header)
{
	return header->identity == 0;
}

/* The indexes from begin up to, and without, end. */
typedef struct TriSpan
{
	uint32_t begin;
	uint32_t end;
} TriSpan;

/* Where a cell's corners lie in cell_corners. */
static TRI_HOT_INLINE TriSpan
tri_corners_of(const TriMesh *mesh, uint32_t cell)
{
	return mesh->corner_starts != NULL
	           ? (TriSpan){mesh->corner_starts[cell], mesh->corner_starts[cell + 1]}
	           : (TriSpan){3 * cell, 3 * cell + 3};
}

static inline uint32_t
tri_count_corners(const TriMesh *mesh)
{
	return tri_corners_of(mesh, mesh->header.cells - 1).end;
}

/* The triangles of the cells from first to last. */
static TRI_HOT_INLINE TriSpan
tri_triangles_of(const TriMesh *mesh, uint32_t first, uint32_t last)
{
	return mesh->triangle_starts != NULL
	           ? (TriSpan){mesh->triangle_starts[first], mesh->triangle_starts[last + 1]}
	           : (TriSpan){first, last + 1};
}

static TRI_HOT_INLINE uint32_t
tri_cell_of(const TriMesh *mesh, uint32_t triangle)
{
	return mesh->cell_of != NULL ? mesh->cell_of[triangle] : triangle;
}

typedef struct TriTriangle
{
	TriXY corners[3];
} TriTriangle;

static TRI_HOT_INLINE TriTriangle
tri_mesh_triangle(const TriMesh *mesh, uint32_t triangle)
{
	const uint32_t *corners = &mesh->corners[3 * (size_t) triangle];

	return (TriTriangle){{mesh->vertices[corners[0]], mesh->vertices[corners[1]],
	                      mesh->vertices[corners[2]]}};
}

/* The edge that starts where this one ends, in the same triangle. */
static TRI_HOT_INLINE uint32_t
tri_next_edge(uint32_t edge)
{
	return edge % 3 == 2 ? edge - 2 : edge + 1;
}

static TRI_HOT_INLINE TriXY
tri_edge_from(const TriMesh *mesh, uint32_t edge)
{
	return mesh->vertices[mesh->corners[edge]];
}

static TRI_HOT_INLINE TriXY
tri_edge_to(const TriMesh *mesh, uint32_t edge)
{
	return tri_edge_from(mesh, tri_next_edge(edge));
}

/* Where an added vertex's terms lie. */
static inline TriSpan
tri_terms_of(const TriMesh *mesh, uint32_t vertex)
{
	const uint32_t *end = &mesh->added.ends.items[vertex - mesh->vertex_count];

	return (TriSpan){vertex > mesh->vertex_count ? end[-1] : 0, *end};
}

/* In square metres if the coordinates are degrees. */
double tri_triangle_area(const TriMesh *mesh, uint32_t triangle);

/* Frees what is not made on first need. */
void tri_mesh_free(TriMesh *mesh);

/* Fails with the detail "Cell 7, at (x y), <fault>." */
_Noreturn void tri_refuse_cell(int32_t number, TriXY at, const char *message,
                               const char *fault, const char *hint);

/* The same for the cell with this index, which needs no triangles yet. */
_Noreturn void tri_refuse_mesh_cell(const TriMesh *mesh, uint32_t cell,
                                    const char *message, const char *fault,
                                    const char *hint);

#endif
