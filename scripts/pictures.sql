-- The pictures in the README and the docs.
SET client_min_messages = warning;
CREATE EXTENSION mpptri CASCADE;

SELECT tri_as_svg(tri_from_geometry(ST_Difference(
	ST_Buffer('LINESTRING(0 0, 5 1.2, 10 -0.3, 16 0.8, 21 0)', 2.3), 'POLYGON((8 3, 11.5 0.4, 13 4, 8 3))'), 1, 'center'),
	720) \g docs/images/net.svg

-- The terms: four small nets, with labels.
WITH nets (net) AS (VALUES ('TRINET(-1:0..2, 0:0..4)'::trinet), ('TRINET(-1:8..10 12..14, 0:8..10 12..14)'),
	('TRINET(-2:21..25, -1:20..26, 0:20..26, 1:21..25)'), ('TRINET(0:32 37)')),
shapes (layer, style, geom) AS (
	SELECT 0, 'fill="#ddd" stroke="#888" stroke-width="0.02"', geom FROM nets, tri_tiles(net)
	UNION ALL SELECT 1, 'fill="#f5b041"', tri_tile('SIZE=1', 4, 0)
	UNION ALL SELECT 1, 'fill="#f5b041" stroke="#222" stroke-width="0.02"', ST_Buffer(ST_Point(6, 0), 0.13, 4)
	UNION ALL SELECT layer, style, geom FROM nets, LATERAL (VALUES
		(1, 'fill="#e6b0b0"', tri_core(net)),
		(2, 'fill="none" stroke="#222" stroke-width="0.025" stroke-dasharray="0.07 0.05"', tri_boundary(net)),
		(3, 'fill="none" stroke="#1d4ed8" stroke-width="0.05"', tri_mpp(net))) AS drawn (layer, style, geom)
	WHERE tri_is_regular(net)),
labels (x, y, label) AS (
	VALUES (1.3, -2.35, 'an end tile'), (6, -2.35, 'a pinch'), (12, -2.35, 'a regular complex: core, path and MPP'), (17.9, -2.35, 'Freeman codes')
	UNION ALL
	SELECT ST_X(beyond), ST_Y(beyond) - 0.12, (code - 1)::text
	FROM unnest('{32, 37}'::int[]) AS own, tri_neighbors(own, 0) WITH ORDINALITY AS n (i, j, code), tri_tile_center('SIZE=1', i, j) AS beyond)
SELECT format('<svg xmlns="http://www.w3.org/2000/svg" width="830" viewBox="-0.5 -2.1 20.6 4.8" stroke-linejoin="round" '
	'font-family="sans-serif" font-size="0.36" text-anchor="middle"><rect x="-1" y="-3" width="22" height="6" fill="#fff"/>%s%s</svg>',
	(SELECT string_agg(path, '' ORDER BY layer, path) FROM (
		SELECT layer, format(E'\n<path %s d="%s"/>', style, string_agg(ST_AsSVG(geom, 0, 2), ' ' ORDER BY geom)) AS path
		FROM shapes GROUP BY layer, style) AS paths),
	(SELECT string_agg(format(E'\n<text x="%s" y="%s">%s</text>', round(x::numeric, 2), round(-y::numeric, 2), label), '' ORDER BY x) FROM labels))
\g docs/images/terms.svg

SELECT tri_as_svg('TRINET(-5:-6..-4 0..6 8..10, -4:-7..-6 -4..-3 0..4 6..10,
	-3:-8..-7 -3..-2 1..4 9..10, -2:-8..-5 -2..-1 2..4 7..10, -1:-7..-5 -1..0 2..3 7..9, 0:0..2)',
	560) \g docs/images/example-2.svg

-- A strip, a star, and a ring with a spike.
SELECT tri_as_svg('TRINET(0:0..3)'
	| tri_translate('TRINET(-2:1, -1:-1..3, 0:-1..3, 1:1)', 8, 0)
	| tri_translate('TRINET(-2:-1..3, -1:-2..-1 3..4, 0:-2..-1 3..9, 1:-1..3)', 18, 0),
	640) \g docs/images/end-tiles.svg

