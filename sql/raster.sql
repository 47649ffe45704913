SET client_min_messages = warning;
CREATE EXTENSION mpptri_raster CASCADE;
\pset format unaligned
\pset tuples_only on

-- Band 2 has the given values, of which the first is nodata.
CREATE FUNCTION pg_temp.patches(base raster, type text, choices float8[]) RETURNS raster
RETURN ST_SetValues(ST_AddBand(ST_AddBand(base, '16BSI'::text, 7), type, 0, choices[1]), 2, 1, 1, (
	SELECT array_agg(ARRAY(
		SELECT choices[1 + floor(chance(1, x / 2, y / 2) * cardinality(choices))]
		FROM generate_series(1, ST_Width(base)) AS x) ORDER BY y)
	FROM generate_series(1, ST_Height(base)) AS y));

-- The nets by PostGIS: each tile takes ST_Value at its centre.
CREATE FUNCTION pg_temp.agrees(rast raster, grid trigrid) RETURNS bool
RETURN (
	SELECT count(*) > 0 AND bool_and(ours.net IS NOT DISTINCT FROM theirs.net)
	FROM tri_from_raster(rast, grid, 2) AS ours FULL JOIN (
		SELECT value, tri_agg(grid, i, j) AS net
		FROM tri_tiles(tri_from_geometry(ST_ConvexHull(rast), grid)),
			tri_tile_center(grid, i, j) AS center, ST_Value(rast, 2, center) AS value
		WHERE value <> 'NaN' AND ST_Intersects(ST_ConvexHull(rast), center)
		GROUP BY value) AS theirs USING (value));

SELECT type, pg_temp.agrees(pg_temp.patches(ST_MakeEmptyRaster(9, 7, 0.13, 0.27, 1), type, choices), 'SIZE=0.9')
FROM (VALUES ('1BB', '{0,1}'::float8[]), ('2BUI', '{3,0,2}'), ('4BUI', '{0,15,7}'),
	('8BSI', '{-1,-128,127}'), ('8BUI', '{255,0,200}'), ('16BSI', '{0,-32768,32767}'),
	('16BUI', '{1,65535,300}'), ('32BSI', '{-9999,-2147483648,2147483647}'),
	('32BUI', '{0,4294967295,5}'), ('32BF', '{-9999.9,0.1,NaN,-3e38}'),
	('64BF', '{-9999.9,0.1,NaN,1e300}')) AS t (type, choices);

-- North up, south up, mirrored and skewed, under tiles large and small.
SELECT count(*), bool_and(pg_temp.agrees(rast, tri_grid(size, 32633, 500000.3, 5400000.7, rotation)))
FROM (VALUES (30, -30, 0, 0), (30, 30, 0, 0), (-20, 35, 0, 0), (30, -25, 7, -11)) AS p (sx, sy, kx, ky),
	(VALUES (48, 12), (11, 6), (1.7, 2)) AS g (size, pixels), unnest('{0,17.3}'::float8[]) AS rotation,
	pg_temp.patches(ST_MakeEmptyRaster(pixels + 1, pixels, 500100, 5400200, sx, sy, kx, ky, 32633),
		'8BUI', '{0,1,2,3}') AS rast;

-- In pieces as whole, also where centres lie on the borders of pixels.
CREATE TEMP TABLE whole AS
SELECT pg_temp.patches(ST_MakeEmptyRaster(50, 40, 500000.1, 5400000, 0.3, -0.3, 0, 0, 32633), '8BUI', '{0,1,2,3}') AS rast;
SELECT size, bool_and(pieces.net = one.net AND tiles = tri_count(one.net)), count(*)
FROM whole, unnest('{0.02,0.2,0.6,0.77}'::float8[]) AS size, tri_grid(size, 32633, 500000.1, 5400000) AS grid,
	tri_from_raster(rast, grid, 2) AS one, LATERAL (
		SELECT tri_union_agg(net) AS net, sum(tri_count(net)) AS tiles
		FROM ST_Tile(rast, 7, 9) AS piece, tri_from_raster(piece, grid, 2)
		WHERE value = one.value) AS pieces
GROUP BY size ORDER BY size;

-- A mask takes both ends of its range, and never nodata.
SELECT low, high, tri_raster_mask(rast, grid, low, high, 2) = (
	SELECT coalesce(tri_union_agg(net), tri_from_tiles(grid, '{}', '{}'))
	FROM tri_from_raster(rast, grid, 2) WHERE value BETWEEN low AND high)
FROM whole, tri_grid(0.5, 32633) AS grid,
	(VALUES (1::float8, 2::float8), (0, 0), ('-Infinity', 'Infinity')) AS r (low, high);

-- Values ascend, and band 1 is the default.
SELECT array_agg(value), (SELECT array_agg(value) FROM whole, tri_from_raster(rast, 'SRID=32633;SIZE=1'))
FROM whole, tri_from_raster(rast, 'SRID=32633;SIZE=1', 2);

-- A value for every pixel, and rasters with none.
SELECT count(*), sum(value)
FROM ST_MapAlgebra(ST_AddBand(ST_MakeEmptyRaster(50, 40, 0, 0, 1), '32BF'::text), '32BF',
	'[rast.x] + 50 * ([rast.y] - 1)') AS rast, tri_from_raster(rast, 'SIZE=0.5');
SELECT tri_raster_mask(rast, 'SIZE=1', '-Infinity', 'Infinity'), (SELECT count(*) FROM tri_from_raster(rast, 'SIZE=1'))
FROM ST_SetBandIsNoData(ST_AddBand(ST_MakeEmptyRaster(5, 5, 0, 0, 1), '8BUI'::text, 1, 0)) AS rast;

-- A single pixel under billions of tiles costs only its border.
SELECT net = tri_from_geometry(ST_ConvexHull(rast), 0.00001, 'center'), tri_count(net) > 2e10
FROM ST_AddBand(ST_MakeEmptyRaster(1, 1, 0.1234567, 0.5, 1), '8BUI'::text, 1) AS rast,
	tri_from_raster(rast, 'SIZE=0.00001');

SELECT error_of(query) FROM unnest(ARRAY[
	$$tri_from_raster(rast, 'SIZE=1') FROM whole$$,
	$$tri_from_raster_wkb(set_byte(ST_AsBinary(rast), 61, 15), 'SIZE=1', 1) FROM whole$$,
	$$tri_from_raster(rast, 'SRID=32633;SIZE=1', 3) FROM whole$$,
	$$tri_raster_mask(rast, 'SRID=32633;SIZE=1', 2, 1) FROM whole$$,
	$$tri_from_raster(ST_SetScale(rast, 0), 'SRID=32633;SIZE=1') FROM whole$$,
	$$tri_from_raster(ST_SetScale(rast, 1e300), 'SRID=32633;SIZE=1') FROM whole$$,
	$$tri_from_raster(ST_SetScale(rast, 1e6), 'SRID=32633;SIZE=1') FROM whole$$,
	$$tri_from_raster(ST_RastFromHexWKB('0100000100' || repeat('000000000000F03F', 2) ||
		repeat('00', 36) || '01000100' || '8400002F6100'), 'SIZE=1')$$]) AS query;
