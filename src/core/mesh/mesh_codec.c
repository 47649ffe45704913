#include "core/mesh/mesh_codec.h"

#include "core/mesh/numbers.h"
#include "core/mesh/survey.h"
#include "core/sets/codec.h"
#include "core/sets/parse.h"

#define BAD_MESH "invalid binary trimesh"
#define HINT_REBUILD "Restore it from a dump, or build it again with tri_mesh_agg."
#define IN_DEGREES 1
#define FINGERPRINT_AT 64

/* Cell numbers all take as many bytes as the field's length does. */
static int
number_width(int32_t field_length)
{
	return field_length >> 24 ? 4 : field_length >> 16 ? 3 : field_length >> 8 ? 2 : 1;
}

static uint64_t
mix(uint64_t value, uint64_t factor)
{
	value *= factor;
	return value ^ value >> 29;
}

/* Of all the bytes, with zeros in its own place. It tells meshes apart, and is no seal.
 */
static TriFingerprint
fingerprint_of(const uint8_t *data, size_t size)
{
	TriFingerprint print = {{size, size}};

	for (size_t at = 0; at < size; at += 8)
	{
		uint64_t word = size - at >= 8 ? tri_load(data + at, 8, false)
		                               : tri_load(data + at, (int) (size - at), false);

		tri_tick(at / 8);
		print.halves[0] = mix(print.halves[0] ^ word, UINT64_C(0x9E3779B97F4A7C15));
		print.halves[1] = mix(print.halves[1] + word, UINT64_C(0xD6E8FEB86659FD93));
	}
	return print;
}

static void
put_header(uint8_t *at, const TriMesh *mesh, size_t net_size)
{
	const TriMeshHeader *header = &mesh->header;

	memset(at, 0, TRI_MESH_HEADER_BYTES);
	at = tri_put_uint32(at, TRI_MESH_FORMAT_VERSION |
	                            (header->in_degrees ? IN_DEGREES : 0) << 8);
	at = tri_put_uint32(at, (uint32_t) header->srid);
	at = tri_put_uint32(at, header->cells);
	at = tri_put_uint32(at, (uint32_t) header->field_length);
	at = tri_put_uint32(at, (uint32_t) mesh->vertex_count);
	at = tri_put_uint32(at, (uint32_t) net_size);
	at = tri_put_double(at, header->side);
	at = tri_put_double(tri_put_double(at, header->envelope.xmin), header->envelope.ymin);
	(void) tri_put_double(tri_put_double(at, header->envelope.xmax),
	                      header->envelope.ymax);
}

TriBytes
tri_encode_mesh(const TriMesh *mesh, size_t gap)
{
	TriBytes net = tri_encode_net(&TRI_MESH_GRID, &mesh->tiles, 0);
	size_t width = (size_t) number_width(mesh->header.field_length);
	size_t size = TRI_MESH_HEADER_BYTES + mesh->vertex_count * sizeof(TriXY) + net.size +
	              width * mesh->header.cells;

	/* A value whose text would not fit could not be dumped. */
	if (2 * (uint64_t) size > TRI_MAX_VALUE_BYTES)
		tri_fail(TRI_ERROR_LIMIT, "mesh is too large",
		         "Make a mesh of each region by itself.",
		         "It needs %zu bytes, and one holds up to 512 MB.", size);

	/* Numbers are written four bytes at a time, which may pass the end. */
	uint8_t *data = TRI_NEW(uint8_t, gap + size + 3);
	uint8_t *at = data + gap + TRI_MESH_HEADER_BYTES;

	put_header(data + gap, mesh, net.size);
	for (size_t k = 0; k < mesh->vertex_count; k++)
	{
		tri_tick(k);
		at = tri_put_double(tri_put_double(at, mesh->vertices[k].x), mesh->vertices[k].y);
	}
	at = (uint8_t *) memcpy(at, net.data, net.size) + net.size;
	for (size_t k = 0; k < mesh->header.cells; k++, at += width)
	{
		tri_tick(k);
		(void) tri_put_uint32(at, (uint32_t) mesh->numbers[k]);
	}

	TriFingerprint print = fingerprint_of(data + gap, size);

	at = data + gap + FINGERPRINT_AT;
	for (int k = 0; k < 4; k++)
		at = tri_put_uint32(at, (uint32_t) (print.halves[k / 2] >> k % 2 * 32));
	tri_free(net.data);
	return (TriBytes){data, gap + size};
}

