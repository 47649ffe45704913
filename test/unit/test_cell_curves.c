/*
 * Outlines, paths and MPPs of irregular cells: against the exact code on a rigid lattice,
 * and against a plain walk and the minimiser on any other mesh.
 */
#include "check_figure.h"
#include "meshes.h"
#include "minimiser.h"
#include "tests.h"
#include "tilings.h"

#include "core/curves/drawing.h"
#include "core/curves/regions.h"
#include "core/frontier/outline.h"
#include "core/frontier/path.h"
#include "core/frontier/topology.h"
#include "core/mesh/globe.h"
#include "core/mesh/nets.h"
#include "core/mesh/strips.h"
#include "core/mesh/triangulate.h"
#include "core/mpp/mpp.h"
#include "core/planar/point_index.h"
#include "core/shape/assemble.h"

/* Closed curves that have no vertex of the mesh, so that only bisection finds them. */
static int bouncing_curves;

static TriFigure
draw(const TriMesh *mesh, const TriSet *cells, TriDrawing drawing)
{
	return tri_draw_net(mesh, &(TriNet){tri_mesh_grid(mesh), *cells}, drawing);
}

static void
count_bouncing(const TriMesh *mesh, const TriFigure *curves)
{
	for (size_t p = 0; p < curves->paths.count; p++)
	{
		TriPath path = curves->paths.items[p];
		bool has_vertex = false;

		for (uint32_t k = path.begin; k < path.end && !has_vertex; k++)
			for (uint32_t v = 0; v < mesh->vertex_count; v++)
				has_vertex |= tri_same_xy(curves->points.items[k], mesh->vertices[v]);
		bouncing_curves += path.kind == TRI_LOOP && !has_vertex;
	}
}

/* The ends and the middle of each segment of one lie on the other. */
static void
check_lies_on(const TriFigure *figure, const TriFigure *other, double tolerance)
{
	TriSegments segments = segments_of(figure);

	for (size_t k = 0; k < segments.count; k++)
		for (int half = 0; half <= 2; half++)
			CHECK(distance_to_figure(other, tri_between(segments.items[k].from,
			                                            segments.items[k].to,
			                                            half / 2.0)) <= tolerance);
	tri_free(segments.items);
}

static double
length_of(const TriFigure *figure)
{
	TriSegments segments = segments_of(figure);

	return segments_length(&segments);
}

static size_t
count_groups(TriGroups groups)
{
	size_t count = 0;

	for (TriSet group; tri_next_group(&groups, &group, NULL);)
		count++;
	return count;
}

static Tiling
tiling_of_set(const TriSet *set, const TriFrame *frame)
{
	TriGivenCells cells = cast_cells(set, CAST_RIGID, false);
	TriPointIndex places = {0};
	Tiling tiling = {0};

	for (size_t k = 0; k < cells.points.count; k++)
	{
		TriXY corner = cells.points.items[k];

		if (k % 3 == 0)
			TRI_PUSH(tiling.faces, (Polygon){0});
		TRI_LAST(tiling.faces).corners[k % 3] =
			1 + (int32_t) tri_number_of_point(
					&places, tri_to_world(frame, round(2 * corner.x),
		                                  round(corner.y / TRI_HALF_SQRT3)));
	}
	tiling.points = tri_indexed_points(&places);
	return tiling;
}

static void
check_same_figure(const TriFigure *figure, TriFigure exact)
{
	CHECK(figure->paths.count == exact.paths.count);
	CHECK(fabs(length_of(figure) - length_of(&exact)) < 1e-5);
	CHECK(fabs(figure_area(figure) - figure_area(&exact)) < 1e-5);
	check_lies_on(figure, &exact, 1e-6);
}

static void
check_as_lattice(const Plain *plain, const TriSet *set)
{
	static const TriGrid grids[] = {
		{.size = 1},
		{.size = 1, .rotation = 17.3},
		{.size = 3, .origin_x = 5e5, .origin_y = 5e6, .rotation = 71}};
	static int calls;
	TriFrame frame = tri_make_frame(&grids[calls++ % 3]);
	TriSet all = {0};

	(void) plain;
	if (set->runs.count == 0)
		return;

	Tiling tiling = tiling_of_set(set, &frame);
	TriMesh mesh = irregular_mesh_of(&tiling);

	tri_append_indexes(&all, 0, mesh.header.cells - 1);

	TriFigure outline = draw(&mesh, &all, TRI_DRAW_OUTLINE);
	TriFigure paths = draw(&mesh, &all, TRI_DRAW_PATHS);
	TriFigure curves = draw(&mesh, &all, TRI_DRAW_CURVES);
	TriFigure mpp = draw(&mesh, &all, TRI_DRAW_MPP);
	TriFigure exact = tri_place_shape(&frame, tri_mpp_curves(set));

	check_same_figure(&outline,
	                  tri_place_shape(&frame, tri_assemble(tri_outline_curves(set), 0)));
	check_same_figure(&paths, tri_place_shape(&frame, tri_boundary(set)));

	/* A curve that only bounces may have others as short beside it. */
	CHECK(curves.paths.count == exact.paths.count &&
	      fabs(length_of(&curves) - length_of(&exact)) < 1e-6);
	check_figure(&mpp);
	count_bouncing(&mesh, &curves);
	CHECK(count_groups(tri_parts_of_cells(&mesh, &all, TRI_BY_EDGE)) ==
	      count_groups(tri_parts(set)));
}

