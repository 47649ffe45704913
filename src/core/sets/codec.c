#include "core/sets/codec.h"

#define BAD_GRID "invalid binary trigrid"
#define BAD_NET "invalid binary trinet"

/* Which settings differ from their defaults, and so are written. */
enum
{
	HAS_SRID = 1,
	HAS_SIZE = 2,
	HAS_ORIGIN = 4,
	HAS_ROTATION = 8,
	ALL_SETTINGS = 15,
	HAS_MESH = 16 /* stands alone */
};

/* The most that a column, a row number or a count takes. */
#define MAX_NUMBER_BYTES 5

/* The least distance between bookmarks. */
#define BOOKMARK_BYTES 128

/* The sign goes in the lowest bit, so that small numbers of either sign are short. */
static inline uint8_t *
put_signed(uint8_t *at, int64_t value)
{
	return tri_put_varint(at, ((uint64_t) value << 1) ^ (value < 0 ? UINT64_MAX : 0));
}

static uint8_t *
put_grid(uint8_t *at, const TriGrid *grid)
{
	int flags = (grid->srid != 0 ? HAS_SRID : 0) | (grid->size != 1 ? HAS_SIZE : 0) |
	            (grid->origin_x != 0 || grid->origin_y != 0 ? HAS_ORIGIN : 0) |
	            (grid->rotation != 0 ? HAS_ROTATION : 0) |
	            (grid->mesh != 0 ? HAS_MESH : 0);

	*at++ = TRI_FORMAT_VERSION;
	*at++ = (uint8_t) flags;
	if (flags & HAS_SRID)
		at = tri_put_varint(at, (uint64_t) grid->srid);
	if (flags & HAS_SIZE)
		at = tri_put_double(at, grid->size);
	if (flags & HAS_ORIGIN)
		at = tri_put_double(tri_put_double(at, grid->origin_x), grid->origin_y);
	if (flags & HAS_ROTATION)
		at = tri_put_double(at, grid->rotation);
	return flags & HAS_MESH ? tri_put_uint64(at, grid->mesh) : at;
}

static uint8_t *
put_bounds(uint8_t *at, int32_t min, int32_t max, const char *axis)
{
	at = put_signed(at, tri_check_index(min, axis));
	return tri_put_varint(at, (uint64_t) ((int64_t) tri_check_index(max, axis) - min));
}

static uint8_t *
put_header(uint8_t *at, const TriGrid *grid, const TriSet *set, const TriSummary *summary)
{
	at = tri_put_varint(put_grid(at, grid), set->runs.count);
	if (set->runs.count == 0)
		return at;
	at = tri_put_varint(at, set->rows.count);
	at = tri_put_varint(at, (uint64_t) summary->tiles);
	at = put_bounds(at, summary->min.i, summary->max.i, "column");
	at = put_bounds(at, summary->min.j, summary->max.j, "row");
	if (grid->rotation != 0)
	{
		TriBox box = tri_envelope(grid, summary, set);

		at = tri_put_double(tri_put_double(at, box.xmin), box.ymin);
		at = tri_put_double(tri_put_double(at, box.xmax), box.ymax);
	}
	return at;
}

/* A row with as many runs as the row before is written as its difference from that. */
static uint8_t *
put_row(uint8_t *at, const TriRun *runs, TriRow row, TriRow before, int64_t anchor)
{
	uint32_t count = row.end - row.begin;
	bool alike = count == before.end - before.begin;
	uint64_t skipped = (uint64_t) ((int64_t) row.j - before.j - 1);

	at = tri_put_varint(at, (uint64_t) (count - 1) << 1 | (skipped > 0));
	if (skipped > 0)
		at = tri_put_varint(at, skipped - 1);
	for (uint32_t k = row.begin; k < row.end; k++)
	{
		int64_t first = runs[k].first;
		int64_t last = runs[k].last;

		tri_tick(k);
		if (alike)
		{
			at = put_signed(put_signed(at, first - runs[k - count].first),
			                last - runs[k - count].last);
			continue;
		}
		if (k == row.begin)
			at = put_signed(at, first - anchor);
		else
			at = tri_put_varint(at, (uint64_t) (first - runs[k - 1].last - 2));
		at = tri_put_varint(at, (uint64_t) (last - first));
	}
	return at;
}

