#include "core/frontier/separator.h"

/* The determinant of three vectors: positive if c is on the cone's side of face a b. */
static int64_t
volume(TriSample a, TriSample b, TriSample c)
{
	return tri_turn(a.at, b.at, c.at) * a.sign * b.sign * c.sign;
}

void
tri_separator_start(TriSeparator *separator, TriSample a, TriSample b, TriSample c)
{
	bool in_order = volume(a, b, c) > 0;

	separator->edges.count = 0;
	TRI_PUSH(separator->edges, a);
	TRI_PUSH(separator->edges, in_order ? b : c);
	TRI_PUSH(separator->edges, in_order ? c : b);
}

/* Of the face that ends at edge k, which may count once past the last. */
static int64_t
height_over_face(const TriSamples *edges, size_t k, TriSample sample)
{
	return volume(edges->items[k > 0 ? k - 1 : edges->count - 1],
	              edges->items[k < edges->count ? k : 0], sample);
}

/* Puts the sample in place of the faces that do not have it strictly on their side. */
static void
widen(TriSeparator *separator, TriSample sample)
{
	TriSamples old = separator->edges;
	bool face_before = height_over_face(&old, 0, sample) > 0;

	separator->edges = separator->spare;
	separator->spare = old;
	separator->edges.count = 0;
	for (size_t k = 0; k < old.count; k++)
	{
		bool face_after = height_over_face(&old, k + 1, sample) > 0;

		if (face_before || face_after)
			TRI_PUSH(separator->edges, old.items[k]);
		if (face_before && !face_after)
			TRI_PUSH(separator->edges, sample);
		face_before = face_after;
	}
}

bool
tri_separator_add(TriSeparator *separator, TriSample sample)
{
	bool inside_any = false;
	bool outside_any = false;

	for (size_t k = 0; k < separator->edges.count; k++)
	{
		int64_t height = height_over_face(&separator->edges, k, sample);

		inside_any |= height > 0;
		outside_any |= height < 0;
	}
	if (inside_any && outside_any)
		widen(separator, sample);

	/* If it is inside no face, its opposite lies in the cone. */
	return inside_any;
}

void
tri_separator_free(TriSeparator *separator)
{
	tri_free(separator->edges.items);
	tri_free(separator->spare.items);
}
