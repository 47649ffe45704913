-- The cache, judged by how often the server fetches a toasted value, and by memory.
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS mpptri_raster CASCADE;
RESET client_min_messages;
SET max_parallel_workers_per_gather = 0;
\pset format unaligned
\pset tuples_only on

-- A query's result, and how many of a table's values, all of one size, it read.
CREATE FUNCTION pg_temp.reads(query text, source regclass, OUT result text, OUT reads int) LANGUAGE plpgsql AS $$
DECLARE
	toast oid := (SELECT reltoastrelid FROM pg_class WHERE oid = source);
	toast_index oid := (SELECT indexrelid FROM pg_index WHERE indrelid = toast);
	chunks int;
	before bigint;
BEGIN
	EXECUTE format('SELECT max(chunk_seq) + 1 FROM %s', toast::regclass) INTO chunks;
	before := pg_stat_get_xact_tuples_fetched(toast_index);
	EXECUTE query INTO result;
	reads := (pg_stat_get_xact_tuples_fetched(toast_index) - before) / chunks;
END $$;

CREATE TEMP VIEW cached AS
SELECT count(*) FILTER (WHERE name = 'mpptri value') AS nets, coalesce(sum(total_bytes), 0) AS bytes
FROM pg_backend_memory_contexts WHERE name LIKE 'mpptri%';

-- Hexagons round the origin, each 100 sides further right. A decoded one takes about a megabyte.
CREATE TEMP TABLE large AS
SELECT k, tri_translate(tri_dilate('TRINET(0:0)', 25000), 200 * k, 0) AS net FROM generate_series(1, 24) AS k;

-- Goes round some of them with a point that is in all.
CREATE FUNCTION pg_temp.rounds(rounds int, first int, last int) RETURNS text
RETURN format($$SELECT count(*) FROM generate_series(1, %s) AS n,
	LATERAL (SELECT net FROM large WHERE k BETWEEN %s AND %s AND n > 0 OFFSET 0) AS l
	WHERE tri_intersects(net, ST_Point(n, 0))$$, rounds, first, last);

-- What fits is read at most twice, however many rounds there are.
SELECT result, reads BETWEEN 24 AND 48 FROM pg_temp.reads(pg_temp.rounds(20, 1, 24), 'large');

-- It stays until the transaction ends.
BEGIN;
SELECT pg_temp.rounds(3, 1, 10) AS ten \gset
DECLARE ten CURSOR FOR :ten;
FETCH ten;
SELECT nets, bytes / 1024 AS kb FROM cached \gset
CLOSE ten;
COMMIT;
SELECT :nets, * FROM cached;

-- With room for ten, twelve nets cost two more reads a round at most, and one notice.
SET work_mem = '64kB';
SET mpptri.cache_size = :kb;
SELECT result, reads <= 2 * 10 FROM pg_temp.reads(pg_temp.rounds(50, 1, 10), 'large');
\set VERBOSITY terse
SELECT result, reads BETWEEN 50 AND 2 * 12 + 2 * 50 FROM pg_temp.reads(pg_temp.rounds(50, 1, 12), 'large');

-- A query that moves on to other nets is followed.
SELECT result, reads <= 2 * 20
FROM pg_temp.reads(format('SELECT (%s) + (%s)', pg_temp.rounds(20, 1, 10), pg_temp.rounds(20, 11, 20)), 'large');

-- The budget is never less than that of a hash table.
SET mpptri.cache_size = 0;
SET work_mem = :kb;
SELECT result, reads <= 2 * 10 FROM pg_temp.reads(pg_temp.rounds(20, 1, 10), 'large');
RESET work_mem;
RESET mpptri.cache_size;

-- A scan holds little, also when several calls see each net, and over partitions.
CREATE TEMP TABLE parted (k int, net trinet) PARTITION BY LIST (k);
CREATE TEMP TABLE visits (k int, geom geometry) PARTITION BY LIST (k);
DO $$
BEGIN
	FOR k IN 1..24 LOOP
		EXECUTE format('CREATE TEMP TABLE parted_%s PARTITION OF parted FOR VALUES IN (%1$s)', k);
		EXECUTE format('CREATE TEMP TABLE visits_%s PARTITION OF visits FOR VALUES IN (%1$s)', k);
	END LOOP;
END $$;
INSERT INTO parted TABLE large;
INSERT INTO visits SELECT k, ST_Point(k, 0) FROM large;
BEGIN;
DECLARE scan CURSOR FOR SELECT count(*) FROM large WHERE tri_intersects(net, ST_Point(0, 0)) AND net @> 'TRINET(0:0)';
FETCH scan;
SELECT nets BETWEEN 1 AND 6, bytes < 6e6 FROM cached;
COMMIT;
BEGIN;
DECLARE scan CURSOR FOR SELECT count(*) FROM parted WHERE tri_intersects(net, ST_Point(0, 0)) AND net @> 'TRINET(0:0)';
FETCH scan;
SELECT nets BETWEEN 1 AND 6, bytes < 6e6 FROM cached;
COMMIT;