TriBytes
tri_encode_grid(const TriGrid *grid, size_t gap)
{
	uint8_t *data = TRI_NEW(uint8_t, gap + TRI_MAX_HEADER_BYTES);

	return (TriBytes){data, (size_t) (put_grid(data + gap, grid) - data)};
}

TriBytes
tri_encode_net(const TriGrid *grid, const TriSet *set, size_t gap)
{
	TriSummary summary = tri_summarise(set);
	size_t numbers = 2 * (set->rows.count + set->runs.count);
	uint8_t *data =
		TRI_NEW(uint8_t, gap + TRI_MAX_HEADER_BYTES + MAX_NUMBER_BYTES * numbers);
	uint8_t *at = put_header(data + gap, grid, set, &summary);
	TriRow before = {summary.min.j - 1, 0, 0};

	for (size_t r = 0; r < set->rows.count; r++)
	{
		at = put_row(at, set->runs.items, set->rows.items[r], before,
		             r == 0 ? summary.min.i : set->runs.items[before.begin].first);
		before = set->rows.items[r];
	}

	size_t size = (size_t) (at - data);

	return (TriBytes){tri_resize(data, size, 1), size};
}

/* An unsigned column, row or count. */
static TRI_HOT_INLINE int64_t
read_number(TriReader *reader)
{
	return tri_read_varint(reader, MAX_NUMBER_BYTES);
}

static TRI_HOT_INLINE int64_t
read_signed(TriReader *reader)
{
	int64_t folded = read_number(reader);

	return (folded >> 1) ^ -(folded & 1);
}

static TriGrid
read_grid(TriReader *reader)
{
	uint32_t version = tri_read_uint(reader, 1);

	if (version != TRI_FORMAT_VERSION)
		tri_fail(TRI_ERROR_UNSUPPORTED, "unknown mpptri format version",
		         "If a newer mpptri wrote this value, update the extension.",
		         "The value has format version %u, and this build reads version %d.",
		         version, TRI_FORMAT_VERSION);

	uint32_t flags = tri_read_uint(reader, 1);

	if (flags == HAS_MESH)
	{
		TriGrid marked = {.size = 1, .mesh = tri_read_uint64(reader)};

		tri_require(reader, marked.mesh != 0, "The mesh's identity is zero.");
		return marked;
	}

	int64_t srid = flags & HAS_SRID ? read_number(reader) : 0;
	double size = flags & HAS_SIZE ? tri_read_double(reader) : 1;
	double origin_x = flags & HAS_ORIGIN ? tri_read_double(reader) : 0;
	double origin_y = flags & HAS_ORIGIN ? tri_read_double(reader) : 0;
	double rotation = flags & HAS_ROTATION ? tri_read_double(reader) : 0;

	tri_require(reader, flags <= ALL_SETTINGS, "An unknown flag is set.");
	tri_require(reader, srid <= TRI_MAX_SRID, "The SRID is out of range.");
	return tri_make_grid(size, (int32_t) srid, origin_x, origin_y, rotation);
}

static void
read_bounds(TriReader *reader, int32_t *min, int32_t *max)
{
	int64_t low = read_signed(reader);
	int64_t high = low + read_number(reader);

	tri_require(reader, low >= -TRI_MAX_INDEX && high <= TRI_MAX_INDEX,
	            "The bounds are out of range.");
	*min = (int32_t) low;
	*max = (int32_t) high;
}

static TriBox
read_box(TriReader *reader)
{
	TriBox box;

	box.xmin = tri_read_double(reader);
	box.ymin = tri_read_double(reader);
	box.xmax = tri_read_double(reader);
	box.ymax = tri_read_double(reader);
	tri_require(reader,
	            box.xmin <= box.xmax && box.ymin <= box.ymax &&
	                isfinite(tri_box_magnitude(box)),
	            "The envelope is not a box.");
	return box;
}

static TriHeader
read_header(TriReader *reader)
{
	TriHeader header = {.grid = read_grid(reader), .envelope = TRI_EMPTY_BOX};
	int64_t runs = read_number(reader);

	if (runs == 0)
		return header;
	tri_check_runs(runs);

	int64_t rows = read_number(reader);

	header.summary.tiles = tri_read_varint(reader, 9);
	tri_require(reader, rows > 0 && rows <= runs && runs <= header.summary.tiles,
	            "The counts of rows, runs and tiles disagree.");
	header.runs = (uint32_t) runs;
	header.rows = (uint32_t) rows;
	read_bounds(reader, &header.summary.min.i, &header.summary.max.i);
	read_bounds(reader, &header.summary.min.j, &header.summary.max.j);
	tri_require(reader,
	            header.grid.mesh == 0 ||
	                (header.summary.min.i >= 0 && header.summary.min.j == 0 &&
	                 header.summary.max.j == 0),
	            "A net with a mesh's identity leaves row 0.");
	header.envelope = header.grid.rotation != 0
	                      ? read_box(reader)
	                      : tri_envelope(&header.grid, &header.summary, NULL);
	return header;
}

