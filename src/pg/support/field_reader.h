/*
 * Fields as arguments: real[] with a value for each cell, or each vertex. NULL is read as
 * NaN.
 *
 * One station through a thousand stored fields needs a slice of each, and a thousand
 * stations on one field need all of it. So a stored field without NULLs is read by slices
 * until those have cost as much as the whole, which is then kept in the cache. A field in
 * memory is read where it lies.
 */
#ifndef MPPTRI_FIELD_READER_H
#define MPPTRI_FIELD_READER_H

#include "pg/support/call_state.h"

#include "utils/array.h"

#include "core/field/surface.h"

/* Valid until the SQL function returns. */
typedef struct Field
{
	bool on_vertices;

	/* Private: the field in one of its three forms. */
	int32 length;
	const ArrayType *flat;
	ExpandedArrayHeader *expanded; /* a PL/pgSQL variable */
	struct StoredField *stored;
} Field;

/* Fails unless argument n has one of the mesh's two lengths. Reads no values yet. */
Field field_argument(FunctionCallInfo fcinfo, int n, const TriMesh *mesh);

TriField whole_field(const Field *field);

/* Fills in the values with so many numbers. */
void read_field(const Field *field, const int32 *numbers, size_t count, float *values);

/* As the values of whole_field(), of which only those with these numbers may be used. */
const float *read_field_in_place(const Field *field, const int32 *numbers, size_t count);

/*
 * To be called for each point that is interpolated. NULL until a stored field has had so
 * many, on one mesh, that its whole surface is the cheaper.
 */
const TriSurface *kept_surface(const Field *field, const TriMesh *mesh,
                               const CacheEntry *mesh_entry);

#endif
