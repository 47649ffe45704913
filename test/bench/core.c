/*
 * The core alone: what the MPP adds to tracing, and how time and memory grow.
 */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "host.h"
#include "shapes.h"

#include "core/frontier/path.h"
#include "core/mpp/mpp.h"
#include "core/output/wkb_write.h"
#include "core/shape/assemble.h"

#define REPEATS 15
#define RUNS 100000

typedef struct Cost
{
	double seconds;
	double bytes;
} Cost;

static int
compare_doubles(const void *a, const void *b)
{
	return (*(const double *) a > *(const double *) b) -
	       (*(const double *) a < *(const double *) b);
}

static Cost
measure(void (*job)(const TriSet *), const TriSet *set)
{
	double seconds[REPEATS];
	size_t before = host.bytes;

	host.peak_bytes = before;
	for (int k = 0; k < REPEATS; k++)
	{
		clock_t start = clock();

		job(set);
		seconds[k] = (double) (clock() - start) / CLOCKS_PER_SEC;
	}
	qsort(seconds, REPEATS, sizeof(double), compare_doubles);
	return (Cost){seconds[REPEATS / 2], (double) (host.peak_bytes - before)};
}

static void
find_paths(const TriSet *set)
{
	TriShape paths = tri_boundary(set);

	tri_shape_free(&paths);
}

static void
find_curves(const TriSet *set)
{
	TriShape curves = tri_mpp_curves(set);

	tri_shape_free(&curves);
}

static void
write_mpp(const TriSet *set)
{
	TriShape shape = tri_assemble(tri_mpp_curves(set), 0);

	tri_free(tri_write_shape(&(TriGrid){.size = 1}, &shape, TRI_WKB_POLYGON).data);
	tri_shape_free(&shape);
}

/* A lone tile has no move, and counts as one step. */
static double
steps_of(const TriSet *set)
{
	TriTrace trace = tri_trace(set);

	tri_trace_free(&trace);
	return (double) trace.steps + trace.parts;
}

int
main(void)
{
#ifdef __GLIBC__
	/*
	 * Otherwise only the larger nets would pay the kernel for fresh pages on each repeat.
	 */
	(void) mallopt(M_MMAP_MAX, 0);
	(void) mallopt(M_TRIM_THRESHOLD, INT32_MAX);
#endif
	(void) puts("              ns a step:                   for 10 times the steps:");
	(void) puts(" shape        tracing  with MPP  ratio     time  memory");
	for (const Family *family = families; family->name != NULL; family++)
	{
		TriSet small = family->make(RUNS);
		TriSet large = family->make(10 * RUNS);
		double scale = 10 * steps_of(&small) / steps_of(&large);
		double paths = 1e9 * measure(find_paths, &small).seconds / steps_of(&small);
		double curves = 1e9 * measure(find_curves, &small).seconds / steps_of(&small);
		Cost before = measure(write_mpp, &small);
		Cost after = measure(write_mpp, &large);

		(void) printf(" %-12s %7.1f %9.1f %6.2f %8.1f %7.1f\n", family->name, paths,
		              curves, curves / paths, scale * after.seconds / before.seconds,
		              scale * after.bytes / before.bytes);
		host_reset();
	}
	return 0;
}
