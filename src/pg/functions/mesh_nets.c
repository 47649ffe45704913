/*
 * Nets on any mesh: as geometry, their measures and parts, and finding them by place. The
 * net is argument 0, and the mesh argument 1.
 */
#include "pg/support/cached_mesh.h"

#include "utils/builtins.h"

#include "pg/support/cached.h"
#include "pg/support/degrees.h"
#include "pg/support/rows.h"

#include "core/borders/joined.h"
#include "core/curves/drawing.h"
#include "core/curves/mesh_svg.h"
#include "core/curves/regions.h"
#include "core/field/rules.h"
#include "core/frontier/topology.h"
#include "core/mesh/nets.h"
#include "core/sets/algebra.h"

/* A lattice mesh's nets know their own neighbours. */
static const TriMesh *
mesh_for_tracing(FunctionCallInfo fcinfo)
{
	CachedMesh *cached = cached_mesh(fcinfo, 1);

	return prepared_mesh(cached, tri_is_lattice(&cached->mesh.header) ? 0 : TRI_TWINS);
}

static Datum
drawn(FunctionCallInfo fcinfo, TriDrawing drawing, TriWkbType if_empty)
{
	const TriMesh *mesh = mesh_for_tracing(fcinfo);
	TriNet net = datum_to_any_net(PG_GETARG_DATUM(0));

	return wkb_result(
		fcinfo,
		tri_write_figure(mesh->header.srid, tri_draw_net(mesh, &net, drawing), if_empty));
}

SQL_FUNCTION(mpptri_outline_on_mesh)
{
	return drawn(fcinfo, TRI_DRAW_OUTLINE, TRI_WKB_POLYGON);
}

SQL_FUNCTION(mpptri_boundary_on_mesh)
{
	return drawn(fcinfo, TRI_DRAW_PATHS, TRI_WKB_LINESTRING);
}

SQL_FUNCTION(mpptri_mpp_curve_on_mesh)
{
	return drawn(fcinfo, TRI_DRAW_CURVES, TRI_WKB_LINESTRING);
}

SQL_FUNCTION(mpptri_mpp_on_mesh)
{
	return drawn(fcinfo, TRI_DRAW_MPP, TRI_WKB_POLYGON);
}

SQL_FUNCTION(mpptri_mpp_perimeter_on_mesh)
{
	const TriMesh *mesh = mesh_for_tracing(fcinfo);
	TriNet net = datum_to_any_net(PG_GETARG_DATUM(0));
	TriFigure curves = tri_draw_net(mesh, &net, TRI_DRAW_CURVES);

	PG_RETURN_FLOAT8(tri_figure_length(mesh, &curves));
}

SQL_FUNCTION(mpptri_perimeter_on_mesh)
{
	const TriMesh *mesh = prepared_mesh(cached_mesh(fcinfo, 1), TRI_TWINS);
	TriSet cells = datum_to_cells(PG_GETARG_DATUM(0), mesh);

	PG_RETURN_FLOAT8(tri_frontier_length(mesh, &cells));
}

SQL_FUNCTION(mpptri_area_on_mesh)
{
	const TriMesh *mesh = &cached_mesh(fcinfo, 1)->mesh;
	TriSet cells = datum_to_cells(PG_GETARG_DATUM(0), mesh);

	PG_RETURN_FLOAT8(tri_cells_area(mesh, &cells));
}

SQL_FUNCTION(mpptri_as_svg_on_mesh)
{
	TriNet net = datum_to_any_net(PG_GETARG_DATUM(0));
	TriText svg = tri_mesh_svg(mesh_for_tracing(fcinfo), &net, PG_GETARG_INT32(2));

	PG_RETURN_TEXT_P(cstring_to_text_with_len(svg.items, (int) svg.count));
}

