#include "core/mesh_io/mesh_codec.h"

#include "core/mesh/strips.h"
#include "core/mesh/triangulate.h"
#include "core/mesh/unroll.h"
#include "core/sets/codec.h"

#define BAD_MESH "invalid binary trimesh"
#define IN_DEGREES 1
#define FINGERPRINT_AT 64
#define FORMAT_1_HEADER_BYTES 80
#define MAX_VARINT_BYTES 5

/* The header as it is stored. */
typedef struct Header
{
	TriMeshHeader mesh;
	uint32_t vertices;
	uint32_t shape_size; /* of the tiles, or of the table of corners */
	uint32_t corners;    /* in that table */
} Header;

/* Numbers all take as many bits as the highest could. Format 1 has whole bytes. */
static int
number_bits(const TriMeshHeader *header, int32_t length)
{
	int bits = 0;

	while (bits < 31 && length >> bits != 0)
		bits++;
	return tri_mesh_format(header) == 1 ? (bits + 7) / 8 * 8 : bits;
}

static uint64_t
packed_size(uint32_t count, int bits)
{
	return ((uint64_t) count * (uint64_t) bits + 7) / 8;
}

static uint64_t
size_of(const Header *header)
{
	const TriMeshHeader *mesh = &header->mesh;

	return (tri_mesh_format(mesh) == 1 ? FORMAT_1_HEADER_BYTES : TRI_MESH_HEADER_BYTES) +
	       (uint64_t) header->vertices * sizeof(TriXY) + header->shape_size +
	       packed_size(mesh->cells, number_bits(mesh, mesh->field_length)) +
	       packed_size(header->vertices, number_bits(mesh, mesh->vertex_field_length));
}

static TRI_HOT_INLINE void
mix_in(TriFingerprint *print, uint64_t word)
{
	uint64_t a = (print->halves[0] ^ word) * UINT64_C(0x9E3779B97F4A7C15);
	uint64_t b = (print->halves[1] + word) * UINT64_C(0xD6E8FEB86659FD93);

	*print = (TriFingerprint){{a ^ a >> 29, b ^ b >> 29}};
}

/* Of all the bytes, with zeros in its own place. It shows damage, and is no seal. */
static TriFingerprint
fingerprint_of(const uint8_t *data, size_t size)
{
	TriFingerprint print = {{size, size}};

	for (size_t at = 0; at < size; at += 8)
	{
		tri_tick(at / 8);
		mix_in(&print, size - at >= 8 ? tri_load(data + at, 8, false)
		                              : tri_load(data + at, (int) (size - at), false));
	}
	return print;
}

uint64_t
tri_mesh_identity(const TriMesh *mesh)
{
	TriFingerprint print = {{mesh->header.cells, mesh->vertex_count}};

	for (uint32_t k = 0; k < mesh->vertex_count; k++)
	{
		tri_tick(k);
		mix_in(&print, tri_double_bits(mesh->vertices[k].x));
		mix_in(&print, tri_double_bits(mesh->vertices[k].y));
	}
	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(mesh, cell);

		for (uint32_t k = corners.begin; k < corners.end; k++)
		{
			tri_tick(k);
			mix_in(&print, (uint64_t) mesh->numbers[cell] << 32 | mesh->cell_corners[k]);
		}
	}
	return TRI_MAX(print.halves[0] ^ print.halves[1], 1);
}

static uint8_t *
put_header(uint8_t *at, const Header *header)
{
	const TriMeshHeader *mesh = &header->mesh;
	uint32_t format = (uint32_t) tri_mesh_format(mesh);

	at = tri_put_uint32(at, format | (mesh->in_degrees ? IN_DEGREES : 0) << 8);
	at = tri_put_uint32(at, (uint32_t) mesh->srid);
	at = tri_put_uint32(at, mesh->cells);
	at = tri_put_uint32(at, (uint32_t) mesh->field_length);
	at = tri_put_uint32(at, header->vertices);
	at = tri_put_uint32(at, header->shape_size);
	at = tri_put_double(at, mesh->side);
	at = tri_put_double(tri_put_double(at, mesh->envelope.xmin), mesh->envelope.ymin);
	at = tri_put_double(tri_put_double(at, mesh->envelope.xmax), mesh->envelope.ymax);
	at = tri_put_uint64(tri_put_uint64(at, 0), 0);
	if (format == 1)
		return at;
	at = tri_put_uint64(at, mesh->identity);
	return tri_put_uint32(tri_put_uint32(at, (uint32_t) mesh->vertex_field_length),
	                      header->corners);
}

