/*
 * Statistics of a field over a zone or a net. The arguments open with the field, the mesh
 * and that. One basin often goes through many fields, so its weights are kept.
 */
#include "pg/support/cached_mesh.h"

#include "pg/support/degrees.h"
#include "pg/support/field_reader.h"

#include "core/field/classify.h"
#include "core/field/surface_stats.h"

#define STATS_COLUMNS 6

/* One of the two is there, as the field's kind needs. */
typedef struct Weights
{
	TriFieldWeights cells;
	TriSurfaceWeights facets;
	bool jumps_far;
} Weights;

static void
weigh(FunctionCallInfo fcinfo, CachedMesh *cached, bool is_net, bool on_vertices,
      CacheEntry *entry)
{
	const TriMesh *mesh = &cached->mesh;
	Weights weights = {0};
	TriZone zone;

	if (is_net)
	{
		TriSet cells = datum_to_cells(PG_GETARG_DATUM(2), mesh);

		zone = tri_zone_of_cells(mesh, &cells);
	}
	else
	{
		TriGeometry geometry = geometry_argument(fcinfo, 2);

		weights.jumps_far = check_geometry_on_mesh(mesh, "zone", &geometry);
		zone = tri_make_zone(prepared_mesh(cached, TRI_TREE), &geometry);
	}

	MemoryContext caller = MemoryContextSwitchTo(entry->context);

	if (on_vertices)
		weights.facets = tri_list_facets(mesh, &zone);
	else
		weights.cells = tri_list_weights(mesh, &zone);
	entry->decoded = memcpy(palloc(sizeof(weights)), &weights, sizeof(weights));
	MemoryContextSwitchTo(caller);
	tri_zone_free(&zone);
	cache_charge(entry);
}

/* A zone's weights, and the field's values for them. */
typedef struct Weighed
{
	const TriMesh *mesh;
	const Weights *weights;
	bool on_vertices;
	float *values;
} Weighed;

static Weighed
weighed_arguments(FunctionCallInfo fcinfo, bool is_net)
{
	static const CacheKind kinds[2][2] = {{CACHED_ZONE_WEIGHTS, CACHED_ZONE_FACETS},
	                                      {CACHED_NET_WEIGHTS, CACHED_NET_FACETS}};
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	Field field = field_argument(fcinfo, 0, &mesh->mesh);
	CacheEntry *entry =
		derived_cache_entry(fcinfo, 2, kinds[is_net][field.on_vertices], mesh->entry);

	if (entry->decoded == NULL)
		weigh(fcinfo, mesh, is_net, field.on_vertices, entry);

	const Weights *weights = entry->decoded;
	size_t count =
		field.on_vertices ? weights->facets.numbers.count : weights->cells.count;
	float *values = TRI_NEW(float, count);

	if (weights->jumps_far)
		warn_of_far_jump();
	read_field(&field,
	           field.on_vertices ? weights->facets.numbers.items : weights->cells.numbers,
	           count, values);
	return (Weighed){&mesh->mesh, weights, field.on_vertices, values};
}

static Datum
stats_result(FunctionCallInfo fcinfo, bool is_net)
{
	Weighed zone = weighed_arguments(fcinfo, is_net);
	TriFieldStats stats =
		zone.on_vertices
			? tri_surface_stats(zone.mesh, &zone.weights->facets, zone.values)
			: tri_field_stats(&zone.weights->cells, zone.values);
	Datum values[STATS_COLUMNS] = {
		UInt32GetDatum(stats.cells), Float8GetDatum(stats.area),
		Float8GetDatum(stats.mean),  Float8GetDatum(stats.deviation),
		Float4GetDatum(stats.min),   Float4GetDatum(stats.max)};
	bool nulls[STATS_COLUMNS] = {false};

	for (int k = 2; k < STATS_COLUMNS; k++)
		nulls[k] = stats.cells == 0;
	pfree(zone.values);
	return record_result(fcinfo, values, nulls, STATS_COLUMNS);
}

SQL_FUNCTION(mpptri_field_stats_zone)
{
	return stats_result(fcinfo, false);
}

SQL_FUNCTION(mpptri_field_stats_net)
{
	return stats_result(fcinfo, true);
}

SQL_FUNCTION(mpptri_field_fraction)
{
	double low = PG_GETARG_FLOAT8(3);
	double high = PG_GETARG_FLOAT8(4);

	tri_check_range(low, high);

	Weighed zone = weighed_arguments(fcinfo, false);
	double fraction =
		zone.on_vertices
			? tri_surface_fraction(zone.mesh, &zone.weights->facets, zone.values, low,
	                               high)
			: tri_field_fraction(&zone.weights->cells, zone.values, low, high);

	pfree(zone.values);
	fcinfo->isnull = isnan(fraction);
	PG_RETURN_FLOAT8(fraction);
}
