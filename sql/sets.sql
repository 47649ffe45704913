-- Against SQL's own set operations on rows of tiles.
CREATE TEMP TABLE pairs AS
SELECT a.net AS a, b.net AS b, a.grid
FROM nets AS a JOIN nets AS b ON a.grid = b.grid AND b.seed = a.seed + 1 WHERE a.seed <= 25;

SELECT bool_and(a | b = either) AS "|", bool_and(a & b = common) AS "&",
	bool_and(a - b = only_a) AS "-", bool_and(a # b = just_one) AS "#"
FROM pairs, LATERAL (
	SELECT tri_agg(grid, i, j) AS either,
		tri_agg(grid, i, j) FILTER (WHERE x.upright = y.upright) AS common,
		tri_agg(grid, i, j) FILTER (WHERE y.upright IS NULL) AS only_a,
		tri_agg(grid, i, j) FILTER (WHERE x.upright IS DISTINCT FROM y.upright) AS just_one
	FROM tri_tiles(a) AS x FULL JOIN tri_tiles(b) AS y USING (i, j)) AS rows;

SELECT bool_and(a @> (a & b) AND a <@ (a | b) AND a @> (a - a) AND tri_intersects(a, a & b)) AS yes,
	bool_or(a @> b OR tri_within(a | b, a) OR tri_intersects(a - b, b) OR tri_intersects(a, a - a))
		AS no
FROM pairs;

-- Two discs of a billion tiles each.
SELECT tri_count(a) > 1e9 AS large,
	tri_count(a | b) + tri_count(a & b) = tri_count(a) + tri_count(b) AS adds_up
FROM tri_from_geometry(ST_Buffer(ST_Point(0, 0), 12000), 1) AS a, tri_translate(a, 9001, 5001) AS b;

\pset format unaligned
\pset tuples_only on

SELECT tri_translate('TRINET(0:0..2)', -3, 1), tri_set_grid('TRINET(0:0..2)', 'SRID=3857;SIZE=5');

SELECT 'SRID=3857;SIZE=2;TRINET(0:0)'::trinet | 'ROTATION=30;SIZE=2;TRINET(0:0)';
SELECT error_of($$'SIZE=2;TRINET EMPTY'::trinet <@ 'ORIGIN=1 0;SIZE=2;TRINET(0:0)'$$);
SELECT tri_translate('TRINET(0:0)', 1, 0);
