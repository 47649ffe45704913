/*
 * The contracts of maps, by plain geometry on the bytes that PostGIS would get.
 */
#ifndef TEST_CHECK_MAP_H
#define TEST_CHECK_MAP_H

#include "core/map/faces.h"

#define MAX_TEST_NETS 5

typedef struct TestMap
{
	TriGrid grid;
	TriSet nets[MAX_TEST_NETS];
	uint32_t count;
} TestMap;

TriMap map_of(const TestMap *test);

/* Gap-free, lossless, valid, independent of order, and joining in blocks. */
void check_map(const TestMap *test, TriMethod method);

#endif
