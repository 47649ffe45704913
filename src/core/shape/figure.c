#include "core/shape/figure.h"

void
tri_figure_end_path(TriFigure *figure, size_t begin, TriPathKind kind)
{
	size_t end = figure->points.count;

	tri_check_value_size(end * sizeof(TriXY));
	tri_tick(figure->paths.count);
	TRI_PUSH(figure->paths,
	         (TriPath){(uint32_t) begin, (uint32_t) end, 0,
	                   kind == TRI_LOOP && end - begin == 1 ? TRI_POINT : kind});
}

void
tri_figure_free(TriFigure *figure)
{
	tri_free(figure->paths.items);
	tri_free(figure->points.items);
}

TriFigure
tri_place_shape(const TriFrame *frame, TriShape shape)
{
	TriFigure figure = {
		.paths = {shape.paths.items, shape.paths.count, shape.paths.capacity}};

	TRI_RESERVE(figure.points, shape.vertices.count);
	for (size_t k = 0; k < shape.vertices.count; k++)
	{
		tri_tick(k);
		TRI_PUSH(figure.points,
		         tri_vertex_to_world(frame, &shape, shape.vertices.items[k]));
	}
	shape.paths.items = NULL;
	tri_shape_free(&shape);
	return figure;
}
