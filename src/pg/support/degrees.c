#include "pg/support/degrees.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "access/xact.h"
#include "catalog/pg_extension.h"
#include "catalog/pg_type.h"
#include "storage/proc.h"
#include "tcop/pquery.h"
#include "utils/builtins.h"
#include "utils/float.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"

#define SUSPECT_SIZE 10

/* Enough for a table with rows in every UTM zone. */
#define REMEMBERED_SRIDS 128

/* The columns of spatial_ref_sys, which the OGC's standard fixes. */
#define SRID_COLUMN 1
#define WKT_COLUMN 4
#define PROJ4_COLUMN 5

typedef enum Units
{
	LENGTHS, /* also of an SRID that is not defined */
	DEGREES,
	OTHER_ANGLES
} Units;

/* Both definitions are in lower case, and either may be empty. */
static bool
is_geographic(const char *wkt, const char *proj4)
{
	if (strchr(wkt, '[') == NULL)
		return strstr(proj4, "proj=lon") != NULL || strstr(proj4, "proj=lat") != NULL;

	/* A projected system names the geographic one that it rests on. */
	return strstr(wkt, "projcs[") == NULL && strstr(wkt, "projcrs[") == NULL &&
	       (strstr(wkt, "geogcs[") != NULL || strstr(wkt, "cs[ellipsoidal") != NULL);
}

/* The axes' unit is the first in WKT 1, and the first after CS in WKT 2. */
static bool
has_axes_in_degrees(const char *wkt)
{
	const char *axes = strstr(wkt, "cs[ellipsoidal");
	const char *unit = strstr(axes != NULL ? axes : wkt, "unit[");
	const char *factor = unit != NULL ? strchr(unit, ',') : NULL;

	return factor == NULL ||
	       fabs(strtod(factor + 1, NULL) / RADIANS_PER_DEGREE - 1) < 1e-3;
}

static bool
is_text(Oid table, AttrNumber column)
{
	Oid type = get_atttype(table, column);

	return type == VARCHAROID || type == TEXTOID;
}

/* In PostGIS's own schema, whatever the search path is. */
static Oid
find_spatial_ref_sys(void)
{
	Relation extensions = table_open(ExtensionRelationId, AccessShareLock);
	ScanKeyData key;
	Oid table = InvalidOid;

	ScanKeyInit(&key, Anum_pg_extension_extname, BTEqualStrategyNumber, F_NAMEEQ,
	            CStringGetDatum("postgis"));

	SysScanDesc scan =
		systable_beginscan(extensions, ExtensionNameIndexId, true, NULL, 1, &key);
	HeapTuple row = systable_getnext(scan);

	if (row != NULL)
		table = get_relname_relid("spatial_ref_sys",
		                          ((Form_pg_extension) GETSTRUCT(row))->extnamespace);
	systable_endscan(scan);
	table_close(extensions, AccessShareLock);
	if (get_rel_relkind(table) != RELKIND_RELATION ||
	    get_atttype(table, SRID_COLUMN) != INT4OID || !is_text(table, WKT_COLUMN) ||
	    !is_text(table, PROJ4_COLUMN))
		ereport(ERROR, errcode(ERRCODE_UNDEFINED_TABLE),
		        errmsg("PostGIS's table spatial_ref_sys is missing or altered"));
	return table;
}

static char *
lower_case_column(Relation table, HeapTuple row, int column)
{
	bool is_null;
	Datum value = heap_getattr(row, column, RelationGetDescr(table), &is_null);
	char *string = is_null ? pstrdup("") : TextDatumGetCString(value);

	for (char *letter = string; *letter != '\0'; letter++)
		*letter = (char) pg_ascii_tolower((unsigned char) *letter);
	return string;
}

