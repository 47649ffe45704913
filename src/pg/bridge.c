#include "pg/bridge.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "utils/lsyscache.h"

#include "core/input/wkb_read.h"

void
look_up_geometry_type(GeometryType *type, Oid oid, MemoryContext context)
{
	Oid function;
	bool is_varlena;

	getTypeBinaryOutputInfo(oid, &function, &is_varlena);
	fmgr_info_cxt(function, &type->send, context);
	getTypeBinaryInputInfo(oid, &function, &type->parameter);
	fmgr_info_cxt(function, &type->receive, context);
}

TriGeometry
datum_to_geometry(GeometryType *type, Datum datum)
{
	bytea *wkb = SendFunctionCall(&type->send, datum);
	TriGeometry geometry = tri_read_geometry(VARDATA(wkb), VARSIZE(wkb) - VARHDRSZ);

	pfree(wkb);
	return geometry;
}

Datum
wkb_to_datum(GeometryType *type, TriBytes wkb)
{
	StringInfoData buffer = {
		.data = (char *) wkb.data, .len = (int) wkb.size, .maxlen = (int) wkb.size};

	CHECK_FOR_INTERRUPTS();

	Datum datum = ReceiveFunctionCall(&type->receive, &buffer, type->parameter, -1);

	pfree(wkb.data);
	return datum;
}

Oid
signature_type(Oid function, int n)
{
	Oid *arguments;
	int count;
	Oid type = get_func_signature(function, &arguments, &count);

	if (n >= count)
		elog(ERROR, "function %u has no argument %d", function, n + 1);
	if (n >= 0)
		type = arguments[n];
	pfree(arguments);
	return type;
}