static void
test_lattice_as_cells(void)
{
	for_polyiamonds(10, check_as_lattice);
	for_random_nets(60, check_as_lattice);
	CHECK(bouncing_curves >= 10);
}

/* A side of a convex cell, or of a triangle of any other cell. */
typedef struct Side
{
	TriSegment segment;
	uint32_t cell;
	size_t next;
	size_t twin; /* itself on the frontier */
	bool is_followed;
} Side;

typedef TRI_ARRAY(Side) Sides;

static void
add_sides(Sides *sides, const TriMesh *mesh, uint32_t cell, const uint32_t *corners,
          uint32_t count)
{
	size_t first = sides->count;

	for (uint32_t k = 0; k < count; k++)
		TRI_PUSH(*sides, (Side){{mesh->vertices[corners[k]],
		                         mesh->vertices[corners[(k + 1) % count]]},
		                        cell,
		                        first + (k + 1) % count,
		                        first + k,
		                        false});
}

static Sides
list_sides(const TriMesh *mesh, const TriSet *cells)
{
	Sides sides = {0};

	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(mesh, cell);
		TriSpan triangles = tri_triangles_of(mesh, cell, cell);

		if (!tri_has_indexes(cells, cell, cell))
			continue;

		/* Of the tilings' cells, only those with five corners have a notch. */
		if (corners.end - corners.begin != 5)
			add_sides(&sides, mesh, cell, mesh->cell_corners + corners.begin,
			          corners.end - corners.begin);
		else
			for (uint32_t t = triangles.begin; t < triangles.end; t++)
				add_sides(&sides, mesh, cell, mesh->corners + 3 * t, 3);
	}
	for (size_t a = 0; a < sides.count; a++)
		for (size_t b = 0; b < sides.count; b++)
			if (same_segment(sides.items[a].segment, reversed(sides.items[b].segment)))
				sides.items[a].twin = b;
	return sides;
}

/* The sides that the ring from a side of the frontier crosses. */
static TriIndexes
walk_ring(Side *sides, size_t at)
{
	TriIndexes crossed = {0};

	for (; !sides[at].is_followed; at = sides[sides[at].twin].next)
		if (sides[at].twin == at)
			sides[at].is_followed = true;
		else
			TRI_PUSH(crossed, (uint32_t) at);

	/* A step within a cell and straight back is none. */
	for (size_t k = 0; k < crossed.count; k++)
	{
		Side side = sides[crossed.items[k]];
		size_t next = (k + 1) % crossed.count;
		size_t kept = 0;

		if (side.twin != crossed.items[next] || side.cell != sides[side.twin].cell)
			continue;
		for (size_t other = 0; other < crossed.count; other++)
			if (other != k && other != next)
				crossed.items[kept++] = crossed.items[other];
		crossed.count = kept;
		k = SIZE_MAX;
	}
	return crossed;
}

/* To the plane in which a part's curves are shortest, where the mesh is about 10 wide. */
static TriSegment
flattened(const TriMesh *mesh, TriBox part, TriSegment segment)
{
	TriBox box = mesh->header.envelope;
	double scale = 10 / fmax(box.xmax - box.xmin, box.ymax - box.ymin);
	double width =
		mesh->header.in_degrees ? cos(tri_box_middle(part).y * acos(-1) / 180) : 1;

	return (TriSegment){
		{(segment.from.x - box.xmin) * scale * width,
	     (segment.from.y - box.ymin) * scale},
		{(segment.to.x - box.xmin) * scale * width, (segment.to.y - box.ymin) * scale}};
}

static void
check_lengths(const TriMesh *mesh, const TriSet *part)
{
	TriFigure curves = draw(mesh, part, TRI_DRAW_CURVES);
	TriSegments drawn = segments_of(&curves);
	Sides sides = list_sides(mesh, part);
	TriBox box = TRI_EMPTY_BOX;
	double shortest = 0;
	double error = 1e-7;
	size_t rings = 0;

	for (size_t k = 0; k < sides.count; k++)
		box = tri_box_add(box, sides.items[k].segment.from);
	for (size_t k = 0; k < drawn.count; k++)
		drawn.items[k] = flattened(mesh, box, drawn.items[k]);
	for (size_t k = 0; k < sides.count; k++)
	{
		if (sides.items[k].twin != k || sides.items[k].is_followed)
			continue;

		TriIndexes crossed = walk_ring(sides.items, k);
		TriSegments portals = {0};

		for (size_t c = 0; c < crossed.count; c++)
			TRI_PUSH(portals,
			         flattened(mesh, box, sides.items[crossed.items[c]].segment));
		shortest += shortest_tour(portals.items, portals.count);
		error += MINIMISER_ERROR * (double) portals.count;
		rings++;
	}
	CHECK(curves.paths.count == rings &&
	      fabs(segments_length(&drawn) - shortest) <= error);
	count_bouncing(mesh, &curves);
}

