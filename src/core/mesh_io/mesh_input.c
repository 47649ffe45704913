#include "core/mesh_io/mesh_input.h"

#include "core/mesh_io/mesh_codec.h"
#include "core/mesh/numbers.h"
#include "core/mesh/survey.h"

static void
require_encoding(const TriMesh *mesh, const void *data, size_t size)
{
	TriBytes canonical = tri_encode_mesh(mesh, 0);

	tri_require_of_mesh(canonical.size == size && memcmp(canonical.data, data, size) == 0,
	                    "The header or its fingerprint does not match the content.");
	tri_free(canonical.data);
}

/* Zero is no number, and may repeat. */
static void
require_distinct(const int32_t *numbers, uint32_t count, const char *fault)
{
	uint32_t *order = tri_sort_numbers(numbers, count);

	for (size_t k = 1; k < count; k++)
	{
		tri_tick(k);
		tri_require_of_mesh(
			numbers[order[k]] == 0 || numbers[order[k]] != numbers[order[k - 1]], fault);
	}
	tri_free(order);
}

TriBytes
tri_receive_mesh(const void *data, size_t size, size_t gap)
{
	TriMesh mesh = tri_decode_mesh_cells(data, size);
	TriMeshHeader given = mesh.header;

	/* First, so that damage is called damage, and not a folded cell. */
	require_encoding(&mesh, data, size);
	require_distinct(mesh.numbers, given.cells, "Two cells have one number.");
	if (mesh.vertex_numbers != NULL)
		require_distinct(mesh.vertex_numbers, mesh.vertex_count,
		                 "Two vertices have one number.");
	tri_finish_decoding(&mesh);
	tri_survey_cells(&mesh);
	if (tri_mesh_format(&given) == 1)
		tri_survey_strips(&mesh);
	else
		tri_survey_rim(&mesh);
	tri_require_of_mesh(fabs(given.side / mesh.header.side - 1) < 1e-9 &&
	                        tri_box_contains(given.envelope, mesh.header.envelope) &&
	                        tri_box_contains(mesh.header.envelope, given.envelope),
	                    "The side or the envelope does not match the cells.");
	tri_mesh_free(&mesh);

	TriBytes copy = {TRI_NEW(uint8_t, gap + size), gap + size};

	memcpy(copy.data + gap, data, size);
	return copy;
}
