/*
 * Set-returning functions that make one row a call. All their state lives in a context
 * that the executor deletes, also after LIMIT or an error.
 */
#ifndef MPPTRI_ROWS_H
#define MPPTRI_ROWS_H

#include "pg/support/call_state.h"

#include "core/sets/tagged.h"

#define MAX_ROW_COLUMNS 8

typedef struct Row
{
	Datum values[MAX_ROW_COLUMNS];
	bool nulls[MAX_ROW_COLUMNS];
	MemoryContext state_context; /* for state that grows between rows */
	GeometryType *geometry;      /* if the last column is one */
} Row;

typedef struct RowSource
{
	void *(*start)(FunctionCallInfo fcinfo);
	bool (*next)(void *state, Row *row); /* false when there are no more */
	bool ends_in_geometry;
} RowSource;

Datum return_rows(FunctionCallInfo fcinfo, const RowSource *source);

/* The state of a function that returns a net for each group, and its next(). */
typedef struct Parts
{
	TriGrid grid;
	TriGroups groups;
} Parts;

bool next_part(void *state, Row *row);

#endif
