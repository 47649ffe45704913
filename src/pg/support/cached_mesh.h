/*
 * Meshes as arguments. One is decoded once and kept in the cache, and its tree and its
 * list of numbers are made when they are first needed.
 */
#ifndef MPPTRI_CACHED_MESH_H
#define MPPTRI_CACHED_MESH_H

#include "pg/support/call_state.h"

#include "core/mesh/numbers.h"
#include "core/mesh/tree.h"

typedef struct CachedMesh
{
	TriMesh mesh;
	CacheEntry *entry; /* for derived_cache_entry() */

	/* Private: use the functions below. */
	TriMeshTree tree;
	TriSortItems numbers;
} CachedMesh;

CachedMesh *cached_mesh(FunctionCallInfo fcinfo, int n);
const TriMeshTree *cached_mesh_tree(CachedMesh *mesh);
const TriSortItems *cached_mesh_numbers(CachedMesh *mesh);

/* As bytes_to_datum(). It may get the address of a mesh that the cache has met. */
Datum mesh_to_datum(TriBytes bytes);

/* Reads no more of a toasted value than its header. */
TriMeshHeader datum_to_mesh_header(Datum datum);

/* Fails unless a geometry or raster of the world has the mesh's SRID. */
void check_mesh_srid(const TriMesh *mesh, const char *other, int32 srid);

/* The number of the cell that owns the point in argument n, or 0 if there is none. */
int32 cell_at_argument(FunctionCallInfo fcinfo, CachedMesh *mesh, int n);

/* The tiles of a net, which must lie on the mesh. */
TriSet datum_to_cells(Datum datum, const TriMesh *mesh);

#endif
