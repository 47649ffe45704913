# Dump and restore, binary COPY and ordinary users, with PostGIS and mpptri in different
# schemas and nothing on the search path.
use strict;
use warnings;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('dump');
$node->init(extra => ['--no-locale', '--encoding=UTF8']);
$node->append_conf('postgresql.conf', "search_path = ''");
$node->start;
$node->safe_psql('postgres', 'CREATE ROLE analyst; CREATE DATABASE original');
$node->safe_psql('original', <<'SQL');
CREATE SCHEMA gis;
CREATE SCHEMA elsewhere;
CREATE SCHEMA tri;
CREATE SCHEMA work AUTHORIZATION analyst;
GRANT USAGE ON SCHEMA gis, tri TO analyst;
CREATE EXTENSION postgis SCHEMA gis;
CREATE EXTENSION postgis_raster SCHEMA gis;
CREATE EXTENSION mpptri SCHEMA elsewhere;
CREATE EXTENSION mpptri_raster SCHEMA tri;
ALTER EXTENSION mpptri SET SCHEMA tri;

SET ROLE analyst;

-- ST_AddBand itself needs PostGIS on the path.
SET search_path = gis;
CREATE TABLE work.cover AS
SELECT ST_AddBand(ST_MakeEmptyRaster(5, 5, 0, 0, 1, -1, 0, 0, 0), '8BUI'::text, 1) AS rast;
RESET search_path;

CREATE TABLE work.nets (
	id int PRIMARY KEY, grid tri.trigrid, net tri.trinet,
	mpp gis.geometry GENERATED ALWAYS AS (tri.tri_mpp(net)) STORED);
INSERT INTO work.nets
SELECT id, grid, tri.tri_from_geometry(
	gis.ST_Buffer(gis.ST_Point(id * 100, 0, 3857), CASE id WHEN 1 THEN 900 ELSE id END), grid)
FROM generate_series(1, 50) AS id, tri.tri_grid(0.1 * id, 3857, 0.1, -1e6 / 3, id) AS grid;
INSERT INTO work.nets VALUES (0, NULL, 'SRID=3857;TRINET EMPTY');
CREATE INDEX by_net ON work.nets USING gist (net);
CREATE INDEX by_boundary ON work.nets USING gist (tri.tri_boundary(net));
CREATE MATERIALIZED VIEW work.summary AS
SELECT tri.tri_extent(net), sum(tri.tri_mpp_perimeter(net) ORDER BY id),
	(SELECT tri.tri_union_agg(net) FROM work.cover, tri.tri_from_raster(rast, 'SIZE=1'))
FROM work.nets;
SQL

my $contents =
  'SELECT md5(string_agg(n::text, $$$$ ORDER BY id)) FROM work.nets AS n; TABLE work.summary';
my $expected = $node->safe_psql('original', $contents);
my %searches = (
	by_net => 'tri.tri_dwithin(net, gis.ST_Point(4000, 0, 3857), 1)',
	by_boundary => 'tri.tri_boundary(net) OPERATOR(gis.&&) gis.ST_Point(4000, 0, 3857)');

for my $format ('plain', 'custom')
{
	my $file = $node->basedir . "/dump.$format";
	my @restore =
	  $format eq 'plain'
	  ? ('psql', '-Xq', '-v', 'ON_ERROR_STOP=1', '-f')
	  : ('pg_restore', '--exit-on-error');

	$node->safe_psql('postgres', "CREATE DATABASE $format");
	$node->command_ok(['pg_dump', "--format=$format", '-f', $file, 'original'],
		"$format dump");
	$node->command_ok([@restore, $file, '-d', $format], "$format restore");
	is($node->safe_psql($format, $contents), $expected, "$format keeps the values");
	for my $index (sort keys %searches)
	{
		my $query = "SELECT id FROM work.nets WHERE $searches{$index}";

		like(
			$node->safe_psql(
				$format,
				"SET ROLE analyst; SET enable_seqscan = off; EXPLAIN $query; $query"),
			qr/$index.*Index[ ]Cond.*\n40$/xs,
			"$format keeps $index");
	}
}

my $copy = $node->basedir . '/nets.copy';
$node->safe_psql('original',
	"COPY work.nets TO '$copy' (FORMAT binary); TRUNCATE work.nets; COPY work.nets FROM '$copy' (FORMAT binary)"
);
is($node->safe_psql('original', $contents), $expected, 'binary COPY keeps the values');

