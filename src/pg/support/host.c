/*
 * What the core needs from the server. Its memory is the current context's, so an error
 * leaks nothing.
 */
#include "pg/support/cache.h"

#include "common/shortest_dec.h"
#include "miscadmin.h"
#include "utils/guc.h"
#include "utils/memutils.h"

PG_MODULE_MAGIC;

StaticAssertDecl(DOUBLE_SHORTEST_DECIMAL_LEN <= TRI_FLOAT_TEXT_SIZE,
                 "a float's text must fit");

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*) */
#if PG_VERSION_NUM < 160000
extern PGDLLEXPORT void _PG_init(void);
#endif

void
_PG_init(void)
{
	set_up_cache();
	MarkGUCPrefixReserved("mpptri");
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl*) */

void *
tri_host_realloc(void *block, size_t size)
{
	return block == NULL ? MemoryContextAllocHuge(CurrentMemoryContext, size)
	                     : repalloc_huge(block, size);
}

void
tri_host_free(void *block)
{
	pfree(block);
}

void
tri_host_fail(TriError error, const char *message, const char *detail, const char *hint)
{
	static const int codes[] = {
		[TRI_ERROR_SYNTAX] = ERRCODE_INVALID_TEXT_REPRESENTATION,
		[TRI_ERROR_BINARY] = ERRCODE_INVALID_BINARY_REPRESENTATION,
		[TRI_ERROR_ARGUMENT] = ERRCODE_INVALID_PARAMETER_VALUE,
		[TRI_ERROR_RANGE] = ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE,
		[TRI_ERROR_LIMIT] = ERRCODE_PROGRAM_LIMIT_EXCEEDED,
		[TRI_ERROR_UNSUPPORTED] = ERRCODE_FEATURE_NOT_SUPPORTED,
		[TRI_ERROR_INTERNAL] = ERRCODE_INTERNAL_ERROR,
	};

	ereport(ERROR, errcode(codes[error]), errmsg_internal("%s", message),
	        errdetail_internal("%s", detail), hint != NULL ? errhint("%s", hint) : 0);
	pg_unreachable();
}

void
tri_host_check_interrupt(void)
{
	CHECK_FOR_INTERRUPTS();
}

void
tri_host_format_float(double value, char text[TRI_FLOAT_TEXT_SIZE])
{
	(void) double_to_shortest_decimal_buf(value, text);
}
