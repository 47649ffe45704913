#include "core/field/classify.h"

#include <stdio.h>
#include <string.h>

/* No class has this tag. */
#define MISSING INT32_MIN

typedef struct Classifier
{
	int32_t (*tag_of)(const struct Classifier *classifier, float value);
	const float *breaks;
	size_t count;
} Classifier;

static float
value_at_center(const TriMesh *mesh, const float *values, uint32_t cell)
{
	TriSpan corners = tri_corners_of(mesh, cell);
	float corner_values[TRI_MAX_CELL_CORNERS];

	for (uint32_t k = corners.begin; k < corners.end; k++)
		corner_values[k - corners.begin] =
			values[mesh->vertex_numbers[mesh->cell_corners[k]] - 1];
	return tri_center_height(mesh, cell, corner_values);
}

/* Stretches of cells with one tag, in order. */
static TRI_HOT_INLINE TriTaggedRuns
classify(const TriMesh *mesh, TriField field, Classifier classifier)
{
	TriTaggedRuns runs = {0};
	int32_t before = MISSING;

	for (int32_t cell = 0; cell < (int32_t) mesh->header.cells; cell++)
	{
		float value = field.on_vertices
		                  ? value_at_center(mesh, field.values, (uint32_t) cell)
		                  : field.values[mesh->numbers[cell] - 1];
		int32_t tag = isnan(value) ? MISSING : classifier.tag_of(&classifier, value);

		tri_tick((size_t) cell);
		if (tag != MISSING && tag == before)
			TRI_LAST(runs).last = cell;
		else if (tag != MISSING)
			TRI_PUSH(runs, (TriTaggedRun){0, cell, cell, tag});
		before = tag;
	}
	return runs;
}

static TriGroups
group(TriTaggedRuns runs)
{
	tri_sort_runs_by_tag(&runs);
	return (TriGroups){runs, 0};
}

static int32_t
tag_in_range(const Classifier *range, float value)
{
	return range->breaks[0] <= value && value <= range->breaks[1] ? 0 : MISSING;
}

void
tri_check_range(double low, double high)
{
	if (!(low <= high))
		tri_fail(TRI_ERROR_ARGUMENT, "low must not be above high, and neither may be NaN",
		         "For a range with one end, give '-Infinity' or 'Infinity' as the other.",
		         "They are %g and %g.", low, high);
}

TriSet
tri_field_mask(const TriMesh *mesh, TriField field, double low, double high)
{
	tri_check_range(low, high);

	const float ends[] = {(float) low, (float) high};
	TriTaggedRuns runs = classify(mesh, field, (Classifier){tag_in_range, ends, 2});
	TriSet set = tri_set_from_runs(&runs);

	tri_free(runs.items);
	return set;
}

static int32_t
tag_of_band(const Classifier *bands, float value)
{
	return (int32_t) tri_band_of(bands->breaks, bands->count, value);
}

float *
tri_round_breaks(const double *breaks, size_t count, const char *name)
{
	float *rounded = TRI_NEW(float, count);
	char message[32];

	(void) snprintf(message, sizeof(message), "%ss must rise", name);
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		if (isnan(breaks[k]))
			tri_fail(TRI_ERROR_ARGUMENT, message,
			         "Leave it out. Missing values are in no band.", "%c%s %zu is NaN.",
			         *name - 'a' + 'A', name + 1, k + 1);
		if (k > 0 && breaks[k] <= breaks[k - 1])
			tri_fail(TRI_ERROR_ARGUMENT, message, "Sort them, and give each once.",
			         "%c%s %zu is %g, and the one before it is %g.", *name - 'a' + 'A',
			         name + 1, k + 1, breaks[k], breaks[k - 1]);
		rounded[k] = (float) breaks[k];
	}
	return rounded;
}

TriGroups
tri_field_bands(const TriMesh *mesh, TriField field, const double *breaks, size_t count)
{
	float *rounded = tri_round_breaks(breaks, count, "break");
	TriTaggedRuns runs = classify(mesh, field, (Classifier){tag_of_band, rounded, count});

	tri_free(rounded);
	return group(runs);
}

/* A float's bits rise with its size, so with its sign they sort as it does. */
static int32_t
tag_of_value(const Classifier *unused, float value)
{
	float size = fabsf(value);
	int32_t bits;

	(void) unused;
	memcpy(&bits, &size, sizeof(bits));
	return value < 0 ? -bits : bits;
}

float
tri_class_value(int32_t tag)
{
	int32_t bits = tag < 0 ? -tag : tag;
	float size;

	memcpy(&size, &bits, sizeof(size));
	return tag < 0 ? -size : size;
}

TriGroups
tri_field_classes(const TriMesh *mesh, TriField field)
{
	return group(classify(mesh, field, (Classifier){.tag_of = tag_of_value}));
}
