/*
 * Fields as arguments: real[] with a value for each cell number. NULL is read as NaN.
 *
 * One station through a thousand stored fields needs a slice of each, and a thousand
 * stations on one field need all of it. So a stored field without NULLs is read by slices
 * until those have cost as much as the whole, which is then kept in the cache. A field in
 * memory is read where it lies.
 */
#ifndef MPPTRI_FIELD_READER_H
#define MPPTRI_FIELD_READER_H

#include "pg/support/call_state.h"

#include "core/mesh/mesh.h"

/* Each takes the field in argument n, and fails unless it has the mesh's length. */

/* Cell k has the value at index k - 1. Valid until the SQL function returns. */
const float *whole_field(FunctionCallInfo fcinfo, int n, const TriMesh *mesh);

/* Fills in the values of so many cells. */
void read_field(FunctionCallInfo fcinfo, int n, const TriMesh *mesh, const int32 *numbers,
                size_t count, float *values);

#endif
