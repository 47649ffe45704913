/*
 * A list that is also a balanced tree, so that the place for a new item can be searched
 * for. The order is the caller's. An item keeps its slot until it is removed.
 */
#ifndef TRI_TREAP_H
#define TRI_TREAP_H

#include "core/base/support.h"

/* Index 0 of each pair is the earlier side. TRI_NONE is no slot. */
typedef struct TriSlot
{
	uint32_t item;
	uint32_t priority;
	uint32_t parent;
	uint32_t children[2];
	uint32_t neighbours[2];
} TriSlot;

typedef struct TriTreap
{
	TRI_ARRAY(TriSlot) slots;
	uint32_t root;
	uint32_t free_slot;
	uint64_t random;
} TriTreap;

#define TRI_EMPTY_TREAP ((TriTreap){.root = TRI_NONE, .free_slot = TRI_NONE})

/* Adds an item as a child that the parent lacks, or as the root. Returns its slot. */
uint32_t tri_treap_insert(TriTreap *treap, uint32_t parent, int side, uint32_t item);
void tri_treap_remove(TriTreap *treap, uint32_t slot);

#endif
