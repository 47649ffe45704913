# A database of each release answers alike under the new library, before and after
# ALTER EXTENSION UPDATE, and then has the catalog of a fresh install.
use strict;
use warnings;
use FindBin;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('update');
$node->init(extra => ['--no-locale', '--encoding=UTF8']);
$node->start;
$node->safe_psql('postgres',
	'CREATE EXTENSION postgis_raster CASCADE; CREATE DATABASE fresh TEMPLATE postgres');

my $contents = <<'SQL';
-- The paper's Example 1(b), 100 times in a row: 13 tiles, and an MPP of perimeter 3.
CREATE TABLE nets (id int, net trinet, mpp geometry GENERATED ALWAYS AS (tri_mpp(net)) STORED);
INSERT INTO nets
SELECT id, tri_translate('TRINET(-2:1..3, -1:0..4, 0:0..4)', 20 * id, 0) FROM generate_series(0, 99) AS id;
CREATE INDEX by_place ON nets USING gist (net);
CREATE INDEX by_value ON nets USING hash (net);

-- One pixel over the centres of tiles (0, 0), (1, 0) and (2, 0).
CREATE TABLE cover AS
SELECT ST_AddBand(ST_MakeEmptyRaster(1, 1, 0.4, 0.8, 1.2, -0.7, 0, 0), '8BUI'::text, 7) AS rast;
CREATE VIEW measures AS
SELECT sum(tri_count(net)) AS tiles, sum(tri_mpp_perimeter(net)) AS perimeter,
	round(sum(ST_Length(tri_mpp_curve(net)))) AS curves, count(part) AS parts,
	bool_and((mpp = tri_mpp(net)) IS TRUE) AS stored
FROM nets, tri_parts(net) AS part;
CREATE VIEW sampled AS
SELECT value, net, tri_raster_mask(rast, 'SIZE=1', 7, 7) AS mask FROM cover, tri_from_raster(rast, 'SIZE=1');
SQL

# Since 1.2.0. The loader of that release printed this script, for 24 centres.
my $mesh_contents =
  slurp_file("$FindBin::Bin/../releases/tri2pgsql-1.2.0.psql") . <<'SQL';
-- The loader's two fields have each cell's number, and that plus 100 but for cell 1.
CREATE TABLE cells (
	cell int, net trinet, mesh trimesh,
	outline geometry GENERATED ALWAYS AS (tri_outline(net, mesh)) STORED);
INSERT INTO cells SELECT cell, tri_from_cells(mesh, ARRAY[cell]), mesh FROM weather_mesh, generate_series(1, 24) AS cell;
CREATE INDEX on_mesh ON cells USING gist (net);
CREATE VIEW forecast AS
SELECT tri_value(field, mesh, ST_Point(8.25, 46.07, 4326)) AS at_cell_7,
	(tri_field_stats(field, mesh, ST_MakeEnvelope(7, 45, 9, 47, 4326))).min,
	tri_count(tri_field_mask(field, mesh, 20, 110)) AS masked,
	(SELECT count(*) FROM tri_field_bands(field, mesh, '{10, 105, 120}')) AS bands
FROM weather JOIN weather_mesh USING (mesh_id) ORDER BY valid_time;
CREATE VIEW stored_bytes AS
SELECT md5(trimesh_send(mesh)) AS mesh, md5(string_agg(net::text, '' ORDER BY cell)) AS nets,
	md5(string_agg(ST_AsEWKB(tri_outline(net, mesh)), '' ORDER BY cell)) AS outlines,
	bool_and((outline = tri_outline(net, mesh)) IS TRUE) AS stored
FROM cells GROUP BY 1;
SQL

# What the library of 1.2.0 gave.
my $stored_bytes = join '|', qw(f1ff69bf4b9da976f32abac9f1f3a2e3
  afe604fbfa85fcf602b9207b71a27a1f 8a228b50ef4cd63e595d9ac1a89612d2 t);

$node->safe_psql('fresh', 'CREATE EXTENSION mpptri_raster CASCADE');

my $three = 'TRINET(0:0..2)';
my $first = q{'TRINET(-2:1..3, -1:0..4, 0:0..4)'};
my @indexed = (
	['by_place', 'SELECT id FROM nets WHERE tri_intersects(net, ST_Point(71, 0))', 7],
	['by_value', "SELECT id FROM nets WHERE net = $first", 0]);

# Each call has one untyped argument, which is tried as a literal and as a parameter.
my @calls = (
	['(tri_from_raster(rast, %s)).net', 'SIZE=1', $three],
	['(tri_from_raster(rast, %s, 1)).net', 'SIZE=1', $three],
	['(tri_from_raster(rast, grid => %s)).net', 'SIZE=1', $three],
	[q{(tri_from_raster(rast, tri_grid(1), %s)).net}, '1', $three],
	['tri_raster_mask(rast, %s, 0, 9)', 'SIZE=1', $three],
	[q{tri_raster_mask(rast, %s, '0', '9', '1')}, 'SIZE=1', $three],
	['tri_from_geometry(ST_Point(0.5, 0.1), %s)', 'SIZE=1', 'TRINET(0:0)'],
	['tri_from_geometry(ST_Point(0.5, 0.1), %s)', '1', 'TRINET(0:0)'],
	['tri_distance(net, %s)', 'POINT(-2 0)', 2],
	['tri_covers(net, %s)', 'POINT(1 0)', 't'],
	['tri_contains(net, %s)', 'TRINET(0:0)', 't'],
	['net && %s', 'TRINET(0:0)', 't'],
	['net & %s', 'TRINET(0:-5..2)', $three],
	['ST_NPoints(tri_mpp(%s))', $three, 1],
	['tri_mpp_perimeter(%s)', 'TRINET(0:0..10)', 8],
	['ST_NPoints(tri_mpp_curve(net, %s))', 'cone', 4],
	['(tri_mpp_vertices(%s)).n', $three, 1],
	['tri_parts(%s)', $three, $three]);