/*
 * Vertices are listed as the cells first use them. So a corner is written as how far it
 * lies before the next new one, which is mostly little.
 */
static TriBytes
encode_corners(const TriMesh *mesh)
{
	uint8_t *data =
		TRI_NEW(uint8_t, MAX_VARINT_BYTES *
	                         ((size_t) tri_count_corners(mesh) + mesh->header.cells));
	uint8_t *at = data;
	uint32_t used = 0;

	for (uint32_t cell = 0; cell < mesh->header.cells; cell++)
	{
		TriSpan corners = tri_corners_of(mesh, cell);

		if (mesh->corner_starts != NULL)
			at = tri_put_varint(at, corners.end - corners.begin);
		for (uint32_t k = corners.begin; k < corners.end; k++)
		{
			tri_tick(k);
			at = tri_put_varint(at, used - mesh->cell_corners[k]);
			used += mesh->cell_corners[k] == used;
		}
	}
	return (TriBytes){data, (size_t) (at - data)};
}

static uint8_t *
put_numbers(uint8_t *at, const int32_t *numbers, uint32_t count, int bits)
{
	uint64_t waiting = 0;
	int waiting_bits = 0;

	for (uint32_t k = 0; k < count && bits > 0; k++)
	{
		tri_tick(k);
		waiting |= (uint64_t) numbers[k] << waiting_bits;
		for (waiting_bits += bits; waiting_bits >= 8; waiting_bits -= 8, waiting >>= 8)
			*at++ = (uint8_t) waiting;
	}
	if (waiting_bits > 0)
		*at++ = (uint8_t) waiting;
	return at;
}

TriBytes
tri_encode_mesh(const TriMesh *mesh, size_t gap)
{
	const TriMeshHeader *own = &mesh->header;
	TriBytes shape = tri_is_lattice(own)
	                     ? tri_encode_net(&TRI_MESH_GRID, &mesh->lattice.tiles, 0)
	                     : encode_corners(mesh);
	Header header = {*own, mesh->vertex_count, (uint32_t) shape.size,
	                 tri_count_corners(mesh)};
	size_t size = (size_t) size_of(&header);

	/* A value whose text would not fit could not be dumped. */
	if (2 * (uint64_t) size > TRI_MAX_VALUE_BYTES)
		tri_fail(TRI_ERROR_LIMIT, "mesh is too large",
		         "Make a mesh of each region by itself.",
		         "It needs %zu bytes, and one holds up to 512 MB.", size);

	uint8_t *data = TRI_NEW(uint8_t, gap + size);
	uint8_t *at = put_header(data + gap, &header);

	for (size_t k = 0; k < mesh->vertex_count; k++)
	{
		tri_tick(k);
		at = tri_put_double(tri_put_double(at, mesh->vertices[k].x), mesh->vertices[k].y);
	}
	at = (uint8_t *) memcpy(at, shape.data, shape.size) + shape.size;
	at = put_numbers(at, mesh->numbers, own->cells, number_bits(own, own->field_length));
	(void) put_numbers(at, mesh->vertex_numbers, mesh->vertex_count,
	                   number_bits(own, own->vertex_field_length));

	TriFingerprint print = fingerprint_of(data + gap, size);

	(void) tri_put_uint64(tri_put_uint64(data + gap + FINGERPRINT_AT, print.halves[0]),
	                      print.halves[1]);
	tri_free(shape.data);
	return (TriBytes){data, gap + size};
}

void
tri_refuse_mesh_bytes(const char *fault)
{
	tri_fail(TRI_ERROR_BINARY, BAD_MESH, "Restore it from a dump, or build it again.",
	         "%s", fault);
}

static TRI_HOT_INLINE TriXY
read_point(TriReader *reader)
{
	double x = tri_read_double(reader);
	double y = tri_read_double(reader);

	tri_require_of_mesh(fabs(x) <= TRI_MAX_COORDINATE && fabs(y) <= TRI_MAX_COORDINATE,
	                    "A coordinate is out of range.");
	return (TriXY){x, y};
}