static void
require(bool condition, const char *fault)
{
	if (!condition)
		tri_fail(TRI_ERROR_BINARY, BAD_MESH, HINT_REBUILD, "%s", fault);
}

static TRI_HOT_INLINE TriXY
read_point(TriReader *reader)
{
	double x = tri_read_double(reader);
	double y = tri_read_double(reader);

	require(fabs(x) <= TRI_MAX_COORDINATE && fabs(y) <= TRI_MAX_COORDINATE,
	        "A coordinate is out of range.");
	return (TriXY){x, y};
}

typedef struct Header
{
	TriMeshHeader mesh;
	uint32_t vertices;
	uint32_t net_size;
} Header;

static Header
read_header(TriReader *reader)
{
	uint32_t version = tri_read_uint(reader, 1);
	Header header;

	if (version != TRI_MESH_FORMAT_VERSION)
		tri_fail(TRI_ERROR_UNSUPPORTED, "unknown trimesh format version",
		         "If a newer mpptri wrote this value, update the extension.",
		         "The value has format version %u, and this build reads version %d.",
		         version, TRI_MESH_FORMAT_VERSION);

	uint32_t flags = tri_read_uint(reader, 3);

	header.mesh.in_degrees = flags == IN_DEGREES;
	header.mesh.srid = (int32_t) tri_read_uint(reader, 4);
	header.mesh.cells = tri_read_uint(reader, 4);
	header.mesh.field_length = (int32_t) tri_read_uint(reader, 4);
	header.vertices = tri_read_uint(reader, 4);
	header.net_size = tri_read_uint(reader, 4);
	header.mesh.side = tri_read_double(reader);

	TriXY low = read_point(reader);
	TriXY high = read_point(reader);

	header.mesh.envelope = (TriBox){low.x, low.y, high.x, high.y};
	for (int k = 0; k < 2; k++)
		header.mesh.fingerprint.halves[k] = tri_load(tri_take(reader, 8), 8, false);
	require(flags <= IN_DEGREES, "An unknown flag is set.");
	require(header.mesh.srid >= (header.mesh.in_degrees ? 1 : 0) &&
	            header.mesh.srid <= TRI_MAX_SRID,
	        "The SRID is out of range.");
	require(header.mesh.cells > 0 && header.mesh.cells <= TRI_MAX_CELLS &&
	            header.mesh.field_length >= (int32_t) header.mesh.cells,
	        "The number of cells is out of range.");
	return header;
}

TriMeshHeader
tri_decode_mesh_header(const void *data, size_t size)
{
	TriReader reader = tri_reader(data, size, BAD_MESH);

	return read_header(&reader).mesh;
}

/* Reads four bytes that end with the number. The header lies before the first. */
static int32_t *
read_numbers(const uint8_t *at, TriMeshHeader header)
{
	int32_t *numbers = TRI_NEW(int32_t, header.cells);
	int width = number_width(header.field_length);
	uint32_t highest = 0;

	for (uint32_t k = 0; k < header.cells; k++, at += width)
	{
		uint32_t number =
			(uint32_t) tri_load(at + width - 4, 4, false) >> 8 * (4 - width);

		tri_tick(k);
		highest = TRI_MAX(highest, number - 1);
		numbers[k] = (int32_t) number;
	}
	require(highest < (uint32_t) header.field_length, "A cell number is out of range.");
	return numbers;
}

