#include "core/output/canvas.h"

#include <stdlib.h>

#define MIN_WIDTH 16
#define MAX_WIDTH 10000
#define MAX_ASPECT 2 /* height over width */

/* Coordinates are whole tenths of a pixel. */
#define PIXEL 10
#define MIN_VISIBLE_SIDE (6 * PIXEL)

/* From the world to the picture. */
static TriVec
project(const TriCanvas *canvas, TriXY point)
{
	return (TriVec){(int32_t) lround((point.x - canvas->top_left.x) * canvas->scale.x),
	                (int32_t) lround((canvas->top_left.y - point.y) * canvas->scale.y)};
}

/* Writes two numbers after a prefix. */
static void
add_pair(TriCanvas *canvas, const char *before, TriVec pair)
{
	tri_check_value_size(canvas->text.count);
	tri_text_add(&canvas->text, before);
	tri_text_add_int(&canvas->text, pair.u);
	tri_text_add(&canvas->text, " ");
	tri_text_add_int(&canvas->text, pair.v);
}

/* Starts a path element, whose dots keep to cells of this spacing. */
static void
open_layer(TriCanvas *canvas, const char *attributes, double stroke, int32_t spacing)
{
	tri_text_add(&canvas->text, "<path ");
	tri_text_add(&canvas->text, attributes);
	tri_text_add(&canvas->text, " stroke-width=\"");
	tri_text_add_int(&canvas->text, lround(stroke));
	tri_text_add(&canvas->text, "\" d=\"");
	canvas->spacing = spacing;
	canvas->dotted =
		TRI_NEW_ZEROED(uint8_t, (size_t) (canvas->size.u / spacing + 1) *
	                                    (size_t) (canvas->size.v / spacing + 1) / 8 +
	                                1);
}

static void
close_layer(TriCanvas *canvas)
{
	tri_text_add(&canvas->text, "\"/>\n");
	tri_free(canvas->dotted);
}

/* One dot to a cell, so that many small things cannot swell the file. */
static void
add_dot(TriCanvas *canvas, TriVec at)
{
	/* The paths of a folded mesh may leave its outline. */
	if (at.u < 0 || at.u > canvas->size.u || at.v < 0 || at.v > canvas->size.v)
		return;

	size_t cell = (size_t) (at.v / canvas->spacing) *
	                  (size_t) (canvas->size.u / canvas->spacing + 1) +
	              (size_t) (at.u / canvas->spacing);

	if (canvas->dotted[cell / 8] & 1 << cell % 8)
		return;
	canvas->dotted[cell / 8] |= (uint8_t) (1 << cell % 8);
	add_pair(canvas, "M", at);
	tri_text_add(&canvas->text, "h1");
}

/* Leaves out each vertex that is within a pixel or so of the last one drawn. */
static void
add_path(TriCanvas *canvas, const TriFigure *figure, TriPath path)
{
	TriVec pen = project(canvas, figure->points.items[path.begin]);
	bool drawing = false;

	for (uint32_t k = path.begin + 1; k < path.end; k++)
	{
		TriVec move = tri_sub(project(canvas, figure->points.items[k]), pen);

		tri_tick(k);
		if (abs(move.u) + abs(move.v) < 2 * PIXEL)
			continue;
		if (!drawing)
			add_pair(canvas, "M", pen);
		add_pair(canvas, drawing ? " " : "l", move);
		pen = tri_add(pen, move);
		drawing = true;
	}
	if (drawing)
		tri_text_add(&canvas->text, path.kind == TRI_LINE ? "" : "z");
	else
		add_dot(canvas, pen);
}

static void
add_paths(TriCanvas *canvas, const char *attributes, double stroke,
          const TriFigure *figure)
{
	open_layer(canvas, attributes, stroke, 2 * PIXEL);
	for (size_t p = 0; p < figure->paths.count; p++)
	{
		tri_tick(p);
		add_path(canvas, figure, figure->paths.items[p]);
	}
	close_layer(canvas);
}

/* A layer with a dot at each vertex, or only at the paths that are points. */
static void
add_dots(TriCanvas *canvas, const char *attributes, double diameter,
         const TriFigure *figure, bool points_only)
{
	open_layer(canvas, attributes, diameter, (int32_t) diameter);
	for (size_t p = 0; p < figure->paths.count; p++)
	{
		TriPath path = figure->paths.items[p];

		tri_tick(p);
		for (uint32_t k = path.begin;
		     k < path.end && (!points_only || path.kind == TRI_POINT); k++)
		{
			tri_tick(k);
			add_dot(canvas, project(canvas, figure->points.items[k]));
		}
	}
	close_layer(canvas);
}

