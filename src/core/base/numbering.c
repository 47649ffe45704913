#include "core/base/numbering.h"

#include "core/base/bytes.h"

/* The slot that has a value's number, or else the free one where that belongs. */
static uint32_t *
find_slot(const TriNumbering *numbering, double value)
{
	size_t at = (size_t) (tri_mix_bits(tri_double_bits(value)) >> 32);

	for (;; at++)
	{
		uint32_t *slot = &numbering->slots[at & (numbering->slot_count - 1)];

		if (*slot == TRI_NONE || numbering->values.items[*slot].key == value)
			return slot;
	}
}

static void
grow_slots(TriNumbering *numbering)
{
	tri_free(numbering->slots);
	numbering->slot_count = TRI_MAX(4 * numbering->slot_count, 256);
	numbering->slots = TRI_NEW_INDEXES(numbering->slot_count);
	for (uint32_t k = 0; k < numbering->values.count; k++)
	{
		tri_tick(k);
		*find_slot(numbering, numbering->values.items[k].key) = k;
	}
}

uint32_t
tri_number_of(TriNumbering *numbering, double value)
{
	if (2 * numbering->values.count >= numbering->slot_count)
		grow_slots(numbering);

	uint32_t *slot = find_slot(numbering, value + 0.0);

	if (*slot == TRI_NONE)
	{
		*slot = (uint32_t) numbering->values.count;
		TRI_PUSH(numbering->values, (TriKeyed){value + 0.0, *slot});
	}
	return *slot;
}

void
tri_numbering_free(TriNumbering *numbering)
{
	tri_free(numbering->values.items);
	tri_free(numbering->slots);
}