/* Reads a row's runs. The anchor is the first column of the row before. */
static TRI_HOT_INLINE void
read_runs(TriReader *reader, const TriSummary *summary, TriRun *runs, TriRow row,
          TriRow before, int64_t anchor)
{
	uint32_t count = row.end - row.begin;
	bool alike = count == before.end - before.begin;
	int64_t free_from = summary->min.i;

	for (uint32_t k = row.begin; k < row.end; k++)
	{
		int64_t first;
		int64_t last;

		tri_tick(k);
		if (alike)
		{
			first = runs[k - count].first + read_signed(reader);
			last = runs[k - count].last + read_signed(reader);
		}
		else
		{
			first = k == row.begin ? anchor + read_signed(reader)
			                       : free_from + read_number(reader);
			last = first + read_number(reader);
		}
		tri_require(reader, free_from <= first && first <= last && last <= summary->max.i,
		            "A run is out of order or out of bounds.");
		runs[k] = (TriRun){(int32_t) first, (int32_t) last};
		free_from = last + 2;
	}
}

/* What opens a row: its number, and how many runs it has. */
static TRI_HOT_INLINE TriRow
read_row(TriReader *reader, TriRow before, int32_t last_j, uint32_t runs)
{
	int64_t head = read_number(reader);
	int64_t j = (int64_t) before.j + 1 + (head & 1 ? read_number(reader) + 1 : 0);
	int64_t end = before.end + (head >> 1) + 1;

	tri_require(reader, j <= last_j && end <= runs, "A row is out of bounds.");
	return (TriRow){(int32_t) j, before.end, (uint32_t) end};
}

/* The net's first row, which the reader has reached. */
static TriBookmark
first_bookmark(const TriReader *reader, const uint8_t *data, const TriSummary *summary)
{
	return (TriBookmark){.offset = (size_t) (reader->at - data),
	                     .j = summary->min.j - 1,
	                     .anchor = summary->min.i};
}

static TriBookmark
last_bookmark(const TriHeader *header, size_t size)
{
	return (TriBookmark){size, header->rows, header->runs, header->summary.max.j, 0};
}

static TriSet
read_rows(const uint8_t *data, const TriSummary *summary, TriBookmark from,
          TriBookmark to)
{
	TriReader reader = tri_reader(data + from.offset, to.offset - from.offset, BAD_NET);
	uint32_t rows = to.rows - from.rows;
	uint32_t runs = to.runs - from.runs;
	TriRow before = {from.j, 0, 0};
	TriSet set = {0};

	/* The counts are believed only as far as there are bytes for them. */
	tri_require_bytes(&reader, rows + 2 * (uint64_t) runs);
	tri_set_reserve(&set, rows, runs);
	for (uint32_t r = 0; r < rows; r++)
	{
		set.rows.items[r] = read_row(&reader, before, to.j, runs);
		read_runs(&reader, summary, set.runs.items, set.rows.items[r], before,
		          r == 0 ? from.anchor : set.runs.items[before.begin].first);
		before = set.rows.items[r];
	}
	tri_require(&reader, before.end == runs, "Runs are missing.");
	tri_require_end(&reader);
	set.rows.count = rows;
	set.runs.count = runs;
	return set;
}

TriGrid
tri_decode_grid(const void *data, size_t size)
{
	TriReader reader = tri_reader(data, size, BAD_GRID);
	TriGrid grid = read_grid(&reader);

	tri_require(&reader, grid.mesh == 0, "An unknown flag is set.");
	tri_require_end(&reader);
	return grid;
}

TriHeader
tri_decode_header(const void *data, size_t size)
{
	TriReader reader = tri_reader(data, size, BAD_NET);

	return read_header(&reader);
}

