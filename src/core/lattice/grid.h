/*
 * A grid places the lattice in the world. tri_to_world() is the only way out to float8,
 * so a vertex has the same bits wherever it is written, and tri_to_lattice() is the only
 * way in.
 */
#ifndef TRI_GRID_H
#define TRI_GRID_H

#include "core/lattice/box.h"
#include "core/lattice/lattice.h"

#define TRI_MAX_SRID 999999

/* Within these, no square of a length overflows or underflows. */
#define TRI_MIN_SIZE 1e-100
#define TRI_MAX_COORDINATE 1e100

/* Made only by tri_make_grid(), so equal grids have equal bits. */
typedef struct TriGrid
{
	double size;
	double origin_x;
	double origin_y;
	double rotation; /* degrees */
	int32_t srid;

	/*
	 * Unless 0, the net is marked: its tiles stand for the cells of the irregular mesh
	 * with this identity. They all lie in row 0 of SIZE=1. No trigrid has a mark.
	 */
	uint64_t mesh;
} TriGrid;

/* A grid made ready for converting coordinates. */
typedef struct TriFrame
{
	TriGrid grid;
	double cosine;
	double sine;
	double u_per_unit;
	double v_per_unit;
} TriFrame;

/* A world point in lattice coordinates, with the most that rounding can have moved it. */
typedef struct TriSpot
{
	double u;
	double v;
	double u_slack;
	double v_slack;
} TriSpot;

/* Returns the SRID, now known to be in range. */
int32_t tri_check_srid(int32_t srid);

TriGrid tri_make_grid(double size, int32_t srid, double origin_x, double origin_y,
                      double rotation);
int tri_compare_grids(const TriGrid *a, const TriGrid *b);
TriFrame tri_make_frame(const TriGrid *grid);

/* The spacing of float8 values within the box, in tile sides. */
double tri_rounding(const TriGrid *grid, TriBox box);

/* Fails if float8 cannot tell the corners of tiles apart within the box. */
void tri_check_resolution(const TriGrid *grid, TriBox box);
_Noreturn void tri_fail_resolution(const char *what);

static inline double
tri_tile_area(const TriGrid *grid)
{
	return grid->size * grid->size * TRI_HALF_SQRT3 / 2;
}

static inline TriXY
tri_to_world(const TriFrame *frame, double u, double v)
{
	double x = u * frame->grid.size * 0.5;
	double y = v * frame->grid.size * TRI_HALF_SQRT3;

	return (TriXY){frame->grid.origin_x + (x * frame->cosine - y * frame->sine),
	               frame->grid.origin_y + (x * frame->sine + y * frame->cosine)};
}

static inline TriXY
tri_tile_center(const TriFrame *frame, TriTile tile)
{
	return tri_to_world(frame, tile.i + 1.0,
	                    tile.j + (1 + tri_inverted(tile.i, tile.j)) / 3.0);
}

static inline TriSpot
tri_to_lattice(const TriFrame *frame, TriXY point)
{
	double dx = point.x - frame->grid.origin_x;
	double dy = point.y - frame->grid.origin_y;
	double cosine = fabs(frame->cosine);
	double sine = fabs(frame->sine);

	/* Enough for the roundings on the way out through tri_to_world() and back. */
	double x_slack = 2 * DBL_EPSILON * fabs(point.x) + 4 * DBL_EPSILON * fabs(dx);
	double y_slack = 2 * DBL_EPSILON * fabs(point.y) + 4 * DBL_EPSILON * fabs(dy);

	return (TriSpot){(dx * frame->cosine + dy * frame->sine) * frame->u_per_unit,
	                 (dy * frame->cosine - dx * frame->sine) * frame->v_per_unit,
	                 (x_slack * cosine + y_slack * sine) * frame->u_per_unit,
	                 (y_slack * cosine + x_slack * sine) * frame->v_per_unit};
}

#endif
