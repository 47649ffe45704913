-- The means of many places at once, against tri_field_stats and tri_value for each.
\set VERBOSITY terse
\pset format unaligned
SET client_min_messages = warning;

-- Shaken quadrilaterals in metres, some of them halved; and the same round the globe, across 180.
CREATE FUNCTION pg_temp.shaken(corner point, step point, srid int) RETURNS trimesh
RETURN (
	SELECT tri_mesh(array_agg(corner[0] + step[0] * (i + 0.4 * chance(1, i, j)) ORDER BY j, i),
		array_agg(corner[1] + step[1] * (j + 0.4 * chance(2, i, j)) ORDER BY j, i), (
			SELECT array_agg(corners ORDER BY v, corners)
			FROM generate_series(1, 99) AS v, LATERAL (
				VALUES (ARRAY[v, v + 1, v + 12, v + 11], true), (ARRAY[v, v + 1, v + 12, 0], false), (ARRAY[v, v + 12, v + 11, 0], false)
			) AS c (corners, is_whole)
			WHERE v % 11 <> 0 AND is_whole = (srid <> 3857 AND chance(3, v) < 0.5)), srid)
	FROM generate_series(0, 10) AS i, generate_series(0, 9) AS j);
CREATE TEMP TABLE meshes AS
SELECT id, pg_temp.shaken(corner, step, srid) AS mesh, ST_Point(corner[0] + 5 * step[0], corner[1] + 5 * step[1], srid) AS middle, step[0] / 2 AS size
FROM (VALUES (1, point(5e5, 5e6), point(10, 10), 32632), (2, point(0, 0), point(1, 1), 3857), (3, point(171, 40), point(2, 2), 4326)) AS m (id, corner, step, srid);
CREATE TEMP TABLE places AS
SELECT id, array_agg(CASE WHEN k % 29 = 0 THEN NULL WHEN k % 31 = 0 THEN ST_SetSRID('POLYGON EMPTY'::geometry, ST_SRID(middle))
	WHEN k % 37 = 0 THEN ST_SetSRID('POINT EMPTY'::geometry, ST_SRID(middle))
	ELSE random_geometry(6 * k + ('{0, 3, 4, 5}'::int[])[1 + k % 4], middle, size) END ORDER BY k) AS places
FROM meshes, generate_series(1, 80) AS k GROUP BY id;

-- Each on cells and on vertices: whole, with gaps, and with infinite values.
CREATE TEMP TABLE samples AS
SELECT id, length, gaps, ARRAY(
	SELECT CASE WHEN chance(id, 1, k) < gaps THEN ('{NULL, NaN, Infinity}'::real[])[1 + k % kinds] ELSE (100 * chance(id, 2, k))::real END
	FROM generate_series(1, length) AS k) AS field
FROM meshes, tri_mesh_info(mesh) AS info, unnest(ARRAY[info.field_length, 110]) AS length, (VALUES (0, 1), (0.2, 2), (0.1, 3)) AS g (gaps, kinds);

-- A vertex on the cut has its value rounded to real in tri_field_stats.
SELECT id, length = 110 AS on_vertices, count(*) FILTER (WHERE is_point AND ours IS NOT NULL) > 10 AS points,
	count(*) FILTER (WHERE NOT is_point AND ours IS NOT NULL) > 80 AS zones, count(*) FILTER (WHERE ours IS NULL) > 15 AS nulls,
	all_of(ours IS NOT DISTINCT FROM theirs OR NOT is_point AND abs(ours - theirs) < CASE id WHEN 3 THEN 1e-5 ELSE 1e-11 END) AS agree
FROM meshes JOIN places USING (id) JOIN samples USING (id), unnest(places, tri_field_means(field, mesh, places)) AS p (geom, ours), LATERAL (
	SELECT ST_Dimension(geom) = 0 AS is_point,
		CASE ST_Dimension(geom) WHEN 0 THEN tri_value(field, mesh, geom) ELSE (tri_field_stats(field, mesh, geom)).mean END AS theirs) AS t
GROUP BY 1, 2 ORDER BY 1, 2;

SELECT all_of(mean = 0.1::real) AS equal_values_give_that_value
FROM meshes JOIN places USING (id) JOIN samples USING (id),
	unnest(tri_field_means(ARRAY(SELECT CASE WHEN value < 100 THEN 0.1::real END FROM unnest(field) AS value), mesh, places)) AS mean
WHERE mean IS NOT NULL;

-- The unit square as two cells, with the surface x + 2y. The result has the subscripts of the places.
CREATE TEMP TABLE square AS SELECT tri_mesh('{0, 1, 1, 0}', '{0, 0, 1, 1}', '{{1, 2, 3}, {1, 3, 4}}') AS mesh;
SELECT tri_field_means('{10, 20}', mesh, places) AS on_cells, tri_field_means('{0, 1, 3, 2}', mesh, places)::real[] AS on_vertices
FROM square, (VALUES
	(ARRAY[ST_MakeEnvelope(0, 0, 1, 0.5), ST_Point(0.25, 0.5), ST_Point(5, 5), NULL, 'MULTIPOINT(0.5 0.25)']),
	('[0:1]={POINT(0.25 0.5):POINT(0.5 0.25)}'), (ARRAY[[ST_Point(0.25, 0.5)], [NULL::geometry]]), ('{}'), (NULL)) AS p (places);
