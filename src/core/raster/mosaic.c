#include "core/raster/mosaic.h"

#include <stdio.h>

#include "core/map/channel.h"
#include "core/sets/mismatch.h"

#define NODATA (-1)

/* In pixels. A line keeps 1/181 from a centre, so every centre stays on its side. */
#define MAX_MISALIGNMENT 0.001

/* Pixels from the first piece. Three times this must be within TRI_MAX_INDEX. */
#define MAX_REACH 250000000

#define NAME_SIZE 128

/* Makes room for so many more runs, or fails if they are too many. */
static void
reserve_runs(TriMosaic *mosaic, size_t more)
{
	if (mosaic->runs.count + more > TRI_MAX_RUNS)
		tri_fail(TRI_ERROR_LIMIT, "raster has too many runs of equal pixels",
		         TRI_HINT_PIECES, "One call takes up to %d.", TRI_MAX_RUNS);
	TRI_RESERVE(mosaic->runs, mosaic->runs.count + more);
}

/* Adds the runs of equal pixels in one row. */
static void
add_row(TriMosaic *mosaic, const TriRaster *raster, int32_t row)
{
	size_t start = (size_t) row * (size_t) raster->width;

	for (int32_t first = 0, end = 0; first < raster->width; first = end)
	{
		double value = tri_stored_pixel(raster, start + (size_t) first);

		/* By their bits, so that NaNs make one run. */
		do
			tri_tick((size_t) end++);
		while (end < raster->width &&
		       tri_double_bits(tri_stored_pixel(raster, start + (size_t) end)) ==
		           tri_double_bits(value));

		int32_t tag = tri_is_missing(raster, value)
		                  ? NODATA
		                  : (int32_t) tri_number_of(&mosaic->numbering, value);

		reserve_runs(mosaic, 1);
		TRI_PUSH(mosaic->runs, (TriTaggedRun){row, first, end - 1, tag});
	}
}

void
tri_mosaic_add(TriMosaic *mosaic, const TriRaster *raster)
{
	TriMosaicPiece piece = {.raster = *raster};
	size_t before = mosaic->runs.count;

	if (raster->is_empty)
		return;
	for (int32_t row = 0; row < raster->height; row++)
	{
		tri_host_check_interrupt();
		add_row(mosaic, raster, row);
	}

	/* A band marked as all nodata has no width. One column is enough for the frame. */
	piece.raster.width = TRI_MAX(raster->width, 1);
	piece.raster.pixels = NULL;
	piece.runs = mosaic->runs.count - before;
	TRI_PUSH(mosaic->pieces, piece);
}

void
tri_mosaic_merge(TriMosaic *mosaic, const TriMosaic *other)
{
	reserve_runs(mosaic, other->runs.count);
	for (size_t k = 0; k < other->runs.count; k++)
	{
		TriTaggedRun run = other->runs.items[k];

		tri_tick(k);
		if (run.tag != NODATA)
			run.tag = (int32_t) tri_number_of(&mosaic->numbering,
			                                  other->numbering.values.items[run.tag].key);
		TRI_PUSH(mosaic->runs, run);
	}
	for (size_t k = 0; k < other->pieces.count; k++)
	{
		tri_tick(k);
		TRI_PUSH(mosaic->pieces, other->pieces.items[k]);
	}
}

/* The grid of pixels that all pieces must lie on, which is that of one of them. */
typedef struct Anchor
{
	const TriRaster *raster;
	TriPixelAxes axes;
	bool is_mirrored; /* its rows go against those of the lattice */
} Anchor;

static Anchor
anchor_at(const TriRaster *raster)
{
	return (Anchor){raster, tri_pixel_axes(raster),
	                raster->per_column.x * raster->per_row.y <
	                    raster->per_row.x * raster->per_column.y};
}

/* A piece's corner k, from 0 to 3, in the anchor's pixels. */
static TriXY
corner_of(const Anchor *anchor, const TriRaster *piece, int k)
{
	TriXY at =
		tri_raster_point(piece, k & 1 ? piece->width : 0, k & 2 ? piece->height : 0);

	return tri_in_pixels(&anchor->axes, at.x - anchor->raster->corner.x,
	                     at.y - anchor->raster->corner.y);
}

