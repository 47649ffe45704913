/*
 * Fields on a mesh: values, statistics, nets and rasters. The field is argument 0 of
 * each, and the mesh argument 1.
 */
#include "pg/support/cached_mesh.h"

#include "utils/array.h"

#include "pg/support/cached.h"
#include "pg/support/field_reader.h"
#include "pg/support/rows.h"

#include "core/field/classify.h"
#include "core/field/field_raster.h"
#include "core/field/field_stats.h"

#define STATS_COLUMNS 6

SQL_FUNCTION(mpptri_value)
{
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	int32 number = cell_at_argument(fcinfo, mesh, 2);
	float value = NAN;

	read_field(fcinfo, 0, &mesh->mesh, &number, number != 0, &value);
	fcinfo->isnull = isnan(value);
	PG_RETURN_FLOAT4(value);
}

typedef TriZone (*ZoneOf)(FunctionCallInfo fcinfo, CachedMesh *mesh);

/* One basin often goes through many fields, so its weights are kept. */
static const TriFieldWeights *
cached_weights(FunctionCallInfo fcinfo, CachedMesh *mesh, CacheKind kind, ZoneOf zone_of)
{
	CacheEntry *entry = derived_cache_entry(fcinfo, 2, kind, mesh->entry);

	if (entry->decoded == NULL)
	{
		TriZone zone = zone_of(fcinfo, mesh);
		MemoryContext caller = MemoryContextSwitchTo(entry->context);
		TriFieldWeights *weights = palloc(sizeof(TriFieldWeights));

		*weights = tri_list_weights(&mesh->mesh, &zone);
		MemoryContextSwitchTo(caller);
		tri_zone_free(&zone);
		entry->decoded = weights;
		cache_charge(entry);
	}
	return entry->decoded;
}

static Datum
stats_result(FunctionCallInfo fcinfo, CacheKind kind, ZoneOf zone_of)
{
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	const TriFieldWeights *weights = cached_weights(fcinfo, mesh, kind, zone_of);
	float *field = TRI_NEW(float, weights->count);

	read_field(fcinfo, 0, &mesh->mesh, weights->numbers, weights->count, field);

	TriFieldStats stats = tri_field_stats(weights, field);
	Datum values[STATS_COLUMNS] = {
		UInt32GetDatum(stats.cells), Float8GetDatum(stats.area),
		Float8GetDatum(stats.mean),  Float8GetDatum(stats.deviation),
		Float4GetDatum(stats.min),   Float4GetDatum(stats.max)};
	bool nulls[STATS_COLUMNS] = {false};

	for (int k = 2; k < STATS_COLUMNS; k++)
		nulls[k] = stats.cells == 0;
	pfree(field);
	return record_result(fcinfo, values, nulls, STATS_COLUMNS);
}

static TriZone
zone_of_geometry(FunctionCallInfo fcinfo, CachedMesh *mesh)
{
	TriGeometry zone = geometry_argument(fcinfo, 2);

	check_mesh_srid(&mesh->mesh, "zone", zone.srid);
	return tri_make_zone(cached_mesh_tree(mesh), &zone);
}

SQL_FUNCTION(mpptri_field_stats_zone)
{
	return stats_result(fcinfo, CACHED_ZONE_WEIGHTS, zone_of_geometry);
}

static TriZone
zone_of_net(FunctionCallInfo fcinfo, CachedMesh *mesh)
{
	return (TriZone){.cells = datum_to_cells(PG_GETARG_DATUM(2), &mesh->mesh)};
}

SQL_FUNCTION(mpptri_field_stats_net)
{
	return stats_result(fcinfo, CACHED_NET_WEIGHTS, zone_of_net);
}

SQL_FUNCTION(mpptri_field_mask)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 1)->mesh;
	TriSet set = tri_field_mask(mesh, whole_field(fcinfo, 0, mesh), PG_GETARG_FLOAT8(2),
	                            PG_GETARG_FLOAT8(3));

	return net_to_datum(&TRI_MESH_GRID, &set);
}

typedef struct Bands
{
	TriGroups groups;
	const double *breaks;
	int count;
} Bands;

static void *
start_bands(FunctionCallInfo fcinfo)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 1)->mesh;
	ArrayType *breaks = PG_GETARG_ARRAYTYPE_P_COPY(2);
	Bands *bands = palloc(sizeof(Bands));

	if (array_contains_nulls(breaks))
		ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
		        errmsg("breaks must not contain nulls"),
		        errhint("Leave them out. The first and the last band are open-ended."));
	if (ARR_NDIM(breaks) > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("breaks must have one dimension"),
		        errhint("Give them as one rising list, such as '{0, 10, 20}'."));
	bands->breaks = (const double *) ARR_DATA_PTR(breaks);
	bands->count = ArrayGetNItems(ARR_NDIM(breaks), ARR_DIMS(breaks));
	bands->groups =
		tri_field_bands(mesh, whole_field(fcinfo, 0, mesh), bands->breaks, bands->count);
	return bands;
}

static bool
next_band(void *state, Row *row)
{
	Bands *bands = state;
	TriSet set;
	int32 band;

	if (!tri_next_group(&bands->groups, &set, &band))
		return false;
	row->values[0] = Int32GetDatum(band);
	row->values[1] = Float8GetDatum(band > 0 ? bands->breaks[band - 1] : -INFINITY);
	row->values[2] = Float8GetDatum(band < bands->count ? bands->breaks[band] : INFINITY);
	row->values[3] = net_to_datum(&TRI_MESH_GRID, &set);
	return true;
}

SQL_FUNCTION(mpptri_field_bands)
{
	return reflip_rows(fcinfo, &(RowSource){start_bands, next_band, false});
}

static void *
start_classes(FunctionCallInfo fcinfo)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 1)->mesh;
	TriGroups *groups = palloc(sizeof(TriGroups));

	*groups = tri_field_classes(mesh, whole_field(fcinfo, 0, mesh));
	return groups;
}

static bool
next_class(void *groups, Row *row)
{
	TriSet set;
	int32 tag;

	if (!tri_next_group(groups, &set, &tag))
		return false;
	row->values[0] = Float4GetDatum(tri_class_value(tag));
	row->values[1] = net_to_datum(&TRI_MESH_GRID, &set);
	return true;
}

SQL_FUNCTION(mpptri_field_classes)
{
	return reflip_rows(fcinfo, &(RowSource){start_classes, next_class, false});
}

SQL_FUNCTION(mpptri_field_raster)
{
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	const bytea *wkb = cached_raster_wkb(fcinfo, 2);
	TriRaster template = tri_read_raster_header(VARDATA_ANY(wkb), VARSIZE_ANY_EXHDR(wkb));

	check_mesh_srid(&mesh->mesh, "template", template.srid);

	return wkb_to_raster(signature_type(fcinfo->flinfo->fn_oid, -1),
	                     tri_field_raster(cached_mesh_tree(mesh),
	                                      whole_field(fcinfo, 0, &mesh->mesh),
	                                      &template));
}
