/*
 * Text and binary input and output of trigrid and trinet.
 */
#include "pg/support/datum.h"

#include "libpq/pqformat.h"

#include "core/sets/parse.h"
#include "core/sets/print.h"

SQL_FUNCTION(mpptri_trigrid_in)
{
	TriGrid grid = tri_parse_grid(cstring_to_utf8(PG_GETARG_CSTRING(0)));

	return grid_to_datum(&grid);
}

SQL_FUNCTION(mpptri_trigrid_out)
{
	TriGrid grid = datum_to_grid(PG_GETARG_DATUM(0));

	PG_RETURN_CSTRING(tri_print_grid(&grid));
}

SQL_FUNCTION(mpptri_trigrid_recv)
{
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int size = message->len - message->cursor;
	TriGrid grid = tri_receive_grid(pq_getmsgbytes(message, size), size);

	return grid_to_datum(&grid);
}

SQL_FUNCTION(mpptri_trinet_in)
{
	TriNet net = tri_parse_net(cstring_to_utf8(PG_GETARG_CSTRING(0)));
	Datum result = net_to_datum(&net.grid, &net.set);

	tri_set_free(&net.set);
	return result;
}

SQL_FUNCTION(mpptri_trinet_out)
{
	TriNet net = datum_to_any_net(PG_GETARG_DATUM(0));
	char *printed = tri_print_net(&net);

	tri_set_free(&net.set);
	PG_RETURN_CSTRING(printed);
}

SQL_FUNCTION(mpptri_trinet_recv)
{
	StringInfo message = (StringInfo) PG_GETARG_POINTER(0);
	int size = message->len - message->cursor;
	TriNet net = tri_receive_net(pq_getmsgbytes(message, size), size);

	return net_to_datum(&net.grid, &net.set);
}

/* For both types, the wire form is the stored form. */
SQL_FUNCTION(mpptri_send)
{
	PG_RETURN_BYTEA_P(PG_GETARG_BYTEA_P_COPY(0));
}
