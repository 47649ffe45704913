-- Maps of one size and of ten times that: noise in five classes, and a cell for each row.
CREATE TABLE maps AS
SELECT 'noise' AS kind, scale, tri_agg('SIZE=1', i, j) AS net
FROM unnest('{1,10}'::int[]) AS scale, generate_series(0, 999) AS i, generate_series(1, 300 * scale) AS j
GROUP BY scale, abs(hashint4(j * 1000 + i)) % 5
UNION ALL
SELECT 'cells', scale, tri_agg('SIZE=1', i, j)
FROM unnest('{1,10}'::int[]) AS scale, generate_series(0, 999) AS i, generate_series(0, 500 * scale - 1) AS j
GROUP BY scale, i / 10, j / 5;
CREATE INDEX ON maps (kind, scale);
VACUUM ANALYZE maps;

CREATE TABLE costs AS
SELECT kind, scale, count(*) AS nets, (sum(tri_perimeter(net)) + tri_perimeter(tri_union_agg(net))) / 2 AS edges,
	0.0 AS mb, 0.0 AS ms
FROM maps GROUP BY kind, scale;

CREATE PROCEDURE measure_map(kind text, scale int) LANGUAGE plpgsql AS $$
DECLARE
	query text := 'count(face) FROM (SELECT tri_coverage(net) OVER () AS face FROM maps WHERE kind = %L AND scale = %s) AS map';
	before numeric;
	grown numeric;
BEGIN
	-- The first use of a function loads libraries.
	EXECUTE 'SELECT ST_NPoints(tri_fit(''TRINET(0:0)''))';
	before := peak_mb();
	EXECUTE 'SELECT ' || format(query, kind, scale);
	grown := peak_mb() - before;
	UPDATE costs AS c SET mb = grown, ms = ms(format(query, $1, $2)) WHERE (c.kind, c.scale) = ($1, $2);
END $$;

-- Each in a fresh backend, so that its peak memory is this map's.
\connect
CALL measure_map('noise', 1);
\connect
CALL measure_map('noise', 10);
\connect
CALL measure_map('cells', 1);
\connect
CALL measure_map('cells', 10);

SELECT kind, large.nets, round(large.edges) AS "border edges", short(large.ms) AS ms,
	round(large.mb * 1048576 / large.edges) AS "peak bytes an edge",
	short(large.ms / small.ms) AS "times the time", short(large.mb / small.mb) AS "times the memory"
FROM costs AS small JOIN costs AS large USING (kind) WHERE small.scale = 1 AND large.scale = 10;