static Datum
morphed(FunctionCallInfo fcinfo,
        TriSet (*morph)(const TriMesh *, const TriSet *, int32_t))
{
	const TriMesh *mesh = prepared_mesh(cached_mesh(fcinfo, 1), TRI_TWINS | TRI_STARS);
	TriSet cells = datum_to_cells(PG_GETARG_DATUM(0), mesh);

	return cells_to_datum(mesh, morph(mesh, &cells, PG_GETARG_INT32(2)));
}

SQL_FUNCTION(mpptri_dilate_on_mesh)
{
	return morphed(fcinfo, tri_dilate_cells);
}

SQL_FUNCTION(mpptri_erode_on_mesh)
{
	return morphed(fcinfo, tri_erode_cells);
}

static void *
start_parts(FunctionCallInfo fcinfo)
{
	const TriMesh *mesh = mesh_for_tracing(fcinfo);
	TriConnectivity connectivity = connectivity_argument(fcinfo, 2);
	TriNet net = datum_to_any_net(PG_GETARG_DATUM(0));
	Parts *parts = palloc(sizeof(Parts));

	tri_check_on_mesh(mesh, &net);
	parts->grid = net.grid;
	if (!tri_is_lattice(&mesh->header))
		parts->groups = tri_parts_of_cells(mesh, &net.set, connectivity);
	else
		parts->groups = connectivity == TRI_BY_EDGE ? tri_parts(&net.set)
		                                            : tri_joined_parts(&net.set);
	tri_set_free(&net.set);
	return parts;
}

SQL_FUNCTION(mpptri_parts_on_mesh)
{
	return return_rows(fcinfo, &(RowSource){start_parts, next_part, false});
}

/* The net of a geometry's cells. A join asks for it again and again. */
typedef struct GeometryCells
{
	TriNet net;
	TriSummary summary;
	bool jumps_far;
} GeometryCells;

static const GeometryCells *
cached_geometry_cells(FunctionCallInfo fcinfo, int n, CachedMesh *cached)
{
	CacheEntry *entry =
		derived_cache_entry(fcinfo, n, CACHED_GEOMETRY_CELLS, cached->entry);

	if (entry->decoded == NULL)
	{
		TriGeometry geometry = geometry_argument(fcinfo, n);
		const TriMesh *mesh = prepared_mesh(cached, TRI_TREE);
		bool jumps_far = check_geometry_on_mesh(mesh, "geometry", &geometry);
		TriNet net = tri_net_of_cells(
			mesh, tri_cells_by_rule(mesh, &geometry, TRI_RULE_INTERSECTS));
		MemoryContext caller = MemoryContextSwitchTo(entry->context);
		GeometryCells *cells = palloc(sizeof(GeometryCells));

		*cells = (GeometryCells){
			{net.grid, tri_set_copy(&net.set)}, tri_summarise(&net.set), jumps_far};
		MemoryContextSwitchTo(caller);
		entry->decoded = cells;
		cache_charge(entry);
	}
	if (((const GeometryCells *) entry->decoded)->jumps_far)
		warn_of_far_jump();
	return entry->decoded;
}

SQL_FUNCTION(mpptri_intersects_on_mesh)
{
	CachedMesh *mesh = cached_mesh(fcinfo, 1);
	const GeometryCells *cells = cached_geometry_cells(fcinfo, 2, mesh);
	TriHeader header = datum_to_any_header(PG_GETARG_DATUM(0));

	tri_check_mesh_grid(&mesh->mesh, &header.grid);
	PG_RETURN_BOOL(
		tri_summaries_overlap(&header.summary, &cells->summary) &&
		tri_sets_intersect(cached_set(cached_any_net(fcinfo, 0)), &cells->net.set));
}

/* What an index is searched by for that. */
SQL_FUNCTION(mpptri_search_net)
{
	const GeometryCells *cells = cached_geometry_cells(fcinfo, 0, cached_mesh(fcinfo, 1));

	return net_to_datum(&cells->net.grid, &cells->net.set);
}