/* Read as a catalog is, which needs neither a plan nor the caller's snapshot. */
static Units
read_units(int32 srid)
{
	Relation table = table_open(find_spatial_ref_sys(), AccessShareLock);
	ScanKeyData key;
	Units units = LENGTHS;

	list_free(RelationGetIndexList(table)); /* sets rd_pkindex */
	ScanKeyInit(&key, SRID_COLUMN, BTEqualStrategyNumber, F_INT4EQ, Int32GetDatum(srid));

	SysScanDesc scan = systable_beginscan(table, table->rd_pkindex,
	                                      OidIsValid(table->rd_pkindex), NULL, 1, &key);
	HeapTuple row = systable_getnext(scan);

	if (row != NULL)
	{
		char *wkt = lower_case_column(table, row, WKT_COLUMN);
		char *proj4 = lower_case_column(table, row, PROJ4_COLUMN);

		if (is_geographic(wkt, proj4))
			units = has_axes_in_degrees(wkt) ? DEGREES : OTHER_ANGLES;
		pfree(wkt);
		pfree(proj4);
	}
	systable_endscan(scan);
	table_close(table, AccessShareLock);
	return units;
}

/* An answer holds until the transaction ends or writes, since it may define the SRID. */
static Units
units_of(int32 srid)
{
	static struct Answer
	{
		int32 srid;
		LocalTransactionId transaction;
		CommandId command;
		Units units;
	} answers[REMEMBERED_SRIDS];

	if (srid <= 0)
		return LENGTHS;

	struct Answer *answer = &answers[srid % REMEMBERED_SRIDS];
	CommandId command = GetCurrentCommandId(false);
	VirtualTransactionId transaction;

	GET_VXID_FROM_PGPROC(transaction, *MyProc);
	if (answer->srid != srid || answer->transaction != transaction.localTransactionId ||
	    answer->command != command)
		*answer = (struct Answer){srid, transaction.localTransactionId, command,
		                          read_units(srid)};
	return answer->units;
}

/* When a warning was last due. */
typedef struct Occasion
{
	TimestampTz query;
	TimestampTz statement;
} Occasion;

/* A portal is one query, over however many messages or fetches it runs. */
static bool
is_first_in_query(Occasion *last)
{
	TimestampTz statement = GetCurrentStatementStartTimestamp();
	TimestampTz query = ActivePortal != NULL ? ActivePortal->creation_time : statement;
	bool is_first = query != last->query && statement != last->statement;

	*last = (Occasion){query, statement};
	return is_first;
}

bool
is_longitude_latitude(int32 srid)
{
	static Occasion last;
	Units units = units_of(srid);

	if (units == OTHER_ANGLES && is_first_in_query(&last))
		ereport(
			WARNING, errcode(ERRCODE_WARNING),
			errmsg("SRID %d is longitude and latitude, but not in degrees", srid),
			errdetail("The mesh is taken to be flat, so its areas and means are off."),
			errhint("Bring the cells to SRID 4326 with ST_Transform."));
	return units == DEGREES;
}

void
warn_if_degrees(const TriGrid *grid)
{
	static Occasion last;

	if (grid->size >= SUSPECT_SIZE && units_of(grid->srid) == DEGREES &&
	    is_first_in_query(&last))
		ereport(
			WARNING, errcode(ERRCODE_WARNING),
			errmsg("tile size %g is in degrees, not metres", grid->size),
			errdetail("SRID %d is longitude and latitude.", grid->srid),
			errhint(
				"Project geometry with ST_Transform, or a raster with gdalwarp before "
				"loading it, to a system in metres such as the local UTM zone."));
}

void
warn_of_far_jump(void)
{
	static Occasion last;

	if (is_first_in_query(&last))
		ereport(
			WARNING, errcode(ERRCODE_WARNING),
			errmsg("geometry has an edge that spans more than 180 degrees of longitude"),
			errdetail(
				"It is read in the plane, as PostGIS reads it: the long way round."),
			errhint("If it is meant to cross longitude 180, pass "
		            "ST_ShiftLongitude(geom). If it is meant to be that wide, "
		            "ST_Segmentize(geom, 90) ends this warning."));
}