-- With no room at all, a call's latest arguments still stay: over partitions, and beside other calls.
SET work_mem = '64kB';
SET mpptri.cache_size = 0;
SELECT * FROM pg_temp.reads('SELECT count(*) FROM visits WHERE tri_intersects((SELECT net FROM large WHERE k = 1), geom)', 'large');
SELECT * FROM pg_temp.reads($$SELECT count(*) FROM visits
	WHERE tri_intersects((SELECT net FROM large WHERE k = 1), geom) AND tri_intersects((SELECT net FROM large WHERE k = 2), geom)$$, 'large');

CREATE TEMP TABLE picture (rast raster);
ALTER TABLE picture ALTER rast SET STORAGE external;
INSERT INTO picture SELECT ST_AddBand(ST_MakeEmptyRaster(500, 500, 0, 0, 1), '32BF'::text, 5, NULL);
CREATE TEMP TABLE squares AS
SELECT tri_from_geometry(ST_MakeEnvelope(10 * k, -20, 10 * k + 10, -10), 0.25, 'center') AS zone FROM generate_series(1, 30) AS k;
SELECT * FROM pg_temp.reads($$SELECT sum((tri_summary_stats(rast, zone)).count) FROM picture, squares
	WHERE zone && ST_MakeEnvelope(0, -500, 500, 0) OR rast IS NULL$$, 'picture');

-- More calls in a row than the cache has places for. Hexagon k holds k of these points.
SELECT string_agg(format('tri_intersects(net, ST_Point(%s, 0.4))::int', 25000 + 100 * n - 50), ' + ') AS calls
FROM generate_series(1, 30) AS n \gset
SET client_min_messages = warning;
SELECT array_agg(:calls ORDER BY k) FROM large WHERE k <= 3;

-- Values that differ only in the middle have one key. The peak of each line is k from the net.
CREATE TEMP TABLE lines AS
SELECT k, ST_MakeLine(ST_Point(n - 50, CASE n WHEN 50 THEN -k WHEN 1 THEN -100 WHEN 2 THEN 100 ELSE -90 END) ORDER BY n) AS geom
FROM generate_series(1, 3) AS k, generate_series(1, 99) AS n GROUP BY k;
RESET work_mem;
RESET mpptri.cache_size;
SELECT count(*) FILTER (WHERE round(net <-> a.geom) = a.k AND round(net <-> b.geom) = b.k)
FROM lines AS a, lines AS b, CAST('TRINET(0:0)' AS trinet) AS net;

-- A variable is not a constant, though its call stays.
DO $$
DECLARE
	net trinet;
BEGIN
	FOR k IN 0..20 LOOP
		net := tri_from_tiles('SIZE=1', ARRAY[4 * (k % 2)], '{0}');
		ASSERT tri_intersects(net, ST_Point(0.5, 0.1)) = (k % 2 = 0);
	END LOOP;
END $$;

-- A few rows of a net answer as the whole does. | and # decode all, and so does the outline.
CREATE TEMP TABLE noise AS
SELECT id, grid, tri_agg(grid, i, j) AS net
FROM grids, generate_series(-30, 30) AS i, generate_series(-200, 200) AS j WHERE chance(1, i / 2, j) < 0.8 AND j % 50 <> 7 GROUP BY id, grid;
CREATE TEMP TABLE probes AS
SELECT id, n, tri_agg(grid, i, j + n) AS probe, tri_tile_center(grid, 0, n) AS centre
FROM grids, generate_series(-203, 203, 7) AS n, generate_series(0, 1) AS i, generate_series(0, 1) AS j GROUP BY id, grid, n;
SELECT count(*), count(*) FILTER (WHERE (probe & net, net & probe, probe - net, net - probe) = (common, common, probe # common, net # common)
	AND (net @> probe, tri_intersects(probe, net)) = (common = probe, NOT tri_is_empty(common)))
FROM (SELECT probe, net, (probe | net) # (probe # net) AS common FROM probes JOIN noise USING (id) OFFSET 0) AS pairs;
SELECT count(*), count(*) FILTER (WHERE (tri_intersects(net, line), tri_covers(net, line)) = (ST_Intersects(outline, line), ST_Covers(outline, line)))
FROM (SELECT id, net, tri_outline(net) AS outline FROM noise OFFSET 0) AS o JOIN probes USING (id),
	ST_MakeLine(centre, ST_Translate(centre, 0.13, 1.1)) AS line;

-- A lookup leaves the net's bytes in the cache. Only many lookups decode it, at four times the size.
BEGIN;
DECLARE lookups CURSOR FOR SELECT tri_intersects((SELECT net FROM noise WHERE id = 0), ST_Point(0, n % 100)) FROM generate_series(1, 1000) AS n;
MOVE 1 IN lookups;
SELECT total_bytes AS at_first FROM pg_backend_memory_contexts WHERE name = 'mpptri value' \gset
MOVE 999 IN lookups;
SELECT total_bytes > 2 * :at_first FROM pg_backend_memory_contexts WHERE name = 'mpptri value';
COMMIT;

SELECT error_of($$set_config('mpptri.cache_size', '-1', false)$$) LIKE '22023%';
