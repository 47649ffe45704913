#include "core/meshing/transform.h"

#include "core/mesh/survey.h"
#include "core/mesh/unroll.h"
#include "core/layout/cells.h"
#include "core/meshing/irregular.h"
#include "core/layout/longitudes.h"
#include "core/layout/vertices.h"
#include "core/meshing/weld.h"
#include "core/planar/point_index.h"

#define HINT_REBUILD                                                                     \
	"Build a new mesh, with tri_mesh_agg(cell, ST_Transform(geom, srid)) over "          \
	"tri_cells. Fields on cells carry over to that, but nets do not."

TriXY *
tri_places_to_move(const TriMesh *mesh)
{
	TriXY *places = TRI_NEW(TriXY, mesh->vertex_count);

	for (uint32_t k = 0; k < mesh->vertex_count; k++)
	{
		tri_tick(k);
		places[k] = mesh->vertices[mesh->cell_corners[0]];
	}
	for (uint32_t k = 0, count = tri_count_corners(mesh); k < count; k++)
	{
		tri_tick(k);
		places[mesh->cell_corners[k]] = mesh->vertices[mesh->cell_corners[k]];
	}
	return places;
}

static void
finish_lattice(TriMesh *mesh)
{
	tri_find_vertices(mesh, NULL);

	uint32_t polar = mesh->header.in_degrees ? tri_join_longitudes(mesh) : TRI_NONE;

	if (polar != TRI_NONE)
		tri_refuse_mesh_cell(
			mesh, polar, "lattice mesh reaches a pole",
			"is at or round a pole, where its longitudes cannot be continuous",
			HINT_REBUILD);

	uint32_t unfit = tri_find_unfit_cell(mesh);

	if (unfit != TRI_NONE)
		tri_refuse_mesh_cell(
			mesh, unfit, "cell is flat or folded",
			"has no area in that system, or is turned over",
			"Choose a system that suits the whole mesh. One that mirrors it needs a new "
			"mesh, from tri_mesh_agg(cell, ST_Transform(geom, srid)) over tri_cells.");
	tri_survey_cells(mesh);
	tri_survey_rim(mesh);
}

/* A flat map's two ends meet on 180, and its top may be the pole. The lower number
 * counts. */
static void
join_ends(TriMesh *mesh)
{
	TriPointIndex places = {0};
	uint32_t *kept = TRI_NEW_INDEXES(mesh->vertex_count); /* by place */

	for (uint32_t k = 0, count = tri_count_corners(mesh); k < count; k++)
	{
		uint32_t *corner = &mesh->cell_corners[k];
		TriXY at = mesh->vertices[*corner];

		tri_tick(k);
		if (at.x != 180 && fabs(at.y) != 90)
			continue;

		uint32_t place = tri_number_of_point(&places, at);

		if (kept[place] == TRI_NONE)
			kept[place] = *corner;
		if (mesh->vertex_numbers != NULL)
			mesh->vertex_numbers[kept[place]] =
				TRI_MIN(mesh->vertex_numbers[kept[place]], mesh->vertex_numbers[*corner]);
		*corner = kept[place];
	}
	tri_free(tri_indexed_points(&places).items);
	tri_free(kept);
	tri_drop_repeated_corners(mesh);
}

void
tri_move_mesh(TriMesh *mesh, const TriXY *places, int32_t srid, bool in_degrees)
{
	bool is_lattice = tri_is_lattice(&mesh->header);

	mesh->header.srid = srid;
	mesh->header.in_degrees = in_degrees;

	/* All bits set is a NaN, so the apron is fitted anew. */
	tri_free(mesh->vertices);
	mesh->vertices = tri_alloc_filled(mesh->vertex_count, sizeof(TriXY), 0xFF);
	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(mesh, cell);

		for (uint32_t k = corners.begin; k < corners.end; k++)
		{
			TriXY place = tri_plus(places[mesh->cell_corners[k]], (TriXY){0, 0});

			tri_tick(k);
			tri_check_cell_point(mesh->numbers[cell], place, in_degrees);
			mesh->vertices[mesh->cell_corners[k]] =
				in_degrees && !is_lattice ? tri_normal_degrees(place) : place;
		}
	}
	if (in_degrees && !is_lattice)
		join_ends(mesh);
	if (is_lattice)
		finish_lattice(mesh);
	else
		tri_finish_irregular(mesh);
}
