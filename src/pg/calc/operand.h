/*
 * Arrays and numbers as the core's arithmetic takes them, and the arrays that it fills.
 */
#ifndef MPPTRI_OPERAND_H
#define MPPTRI_OPERAND_H

#include "pg/support/datum.h"

#include "utils/array.h"

#include "core/calc/batch.h"

/*
 * An array of any type of number, with NULL as NaN. The operand may point into the datum,
 * or into the current context.
 */
TriOperand datum_to_field(Datum datum, size_t *length);

/* A number, or a field that is read slice by slice. */
typedef struct Input
{
	TriOperand whole;
	struct varlena
		*stored; /* instead, for an uncompressed real[] in TOAST without NULLs */
} Input;

Input datum_to_input(Datum datum, size_t *length);

/* The operand starts at that index, and may point into the current context. */
TriOperand read_slice(const Input *input, size_t first, size_t count);

/* Of any type of number, or boolean, but not of a domain. */
double datum_to_number(Datum datum, Oid type);

void check_same_length(size_t length, size_t other);

/* A real[] for the caller to fill. */
Datum make_field(size_t length, float **values);

#endif
