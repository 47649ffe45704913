#include "core/mesh/warp.h"

#include "core/input/scan.h"
#include "core/mesh/strips.h"

/* So near to a lattice line, in rows, is on it. A cut any nearer would be lost in
 * rounding. */
#define ON_LINE 1e-9

/*
 * A point by three coordinates, each of which is whole along one family of lattice lines:
 * (u - v) / 2, v, and their sum.
 */
typedef struct Place
{
	double along[3];
} Place;

typedef struct Warp
{
	const TriMesh *mesh;
	TriPoints *image;
	TriXY given; /* for errors: the end of the segment that is being warped */
} Warp;

static _Noreturn void
refuse(const Warp *warp)
{
	tri_fail(TRI_ERROR_ARGUMENT, "geometry leaves the mesh",
	         "tri_warp takes what is made from a net on this mesh, such as tri_fit(net). "
	         "For a geometry of the world, call tri_from_geometry(geom, mesh) first.",
	         "It is off the mesh at or just before its point (%.10g %.10g).",
	         warp->given.x, warp->given.y);
}

static TRI_HOT_INLINE double
nearest_line(double along)
{
	return tri_floor(along + 0.5);
}

/* Moves a point onto the lines that it is near. */
static TRI_HOT_INLINE Place
snap(double first, double second)
{
	Place place = {{first, second, first + second}};
	double slack = ON_LINE + 16 * DBL_EPSILON * (fabs(first) + fabs(second));
	int lines = 0;

	for (int k = 0; k < 3; k++)
		if (fabs(place.along[k] - nearest_line(place.along[k])) <= slack)
		{
			place.along[k] = nearest_line(place.along[k]);
			lines++;
		}
	for (int k = 0; k < 3 && lines == 2; k++)
		place.along[k] = nearest_line(place.along[k]);
	return place;
}

static Place
place_of(Warp *warp, TriXY point)
{
	double v = point.y / TRI_HALF_SQRT3;

	warp->given = point;
	if (!(fabs(2 * point.x) < TRI_FAR && fabs(v) < TRI_FAR))
		refuse(warp);
	return snap(point.x - v / 2, v);
}

static TRI_HOT_INLINE TriXY
vertex_at(const Warp *warp, int32_t first, int32_t second)
{
	const TriXY *vertex = tri_mesh_vertex(
		warp->mesh, (TriVec){(int32_t) (2 * (int64_t) first + second), second});

	if (vertex == NULL)
		refuse(warp);
	return *vertex;
}

/*
 *       c-------d       The first two coordinates give a rhombus, and the third the tile.
 *      / \     /        A corner that has no weight is not looked up, since it may lie
 *     /   \   /         beyond the apron.
 *    a-------b
 */
static TriXY
image_of(const Warp *warp, Place place)
{
	int32_t p = tri_floor(place.along[0]);
	int32_t q = tri_floor(place.along[1]);
	double right = place.along[0] - p;
	double up = place.along[1] - q;
	double past_diagonal = place.along[2] - (p + q + 1);

	if (right == 0 && up == 0)
		return vertex_at(warp, p, q);
	if (up == 0)
		return tri_between(vertex_at(warp, p, q), vertex_at(warp, p + 1, q), right);
	if (right == 0)
		return tri_between(vertex_at(warp, p, q), vertex_at(warp, p, q + 1), up);

	TriXY b = vertex_at(warp, p + 1, q);
	TriXY c = vertex_at(warp, p, q + 1);

	if (past_diagonal == 0)
		return tri_between(b, c, up);

	bool is_upright = past_diagonal < 0;
	TriXY apex = is_upright ? vertex_at(warp, p, q) : vertex_at(warp, p + 1, q + 1);

	return tri_plus(
		apex, tri_plus(tri_scaled(tri_minus(b, apex), is_upright ? right : 1 - up),
	                   tri_scaled(tri_minus(c, apex), is_upright ? up : 1 - right)));
}

