/*
 * Fuzz targets for nets, geometry, rasters and maps.
 */
#include "fuzz.h"

#include "check.h"
#include "check_map.h"
#include "host.h"

#include "core/borders/joined.h"
#include "core/frontier/chain.h"
#include "core/frontier/path.h"
#include "core/frontier/topology.h"
#include "core/input/infer.h"
#include "core/input/rasterise.h"
#include "core/input/resample.h"
#include "core/input/triangles.h"
#include "core/input/wkb_read.h"
#include "core/map/sieve.h"
#include "core/mpp/cone.h"
#include "core/mpp/linked.h"
#include "core/mpp/mpp.h"
#include "core/output/svg.h"
#include "core/raster/sample.h"
#include "core/raster/zonal.h"
#include "core/search/distance.h"
#include "core/search/relate.h"
#include "core/sets/codec.h"
#include "core/sets/collect.h"
#include "core/sets/morphology.h"
#include "core/sets/parse.h"
#include "core/sets/print.h"

static void
check_well_formed(const TriSet *set)
{
	for (size_t r = 0; r < set->rows.count; r++)
	{
		const TriRow *row = &set->rows.items[r];

		CHECK(
			row->begin < row->end &&
			(r == 0 ? row->begin == 0 : row[-1].end == row->begin && row[-1].j < row->j));
		for (uint32_t k = row->begin; k < row->end; k++)
			CHECK(set->runs.items[k].first <= set->runs.items[k].last &&
			      (k == row->begin ||
			       set->runs.items[k - 1].last + 1 < set->runs.items[k].first));
	}
	CHECK(set->runs.count == (set->rows.count > 0 ? TRI_LAST(set->rows).end : 0));
}

static void
check_round_trips(const void *argument)
{
	const TriNet *net = argument;
	TriBytes bytes = tri_encode_net(&net->grid, &net->set, 0);
	TriNet received = tri_receive_net(bytes.data, bytes.size);
	TriNet parsed = tri_parse_net(tri_print_net(net));

	CHECK(same_set(&net->set, &received.set) &&
	      tri_compare_grids(&net->grid, &received.grid) == 0);
	CHECK(same_set(&net->set, &parsed.set) &&
	      tri_compare_grids(&net->grid, &parsed.grid) == 0);
}

/* Only the fuzzer's own caps, which count as limits, may stop a round trip. */
static void
check_net(TriNet net)
{
	check_well_formed(&net.set);
	CHECK(host_try(check_round_trips, &net) || host.error == TRI_ERROR_LIMIT);
}

static void
fuzz_grid_text(const void *input)
{
	TriGrid grid = tri_parse_grid_or_size(as_text(input), 4326);
	TriGrid again = tri_parse_grid(tri_print_grid(&grid));

	CHECK(tri_compare_grids(&grid, &again) == 0);
}

static void
fuzz_net_text(const void *input)
{
	check_net(tri_parse_net(as_text(input)));
}

static void
receive_grid(const void *argument)
{
	const Input *input = argument;

	check_net((TriNet){.grid = tri_receive_grid(input->data, input->size)});
}

static void
fuzz_receive(const void *argument)
{
	const Input *input = argument;

	if (!host_try(receive_grid, input))
		check_net(tri_receive_net(input->data, input->size));
}

/* A damaged page skips the checks of binary input. */
static void
fuzz_stored(const void *argument)
{
	const Input *input = argument;
	TriNet net = tri_decode_net(input->data, input->size);
	TriSummary summary = tri_summarise(&net.set);
	char reason[TRI_REASON_SIZE];

	(void) tri_decode_header(input->data, TRI_MIN(input->size, TRI_MAX_HEADER_BYTES));
	check_net(net);

	/* The rest takes tiles, and is never given a marked net. */
	if (net.grid.mesh != 0)
		return;
	(void) tri_is_regular(&net.set, reason);
	(void) tri_regularize(&net.set);
	(void) tri_is_convex(&net.set);
	(void) tri_is_normal(&net.set);
	(void) tri_joined_parts(&net.set);
	(void) tri_linked_curves(&net.set);
	check_straight_segments(&net.set);
	(void) tri_dilate(&net.set, 3);
	tri_check_resolution(&net.grid, tri_envelope(&net.grid, &summary, &net.set));
	(void) tri_as_svg(&net, 50);
	check_net(
		(TriNet){net.grid, tri_resample(&net, tri_envelope(&net.grid, &summary, &net.set),
	                                    &(TriGrid){.size = 0.7, .rotation = 30})});
}

/* Two serialised states, as a parallel aggregate combines them. */
static void
fuzz_aggregate_state(const void *argument)
{
	const Input *input = argument;
	TriReader reader = tri_reader(input->data, input->size, "short input");
	size_t size = tri_read_uint(&reader, 1);
	TriSet a = tri_decode_net(tri_take(&reader, size), size).set;
	TriSet b = tri_decode_net(reader.at, (size_t) (reader.end - reader.at)).set;
	TriCollector either = {.operation = TRI_UNION};
	TriCollector both = {.operation = TRI_INTERSECTION};

	for (int k = 0; k < 3; k++)
	{
		tri_collect_set(&either, tri_set_copy(k % 2 ? &a : &b));
		tri_collect_set(&both, tri_set_copy(k % 2 ? &a : &b));
	}
	check_well_formed(tri_collected(&either));
	CHECK(tri_summarise(tri_collected(&either)).tiles - tri_summarise(&a).tiles ==
	      tri_summarise(&b).tiles - tri_summarise(tri_collected(&both)).tiles);
}

