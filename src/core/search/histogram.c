#include "core/search/histogram.h"

/*
 * A dozen boxes to a bucket for the usual sample of 30,000 rows, and under 128 kB in all.
 */
#define BUCKET_DIVISOR 2500
#define MIN_BUCKET_BOXES 4
#define MAX_DEPTH 96
#define JOIN_WINDOWS 64

/* A box as its centre's x and y, then half its width and height. */
typedef struct Item
{
	double at[4];
} Item;

typedef struct Builder
{
	TRI_ARRAY(TriBucket) buckets;
	size_t bucket_boxes;
	double share;
} Builder;

/* Leaves room for sums and differences. */
static float
to_float(double value)
{
	return (float) fmax(fmin(value, FLT_MAX / 8), -FLT_MAX / 8);
}

static void
add_bucket(Builder *builder, size_t count, Item min, Item max, Item sum)
{
	TriBucket bucket = {.share = (float) (builder->share * (double) count)};

	for (int axis = 0; axis < 2; axis++)
	{
		bucket.min[axis] = to_float(min.at[axis]);
		bucket.max[axis] = to_float(max.at[axis]);
		bucket.reach[axis] = to_float(sum.at[axis + 2] / (double) count);
	}
	TRI_PUSH(builder->buckets, bucket);
}

/* Halving the widest range, not the count, parts a cluster from the strays round it. */
static void
/* NOLINTNEXTLINE(misc-no-recursion) */
split(Builder *builder, Item *items, size_t count, int depth)
{
	Item min = items[0];
	Item max = items[0];
	Item sum = {{0}};
	int widest = 0;
	size_t lower = 0;

	tri_host_check_interrupt();
	for (size_t k = 0; k < count; k++)
		for (int d = 0; d < 4; d++)
		{
			min.at[d] = TRI_MIN(min.at[d], items[k].at[d]);
			max.at[d] = TRI_MAX(max.at[d], items[k].at[d]);
			sum.at[d] += items[k].at[d];
		}
	for (int d = 1; d < 4; d++)
		if (max.at[d] - min.at[d] > max.at[widest] - min.at[widest])
			widest = d;
	for (size_t k = 0; k < count && count > builder->bucket_boxes && depth < MAX_DEPTH;
	     k++)
		if (items[k].at[widest] < (min.at[widest] + max.at[widest]) / 2)
		{
			Item item = items[k];

			items[k] = items[lower];
			items[lower++] = item;
		}
	if (lower == 0)
	{
		add_bucket(builder, count, min, max, sum);
		return;
	}
	split(builder, items, lower, depth + 1);
	split(builder, items + lower, count - lower, depth + 1);
}

TriHistogram *
tri_make_histogram(const TriBox *boxes, size_t count, double share, size_t *size)
{
	Builder builder = {.bucket_boxes = TRI_MAX(count / BUCKET_DIVISOR, MIN_BUCKET_BOXES),
	                   .share = share};
	const float origin[2] = {to_float(boxes[count / 2].xmin),
	                         to_float(boxes[count / 2].ymin)};
	Item *items = TRI_NEW(Item, count);

	for (size_t k = 0; k < count; k++)
	{
		TriBox box = boxes[k];

		tri_tick(k);
		items[k] = (Item){{(box.xmin + box.xmax) / 2 - origin[0],
		                   (box.ymin + box.ymax) / 2 - origin[1],
		                   (box.xmax - box.xmin) / 2, (box.ymax - box.ymin) / 2}};
	}
	split(&builder, items, count, 0);
	*size = sizeof(TriHistogram) + builder.buckets.count * sizeof(TriBucket);

	TriHistogram *histogram = tri_resize(NULL, *size, 1);

	histogram->origin[0] = origin[0];
	histogram->origin[1] = origin[1];
	for (size_t k = 0; k < builder.buckets.count; k++)
		histogram->buckets[k] = builder.buckets.items[k];
	tri_free(items);
	tri_free(builder.buckets.items);
	return histogram;
}

static size_t
count_buckets(size_t size)
{
	return (size - sizeof(TriHistogram)) / sizeof(TriBucket);
}

/* The share of a bucket that has the relation to the window along one axis. */
static double
share_along(const TriBucket *bucket, int axis, TriRelation relation, double low,
            double high)
{
	double reach =
		relation == TRI_BOX_WITHIN ? -bucket->reach[axis] : bucket->reach[axis];
	double from = (relation == TRI_BOX_CONTAINS ? high : low) - reach;
	double to = (relation == TRI_BOX_CONTAINS ? low : high) + reach;
	double overlap = TRI_MIN(to, bucket->max[axis]) - TRI_MAX(from, bucket->min[axis]);

	if (!(overlap >= 0))
		return 0;
	return bucket->max[axis] > bucket->min[axis]
	           ? overlap / ((double) bucket->max[axis] - bucket->min[axis])
	           : 1;
}

double
tri_estimate(const TriHistogram *histogram, size_t size, TriRelation relation,
             TriBox window)
{
	double total = 0;

	for (size_t k = 0; k < count_buckets(size); k++)
	{
		const TriBucket *bucket = &histogram->buckets[k];
		double along_x =
			share_along(bucket, 0, relation, window.xmin - histogram->origin[0],
		                window.xmax - histogram->origin[0]);

		if (along_x > 0)
			total += bucket->share * along_x *
			         share_along(bucket, 1, relation, window.ymin - histogram->origin[1],
			                     window.ymax - histogram->origin[1]);
	}
	return total;
}

double
tri_estimate_join(const TriHistogram *histogram, size_t size, TriRelation relation,
                  const TriHistogram *other, size_t other_size, bool centers,
                  double distance)
{
	double passed = 0.5;
	double total = 0;

	/* Each bucket is picked as often as its share says. */
	for (size_t k = 0; k < count_buckets(other_size); k++)
	{
		const TriBucket *bucket = &other->buckets[k];
		double picks = floor(passed + bucket->share * JOIN_WINDOWS) - floor(passed);
		TriXY at = {other->origin[0] + ((double) bucket->min[0] + bucket->max[0]) / 2,
		            other->origin[1] + ((double) bucket->min[1] + bucket->max[1]) / 2};
		TriXY reach = {distance + (centers ? 0 : bucket->reach[0]),
		               distance + (centers ? 0 : bucket->reach[1])};

		passed += bucket->share * JOIN_WINDOWS;
		if (picks > 0)
			total += picks * tri_estimate(histogram, size, relation,
			                              (TriBox){at.x - reach.x, at.y - reach.y,
			                                       at.x + reach.x, at.y + reach.y});
	}
	return total / JOIN_WINDOWS;
}
