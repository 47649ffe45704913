/* Where the centres of a grid's tiles lie on a raster, in pixels from its corner. */
#ifndef TRI_PLACING_H
#define TRI_PLACING_H

#include "core/raster/band.h"
#include "core/sets/runs.h"

typedef struct TriPlacing
{
	TriFrame frame;
	TriXY corner;
	TriPixelAxes axes;
	TriXY nudge;        /* makes a centre within rounding of a pixel's border cross it */
	TriXY per_column;   /* of tiles */
	TriXY footprint[4]; /* the raster's corners in (u, v) */
	TriRun rows;        /* that the raster reaches */
} TriPlacing;

/* Fails unless the tiles on the raster can be numbered and told apart. */
TriPlacing tri_place_raster(const TriGrid *grid, const TriRaster *raster);

/* The columns of row j whose centres can lie on the raster. */
TriRun tri_columns_on_raster(const TriPlacing *placing, int32_t j);

/* The centres of a row lie on two lines: one for upright tiles and one for inverted. */
typedef struct TriCentres
{
	TriXY starts[2]; /* at the first column, for even and for odd offsets from it */
	TriXY per_column;
} TriCentres;

TriCentres tri_row_centres(const TriPlacing *placing, TriTile first);

static TRI_HOT_INLINE TriXY
tri_centre_on_line(const TriCentres *centres, int line, int32_t offset)
{
	return (TriXY){centres->starts[line].x + offset * centres->per_column.x,
	               centres->starts[line].y + offset * centres->per_column.y};
}

#endif