/* The reader comes by value, so that it can live in registers. */
static TriXY *
read_vertices(TriReader reader, size_t count)
{
	TriXY *vertices = TRI_NEW(TriXY, count);

	reader.big_endian = false;
	for (size_t k = 0; k < count; k++)
	{
		tri_tick(k);
		vertices[k] = read_point(&reader);
	}
	return vertices;
}

TriMesh
tri_decode_mesh(const void *data, size_t size)
{
	TriReader reader = tri_reader(data, size, BAD_MESH);
	Header header = read_header(&reader);
	int width = number_width(header.mesh.field_length);
	uint64_t vertex_bytes = (uint64_t) header.vertices * sizeof(TriXY);

	require(size == TRI_MESH_HEADER_BYTES + vertex_bytes + header.net_size +
	                    (uint64_t) width * header.mesh.cells,
	        "The size does not match the header.");

	const uint8_t *net = reader.at + vertex_bytes;
	TriSet tiles = tri_decode_net(net, header.net_size).set;

	require(tri_summarise(&tiles).tiles == header.mesh.cells,
	        "The tiles and cells differ in number.");

	TriMesh mesh = tri_lay_out_mesh(header.mesh, tiles);

	require(mesh.vertex_count == header.vertices, "The vertices do not match the tiles.");
	mesh.vertices = read_vertices(reader, mesh.vertex_count);
	mesh.numbers = read_numbers(net + header.net_size, header.mesh);
	return mesh;
}

static void
require_encoding(const TriMesh *mesh, const void *data, size_t size)
{
	TriBytes canonical = tri_encode_mesh(mesh, 0);

	require(canonical.size == size && memcmp(canonical.data, data, size) == 0,
	        "The header or its fingerprint does not match the content.");
	tri_free(canonical.data);
}

TriBytes
tri_receive_mesh(const void *data, size_t size, size_t gap)
{
	TriMesh mesh = tri_decode_mesh(data, size);
	TriMeshHeader given = mesh.header;

	/* First, so that damage is called damage, and not a folded cell. */
	require_encoding(&mesh, data, size);

	TriSortItems list = tri_list_numbers(&mesh);

	for (size_t k = 1; k < list.count; k++)
	{
		tri_tick(k);
		require(list.items[k - 1].key != list.items[k].key, "Two cells have one number.");
	}
	tri_free(list.items);
	tri_survey_mesh(&mesh);
	require(fabs(given.side / mesh.header.side - 1) < 1e-9 &&
	            tri_box_contains(given.envelope, mesh.header.envelope) &&
	            tri_box_contains(mesh.header.envelope, given.envelope),
	        "The side or the envelope does not match the cells.");
	tri_free(mesh.vertices);
	tri_free(mesh.numbers);

	TriBytes copy = {TRI_NEW(uint8_t, gap + size), gap + size};

	memcpy(copy.data + gap, data, size);
	return copy;
}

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

/* -1 for any other character. */
static TRI_HOT_INLINE int
digit_value(char digit)
{
	static const uint8_t one_more[256] = {
		['0'] = 1, 2,  3,  4,  5,  6,          7,  8,  9,  10, ['A'] = 11,
		12,        13, 14, 15, 16, ['a'] = 11, 12, 13, 14, 15, 16};

	return one_more[(uint8_t) digit] - 1;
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
	for (; digit_value(at[0]) >= 0 && digit_value(at[1]) >= 0; at += 2)
	{
		tri_tick(size);
		data[size++] = (uint8_t) (digit_value(at[0]) * 16 + digit_value(at[1]));
		if (digit_value(at[2]) < 0)
			at = skip_blanks(at + 2) - 2;
	}
	if (*at != '\0' || size == 0)
		tri_fail(
			TRI_ERROR_SYNTAX, "invalid input syntax for type trimesh",
			"A mesh is made by tri_mesh_agg, and its text is what mpptri printed for it.",
			"Expected two hexadecimal digits at byte %zu.", (size_t) (at - text) + 1);

	TriBytes mesh = tri_receive_mesh(data, size, gap);

	tri_free(data);
	return mesh;
}