static void
read_format_2(TriReader *reader, Header *header)
{
	TriMeshHeader *mesh = &header->mesh;

	mesh->identity = tri_read_uint64(reader);
	mesh->vertex_field_length = (int32_t) tri_read_uint(reader, 4);
	header->corners = tri_read_uint(reader, 4);
	tri_require_of_mesh(mesh->vertex_field_length >= 0 && tri_mesh_format(mesh) == 2 &&
	                        mesh->vertex_field_length != mesh->field_length,
	                    "The length of its fields on vertices is out of range.");
	tri_require_of_mesh(header->corners >= 3 * (uint64_t) mesh->cells &&
	                        header->corners <= TRI_MAX_CORNERS,
	                    "The number of corners is out of range.");
}

static Header
read_header(TriReader *reader)
{
	uint32_t version = tri_read_uint(reader, 1);
	Header header = {0};

	if (version != 1 && version != 2)
		tri_fail(
			TRI_ERROR_UNSUPPORTED, "unknown trimesh format version",
			"If a newer mpptri wrote this value, update the extension.",
			"The value has format version %u, and this build reads versions 1 and 2.",
			version);

	uint32_t flags = tri_read_uint(reader, 3);

	header.mesh.in_degrees = flags == IN_DEGREES;
	header.mesh.srid = (int32_t) tri_read_uint(reader, 4);
	header.mesh.cells = tri_read_uint(reader, 4);
	header.mesh.field_length = (int32_t) tri_read_uint(reader, 4);
	header.vertices = tri_read_uint(reader, 4);
	header.shape_size = tri_read_uint(reader, 4);
	header.mesh.side = tri_read_double(reader);

	TriXY low = read_point(reader);
	TriXY high = read_point(reader);

	header.mesh.envelope = (TriBox){low.x, low.y, high.x, high.y};
	for (int k = 0; k < 2; k++)
		header.mesh.fingerprint.halves[k] = tri_read_uint64(reader);
	tri_require_of_mesh(flags <= IN_DEGREES, "An unknown flag is set.");
	tri_require_of_mesh(header.mesh.srid >= (header.mesh.in_degrees ? 1 : 0) &&
	                        header.mesh.srid <= TRI_MAX_SRID,
	                    "The SRID is out of range.");
	tri_require_of_mesh(header.mesh.cells > 0 && header.mesh.cells <= TRI_MAX_CELLS &&
	                        header.mesh.field_length >= (int32_t) header.mesh.cells,
	                    "The number of cells is out of range.");
	if (version == 2)
		read_format_2(reader, &header);
	return header;
}

TriMeshHeader
tri_decode_mesh_header(const void *data, size_t size)
{
	TriReader reader = tri_reader(data, size, BAD_MESH);

	return read_header(&reader).mesh;
}

