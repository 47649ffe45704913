/*
 * A field's means over an array of places. The weights of the whole array are kept, so
 * each further field is read once, and costs one pass over them.
 */
#include "pg/support/cached_mesh.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "utils/memutils.h"

#include "pg/support/degrees.h"
#include "pg/support/field_reader.h"

#include "core/field/means.h"

typedef struct KeptPlaces
{
	TriPlaces places;
	bool jumps_far;

	/* Of the array, and so of the result. */
	int dimensions;
	int lengths[MAXDIM];
	int starts[MAXDIM];
} KeptPlaces;

/* What is kept goes to the context given, and all else to the current one. */
static void
add_geometry(KeptPlaces *kept, MemoryContext context, const TriMesh *mesh,
             const TriGeometry *geometry)
{
	bool is_point = geometry->polygons == 0 && geometry->points.count == 1;
	TriOwner owner = {.triangle = TRI_NONE};
	TriZone zone;

	kept->jumps_far |= check_geometry_on_mesh(mesh, "place", geometry);
	if (geometry->polygons == 0 && geometry->points.count > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("place must be a polygon or a single point"),
		        errhint("Split several points with ST_Dump, and widen a line with "
		                "ST_Buffer."));
	if (geometry->polygons > 0)
		zone = tri_make_zone(mesh, geometry);
	else if (is_point)
		owner = tri_locate(mesh, geometry->points.items[0]);

	MemoryContext caller = MemoryContextSwitchTo(context);

	if (geometry->polygons > 0)
		tri_add_zone_place(&kept->places, mesh, &zone);
	else
		tri_add_point_place(&kept->places, mesh, owner);
	MemoryContextSwitchTo(caller);
}

static void
name_place(void *number)
{
	errcontext("element %d of places", *(const int *) number);
}

static void
weigh_places(FunctionCallInfo fcinfo, const TriMesh *mesh, KeptPlaces *kept,
             MemoryContext context)
{
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(2);
	GeometryType *type = call_geometry_type(fcinfo, 2, ARR_ELEMTYPE(array));
	ArrayIterator iterator = array_create_iterator(array, 0, NULL);
	MemoryContext scratch = AllocSetContextCreate(CurrentMemoryContext, "mpptri place",
	                                              ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	int number = 1;
	ErrorContextCallback naming = {error_context_stack, name_place, &number};
	Datum element;
	bool is_null;

	kept->dimensions = ARR_NDIM(array);
	memcpy(kept->lengths, ARR_DIMS(array), ARR_NDIM(array) * sizeof(int));
	memcpy(kept->starts, ARR_LBOUND(array), ARR_NDIM(array) * sizeof(int));
	error_context_stack = &naming;
	for (; array_iterate(iterator, &element, &is_null); number++)
	{
		TriGeometry geometry = is_null ? (TriGeometry){.srid = mesh->header.srid}
		                               : datum_to_geometry(type, element);

		CHECK_FOR_INTERRUPTS();
		add_geometry(kept, context, mesh, &geometry);
		MemoryContextReset(scratch);
	}
	error_context_stack = naming.previous;
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
}

static const KeptPlaces *
places_argument(FunctionCallInfo fcinfo, CachedMesh *mesh, bool on_vertices)
{
	CacheEntry *entry = derived_cache_entry(
		fcinfo, 2, on_vertices ? CACHED_PLACES_ON_VERTICES : CACHED_PLACES_ON_CELLS,
		mesh->entry);

	if (entry->decoded == NULL)
	{
		KeptPlaces *kept = MemoryContextAllocZero(entry->context, sizeof(KeptPlaces));

		kept->places.on_vertices = on_vertices;
		weigh_places(fcinfo, prepared_mesh(mesh, TRI_TREE), kept, entry->context);
		entry->decoded = kept;
		cache_charge(entry);
	}
	return entry->decoded;
}

SQL_FUNCTION(mpptri_field_means)
{
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	Field field = field_argument(fcinfo, 0, &mesh->mesh);
	const KeptPlaces *kept = places_argument(fcinfo, mesh, field.on_vertices);
	const TriPlaces *places = &kept->places;
	const float *values =
		read_field_in_place(&field, places->numbers.items, places->numbers.count);
	Datum *means = TRI_NEW(Datum, places->list.count);
	bool *nulls = TRI_NEW(bool, places->list.count);

	if (kept->jumps_far)
		warn_of_far_jump();
	for (size_t k = 0; k < places->list.count; k++)
	{
		double mean = 0;

		CHECK_FOR_INTERRUPTS();
		nulls[k] = !tri_place_mean(places, &mesh->mesh, k, values, &mean);
		means[k] = Float8GetDatum(mean);
	}
	PG_RETURN_ARRAYTYPE_P(construct_md_array(
		means, nulls, kept->dimensions, (int *) kept->lengths, (int *) kept->starts,
		FLOAT8OID, sizeof(double), FLOAT8PASSBYVAL, TYPALIGN_DOUBLE));
}
