# A mesh that stays in one session's cache is never served stale after another has changed it.
use strict;
use warnings;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('cache');
$node->init;
$node->append_conf('postgresql.conf', "jit = off\nmax_prepared_transactions = 1");
$node->start;
$node->safe_psql('postgres', <<'SQL');
CREATE EXTENSION mpptri CASCADE;
CREATE EXTENSION dblink;
CREATE FUNCTION mesh_of(size float8) RETURNS trimesh
RETURN (SELECT tri_mesh_agg(40 * j + i + 1, tri_tile(tri_grid(size), i, j)) FROM generate_series(0, 39) AS i, generate_series(0, 19) AS j);
CREATE FUNCTION square(side float8) RETURNS geometry RETURN ST_Segmentize(ST_MakeEnvelope(2, 2, 2 + side, 2 + side), side / 200);
CREATE PROCEDURE make_table(size float8) LANGUAGE plpgsql AS $$
BEGIN
	DROP TABLE IF EXISTS stored;
	CREATE TABLE stored (mesh trimesh, zone geometry);
	ALTER TABLE stored ALTER zone SET STORAGE external;
	INSERT INTO stored VALUES (mesh_of(size), square(size));
END $$;

-- What the server leaves when its OIDs have wrapped around: an old toast pointer to a new value of the old size.
CREATE PROCEDURE reuse_toast_oid(old bytea, new bytea) LANGUAGE plpgsql AS $$
DECLARE
	toast regclass := reltoastrelid FROM pg_class WHERE oid = 'stored'::regclass;
BEGIN
	ASSERT length(old) = length(new);
	UPDATE pg_class SET relkind = 'r' WHERE oid = toast;
	EXECUTE format($q$
		UPDATE %1$s SET chunk_data = substr($2, chunk_seq * (SELECT max(length(chunk_data)) FROM %1$s) + 1, length(chunk_data))
		WHERE chunk_id = (SELECT chunk_id FROM %1$s GROUP BY 1 HAVING string_agg(chunk_data, '' ORDER BY chunk_seq) = $1)$q$, toast) USING old, new;
	UPDATE pg_class SET relkind = 't' WHERE oid = toast;
END $$;

-- A geometry's bytes as they are stored.
CREATE FUNCTION raw(geometry) RETURNS bytea AS 'byteasend' LANGUAGE internal STRICT;
SQL

my $connection = $node->connstr('postgres');

# One session looks at a cell's side and the zone's, and then runs these steps.
# A step that is a reference runs in another session.
sub looks
{
	my @given = @_;
	my @steps = map {
		ref ? "SELECT dblink_exec(\$\$$connection\$\$, \$q\$${$_}\$q\$) \\gset" : "$_;"
	} @given;
	my $script = <<'SQL' . join "\n", @steps;
SET client_min_messages = warning;
CALL make_table(1);
PREPARE look AS SELECT round(ST_Perimeter(tri_cell(mesh, 1)) / 3), round(sqrt((tri_field_stats(array_fill(1::real, '{800}'), mesh, zone)).area)) FROM stored;
EXECUTE look;
SQL

	return $node->safe_psql('postgres', $script) =~ s/\n/ /gxr;
}

my $look = 'EXECUTE look';
my $update = 'UPDATE stored SET mesh = mesh_of(2)';
my $new_mesh = 'CALL reuse_toast_oid(trimesh_send(mesh_of(1)), trimesh_send(mesh_of(2)))';

is(looks(\$update, $look), '1|1 2|1', 'updated');
is(looks(\"BEGIN; $update; ROLLBACK", $look), '1|1 1|1', 'rolled back');
is(looks(\'CALL make_table(2)', $look), '1|1 2|2', 'dropped and made again');
is(looks(\'TRUNCATE stored; INSERT INTO stored VALUES (mesh_of(2), square(3))', $look),
	'1|1 2|3', 'truncated');
is(looks(\'VACUUM FULL stored', $look, \$update, \'VACUUM FULL stored', $look),
	'1|1 1|1 2|1', 'rewritten');
is( looks(
		'BEGIN ISOLATION LEVEL REPEATABLE READ',
		$look, \$update, $look, 'COMMIT', $look),
	'1|1 1|1 1|1 2|1',
	'an old snapshot keeps its mesh');
is( looks(
		'BEGIN', $update, $look, q{PREPARE TRANSACTION 't'},
		$look, \q{COMMIT PREPARED 't'}, $look),
	'1|1 2|1 1|1 2|1',
	'a prepared transaction');
is(looks(\$new_mesh, $look), '1|1 2|1', 'another mesh gets the toast OID');
is(looks('BEGIN', $look, \$new_mesh, $look), '1|1 1|1 2|1', 'also within a transaction');
is(looks(\'CALL reuse_toast_oid(raw(square(1)), raw(square(3)))', $look),
	'1|1 1|3', 'another zone gets the toast OID');

done_testing();
