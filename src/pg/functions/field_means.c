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

typedef struct Weigher
{
	const TriMesh *mesh;
	KeptPlaces *kept;
	MemoryContext context; /* for what is kept */
	uint32 index;          /* of the latest place */

	/* The points wait until all are known. Both have room for every place. */
	TriPoints points;
	uint32 *indexes;
} Weigher;

static void
take_geometry(Weigher *weigher, TriGeometry geometry)
{
	weigher->kept->jumps_far |= check_geometry_on_mesh(weigher->mesh, "place", &geometry);
	if (geometry.polygons > 0)
	{
		TriZone zone = tri_make_zone(weigher->mesh, &geometry);
		MemoryContext caller = MemoryContextSwitchTo(weigher->context);

		tri_set_zone_place(&weigher->kept->places, weigher->index, weigher->mesh, &zone);
		MemoryContextSwitchTo(caller);
	}
	else if (geometry.points.count == 1)
	{
		weigher->indexes[weigher->points.count] = weigher->index;
		weigher->points.items[weigher->points.count++] = geometry.points.items[0];
	}
	else if (geometry.points.count > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("place must be a polygon or a single point"),
		        errhint("Split several points with ST_Dump, and widen a line with "
		                "ST_Buffer."));
}

static void
name_place(void *weigher)
{
	errcontext("element %u of places", ((const Weigher *) weigher)->index + 1);
}

static void
take_elements(Weigher *weigher, ArrayType *array, GeometryType *type)
{
	ArrayIterator iterator = array_create_iterator(array, 0, NULL);
	MemoryContext scratch = AllocSetContextCreate(CurrentMemoryContext, "mpptri place",
	                                              ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	ErrorContextCallback naming = {error_context_stack, name_place, weigher};
	Datum element;
	bool is_null;

	error_context_stack = &naming;
	for (; array_iterate(iterator, &element, &is_null); weigher->index++)
	{
		CHECK_FOR_INTERRUPTS();
		if (!is_null)
			take_geometry(weigher, datum_to_geometry(type, element));
		MemoryContextReset(scratch);
	}
	error_context_stack = naming.previous;
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
}

/* The result lies in the context given. */
static KeptPlaces *
weigh_places(FunctionCallInfo fcinfo, const TriMesh *mesh, bool on_vertices,
             MemoryContext context)
{
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(2);
	size_t count = (size_t) ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	KeptPlaces *kept = MemoryContextAllocZero(context, sizeof(KeptPlaces));
	Weigher weigher = {.mesh = mesh,
	                   .kept = kept,
	                   .context = context,
	                   .points.items = TRI_NEW(TriXY, count),
	                   .indexes = TRI_NEW(uint32, count)};
	MemoryContext caller = MemoryContextSwitchTo(context);

	kept->places = tri_new_places(count, on_vertices);
	kept->dimensions = ARR_NDIM(array);
	memcpy(kept->lengths, ARR_DIMS(array), ARR_NDIM(array) * sizeof(int));
	memcpy(kept->starts, ARR_LBOUND(array), ARR_NDIM(array) * sizeof(int));
	MemoryContextSwitchTo(caller);
	take_elements(&weigher, array, call_geometry_type(fcinfo, 2, ARR_ELEMTYPE(array)));
	MemoryContextSwitchTo(context);
	tri_set_point_places(&kept->places, weigher.indexes, mesh, &weigher.points);
	MemoryContextSwitchTo(caller);
	return kept;
}

static const KeptPlaces *
places_argument(FunctionCallInfo fcinfo, CachedMesh *mesh, bool on_vertices)
{
	CacheEntry *entry = derived_cache_entry(
		fcinfo, 2, on_vertices ? CACHED_PLACES_ON_VERTICES : CACHED_PLACES_ON_CELLS,
		mesh->entry);

	if (entry->decoded == NULL)
	{
		entry->decoded = weigh_places(fcinfo, prepared_mesh(mesh, TRI_TREE), on_vertices,
		                              entry->context);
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
	Datum *means = TRI_NEW(Datum, places->count);
	bool *nulls = TRI_NEW(bool, places->count);

	if (kept->jumps_far)
		warn_of_far_jump();
	for (size_t k = 0; k < places->count; k++)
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