SELECT tri_field_means('{Infinity, -Infinity}', mesh, ARRAY[ST_MakeEnvelope(0, 0, 1, 1), ST_Point(0.25, 0.5)]) FROM square;

-- Arrays in memory that differ only in the middle, and may come at one address.
SELECT x, (tri_field_means('{0, 1, 3, 2}', mesh, ARRAY(
	SELECT ST_Point(CASE k WHEN 500 THEN x ELSE 0 END, 0) FROM generate_series(1, 1000) AS k)))[500]
FROM square, unnest('{0.25, 0.5, 0.25}'::float8[]) AS x;

-- The warning comes in each query, although the weights are known.
SELECT count(tri_field_means(field, mesh, ARRAY[middle, ST_MakeEnvelope(-175, 45, 175, 50, 4326)])) FROM meshes JOIN samples USING (id) WHERE id = 3 \g
\g

\set VERBOSITY default
SELECT tri_field_means('{10, 20}', mesh, ARRAY[ST_Point(0, 0), NULL, ST_Point(0, 0, 4326)]) FROM square;
SELECT tri_field_means('{10, 20}', mesh, ARRAY[ST_Point(0, 0), 'MULTIPOINT(0 0, 1 1)']) FROM square;
SELECT error_of(format('tri_field_means(%L, mesh, ARRAY[%L::geometry]) FROM square', field, geom))
FROM (VALUES ('{10, 20}', 'LINESTRING(0 0, 1 1)'), ('{10, 20}', 'GEOMETRYCOLLECTION(POINT(0 0), POLYGON((0 0, 1 0, 1 1, 0 0)))'),
	('{10, 20}', ST_Point('Infinity', 0)::text), ('{10}', 'POINT(0 0)')) AS bad (field, geom);

-- Rasters keep their pixels' cells too. The templates are fine, coarse, and turned.
CREATE EXTENSION IF NOT EXISTS mpptri_raster CASCADE;
SELECT id, count(value) > 1000 AS values, count(*) > count(value) AS gaps,
	all_of(value IS NOT DISTINCT FROM tri_value(field, mesh, geom, method)) AS agree
FROM (
	SELECT id, mesh, field, method, tri_field_raster(field, mesh, template, method) AS rast
	FROM meshes JOIN samples USING (id), unnest('{cell, linear}'::text[]) AS method, (VALUES (14, 1.7, 0), (2, 5, 0), (11, 1.7, 0.3)) AS t (n, side, skew),
		ST_MakeEmptyRaster(n, n, ST_X(middle) - n * side * size / 2, ST_Y(middle) + n * side * size / 2,
			side * size, -side * size, skew * size, skew * size, ST_SRID(middle)) AS template
	WHERE gaps <> 0.1 OFFSET 0) AS rasters, ST_PixelAsCentroids(rast, 1, false) AS p, nullif(p.val, ST_BandNoDataValue(rast)) AS value
GROUP BY id ORDER BY id;
-- Centres on vertices and sides.
SELECT ST_DumpValues(tri_field_raster(field, mesh, ST_MakeEmptyRaster(3, 3, x, 1.25, 0.5, -0.5, 0, 0)), 1)
FROM square, unnest('{-0.25, 0.25}'::float8[]) AS x, (VALUES ('{0, 1, 3, 2}'::real[]), ('{0, 1, 1, 0}')) AS f (field) ORDER BY x, field;

-- A stored field keeps its surface after a few points, for the first mesh that it meets. One in memory never does.
CREATE TEMP TABLE wide AS
SELECT id, tri_mesh_agg(k, tri_tile('SIZE=1', (k * id) % 1201 % 50, (k * id) % 1201 / 50)) AS mesh
FROM generate_series(1, 2) AS id, generate_series(1, 1200) AS k GROUP BY id;
CREATE TEMP TABLE kept (field real[]);
ALTER TABLE kept ALTER field SET STORAGE EXTERNAL;
INSERT INTO kept SELECT array_agg(CASE WHEN k % 9 = 0 THEN 'NaN' ELSE chance(1, k) END) FROM generate_series(1, 1200) AS k;
SELECT count(tri_value(field, mesh, geom, 'linear')) > 400 AS values,
	all_of(tri_value(field, mesh, geom, 'linear') IS NOT DISTINCT FROM tri_value(field || '{}', mesh, geom, 'linear')) AS agree
FROM kept, wide, generate_series(1, 300) AS k, ST_Point(25 * chance(1, k), 21 * chance(2, k)) AS geom;