my $station = 'SRID=4326;POINT(8.25 46.07)';
my @mesh_indexed = (
	[   'on_mesh',
		"SELECT cell FROM cells WHERE net && 'TRINET(2:8)' AND tri_contains(net, 'TRINET(2:8)')",
		7]);
my @mesh_calls = (
	['tri_value(field, mesh, %s)', $station, 7],
	['tri_cell_at(mesh, %s)', $station, 7],
	['tri_from_geometry(%s, mesh)', $station, 'TRINET(2:8)'],
	['tri_from_cells(mesh, %s)', '{7}', 'TRINET(2:8)'],
	['tri_field_mask(field, mesh, %s, 7)', '7', 'TRINET(2:8)'],
	['(tri_field_bands(field, mesh, %s)).band', '{0}', 1],
	['(tri_cells(%s, mesh)).cell', 'TRINET(2:8)', 7],
	['ST_NPoints(tri_outline(%s, mesh))', 'TRINET(2:8)', 4],
	['tri_count(tri_dilate(net, %s))', '0', 1],
	['tri_parts(net, %s)', 'vertex', 'TRINET(2:8)'],
	['left(tri_as_svg(net, %s), 4)', '100', '<svg']);

sub check_indexes
{
	my ($database, $when, @cases) = @_;

	for my $case (@cases)
	{
		my ($index, $query, $id) = @{$case};

		like(
			$node->safe_psql(
				$database, "SET enable_seqscan = off; EXPLAIN $query; $query"),
			qr/$index.*\)\n$id\z/sx,
			"the index $index, $when");
	}
	return;
}

sub check_calls
{
	my ($database, $when, $from, @cases) = @_;

	for my $case (@cases)
	{
		my ($call, $argument, $answer) = @{$case};
		my $query = "SELECT $call FROM $from";
		my $script = sprintf "$query; PREPARE p AS $query; EXECUTE p ('%s')",
		  "'$argument'", '$1', $argument;

		is($node->safe_psql($database, $script), "$answer\n$answer", "$call, $when");
	}
	return;
}

sub check_answers
{
	my ($database, $when, $has_mesh) = @_;

	is( $node->safe_psql($database, 'TABLE measures; TABLE sampled'),
		"1300|300|300|100|t\n7|$three|$three",
		"views and the generated column, $when");
	check_indexes($database, $when, @indexed);
	check_calls($database, $when, 'nets, cover WHERE id = 0', @calls);
	return if !$has_mesh;

	is( $node->safe_psql($database, 'TABLE forecast; TABLE stored_bytes'),
		"7|1|5|2\n107|102|9|3\n$stored_bytes",
		"the loader's tables, and the bytes of a mesh and its nets, $when");
	check_indexes($database, $when, @mesh_indexed);
	check_calls($database, $when, 'cells, weather WHERE cell = 7 AND field[1] = 1',
		@mesh_calls);
	return;
}

my $catalog = <<'SQL';
SELECT extname, extversion, pg_describe_object(classid, objid, 0),
	obj_description(objid, classid::regclass::text),
	CASE WHEN prokind <> 'a' THEN pg_get_functiondef(p.oid) END,
	pg_get_function_arguments(p.oid), proparallel, to_jsonb(a) - 'aggtranstype',
	oprcode, oprcom::regoperator, oprrest, oprjoin
FROM pg_depend JOIN pg_extension AS e ON e.oid = refobjid AND deptype = 'e'
	LEFT JOIN pg_proc AS p ON p.oid = objid LEFT JOIN pg_aggregate AS a ON aggfnoid = objid
	LEFT JOIN pg_operator AS o ON o.oid = objid
WHERE extname LIKE 'mpptri%' ORDER BY 1, 3
SQL
my @fresh = split /\n/x, $node->safe_psql('fresh', $catalog);
cmp_ok(scalar @fresh, '>', 500, 'the catalog is listed');

my @releases = split /\n/x, $node->safe_psql('postgres', <<'SQL');
SELECT version FROM pg_available_extension_versions JOIN pg_available_extensions USING (name)
WHERE name = 'mpptri' AND version <> default_version
SQL
cmp_ok(scalar @releases, '>=', 3, 'the releases are listed');

for my $release (@releases)
{
	my $database = "release_$release" =~ tr/./_/r;
	my $has_mesh = $release !~ /^1[.][01][.]/x;

	$node->safe_psql('postgres', "CREATE DATABASE $database TEMPLATE postgres");
	$node->safe_psql($database, <<"SQL");
CREATE EXTENSION mpptri VERSION '$release';
CREATE EXTENSION mpptri_raster VERSION '$release';
$contents
SQL
	$node->safe_psql($database, $mesh_contents) if $has_mesh;
	check_answers($database, "in $release", $has_mesh);
	$node->safe_psql($database,
		'ALTER EXTENSION mpptri UPDATE; ALTER EXTENSION mpptri_raster UPDATE');
	check_answers($database, "updated from $release", $has_mesh);
	is( $node->safe_psql(
			$database,
			"INSERT INTO nets VALUES (100, $first) RETURNING round(ST_Perimeter(mpp))"),
		3,
		'new rows get their generated column');
	is_deeply([split /\n/x, $node->safe_psql($database, $catalog)],
		\@fresh, "the catalog updated from $release is that of a fresh install");
}

done_testing();
