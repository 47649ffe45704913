/*
 * A field by ranges of its values: as nets, as bands and as contour lines. The field is
 * argument 0, and the mesh argument 1. Other calls run between a function's rows, so it
 * looks the mesh up again for each.
 */
#include "pg/support/cached_mesh.h"

#include "pg/support/field_reader.h"
#include "pg/support/rows.h"

#include "core/field/classify.h"
#include "core/field/contour.h"

static TriField
read_whole(FunctionCallInfo fcinfo, const TriMesh *mesh)
{
	Field field = field_argument(fcinfo, 0, mesh);

	return whole_field(&field);
}

SQL_FUNCTION(mpptri_field_mask)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 1)->mesh;

	return cells_to_datum(mesh, tri_field_mask(mesh, read_whole(fcinfo, mesh),
	                                           PG_GETARG_FLOAT8(2), PG_GETARG_FLOAT8(3)));
}

typedef struct Bands
{
	FunctionCallInfo fcinfo;
	const double *breaks;
	size_t count;
	TriGroups groups;
	TriContours contours;
	size_t next; /* of those */
	int32 srid;
} Bands;

/* With the breaks or levels of argument 2. */
static Bands *
new_bands(FunctionCallInfo fcinfo, const char *name)
{
	ArrayType *breaks = PG_GETARG_ARRAYTYPE_P_COPY(2);
	Bands *bands = palloc(sizeof(Bands));

	if (array_contains_nulls(breaks))
		ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
		        errmsg("%s must not contain nulls", name),
		        errhint("Leave them out. The first and the last band are open-ended."));
	if (ARR_NDIM(breaks) > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("%s must have one dimension", name),
		        errhint("Give them as one rising list, such as '{0, 10, 20}'."));
	*bands =
		(Bands){.fcinfo = fcinfo,
	            .breaks = (const double *) ARR_DATA_PTR(breaks),
	            .count = (size_t) ArrayGetNItems(ARR_NDIM(breaks), ARR_DIMS(breaks))};
	return bands;
}

/* Fills in the columns band, low and high. */
static void
name_band(const Bands *bands, size_t band, Row *row)
{
	row->values[0] = Int32GetDatum((int32) band);
	row->values[1] = Float8GetDatum(band > 0 ? bands->breaks[band - 1] : -INFINITY);
	row->values[2] = Float8GetDatum(band < bands->count ? bands->breaks[band] : INFINITY);
}

/* False when none is left. */
static bool
next_net(Bands *bands, int32 *tag, Datum *net)
{
	TriSet cells;

	if (!tri_next_group(&bands->groups, &cells, tag))
		return false;
	*net = cells_to_datum(&cached_mesh(bands->fcinfo, 1)->mesh, cells);
	return true;
}

static void *
start_bands(FunctionCallInfo fcinfo)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 1)->mesh;
	Bands *bands = new_bands(fcinfo, "breaks");

	bands->groups =
		tri_field_bands(mesh, read_whole(fcinfo, mesh), bands->breaks, bands->count);
	return bands;
}

static bool
next_band(void *bands, Row *row)
{
	int32 band;

	if (!next_net(bands, &band, &row->values[3]))
		return false;
	name_band(bands, (size_t) band, row);
	return true;
}

SQL_FUNCTION(mpptri_field_bands)
{
	return return_rows(fcinfo, &(RowSource){start_bands, next_band, false});
}

static void *
start_classes(FunctionCallInfo fcinfo)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 1)->mesh;
	Bands *classes = palloc(sizeof(Bands));

	*classes = (Bands){.fcinfo = fcinfo,
	                   .groups = tri_field_classes(mesh, read_whole(fcinfo, mesh))};
	return classes;
}

static bool
next_class(void *classes, Row *row)
{
	int32 tag;

	if (!next_net(classes, &tag, &row->values[1]))
		return false;
	row->values[0] = Float4GetDatum(tri_class_value(tag));
	return true;
}

SQL_FUNCTION(mpptri_field_classes)
{
	return return_rows(fcinfo, &(RowSource){start_classes, next_class, false});
}

static Bands *
trace_contours(FunctionCallInfo fcinfo, bool for_bands)
{
	Bands *bands = new_bands(fcinfo, for_bands ? "breaks" : "levels");
	const TriMesh *mesh = prepared_mesh(cached_mesh(fcinfo, 1), TRI_TWINS);

	bands->srid = mesh->header.srid;
	bands->contours = tri_find_contours(mesh, read_whole(fcinfo, mesh), bands->breaks,
	                                    bands->count, for_bands);
	return bands;
}

static void *
start_isobands(FunctionCallInfo fcinfo)
{
	return trace_contours(fcinfo, true);
}

static bool
next_isoband(void *state, Row *row)
{
	Bands *bands = state;

	for (; bands->next <= bands->count; bands->next++)
	{
		TriFigure band = tri_isoband(&bands->contours, bands->next);

		tri_host_check_interrupt();
		if (band.paths.count == 0)
			continue;
		name_band(bands, bands->next++, row);
		row->values[3] = wkb_to_datum(
			row->geometry, tri_write_figure(bands->srid, band, TRI_WKB_MULTIPOLYGON));
		return true;
	}
	return false;
}

SQL_FUNCTION(mpptri_isobands)
{
	return return_rows(fcinfo, &(RowSource){start_isobands, next_isoband, true});
}

static void *
start_contours(FunctionCallInfo fcinfo)
{
	return trace_contours(fcinfo, false);
}

static bool
next_contour(void *state, Row *row)
{
	Bands *levels = state;

	for (; levels->next < levels->count; levels->next++)
	{
		TriFigure lines = tri_contour(&levels->contours, levels->next);

		tri_host_check_interrupt();
		if (lines.paths.count == 0)
			continue;
		row->values[0] = Float8GetDatum(levels->breaks[levels->next++]);
		row->values[1] =
			wkb_to_datum(row->geometry,
		                 tri_write_figure(levels->srid, lines, TRI_WKB_MULTILINESTRING));
		return true;
	}
	return false;
}

SQL_FUNCTION(mpptri_contours)
{
	return return_rows(fcinfo, &(RowSource){start_contours, next_contour, true});
}
