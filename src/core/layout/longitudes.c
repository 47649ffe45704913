#include "core/layout/longitudes.h"

#include "core/mesh/globe.h"

#define BINS_PER_DEGREE 10
#define BINS (360 * BINS_PER_DEGREE)

typedef struct Survey
{
	int32_t
		rises[2 * BINS + 1]; /* by bin from -180, twice round: cells begun less ended */
	bool is_torn;            /* some cell has two spellings */
	TriBox box;
	uint32_t polar; /* the cell nearest to a pole */
} Survey;

/* False if the cell lies round a pole. */
static bool
add_cell(Survey *survey, const TriMesh *mesh, uint32_t index)
{
	TriTriangle cell = tri_mesh_triangle(mesh, index);
	TriBox given = tri_triangle_box(cell.corners);

	for (int k = 1; k < 3; k++)
		cell.corners[k].x = tri_spell_near(cell.corners[k].x, cell.corners[0].x);

	TriBox box = tri_triangle_box(cell.corners);
	double west = tri_spell_near(box.xmin, 0) + 180;

	if (box.xmax - box.xmin >= 180)
		return false;
	if (fabs(cell.corners[0].y) >= fabs(tri_edge_from(mesh, 3 * survey->polar).y))
		survey->polar = index;
	survey->rises[(int) (west * BINS_PER_DEGREE)]++;
	survey->rises[(int) ((west + box.xmax - box.xmin) * BINS_PER_DEGREE) + 1]--;
	survey->is_torn |= given.xmax - given.xmin > 180;
	survey->box = tri_box_union(survey->box, given);
	return true;
}

/* The bins of the widest gap between the cells. It may start before 0, and be empty. */
static TriRun
widest_gap(const Survey *survey)
{
	bool is_covered[BINS] = {0};
	TriRun widest = {0, -1};

	for (int bin = 0, cells = 0; bin < 2 * BINS; bin++)
	{
		cells += survey->rises[bin];
		is_covered[bin % BINS] |= cells > 0;
	}
	for (int bin = -BINS, first = bin; bin < BINS; bin++)
		if (is_covered[(bin + BINS) % BINS])
			first = bin + 1;
		else if (bin >= -1 && bin < BINS - 1 && bin - first > widest.last - widest.first)
			widest = (TriRun){first, bin};
	return widest;
}

uint32_t
tri_join_longitudes(TriMesh *mesh)
{
	Survey *survey = TRI_NEW_ZEROED(Survey, 1);

	survey->box = TRI_EMPTY_BOX;
	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		tri_tick(cell);
		if (!add_cell(survey, mesh, cell))
			return cell;
	}

	TriRun gap = widest_gap(survey);
	double middle = (gap.first + gap.last + 1) / (2.0 * BINS_PER_DEGREE);

	if (gap.first > gap.last)
		return survey->polar;
	if (survey->is_torn || survey->box.xmax - survey->box.xmin >= 360)
		for (size_t k = 0; k < mesh->vertex_count; k++)
		{
			tri_tick(k);
			mesh->vertices[k].x = tri_spell_near(mesh->vertices[k].x, middle);
		}
	tri_free(survey);
	return TRI_NONE;
}