# Every function that SQL can call, with a sample value for each argument.
my $calls = $node->safe_psql('original', <<'SQL');
SET ROLE analyst;
CREATE TABLE work.mesh AS SELECT tri.tri_mesh_agg(i + 1, geom) AS mesh FROM tri.tri_tiles('TRINET(0:0..2)');
CREATE VIEW work.cells AS SELECT tri.tri_mesh_net(mesh) AS net FROM work.mesh;
SELECT format('SELECT count(*) FROM (SELECT %s(%s) %s OFFSET 0) AS q (value) WHERE num_nulls(value) < 2;', p.oid::regproc, (
	SELECT string_agg(coalesce(CASE
		WHEN proargnames[n] = 'point' THEN $$gis.ST_Point(0, 0)$$
		WHEN proargnames[n] = 'net' AND 'mesh' = ANY (proargnames) THEN '(TABLE work.cells)'
		WHEN proargnames[n] = 'geom' AND proname = 'tri_warp' THEN 'tri.tri_outline((TABLE work.cells))'
		WHEN proargnames[n] = 'mesh' AND proname = 'tri_transform' THEN $$tri.tri_mesh('{0,1,0}', '{0,0,1}', '{{1,2,3}}', 4326)$$
		WHEN proargnames[n] = 'srid' AND proname = 'tri_transform' THEN '3857'
		WHEN proargnames[n] IN ('field', 'breaks', 'levels', 'cells', 'x') AND type::regtype::text ~ 'any|]' THEN $$'{1,2,3}'$$
		WHEN proargnames[n] = 'y' AND proname = 'tri_mesh' THEN $$'{0,1,0}'$$
		WHEN proargnames[n] = 'corners' THEN $$'{{1,2,3}}'$$
		WHEN proargnames[n] = 'places' THEN 'ARRAY[gis.ST_Point(0, 0)]'
		WHEN proargnames[n] = 'rule' THEN $$'center'$$
		WHEN proargnames[n] = 'method' THEN CASE WHEN proname ~ 'mpp' THEN $$'funnel'$$ WHEN 'field' = ANY (proargnames) THEN $$'linear'$$ ELSE $$'fit'$$ END
		WHEN proargnames[n] = 'connectivity' THEN $$'vertex'$$
		WHEN proargnames[n] = 'resample' THEN $$'bilinear'$$
		WHEN proargnames[n] = 'code' THEN $$''$$
		WHEN proargnames[n] = 'width' THEN '100'
		WHEN proargnames[n] = 'c' THEN '0' END, sample) || '::' ||
		CASE WHEN type::regtype::text ~ 'any' THEN 'real[]' ELSE type::regtype::text END, ', ' ORDER BY n)
	FROM unnest(proargtypes) WITH ORDINALITY AS a (type, n), LATERAL (
		SELECT CASE type::regtype::text
			WHEN 'tri.trinet' THEN $$'TRINET(-1:0..2, 0:0..2)'$$
			WHEN 'tri.trinet[]' THEN $$'{"TRINET(0:0..2)"}'$$
			WHEN 'tri.trigrid' THEN $$'SIZE=1'$$
			WHEN 'tri.trimesh' THEN '(TABLE work.mesh)'
			WHEN 'gis.geometry' THEN $$tri.tri_tile('SIZE=1', 0, 0)$$
			WHEN 'gis.raster' THEN '(TABLE work.cover)'
			WHEN 'integer[]' THEN $$'{0}'$$
			WHEN 'anyarray' THEN $$'{1,2,3}'$$
			WHEN '"any"' THEN $$'{1,2,3}'$$
			ELSE $$'1'$$ END AS sample) AS s),
	CASE prokind WHEN 'w' THEN 'OVER ()' END)
FROM pg_proc AS p
WHERE pronamespace = 'tri'::regnamespace AND obj_description(oid, 'pg_proc') NOT LIKE 'Internal%'
SQL
cmp_ok(scalar split(/\n/x, $calls), '>', 50, 'there is a call for each function');
is($node->psql('original', "SET ROLE analyst; $calls", on_error_stop => 1),
	0, 'an ordinary user can make them');

$node->safe_psql('postgres',
	q{CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0});
is( $node->safe_psql(
		'latin', q{SET search_path = public; CREATE EXTENSION mpptri CASCADE;
		SELECT ('TRINET(0:1' || chr(160) || '2)')::trinet}),
	'TRINET(0:1..2)',
	'a no-break space is one in any encoding');

done_testing();
