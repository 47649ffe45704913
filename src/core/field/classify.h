/*
 * From a field to sets of cells. A field on vertices gives each cell the value at its
 * centre. Ends and breaks are rounded to float, as the values are.
 */
#ifndef TRI_CLASSIFY_H
#define TRI_CLASSIFY_H

#include "core/field/surface.h"
#include "core/sets/tagged.h"

/* Fails unless low is at most high. */
void tri_check_range(double low, double high);

/* Fails unless they rise. The name, "break" or "level", is for that error. */
float *tri_round_breaks(const double *breaks, size_t count, const char *name);

/* How many of them are at or below a value. */
static TRI_HOT_INLINE uint32_t
tri_band_of(const float *breaks, size_t count, float value)
{
	size_t below = 0;

	TRI_BISECT(below, count, k, breaks[k] <= value);
	return (uint32_t) below;
}

/* The cells with low <= value <= high. */
TriSet tri_field_mask(const TriMesh *mesh, TriField field, double low, double high);

/* Each is tagged with the number of breaks at or below its values. The breaks must rise.
 */
TriGroups tri_field_bands(const TriMesh *mesh, TriField field, const double *breaks,
                          size_t count);

/* A group for each value, ascending. */
TriGroups tri_field_classes(const TriMesh *mesh, TriField field);

/* The value of the class with this tag. */
float tri_class_value(int32_t tag);

#endif
