/*
 * An SVG picture that is painted layer by layer. What is too small to see is left out, so
 * its size follows the picture's, and not the number of tiles.
 */
#ifndef TRI_CANVAS_H
#define TRI_CANVAS_H

#include "core/shape/figure.h"

typedef struct TriCanvas
{
	bool is_detailed; /* single tiles can be seen */

	TriText text;
	TriXY top_left; /* in the world */
	TriXY scale;
	TriVec size;
	double stroke;
	int32_t spacing; /* of dots */
	uint8_t *dotted; /* a bit for each cell of that size */
} TriCanvas;

/* Fits a box to the width. A unit of x has the given aspect, and a tile about that side.
 */
TriCanvas tri_open_canvas(TriBox box, double aspect, int32_t width, double side);

typedef enum TriLayer
{
	TRI_LAYER_TILES,
	TRI_LAYER_EDGES,
	TRI_LAYER_BOUNDARY,
	TRI_LAYER_CORE,
	TRI_LAYER_MPP
} TriLayer;

/* Frees the figure. */
void tri_paint(TriCanvas *canvas, TriLayer layer, TriFigure figure);

TriText tri_close_canvas(TriCanvas *canvas);

#endif
