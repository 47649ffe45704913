/*
 * The last look at a mesh, whether it was built or received.
 *
 * If every triangle runs counter-clockwise, then as many lie on a point as the rim winds
 * round it. So it is enough to check that, and then the rim alone.
 */
#ifndef TRI_SURVEY_H
#define TRI_SURVEY_H

#include "core/mesh/mesh.h"

/* The first cell with a triangle that is flat, turned over or past a pole, or TRI_NONE.
 */
uint32_t tri_find_unfit_cell(const TriMesh *mesh);

/* Fails on such a cell. Sets the side and the envelope. */
void tri_survey_cells(TriMesh *mesh);

/* Fails if cells overlap, or a vertex lies inside another cell's side. */
void tri_survey_rim(const TriMesh *mesh);
bool tri_has_sound_rim(const TriMesh *mesh);

/*
 * All that format 1 asks in place of that, so that every stored mesh can be restored: no
 * cell at the end of a strip has its centre on another.
 */
void tri_survey_strips(TriMesh *mesh);

#endif
