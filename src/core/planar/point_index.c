#include "core/planar/point_index.h"

#include "core/base/bytes.h"

static TRI_HOT_INLINE size_t
hash_of(TriXY point)
{
	uint64_t hash = tri_mix_bits(tri_double_bits(point.x));

	hash = (hash ^ hash >> 32) + tri_double_bits(point.y);
	return (size_t) (tri_mix_bits(hash) >> 32);
}

/* The slot that has a point's number, or else the free one where that belongs. */
static TRI_HOT_INLINE uint32_t *
find_slot(const TriPointIndex *index, TriXY point)
{
	for (size_t at = hash_of(point);; at++)
	{
		uint32_t *slot = &index->slots[at & (index->slot_count - 1)];

		if (*slot == TRI_NONE || tri_same_xy(index->points.items[*slot], point))
			return slot;
	}
}

void
tri_expect_points(TriPointIndex *index, size_t count)
{
	size_t slot_count = 16;

	while (slot_count <= 2 * count)
		slot_count *= 2;
	if (slot_count <= index->slot_count)
		return;
	TRI_RESERVE(index->points, count);
	tri_free(index->slots);
	index->slots = TRI_NEW_INDEXES(slot_count);
	index->slot_count = slot_count;
	for (uint32_t k = 0; k < index->points.count; k++)
	{
		tri_tick(k);
		*find_slot(index, index->points.items[k]) = k;
	}
}

void
tri_announce_point(const TriPointIndex *index, TriXY point)
{
	TRI_PREFETCH(&index->slots[hash_of(point) & (index->slot_count - 1)]);
}

uint32_t
tri_number_of_point(TriPointIndex *index, TriXY point)
{
	if (2 * index->points.count >= index->slot_count)
		tri_expect_points(index, index->points.count + 1);
	point = (TriXY){point.x + 0.0, point.y + 0.0};

	uint32_t *slot = find_slot(index, point);

	if (*slot == TRI_NONE)
	{
		*slot = (uint32_t) index->points.count;
		TRI_PUSH(index->points, point);
	}
	return *slot;
}

TriPoints
tri_indexed_points(TriPointIndex *index)
{
	TriPoints points = index->points;

	tri_free(index->slots);
	*index = (TriPointIndex){0};
	return points;
}
