# Blocks and the polygons of pixels: memory stays flat, and long calls can be cancelled.
use strict;
use warnings;
use FindBin;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

plan skip_all => 'memory is measured through /proc' if !-r '/proc/self/status';

my $node = PostgreSQL::Test::Cluster->new('maps');
$node->init;
$node->append_conf('postgresql.conf', "jit = off\nlog_statement = none");
$node->start;
$node->safe_psql('postgres', <<'SQL');
CREATE EXTENSION mpptri_raster CASCADE;
CREATE FUNCTION peak_mb() RETURNS float8
RETURN substring(pg_read_file('/proc/self/status') FROM 'VmHWM:\s*(\d+)')::float8 / 1024;
CREATE TABLE noise AS
SELECT ST_SetValues(ST_AddBand(ST_MakeEmptyRaster(20, 20, 0, 0, 1), '8BUI'::text), 1, 1, 1,
	array_agg(ARRAY(SELECT hashint4(20 * y + x) & 3 FROM generate_series(1, 20) AS x))) AS rast
FROM generate_series(1, 20) AS y;
SQL

my $pieces =
  '(SELECT n, ST_SetUpperLeft(rast, 20 * n, 0) AS rast FROM noise, generate_series(1, %d) AS n) AS pieces';
my $blocks = q{count(*) FROM (SELECT tri_subdivide('TRINET(0:0..%d)', 1)) AS blocks};
my %flat = (
	'the blocks of one net' => [$blocks, 1_000_000],
	'the patches of many rasters' =>
	  ["count(*) FROM (SELECT tri_polygonize(rast) FROM $pieces) AS patches", 2000],
	'patches cut short by LIMIT' =>
	  ["count((SELECT tri_polygonize(rast) LIMIT 1)) FROM $pieces", 2000]);

for my $name (sort keys %flat)
{
	my ($template, $size) = @{ $flat{$name} };
	my @lines = split /\n/x, $node->safe_psql('postgres', sprintf <<"SQL", 10, $size);
SELECT $template;
SELECT peak_mb() AS before \\gset
SELECT $template;
SELECT peak_mb() - :before
SQL

	cmp_ok($lines[-2], '>=', 2000, "there are rows for $name");
	cmp_ok($lines[-1], '<', 5, "memory is flat over $name");
}

my $first_cancel = slurp_file("$FindBin::Bin/first-cancel.sql");
for my $call (sprintf($blocks, 999_999_999),
	sprintf("cardinality(tri_polygonize_agg(rast)) FROM $pieces", 10_000))
{
	my (undef, $output, $errors) = $node->psql(
		'postgres',
		"$first_cancel SET statement_timeout = 200; SELECT $call; RESET statement_timeout; SELECT tri_count('TRINET(0:1..23)')",
		on_error_stop => 0);

	like(
		"$errors $output",
		qr/statement[ ]timeout.*\b23$/xs,
		"the backend goes on after cancelling $call");
}

done_testing();
