# After a crash during concurrent writes, a GiST index agrees with its table.
use strict;
use warnings;
use IPC::Run;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('crash');
$node->init;
$node->start;
$node->safe_psql('postgres', <<'SQL');
CREATE EXTENSION mpptri CASCADE;
CREATE TABLE nets (id serial PRIMARY KEY, net trinet);
CREATE INDEX by_net ON nets USING gist (net);
CHECKPOINT;
SQL

my $script = $node->basedir . '/writes.sql';
append_to_file($script, <<'SQL');
\set i random(0, 2000)
\set j random(0, 1000)
\set id random(1, 3000)
INSERT INTO nets (net) SELECT tri_dilate(tri_from_tiles('SIZE=1', ARRAY[:i], ARRAY[:j]),
	CASE WHEN :id % 50 = 0 THEN 500 ELSE :id % 9 END);
UPDATE nets SET net = tri_translate(net, 40, -20) WHERE id = :id;
DELETE FROM nets WHERE id = :id + 1 AND :i < 200;
SQL

my $output = q{};
my $writers = IPC::Run::start(
	['pgbench', '-n', '-c4', '-T120', '-f', $script, $node->connstr('postgres')],
	'>&', \$output);
ok($node->poll_query_until('postgres', 'SELECT count(*) > 5000 FROM nets'),
	'the writers are busy');
$node->stop('immediate');
$writers->finish;
$node->start;
like(
	slurp_file($node->logfile),
	qr/automatic[ ]recovery.*redo[ ]done/xs,
	'the server replayed its log');

my $query = <<'SQL';
SELECT x, count(*), sum(id), sum(tri_count(net))
FROM generate_series(-600, 2000, 50) AS x JOIN nets
	ON tri_intersects(net, ST_MakeEnvelope(x, -2000, x + 50, 2000))
GROUP BY x ORDER BY x
SQL
my $by_index = 'SET enable_seqscan = off';
my $scanned = $node->safe_psql('postgres',
	"SET enable_indexscan = off; SET enable_bitmapscan = off; $query");

like($node->safe_psql('postgres', "$by_index; EXPLAIN $query"),
	qr/by_net/x, 'the index is used');
cmp_ok(scalar split(/\n/x, $scanned), '>', 20, 'the rows survived');
is($node->safe_psql('postgres', "$by_index; $query"), $scanned, 'index and table agree');

done_testing();
