# Format 1 is frozen: every later version must read these fixtures. Never edit them.
use strict;
use warnings;
use FindBin;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('format');
$node->init;
$node->start;

# A cast without a function shows a value's bytes as they are stored, and plants them.
$node->safe_psql('postgres', <<'SQL');
CREATE EXTENSION mpptri CASCADE;
CREATE EXTENSION pageinspect;
CREATE CAST (bytea AS trinet) WITHOUT FUNCTION;
CREATE CAST (bytea AS trigrid) WITHOUT FUNCTION;
CREATE TABLE trinets (value trinet);
CREATE TABLE trigrids (value trigrid);
SQL

sub receive
{
	my ($type, $hex) = @_;
	my $file = $node->basedir . '/value.copy';
	my ($status, $output, $errors) = $node->psql('postgres', <<"SQL");
COPY (SELECT decode('$hex', 'hex')) TO '$file' (FORMAT binary);
TRUNCATE ${type}s;
COPY ${type}s FROM '$file' (FORMAT binary);
SELECT value FROM ${type}s;
SQL

	return $status == 0 ? $output : $errors;
}

my @fixtures = grep { !/^\#/x } split /\n/x, slurp_file("$FindBin::Bin/format-1.tsv");
cmp_ok(scalar @fixtures, '>=', 10, 'the fixtures are there');
for my $fixture (@fixtures)
{
	my ($type, $text, $hex, $hash) = split /\t/x, $fixture;

	is(receive($type, $hex), $text, "receives $text");
	is( $node->safe_psql('postgres',
			<<"SQL"), "$text|$hex|$hash|t", 'reads it from disk, sends it, hashes it and stores it');
SELECT decode('$hex', 'hex')::$type, encode(${type}_send('$text'), 'hex'), ${type}_hash('$text'),
	encode(t_data, 'hex') LIKE '%$hex'
FROM heap_page_items(get_raw_page('${type}s', 0))
SQL
}

like(
	receive('trinet', '020000'),
	qr/unknown[ ]mpptri[ ]format.*version[ ]2/xs,
	'names an unknown version');
like(receive('trigrid', '0700'), qr/version[ ]7/x, 'also of a grid');
like(
	receive('trinet', '01000101'),
	qr/invalid[ ]binary[ ]trinet.*ends[ ]too[ ]soon/xs,
	'refuses a short value');
like(
	receive('trinet', '010001010200000000000000'),
	qr/header[ ]does[ ]not[ ]match/x,
	'refuses a false tile count');
like(
	receive('trigrid', '0102000000000000f03f'),
	qr/not[ ]canonical/x,
	'refuses a default that is spelt out');

done_testing();
