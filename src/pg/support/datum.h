/*
 * Between SQL values and the core's: what every SQL-callable function starts and ends
 * with.
 */
#ifndef MPPTRI_DATUM_H
#define MPPTRI_DATUM_H

#include "postgres.h"

/*
 * Only SQL-callable symbols are exported, as PostgreSQL 16 and later arrange by
 * themselves.
 */
#if PG_VERSION_NUM < 160000 && defined(__GNUC__)
#undef PGDLLEXPORT
#define PGDLLEXPORT __attribute__((visibility("default")))
#endif

#include "fmgr.h"
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

#include "core/input/rasterise.h"
#include "core/lattice/neighbours.h"
#include "core/sets/codec.h"

/* Declares and opens a SQL-callable function. Released symbols are never renamed. */
#define SQL_FUNCTION(name)                                                               \
	extern PGDLLEXPORT Datum name(PG_FUNCTION_ARGS);                                     \
	PG_FUNCTION_INFO_V1(name);                                                           \
	Datum name(PG_FUNCTION_ARGS)

TriGrid datum_to_grid(Datum datum);

/*
 * These take a net's tiles for a lattice, and so refuse a net on an irregular mesh. The
 * second reads no more of a toasted value than its header.
 */
TriNet datum_to_net(Datum datum);
TriHeader datum_to_header(Datum datum);

/* The same for work that holds for any set of cells. */
TriNet datum_to_any_net(Datum datum);
TriHeader datum_to_any_header(Datum datum);

/* For nets about to become geometry: fails if float8 cannot place their corners. */
TriNet datum_to_placed_net(Datum datum, double *rounding);

/* The bytes must open with a gap for the varlena header. */
Datum bytes_to_datum(TriBytes bytes);

Datum grid_to_datum(const TriGrid *grid);
Datum net_to_datum(const TriGrid *grid, const TriSet *set);

/* A text argument as the core reads text: in UTF-8. */
char *datum_to_utf8(Datum datum);
char *cstring_to_utf8(const char *string);

typedef struct Keyword
{
	const char *word;
	int value;
} Keyword;

/* The value of a word, given in any case. The list ends with {0}. */
int datum_to_keyword(Datum datum, const char *what, const Keyword *keywords);

TriRule rule_argument(FunctionCallInfo fcinfo, int n);

TriConnectivity datum_to_connectivity(Datum datum);

/* Argument n, or TRI_BY_EDGE in the forms that lack it. */
TriConnectivity connectivity_argument(FunctionCallInfo fcinfo, int n);

/* Where an aggregate keeps its state. Fails in a call that no aggregate made. */
MemoryContext aggregate_context(FunctionCallInfo fcinfo);

/* The result of a transition that skips its row. */
Datum unchanged_state(FunctionCallInfo fcinfo);

/* The state of an aggregate as a float8[]. An empty array, before any row, gives NULL. */
const double *datum_to_state(Datum datum, size_t size, const char *aggregate);
Datum state_to_datum(const void *state, size_t size);

/* Arguments n and n + 1. */
TriTile tile_argument(FunctionCallInfo fcinfo, int n);

/* The result of a function that returns one row of these columns. */
Datum record_result(FunctionCallInfo fcinfo, Datum *values, bool *nulls, int count);

/* The result of a function whose OUT parameters are these integers. */
Datum integers_to_record(FunctionCallInfo fcinfo, const int32 *values, int count);

#endif
