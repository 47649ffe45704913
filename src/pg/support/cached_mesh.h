/*
 * Meshes as arguments. One is decoded once and kept in the cache, and so are the parts
 * that are made when they are first needed.
 */
#ifndef MPPTRI_CACHED_MESH_H
#define MPPTRI_CACHED_MESH_H

#include "pg/support/call_state.h"

#include "core/mesh/locate.h"
#include "core/mesh/prepare.h"

typedef struct CachedMesh
{
	TriMesh mesh;
	CacheEntry *entry; /* for derived_cache_entry() */
} CachedMesh;

CachedMesh *cached_mesh(FunctionCallInfo fcinfo, int n);

/* The mesh, with a sum of the parts in prepare.h. */
const TriMesh *prepared_mesh(CachedMesh *cached, int parts);

/* As bytes_to_datum(). It may get the address of a mesh that the cache has met. */
Datum mesh_to_datum(TriBytes bytes);

/* Reads no more of a toasted value than its header. */
TriMeshHeader datum_to_mesh_header(Datum datum);

/* Fails unless a geometry or raster of the world has the mesh's SRID. */
void check_mesh_srid(const TriMesh *mesh, const char *other, int32 srid);

/* Of the point in argument n. An empty one has none. */
TriOwner owner_of_argument(FunctionCallInfo fcinfo, CachedMesh *mesh, int n);

/*
 * Checks a zone's or a line's SRID. Returns whether it has an edge that may have been
 * meant to cross 180, for warn_of_far_jump().
 */
bool check_geometry_on_mesh(const TriMesh *mesh, const char *name,
                            const TriGeometry *geometry);

/* The cells of a net, which must lie on the mesh. */
TriSet datum_to_cells(Datum datum, const TriMesh *mesh);

/* Frees the cells. */
Datum cells_to_datum(const TriMesh *mesh, TriSet cells);

#endif
