/*
 * Families of large nets that are hard in different ways, for measuring growth.
 */
#ifndef TEST_SHAPES_H
#define TEST_SHAPES_H

#include "core/sets/runs.h"

typedef struct Family
{
	const char *name;
	TriSet (*make)(int32_t runs); /* about so many */
} Family;

/* The last has no name. */
extern const Family families[];

#endif
