#include "core/raster/sample.h"

#include "core/input/scan.h"

/* With so many tiles across a pixel, it pays to jump to the pixel's end. */
#define TILES_WORTH_SKIPPING 16

typedef struct Sampler
{
	TriRaster raster;
	TriFrame frame;
	TriXY to_x; /* from the world, relative to the corner, to pixel coordinates */
	TriXY to_y;
	TriXY nudge;      /* in pixels: makes a centre within rounding of a border cross it */
	TriXY per_column; /* pixels per column of tiles */
	TriXY footprint[4]; /* the raster's corners in (u, v) */

	bool masking; /* then every value in the range counts as 0 */
	double low;
	double high;

	TriClasses classes;
	uint32_t *slots; /* a hash table of indexes into the values */
	size_t slot_count;
} Sampler;

static uint32_t *
find_slot(const Sampler *sampler, double value)
{
	uint64_t bits = tri_double_bits(value);
	size_t at = (size_t) ((bits ^ bits >> 32) * UINT64_C(0x9E3779B97F4A7C15) >> 32);

	for (;; at++)
	{
		uint32_t *slot = &sampler->slots[at & (sampler->slot_count - 1)];

		if (*slot == TRI_NONE || sampler->classes.values.items[*slot].key == value)
			return slot;
	}
}

static void
grow_slots(Sampler *sampler)
{
	tri_free(sampler->slots);
	sampler->slot_count = TRI_MAX(4 * sampler->slot_count, 1024);
	sampler->slots = TRI_NEW_INDEXES(sampler->slot_count);
	for (uint32_t k = 0; k < sampler->classes.values.count; k++)
	{
		tri_tick(k);
		*find_slot(sampler, sampler->classes.values.items[k].key) = k;
	}
}

static void
add_run(Sampler *sampler, int32_t j, TriRun run, double value)
{
	TriKeyedList *values = &sampler->classes.values;

	if (isnan(value) || (value == sampler->raster.nodata && !sampler->masking))
		return;
	if (2 * values->count >= sampler->slot_count)
		grow_slots(sampler);

	uint32_t *slot = find_slot(sampler, value + 0.0);

	if (*slot == TRI_NONE)
	{
		*slot = (uint32_t) values->count;
		TRI_PUSH(*values, (TriKeyed){value + 0.0, *slot});
	}
	if (sampler->classes.groups.spans.count == sampler->classes.groups.spans.capacity)
		tri_check_crossings(2 * (int64_t) sampler->classes.groups.spans.count);
	TRI_PUSH(sampler->classes.groups.spans,
	         (TriSpan){j, run.first, run.last, (int32_t) *slot});
}

static TriXY
to_pixels(const Sampler *sampler, TriXY vector)
{
	return (TriXY){sampler->to_x.x * vector.x + sampler->to_x.y * vector.y,
	               sampler->to_y.x * vector.x + sampler->to_y.y * vector.y};
}

/* The columns of row j whose centres, in its middle half, can lie on the raster. */
static TriRun
columns_of(const Sampler *sampler, int32_t j)
{
	double least = INFINITY;
	double most = -INFINITY;

	for (int k = 0; k < 4; k++)
	{
		TriXY a = sampler->footprint[k];
		TriXY b = sampler->footprint[(k + 1) % 4];

		if (fmax(a.y, b.y) < j + 0.25 || fmin(a.y, b.y) > j + 0.75)
			continue;
		for (int end = 0; end < 2; end++)
		{
			double v = j + 0.25 + 0.5 * end;
			double share = a.y == b.y ? end : fmin(fmax((v - a.y) / (b.y - a.y), 0), 1);

			least = fmin(least, a.x + share * (b.x - a.x));
			most = fmax(most, a.x + share * (b.x - a.x));
		}
	}
	return least <= most ? (TriRun){tri_floor(least) - 2, tri_ceil(most)}
	                     : (TriRun){0, -1};
}