CREATE FUNCTION hypot(x float8, y float8) RETURNS float8 RETURN sqrt(x * x + y * y);

-- A flood on an irregular mesh, whose cells are smallest along the river. Its vertices are darts that keep their distance.
CREATE FUNCTION river(x float8) RETURNS float8 RETURN 14 + 5 * sin(x / 8.5 - 0.6);
CREATE TABLE darts (geom geometry);
DO $$
BEGIN
	FOR n IN 1..12000 LOOP
		INSERT INTO darts SELECT ST_Point(x, y)
		FROM CAST(-8 + 99 * (n * 0.7548776662 % 1) AS float8) AS x, CAST(-8 + 44 * (n * 0.5698402910 % 1) AS float8) AS y
		WHERE NOT EXISTS (SELECT FROM darts WHERE ST_DWithin(geom, ST_Point(x, y), 1.05 + 0.007 * x + 0.011 * (y - river(x)) ^ 2));
	END LOOP;
END $$;

WITH cells AS (SELECT path[1] AS cell, geom FROM ST_Dump((SELECT ST_DelaunayTriangles(ST_Collect(geom)) FROM darts))),
model AS (SELECT tri_mesh_agg(cell, geom) AS mesh FROM cells),
water AS (
	SELECT ST_Difference(ST_Union(ST_Buffer(ST_Point(x, river(x)),
			2.7 + 6 * exp(-power((x - 60) / 8.0, 2)) + 2 * exp(-power((x - 13) / 6.0, 2)))),
		ST_Buffer('LINESTRING(57.5 13.6, 62 15.6)', 2.2)) AS geom
	FROM generate_series(6, 77) AS x),
shapes AS (
	SELECT layer, style, drawn.geom FROM model, water, tri_from_geometry(water.geom, mesh, 'center') AS net, LATERAL (VALUES
		(0, 'fill="#cfe3f5"', tri_outline(net, mesh)),
		(1, 'fill="none" stroke="#aaa" stroke-width="0.05"', (SELECT ST_Collect(geom) FROM cells WHERE geom && ST_MakeEnvelope(0, 0, 83, 28))),
		(2, 'fill="none" stroke="#222" stroke-width="0.09" stroke-dasharray="0.3 0.2"', tri_boundary(net, mesh)),
		(3, 'fill="none" stroke="#1d4ed8" stroke-width="0.2"', tri_mpp_curve(net, mesh))) AS drawn (layer, style, geom))
SELECT format('<svg xmlns="http://www.w3.org/2000/svg" width="830" viewBox="0 -28 83 28" stroke-linejoin="round">'
	'<rect y="-28" width="83" height="28" fill="#fff"/>%s</svg>',
	string_agg(format(E'\n<path %s d="%s"/>', style, ST_AsSVG(geom, 0, 2)), '' ORDER BY layer))
FROM shapes \g docs/images/mesh.svg

-- A map of five classes: a lake with an island, a river, and the land on both banks.
CREATE TABLE colours (class, colour) AS
VALUES (1, '#f0d98c'), (2, '#8fc48a'), (3, '#e3a587'), (4, '#86b8e0'), (5, '#b9a3d6');
CREATE TABLE classes AS
SELECT CASE
		WHEN hypot(x - 21, y - 12.5) < 1.9 THEN 5
		WHEN hypot((x - 20) / 1.35, y - 12) < 6 OR abs(y - 12 - 3 * sin(x / 4.5)) < 0.8 THEN 4
		WHEN y > 12 + 3 * sin(x / 4.5) THEN CASE WHEN x + 0.45 * y < 21 THEN 3 ELSE 2 END
		WHEN hypot(x - 36, y - 1) < 8 THEN 3
		ELSE 1 END AS class,
	tri_agg('SIZE=1', i, j) AS net
