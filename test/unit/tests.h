/*
 * The core's tests. Each aborts at its first failed check.
 */
#ifndef TEST_TESTS_H
#define TEST_TESTS_H

#include "check.h"
#include "check_map.h"
#include "host.h"
#include "plain.h"

typedef struct Test
{
	const char *name;
	void (*run)(void);
} Test;

/* Ends a file of tests: lists them, and adds them to the program as it starts. */
#define TESTS(...)                                                                       \
	__attribute__((constructor)) static void add_own_tests(void)                         \
	{                                                                                    \
		static const Test tests[] = {__VA_ARGS__};                                       \
		add_tests(tests, sizeof(tests) / sizeof(tests[0]));                              \
	}

void add_tests(const Test *tests, size_t count);

/* Calls a function on so many seeded random nets. */
void for_random_nets(int count, void (*check)(const Plain *plain, const TriSet *set));

/* The same on every set of tiles in a window of so many columns and rows. */
void for_window_nets(int columns, int rows,
                     void (*check)(const Plain *plain, const TriSet *set));

#define MAX_POLYIAMOND 12

/* The same on every polyiamond of up to so many tiles. */
void for_polyiamonds(int tiles, void (*check)(const Plain *plain, const TriSet *set));

/*
 * Calls a function with so many seeds in turn. In the environment, SEEDS sets another
 * count and FIRST_SEED another start than 1.
 */
void for_seeds(long count, void (*check)(void));

/* Runs a function with each allocation, and then each interrupt check, failing in turn.
 */
void fail_each_step(void (*use)(const void *), const void *argument);

/* Of many sizes and rotations, some far from 0 0. */
TriGrid random_grid(void);

/* A copy of the set on a random grid, perhaps moved far off. */
TriNet random_placing(const TriSet *set);

/* Nets on the unit grid, each painted over the later ones, and their plain arrays. */
TestMap random_map(Plain plains[MAX_TEST_NETS]);

#endif
