/*
 * Counts work instead of timing it. The core is compiled to report each basic block that
 * it runs, so these checks give the same answer on any machine under any load:
 * ten times the runs cost about ten times the work and memory, and no long stretch of
 * work goes by without an interrupt check.
 */
#include <stdio.h>
#include <stdlib.h>

#include "host.h"
#include "irregular_work.h"
#include "mesh_work.h"
#include "shapes.h"

#include "core/borders/joined.h"
#include "core/frontier/outline.h"
#include "core/frontier/path.h"
#include "core/frontier/straight.h"
#include "core/frontier/topology.h"
#include "core/input/rasterise.h"
#include "core/input/resample.h"
#include "core/input/wkb_read.h"
#include "core/map/faces.h"
#include "core/map/sieve.h"
#include "core/mpp/linked.h"
#include "core/mpp/mpp.h"
#include "core/output/svg.h"
#include "core/output/wkb_write.h"
#include "core/raster/polygonize.h"
#include "core/raster/zonal.h"
#include "core/search/distance.h"
#include "core/search/relate.h"
#include "core/sets/algebra.h"
#include "core/sets/codec.h"
#include "core/sets/morphology.h"
#include "core/sets/parse.h"
#include "core/sets/print.h"
#include "core/sets/prune.h"
#include "core/sets/subdivide.h"
#include "core/shape/assemble.h"

#define RUNS 30000

/*
 * Sorts and searches add a logarithm, and arrays grow by doubling. Quadratic would be
 * 100.
 */
#define MAX_WORK_GROWTH 14
#define MAX_MEMORY_GROWTH 20

/* Cutting one cell into trapezoids adds two logarithms. */
#define MAX_CUTTING_GROWTH 20

/* Well under a millisecond, and less than one unchecked pass over the larger nets. */
#define MAX_STRETCH 250000

/* Far less than one for each run of the larger nets. */
#define MAX_SMALL_WORK 20000

/* Of work that only a search ties to the mesh's size. */
#define MAX_SMALL_GROWTH 1.2

static const TriGrid grid = {.size = 1, .rotation = 10};
uint64_t work;

/* The compiler calls this by name. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
void
__sanitizer_cov_trace_pc(void)
{
	work++;
	host.stretch++;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static TriBytes
assembled(TriShape curves)
{
	TriShape shape = tri_assemble(curves, 0);

	return tri_write_shape(&grid, &shape, TRI_WKB_POLYGON);
}

static void
use_mpp(const TriSet *set)
{
	TriShape boundary = tri_boundary(set);

	(void) tri_write_shape(&grid, &boundary, TRI_WKB_LINESTRING);
	(void) assembled(tri_mpp_curves(set));
	(void) assembled(tri_core_curves(set));
	(void) tri_is_convex(set);
}

static void
use_vertex(const TriSet *set)
{
	(void) tri_linked_curves(set);
	(void) tri_joined_parts(set);
	(void) tri_has_end_tile(set);
}

static void
use_straight(const TriSet *set)
{
	TriTrace trace = tri_trace(set);
	TriCorners corners = {0};
	TriStraights segments = {0};

	for (size_t r = 0; r < trace.rings.count; r++)
	{
		tri_ring_corners(&trace, &trace.rings.items[r], &corners);
		tri_straight_segments(&corners, &segments);
	}
}

static void
use_formats(const TriSet *set)
{
	TriBytes bytes = tri_encode_net(&grid, set, 0);
	TriNet net = tri_receive_net(bytes.data, bytes.size);

	(void) tri_parse_net(tri_print_net(&net));
	(void) tri_as_svg(&net, 100);
}

static void
use_sets(const TriSet *set)
{
	TriGroups complexes = tri_regularize(set);
	TriSet grown = tri_dilate(set, 3);
	char reason[TRI_REASON_SIZE];

	(void) tri_set_contains(&grown, set);
	(void) tri_erode(&grown, 5);
	(void) tri_is_regular(set, reason);
	(void) tri_prune(set);
	for (TriSet complex; tri_next_group(&complexes, &complex, NULL);)
		(void) tri_is_regular(&complex, reason);
}

static void
use_geometry(const TriSet *set)
{
	TriFrame frame = tri_make_frame(&grid);
	TriBytes wkb = assembled(tri_outline_curves(set));
	TriGeometry outline = tri_read_geometry(wkb.data, wkb.size);

	for (int rule = TRI_RULE_INTERSECTS; rule <= TRI_RULE_WITHIN; rule++)
		(void) tri_rasterise(&(TriGrid){.size = 4.1}, &outline, (TriRule) rule);
	(void) tri_covers(&frame, set, &outline);
	(void) tri_make_run_tree(set);
}

/* The set and a band round it, with each row of the band a net of its own. */
static TriMap
map_round(const TriSet *set)
{
	TriMap map = {.grid = grid};
	TriSet band = tri_dilate(set, 1);

	band = tri_combine(TRI_DIFFERENCE, &band, set);
	tri_map_add(&map, set);
	for (size_t r = 0; r < band.rows.count; r++)
	{
		TriRow row = band.rows.items[r];
		TriSet one = {0};

		tri_host_check_interrupt();
		for (uint32_t k = row.begin; k < row.end; k++)
			tri_set_append(&one, row.j, band.runs.items[k].first,
			               band.runs.items[k].last);
		tri_map_add(&map, &one);
		tri_set_free(&one);
	}
	return map;
}