/* Loads the eight bytes that end with each number. The header lies before the first. */
static int32_t *
read_numbers(TriReader *reader, uint32_t count, int bits, int32_t least, int32_t greatest)
{
	const uint8_t *data = tri_take(reader, packed_size(count, bits));
	int32_t *numbers = TRI_NEW(int32_t, count);
	uint32_t highest = 0;

	for (uint32_t k = 0; k < count; k++)
	{
		uint64_t end = (k + (uint64_t) 1) * (uint64_t) bits;
		uint64_t word = tri_load(data + (end + 7) / 8 - 8, 8, false) << (-end & 7);
		uint32_t number = (uint32_t) (word >> (64 - bits));

		tri_tick(k);
		highest = TRI_MAX(highest, number - (uint32_t) least);
		numbers[k] = (int32_t) number;
	}
	tri_require_of_mesh(highest <= (uint32_t) (greatest - least),
	                    "A cell's or a vertex's number is out of range.");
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

static TriMesh
read_tiles(TriReader reader, const Header *header)
{
	TriSet tiles = tri_decode_net(reader.at, header->shape_size).set;

	tri_require_of_mesh(tri_summarise(&tiles).tiles == header->mesh.cells,
	                    "The tiles and cells differ in number.");
	return tri_lay_out_mesh(header->mesh, tiles);
}

static TriMesh
read_corners(TriReader reader, const Header *header)
{
	TriMesh mesh = {.header = header->mesh};
	uint32_t used = 0;
	uint32_t at = 0;

	reader.big_endian = false;
	tri_require_bytes(&reader, header->corners);
	mesh.cell_corners = TRI_NEW(uint32_t, header->corners);
	if (header->corners != 3 * mesh.header.cells)
		mesh.corner_starts = TRI_NEW_ZEROED(uint32_t, (size_t) mesh.header.cells + 1);
	for (uint32_t cell = 0; cell < mesh.header.cells; cell++)
	{
		int64_t count =
			mesh.corner_starts != NULL ? tri_read_varint(&reader, MAX_VARINT_BYTES) : 3;

		tri_require_of_mesh(count >= 3 && count <= TRI_MAX_CELL_CORNERS &&
		                        at + count <= header->corners,
		                    "A cell has too few or too many corners.");
		for (; count > 0; count--)
		{
			int64_t back = tri_read_varint(&reader, MAX_VARINT_BYTES);

			tri_tick(at);
			tri_require_of_mesh(back <= used, "A corner is out of range.");
			mesh.cell_corners[at++] = used - (uint32_t) back;
			used += back == 0;
		}
		if (mesh.corner_starts != NULL)
			mesh.corner_starts[cell + 1] = at;
	}
	tri_require_of_mesh(at == header->corners, "Corners are missing.");
	tri_require_end(&reader);
	mesh.vertex_count = used;
	return mesh;
}

static void
check_vertices(const TriMesh *mesh)
{
	bool is_cut = mesh->header.in_degrees && !tri_is_lattice(&mesh->header);
	bool has_gaps = mesh->vertex_numbers != NULL && tri_is_lattice(&mesh->header);

	for (uint32_t k = 0; k < mesh->vertex_count && is_cut; k++)
	{
		tri_tick(k);
		tri_require_of_mesh(
			tri_same_xy(mesh->vertices[k], tri_normal_degrees(mesh->vertices[k])),
			"A longitude or latitude is out of range.");
	}

	/* Only the apron's vertices may lack a number. */
	for (uint32_t k = 0; k < 3 * mesh->header.cells && has_gaps; k++)
	{
		tri_tick(k);
		tri_require_of_mesh(mesh->vertex_numbers[mesh->cell_corners[k]] != 0,
		                    "A corner has no number.");
	}
}

TriMesh
tri_decode_mesh_cells(const void *data, size_t size)
{
	TriReader reader = tri_reader(data, size, BAD_MESH);
	Header header = read_header(&reader);
	const TriMeshHeader *own = &header.mesh;

	tri_require_of_mesh(size == size_of(&header), "The size does not match the header.");

	TriReader vertices = reader;

	(void) tri_take(&reader, (uint64_t) header.vertices * sizeof(TriXY));

	TriReader shape =
		tri_reader(tri_take(&reader, header.shape_size), header.shape_size, BAD_MESH);
	TriMesh mesh =
		tri_is_lattice(own) ? read_tiles(shape, &header) : read_corners(shape, &header);

	tri_require_of_mesh(mesh.vertex_count == header.vertices,
	                    "The vertices do not match the cells.");
	mesh.vertices = read_vertices(vertices, mesh.vertex_count);
	mesh.numbers = read_numbers(&reader, own->cells, number_bits(own, own->field_length),
	                            1, own->field_length);
	if (own->vertex_field_length > 0)
		mesh.vertex_numbers = read_numbers(
			&reader, mesh.vertex_count, number_bits(own, own->vertex_field_length),
			tri_is_lattice(own) ? 0 : 1, own->vertex_field_length);
	check_vertices(&mesh);
	return mesh;
}

void
tri_finish_decoding(TriMesh *mesh)
{
	if (!tri_is_lattice(&mesh->header))
		tri_triangulate_mesh(mesh);
}

TriMesh
tri_decode_mesh(const void *data, size_t size)
{
	TriMesh mesh = tri_decode_mesh_cells(data, size);

	tri_finish_decoding(&mesh);
	return mesh;
}