TriNet
tri_decode_net(const void *data, size_t size)
{
	TriReader reader = tri_reader(data, size, BAD_NET);
	TriHeader header = read_header(&reader);

	return (TriNet){header.grid, read_rows(data, &header.summary,
	                                       first_bookmark(&reader, data, &header.summary),
	                                       last_bookmark(&header, size))};
}

/* A number ends at a byte whose top bit is clear. Eight bytes are looked at together. */
static TRI_HOT_INLINE void
skip_numbers(TriReader *reader, uint32_t count)
{
	const uint64_t ones = UINT64_C(0x0101010101010101);

	for (size_t step = 0; reader->end - reader->at >= 8; step++)
	{
		/* In each byte, how many numbers have ended by then. */
		uint64_t ended = (~tri_load(reader->at, 8, false) >> 7 & ones) * ones;

		tri_tick(step);
		if (ended >> 56 >= count)
		{
			uint64_t is_short = ~(ended + (0x80 - count) * ones) >> 7 & ones;

			reader->at += (is_short * ones >> 56) + 1;
			return;
		}
		reader->at += 8;
		count -= (uint32_t) (ended >> 56);
	}
	while (count > 0)
		count -= tri_read_uint(reader, 1) < 0x80;
}

TriRowIndex
tri_index_rows(const void *data, size_t size)
{
	TriReader start = tri_reader(data, size, BAD_NET);
	TriHeader header = read_header(&start);
	TriRowIndex index = {.data = data, .summary = header.summary};
	TriBookmark here = first_bookmark(&start, data, &header.summary);
	TriReader reader = start; /* a copy can stay in registers */
	TriRow before = {here.j, 0, 0};

	TRI_PUSH(index.bookmarks, here);
	for (uint32_t r = 0; r < header.rows; r++)
	{
		TriRow row = read_row(&reader, before, header.summary.max.j, header.runs);
		int64_t anchor = here.anchor + read_signed(&reader);

		tri_tick(r);
		tri_require(&reader,
		            header.summary.min.i <= anchor && anchor <= header.summary.max.i,
		            "A run is out of order or out of bounds.");

		/* A row with as many runs as the row before cannot be read without that. */
		if (row.end - row.begin != before.end - before.begin &&
		    here.offset >= TRI_LAST(index.bookmarks).offset + BOOKMARK_BYTES)
			TRI_PUSH(index.bookmarks, here);
		skip_numbers(&reader, 2 * (row.end - row.begin) - 1);
		here = (TriBookmark){(size_t) (reader.at - index.data), r + 1, row.end, row.j,
		                     (int32_t) anchor};
		before = row;
	}
	tri_require(&reader, before.end == header.runs, "Runs are missing.");
	tri_require_end(&reader);
	TRI_PUSH(index.bookmarks, here);
	return index;
}

/* The first bookmark that has row j before it, or else the last. */
static const TriBookmark *
bookmark_after(const TriRowIndex *index, int32_t j)
{
	const TriBookmark *bookmarks = index->bookmarks.items;
	size_t low = 0;

	TRI_BISECT(low, index->bookmarks.count - 1, k, bookmarks[k].j < j);
	return &bookmarks[low];
}

TriPassage
tri_find_passage(const TriRowIndex *index, TriRun rows)
{
	const TriBookmark *from = bookmark_after(index, rows.first);

	return (TriPassage){from - (from > index->bookmarks.items),
	                    bookmark_after(index, TRI_MAX(rows.first, rows.last))};
}

TriSet
tri_decode_passage(const TriRowIndex *index, TriPassage passage)
{
	return read_rows(index->data, &index->summary, *passage.from, *passage.to);
}

/* Fails unless the data is the canonical bytes, which it frees. */
static void
require_canonical(TriBytes canonical, const void *data, size_t size,
                  const char *complaint)
{
	if (canonical.size != size || memcmp(canonical.data, data, size) != 0)
		tri_fail(
			TRI_ERROR_BINARY, complaint, NULL,
			"The encoding is not canonical, or the header does not match the content.");
	tri_free(canonical.data);
}

TriGrid
tri_receive_grid(const void *data, size_t size)
{
	TriGrid grid = tri_decode_grid(data, size);

	require_canonical(tri_encode_grid(&grid, 0), data, size, BAD_GRID);
	return grid;
}

TriNet
tri_receive_net(const void *data, size_t size)
{
	TriNet net = tri_decode_net(data, size);

	require_canonical(tri_encode_net(&net.grid, &net.set, 0), data, size, BAD_NET);
	return net;
}