/* How many columns on, a pixel coordinate is still safely short of the next border. */
static double
columns_left(double at, double per_column, int32_t pixels)
{
	double pixel = fmin(fmax(floor(at), -1), pixels);
	bool leaving = per_column > 0 ? pixel == pixels : pixel == -1;

	if (per_column == 0 || leaving)
		return INFINITY;
	return 0.999 * ((per_column > 0 ? pixel + 1 : pixel) - at) / per_column - 2;
}

static int32_t
columns_to_skip(const Sampler *sampler, const TriXY starts[2], int32_t offset,
                int32_t most)
{
	double skip = most;

	for (int k = 0; k < 2; k++)
	{
		skip = fmin(skip, columns_left(starts[k].x + offset * sampler->per_column.x,
		                               sampler->per_column.x, sampler->raster.width));
		skip = fmin(skip, columns_left(starts[k].y + offset * sampler->per_column.y,
		                               sampler->per_column.y, sampler->raster.height));
	}
	return skip > 0 ? (int32_t) skip : 0;
}

static TRI_HOT_INLINE double
value_at(const Sampler *sampler, TriXY start, int32_t offset)
{
	const TriRaster *raster = &sampler->raster;
	double x = start.x + offset * sampler->per_column.x;
	double y = start.y + offset * sampler->per_column.y;

	if (!(x >= 0 && x < raster->width && y >= 0 && y < raster->height))
		return NAN;

	int64_t index = (int64_t) y * raster->width + (int64_t) x;

	return tri_load_pixel(raster->pixels, (size_t) index, raster->type,
	                      raster->big_endian);
}

static TRI_HOT_INLINE bool
is_in_mask(const Sampler *sampler, double value)
{
	return value >= sampler->low && value <= sampler->high &&
	       value != sampler->raster.nodata;
}

static void
sample_row(Sampler *sampler, int32_t j, bool may_skip)
{
	TriRun columns = columns_of(sampler, j);
	TriXY starts[2]; /* for even and odd offsets from the first column */
	int32_t first = columns.first;
	double value = NAN;

	for (int k = 0; k < 2; k++)
	{
		TriXY at = tri_to_world(&sampler->frame, first + 1.0,
		                        j + (1 + tri_inverted(first + k, j)) / 3.0);

		at = to_pixels(sampler, (TriXY){at.x - sampler->raster.corner.x,
		                                at.y - sampler->raster.corner.y});
		starts[k] = (TriXY){at.x + sampler->nudge.x, at.y + sampler->nudge.y};
	}
	for (int32_t i = first, count = 0; i <= columns.last; i++)
	{
		int32_t offset = i - columns.first;
		double next = value_at(sampler, starts[offset & 1], offset);

		tri_tick((size_t) count++);
		if (sampler->masking)
			next = is_in_mask(sampler, next) ? 0 : NAN;
		if (tri_double_bits(next) != tri_double_bits(value))
		{
			add_run(sampler, j, (TriRun){first, i - 1}, value);
			first = i;
			value = next;
		}
		else if (may_skip && offset > 0)
			i += columns_to_skip(sampler, starts, offset - 1, columns.last - i);
	}
	add_run(sampler, j, (TriRun){first, columns.last}, value);
}

