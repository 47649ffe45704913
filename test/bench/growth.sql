-- Maps of one size and of ten times that: copies of the land cover, noise in five classes,
-- and a small cell for each row, with the rows in the order of the map and shuffled.
CREATE TABLE cells AS
SELECT scale, j / 5 * 100 + i / 10 AS place, tri_agg('SIZE=1', i, j) AS net
FROM unnest('{1,10}'::int[]) AS scale, generate_series(0, 999) AS i, generate_series(0, 500 * scale - 1) AS j
GROUP BY scale, place;
CREATE TABLE maps AS
SELECT 'noise' AS kind, scale, tri_agg('SIZE=1', i, j) AS net
FROM unnest('{1,10}'::int[]) AS scale, generate_series(0, 999) AS i, generate_series(1, 300 * scale) AS j
GROUP BY scale, abs(hashint4(j * 1000 + i)) % 5
UNION ALL
SELECT 'land cover', scale, tri_union_agg(tri_translate(net, 0, 2000 * copy))
FROM unnest('{1,10}'::int[]) AS scale, generate_series(1, scale) AS copy, classes GROUP BY scale, value
UNION ALL (SELECT 'cells', scale, net FROM cells ORDER BY scale, place)
UNION ALL (SELECT 'shuffled cells', scale, net FROM cells ORDER BY scale, hashint4(place));
CREATE INDEX ON maps (kind, scale);
VACUUM ANALYZE maps;
CREATE TABLE costs (kind text, scale int, mb numeric, ms numeric);

CREATE PROCEDURE measure_map(kind text, scale int) LANGUAGE plpgsql AS $$
DECLARE
	query text := 'SELECT count(face) FROM (SELECT tri_coverage(net) OVER () AS face FROM maps WHERE kind = $1 AND scale = $2) AS map';
	before numeric;
	start timestamptz;
BEGIN
	-- The first use of a function loads libraries.
	EXECUTE query USING kind, 0;
	PERFORM tri_fit('TRINET(0:0)');
	before := peak_mb();
	start := clock_timestamp();
	EXECUTE query USING kind, scale;
	INSERT INTO costs VALUES (kind, scale, peak_mb() - before, 1000 * extract(epoch FROM clock_timestamp() - start));
END $$;

-- Each run has a fresh backend, so that both sizes pay for their memory, and the peak is this map's.
SELECT format(E'\\connect\nCALL measure_map(%L, %s);', kind, scale)
FROM (SELECT DISTINCT kind, scale FROM maps) AS m, generate_series(1, 7) AS run
ORDER BY run \g (format=unaligned tuples_only=on) build/bench/growth-runs.sql
\i build/bench/growth-runs.sql

WITH medians AS (
	SELECT kind, scale, max(mb) AS mb, percentile_disc(0.5) WITHIN GROUP (ORDER BY ms) AS ms FROM costs GROUP BY kind, scale),
sizes AS (
	SELECT kind, count(*) AS nets,
		(sum(tri_perimeter(net)) + tri_perimeter(tri_union_agg(net))) / 2 / max(tri_size(net)) AS edges
	FROM maps WHERE scale = 10 GROUP BY kind)
SELECT kind, nets, round(edges) AS "border edges", short(large.ms) AS ms,
	round(large.mb * 1048576 / edges) AS "peak bytes an edge",
	short(large.ms / small.ms) AS "times the time", short(large.mb / small.mb) AS "times the memory"
FROM sizes JOIN medians AS small USING (kind) JOIN medians AS large USING (kind)
WHERE small.scale = 1 AND large.scale = 10 ORDER BY kind;
