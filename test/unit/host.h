/*
 * The core's host for tests, fuzzers and benchmarks. Like the server, it owns all memory
 * and leaves a failed call by a long jump.
 */
#ifndef TEST_HOST_H
#define TEST_HOST_H

#include "core/base/support.h"

typedef struct Host
{
	/* When above zero, the allocation or interrupt check with this number fails. */
	long allocations_left;
	long interrupt_checks_left;

	size_t byte_limit; /* 0 for none */
	size_t bytes;
	size_t peak_bytes;

	/* Work between interrupt checks, for whoever counts it. */
	uint64_t stretch;
	uint64_t longest_stretch;

	/* The latest failure. */
	TriError error;
	char message[1024];
} Host;

extern Host host;

/* Runs a function, and says whether it got to its end. An internal error aborts. */
bool host_try(void (*function)(const void *), const void *argument);

/* Frees all that the core has allocated. */
void host_reset(void);

#endif