/* The anchor's column and row that are nearest to a piece's first pixel. */
static TriXY
offset_of(const Anchor *anchor, const TriRaster *piece)
{
	TriXY at = corner_of(anchor, piece, 0);

	return (TriXY){round(at.x), round(at.y)};
}

/*
 * The first piece by row and then column. Where no piece is missing, it has the whole
 * raster's corner, and so the result has the whole raster's bits.
 */
static Anchor
choose_anchor(const TriMosaic *mosaic)
{
	const TriRaster *first = &mosaic->pieces.items[0].raster;
	Anchor any = anchor_at(first);
	TriXY least = {0, 0};

	for (size_t k = 1; k < mosaic->pieces.count; k++)
	{
		TriXY at = offset_of(&any, &mosaic->pieces.items[k].raster);

		tri_tick(k);
		if (at.y < least.y || (at.y == least.y && at.x < least.x))
		{
			least = at;
			first = &mosaic->pieces.items[k].raster;
		}
	}
	return anchor_at(first);
}

/* A piece as an error names it. */
static const char *
name_of(const TriRaster *piece, char name[NAME_SIZE])
{
	(void) snprintf(name, NAME_SIZE, "%d by %d pixels at (%.15g, %.15g)", piece->width,
	                piece->height, piece->corner.x, piece->corner.y);
	return name;
}

/* Fails unless float8 can keep a line off the centres of a piece's pixels. */
static void
check_precision(const TriRaster *piece)
{
	TriPixelAxes axes = tri_pixel_axes(piece);
	TriBox box = tri_raster_box(piece);
	double pixels_per_unit = fmax(hypot(axes.x.x, axes.x.y), hypot(axes.y.x, axes.y.y));

	if (!(tri_box_magnitude(box) * DBL_EPSILON * pixels_per_unit * TRI_MIN_BORDER_STEPS <=
	      1))
		tri_fail(TRI_ERROR_LIMIT, "pixels are too small for float8 at their position",
		         "Move the raster nearer to 0 0, with ST_SetUpperLeft.",
		         "A pixel must be at least 7.3e-12 times the largest coordinate across.");
}

/* Fails unless a piece's pixels are among the anchor's. */
static void
check_aligned(const Anchor *anchor, const TriRaster *piece)
{
	TriXY offset = offset_of(anchor, piece);
	char names[2][NAME_SIZE];

	tri_check_same_srid("first piece", anchor->raster->srid, "next", piece->srid);
	check_precision(piece);
	if (!(fabs(offset.x) <= MAX_REACH && fabs(offset.y) <= MAX_REACH))
		tri_fail(TRI_ERROR_RANGE, "pieces of the raster are too far apart",
		         TRI_HINT_PIECES,
		         "The piece of %s is more than %d pixels from the piece of %s.",
		         name_of(piece, names[0]), MAX_REACH, name_of(anchor->raster, names[1]));
	for (int k = 0; k < 4; k++)
	{
		TriXY at = corner_of(anchor, piece, k);
		double off = fmax(fabs(at.x - offset.x - (k & 1 ? piece->width : 0)),
		                  fabs(at.y - offset.y - (k & 2 ? piece->height : 0)));

		if (!(off <= MAX_MISALIGNMENT))
			tri_fail(TRI_ERROR_ARGUMENT, "pieces of the raster are not aligned",
			         "Project or resample a raster before you cut it into pieces.",
			         "The piece of %s is %.3g pixels off the grid of the piece of %s.",
			         name_of(piece, names[0]), off, name_of(anchor->raster, names[1]));
	}
}

/* The lattice's row for one of the anchor's, and the other way round. */
static int32_t
flip_row(const Anchor *anchor, int32_t row)
{
	return anchor->is_mirrored ? -1 - row : row;
}

