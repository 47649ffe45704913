# Meshes across servers: the frozen format, dump and restore, shards, memory and cancelling.
use strict;
use warnings;
use FindBin;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('mesh');
$node->init;
$node->append_conf('postgresql.conf',
	"listen_addresses = '127.0.0.1'\njit = off\nlog_statement = none\nenable_partitionwise_aggregate = on"
);
$node->start;
my $port = $node->port;
my $file = $node->basedir . '/mesh.copy';

$node->safe_psql('postgres', <<'SQL');
CREATE SCHEMA gis;
CREATE EXTENSION mpptri SCHEMA gis CASCADE;
ALTER SYSTEM SET search_path = public, gis;
CREATE DATABASE shard TEMPLATE postgres;
CREATE DATABASE restored;
SQL
$node->restart;

# Mesh format 1 is frozen: every later version must read these. Never edit them.
$node->safe_psql('postgres',
	'CREATE CAST (bytea AS trimesh) WITHOUT FUNCTION; CREATE TABLE received (mesh trimesh)'
);
my $cells =
  q{SELECT string_agg(cell || ':' || ST_AsEWKT(geom, 9), ' ') FROM tri_cells(tri_mesh_net(mesh), mesh)};
my @fixtures = grep { !/^\#/x } split /\n/x,
  slurp_file("$FindBin::Bin/mesh-format-1.tsv");
cmp_ok(scalar @fixtures, '>=', 3, 'the fixtures are there');
for my $fixture (@fixtures)
{
	my ($name, $length, $polygons, $hex) = split /\t/x, $fixture;

	is( $node->safe_psql('postgres',
			<<"SQL"), join("\n", ("$length|$polygons|$hex") x 3), "$name: as bytes, as text and from disk");
COPY (SELECT decode('$hex', 'hex')) TO '$file' (FORMAT binary);
TRUNCATE received;
COPY received FROM '$file' (FORMAT binary);
INSERT INTO received VALUES ('$hex'), (decode('$hex', 'hex')::trimesh);
SELECT (tri_mesh_info(mesh)).field_length, ($cells), mesh FROM received;
SQL
}

# A value that was damaged on disk gives an answer or an error, whichever byte it was.
my $hex = (split /\t/x, $fixtures[1])[-1];
is($node->safe_psql('postgres', <<"SQL"), 't', 'damaged values are safe to use');
CREATE FUNCTION outcome(mesh trimesh) RETURNS text LANGUAGE plpgsql AS \$\$
BEGIN
	PERFORM tri_fit(tri_mesh_net(mesh), mesh), tri_cell_weights((tri_mesh_info(mesh)).envelope, mesh);
	RETURN 'answer';
EXCEPTION WHEN OTHERS THEN
	RETURN SQLSTATE;
END \$\$;
SELECT array_agg(code) @> '{answer, 22P03}' AND 'XX000' <> ALL (array_agg(code))
FROM decode('$hex', 'hex') AS bytes, generate_series(0, length(bytes) - 1) AS k, unnest('{1, 64}'::int[]) AS bit,
	outcome(set_byte(bytes, k, get_byte(bytes, k) # bit)::trimesh) AS code;
SQL

# 20,000 cells near 8 E 46 N, and fields that are stored out of line.
my $weather = <<'SQL';
CREATE TABLE weather_mesh AS
SELECT tri_mesh_agg(200 * j + i + 1, ST_Transform(tri_tile_center('SRID=32632;SIZE=1000;ORIGIN=4e5 51e5', i, j), 4326)) AS mesh
FROM generate_series(0, 199) AS i, generate_series(0, 99) AS j;
CREATE TABLE weather (hour int, field real[]);
ALTER TABLE weather ALTER field SET STORAGE EXTERNAL;
INSERT INTO weather
SELECT hour, ARRAY(SELECT sin(k % 200 / 20.0 + hour) * cos(k / 2000.0) FROM generate_series(0, 19999) AS k)
FROM generate_series(1, 4) AS hour;
CREATE MATERIALIZED VIEW showers AS
SELECT hour, tri_mpp(shower, mesh), (tri_field_stats(field, mesh, shower)).max
FROM weather, weather_mesh, tri_parts(tri_field_mask(field, mesh, 0.5, 'Infinity')) AS shower;
CREATE TABLE outlines (net trinet, mesh trimesh, geom geometry GENERATED ALWAYS AS (tri_fit(net, mesh)) STORED);
CREATE INDEX ON outlines USING gist (tri_boundary(net, mesh));
INSERT INTO outlines SELECT 'TRINET(5:5..9)', mesh FROM weather_mesh;
SQL
my $contents = <<'SQL';
SELECT md5(mesh::text), (SELECT md5(string_agg(s::text, '' ORDER BY s::text)) FROM showers AS s), (SELECT geom FROM outlines)
FROM weather_mesh
SQL
$node->safe_psql('shard', $weather);
$node->command_ok(['pg_dump', '-f', $file, 'shard'], 'dumps');
$node->command_ok(['psql', '-Xq', '-v', 'ON_ERROR_STOP=1', '-f', $file, 'restored'],
	'restores');
like(
	$node->safe_psql('shard', $contents),
	qr/^\w{32}[|]\w{32}[|]\w{99}/x,
	'there is something to compare');
is( $node->safe_psql('restored', $contents),
	$node->safe_psql('shard', $contents),
	'meshes and what depends on them come back');

# A shard that has the mesh beside its fields does the work, and sends only the answer.
$node->safe_psql('postgres', <<"SQL");
CREATE EXTENSION postgres_fdw;
CREATE SERVER shard FOREIGN DATA WRAPPER postgres_fdw
	OPTIONS (host '127.0.0.1', port '$port', dbname 'shard', extensions 'mpptri,postgis');
CREATE USER MAPPING FOR CURRENT_USER SERVER shard;
IMPORT FOREIGN SCHEMA public LIMIT TO (weather, weather_mesh) FROM SERVER shard INTO public;
SQL
my $series =
  q{SELECT hour, max(tri_value(field, mesh, 'SRID=4326;POINT(8.2 46.4)')) FROM weather, weather_mesh GROUP BY hour ORDER BY hour};
like(
	$node->safe_psql('postgres', "EXPLAIN (VERBOSE) $series"),
	qr/Remote[ ]SQL:.*tri_value/x,
	'the shard reads the fields');
like(
	$node->safe_psql('shard', $series),
	qr/^(?:\d[|]-?0[.]\d+\n?){4}$/x,
	'the station has values');
for my $query ($series,
	'SELECT tri_field_stats(field, mesh, tri_mesh_net(mesh)) FROM weather, weather_mesh ORDER BY hour'
  )
{
	is( $node->safe_psql('postgres', $query),
		$node->safe_psql('shard', $query),
		'the coordinator agrees');
}

SKIP:
{
	skip 'memory is measured through /proc', 1 if !-r '/proc/self/status';
	my $peak = q{substring(pg_read_file('/proc/self/status') FROM 'VmHWM:\s*(\d+)')::int};
	my $zones = <<'SQL';
SELECT count(tri_field_stats(field, mesh, ST_Expand(ST_Point(8.2 + k / 1e6, 46.4, 4326), 0.03))), count(tri_value(field, mesh, ST_Point(8.2, 46.4, 4326)))
FROM weather, weather_mesh, generate_series(ROWS, 2 * ROWS) AS k WHERE hour = 1
SQL
	my @lines = split /\n/x,
	  $node->safe_psql(
		'shard', join ";\n", $zones =~ s/ROWS/3000/gxr,
		"SELECT $peak", $zones =~ s/ROWS/30000/gxr,
		"SELECT $peak");
	cmp_ok($lines[3] - $lines[1], '<', 10_000, 'memory is flat over many zones');
}

my $first_cancel = slurp_file("$FindBin::Bin/first-cancel.sql");
my (undef, $output, $errors) =
  $node->psql('shard', $first_cancel . <<'SQL', on_error_stop => 0);
SET statement_timeout = 50;
SELECT tri_mesh_agg(j * 1000 + i + 1, tri_tile('SIZE=1', i, j)) FROM generate_series(0, 999) AS i, generate_series(0, 9999) AS j;
SELECT tri_warp(ST_MakeLine(ARRAY(SELECT ST_Point(1 + k % 2 * 98, 1 + k % 2 * 80) FROM generate_series(1, 50000) AS k)), mesh) IS NULL FROM weather_mesh;
RESET statement_timeout;
SELECT tri_count(tri_mesh_net(mesh)) FROM weather_mesh;
SQL
like(
	"$errors $output",
	qr/statement[ ]timeout.*statement[ ]timeout.*\b20000$/xs,
	'the backend goes on after cancelling');

done_testing();
