-- A map of 100 million tiles, in blocks: copies of the land cover's middle, side by side.
SELECT (min(i) + max(i)) / 2 - 500 AS i0, (min(j) + max(j)) / 2 - 400 AS j0 FROM classes, tri_tiles(net) \gset
CREATE TABLE blocks WITH (parallel_workers = 2, fillfactor = 10) AS
SELECT block, array_agg(tri_translate(net & middle, block % 10 * 1000, block / 10 * 800)) AS nets
FROM (SELECT tri_agg((SELECT tri_grid_of(net) FROM classes LIMIT 1), :i0 + i, :j0 + j) AS middle
	FROM generate_series(0, 999) AS i, generate_series(0, 799) AS j) AS m, classes, generate_series(0, 124) AS block
GROUP BY block;
SELECT sum(tri_count(net)) AS tiles FROM blocks, unnest(nets) AS net \gset
ANALYZE blocks;

-- Unlike pg_backend_pid, this runs in a worker, so it shows who made each face.
CREATE FUNCTION process_id() RETURNS int PARALLEL SAFE
RETURN split_part(pg_read_file('/proc/self/stat'), ' ', 1)::int;

\connect
SET max_parallel_workers_per_gather = 2;
SET parallel_leader_participation = off;
SELECT clock_timestamp() AS start, pg_backend_pid() AS leader \gset
SELECT :tiles AS tiles, sum(ST_NPoints((face).geom)) AS vertices,
	count(*) AS faces, count(*) FILTER (WHERE process <> :leader) AS "made by workers",
	short(extract(epoch FROM clock_timestamp() - :'start')) AS seconds,
	round(max(worker_mb)) AS "peak MB of a worker", round(peak_mb()) AS "of the leader"
FROM (SELECT tri_faces(nets, fit_outer => false) AS face, process_id() AS process, peak_mb() AS worker_mb
	FROM blocks) AS made;

SET max_parallel_workers_per_gather = 0;
SELECT clock_timestamp() AS start \gset
SELECT sum(ST_NPoints((face).geom)) AS vertices,
	short(extract(epoch FROM clock_timestamp() - :'start')) AS "seconds without workers"
FROM (SELECT tri_faces(nets, fit_outer => false) AS face FROM blocks) AS made;
