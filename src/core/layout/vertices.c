#include "core/layout/vertices.h"

#include "core/mesh/globe.h"
#include "core/mesh/strips.h"
#include "core/layout/jacobian.h"

/* In sides. Every vertex of the apron has two centres within this, unless a cell is
 * alone. */
#define FIT_REACH 2.8
#define FIT_ROWS 3
#define FIT_COLUMNS 5
#define MAX_SAMPLES (3 * 2 * FIT_ROWS * (2 * FIT_COLUMNS + 1))

typedef struct Finder
{
	TriMesh *mesh;
	const TriXY *centers;
	TriXYZ *lifted; /* the centres */
} Finder;

/* False unless six cells are round the vertex. */
static bool
find_mean(const Finder *finder, TriVec vertex, TriXY *mean)
{
	TriXYZ sum = {0};
	uint32_t first = 0;

	for (int32_t j = vertex.v - 1; j <= vertex.v; j++)
	{
		const TriStrip *strip = tri_strip_at(finder->mesh, (TriTile){vertex.u - 2, j});

		if (strip == NULL || strip->columns.last < vertex.u)
			return false;
		first = tri_strip_index(strip, vertex.u - 2);
		for (const TriXYZ *center = finder->lifted + first;
		     center < finder->lifted + first + 3; center++)
			sum = (TriXYZ){sum.x + center->x, sum.y + center->y, sum.z + center->z};
	}
	*mean =
		tri_lower(finder->mesh->header.in_degrees,
	              (TriXYZ){sum.x / 6, sum.y / 6, sum.z / 6}, finder->centers[first].x);
	return true;
}

typedef struct Fit
{
	TriVec vertex;
	TriChart chart; /* round the first sample */
	double x;       /* of that */
	size_t count;
	TriMapSample samples[MAX_SAMPLES];
} Fit;

static void
add_sample(Fit *fit, bool in_degrees, TriXY way, TriXY point, int kind)
{
	TriXYZ lifted = tri_lift(in_degrees, point);

	if (fit->count == 0)
	{
		fit->chart = tri_chart_at(in_degrees, lifted);
		fit->x = point.x;
	}
	fit->samples[fit->count++] =
		(TriMapSample){way, tri_on_chart(&fit->chart, lifted), kind};
}

/* Its centre, or else its corners, if the tile is a cell within reach. */
static void
add_tile(const Finder *finder, Fit *fit, TriTile tile)
{
	const TriMesh *mesh = finder->mesh;
	TriXY way =
		tri_in_sides(tile.i + 1 - fit->vertex.u,
	                 tile.j - fit->vertex.v + (1 + tri_inverted(tile.i, tile.j)) / 3.0);
	const TriStrip *strip =
		tri_square(way) < FIT_REACH * FIT_REACH ? tri_strip_at(mesh, tile) : NULL;

	if (strip != NULL && finder->centers != NULL)
		add_sample(fit, mesh->header.in_degrees, way,
		           finder->centers[tri_strip_index(strip, tile.i)],
		           1 - 2 * tri_inverted(tile.i, tile.j));
	else if (strip != NULL)
		for (int32_t u = tile.i; u <= tile.i + 2; u++)
			add_sample(
				fit, mesh->header.in_degrees,
				tri_in_sides(u - fit->vertex.u,
			                 tile.j + tri_inverted(u, tile.j) - fit->vertex.v),
				*tri_mesh_vertex(mesh, (TriVec){u, tile.j + tri_inverted(u, tile.j)}), 0);
}

static TriXY
find_by_fit(const Finder *finder, TriVec vertex)
{
	Fit fit;

	fit.vertex = vertex;
	fit.count = 0;
	tri_host_check_interrupt();
	for (int32_t j = vertex.v - FIT_ROWS; j < vertex.v + FIT_ROWS; j++)
		for (int32_t i = vertex.u - 1 - FIT_COLUMNS; i <= vertex.u - 1 + FIT_COLUMNS; i++)
			add_tile(finder, &fit, (TriTile){i, j});
	TRI_ENSURE(fit.count >= 2);
	return tri_lower(finder->mesh->header.in_degrees,
	                 tri_off_chart(&fit.chart, tri_fit_origin(fit.samples, fit.count)),
	                 fit.x);
}

void
tri_find_vertices(TriMesh *mesh, const TriXY *centers)
{
	Finder finder = {mesh, centers,
	                 centers != NULL ? TRI_NEW(TriXYZ, mesh->header.cells) : NULL};
	size_t index = 0;

	for (size_t k = 0; centers != NULL && k < mesh->header.cells; k++)
	{
		tri_tick(k);
		finder.lifted[k] = tri_lift(mesh->header.in_degrees, centers[k]);
	}
	for (size_t r = 0; r < mesh->lattice.vertices.rows.count; r++)
	{
		TriRow row = mesh->lattice.vertices.rows.items[r];

		for (const TriRun *run = &mesh->lattice.vertices.runs.items[row.begin];
		     run < &mesh->lattice.vertices.runs.items[row.end]; run++)
			for (int32_t column = run->first; column <= run->last; column++)
			{
				TriVec vertex = {2 * column + (row.j & 1), row.j};
				TriXY *place = &mesh->vertices[index];

				tri_tick(index++);
				if (isnan(place->x) &&
				    (centers == NULL || !find_mean(&finder, vertex, place)))
					*place = find_by_fit(&finder, vertex);
			}
	}
	tri_free(finder.lifted);
}
