#include "pg/support/bridge.h"

#include "catalog/pg_type.h"
#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "parser/parse_coerce.h"
#include "utils/builtins.h"
#include "utils/geo_decls.h"
#include "utils/lsyscache.h"

#include "core/input/wkb_read.h"

void
look_up_geometry_type(GeometryType *type, Oid oid, MemoryContext context)
{
	Oid function;
	bool is_varlena;

	type->oid = oid;
	getTypeBinaryOutputInfo(oid, &function, &is_varlena);
	fmgr_info_cxt(function, &type->send, context);
	getTypeBinaryInputInfo(oid, &function, &type->parameter);
	fmgr_info_cxt(function, &type->receive, context);
}

/* Calls the function of a cast, which is found by its types and needs no name. */
static NullableDatum
apply_cast(Oid from, Oid to, Datum datum)
{
	LOCAL_FCINFO(call, 1);
	FmgrInfo function;
	Oid oid;

	if (find_coercion_pathway(to, from, COERCION_EXPLICIT, &oid) != COERCION_PATH_FUNC ||
	    get_func_nargs(oid) != 1)
		ereport(ERROR, errcode(ERRCODE_CANNOT_COERCE),
		        errmsg("PostGIS's cast from %s to %s is missing", format_type_be(from),
		               format_type_be(to)));
	fmgr_info(oid, &function);
	InitFunctionCallInfoData(*call, &function, 1, InvalidOid, NULL, NULL);
	call->args[0] = (NullableDatum){datum, false};
	datum = FunctionCallInvoke(call);
	return (NullableDatum){datum, call->isnull};
}

/* A box with a NaN overlaps nothing. */
static TriBox
box_by_postgis(const GeometryType *type, Datum datum)
{
	NullableDatum cast = apply_cast(type->oid, BOXOID, datum);
	const BOX *box = DatumGetBoxP(cast.value);

	if (cast.isnull || !(box->low.x <= box->high.x && box->low.y <= box->high.y))
		return TRI_EMPTY_BOX;
	return (TriBox){box->low.x, box->low.y, box->high.x, box->high.y};
}

TriGeometry
datum_to_boxed_geometry(GeometryType *type, Datum datum)
{
	bytea *wkb = SendFunctionCall(&type->send, datum);
	TriGeometry geometry = tri_read_geometry(VARDATA(wkb), VARSIZE(wkb) - VARHDRSZ);

	pfree(wkb);
	if (geometry.usability != TRI_USABLE)
		geometry.index_box = box_by_postgis(type, datum);
	return geometry;
}

TriGeometry
datum_to_geometry(GeometryType *type, Datum datum)
{
	TriGeometry geometry = datum_to_boxed_geometry(type, datum);

	tri_check_usable(&geometry);
	return geometry;
}

bytea *
raster_to_wkb(Oid type, Datum datum)
{
	NullableDatum wkb = type == BYTEAOID ? (NullableDatum){datum, false}
	                                     : apply_cast(type, BYTEAOID, datum);

	if (wkb.isnull)
		elog(ERROR, "PostGIS could not convert a raster");
	return DatumGetByteaPP(wkb.value);
}

Datum
wkb_to_raster(Oid type, bytea *wkb)
{
	if (type == BYTEAOID)
		return PointerGetDatum(wkb);

	char *hex = palloc(2 * (Size) VARSIZE(wkb));
	Oid function;
	Oid parameter;

	hex[hex_encode(VARDATA(wkb), VARSIZE(wkb) - VARHDRSZ, hex)] = '\0';
	pfree(wkb);
	getTypeInputInfo(type, &function, &parameter);
	CHECK_FOR_INTERRUPTS();

	Datum raster = OidInputFunctionCall(function, hex, parameter, -1);

	pfree(hex);
	return raster;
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
