#include "core/sets/mismatch.h"

#include "core/sets/print.h"

void
tri_check_same_grid(const TriGrid *a, const TriGrid *b)
{
	static const char *const names[] = {"SRID", "size", "origin", "rotation"};
	const bool differs[] = {a->srid != b->srid, a->size != b->size,
	                        a->origin_x != b->origin_x || a->origin_y != b->origin_y,
	                        a->rotation != b->rotation};
	TriText list = {0};

	if (a->mesh != b->mesh)
		tri_fail(
			TRI_ERROR_ARGUMENT, "operation on nets of different meshes",
			"Bring one net to the other's mesh with tri_from_geometry(tri_outline(net, "
			"its_mesh), mesh, 'center').",
			"One is on '%s', and the other on '%s'.", tri_print_grid(a),
			tri_print_grid(b));
	for (int k = 0; k < 4; k++)
		if (differs[k])
		{
			tri_text_add(&list, list.count > 0 ? ", " : "");
			tri_text_add(&list, names[k]);
		}
	if (list.count > 0)
		tri_fail(
			TRI_ERROR_ARGUMENT, "operation on mixed grids",
			differs[0]
				? "Make the nets in one SRID, or move one there with tri_from_geometry("
				  "ST_Transform(tri_fit(net), srid), grid, 'center'). If one is on a "
				  "mesh, bring the other there with tri_from_geometry(tri_outline(net), "
				  "mesh, 'center')."
				: "Bring one net to the other's grid with tri_resample(net, "
				  "tri_grid_of(other)).",
			"The grids '%s' and '%s' differ in: %s.", tri_print_grid(a),
			tri_print_grid(b), list.items);
}

void
tri_check_unmarked(const TriGrid *grid)
{
	if (grid->mesh != 0)
		tri_fail(TRI_ERROR_ARGUMENT, "net is on an irregular mesh",
		         "Give its mesh too: tri_mpp(net, mesh), and likewise tri_boundary, "
		         "tri_outline, tri_mpp_curve, tri_area, tri_perimeter, "
		         "tri_mpp_perimeter, tri_parts, tri_cells, tri_dilate(net, mesh, "
		         "steps), tri_erode(net, mesh, steps), tri_as_svg(net, mesh, width) "
		         "and tri_intersects(net, mesh, geom). For anything else, work on "
		         "tri_outline(net, mesh).",
		         "The function takes a net's tiles for a lattice, and this net's stand "
		         "for the cells of '%s'.",
		         tri_print_grid(grid));
}

void
tri_check_same_srid(const char *a_name, int32_t a, const char *b_name, int32_t b)
{
	if (a != b)
		tri_fail(TRI_ERROR_ARGUMENT, "operation on mixed SRIDs",
		         a == 0 || b == 0
		             ? "If both are in one coordinate system, give its SRID to the one "
		               "that has none: with ST_SetSRID, or as the second argument of "
		               "tri_grid. If a net is on a mesh, use tri_outline(net, mesh) or "
		               "tri_from_geometry(geom, mesh)."
		             : "Project geometry with ST_Transform, or a raster with gdalwarp "
		               "before loading it. Changing the SRID alone would misplace it.",
		         "The %s has SRID %d, and the %s has SRID %d.", a_name, a, b_name, b);
}
