#include "core/field/classify.h"

#include <string.h>

/* No class has this tag. */
#define MISSING INT32_MIN

typedef struct Classifier
{
	int32_t (*tag_of)(const struct Classifier *classifier, float value);
	const float *breaks;
	size_t count;
} Classifier;

/* Stretches of cells with one tag, by row and then column. */
static TRI_HOT_INLINE TriTaggedRuns
classify(const TriMesh *mesh, const float *field, Classifier classifier)
{
	TriTaggedRuns runs = {0};

	for (size_t k = 0; k < mesh->tiles.runs.count; k++)
	{
		TriStrip strip = mesh->runs[k];
		int32_t before = MISSING;

		for (int32_t i = strip.columns.first; i <= strip.columns.last; i++)
		{
			uint32_t index = tri_strip_index(&strip, i);
			float value = field[mesh->numbers[index] - 1];
			int32_t tag = isnan(value) ? MISSING : classifier.tag_of(&classifier, value);

			tri_tick(index);
			if (tag != MISSING && tag == before)
				TRI_LAST(runs).last = i;
			else if (tag != MISSING)
				TRI_PUSH(runs, (TriTaggedRun){strip.j, i, i, tag});
			before = tag;
		}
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

TriSet
tri_field_mask(const TriMesh *mesh, const float *field, double low, double high)
{
	if (!(low <= high))
		tri_fail(TRI_ERROR_ARGUMENT, "low must not be above high, and neither may be NaN",
		         "For a range with one end, give '-Infinity' or 'Infinity' as the other.",
		         "They are %g and %g.", low, high);

	const float ends[] = {(float) low, (float) high};
	TriTaggedRuns runs = classify(mesh, field, (Classifier){tag_in_range, ends, 2});
	TriSet set = tri_set_from_runs(&runs);

	tri_free(runs.items);
	return set;
}

static int32_t
tag_of_band(const Classifier *bands, float value)
{
	size_t below = 0;

	TRI_BISECT(below, bands->count, k, bands->breaks[k] <= value);
	return (int32_t) below;
}

TriGroups
tri_field_bands(const TriMesh *mesh, const float *field, const double *breaks,
                size_t count)
{
	float *rounded = TRI_NEW(float, count);

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		if (isnan(breaks[k]))
			tri_fail(TRI_ERROR_ARGUMENT, "breaks must rise",
			         "Leave it out. Missing values are in no band.", "Break %zu is NaN.",
			         k + 1);
		if (k > 0 && breaks[k] <= breaks[k - 1])
			tri_fail(TRI_ERROR_ARGUMENT, "breaks must rise",
			         "Sort them, and give each once.",
			         "Break %zu is %g, and the one before it is %g.", k + 1, breaks[k],
			         breaks[k - 1]);
		rounded[k] = (float) breaks[k];
	}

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
tri_field_classes(const TriMesh *mesh, const float *field)
{
	return group(classify(mesh, field, (Classifier){.tag_of = tag_of_value}));
}