static TriGrid
grid_for(const Input *input)
{
	return tri_make_grid(input->size % 3 ? 1 : 0.37, 0, 0, 0, input->size % 2 ? 0 : 17.3);
}

static void
read_triangles(const void *geometry)
{
	TriGrid grid = tri_infer_grid(geometry);
	TriSet set = tri_from_triangles(&grid, geometry);

	check_well_formed(&set);
}

static void
fuzz_ewkb(const void *argument)
{
	const Input *input = argument;
	TriGeometry geometry = read_usable_geometry(input->data, input->size);
	TriGrid grid = grid_for(input);
	TriFrame frame = tri_make_frame(&grid);
	TriSet ring =
		tri_parse_net("TRINET(-2:-1..3, -1:-2..-1 3..4, 0:-2..-1 3..4, 1:-1..3)").set;
	TriRunTree tree = tri_make_run_tree(&ring);
	bool intersects = tri_intersects(&frame, &ring, &geometry);

	CHECK(intersects || !tri_covers(&frame, &ring, &geometry));
	CHECK(intersects || tri_distance_apart(&frame, &tree, &geometry, 0, INFINITY) >= 0);
	(void) host_try(read_triangles, &geometry);
	for (int rule = TRI_RULE_WITHIN; rule >= TRI_RULE_INTERSECTS; rule--)
	{
		TriSet set = tri_rasterise(&grid, &geometry, (TriRule) rule);

		check_well_formed(&set);
	}
}

static void
fuzz_raster(const void *argument)
{
	const Input *input = argument;
	TriRaster raster =
		tri_read_raster(input->data, input->size, 1 + (input->size % 5 == 0));
	TriGrid grid = grid_for(input);
	TriFrame frame = tri_make_frame(&grid);
	TriSet zone = tri_parse_net("TRINET(-1:-9..9, 0:-9..0 5..9, 7:1)").set;
	TriStats stats = tri_zonal_stats(&raster, &frame, &zone, (TriBox){-9, -9, 9, 9});
	TriClasses classes =
		tri_sample_classes(&grid, &raster, (TriResampling) (input->size / 6 % 2));
	TriBins bins = tri_bin_pixels(&raster, &grid);
	TriStats bin;
	int64_t tiles = 0;

	for (TriSet set; tri_next_group(&classes.groups, &set, NULL);
	     tiles += tri_summarise(&set).tiles)
		check_well_formed(&set);

	TriSet all = tri_sample_mask(&grid, &raster, TRI_NEAREST, -INFINITY, INFINITY);

	CHECK(tri_summarise(&all).tiles == tiles);
	for (TriTile tile = {0}; tri_next_bin(&bins, &tile, &bin);)
		if (tri_row_has_any(&zone, tri_find_row(&zone, tile.j), tile.i, tile.i))
			stats.count -= bin.count;
	CHECK(stats.count == 0);
	(void) tri_sample_mask(&grid, &raster, TRI_BILINEAR, 1, 2);
}

static void
fuzz_chain(const void *argument)
{
	const Input *input = argument;

	check_net((TriNet){
		grid_for(input),
		tri_from_chain((TriTile){(int32_t) (input->size % 2), 0}, as_text(input))});
}

/* Each bit is a tile, 24 to a row. */
static void
fuzz_mpp(const void *argument)
{
	const Input *input = argument;
	TriSet set = {0};

	for (int32_t bit = 0; bit < 8 * (int32_t) TRI_MIN(input->size, 48); bit++)
		if (input->data[bit / 8] >> bit % 8 & 1)
			tri_set_append(&set, bit / 24 - 5, bit % 24 - 11, bit % 24 - 11);
	check_invariants(&set);
	check_straight_segments(&set);

	TriGroups groups = tri_regularize(&set);

	for (TriSet complex; tri_next_group(&groups, &complex, NULL);)
	{
		TriShape funnel = tri_mpp_curves(&complex);
		TriShape cone = tri_cone_curves(&complex);

		CHECK(tri_loops_length(&funnel) == tri_loops_length(&cone));
	}
}

/* Each two bits give a tile to one of three nets or to none, 16 to a row. */
static void
fuzz_map(const void *argument)
{
	const Input *input = argument;
	TestMap map = {.grid = grid_for(input), .count = 3};

	for (int32_t k = 0; k < 4 * (int32_t) TRI_MIN(input->size, 40); k++)
	{
		int net = input->data[k / 4] >> k % 4 * 2 & 3;

		if (net < 3)
			tri_set_append(&map.nets[net], k / 16 - 5, k % 16 - 7, k % 16 - 7);
	}
	check_map(&map, (TriMethod) (input->size / 6 % 4));

	TriMap whole = map_of(&map);
	const TriSet *sieved = tri_sieve(&whole, (int64_t) input->size % 11,
	                                 (TriConnectivity) (input->size / 11 % 2));
	int64_t lost = 0;

	for (uint32_t net = 0; net < map.count; net++)
	{
		check_well_formed(&sieved[net]);
		lost += tri_summarise(&map.nets[net]).tiles - tri_summarise(&sieved[net]).tiles;
	}
	CHECK(lost == 0);
}

FUZZ_TARGETS({"grid_text", fuzz_grid_text, false}, {"net_text", fuzz_net_text, false},
             {"receive", fuzz_receive, false}, {"stored", fuzz_stored, false},
             {"aggregate_state", fuzz_aggregate_state, false}, {"ewkb", fuzz_ewkb, false},
             {"raster", fuzz_raster, false}, {"chain", fuzz_chain, false},
             {"mpp", fuzz_mpp, true}, {"map", fuzz_map, true})
