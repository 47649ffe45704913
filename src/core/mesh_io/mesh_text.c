#include "core/mesh_io/mesh_text.h"

#include "core/mesh_io/mesh_input.h"
#include "core/sets/parse.h"

char *
tri_print_mesh(const uint8_t *data, size_t size)
{
	char *text = TRI_NEW(char, 2 * size + 1);

	for (size_t k = 0; k < size; k++)
	{
		tri_tick(k);
		text[2 * k] = "0123456789ABCDEF"[data[k] >> 4];
		text[2 * k + 1] = "0123456789ABCDEF"[data[k] & 15];
	}
	text[2 * size] = '\0';
	return text;
}

static const char *
skip_blanks(const char *at)
{
	for (size_t count = 0; tri_blank_length(at) > 0; at += tri_blank_length(at))
		tri_tick(count++);
	return at;
}

TriBytes
tri_parse_mesh(const char *text, size_t gap)
{
	uint8_t *data = TRI_NEW(uint8_t, strlen(text) / 2 + 1);
	const char *at = skip_blanks(text);
	size_t size = 0;

	/* As a bytea is printed. */
	if (at[0] == '\\' && at[1] == 'x')
		at += 2;
	for (; tri_hex_value(at[0]) >= 0 && tri_hex_value(at[1]) >= 0; at += 2)
	{
		tri_tick(size);
		data[size++] = (uint8_t) (tri_hex_value(at[0]) * 16 + tri_hex_value(at[1]));
		if (tri_hex_value(at[2]) < 0)
			at = skip_blanks(at + 2) - 2;
	}
	if (*at != '\0' || size == 0)
		tri_fail(TRI_ERROR_SYNTAX, "invalid input syntax for type trimesh",
		         "A mesh is made by tri_mesh or tri_mesh_agg, and its text is what "
		         "mpptri printed for it.",
		         "Expected two hexadecimal digits at byte %zu.",
		         (size_t) (at - text) + 1);

	TriBytes mesh = tri_receive_mesh(data, size, gap);

	tri_free(data);
	return mesh;
}
