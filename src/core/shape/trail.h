/*
 * Splits a closed walk into simple rings, wherever it comes back to a node.
 *
 *      +--<--+     +--<--+      The walk from a passes n twice. On its second visit, what
 *      |      \   /      |      it has walked since the first is taken off the trail as a
 *      a        n        |      ring. What is left at the end is the last ring.
 *      |      /   \      |
 *      +-->--+     +-->--+
 */
#ifndef TRI_TRAIL_H
#define TRI_TRAIL_H

#include "core/base/support.h"

/* A step of the walk, by the caller's own number, and the node that it leaves. */
typedef struct TriStride
{
	uint32_t step;
	uint32_t node;
} TriStride;

typedef struct TriTrail
{
	void (*take_ring)(void *taker, const TriStride *ring, size_t count);
	void *taker;
	uint32_t *depth_of; /* by node: its place in strides. All TRI_NONE between walks. */
	TRI_ARRAY(TriStride) strides;
} TriTrail;

/* Hands over the strides from this depth on. A depth of 0 ends the walk. */
void tri_trail_close(TriTrail *trail, size_t depth);

static inline void
tri_trail_add(TriTrail *trail, TriStride stride)
{
	if (trail->depth_of[stride.node] != TRI_NONE)
		tri_trail_close(trail, trail->depth_of[stride.node]);
	trail->depth_of[stride.node] = (uint32_t) trail->strides.count;
	TRI_PUSH(trail->strides, stride);
}

#endif