/* Turns the next of the mosaic's runs, a piece's, into tiles, and widens the frame. */
static void
lay_piece(TriPixelMap *result, const Anchor *anchor, const TriMosaicPiece *piece,
          const TriTaggedRuns *runs)
{
	TriXY offset = offset_of(anchor, &piece->raster);
	int32_t column = (int32_t) offset.x;
	int32_t first_j = flip_row(anchor, (int32_t) offset.y);
	int32_t last_j = flip_row(anchor, (int32_t) offset.y + piece->raster.height - 1);
	TriParallelogram *frame = &result->frame;

	frame->left = TRI_MIN(frame->left, 2 * column);
	frame->right = TRI_MAX(frame->right, 2 * (column + piece->raster.width));
	frame->bottom = TRI_MIN(frame->bottom, TRI_MIN(first_j, last_j));
	frame->top = TRI_MAX(frame->top, TRI_MAX(first_j, last_j) + 1);
	for (size_t k = 0; k < piece->runs; k++)
	{
		TriTaggedRun run = runs->items[result->map.runs.count];
		int32_t j = flip_row(anchor, (int32_t) offset.y + run.j);

		tri_tick(k);
		TRI_PUSH(result->map.runs,
		         (TriTaggedRun){j, 2 * (column + run.first) + j,
		                        2 * (column + run.last) + j + 1, run.tag});
	}
}

/* Names two of the pieces that have the first pixel of a run of tiles. */
static _Noreturn void
fail_overlap(const TriMosaic *mosaic, const Anchor *anchor, TriTaggedRun run)
{
	int32_t column = (run.first - run.j) / 2;
	int32_t row = flip_row(anchor, run.j);
	char names[2][NAME_SIZE] = {{0}};

	for (size_t k = 0, found = 0; k < mosaic->pieces.count && found < 2; k++)
	{
		const TriRaster *piece = &mosaic->pieces.items[k].raster;
		TriXY at = offset_of(anchor, piece);

		tri_tick(k);
		if (column >= at.x && column < at.x + piece->width && row >= at.y &&
		    row < at.y + piece->height)
			(void) name_of(piece, names[found++]);
	}
	tri_fail(TRI_ERROR_ARGUMENT, "pieces of the raster overlap",
	         "Give each piece once, or merge those that overlap with ST_Union.",
	         "The piece of %s shares a pixel with the piece of %s.", names[0], names[1]);
}

/* Sorts the runs of all pieces, drops nodata, and joins the rest across seams. */
static void
join_pieces(TriTaggedRuns *runs, const TriMosaic *mosaic, const Anchor *anchor)
{
	size_t count = runs->count;
	TriTaggedRun before = {.j = INT32_MIN};

	tri_sort_runs(runs);
	runs->count = 0;
	for (size_t k = 0; k < count; k++)
	{
		TriTaggedRun run = runs->items[k];

		tri_tick(k);
		if (run.j == before.j && run.first <= before.last)
			fail_overlap(mosaic, anchor, run);
		if (run.tag != NODATA)
			tri_append_joined(runs, run);
		before = run;
	}
}

TriPixelMap
tri_mosaic_map(const TriMosaic *mosaic)
{
	Anchor anchor = choose_anchor(mosaic);
	TriPixelMap result = {.map.nets = (uint32_t) mosaic->numbering.values.count,
	                      .frame = TRI_NO_PARALLELOGRAM,
	                      .placing = *anchor.raster};
	TriXY *per_row = &result.placing.per_row;

	if (anchor.is_mirrored)
		*per_row = (TriXY){-per_row->x, -per_row->y};
	TRI_RESERVE(result.map.runs, mosaic->runs.count);
	for (size_t k = 0; k < mosaic->pieces.count; k++)
	{
		const TriMosaicPiece *piece = &mosaic->pieces.items[k];

		tri_host_check_interrupt();
		check_aligned(&anchor, &piece->raster);
		lay_piece(&result, &anchor, piece, &mosaic->runs);
	}
	join_pieces(&result.map.runs, mosaic, &anchor);
	return result;
}