FROM tri_tiles(tri_from_geometry(ST_MakeEnvelope(0, 0, 36, 24.2), 1, 'center')),
	ST_X(ST_Centroid(geom)) AS x, ST_Y(ST_Centroid(geom)) AS y
GROUP BY 1;

WITH shapes (panel, class, geom, stroke, width) AS (
	SELECT 0, class, ST_Collect(geom), '#fff', 0.06 FROM classes, tri_tiles(net) GROUP BY class
	UNION ALL
	SELECT 1, class, tri_coverage(net) OVER (), '#333', 0.1 FROM classes)
SELECT format('<svg xmlns="http://www.w3.org/2000/svg" width="830" viewBox="-1 -25.2 76 26.2" stroke-linejoin="round">%s</svg>',
	string_agg(format(E'\n<path fill="%s" stroke="%s" stroke-width="%s" d="%s"/>', colour, stroke, width,
		ST_AsSVG(ST_Translate(geom, 38 * panel, 0), 0, 2)), '' ORDER BY panel, class))
FROM shapes JOIN colours USING (class) \g docs/images/map.svg

-- A small map three times: with its spans and junctions, and under two methods.
CREATE TABLE tiles AS
SELECT i, j, geom, centre, CASE
		WHEN hypot(x - 3.4, y - 3.5) < 2.3 THEN 4 WHEN y > 1.4 + 0.45 * x THEN 2 ELSE 1 END AS class
FROM tri_tiles(tri_from_geometry(ST_MakeEnvelope(0, 0, 7.6, 6.9), 1, 'center')),
	ST_Centroid(geom) AS centre, ST_X(centre) AS x, ST_Y(centre) AS y;

WITH map AS (SELECT array_agg(net) AS nets FROM (SELECT tri_agg('SIZE=1', i, j) AS net FROM tiles GROUP BY class) AS c),
panels (panel, method) AS (VALUES (0, 'tiles'), (1, 'shortest'), (2, 'fit')),
lines AS (SELECT panel, geom FROM panels, map, tri_borders(nets, method) WHERE right_n IS NOT NULL),
shapes (panel, layer, style, geom) AS (
	SELECT panel, 0, format('fill="%s" stroke="#fff" stroke-width="0.03"', colour), geom
	FROM panels, tiles JOIN colours USING (class)
	UNION ALL
	SELECT panel, 1, 'stroke="#c2185b" stroke-width="0.05"', ST_MakeLine(a.centre, b.centre)
	FROM panels, tiles AS a, tri_neighbors(a.i, a.j) AS beside, tiles AS b
	WHERE (b.i, b.j) = (beside.i, beside.j) AND a.class < b.class
	UNION ALL
	SELECT panel, 2, 'fill="none" stroke="#222" stroke-width="0.06"', geom FROM lines
	UNION ALL
	SELECT DISTINCT panel, 3, 'fill="#222"', ST_Buffer(ends.geom, 0.12, 3) FROM lines, ST_Dump(ST_Boundary(geom)) AS ends),
paths AS (
	SELECT layer, format(E'\n<path %s d="%s"/>', style,
		string_agg(ST_AsSVG(ST_Translate(geom, 9 * panel, 0), 0, 2), ' ' ORDER BY panel, geom)) AS path
	FROM shapes GROUP BY layer, style
	UNION ALL
	SELECT 4, format(E'\n<text x="%s" y="0.8">%s</text>', 9 * panel + 3.8, method) FROM panels)
SELECT format('<svg xmlns="http://www.w3.org/2000/svg" width="830" viewBox="-1 -7.4 27.5 8.6" stroke-linejoin="round" '
	'font-family="sans-serif" font-size="0.5" text-anchor="middle"><rect x="-1" y="-8" width="28" height="10" fill="#fff"/>%s</svg>',
	string_agg(path, '' ORDER BY layer, path))
FROM paths \g docs/images/borders.svg
