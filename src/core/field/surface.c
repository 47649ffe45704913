#include "core/field/surface.h"

#include "core/field/piece.h"
#include "core/mesh/adjacency.h"
#include "core/mesh/globe.h"
#include "core/mesh/triangulate.h"

/* A mean in the making. */
typedef struct Mean
{
	double sum;
	double weight;
} Mean;

/* The length of a unit of x at a vertex, in units of y. */
static double
width_at(const TriMesh *mesh, uint32_t vertex)
{
	return mesh->header.in_degrees ? tri_unit_vector(mesh->vertices[vertex].y).x : 1;
}

static TRI_HOT_INLINE void
add_cell_value(Mean *mean, const TriMesh *mesh, uint32_t vertex, double width,
               TriXY center, float value)
{
	TriXY at = mesh->vertices[vertex];
	double x = mesh->header.in_degrees ? tri_spell_near(center.x, at.x) : center.x;
	double distance = tri_length((TriXY){(x - at.x) * width, center.y - at.y});
	double weight = 1 / TRI_MAX(distance, TRI_MIN_SIZE);

	mean->sum += weight * value;
	mean->weight += weight;
}

/* Rounding to float makes the mean of equal values that very value. */
static float
value_of(Mean mean)
{
	return mean.weight > 0 ? (float) (mean.sum / mean.weight) : NAN;
}

static void
spread_cell_values(const TriMesh *mesh, const float *values, TriSurface *surface)
{
	Mean *means = TRI_NEW_ZEROED(Mean, mesh->vertex_count);
	double *widths = TRI_NEW(double, mesh->vertex_count);

	for (uint32_t v = 0; v < mesh->vertex_count; v++)
	{
		tri_tick(v);
		widths[v] = width_at(mesh, v);
	}
	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(mesh, cell);
		TriXY center = tri_cell_center(mesh, cell).at;
		float value = values[mesh->numbers[cell] - 1];

		tri_tick(cell);
		surface->has_value[cell] = isfinite(value);
		for (uint32_t k = corners.begin; k < corners.end && isfinite(value); k++)
		{
			uint32_t v = mesh->cell_corners[k];

			add_cell_value(&means[v], mesh, v, widths[v], center, value);
		}
	}
	for (uint32_t v = 0; v < mesh->vertex_count; v++)
	{
		tri_tick(v);
		surface->heights[v] = value_of(means[v]);
	}
	tri_free(means);
	tri_free(widths);
}

static void
copy_vertex_values(const TriMesh *mesh, const float *values, TriSurface *surface)
{
	for (uint32_t v = 0; v < mesh->vertex_count; v++)
	{
		tri_tick(v);
		surface->heights[v] =
			mesh->vertex_numbers[v] > 0 ? values[mesh->vertex_numbers[v] - 1] : NAN;
	}
	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(mesh, cell);
		bool has_value = true;

		tri_tick(cell);
		for (uint32_t k = corners.begin; k < corners.end; k++)
			has_value &= isfinite(surface->heights[mesh->cell_corners[k]]) != 0;
		surface->has_value[cell] = has_value;
	}
}

TriSurface
tri_make_surface(const TriMesh *mesh, TriField field)
{
	uint32_t count = mesh->vertex_count + (uint32_t) mesh->added.ends.count;
	TriSurface surface = {TRI_NEW(float, count), TRI_NEW(bool, mesh->header.cells)};

	if (field.on_vertices)
		copy_vertex_values(mesh, field.values, &surface);
	else
		spread_cell_values(mesh, field.values, &surface);
	for (uint32_t v = mesh->vertex_count; v < count; v++)
	{
		TriSpan terms = tri_terms_of(mesh, v);
		double height = 0;

		for (uint32_t k = terms.begin; k < terms.end; k++)
		{
			TriTerm term = mesh->added.terms.items[k];

			tri_tick(k);
			height += term.weight * surface.heights[term.vertex];
		}
		surface.heights[v] = (float) height;
	}
	return surface;
}

/* NaN if the vertex is none of the cell's corners. */
static double
value_at_corner(const TriMesh *mesh, TriSpan corners, const float *values,
                uint32_t vertex)
{
	for (uint32_t k = corners.begin; k < corners.end; k++)
		if (mesh->cell_corners[k] == vertex)
			return values[k - corners.begin];
	return NAN;
}

static double
height_in_cell(const TriMesh *mesh, TriSpan corners, const float *values, uint32_t vertex)
{
	if (vertex < mesh->vertex_count)
		return value_at_corner(mesh, corners, values, vertex);

	TriSpan terms = tri_terms_of(mesh, vertex);
	double height = 0;

	for (const TriTerm *term = mesh->added.terms.items + terms.begin;
	     term < mesh->added.terms.items + terms.end; term++)
		height += term->weight * value_at_corner(mesh, corners, values, term->vertex);
	return (float) height;
}

