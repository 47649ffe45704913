/*
 * Large arrays of numbers, which are read and filled in place.
 */
#ifndef MPPTRI_ARRAYS_H
#define MPPTRI_ARRAYS_H

#include "pg/support/datum.h"

#include "utils/array.h"

/* Without NULLs, for the caller to fill. With no columns, it has one dimension. */
ArrayType *new_array(Oid type, int size, int64 rows, int columns);

/* Fails unless an array of this shape can be a field. */
int32 field_length(int dimensions, const int *lengths, const int *starts);

/* The same. It needs no more of the array than fetch_array_header() gives. */
int32 flat_field_length(const ArrayType *array);

/* Of a toasted array, as much as a header for one dimension. */
ArrayType *fetch_array_header(struct varlena *stored);

/* So many values from an index on, of a toasted real[] without NULLs. */
const float *fetch_reals(struct varlena *stored, size_t first, size_t count);

bool is_on_disk_uncompressed(const struct varlena *value);

/*
 * A large value passes through several buffers of about its size. glibc hands them back
 * to the kernel after each row, and faulting them in again takes a third of the time or
 * more, unless it has once seen a much larger block freed. That block is never touched.
 */
void keep_buffers_mapped(size_t row_bytes);

#endif
