# Irregular meshes and their nets: the frozen formats, dump and restore, parallel workers, shards and cancelling.
use strict;
use warnings;
use FindBin;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('any_mesh');
$node->init;
$node->append_conf('postgresql.conf',
	"listen_addresses = '127.0.0.1'\njit = off\nlog_statement = none");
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

# Mesh format 2 and marked nets are frozen: every later version must read these, and build them. Never edit them.
$node->safe_psql('postgres', <<'SQL');
CREATE CAST (bytea AS trimesh) WITHOUT FUNCTION;
CREATE CAST (bytea AS trinet) WITHOUT FUNCTION;
CREATE TABLE received (mesh trimesh, net trinet);
CREATE VIEW described AS
SELECT (SELECT string_agg(cell || ':' || ST_AsEWKT(geom, 9), ' ' ORDER BY cell) FROM tri_cells(tri_mesh_net(mesh), mesh)) AS cells,
	coalesce((SELECT string_agg(vertex || ':' || ST_AsText(geom, 9), ' ') FROM tri_vertices(mesh)), 'none') AS vertices,
	mesh, net, encode(trinet_send(net), 'hex'), trinet_hash(net), ARRAY(SELECT cell FROM tri_cells(net, mesh) ORDER BY 1)
FROM received;
SQL
my @fixtures = grep { !/^\#/x } split /\n/x,
  slurp_file("$FindBin::Bin/mesh-format-2.tsv");
cmp_ok(scalar @fixtures, '>=', 4, 'the fixtures are there');
for my $fixture (@fixtures)
{
	my ($name, $call, @columns) = split /\t/x, $fixture;
	my ($mesh, $net, $net_bytes) = @columns[2 .. 4];
	my $row = join q{|}, @columns, '{1,3}';

	is( $node->safe_psql('postgres',
			<<"SQL"), join("\n", ($row) x 4), "$name: as bytes, as text, from disk and built");
COPY (SELECT decode('$mesh', 'hex'), decode('$net_bytes', 'hex')) TO '$file' (FORMAT binary);
TRUNCATE received;
COPY received FROM '$file' (FORMAT binary);
INSERT INTO received VALUES ('$mesh', '$net'), (decode('$mesh', 'hex')::trimesh, decode('$net_bytes', 'hex')::trinet);
INSERT INTO received SELECT mesh, tri_from_cells(mesh, '{1, 3}') FROM (SELECT $call) AS built (mesh);
TABLE described;
SQL
}

# A value that was damaged on disk gives an answer or an error, whichever byte it was.
my $meshes = join q{,}, map { (split /\t/x)[4] } @fixtures;
is($node->safe_psql('postgres', <<"SQL"), 't', 'damaged values are safe to use');
CREATE FUNCTION outcome(mesh trimesh) RETURNS text LANGUAGE plpgsql AS \$\$
BEGIN
	PERFORM tri_outline(net, mesh), tri_boundary(net, mesh), tri_erode(net, mesh, 1), tri_mpp(net, mesh), tri_vertices(mesh),
		tri_cell_weights((tri_mesh_info(mesh)).envelope, mesh)
	FROM tri_mesh_net(mesh) AS net;
	RETURN 'answer';
EXCEPTION WHEN OTHERS THEN
	RETURN SQLSTATE;
END \$\$;
SELECT array_agg(code) \@> '{answer, 22P03}' AND 'XX000' <> ALL (array_agg(code))
FROM unnest('{$meshes}'::text[]) AS digits, decode(digits, 'hex') AS bytes, generate_series(0, length(bytes) - 1) AS k,
	unnest('{1, 64}'::int[]) AS bit, outcome(set_byte(bytes, k, get_byte(bytes, k) # bit)::trimesh) AS code;
SQL

# 10,000 quadrilaterals across 180, with fields on their vertices. Release 1.2.0 built the mesh of two triangles that overlap.
my $overlap = slurp_file("$FindBin::Bin/mesh-overlap-1.hex");
$node->safe_psql('shard', <<"SQL");
CREATE FUNCTION quadrilaterals(side int) RETURNS trimesh IMMUTABLE RETURN (
	SELECT tri_mesh(array_agg(175 + 10.0 * (x + 0.3 * sin(y)) / side), array_agg(10.0 * (y + 0.3 * sin(x)) / side),
		array_agg(ARRAY[k + 1, k + 2, k + side + 3, k + side + 2]) FILTER (WHERE x < side AND y < side), 4326)
	FROM (SELECT k, k % (side + 1) AS x, k / (side + 1) AS y FROM generate_series(0, side * (side + 2)) AS k) AS vertices);
CREATE TABLE sea_mesh (mesh trimesh, projected trimesh GENERATED ALWAYS AS (tri_transform(mesh, 3832)) STORED);
INSERT INTO sea_mesh VALUES (quadrilaterals(100));
CREATE TABLE sea AS
SELECT hour, ARRAY(SELECT sin(k % 101 / 5.0 + hour) * cos(k / 101 / 5.0) FROM generate_series(0, 10200) AS k)::real[] AS field
FROM generate_series(1, 4) AS hour;
CREATE TABLE surges AS SELECT hour, net FROM sea, sea_mesh, tri_parts(tri_field_mask(field, mesh, 0.5, 'Infinity'), mesh) AS net;
ALTER TABLE surges SET (parallel_workers = 2);
CREATE INDEX ON surges USING gist (net);
CREATE UNIQUE INDEX ON surges (hour, net);
CREATE MATERIALIZED VIEW depths AS SELECT hour, b.* FROM sea, sea_mesh, tri_isobands(field, mesh, '{0, 0.5}') AS b;
CREATE TABLE outlines (net trinet, mesh trimesh, area float8 GENERATED ALWAYS AS (tri_area(net, mesh)) STORED, CHECK (NOT tri_is_lattice(mesh)));
CREATE INDEX ON outlines USING gist (tri_mpp_curve(tri_dilate(net, mesh, 1), mesh));
INSERT INTO outlines SELECT net, mesh FROM sea_mesh, surges ORDER BY net LIMIT 2;
CREATE TABLE overlapping AS SELECT '$overlap'::trimesh AS mesh;
ANALYZE;
SQL
my $contents = <<'SQL';
SELECT md5(mesh::text || projected::text), (SELECT md5(string_agg(d::text, '' ORDER BY d::text)) FROM depths AS d),
	(SELECT md5(string_agg(tri_mpp(net, projected)::text, '' ORDER BY net)) FROM surges), (SELECT sum(area)::bigint FROM outlines),
	(SELECT tri_area(tri_mesh_net(mesh), mesh) FROM overlapping)
FROM sea_mesh
SQL

# pg_dump empties the search_path.
$node->command_ok(['pg_dump', '-f', $file, 'shard'], 'dumps');
$node->command_ok(['psql', '-Xq', '-v', 'ON_ERROR_STOP=1', '-f', $file, 'restored'],
	'restores');
like(
	$node->safe_psql('shard', $contents),
	qr/^(?:\w{32}[|]){3}\d+[|]4$/x,
	'there is something to compare');
is( $node->safe_psql('restored', $contents),
	$node->safe_psql('shard', $contents),
	'meshes and what depends on them come back');

my $zone = 'ST_MakeEnvelope(178, 2, 182, 6, 4326)';
my $search =
  "SELECT hour, net FROM sea_mesh, surges WHERE tri_intersects(net, mesh, $zone) ORDER BY 1, 2";
like(
	$node->safe_psql('restored',
		<<'SQL'), qr/Index[ ]Cond:.*_tri_search_net/x, 'the index serves with an empty search_path');
SET enable_seqscan = off;
SET search_path = '';
EXPLAIN SELECT FROM public.surges WHERE gis.tri_intersects(net, (SELECT mesh FROM public.sea_mesh), gis.ST_Point(180, 5, 4326));
SQL

# The leader takes no part, so the workers do it all.
my $in_workers = join q{}, map { "SET $_; " } 'parallel_setup_cost = 0',
  'parallel_tuple_cost = 0', 'min_parallel_table_scan_size = 0',
  'parallel_leader_participation = off';
my $summary = <<"SQL";
SELECT tri_union_agg(tri_erode(net, mesh, 1)), max(tri_mpp_perimeter(net, mesh)), max(ST_Area(tri_mpp(net, mesh))), max((tri_field_stats(field, mesh, net)).mean),
	max(tri_field_fraction(field, mesh, tri_outline(net, mesh), 0.7, 1)), count(*) FILTER (WHERE tri_intersects(net, mesh, $zone))
FROM (SELECT net, (SELECT mesh FROM sea_mesh), (SELECT field FROM sea WHERE hour = 1) FROM surges) AS inputs
SQL
like(
	$node->safe_psql('shard', "$in_workers EXPLAIN (ANALYZE, VERBOSE) $summary"),
	qr/Workers[ ]Launched:[ ][1-9].*Partial[ ]Aggregate[^\n]*\n[^\n]*tri_erode/xs,
	'workers make the nets and their curves');
is( $node->safe_psql('shard', "$in_workers $summary"),
	$node->safe_psql('shard', "SET max_parallel_workers_per_gather = 0; $summary"),
	'one process agrees');

$node->safe_psql('postgres', <<"SQL");
CREATE EXTENSION postgres_fdw;
CREATE SERVER shard FOREIGN DATA WRAPPER postgres_fdw
	OPTIONS (host '127.0.0.1', port '$port', dbname 'shard', extensions 'mpptri,postgis');
CREATE USER MAPPING FOR CURRENT_USER SERVER shard;
IMPORT FOREIGN SCHEMA public LIMIT TO (sea_mesh, surges) FROM SERVER shard INTO public OPTIONS (import_generated 'false');
SQL
like(
	$node->safe_psql('postgres', "EXPLAIN (VERBOSE) $search"),
	qr/Remote[ ]SQL:.*tri_intersects/x,
	'the shard searches its nets');
like($node->safe_psql('shard', $search), qr/^1[|]MESH=/x, 'it finds some');
is( $node->safe_psql('postgres', $search),
	$node->safe_psql('shard', $search),
	'the coordinator agrees');

# The calls would go on for minutes, nearly all of that in the extension.
my $first_cancel = slurp_file("$FindBin::Bin/first-cancel.sql");
$node->safe_psql('shard', <<'SQL');
CREATE TABLE noise AS
SELECT mesh, field, tri_field_mask(field, mesh, 0, 9) AS net, x, y, corners
FROM sea_mesh, CAST(ARRAY(SELECT hashint4(k) / 2e9 FROM generate_series(0, 10200) AS k) AS real[]) AS field,
	(SELECT array_agg(k), array_agg(k % 2), array_agg(ARRAY[k, k + 1, k + 2]) FILTER (WHERE k < 99999) FROM generate_series(1, 100000) AS k) AS strip (x, y, corners);
SQL
for my $call (
	'tri_mesh(x, y, corners)',
	'tri_transform(mesh, 3832)',
	'tri_mpp(net, mesh)',
	'tri_dilate(net, mesh, 50)',
	'(SELECT count(*) FROM tri_parts(net, mesh))',
	'(SELECT count(*) FROM tri_isobands(field, mesh, ARRAY(SELECT k / 100.0 FROM generate_series(-99, 99) AS k)))'
  )
{
	my (undef, $output, $errors) = $node->psql('shard', <<"SQL", on_error_stop => 0);
$first_cancel
SET statement_timeout = 50;
SELECT count($call) FROM noise, generate_series(1, 100000);
RESET statement_timeout;
SELECT (SELECT count(*) FROM tri_parts(tri_dilate(net, mesh, 50), mesh)), tri_count(tri_mesh_net(mesh)) FROM noise;
SQL

	like(
		"$errors $output",
		qr/statement[ ]timeout.*\b1[|]10000$/xs,
		"the backend goes on after cancelling $call");
}

done_testing();
