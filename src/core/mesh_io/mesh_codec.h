/*
 * The bytes of a trimesh, the same on disk and on the wire: docs/format.md describes
 * them. Decoding is safe on any bytes, and so is using what it gives.
 */
#ifndef TRI_MESH_CODEC_H
#define TRI_MESH_CODEC_H

#include "core/base/bytes.h"
#include "core/mesh/mesh.h"

/* So many leading bytes always hold the whole header. */
#define TRI_MESH_HEADER_BYTES 96

/* A mesh is written in format 1 whenever that can hold it. */
static inline int
tri_mesh_format(const TriMeshHeader *header)
{
	return tri_is_lattice(header) && header->vertex_field_length == 0 ? 1 : 2;
}

/* The result opens with a gap of unwritten bytes, for the host's own header. */
TriBytes tri_encode_mesh(const TriMesh *mesh, size_t gap);

TriMeshHeader tri_decode_mesh_header(const void *data, size_t size);
TriMesh tri_decode_mesh(const void *data, size_t size);

/* Its two steps. The first gives all that is stored, and the second the triangles. */
TriMesh tri_decode_mesh_cells(const void *data, size_t size);
void tri_finish_decoding(TriMesh *mesh);

/* What an irregular mesh's nets know it by: a hash of its cells' numbers and corners. */
uint64_t tri_mesh_identity(const TriMesh *mesh);

_Noreturn void tri_refuse_mesh_bytes(const char *fault);

static TRI_HOT_INLINE void
tri_require_of_mesh(bool condition, const char *fault)
{
	if (!condition)
		tri_refuse_mesh_bytes(fault);
}

#endif
