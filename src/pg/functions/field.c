/*
 * A field's values at points and pixels. The field is argument 0, and the mesh
 * argument 1.
 */
#include "pg/support/cached_mesh.h"

#include "utils/builtins.h"

#include "pg/support/arrays.h"
#include "pg/support/cached.h"
#include "pg/support/field_reader.h"

#include "core/field/field_raster.h"

/* By the method in argument n, if there is one. Gives the mesh the parts that it needs.
 */
static TriSampling
sampling_argument(FunctionCallInfo fcinfo, int n, CachedMesh *mesh, const Field *field)
{
	static const Keyword methods[] = {{"cell", TRI_BY_CELL}, {"linear", TRI_LINEAR}, {0}};
	TriSampling sampling = field->on_vertices ? TRI_LINEAR : TRI_BY_CELL;

	if (n < PG_NARGS())
		sampling = (TriSampling) datum_to_keyword(PG_GETARG_DATUM(n), "method", methods);
	if (sampling == TRI_LINEAR && !field->on_vertices)
		(void) prepared_mesh(mesh, TRI_STARS);
	return sampling;
}

/* Reads no more of the field than pays. False if the triangle has no value. */
static bool
read_heights(const CachedMesh *mesh, const Field *field, TriSampling sampling,
             uint32 triangle, double heights[3])
{
	const TriSurface *surface =
		sampling == TRI_LINEAR ? kept_surface(field, &mesh->mesh, mesh->entry) : NULL;
	TriSampler sampler = {
		.mesh = &mesh->mesh, .on_vertices = field->on_vertices, .sampling = sampling};

	if (surface != NULL)
		return tri_surface_heights(&mesh->mesh, surface, triangle, heights);
	tri_list_needed(&sampler, triangle);

	float *values = TRI_NEW(float, sampler.numbers.count);

	read_field(field, sampler.numbers.items, sampler.numbers.count, values);
	return tri_sample(&sampler, triangle, values, heights);
}

SQL_FUNCTION(mpptri_value)
{
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	TriOwner owner = owner_of_argument(fcinfo, mesh, 2);
	Field field = field_argument(fcinfo, 0, &mesh->mesh);
	TriSampling sampling = sampling_argument(fcinfo, 3, mesh, &field);
	double heights[3];

	if (owner.triangle == TRI_NONE ||
	    !read_heights(mesh, &field, sampling, owner.triangle, heights))
		PG_RETURN_NULL();
	PG_RETURN_FLOAT4(tri_interpolate(&mesh->mesh, owner.triangle, heights, owner.at));
}

/* Of the template in argument 2, which is known by its size and place alone. */
static const TriPixelOwners *
cached_pixels(FunctionCallInfo fcinfo, CachedMesh *mesh, const bytea *wkb,
              const TriRaster *template, bool to_copy)
{
	text *header = cstring_to_text_with_len(VARDATA_ANY(wkb), TRI_RASTER_HEADER_BYTES);
	CacheEntry *entry = keyed_cache_entry(
		fcinfo, 2,
		&(CacheKey){.kind = to_copy ? CACHED_PIXEL_CELLS : CACHED_PIXEL_PLACES,
	                .mesh = mesh->entry->serial,
	                .value = header});

	if (entry->decoded == NULL)
	{
		const TriMesh *prepared = prepared_mesh(mesh, TRI_TREE | TRI_TWINS);
		MemoryContext caller = MemoryContextSwitchTo(entry->context);
		TriPixelOwners *pixels = palloc(sizeof(TriPixelOwners));

		*pixels = tri_locate_pixels(prepared, template, to_copy);
		MemoryContextSwitchTo(caller);
		entry->decoded = pixels;
		cache_charge(entry);
	}
	return entry->decoded;
}

SQL_FUNCTION(mpptri_field_raster)
{
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	const bytea *wkb = cached_raster_wkb(fcinfo, 2);
	TriRaster template = tri_read_raster_header(VARDATA_ANY(wkb), VARSIZE_ANY_EXHDR(wkb));

	check_mesh_srid(&mesh->mesh, "template", template.srid);

	Field field = field_argument(fcinfo, 0, &mesh->mesh);
	TriSampling sampling = sampling_argument(fcinfo, 3, mesh, &field);
	const TriPixelOwners *pixels = cached_pixels(
		fcinfo, mesh, wkb, &template, sampling == TRI_BY_CELL && !field.on_vertices);
	TriBytes result = tri_field_raster(&mesh->mesh, whole_field(&field), sampling,
	                                   &template, pixels, VARHDRSZ);

	keep_buffers_mapped(result.size);
	return wkb_to_raster(signature_type(fcinfo->flinfo->fn_oid, -1),
	                     (bytea *) DatumGetPointer(bytes_to_datum(result)));
}