static void
use_map(const TriSet *set)
{
	TriMap map = map_round(set);
	TriFaces faces = tri_make_faces(&map, (TriStyle){TRI_METHOD_BLOCK, true}, 0);

	for (uint32_t net = 0; net < map.nets; net++)
	{
		tri_host_check_interrupt();
		tri_free(tri_write_polygons(0, tri_face(&faces, net)).data);
	}
}

static void
use_analysis(const TriSet *set)
{
	TriMap map = map_round(set);
	TriSummary summary = tri_summarise(set);

	(void) tri_sieve(&map, 1000, TRI_BY_VERTEX);
	(void) tri_resample(&(TriNet){grid, *set}, tri_envelope(&grid, &summary, set),
	                    &(TriGrid){.size = 4.1});
}

/* The blocks grow with the set, since small ones would follow its area. */
static void
use_blocks(const TriSet *set)
{
	TriSummary summary = tri_summarise(set);
	int32_t across =
		TRI_MAX(summary.max.i - summary.min.i, summary.max.j - summary.min.j);

	for (TriBlocks blocks = tri_subdivide(set, across / 20 + 1); tri_next_block(&blocks);)
		tri_free(tri_encode_net(&grid, &blocks.share, 0).data);
}

/* A row of noisy pieces, with a pixel for each of the set's runs. */
static void
use_pixels(const TriSet *set)
{
	static uint8_t pixels[50 * 50];
	TriRaster piece = {.per_column = {1, 0},
	                   .per_row = {0, -1},
	                   .width = 50,
	                   .height = 50,
	                   .largest = INFINITY,
	                   .pixels = pixels};
	TriMosaic part = {0};
	TriMosaic whole = {0};

	for (uint32_t k = 0; k < sizeof(pixels); k++)
		pixels[k] = (uint8_t) (k * k * 2654435761U >> 30);
	for (size_t k = 0; k < set->runs.count / sizeof(pixels); k++)
	{
		piece.corner.x = -50.0 * (double) k;
		tri_mosaic_add(&part, &piece);
	}
	tri_mosaic_merge(&whole, &part);

	TriPatches patches = tri_polygonize(&whole, 2);

	for (uint32_t k = 0; k < patches.faces.parts.count; k++)
		tri_free(tri_write_polygon(0, tri_part_polygon(&patches.faces, k)).data);
}

typedef struct Cost
{
	double work;
	double bytes;
} Cost;

/* Per run. The set lies outside the host's memory, which this resets. */
static Cost
cost_of(void (*use)(const TriSet *), const TriSet *set)
{
	work = host.stretch = host.longest_stretch = 0;
	use(set);
	tri_host_check_interrupt();

	Cost cost = {(double) work / (double) set->runs.count,
	             (double) host.peak_bytes / (double) set->runs.count};

	host_reset();
	return cost;
}

static void *
lasting_copy(const void *items, size_t size)
{
	void *copy = malloc(size);

	if (copy == NULL)
		abort();
	return memcpy(copy, items, size);
}

static TriSet
lasting_set(TriSet set)
{
	set.rows.items = lasting_copy(set.rows.items, set.rows.count * sizeof(TriRow));
	set.runs.items = lasting_copy(set.runs.items, set.runs.count * sizeof(TriRun));
	host_reset();
	return set;
}

