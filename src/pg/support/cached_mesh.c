#include "pg/support/cached_mesh.h"

#include "pg/support/mesh_entry.h"

#include "core/field/overlay.h"
#include "core/mesh/nets.h"
#include "core/mesh_io/mesh_codec.h"

CachedMesh *
cached_mesh(FunctionCallInfo fcinfo, int n)
{
	struct varlena *bytes;
	CacheEntry *entry = mesh_cache_entry(fcinfo, n, &bytes);

	if (entry->decoded == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(entry->context);
		CachedMesh *cached = palloc(sizeof(CachedMesh));

		*cached = (CachedMesh){
			.mesh = tri_decode_mesh(VARDATA_ANY(bytes), VARSIZE_ANY_EXHDR(bytes)),
			.entry = entry};
		MemoryContextSwitchTo(caller);
		if (bytes != PG_GETARG_RAW_VARLENA_P(n))
			pfree(bytes);
		entry->decoded = cached;
		cache_charge(entry);
	}
	return entry->decoded;
}

const TriMesh *
prepared_mesh(CachedMesh *cached, int parts)
{
	if (tri_missing_parts(&cached->mesh, parts) != 0)
	{
		MemoryContext caller = MemoryContextSwitchTo(cached->entry->context);

		tri_prepare_mesh(&cached->mesh, parts);
		MemoryContextSwitchTo(caller);
		cache_charge(cached->entry);
	}
	return &cached->mesh;
}

Datum
mesh_to_datum(TriBytes bytes)
{
	forget_comparisons();
	return bytes_to_datum(bytes);
}

TriMeshHeader
datum_to_mesh_header(Datum datum)
{
	const struct varlena *start = PG_DETOAST_DATUM_SLICE(datum, 0, TRI_MESH_HEADER_BYTES);

	return tri_decode_mesh_header(VARDATA_ANY(start), VARSIZE_ANY_EXHDR(start));
}

static int
hint_for_srids(int32 of_mesh, const char *other, int32 srid)
{
	if (srid == 0)
		return errhint("If it is in the mesh's system, say so with ST_SetSRID. If it was "
		               "made from a net on the mesh, place it with tri_warp.");
	if (of_mesh == 0)
		return errhint("Build the mesh again with its SRID: by ST_SetSRID on the cells, "
		               "as the last argument of tri_mesh, or with tri2pgsql -s.");

	/* PostGIS cannot transform a raster without a band. */
	if (strcmp(other, "template") == 0)
		return errhint("Pass ST_Transform(ST_AddBand(template, '8BUI'), %d).", of_mesh);
	return errhint("Bring the %s to the mesh's system with ST_Transform.", other);
}

void
check_mesh_srid(const TriMesh *mesh, const char *other, int32 srid)
{
	if (srid != mesh->header.srid)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("operation on mixed SRIDs"),
		        errdetail("The mesh has SRID %d, and the %s has SRID %d.",
		                  mesh->header.srid, other, srid),
		        hint_for_srids(mesh->header.srid, other, srid));
}

TriOwner
owner_of_argument(FunctionCallInfo fcinfo, CachedMesh *mesh, int n)
{
	TriGeometry point = geometry_argument(fcinfo, n);

	check_mesh_srid(&mesh->mesh, "point", point.srid);
	if (point.points.count > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
		        errmsg("geometry must be a single point"),
		        errhint("Use tri_field_stats or tri_from_geometry for other shapes."));
	if (point.points.count == 0)
		return (TriOwner){.triangle = TRI_NONE};
	return tri_locate(prepared_mesh(mesh, TRI_TREE), point.points.items[0]);
}

bool
check_geometry_on_mesh(const TriMesh *mesh, const char *name, const TriGeometry *geometry)
{
	check_mesh_srid(mesh, name, geometry->srid);
	return mesh->header.in_degrees && tri_jumps_far(geometry);
}

TriSet
datum_to_cells(Datum datum, const TriMesh *mesh)
{
	return tri_cells_of_net(mesh, datum_to_any_net(datum));
}

Datum
cells_to_datum(const TriMesh *mesh, TriSet cells)
{
	TriNet net = tri_net_of_cells(mesh, cells);
	Datum result = net_to_datum(&net.grid, &net.set);

	tri_set_free(&net.set);
	return result;
}
