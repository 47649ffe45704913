-- Meshes and weights in the cache: kept between statements, and never stale. test/t has what needs another session.
SET max_parallel_workers_per_gather = 0;
\pset format unaligned
\pset tuples_only on

CREATE FUNCTION pg_temp.mesh_of(size float8, srid int DEFAULT 0) RETURNS trimesh
RETURN (SELECT tri_mesh_agg(80 * (j + 20) + i + 41, tri_tile(tri_grid(size, srid), i, j)) FROM generate_series(-40, 39) AS i, generate_series(-20, 19) AS j);
CREATE TEMP TABLE stored AS SELECT pg_temp.mesh_of(1) AS mesh;
CREATE TEMP VIEW cached AS SELECT coalesce(sum(total_bytes), 0) AS bytes FROM pg_backend_memory_contexts WHERE name LIKE 'mpptri%';

-- A cell's side, the cells that a fixed square touches, and how often the mesh was read for them.
CREATE FUNCTION pg_temp.look(OUT side numeric, OUT cells bigint, OUT reads bigint) LANGUAGE plpgsql AS $$
DECLARE
	toast regclass := (SELECT reltoastrelid FROM pg_class WHERE oid = 'stored'::regclass);
	before bigint := pg_stat_get_xact_tuples_fetched(indexrelid) FROM pg_index WHERE indrelid = toast;
	size int := pg_column_size(mesh) FROM stored;
BEGIN
	SELECT round(ST_Perimeter(tri_cell(mesh, 1)) / 3), (tri_field_stats(array_fill(1::real, '{3200}'), mesh, ST_MakeEnvelope(0.1, 0.1, 1.9, 0.2))).cells
	INTO side, cells FROM stored;
	reads := (pg_stat_get_xact_tuples_fetched(indexrelid) - before) * 2048 / size FROM pg_index WHERE indrelid = toast;
END $$;

SELECT 'first', * FROM pg_temp.look();
SELECT 'again', * FROM pg_temp.look();
BEGIN;
UPDATE stored SET mesh = pg_temp.mesh_of(2);
SELECT 'updated', * FROM pg_temp.look();
SAVEPOINT s;
UPDATE stored SET mesh = pg_temp.mesh_of(3);
SELECT 'updated again', * FROM pg_temp.look();
ROLLBACK TO s;
SELECT 'back at the savepoint', * FROM pg_temp.look();
ROLLBACK;
SELECT 'rolled back', * FROM pg_temp.look();
TRUNCATE stored;
INSERT INTO stored SELECT pg_temp.mesh_of(4);
SELECT 'truncated', * FROM pg_temp.look();
DROP TABLE stored;
CREATE TEMP TABLE stored AS SELECT pg_temp.mesh_of(5) AS mesh;
SELECT 'made again', * FROM pg_temp.look();
VACUUM FREEZE stored;
SELECT 'frozen', * FROM pg_temp.look();

-- A larger setting keeps the cache, and a smaller one empties it. What exceeds the setting ends with the transaction.
SET mpptri.cache_size = '1GB';
SELECT 'larger', * FROM pg_temp.look();
SET mpptri.cache_size = '16kB';
TABLE cached;
SELECT 'smaller', * FROM pg_temp.look();
SELECT 'no room', * FROM pg_temp.look();
RESET mpptri.cache_size;

-- A loop in a function has a portal of its own, whose end leaves the cache as it is.
CREATE FUNCTION pg_temp.look_in_loop() RETURNS bigint LANGUAGE plpgsql AS $$
DECLARE
	seen record;
BEGIN
	FOR seen IN SELECT * FROM pg_temp.look() LOOP
	END LOOP;
	RETURN seen.reads;
END $$;
SELECT sum(pg_temp.look_in_loop()) FROM generate_series(1, 20);

-- Errors leave nothing behind, whether they are caught or not. Each of these comes after the zone has been copied.
CREATE TEMP TABLE misplaced AS SELECT ST_SetSRID(ST_Buffer(ST_Point(0, 0), 5, 2000), 3857) AS zone;
SELECT bytes AS before FROM cached \gset
BEGIN;
SELECT count(*) FILTER (WHERE error_of(format($$tri_field_stats(array_fill(1::real, ARRAY[(tri_mesh_info(mesh)).field_length]), mesh, ST_Translate(zone, %s, 0)) FROM stored, misplaced$$, n)) ~ 'mixed SRIDs')
FROM generate_series(1, 20) AS n;
SELECT bytes - :before < 50000 FROM cached;
COMMIT;
\set VERBOSITY sqlstate
SELECT tri_field_stats(array_fill(1::real, ARRAY[(tri_mesh_info(mesh)).field_length]), mesh, ST_Translate(zone, 0, 0)) FROM stored, misplaced;
SELECT bytes - :before < 50000 FROM cached;
SELECT 'after errors', * FROM pg_temp.look();

