/*
 * Maps: the faces and borders of nets that share no tile, and the sieve.
 */
#include "pg/support/partition.h"

#include "miscadmin.h"
#include "utils/array.h"

#include "pg/support/rows.h"

#include "core/map/faces.h"
#include "core/map/sieve.h"
#include "core/sets/mismatch.h"

/* Reads the headers first, so that a faulty map is refused before it is decoded. */
static TriMap
read_map(const NullableDatum *nets, int count, TriBox *envelope)
{
	TriMap map = {.grid = tri_make_grid(1, 0, 0, 0, 0)};
	bool has_grid = false;
	int64 runs = 0;

	*envelope = TRI_EMPTY_BOX;
	for (int k = 0; k < count; k++)
	{
		CHECK_FOR_INTERRUPTS();
		if (nets[k].isnull)
			continue;

		TriHeader header = datum_to_header(nets[k].value);

		if (has_grid)
			tri_check_same_grid(&map.grid, &header.grid);
		map.grid = header.grid;
		has_grid = true;
		runs += header.runs;
		*envelope = tri_box_union(*envelope, header.envelope);
	}
	tri_map_reserve(&map, runs);
	for (int k = 0; k < count; k++)
	{
		TriSet set = nets[k].isnull ? (TriSet){0} : datum_to_net(nets[k].value).set;

		CHECK_FOR_INTERRUPTS();
		tri_map_add(&map, &set);
		tri_set_free(&set);
	}
	return map;
}

typedef struct Coverage
{
	const NullableDatum *nets;
	uint32 count;
	int32 srid;
	TriFaces faces;
	uint32 next; /* net or side, for functions that return rows */
} Coverage;

static Coverage *
make_coverage(const NullableDatum *nets, int count, TriStyle style)
{
	Coverage *coverage = palloc(sizeof(Coverage));
	TriBox envelope;
	TriMap map = read_map(nets, count, &envelope);

	tri_check_resolution(&map.grid, envelope);
	*coverage =
		(Coverage){nets, map.nets, map.grid.srid,
	               tri_make_faces(&map, style, tri_rounding(&map.grid, envelope)), 0};
	return coverage;
}

static TriBytes
write_face(const Coverage *coverage, uint32 net)
{
	return tri_write_polygons(coverage->srid, tri_face(&coverage->faces, net));
}

static TriMethod
datum_to_method(Datum datum)
{
	static const Keyword methods[] = {{"fit", TRI_METHOD_FIT},
	                                  {"shortest", TRI_METHOD_SHORTEST},
	                                  {"tiles", TRI_METHOD_TILES},
	                                  {"block", TRI_METHOD_BLOCK},
	                                  {0}};

	return (TriMethod) datum_to_keyword(datum, "method", methods);
}

/* Argument 1 is the method, and argument 2 is fit_outer. */
static int64
read_style(int n, Datum datum)
{
	return n == 1 ? datum_to_method(datum) : DatumGetBool(datum);
}

static void *
compute_coverage(const Partition *partition)
{
	return make_coverage(
		partition->values, partition->count,
		(TriStyle){(TriMethod) partition->settings[0], partition->settings[1]});
}

static Datum
face_result(FunctionCallInfo fcinfo, void *coverage, int row)
{
	return wkb_result(fcinfo, write_face(coverage, row));
}

SQL_FUNCTION(mpptri_coverage)
{
	return return_for_row(fcinfo,
	                      &(PartitionWork){read_style, compute_coverage, face_result});
}

SQL_FUNCTION(mpptri_fit)
{
	return face_result(
		fcinfo, make_coverage(fcinfo->args, 1, (TriStyle){TRI_METHOD_FIT, true}), 0);
}

/* The coverage of the array in argument 0, for tri_faces and tri_borders. */
static void *
start_array(FunctionCallInfo fcinfo)
{
	TriStyle style = {datum_to_method(PG_GETARG_DATUM(1)), PG_GETARG_BOOL(2)};
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(0);
	int count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	NullableDatum *nets = TRI_NEW(NullableDatum, count);
	ArrayIterator iterator = array_create_iterator(array, 0, NULL);

	for (int k = 0; k < count; k++)
	{
		tri_tick(k);
		(void) array_iterate(iterator, &nets[k].value, &nets[k].isnull);
	}
	return make_coverage(nets, count, style);
}

static bool
next_face(void *opaque, Row *row)
{
	Coverage *coverage = opaque;

	while (coverage->next < coverage->count && coverage->nets[coverage->next].isnull)
		tri_tick(coverage->next++);
	if (coverage->next == coverage->count)
		return false;
	row->values[0] = UInt32GetDatum(coverage->next + 1);
	row->values[1] = wkb_to_datum(row->geometry, write_face(coverage, coverage->next++));
	return true;
}

SQL_FUNCTION(mpptri_faces)
{
	return return_rows(fcinfo, &(RowSource){start_array, next_face, true});
}

static bool
next_border(void *opaque, Row *row)
{
	Coverage *coverage = opaque;
	const TriSide *sides = coverage->faces.borders.sides.items;
	uint32 side = coverage->next;
	TriPoints line = {0};

	if (side == coverage->faces.borders.sides.count)
		return false;
	coverage->next += 2;
	if (sides[side].net == TRI_BACKGROUND)
		side = tri_other_side(side);

	uint32 right = sides[tri_other_side(side)].net;

	tri_add_line(&coverage->faces, side, &line);
	row->values[0] = UInt32GetDatum(sides[side].net + 1);
	row->values[1] = UInt32GetDatum(right + 1);
	row->nulls[1] = right == TRI_BACKGROUND;
	row->values[2] = wkb_to_datum(row->geometry,
	                              tri_write_line(coverage->srid, line.items, line.count));
	return true;
}

SQL_FUNCTION(mpptri_borders)
{
	return return_rows(fcinfo, &(RowSource){start_array, next_border, true});
}

typedef struct Sieved
{
	TriGrid grid;
	const TriSet *sets;
} Sieved;

/* Argument 1 is min_tiles, and argument 2 the connectivity. */
static int64
read_sieve_setting(int n, Datum datum)
{
	/* A setting that the call lacks is 0. */
	StaticAssertStmt(TRI_BY_EDGE == 0, "edge must be the default");

	return n == 1 ? DatumGetInt64(datum) : datum_to_connectivity(datum);
}

static void *
compute_sieve(const Partition *partition)
{
	Sieved *sieved = palloc(sizeof(Sieved));
	TriBox envelope;
	TriMap map = read_map(partition->values, partition->count, &envelope);

	sieved->grid = map.grid;
	sieved->sets =
		tri_sieve(&map, partition->settings[0], (TriConnectivity) partition->settings[1]);
	return sieved;
}

static Datum
sieve_result(FunctionCallInfo fcinfo pg_attribute_unused(), void *state, int row)
{
	const Sieved *sieved = state;

	return net_to_datum(&sieved->grid, &sieved->sets[row]);
}

SQL_FUNCTION(mpptri_sieve)
{
	return return_for_row(
		fcinfo, &(PartitionWork){read_sieve_setting, compute_sieve, sieve_result});
}
