/*
 * The distance from a net's tiles to a geometry, by branch and bound over a tree of runs.
 */
#ifndef TRI_DISTANCE_H
#define TRI_DISTANCE_H

#include "core/input/geometry.h"
#include "core/sets/runs.h"

/* Bounds in (u, v). */
typedef struct TriBounds
{
	TriVec min;
	TriVec max;
} TriBounds;

/* A binary tree in an array: node 1 is the root, and node leaves + k is run k. */
typedef struct TriRunTree
{
	TriBounds *nodes;
	size_t leaves;
} TriRunTree;

TriRunTree tri_make_run_tree(const TriSet *set);

/*
 * Neither side may be empty, nor may they intersect. The answer is exact if it lies above
 * near_enough and up to too_far, and otherwise on the right side of that range.
 */
double tri_distance_apart(const TriFrame *frame, const TriRunTree *tree,
                          const TriGeometry *geometry, double near_enough,
                          double too_far);

#endif
