/*
 * Lists the tests, or runs the one that is named.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests.h"

#include "core/sets/algebra.h"

static void
check_net(const Plain *plain, void (*check)(const Plain *plain, const TriSet *set))
{
	TriSet set = plain_to_set(plain);

	net_under_test = &set;
	check(plain, &set);
	net_under_test = NULL;
	host_reset();
}

void
for_random_nets(int count, void (*check)(const Plain *plain, const TriSet *set))
{
	for (int seed = 1; seed <= count; seed++)
	{
		seed_random((uint64_t) seed);

		Plain plain = plain_random();

		check_net(&plain, check);
	}
}

void
for_window_nets(int columns, int rows,
                void (*check)(const Plain *plain, const TriSet *set))
{
	for (int bits = 0; bits < 1 << columns * rows; bits++)
	{
		Plain plain = {0};

		for (int k = 0; k < columns * rows; k++)
			plain_put(&plain, (TriTile){k % columns, k / columns}, bits >> k & 1);
		check_net(&plain, check);
	}
}

typedef struct Growth
{
	Plain tiles;
	Plain seen;
	TriTile root;
	TriTile frontier[3 * MAX_POLYIAMOND + 1];
	void (*check)(const Plain *plain, const TriSet *set);
} Growth;

/* Redelmeier's method: each polyiamond once, with the root as its lowest tile. */
static void
/* NOLINTNEXTLINE(misc-no-recursion) */
grow(Growth *growth, int left, int untried, int end)
{
	for (; untried < end && left > 0; untried++)
	{
		TriTile tile = growth->frontier[untried];
		int grown = end;

		plain_put(&growth->tiles, tile, true);
		check_net(&growth->tiles, growth->check);
		for (int code = 0; code < 3 && left > 1; code++)
		{
			TriTile next = plain_neighbour(tile, code);

			if ((next.j > 0 || (next.j == 0 && next.i > growth->root.i)) &&
			    !plain_has(&growth->seen, next))
			{
				plain_put(&growth->seen, next, true);
				growth->frontier[grown++] = next;
			}
		}
		grow(growth, left - 1, untried + 1, grown);
		while (grown > end)
			plain_put(&growth->seen, growth->frontier[--grown], false);
		plain_put(&growth->tiles, tile, false);
	}
}

void
for_polyiamonds(int tiles, void (*check)(const Plain *plain, const TriSet *set))
{
	CHECK(tiles <= MAX_POLYIAMOND);
	for (int i = 0; i < 2; i++)
		grow(&(Growth){.root = {i, 0}, .frontier = {{i, 0}}, .check = check}, tiles, 0,
		     1);
}

static long
setting(const char *name, long otherwise)
{
	const char *text = getenv(name);

	return text != NULL ? strtol(text, NULL, 10) : otherwise;
}

static void
call(const void *check)
{
	(*(void (*const *)(void)) check)();
}

void
for_seeds(long count, void (*check)(void))
{
	long first = setting("FIRST_SEED", 1);
	long end = first + setting("SEEDS", count);

	for (seed_under_test = first; seed_under_test < end; seed_under_test++)
	{
		/* Near seeds would begin with near numbers. */
		seed_random((uint64_t) seed_under_test * UINT64_C(0x9E3779B97F4A7C15));
		if (!host_try(call, &check))
			check_failed(__FILE__, __LINE__, host.message);
		host_reset();
	}
	seed_under_test = 0;
}

static void
fail_each(long *countdown, const char *message, void (*use)(const void *),
          const void *argument)
{
	long nth = 1;

	for (*countdown = nth; !host_try(use, argument); *countdown = ++nth)
	{
		CHECK(strncmp(host.message, message, strlen(message)) == 0);
		host_reset();
	}
	CHECK(nth > 5);
	*countdown = 0;
}

void
fail_each_step(void (*use)(const void *), const void *argument)
{
	fail_each(&host.allocations_left, "out of memory", use, argument);
	fail_each(&host.interrupt_checks_left, "cancelled", use, argument);
}

TriGrid
random_grid(void)
{
	static const double rotations[] = {0, 0, 30, 90, -60, 17.3, 1e-7, 359.99, 45};
	double size = pow(10, random_below(7) - 3) * (random_below(2) ? 1 : 1.2345678);
	double far = random_below(3) * size * pow(10, random_below(10));

	return tri_make_grid(size, random_below(2) * 32633, far * 0.1234, -far,
	                     rotations[random_below(9)]);
}

TriNet
random_placing(const TriSet *set)
{
	TriNet net = {random_grid(), tri_set_copy(set)};
	int far = random_below(2) * random_below(499999000);

	tri_translate(&net.set, -2 * far, 2 * random_below(far + 1));
	return net;
}

TestMap
random_map(Plain plains[MAX_TEST_NETS])
{
	TestMap map = {.grid = {.size = 1},
	               .count = 1 + (uint32_t) random_below(MAX_TEST_NETS)};

	for (uint32_t n = 0; n < map.count; n++)
	{
		plains[n] = plain_random();
		FOR_EACH_TILE (tile)
			for (uint32_t other = 0; other < n; other++)
				if (plain_has(&plains[other], tile))
					plain_put(&plains[n], tile, false);
		map.nets[n] = plain_to_set(&plains[n]);
	}
	return map;
}

static Test all_tests[256];
static size_t test_count;

void
add_tests(const Test *tests, size_t count)
{
	CHECK(test_count + count <= sizeof(all_tests) / sizeof(all_tests[0]));
	for (const Test *test = tests; test < tests + count; test++)
	{
		/* Of two with one name, only the first would ever run. */
		for (size_t k = 0; k < test_count; k++)
			CHECK(strcmp(all_tests[k].name, test->name) != 0);
		all_tests[test_count++] = *test;
	}
}

int
main(int argc, char **argv)
{
	for (const Test *test = all_tests; test < all_tests + test_count; test++)
	{
		if (argc == 1)
			(void) puts(test->name);
		else if (strcmp(argv[1], test->name) == 0)
		{
			test->run();
			host_reset();
			return 0;
		}
	}
	return argc != 1;
}