/* With every vertex, so that neighbours meet. */
static void
add_edges(TriCanvas *canvas, double stroke, const TriFigure *figure)
{
	open_layer(canvas, "class=\"edges\" stroke=\"#999\"", stroke, canvas->size.u);
	for (size_t p = 0; p < figure->paths.count; p++)
	{
		TriPath path = figure->paths.items[p];

		tri_host_check_interrupt();
		for (uint32_t k = path.begin; k < path.end; k++)
			add_pair(canvas, k == path.begin ? "M" : " ",
			         project(canvas, figure->points.items[k]));
		tri_text_add(&canvas->text, "z");
	}
	close_layer(canvas);
}

TriCanvas
tri_open_canvas(TriBox box, double aspect, int32_t width, double side)
{
	if (width < MIN_WIDTH || width > MAX_WIDTH)
		tri_fail(TRI_ERROR_ARGUMENT, "width is out of range", NULL,
		         "The width is %d, but must lie between %d and %d pixels.", width,
		         MIN_WIDTH, MAX_WIDTH);
	if (tri_box_is_empty(box))
		box = (TriBox){0, 0, 1, 0};

	double margin = fmax(width / 50.0, 3) * PIXEL;
	double scale =
		(width * PIXEL - 2 * margin) /
		fmax((box.xmax - box.xmin) * aspect, (box.ymax - box.ymin) / MAX_ASPECT);
	TriCanvas canvas = {.is_detailed = side * scale >= MIN_VISIBLE_SIDE,
	                    .scale = {scale * aspect, scale},
	                    .stroke = fmin(fmax(side * scale / 10, 1.2 * PIXEL), 3 * PIXEL)};
	TriVec pixels = {
		width,
		(int32_t) ceil(((box.ymax - box.ymin) * canvas.scale.y + 2 * margin) / PIXEL)};

	canvas.size = (TriVec){pixels.u * PIXEL, pixels.v * PIXEL};
	canvas.top_left = (TriXY){(box.xmin + box.xmax - canvas.size.u / canvas.scale.x) / 2,
	                          box.ymax + margin / canvas.scale.y};
	tri_text_add(&canvas.text, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"");
	tri_text_add_int(&canvas.text, pixels.u);
	tri_text_add(&canvas.text, "\" height=\"");
	tri_text_add_int(&canvas.text, pixels.v);
	add_pair(&canvas, "\" viewBox=\"0 0 ", canvas.size);
	tri_text_add(&canvas.text,
	             "\" fill=\"none\" fill-rule=\"evenodd\" stroke-linecap=\"round\" "
	             "stroke-linejoin=\"round\">\n<rect width=\"100%\" height=\"100%\" "
	             "fill=\"#fff\"/>\n");
	return canvas;
}

void
tri_paint(TriCanvas *canvas, TriLayer layer, TriFigure figure)
{
	double stroke = canvas->stroke;

	if (layer == TRI_LAYER_TILES)
		add_paths(canvas, "class=\"tiles\" fill=\"#ddd\" stroke=\"#999\"", stroke / 3,
		          &figure);
	else if (layer == TRI_LAYER_EDGES)
		add_edges(canvas, stroke / 3, &figure);
	else if (layer == TRI_LAYER_BOUNDARY)
		add_paths(canvas, "class=\"boundary\" stroke=\"#333\" stroke-dasharray=\"20 30\"",
		          stroke / 2.5, &figure);
	else if (layer == TRI_LAYER_CORE)
	{
		if (canvas->is_detailed)
			add_dots(canvas, "class=\"core-points\" stroke=\"#d62728\"", 3.6 * stroke,
			         &figure, true);
		add_paths(
			canvas,
			"class=\"core\" fill=\"#d62728\" fill-opacity=\".12\" stroke=\"#d62728\"",
			canvas->is_detailed ? 1.3 * stroke : stroke / 2, &figure);
	}
	else
	{
		add_paths(canvas, "class=\"mpp\" stroke=\"#1f4fd6\"", 0.8 * stroke, &figure);
		add_dots(canvas, "class=\"vertices\" stroke=\"#1f4fd6\"",
		         (canvas->is_detailed ? 2.6 : 2) * stroke, &figure, false);
	}
	tri_figure_free(&figure);
}

TriText
tri_close_canvas(TriCanvas *canvas)
{
	tri_text_add(&canvas->text, "</svg>\n");
	return canvas->text;
}