bool
tri_triangle_heights(const TriMesh *mesh, uint32_t triangle, const float *corner_values,
                     double heights[3])
{
	TriSpan corners = tri_corners_of(mesh, tri_cell_of(mesh, triangle));
	double sum = 0;

	for (int k = 0; k < 3; k++)
	{
		heights[k] = mesh->cell_of == NULL
		                 ? corner_values[k]
		                 : height_in_cell(mesh, corners, corner_values,
		                                  mesh->corners[3 * triangle + (uint32_t) k]);
		sum += heights[k];
	}
	for (uint32_t k = 0; k < corners.end - corners.begin && mesh->cell_of != NULL; k++)
		sum += corner_values[k];
	return isfinite(sum);
}

float
tri_interpolate(const TriMesh *mesh, uint32_t triangle, const double heights[3],
                TriXY point)
{
	if (heights[0] == heights[1] && heights[0] == heights[2])
		return (float) heights[0];
	return tri_height_at(
		heights, tri_in_triangle(tri_mesh_triangle(mesh, triangle).corners, point));
}

float
tri_center_height(const TriMesh *mesh, uint32_t cell, const float *corner_values)
{
	TriSpan triangles = tri_triangles_of(mesh, cell, cell);
	double heights[3];

	if (triangles.end - triangles.begin == 1)
		return tri_triangle_heights(mesh, triangles.begin, corner_values, heights)
		           ? (float) ((heights[0] + heights[1] + heights[2]) / 3)
		           : NAN;

	TriCenter center = tri_find_center(mesh, cell);

	return tri_triangle_heights(mesh, center.triangle, corner_values, heights)
	           ? tri_interpolate(mesh, center.triangle, heights, center.at)
	           : NAN;
}

void
tri_list_needed(TriSampler *sampler, uint32_t triangle)
{
	const TriMesh *mesh = sampler->mesh;
	uint32_t cell = tri_cell_of(mesh, triangle);
	TriSpan corners = tri_corners_of(mesh, cell);

	sampler->numbers.count = 0;
	if (!sampler->on_vertices)
		TRI_PUSH(sampler->numbers, mesh->numbers[cell]);
	if (!sampler->on_vertices && sampler->sampling == TRI_BY_CELL)
		return;
	TRI_RESERVE(sampler->numbers, (size_t) (sampler->on_vertices ? 4 : 32));
	for (uint32_t k = corners.begin; k < corners.end; k++)
	{
		uint32_t v = mesh->cell_corners[k];

		if (sampler->on_vertices)
			TRI_PUSH(sampler->numbers, mesh->vertex_numbers[v]);
		else
			for (uint32_t s = mesh->stars->starts[v]; s < mesh->stars->starts[v + 1]; s++)
			{
				tri_tick(sampler->numbers.count);
				TRI_PUSH(sampler->numbers, mesh->numbers[mesh->stars->cells[s]]);
			}
	}
}

/* Takes the values of the stars of the cell's corners. */
static bool
sample_stars(const TriMesh *mesh, uint32_t triangle, const float *values,
             double heights[3])
{
	TriSpan corners = tri_corners_of(mesh, tri_cell_of(mesh, triangle));
	float corner_values[TRI_MAX_CELL_CORNERS];
	uint32_t count = corners.end - corners.begin;
	size_t at = 0;

	TRI_ENSURE(count >= 3);
	for (uint32_t k = 0; k < count; k++)
	{
		uint32_t v = mesh->cell_corners[corners.begin + k];
		double width = width_at(mesh, v);
		Mean mean = {0, 0};

		for (uint32_t s = mesh->stars->starts[v]; s < mesh->stars->starts[v + 1];
		     s++, at++)
		{
			tri_tick(at);
			if (isfinite(values[at]))
				add_cell_value(&mean, mesh, v, width,
				               tri_cell_center(mesh, mesh->stars->cells[s]).at,
				               values[at]);
		}
		corner_values[k] = value_of(mean);
	}
	return tri_triangle_heights(mesh, triangle, corner_values, heights);
}

bool
tri_sample(const TriSampler *sampler, uint32_t triangle, const float *values,
           double heights[3])
{
	const TriMesh *mesh = sampler->mesh;

	if (sampler->sampling == TRI_LINEAR)
		return sampler->on_vertices
		           ? tri_triangle_heights(mesh, triangle, values, heights)
		           : isfinite(*values) &&
		                 sample_stars(mesh, triangle, values + 1, heights);
	heights[0] = heights[1] = heights[2] =
		sampler->on_vertices
			? tri_center_height(mesh, tri_cell_of(mesh, triangle), values)
			: *values;
	return !isnan(heights[0]);
}
