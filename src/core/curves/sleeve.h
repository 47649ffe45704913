/*
 * The triangles that a curve must pass through, unfolded into the plane as a sleeve.
 *
 * A portal is an edge that a walk crosses. Where it crosses one and at once comes back,
 * that edge is a mirror: the curve has to touch it. The rest of the sleeve is reflected
 * in the mirror, so that a straight line through it stands for a curve that bounces off.
 *
 *       c-------b-------c'      The walk crosses a-b, and comes back to leave by a-c.
 *        \      |      /        In the sleeve it goes on, and leaves by a-c'.
 *     ~~~~\~~~~~|~~~~~/~~~>
 *          `----a----'          A sleeve may overlap itself, so a vertex has a place of
 *                               its own for each time that it becomes a portal's end.
 */
#ifndef TRI_SLEEVE_H
#define TRI_SLEEVE_H

#include "core/mesh/mesh.h"

enum
{
	TRI_LEFT,
	TRI_RIGHT
};

/* A point of the sleeve. */
typedef struct TriPost
{
	TriXY at;
	TriXY in_world;
	uint32_t vertex; /* TRI_NONE for the end of a path that is no vertex */
	TriSpan gates;   /* that it is an end of */
} TriPost;

/* A portal in the sleeve. A mirror is two: the second is the way back. */
typedef struct TriGate
{
	uint32_t ends[2]; /* posts, on the left and on the right */
	bool is_way_back;
} TriGate;

/* Set the mesh and the width. It serves one path after another. */
typedef struct TriSleeve
{
	const TriMesh *mesh;
	double width; /* of a unit of x, in units of y */
	double reach; /* within which a curve touches a vertex */
	TRI_ARRAY(TriPost) posts;
	TRI_ARRAY(TriGate) gates;

	/* A point of the world, its place in the sleeve, and the map of ways from it. */
	TriXY origin;
	TriXY origin_at;
	TriXY axes[2];
} TriSleeve;

/* Each takes an edge of the mesh. The next portal is of the triangle beyond the last. */
void tri_start_sleeve(TriSleeve *sleeve, uint32_t portal);
void tri_extend_sleeve(TriSleeve *sleeve, uint32_t portal);
void tri_sleeve_free(TriSleeve *sleeve);

/* The post of a corner of a triangle at the latest gate. It is added if it is no end. */
uint32_t tri_post_of_vertex(TriSleeve *sleeve, uint32_t vertex);

/* Adds a post on a gate, at this share of the way from the vertex given. */
uint32_t tri_post_on_gate(TriSleeve *sleeve, uint32_t gate, uint32_t vertex,
                          double share);

/* Whether the straight way between two posts comes within reach of a third. */
bool tri_touches_post(const TriSleeve *sleeve, uint32_t from, uint32_t to, uint32_t post);

/*
 * Appends the points in the world of a path from post to post, but for the last: its
 * bends, its bounces, and each vertex that it all but touches. So where two curves
 * overlap or touch, they have the same points.
 */
void tri_fold_path(const TriSleeve *sleeve, const TriIndexes *path, TriPoints *points);

#endif
