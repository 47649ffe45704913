-- Hints and warnings, and what comes of following them.
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS mpptri_raster CASCADE;
\pset format unaligned
\pset tuples_only on

CREATE FUNCTION pg_temp.hint_of(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	hint text;
BEGIN
	EXECUTE 'SELECT ' || query;
	RETURN 'no error';
EXCEPTION WHEN OTHERS THEN
	GET STACKED DIAGNOSTICS hint = PG_EXCEPTION_HINT;
	RETURN hint;
END $$;

-- A noisy net keeps its area on another grid, and in the next UTM zone.
CREATE TEMP TABLE noisy AS
SELECT tri_agg('SRID=32633;SIZE=48;ORIGIN=700000 5400000', i, j) AS net, 'SRID=32633;SIZE=60;TRINET(0:0)'::trinet AS other
FROM generate_series(1, 300) AS i, generate_series(1, 150) AS j WHERE chance(1, i, j) < 0.3;
SELECT pg_temp.hint_of('net | other FROM noisy'),
	abs(tri_area(tri_resample(net, tri_grid_of(other)) | other) / tri_area(net) - 1) < 0.02
FROM noisy;
SELECT pg_temp.hint_of($$net | 'SRID=32634;TRINET EMPTY' FROM noisy$$),
	abs(tri_area(tri_from_geometry(ST_Transform(tri_fit(net), 32634), tri_grid(48, 32634), 'center')) / tri_area(net) - 1) < 0.02
FROM noisy;

-- Only what has no SRID is to be labelled.
SELECT pg_temp.hint_of('tri_from_geometry(ST_Point(15, 48, 4326), tri_grid(1))');
SELECT pg_temp.hint_of('tri_from_geometry(ST_Point(15, 48, 4326), tri_grid(1, 32633))'),
	tri_intersects(tri_from_geometry(geom, tri_grid(1, 32633)), geom)
FROM ST_Transform(ST_Point(15, 48, 4326), 32633) AS geom;

-- A half disc keeps its area as lines.
SELECT pg_temp.hint_of(format('tri_from_geometry(%L::geometry, 1)', geom)),
	abs(tri_area(tri_from_geometry(ST_CurveToLine(geom), 1, 'center')) / (5000 * pi()) - 1) < 0.005
FROM CAST('CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0, 100 100, 200 0), (200 0, 0 0)))' AS geometry) AS geom;

-- Neighbours share tiles under the default rule, and none under center.
CREATE TEMP VIEW halves AS SELECT ST_MakeEnvelope(x, 0, x + 10.2, 10) AS geom FROM unnest('{0,10.2}'::float8[]) AS x;
SELECT pg_temp.hint_of('tri_coverage(tri_from_geometry(geom, 1)) OVER () FROM halves');
SELECT round(ST_Area(tri_coverage(tri_from_geometry(geom, 0.1, 'center')) OVER ())) FROM halves;

-- Parts add up to the whole.
SELECT pg_temp.hint_of($$tri_mpp('TRINET(0:0..999999999)')$$),
	(SELECT abs(sum(tri_mpp_perimeter(part)) - tri_mpp_perimeter(net)) < 1e-6 FROM tri_parts(net) AS part)
FROM noisy;

-- The hints for moves, for a literal beside a net, and for the cone.
SELECT pg_temp.hint_of($$tri_translate('TRINET(0:0)', 1, 0)$$), tri_translate('TRINET(0:0)', 2, 0), tri_translate('TRINET(0:0)', 1, 1);
SELECT pg_temp.hint_of($$'TRINET(0:0)'::trinet && 'POINT(0 0)'$$), 'TRINET(0:0)'::trinet && 'POINT(0 0)'::geometry;
SELECT pg_temp.hint_of($$tri_mpp_curve('TRINET(0:0..3)', 'cone')$$), ST_IsEmpty(tri_mpp_curve('TRINET(0:0..3)', 'funnel'));

-- On a mesh whose field is 7 everywhere: a template and a zone of another system, and a field that starts at 0.
CREATE TEMP TABLE alps AS
SELECT tri_mesh_agg(20 * j + i + 1, ST_Transform(tri_tile('SRID=32632;SIZE=3000;ORIGIN=400000 5200000', i, j), 4326)) AS mesh,
	array_fill(7::real, '{200}') AS field, ST_MakeEmptyRaster(10, 10, 405000, 5220000, 1000, -1000, 0, 0, 32632) AS template,
	ST_MakeEnvelope(405000, 5205000, 410000, 5210000, 32632) AS zone
FROM generate_series(0, 19) AS i, generate_series(0, 9) AS j;
SELECT pg_temp.hint_of('tri_field_raster(field, mesh, template) FROM alps'), s.count > 50, s.mean
FROM alps, ST_SummaryStats(tri_field_raster(field, mesh, ST_Transform(ST_AddBand(template, '8BUI'), 4326))) AS s;
SELECT pg_temp.hint_of('tri_field_stats(field, mesh, zone) FROM alps'), round(s.area / 1e6)
FROM alps, tri_field_stats(field, mesh, ST_Transform(zone, 4326)) AS s;
SELECT pg_temp.hint_of($$tri_value(array_fill(7::real, '{200}', '{0}'), mesh, ST_Point(7.8, 47.05, 4326)) FROM alps$$),
	tri_value((array_fill(7::real, '{200}', '{0}'))[:], mesh, ST_Point(7.8, 47.05, 4326))
FROM alps;

-- Three fields of 400 kB take turns in a cache too small for one. The notice's hint ends that.
CREATE TEMP TABLE fields AS SELECT array_fill(n::real, '{100000}') AS field FROM generate_series(1, 3) AS n;
CREATE TEMP TABLE one_cell AS SELECT tri_mesh_agg(1, tri_tile('SIZE=1', 0, 0), 100000) AS mesh;
CREATE TEMP VIEW turns AS
SELECT sum(tri_count(tri_field_mask(field, mesh, 0, 9))) FROM one_cell, (SELECT field FROM generate_series(1, 5) AS n, fields ORDER BY n OFFSET 0) AS f;
BEGIN;
SET LOCAL client_min_messages = notice;
SET LOCAL work_mem = '64kB';
SET LOCAL mpptri.cache_size = '100kB';
TABLE turns;
COMMIT;
BEGIN;
SET LOCAL client_min_messages = notice;
SET LOCAL work_mem = '64kB';
SET LOCAL mpptri.cache_size = '2MB';
TABLE turns;
COMMIT;

-- A size of 10 degrees or more: one warning a query, from whichever function.
\set geom 'ST_MakeEnvelope(2, 45, 6, 49, 4326)'
\set rast 'ST_AddBand(ST_MakeEmptyRaster(4, 4, 2, 49, 1, -1, 0, 0, 4326), ''8BUI''::text, 7)'
SELECT sum(tri_count(tri_from_geometry(:geom, 5000 * n))), count(tri_grid(10 * n, 4269)) > 0 FROM generate_series(1, 3) AS n;
\set VERBOSITY terse
SELECT tri_grid(10, 4258);
SELECT tri_count(tri_from_geometry(:geom, '11'));
SELECT tri_count(tri_from_geometry(:geom, 'SRID=4326;SIZE=12'::trigrid)) > 0;
SELECT count(*) FROM tri_from_raster(:rast, 1300);
SELECT tri_count(tri_raster_mask(:rast, 1400, 0, 9));
SELECT count(*) FROM tri_raster_summary(:rast, 'SRID=4326;SIZE=1500');
SELECT tri_tile_at('SRID=4326;SIZE=16', ST_Point(8, 1, 4326));
SELECT tri_resample('SRID=4326;TRINET(0:0)', 'SRID=4326;SIZE=17');
SELECT tri_count(tri_from_triangles(tri_tile('SRID=4326;SIZE=18', 0, 0)));

-- Once also over the fetches of a cursor.
BEGIN;
DECLARE sizes CURSOR FOR SELECT tri_grid(n, 4326) FROM generate_series(20, 21) AS n;
FETCH sizes;
FETCH sizes;
COMMIT;

-- Each parallel worker warns for itself. Here is one, and the leader leaves the rows to it.
SET max_parallel_workers = 1;
SET parallel_leader_participation = off;
CREATE TABLE many WITH (parallel_workers = 2) AS SELECT 30 AS size FROM generate_series(1, 100000);
SET parallel_setup_cost = 0;
SELECT plan_of('SELECT count(tri_grid(size, 4326)) FROM many') ~ 'Gather';
SELECT count(tri_grid(size, 4326)) FROM many;
DROP TABLE many;

-- None for small sizes, nor for any system that is not longitude and latitude.
SELECT tri_grid(9.99, 4326), count(tri_grid(1000, srid)) > 5000 FROM spatial_ref_sys WHERE proj4text !~ 'longlat';
