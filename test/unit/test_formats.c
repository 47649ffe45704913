/*
 * Text, bytes and coordinates: what goes out comes back the same.
 */
#include "tests.h"

#include "core/assemble.h"
#include "core/codec.h"
#include "core/fill.h"
#include "core/outline.h"
#include "core/raster.h"
#include "core/rasterise.h"
#include "core/sets.h"
#include "core/text.h"
#include "core/wkb.h"

static TriGrid
random_grid(void)
{
	static const double rotations[] = {0, 0, 30, 90, -60, 17.3, 1e-7, 359.99, 45};
	double size = pow(10, random_below(7) - 3) * (random_below(2) ? 1 : 1.2345678);
	double far = random_below(3) * size * pow(10, random_below(10));

	return tri_make_grid(size, random_below(2) * 32633, far * 0.1234, -far,
	                     rotations[random_below(9)]);
}

static bool
same_net(TriNet a, const TriNet *b)
{
	return tri_compare_grids(&a.grid, &b->grid) == 0 && same_set(&a.set, &b->set);
}

static TriNet
random_placing(const TriSet *set)
{
	TriNet net = {random_grid(), tri_set_copy(set)};
	int far = random_below(2) * random_below(499999000);

	tri_translate(&net.set, -2 * far, 2 * random_below(far + 1));
	return net;
}

static void
check_round_trips(const Plain *plain, const TriSet *set)
{
	TriNet net = random_placing(set);
	TriBytes bytes = tri_encode_net(&net.grid, &net.set, 0);
	TriHeader header =
		tri_decode_header(bytes.data, TRI_MIN(bytes.size, TRI_MAX_HEADER_BYTES));
	int64_t tiles = 0;

	FOR_EACH_TILE (tile)
		tiles += plain_has(plain, tile);
	CHECK(header.summary.tiles == tiles);
	CHECK(same_net(tri_receive_net(bytes.data, bytes.size), &net));
	CHECK(same_net(tri_parse_net(tri_print_net(&net)), &net));
}

static void
test_round_trips(void)
{
	for_random_nets(1000, check_round_trips);
}

/* Whatever is accepted must be the one encoding of what it decodes to. */
static void
receive(const void *argument)
{
	const TriBytes *bytes = argument;
	TriNet net = tri_receive_net(bytes->data, bytes->size);

	net = tri_parse_net(tri_print_net(&net));

	TriBytes again = tri_encode_net(&net.grid, &net.set, 0);

	CHECK(again.size == bytes->size && memcmp(again.data, bytes->data, again.size) == 0);
}

static void
check_damage(const Plain *plain, const TriSet *set)
{
	TriNet net = random_placing(set);
	TriBytes bytes = tri_encode_net(&net.grid, &net.set, 0);

	(void) plain;
	for (size_t at = 0; at < bytes.size; at++)
	{
		uint8_t flip = (uint8_t) (1 << random_below(8));

		CHECK(!host_try(receive, &(TriBytes){bytes.data, at}));
		bytes.data[at] ^= flip;
		(void) host_try(receive, &bytes);
		bytes.data[at] ^= flip;
	}
}

static void
test_damaged_bytes(void)
{
	for_random_nets(100, check_damage);
}

static void
check_outline_round_trip(const Plain *plain, const TriSet *set)
{
	TriNet net = random_placing(set);
	TriShape outline = tri_assemble(tri_outline_curves(&net.set), 0);
	TriBytes wkb = tri_write_shape(&net.grid, &outline, TRI_WKB_POLYGON);
	TriGeometry geometry = tri_read_geometry(wkb.data, wkb.size);

	(void) plain;
	for (int rule = TRI_RULE_INTERSECTS; rule <= TRI_RULE_WITHIN; rule++)
	{
		TriSet again = tri_rasterise(&net.grid, &geometry, (TriRule) rule);

		CHECK(same_set(&again, &net.set));
	}
}

static void
test_outline_round_trip(void)
{
	for_random_nets(2000, check_outline_round_trip);
}

/* A blur of a whole side sends every edge the exact way. */
static void
test_quick_marks(void)
{
	seed_random(4);
	for (int round = 0; round < 20000; round++)
	{
		TriGrid grid = random_grid();
		TriFrame frame = tri_make_frame(&grid);
		TriSegments edges = {0};
		TriSpans marks = {0};
		TriBox box = TRI_EMPTY_BOX;
		TriXY corners[8];

		for (int k = 0; k < 8; k++)
		{
			/* Most corners tie with something, or nearly so. */
			double u = random_below(80) / 4.0 +
			           random_below(2) * pow(0.1, random_below(14)) * 0.37;
			double v = random_below(40) / 4.0 +
			           (random_below(3) - 1) * pow(0.1, random_below(14)) * 0.41;

			corners[k] = tri_to_world(&frame, u, v);
			box = tri_box_add(box, corners[k]);
		}
		for (int k = 0; k < 8; k++)
			TRI_PUSH(edges, (TriSegment){corners[k], corners[(k + 1) % 8]});

		const TriSet sets[] = {
			tri_fill_meeting(&frame, &edges, tri_blur(&grid, box), &marks),
			tri_fill_meeting(&frame, &edges, 1, &marks),
			tri_fill_within(&frame, &edges, tri_blur(&grid, box), &marks, NULL),
			tri_fill_within(&frame, &edges, 1, &marks, NULL)};

		CHECK(same_set(&sets[0], &sets[1]) && same_set(&sets[2], &sets[3]));
		host_reset();
	}
}

static void
test_big_endian(void)
{
	/* SRID=258;POINT(1 -2), and a raster of one 16-bit pixel whose value is 258. */
	static const uint8_t point[] = {0, 0x20, 0,    0,    1,           0,       0,
	                                1, 2,    0x3F, 0xF0, [17] = 0xC0, [24] = 0};
	static const uint8_t bytes[] = {[4] = 1,          0x40, [58] = 1, 0, 1,
	                                TRI_PIXEL_UINT16, 0,    0,        1, 2};
	TriGeometry geometry = tri_read_geometry(point, sizeof(point));
	TriRaster raster = tri_read_raster(bytes, sizeof(bytes), 1);

	CHECK(geometry.srid == 258 && geometry.box.xmin == 1 && geometry.box.ymin == -2);
	CHECK(raster.per_column.x == 2 &&
	      tri_load_pixel(raster.pixels, 0, raster.type, raster.big_endian) == 258);
}

static void
test_rotation(void)
{
	for (int tenths = -3599; tenths < 3600; tenths++)
	{
		TriGrid grid = tri_make_grid(1, 0, 0, 0, tenths / 10.0);
		TriFrame frame = tri_make_frame(&grid);
		long double angle = grid.rotation * acosl(-1) / 180;

		CHECK(fabsl(frame.cosine - cosl(angle)) < 4 * DBL_EPSILON &&
		      fabsl(frame.sine - sinl(angle)) < 4 * DBL_EPSILON);
	}
}

const Test format_tests[] = {{"round_trips", test_round_trips},
                             {"damaged_bytes", test_damaged_bytes},
                             {"outline_round_trip", test_outline_round_trip},
                             {"quick_marks", test_quick_marks},
                             {"big_endian", test_big_endian},
                             {"rotation", test_rotation},
                             {NULL, NULL}};