-- Nor does a stored field that is refused, however often.
CREATE TEMP TABLE from_zero AS SELECT array_fill(1::real, '{300000}', '{0}') AS field;
BEGIN;
SELECT count(*) FILTER (WHERE error_of('tri_value(field, mesh, ST_Point(0, 0)) FROM from_zero, stored') ~ 'subscript 1') FROM generate_series(1, 20);
SELECT bytes - :before < 50000 FROM cached;
COMMIT;

-- Two meshes take turns under one stored zone, and each row has a copy of its own. The zone is read once for each mesh,
-- and not at all by the next statement.
CREATE TEMP TABLE pair AS SELECT n, size, pg_temp.mesh_of(size) AS mesh FROM generate_series(1, 2) AS size, generate_series(1, 5) AS n;
CREATE TEMP TABLE basin (zone geometry);
ALTER TABLE basin ALTER zone SET STORAGE external;
INSERT INTO basin SELECT ST_Segmentize(ST_MakeEnvelope(0.1, 0.1, 1.9, 0.2), 0.001);
CREATE FUNCTION pg_temp.turns(OUT cells text, OUT reads bigint) LANGUAGE plpgsql AS $$
DECLARE
	toast regclass := (SELECT reltoastrelid FROM pg_class WHERE oid = 'basin'::regclass);
	before bigint := pg_stat_get_xact_tuples_fetched(indexrelid) FROM pg_index WHERE indrelid = toast;
BEGIN
	SELECT string_agg((tri_field_stats(array_fill(1::real, '{3200}'), mesh, zone)).cells::text, '') INTO cells
	FROM basin, (SELECT mesh FROM pair ORDER BY n, size OFFSET 0) AS turns;
	reads := (pg_stat_get_xact_tuples_fetched(indexrelid) - before) * 2048 / pg_column_size(zone) FROM pg_index, basin WHERE indrelid = toast;
END $$;
SELECT * FROM pg_temp.turns();
SELECT * FROM pg_temp.turns();

-- Two meshes with one fingerprint. The second has its vertex (0, 0) a hair below the axis: these three bits cancel in
-- both halves of the fingerprint, for every other SRID or so.
CREATE TEMP TABLE twins AS
SELECT srid, hex AS plain, overlay(hex PLACING '00000000000000800000000004000080' FROM at) AS forged
FROM generate_series(32601, 32610) AS srid, CAST(pg_temp.mesh_of(1, srid) AS text) AS hex,
	LATERAL (SELECT at FROM generate_series(161, length(hex), 32) AS at WHERE substr(hex, at, 32) = repeat('0', 32) LIMIT 1) AS origin;
SELECT plain, forged, srid FROM twins WHERE error_of(format('%L::trimesh IS NULL', forged)) !~ 'invalid' ORDER BY srid LIMIT 1 \gset
SELECT tri_cell_at(:'plain', ST_Point(0.5, 0.1, :srid)) AS cell \gset
CREATE FUNCTION pg_temp.is_forged(mesh trimesh) RETURNS bool RETURN ST_YMin(tri_cell(mesh, :cell)) < 0;
SELECT left(:'plain', 160) = left(:'forged', 160) AS same_header;
SELECT array_agg(pg_temp.is_forged(hex::trimesh)) FROM unnest(ARRAY[:'plain', :'plain', :'forged', :'plain']) AS hex;
SELECT pg_temp.is_forged(:'plain');
SELECT pg_temp.is_forged(:'forged');
CREATE TEMP TABLE stored_twins AS SELECT n, hex::trimesh AS mesh FROM unnest(ARRAY[:'plain', :'forged']) WITH ORDINALITY AS t (hex, n);
SELECT array_agg(pg_temp.is_forged(mesh) ORDER BY n) FROM stored_twins;

-- A procedure's variables hold them in memory, and in time the second gets an address that the first has had.
DO $$
DECLARE
	m trimesh;
BEGIN
	FOR turn IN 2..9 LOOP
		FOR k IN 1..turn LOOP
			m := NULL;
			m := mesh FROM stored_twins WHERE n = 1 + (k = turn)::int;
			ASSERT pg_temp.is_forged(m) = (k = turn);
		END LOOP;
		COMMIT;
	END LOOP;
END $$;