/* Returns the rows that the raster reaches. */
static TriRun
place_raster(Sampler *sampler)
{
	const TriRaster *raster = &sampler->raster;
	const TriFrame *frame = &sampler->frame;
	double area = raster->per_column.x * raster->per_row.y -
	              raster->per_row.x * raster->per_column.y;
	TriBox box = TRI_EMPTY_BOX;
	TriBox in_lattice = TRI_EMPTY_BOX;
	TriXY corners[4];

	if (!(fabs(area) >= TRI_MIN_SIZE * TRI_MIN_SIZE))
		tri_fail(TRI_ERROR_ARGUMENT, "raster has no usable georeference",
		         "Set a scale with ST_SetScale.", "Its pixels have no area.");
	for (int k = 0; k < 4; k++)
	{
		double x = k == 1 || k == 2 ? raster->width : 0;
		double y = k >= 2 ? raster->height : 0;

		corners[k] =
			(TriXY){raster->corner.x + x * raster->per_column.x + y * raster->per_row.x,
		            raster->corner.y + x * raster->per_column.y + y * raster->per_row.y};

		TriSpot spot = tri_to_lattice(frame, corners[k]);

		sampler->footprint[k] = (TriXY){spot.u, spot.v};
		box = tri_box_add(box, corners[k]);
		in_lattice = tri_box_add(in_lattice, sampler->footprint[k]);
	}
	tri_check_reach(frame, corners, 4, box);

	double rounding = 16 * tri_blur(&frame->grid, box) * frame->grid.size;

	sampler->to_x = (TriXY){raster->per_row.y / area, -raster->per_row.x / area};
	sampler->to_y = (TriXY){-raster->per_column.y / area, raster->per_column.x / area};
	sampler->nudge = (TriXY){rounding * (fabs(sampler->to_x.x) + fabs(sampler->to_x.y)),
	                         rounding * (fabs(sampler->to_y.x) + fabs(sampler->to_y.y))};
	sampler->per_column = to_pixels(sampler, (TriXY){frame->cosine / frame->u_per_unit,
	                                                 frame->sine / frame->u_per_unit});
	return (TriRun){tri_floor(in_lattice.ymin), tri_floor(in_lattice.ymax)};
}

static void
sample_all(Sampler *sampler)
{
	const TriRaster *raster = &sampler->raster;

	if (raster->width == 0 || raster->height == 0)
		return;

	TriRun rows = place_raster(sampler);
	double pixels_per_column = fabs(sampler->per_column.x) + fabs(sampler->per_column.y);
	TriRun middle = columns_of(sampler, rows.first + (rows.last - rows.first) / 2);
	double per_row =
		8 + fmin(pixels_per_column, 1) * ((double) middle.last - middle.first);

	/* Work in proportion to the pixels is fair. Beyond that it is the tiles' fault. */
	tri_check_crossings((int64_t) (per_row * ((double) rows.last - rows.first) -
	                               16.0 * raster->width * raster->height));
	for (int32_t j = rows.first; j <= rows.last; j++)
	{
		tri_host_check_interrupt();
		sample_row(sampler, j, pixels_per_column * TILES_WORTH_SKIPPING < 1);
	}
	tri_free(sampler->slots);
}

TriClasses
tri_sample_classes(const TriGrid *grid, const TriRaster *raster)
{
	Sampler sampler = {.raster = *raster, .frame = tri_make_frame(grid)};
	TriKeyedList *values = &sampler.classes.values;
	TriSpans *spans = &sampler.classes.groups.spans;

	sample_all(&sampler);
	tri_sort_keyed(values->items, values->count);

	int32_t *ranks = TRI_NEW(int32_t, values->count);

	for (size_t k = 0; k < values->count; k++)
	{
		tri_tick(k);
		ranks[values->items[k].index] = (int32_t) k;
	}
	for (size_t k = 0; k < spans->count; k++)
	{
		tri_tick(k);
		spans->items[k].tag = ranks[spans->items[k].tag];
	}
	tri_free(ranks);
	tri_sort_spans_by_tag(spans);
	return sampler.classes;
}

TriSet
tri_sample_mask(const TriGrid *grid, const TriRaster *raster, double low, double high)
{
	Sampler sampler = {.raster = *raster,
	                   .frame = tri_make_frame(grid),
	                   .masking = true,
	                   .low = low,
	                   .high = high};
	TriSet set = {0};

	if (!(low <= high))
		tri_fail(TRI_ERROR_ARGUMENT,
		         "low must not be greater than high, and neither may be NaN",
		         "Use '-Infinity' or 'Infinity' for an open end.",
		         "The range is from %g to %g.", low, high);
	sample_all(&sampler);
	(void) tri_next_group(&sampler.classes.groups, &set, NULL);
	tri_free(sampler.classes.groups.spans.items);
	tri_free(sampler.classes.values.items);
	return set;
}