static void
add_point(Warp *warp, TriXY point)
{
	TriPoints *image = warp->image;

	tri_tick(image->count);
	if (image->count == image->capacity)
		tri_check_value_size(image->count * sizeof(TriXY));
	TRI_PUSH(*image, point);
}

/* The lines of one family that a segment has yet to cross. */
typedef struct Crossings
{
	double line;
	double step;
	double share; /* of the segment, at that line; 1 if there is none */
} Crossings;

static TRI_HOT_INLINE void
next_line(Crossings *crossings, double from, double to)
{
	crossings->line += crossings->step;
	crossings->share = (to - crossings->line) * crossings->step > 0
	                       ? (crossings->line - from) / (to - from)
	                       : 1;
}

/* Adds the cuts between two places, without any that rounds onto its neighbour. */
static void
add_cuts(Warp *warp, Place from, Place to, TriXY before, TriXY end)
{
	Crossings families[3];

	for (int k = 0; k < 3; k++)
	{
		bool rises = to.along[k] > from.along[k];

		families[k] =
			(Crossings){rises ? tri_floor(from.along[k]) : tri_ceil(from.along[k]),
		                rises ? 1 : -1, 0};
		next_line(&families[k], from.along[k], to.along[k]);
	}
	for (;;)
	{
		int k = families[1].share < families[0].share;

		k = families[2].share < families[k].share ? 2 : k;
		if (families[k].share >= 1)
			return;

		TriXY at = tri_between((TriXY){from.along[0], from.along[1]},
		                       (TriXY){to.along[0], to.along[1]}, families[k].share);
		TriXY cut = image_of(warp, snap(at.x, at.y));

		if (!tri_same_xy(cut, before) && !tri_same_xy(cut, end))
			add_point(warp, cut);
		before = cut;
		next_line(&families[k], from.along[k], to.along[k]);
	}
}

static void
reverse_from(TriPoints *points, size_t first)
{
	for (size_t low = first, high = points->count; low + 1 < high; low++, high--)
	{
		TriXY point = points->items[low];

		tri_tick(low);
		points->items[low] = points->items[high - 1];
		points->items[high - 1] = point;
	}
}

void
tri_warp_line(const TriMesh *mesh, const TriXY *points, size_t count, bool densify,
              TriPoints *image)
{
	Warp warp = {.mesh = mesh, .image = image};
	Place from = {0};

	for (size_t k = 0; k < count; k++)
	{
		Place to = place_of(&warp, points[k]);
		TriXY end = image_of(&warp, to);
		size_t first_cut = image->count;
		bool is_forwards = from.along[1] != to.along[1] ? from.along[1] < to.along[1]
		                                                : from.along[0] < to.along[0];

		if (k > 0 && densify && is_forwards)
			add_cuts(&warp, from, to, TRI_LAST(*image), end);
		else if (k > 0 && densify)
		{
			add_cuts(&warp, to, from, end, TRI_LAST(*image));
			reverse_from(image, first_cut);
		}
		add_point(&warp, end);
		from = to;
	}
}

TriFigure
tri_warp_shape(const TriMesh *mesh, TriShape shape)
{
	TriFrame frame = tri_make_frame(&TRI_MESH_GRID);
	TriFigure flat = tri_place_shape(&frame, shape);
	TriFigure image = {0};

	for (size_t p = 0; p < flat.paths.count; p++)
	{
		TriPath path = flat.paths.items[p];
		const TriXY *points = flat.points.items;
		size_t begin = image.points.count;

		tri_warp_line(mesh, points + path.begin, path.end - path.begin, true,
		              &image.points);
		if (path.kind >= TRI_LOOP)
		{
			/* Both ends of the closing segment are there already. */
			image.points.count--;
			tri_warp_line(mesh, (TriXY[]){points[path.end - 1], points[path.begin]}, 2,
			              true, &image.points);
			image.points.count--;
		}
		tri_figure_end_path(&image, begin, path.kind);
	}
	tri_figure_free(&flat);
	return image;
}
