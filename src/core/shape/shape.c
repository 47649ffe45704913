#include "core/shape/shape.h"

void
tri_shape_add_between(TriShape *shape, TriVec at, TriOffset offset)
{
	TRI_PUSH(shape->vertices, (TriVertex){at, (uint32_t) shape->offsets.count});
	TRI_PUSH(shape->offsets, offset);
}

void
tri_shape_end_path(TriShape *shape, size_t begin, TriPathKind kind, uint32_t part)
{
	size_t end = shape->vertices.count;

	TRI_PUSH(shape->paths, (TriPath){(uint32_t) begin, (uint32_t) end, part,
	                                 end - begin == 1 ? TRI_POINT : kind});
}

void
tri_shape_free(TriShape *shape)
{
	tri_free(shape->paths.items);
	tri_free(shape->vertices.items);
	tri_free(shape->offsets.items);
	*shape = (TriShape){0};
}

double
tri_loops_length(const TriShape *shape)
{
	const TriVertex *vertices = shape->vertices.items;
	double total = 0;

	for (size_t p = 0; p < shape->paths.count; p++)
	{
		TriPath path = shape->paths.items[p];
		double length = 0;

		for (uint32_t k = path.begin; k < path.end; k++)
		{
			TriXY from = tri_vertex_from(shape, vertices[k], vertices[k].at);
			TriXY to =
				tri_vertex_from(shape, vertices[tri_after(path, k)], vertices[k].at);

			tri_tick(k);
			length += sqrt((to.x - from.x) * (to.x - from.x) +
			               3 * (to.y - from.y) * (to.y - from.y));
		}
		total += length / 2;
	}
	return total;
}
