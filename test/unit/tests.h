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

/* Each list ends with a test that has no name. */
extern const Test mpp_tests[];
extern const Test assemble_tests[];
extern const Test cone_tests[];
extern const Test linked_tests[];
extern const Test straight_tests[];
extern const Test sets_tests[];
extern const Test topology_tests[];
extern const Test sort_tests[];
extern const Test lattice_tests[];
extern const Test codec_tests[];
extern const Test input_tests[];
extern const Test map_tests[];
extern const Test raster_tests[];
extern const Test sieve_tests[];
extern const Test failures_tests[];

/* Calls a function on so many seeded random nets. */
void for_random_nets(int count, void (*check)(const Plain *plain, const TriSet *set));

/* The same on every set of tiles in a window of so many columns and rows. */
void for_window_nets(int columns, int rows,
                     void (*check)(const Plain *plain, const TriSet *set));

/* Of many sizes and rotations, some far from 0 0. */
TriGrid random_grid(void);

/* A copy of the set on a random grid, perhaps moved far off. */
TriNet random_placing(const TriSet *set);

/* Nets on the unit grid, each painted over the later ones, and their plain arrays. */
TestMap random_map(Plain plains[MAX_TEST_NETS]);

#endif
