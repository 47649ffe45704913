#include "core/mesh/mesh.h"

#include "core/mesh/globe.h"

double
tri_triangle_area(const TriMesh *mesh, uint32_t triangle)
{
	TriTriangle own = tri_mesh_triangle(mesh, triangle);
	double area = tri_cross_xy(tri_minus(own.corners[1], own.corners[0]),
	                           tri_minus(own.corners[2], own.corners[1])) /
	              2;

	return mesh->header.in_degrees
	           ? area * tri_unit_area(true, tri_triangle_center(own.corners).y)
	           : area;
}

void
tri_mesh_free(TriMesh *mesh)
{
	if (mesh->corners != mesh->cell_corners)
		tri_free(mesh->corners);
	tri_free(mesh->numbers);
	tri_free(mesh->cell_corners);
	tri_free(mesh->corner_starts);
	tri_free(mesh->vertices);
	tri_free(mesh->vertex_numbers);
	tri_free(mesh->added.ends.items);
	tri_free(mesh->added.terms.items);
	tri_free(mesh->triangle_starts);
	tri_free(mesh->cell_of);
	tri_set_free(&mesh->lattice.tiles);
	tri_set_free(&mesh->lattice.vertices);
	tri_free(mesh->lattice.strips);
	tri_free(mesh->lattice.vertex_starts);
}

void
tri_refuse_cell(int32_t number, TriXY at, const char *message, const char *fault,
                const char *hint)
{
	tri_fail(TRI_ERROR_ARGUMENT, message, hint, "Cell %d, at (%.8g %.8g), %s.", number,
	         at.x, at.y, fault);
}

void
tri_refuse_mesh_cell(const TriMesh *mesh, uint32_t cell, const char *message,
                     const char *fault, const char *hint)
{
	TriSpan corners = tri_corners_of(mesh, cell);
	TriXY first = mesh->vertices[mesh->cell_corners[corners.begin]];
	TriXY sum = {0, 0};

	for (uint32_t k = corners.begin; k < corners.end; k++)
	{
		TriXY corner = mesh->vertices[mesh->cell_corners[k]];

		if (mesh->header.in_degrees)
			corner.x = tri_spell_near(corner.x, first.x);
		sum = tri_plus(sum, corner);
	}

	TriXY mean = tri_scaled(sum, 1.0 / (corners.end - corners.begin));

	if (mesh->header.in_degrees && !tri_is_lattice(&mesh->header))
		mean.x = tri_spell_near(mean.x, 0);
	tri_refuse_cell(mesh->numbers[cell], mean, message, fault, hint);
}
