# Memory stays flat, and long calls can be cancelled. test/work bounds how soon.
use strict;
use warnings;
use FindBin;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

plan skip_all => 'memory is measured through /proc' if !-r '/proc/self/status';

my $node = PostgreSQL::Test::Cluster->new('resources');
$node->init;
$node->append_conf('postgresql.conf',
	"jit = off\nlog_statement = none\nmax_parallel_workers = 0");
$node->start;
$node->safe_psql('postgres', <<'SQL');
CREATE EXTENSION mpptri CASCADE;
CREATE FUNCTION peak_mb() RETURNS float8
RETURN substring(pg_read_file('/proc/self/status') FROM 'VmHWM:\s*(\d+)')::float8 / 1024;
CREATE FUNCTION small(n int) RETURNS trinet IMMUTABLE
RETURN tri_translate('TRINET(-2:-1..3, -1:-2..-1 3..4, 0:-2..-1 3..9, 1:-1..3)', 2 * n, 0);
CREATE TABLE toasted AS SELECT tri_dilate(small(n), 1000) AS net FROM generate_series(1, 10) AS n;
CREATE PROCEDURE fail_often(times int) LANGUAGE plpgsql AS $$
DECLARE
	curve geometry := 'CIRCULARSTRING(-1e7 0, 0 1e7, 1e7 0)';
	result bool;
BEGIN
	FOR n IN 1..times LOOP
		BEGIN
			result := CASE n % 4
				WHEN 0 THEN tri_intersects(small(n), curve)
				WHEN 1 THEN tri_mpp_curve(small(n), 'cone') IS NULL
				WHEN 2 THEN ('TRINET(0:1..' || n)::trinet IS NULL
				ELSE tri_is_empty(small(n) | 'SIZE=2;TRINET EMPTY') END;
			RAISE assert_failure;
		EXCEPTION WHEN OTHERS THEN
		END;
	END LOOP;
END $$;
SQL

# By how much a statement raises the backend's peak, after a warm-up with few rows.
sub growth_mb
{
	my ($template, $rows) = @_;
	my @lines = split /\n/x,
	  $node->safe_psql(
		'postgres', join q{;},
		$template =~ s/ROWS/2000/xr,
		'SELECT peak_mb() AS before \gset' . "\n" . $template =~ s/ROWS/$rows/xr,
		'SELECT peak_mb() - :before');

	return $lines[-1];
}

my $numbers = '(SELECT generate_series(1, ROWS) AS n) AS numbers';
my $every_net = "$numbers, LATERAL (SELECT net FROM toasted WHERE n > 0 OFFSET 0) AS t";
my @flat = (
	[   'a million calls',
		1_000_000,
		"SELECT count(tri_mpp(small(n))), count(small(n) <-> ST_Point(n, 0)) FROM $numbers"
	],
	['a million failing calls', 1_000_000, 'CALL fail_often(ROWS)'],
	[   'sets of rows cut short by LIMIT',
		100_000,
		"SELECT count((SELECT tri_tiles(small(n)) LIMIT 1)), count((SELECT tri_parts(small(n)) LIMIT 1)), count((SELECT tri_boundary_path(small(n)) LIMIT 1)) FROM $numbers"
	],
	[   'aggregating toasted values',
		4000,
		"SELECT tri_count(tri_union_agg(net)), tri_count(tri_intersection_agg(net)) FROM $every_net"
	],
	[   'the partitions of a window',
		50_000,
		"SELECT count(face) FROM (SELECT tri_coverage(small(n)) OVER (PARTITION BY n) AS face FROM $numbers) AS faces"
	],
	[   'arithmetic on fields, and their aggregates',
		20_000,
		"SELECT cardinality(tri_field_stddev(field)), cardinality(tri_field_max(field)) FROM $numbers, tri_field_calc('a * b', array_fill(1::real, '{2000}'), n) AS field"
	],
	[   'ever new large arguments',
		20_000,
		"SELECT count(tri_covers(tri_dilate(small(n), 100), ST_Point(n, 0))) FROM $numbers"
	]);

for my $case (@flat)
{
	my ($name, $rows, $template) = @{$case};

	cmp_ok(growth_mb($template, $rows), '<', 10, "memory is flat over $name");
}

cmp_ok(
	growth_mb(
		"SELECT cardinality(tri_field_quantile(array_fill(1::real, '{500}'), 0.5)) FROM $numbers",
		22_000),
	'<', 60,
	'a quantile of 40 MB more takes about that much more');

# Squaring modulo a prime of the form 4k + 3, with a sign, shuffles a block of tiles.
my ($tiles, $runs, $peak) = split /[|\n]/x, $node->safe_psql('postgres', <<'SQL');
SELECT tri_count(net), tri_run_count(net) FROM (
	SELECT tri_agg('SIZE=1', i, j) AS net
	FROM (
		SELECT (place % 4700 - 2350)::int AS i, (place / 4700 - 1383)::int AS j
		FROM (
			SELECT CASE WHEN 2 * n < 12999983 THEN n * n % 12999983 ELSE 12999983 - n * n % 12999983 END AS place
			FROM (SELECT (generate_series(1::bigint, 12999982) * 7777777) % 12999983 AS n) AS numbers
			OFFSET 0) AS places) AS block
	WHERE i * i + 3 * j * j < 2349 * 2349) AS disc;
SELECT peak_mb();
SQL
cmp_ok($tiles, '>', 10_000_000, 'ten million shuffled tiles');
is($runs, 2713, 'make a disc, with one run to a row');
cmp_ok($peak, '<', 100, 'in under 100 MB');

my $first_cancel = slurp_file("$FindBin::Bin/first-cancel.sql");
my $large = q{tri_dilate('TRINET(0:0)', 3000000)};
for my $call (
	"tri_mpp($large)",
	"tri_mpp($large, 'vertex')",
	"count(*) FROM tri_straight_segments($large)",
	"tri_coverage(net) OVER () FROM (SELECT $large AS net) AS map",
	"tri_sieve(net, 5) OVER () FROM (SELECT $large AS net) AS map",
	"tri_resample($large, 'SIZE=2')",
	"tri_from_geometry('LINESTRING(0 0, 1e7 1e7)'::geometry, 1)",
	q{tri_field_calc(repeat('sin(a) + ', 400) || 'a', array_fill(1::real, '{1000000}'))},
	q{count(*) FROM (SELECT tri_tiles('TRINET(0:0..999999999)')) AS t})
{
	my (undef, $output, $errors) = $node->psql(
		'postgres',
		"$first_cancel SET statement_timeout = 20; SELECT $call; RESET statement_timeout; SELECT tri_count(small(1))",
		on_error_stop => 0);

	like(
		"$errors $output",
		qr/statement[ ]timeout.*\b23$/xs,
		"the backend goes on after cancelling $call");
}

done_testing();
