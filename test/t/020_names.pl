# The install and update scripts never bind to a user's table or function that is named like
# one of PostGIS, and the warning about degrees needs no shared memory.
use strict;
use warnings;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('names');
$node->init;
$node->start;
$node->safe_psql('postgres', <<'SQL');
CREATE SCHEMA gis;
CREATE SCHEMA tri;
CREATE EXTENSION postgis_raster SCHEMA gis CASCADE;
SQL

# What a script writes to stderr. Nothing that it does is kept.
sub errors_of
{
	my ($script) = @_;
	my (undef, undef, $errors) = $node->psql('postgres', "BEGIN; $script; ROLLBACK");

	return $errors;
}

my $core = 'CREATE EXTENSION mpptri SCHEMA tri';
my $raster = 'CREATE EXTENSION mpptri_raster';

# All that the scripts take from other extensions, so that a new name cannot escape the guard.
my @borrowed = split /\n/x, $node->safe_psql('postgres', <<"SQL");
BEGIN;
$core;
$raster;
SELECT DISTINCT own.extname, object.type, regexp_replace(object.identity, '[[(].*', '')
FROM pg_extension AS own
	JOIN pg_depend AS member ON member.refobjid = own.oid AND member.deptype = 'e'
	JOIN pg_depend AS use ON use.objid = member.objid AND use.deptype = 'n',
	pg_identify_object(use.refclassid, use.refobjid, 0) AS object
WHERE own.extname LIKE 'mpptri%'
	AND (object.schema = 'gis' OR object.schema = 'tri' AND own.extname = 'mpptri_raster')
ORDER BY 1, 2, 3;
ROLLBACK;
SQL
cmp_ok(scalar @borrowed, '>=', 6, 'the borrowed names are listed');

for my $line (@borrowed)
{
	my ($extension, $kind, undef, $name) = split /[|.]/x, $line;
	my $is_core = $extension eq 'mpptri';
	my $clash = ($is_core ? 'tri' : 'public') . ".$name";
	my $before = $is_core ? q{} : $core;
	my $create = $is_core ? $core : $raster;
	my $refusal = qr/\Q$clash\E[ ]hides[ ]a[ ]$kind/x;
	my $hide =
	  $kind eq 'type'
	  ? "CREATE TABLE $clash ()"
	  : "CREATE FUNCTION $clash() RETURNS int RETURN 1";

	like(errors_of("$before; $hide; $create"),
		$refusal, "$clash stops the install of $extension");
	like(
		errors_of(
			"$before; $create VERSION '1.1.0'; $hide; ALTER EXTENSION $extension UPDATE"),
		$refusal,
		"$clash stops the update of $extension");
}

is(errors_of("CREATE TABLE tri.raster (); CREATE TABLE tri.geography (); $core"),
	q{}, 'names that mpptri does not use are no obstacle');
is(errors_of(<<"SQL"), q{}, 'the hint works: a table may have its name back afterwards');
CREATE TABLE pictures AS SELECT gis.ST_MakeEmptyRaster(3, 3, 0, 0, 1, -1, 0, 0, 0) AS rast;
$core;
$raster;
ALTER TABLE pictures RENAME TO raster;
SELECT value FROM raster, tri_from_raster(rast, 1.5)
SQL

# Locks take what shared memory is spare, and never give it back.
$node->safe_psql('postgres', $core);
like(
	errors_of(
		'SELECT count(pg_advisory_xact_lock(k)) FROM generate_series(1, 1e6::int) AS k'),
	qr/out[ ]of[ ]shared[ ]memory/x,
	'shared memory is used up');
like(
	errors_of('SELECT tri.tri_grid(30, 4326)'),
	qr/\A(?!.*ERROR).*is[ ]in[ ]degrees/sx,
	'and the warning still comes');

done_testing();