static bool
touches_triangle(const TriFigure *mpp, const TriSegments *segments, TriTriangle triangle,
                 double tolerance)
{
	for (int k = 0; k < 3; k++)
	{
		TriSegment side = {triangle.corners[k], triangle.corners[(k + 1) % 3]};

		if (distance_to_figure(mpp, side.from) <= tolerance)
			return true;
		for (const TriSegment *own = segments->items;
		     own < segments->items + segments->count; own++)
			if (segments_clash(side, *own) ||
			    distance_to_segment(own->from, side) <= tolerance ||
			    distance_to_segment(own->to, side) <= tolerance ||
			    tri_edges_at(triangle.corners, own->from) >= 0)
				return true;
	}
	return false;
}

/* The MPP lies in the cells, and touches each. */
static void
check_place(const TriMesh *mesh, const TriSet *cells, const TriFigure *mpp,
            double tolerance)
{
	TriFigure outline = draw(mesh, cells, TRI_DRAW_OUTLINE);
	TriSegments segments = segments_of(mpp);
	double area = 0;

	check_figure(&outline);
	check_lies_on(mpp, &outline, tolerance);
	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan triangles = tri_triangles_of(mesh, cell, cell);
		bool is_in = tri_has_indexes(cells, cell, cell);
		bool is_touched = false;

		CHECK(is_in || distance_to_figure(mpp, tri_cell_center(mesh, cell).at) > 0);
		for (uint32_t t = triangles.begin; t < triangles.end && is_in; t++)
		{
			TriTriangle triangle = tri_mesh_triangle(mesh, t);

			area +=
				turn(triangle.corners[0], triangle.corners[1], triangle.corners[2]) / 2;
			is_touched =
				is_touched || touches_triangle(mpp, &segments, triangle, tolerance);
		}
		CHECK(is_touched == is_in);
	}
	CHECK(fabs(figure_area(&outline) - area) <= 1e-7 * area);
}

static void
check_curves(const Tiling *tiling)
{
	TriMesh mesh = irregular_mesh_of(tiling);
	TriBox box = mesh.header.envelope;
	double tolerance = 1e-7 * (box.xmax - box.xmin + box.ymax - box.ymin);
	TriSet cells = random_cells(&mesh);
	TriGroups parts = tri_parts_of_cells(&mesh, &cells, TRI_BY_EDGE);
	TriFigure mpp = draw(&mesh, &cells, TRI_DRAW_MPP);
	double area = 0;

	check_figure(&mpp);
	check_place(&mesh, &cells, &mpp, tolerance);
	for (TriSet part; tri_next_group(&parts, &part, NULL);)
	{
		TriFigure own = draw(&mesh, &part, TRI_DRAW_MPP);

		if (mesh.added.ends.count == 0)
			check_lengths(&mesh, &part);
		check_lies_on(&own, &mpp, 1e-14 * tri_box_magnitude(box));
		area += figure_area(&own);
	}
	CHECK(fabs(figure_area(&mpp) - area) <= 1e-9 * area + tolerance * tolerance);
}

static void
check_random_curves(void)
{
	Tiling tiling = random_tiling();

	check_curves(&tiling);
}

static void
test_cell_curves(void)
{
	for_seeds(700, check_random_curves);
	CHECK(bouncing_curves >= 10);
}

static void
check_globe_curves(void)
{
	Tiling globe = random_globe();

	check_curves(&globe);
}

static void
test_globe_curves(void)
{
	for_seeds(500, check_globe_curves);
}

/* Its cells are as thin as those round a pole, or round the mouth of a pipe. */
static void
test_fan_curves(void)
{
	Tiling fan = make_tiling(FAN, 55);
	TriMesh mesh = irregular_mesh_of(&fan);
	uint32_t spokes = mesh.header.cells / 3;
	TriSet wheel = {0};
	TriSet all = {0};

	for (uint32_t cell = 0; cell < mesh.header.cells; cell++)
		if (mesh.numbers[cell] % 3 == 1)
			tri_append_indexes(&wheel, cell, cell);
	tri_append_indexes(&all, 0, mesh.header.cells - 1);

	TriFigure hub = draw(&mesh, &wheel, TRI_DRAW_MPP);
	TriFigure ring = draw(&mesh, &all, TRI_DRAW_MPP);

	CHECK(spokes > 2000 && hub.points.count == 1 &&
	      tri_same_xy(hub.points.items[0], TRI_LAST(fan.points)));
	CHECK(ring.points.count == spokes &&
	      fabs(length_of(&ring) - 2 * spokes * 0.3 * 55 * sin(acos(-1) / spokes)) < 1e-9);
}

TESTS({"lattice_as_cells", test_lattice_as_cells}, {"cell_curves", test_cell_curves},
      {"globe_curves", test_globe_curves}, {"fan_curves", test_fan_curves})
