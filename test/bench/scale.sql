-- The world at 100 m, in a fresh backend so that its peak memory is this query's.
SELECT clock_timestamp() AS start \gset
SELECT sum(tri_count(net)) AS tiles, sum(ST_NPoints(tri_mpp(net))) AS vertices
FROM world, tri_from_geometry(geom, 100) AS net \gset
SELECT :tiles AS "tiles at 100 m", :vertices AS vertices,
	short(extract(epoch FROM clock_timestamp() - :'start')) AS seconds,
	round(peak_mb()) AS "peak MB";

CREATE TABLE small WITH (parallel_workers = 2) AS
SELECT tri_from_geometry(ST_Buffer(ST_Point(n % 1000 * 7.31, n / 1000 * 7.13), 2.1, 2), 1) AS net
FROM generate_series(1, 1000000) AS n;
VACUUM ANALYZE small;

-- Milliseconds for a million are nanoseconds for one.
SELECT (SELECT round(avg(tri_count(net))) FROM small) AS "tiles a net",
	short(ms('count(tri_mpp(net)) FROM small')) AS "tri_mpp ns",
	short(ms('count(tri_boundary(net)) FROM small')) AS "tri_boundary ns",
	short(ms('sum(tri_mpp_perimeter(net)) FROM small')) AS "tri_mpp_perimeter ns";
SELECT ms('count(tri_mpp(net)) FROM small') AS serial \gset
SET max_parallel_workers_per_gather = 2;
SET parallel_leader_participation = off;
SELECT ms('count(tri_mpp(net)) FROM small') AS parallel \gset
SELECT short(:serial / :parallel) AS "speed-up from two workers";
