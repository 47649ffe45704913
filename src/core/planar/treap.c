#include "core/planar/treap.h"

/* Where the slot hangs. */
static uint32_t *
link_to(TriTreap *treap, uint32_t slot)
{
	uint32_t parent = treap->slots.items[slot].parent;

	if (parent == TRI_NONE)
		return &treap->root;

	uint32_t *children = treap->slots.items[parent].children;

	return &children[children[1] == slot];
}

/* Lifts a slot above its parent, and keeps the order. */
static void
rotate_up(TriTreap *treap, uint32_t slot)
{
	TriSlot *slots = treap->slots.items;
	uint32_t parent = slots[slot].parent;
	int side = slots[parent].children[1] == slot;
	uint32_t inner = slots[slot].children[!side];

	*link_to(treap, parent) = slot;
	slots[slot].parent = slots[parent].parent;
	slots[slot].children[!side] = parent;
	slots[parent].parent = slot;
	slots[parent].children[side] = inner;
	if (inner != TRI_NONE)
		slots[inner].parent = parent;
}

uint32_t
tri_treap_insert(TriTreap *treap, uint32_t parent, int side, uint32_t item)
{
	if (treap->free_slot == TRI_NONE)
	{
		treap->free_slot = (uint32_t) treap->slots.count;
		TRI_PUSH(treap->slots, (TriSlot){.parent = TRI_NONE});
	}

	TriSlot *slots = treap->slots.items;
	uint32_t slot = treap->free_slot;

	treap->free_slot = slots[slot].parent;
	slots[slot] = (TriSlot){item,
	                        tri_next_random(&treap->random),
	                        parent,
	                        {TRI_NONE, TRI_NONE},
	                        {TRI_NONE, TRI_NONE}};
	if (parent == TRI_NONE)
		return treap->root = slot;

	uint32_t beyond = slots[parent].neighbours[side];

	slots[slot].neighbours[!side] = parent;
	slots[slot].neighbours[side] = beyond;
	slots[parent].children[side] = slots[parent].neighbours[side] = slot;
	if (beyond != TRI_NONE)
		slots[beyond].neighbours[!side] = slot;
	while (slots[slot].parent != TRI_NONE &&
	       slots[slot].priority > slots[slots[slot].parent].priority)
		rotate_up(treap, slot);
	return slot;
}

void
tri_treap_remove(TriTreap *treap, uint32_t slot)
{
	TriSlot *slots = treap->slots.items;
	const uint32_t *children = slots[slot].children;
	const uint32_t *neighbours = slots[slot].neighbours;

	while (children[0] != TRI_NONE && children[1] != TRI_NONE)
		rotate_up(treap,
		          children[slots[children[1]].priority > slots[children[0]].priority]);

	uint32_t heir = children[children[0] == TRI_NONE];

	*link_to(treap, slot) = heir;
	if (heir != TRI_NONE)
		slots[heir].parent = slots[slot].parent;
	for (int side = 0; side < 2; side++)
		if (neighbours[side] != TRI_NONE)
			slots[neighbours[side]].neighbours[!side] = neighbours[!side];
	slots[slot].parent = treap->free_slot;
	treap->free_slot = slot;
}
