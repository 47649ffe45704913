/*
 * The core's tests. Each aborts at its first failed check.
 */
#ifndef TEST_TESTS_H
#define TEST_TESTS_H

#include "check.h"
#include "host.h"
#include "plain.h"

typedef struct Test
{
	const char *name;
	void (*run)(void);
} Test;

/* Each list ends with a test that has no name. */
extern const Test curve_tests[];
extern const Test set_tests[];
extern const Test format_tests[];
extern const Test fault_tests[];

/* Calls a function on so many seeded random nets. */
void for_random_nets(int count, void (*check)(const Plain *plain, const TriSet *set));

#endif
