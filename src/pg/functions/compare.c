/*
 * Equality, order and hashing. One value has one encoding, so equality is of bytes. Nets
 * are ordered by grid, then number of tiles, then bytes. Indexes store this order and
 * these hashes, so neither may change.
 */
#include "pg/support/datum.h"

#include "access/detoast.h"
#include "common/hashfn.h"

static int
compare_bytes(FunctionCallInfo fcinfo)
{
	bytea *a = PG_GETARG_BYTEA_PP(0);
	bytea *b = PG_GETARG_BYTEA_PP(1);
	size_t a_size = VARSIZE_ANY_EXHDR(a);
	size_t b_size = VARSIZE_ANY_EXHDR(b);
	int order = memcmp(VARDATA_ANY(a), VARDATA_ANY(b), Min(a_size, b_size));

	PG_FREE_IF_COPY(a, 0);
	PG_FREE_IF_COPY(b, 1);
	return order != 0 ? (order > 0) - (order < 0) : (a_size > b_size) - (a_size < b_size);
}

/* Values of different sizes are told apart without fetching them. */
static bool
are_equal(FunctionCallInfo fcinfo)
{
	return toast_raw_datum_size(PG_GETARG_DATUM(0)) ==
	           toast_raw_datum_size(PG_GETARG_DATUM(1)) &&
	       compare_bytes(fcinfo) == 0;
}

static int
compare_grids(FunctionCallInfo fcinfo)
{
	TriGrid a = datum_to_grid(PG_GETARG_DATUM(0));
	TriGrid b = datum_to_grid(PG_GETARG_DATUM(1));

	return tri_compare_grids(&a, &b);
}

static int
compare_nets(FunctionCallInfo fcinfo)
{
	TriHeader a = datum_to_any_header(PG_GETARG_DATUM(0));
	TriHeader b = datum_to_any_header(PG_GETARG_DATUM(1));
	int order = tri_compare_grids(&a.grid, &b.grid);

	if (order == 0)
		order = (a.summary.tiles > b.summary.tiles) - (a.summary.tiles < b.summary.tiles);
	return order != 0 ? order : compare_bytes(fcinfo);
}

#define COMPARISON(name, test)                                                           \
	SQL_FUNCTION(name)                                                                   \
	{                                                                                    \
		PG_RETURN_BOOL(test);                                                            \
	}

COMPARISON(mpptri_eq, are_equal(fcinfo))
COMPARISON(mpptri_ne, !are_equal(fcinfo))
COMPARISON(mpptri_trigrid_lt, compare_grids(fcinfo) < 0)
COMPARISON(mpptri_trigrid_le, compare_grids(fcinfo) <= 0)
COMPARISON(mpptri_trigrid_ge, compare_grids(fcinfo) >= 0)
COMPARISON(mpptri_trigrid_gt, compare_grids(fcinfo) > 0)
COMPARISON(mpptri_trinet_lt, compare_nets(fcinfo) < 0)
COMPARISON(mpptri_trinet_le, compare_nets(fcinfo) <= 0)
COMPARISON(mpptri_trinet_ge, compare_nets(fcinfo) >= 0)
COMPARISON(mpptri_trinet_gt, compare_nets(fcinfo) > 0)

SQL_FUNCTION(mpptri_trigrid_cmp)
{
	PG_RETURN_INT32(compare_grids(fcinfo));
}

SQL_FUNCTION(mpptri_trinet_cmp)
{
	PG_RETURN_INT32(compare_nets(fcinfo));
}

static uint64
hash_value(FunctionCallInfo fcinfo, uint64 seed)
{
	bytea *value = PG_GETARG_BYTEA_PP(0);
	uint64 hash = hash_bytes_extended((const unsigned char *) VARDATA_ANY(value),
	                                  (int) VARSIZE_ANY_EXHDR(value), seed);

	PG_FREE_IF_COPY(value, 0);
	return hash;
}

SQL_FUNCTION(mpptri_hash)
{
	PG_RETURN_UINT32((uint32) hash_value(fcinfo, 0));
}

SQL_FUNCTION(mpptri_hash_extended)
{
	PG_RETURN_UINT64(hash_value(fcinfo, (uint64) PG_GETARG_INT64(1)));
}
