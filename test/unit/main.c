/*
 * Lists the tests, or runs the one that is named.
 */
#include <stdio.h>
#include <string.h>

#include "tests.h"

void
for_random_nets(int count, void (*check)(const Plain *plain, const TriSet *set))
{
	for (int seed = 1; seed <= count; seed++)
	{
		seed_random((uint64_t) seed);

		Plain plain = plain_random();
		TriSet set = plain_to_set(&plain);

		net_at_hand = &set;
		check(&plain, &set);
		net_at_hand = NULL;
		host_reset();
	}
}

int
main(int argc, char **argv)
{
	const Test *const lists[] = {curve_tests, set_tests, format_tests, fault_tests, NULL};

	for (int list = 0; lists[list] != NULL; list++)
		for (const Test *test = lists[list]; test->name != NULL; test++)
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
