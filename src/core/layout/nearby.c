#include "core/layout/nearby.h"

#include "core/mesh/globe.h"

#define SAMPLES 7
#define MAX_KEY 1e9
#define POINTS_PER_SLOT 4

double
tri_usual_spacing(const TriXY *points, size_t count, bool in_degrees)
{
	TriKeyed nearest[SAMPLES];

	for (size_t s = 0; s < SAMPLES; s++)
	{
		TriXY sample = points[(2 * s + 1) * count / (2 * SAMPLES)];
		double width = in_degrees ? tri_unit_vector(sample.y).x : 1;
		double least = INFINITY;

		for (size_t k = 0; k < count; k++)
		{
			double square = tri_square(
				(TriXY){(points[k].x - sample.x) * width, points[k].y - sample.y});

			tri_tick(k);
			least = square > 0 && square < least ? square : least;
		}
		nearest[s] = (TriKeyed){least, 0};
	}
	tri_sort_keyed(nearest, SAMPLES);
	return isfinite(nearest[SAMPLES / 2].key) ? sqrt(nearest[SAMPLES / 2].key) : 1;
}

/* A longitude is taken from 0 to 360. */
static TRI_HOT_INLINE double
x_of(bool in_degrees, TriXY point)
{
	return in_degrees ? tri_spell_near(point.x, 180) : point.x;
}

static TRI_HOT_INLINE int32_t
key_of(double value, double origin, double scale)
{
	double key = TRI_MAX((value - origin) * scale, -1);

	return (int32_t) TRI_MIN(key, MAX_KEY + 1);
}

static TRI_HOT_INLINE int32_t
column_at(const TriNearby *nearby, size_t k)
{
	return tri_key_minor(nearby->sorted[k].key);
}

static TriSlots
cut_slots(TriNearby *nearby, TriRow band)
{
	uint32_t count = (band.end - band.begin) / POINTS_PER_SLOT + 1;
	int32_t first = column_at(nearby, band.begin);
	int32_t width = (column_at(nearby, band.end - 1) - first) / (int32_t) count + 1;
	TriSlots slots = {first, width, (uint32_t) nearby->starts.count, count};

	for (uint32_t slot = 0, k = band.begin; slot <= count; slot++)
	{
		for (; k < band.end && column_at(nearby, k) - first < (int64_t) slot * width; k++)
			tri_tick(k);
		tri_tick(nearby->starts.count);
		TRI_PUSH(nearby->starts, k);
	}
	return slots;
}

TriNearby
tri_index_points(const TriXY *points, size_t count, bool in_degrees, double spacing)
{
	TriNearby nearby = {.points = points, .in_degrees = in_degrees};
	TriBox box = TRI_EMPTY_BOX;

	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		box = tri_box_add(box, (TriXY){x_of(in_degrees, points[k]), points[k].y});
	}
	nearby.origin = (TriXY){box.xmin, box.ymin};

	/* A search for neighbours meets two bands. Fine columns serve far smaller cells too.
	 */
	nearby.scale = (TriXY){1 / fmax(spacing / 4096, (box.xmax - box.xmin) / MAX_KEY),
	                       1 / fmax(3 * spacing, (box.ymax - box.ymin) / MAX_KEY)};
	nearby.sorted = TRI_NEW(TriSortItem, count);
	for (uint32_t k = 0; k < count; k++)
	{
		int32_t band = key_of(points[k].y, nearby.origin.y, nearby.scale.y);
		int32_t column =
			key_of(x_of(in_degrees, points[k]), nearby.origin.x, nearby.scale.x);

		tri_tick(k);
		nearby.sorted[k] = (TriSortItem){tri_pair_key(band, column), k};
	}
	tri_sort_items(nearby.sorted, count);
	for (uint32_t k = 0; k < count; k++)
	{
		int32_t band = tri_key_major(nearby.sorted[k].key);

		tri_tick(k);
		if (k == 0 || TRI_LAST(nearby.bands.rows).j != band)
			TRI_PUSH(nearby.bands.rows, (TriRow){band, k, k});
		TRI_LAST(nearby.bands.rows).end++;
	}
	nearby.slots = TRI_NEW(TriSlots, nearby.bands.rows.count);
	for (size_t b = 0; b < nearby.bands.rows.count; b++)
		nearby.slots[b] = cut_slots(&nearby, nearby.bands.rows.items[b]);
	return nearby;
}

void
tri_nearby_free(TriNearby *nearby)
{
	tri_free(nearby->sorted);
	tri_set_free(&nearby->bands);
	tri_free(nearby->slots);
	tri_free(nearby->starts.items);
}

/* A band's first point from this column on. */
static TRI_HOT_INLINE uint32_t
seek_column(const TriNearby *nearby, TriSlots slots, int32_t column)
{
	uint32_t slot =
		(uint32_t) TRI_MAX(column - slots.first_column, 0) / (uint32_t) slots.width;
	const uint32_t *start =
		&nearby->starts.items[slots.first + TRI_MIN(slot, slots.count - 1)];
	uint32_t low = start[0];

	TRI_BISECT(low, start[1] - start[0], k, column_at(nearby, k) < column);
	return low;
}

/* Adds to so many that are found already. */
static int
find_in_box(const TriNearby *nearby, TriBox box, uint32_t *found, int count)
{
	const TriSortItem *sorted = nearby->sorted;
	const TriSet *bands = &nearby->bands;
	TriRun columns = {key_of(box.xmin, nearby->origin.x, nearby->scale.x),
	                  key_of(box.xmax, nearby->origin.x, nearby->scale.x)};
	int32_t last_band = key_of(box.ymax, nearby->origin.y, nearby->scale.y);

	for (size_t b =
	         tri_seek_row(bands, key_of(box.ymin, nearby->origin.y, nearby->scale.y));
	     b < bands->rows.count && bands->rows.items[b].j <= last_band; b++)
	{
		TriRow band = bands->rows.items[b];

		tri_tick(b);
		for (uint32_t k = seek_column(nearby, nearby->slots[b], columns.first);
		     k < band.end && column_at(nearby, k) <= columns.last && count < TRI_MAX_NEAR;
		     k++)
		{
			TriXY point = nearby->points[sorted[k].index];
			double x = x_of(nearby->in_degrees, point);

			tri_tick(k);
			found[count] = sorted[k].index;
			count += (box.xmin <= x) & (x <= box.xmax) & (box.ymin <= point.y) &
			         (point.y <= box.ymax);
		}
	}
	return count;
}

int
tri_find_near(const TriNearby *nearby, TriXY at, double radius,
              uint32_t found[TRI_MAX_NEAR])
{
	double x = x_of(nearby->in_degrees, at);
	double reach = radius;

	if (nearby->in_degrees)
	{
		double width = tri_unit_vector(TRI_MIN(fabs(at.y) + radius, 90)).x;

		reach = radius < 179 * width ? radius / width : 361;
	}

	TriBox box = {x - reach, at.y - radius, x + reach, at.y + radius};
	int count = find_in_box(nearby, box, found, 0);

	if (!nearby->in_degrees || reach > 360 || (box.xmin > 0 && box.xmax < 360))
		return count;

	double wrap = box.xmin <= 0 ? 360 : -360;

	return find_in_box(nearby,
	                   (TriBox){box.xmin + wrap, box.ymin, box.xmax + wrap, box.ymax},
	                   found, count);
}