/* The work of a few tiles against a set, which searches alone may make grow. */
static double
work_of_small_against(const TriSet *set)
{
	static const uint8_t pixels[64];
	TriRow row = set->rows.items[set->rows.count / 2];
	int32_t column = set->runs.items[(row.begin + row.end) / 2].first;
	TriFrame frame = tri_make_frame(&grid);
	TriSummary summary = tri_summarise(set);
	TriBox envelope = tri_envelope(&grid, &summary, set);
	TriRaster raster = {.corner = tri_to_world(&frame, column, row.j),
	                    .per_column = {1, 0},
	                    .per_row = {0, -1},
	                    .width = 8,
	                    .height = 8,
	                    .nodata = NAN,
	                    .pixels = pixels};
	TriSet small = {0};

	tri_set_append(&small, row.j, column - 3, column + 3);
	work = 0;
	(void) tri_combine(TRI_INTERSECTION, &small, set);
	(void) tri_combine(TRI_INTERSECTION, set, &small);
	(void) tri_combine(TRI_DIFFERENCE, &small, set);
	(void) tri_zonal_stats(&raster, &frame, set, envelope);
	host_reset();
	return (double) work;
}

static const struct
{
	const char *name;
	void (*use)(const TriSet *);
	bool takes_only_size; /* from its set, so one family is enough */
} uses[] = {{"mpp", use_mpp, false},          {"formats", use_formats, false},
            {"sets", use_sets, false},        {"geometry", use_geometry, false},
            {"map", use_map, false},          {"analysis", use_analysis, false},
            {"vertex", use_vertex, false},    {"straight", use_straight, false},
            {"blocks", use_blocks, false},    {"pixels", use_pixels, true},
            {"centres", use_centers, true},   {"triangles", use_triangles, true},
            {"globe", use_globe, true},       {"table", use_table, true},
            {"polygons", use_polygons, true}, {"decoding", use_decoding, true},
            {"cut", use_cut, true},           {"curves", use_curves, true},
            {"corridor", use_corridor, true}, {"fan", use_fan, true},
            {"margins", use_margins, true},   {"zone", use_large_zone, true},
            {"comb", use_comb, true},         {"circle", use_circle, true},
            {"isobands", use_isobands, true}};

int
main(void)
{
	int failures = 0;

	for (const Family *family = families; family->name != NULL; family++)
	{
		TriSet sets[] = {lasting_set(family->make(RUNS)),
		                 lasting_set(family->make(10 * RUNS))};

		for (size_t k = 0; k < sizeof(uses) / sizeof(uses[0]); k++)
		{
			if (uses[k].takes_only_size && family != families)
				continue;

			Cost small = cost_of(uses[k].use, &sets[0]);
			Cost large = cost_of(uses[k].use, &sets[1]);
			double growth =
				uses[k].use == use_comb ? MAX_CUTTING_GROWTH : MAX_WORK_GROWTH;
			bool good = small.work > 1 && 10 * large.work < growth * small.work &&
			            10 * large.bytes < MAX_MEMORY_GROWTH * small.bytes &&
			            host.longest_stretch < MAX_STRETCH;

			(void) printf(
				"%-6s %-12s %-8s work x%.1f, memory x%.1f, longest stretch %llu\n",
				good ? "ok" : "not ok", family->name, uses[k].name,
				10 * large.work / small.work, 10 * large.bytes / small.bytes,
				(unsigned long long) host.longest_stretch);
			failures += !good;
		}

		double small = work_of_small_against(&sets[1]);

		(void) printf("%-6s %-12s a few tiles against it: work %.0f\n",
		              small < MAX_SMALL_WORK ? "ok" : "not ok", family->name, small);
		failures += !(small < MAX_SMALL_WORK);
		for (int k = 0; k < 2; k++)
		{
			free(sets[k].rows.items);
			free(sets[k].runs.items);
		}
	}

	double zone = work_of_small_zone(10 * RUNS);
	double near[] = {work_of_small_things(RUNS), work_of_small_things(10 * RUNS)};
	bool is_level = near[1] < MAX_SMALL_GROWTH * near[0];

	(void) printf("%-6s a small zone on a large mesh: work %.0f\n",
	              zone < MAX_SMALL_WORK ? "ok" : "not ok", zone);
	(void) printf("%-6s a small zone and its MPP, on ten times the cells: work x%.2f\n",
	              is_level ? "ok" : "not ok", near[1] / near[0]);
	return failures > 0 || !(zone < MAX_SMALL_WORK) || !is_level;
}
