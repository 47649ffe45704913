-- A mesh and a field beside PostGIS on an indexed table of the same triangles.
\ir cold.sql
SELECT setseed(0.5) \g /dev/null

-- So many centres over the Alps, with a side of 3 km, numbered in blocks as a model's are.
CREATE FUNCTION generated_centers(cells int, OUT cell int, OUT geom geometry) RETURNS SETOF record
BEGIN ATOMIC
	SELECT row_number() OVER (ORDER BY j / 16, i / 32, j, i),
		ST_Transform(tri_tile_center(tri_grid(3000, 3035, 37e5, 20e5, 12), i, j), 4326)
	FROM generate_series(0, sqrt(cells * 2.5)::int - 1) AS i, generate_series(0, sqrt(cells / 2.5)::int - 1) AS j;
END;
CREATE TABLE IF NOT EXISTS weather_mesh AS SELECT tri_mesh_agg(cell, geom) AS mesh FROM generated_centers(300000);
CREATE TABLE mesh_cells AS SELECT cell, geom FROM weather_mesh, tri_cells(tri_mesh_net(mesh), mesh) ORDER BY cell;
CREATE TABLE IF NOT EXISTS weather AS
SELECT array_agg((285 + 9 * sin(x) * cos(1.3 * y) + 4 * sin(7 * x + 3 * y) + 2 * sin(23 * x) * sin(29 * y))::real ORDER BY cell) AS field
FROM mesh_cells, ST_XMin(geom) AS x, ST_YMin(geom) AS y;

CREATE TABLE one AS SELECT field, mesh FROM weather, weather_mesh LIMIT 0;
CREATE TABLE series (field real[]);
ALTER TABLE one ALTER field SET STORAGE EXTERNAL;
ALTER TABLE series ALTER field SET STORAGE EXTERNAL;
INSERT INTO one SELECT field || '{}', mesh FROM weather, weather_mesh LIMIT 1;
INSERT INTO series SELECT field FROM one, generate_series(1, 200);
CREATE TABLE cell_values AS
SELECT value, geom FROM mesh_cells JOIN (SELECT v.* FROM one, unnest(field) WITH ORDINALITY AS v (value, cell)) AS f USING (cell);
CREATE INDEX ON cell_values USING gist (geom);
CREATE TABLE centers AS SELECT cell, ST_Centroid(geom) AS geom FROM mesh_cells;
CREATE TABLE stations AS
SELECT ST_Translate(geom, 0.01 * random(), 0.01 * random()) AS geom FROM centers ORDER BY random() LIMIT 100000;
CREATE TABLE basins AS SELECT row_number() OVER () AS id, ST_Buffer(geom::geography, 15000)::geometry AS geom FROM stations LIMIT 200;
VACUUM ANALYZE one, series, cell_values, centers, stations, basins;
SELECT format('%L::float8[]', array_agg(low + (high - low) * k / 10)) AS breaks
FROM (SELECT min(value) AS low, max(value) AS high FROM cell_values) AS ends, generate_series(1, 9) AS k \gset
SELECT format('%L::geometry', geom) AS station, cell FROM centers WHERE cell = (SELECT count(*) / 2 FROM centers) \gset
SELECT format('%L::geometry', geom) AS basin FROM basins WHERE id = 1 \gset

SELECT work, short(ours) AS "mpptri ms", short(theirs) AS "PostGIS ms", short(theirs / ours) AS ratio
FROM (VALUES
	('a field to ten warped, fitted bands',
		format('count(face) FROM (SELECT tri_warp(tri_coverage(net) OVER (), mesh) AS face FROM one, tri_field_bands(field, mesh, %s)) AS map', :'breaks'),
		format('count(face) FROM (SELECT ST_Union(geom) AS face FROM cell_values GROUP BY width_bucket(value::float8, %s)) AS map', :'breaks'), true),
	('means of 200 discs', 'sum((tri_field_stats(field, mesh, geom)).mean) FROM one, basins',
		$$sum(mean) FROM (SELECT sum(value * area) / sum(area) AS mean FROM (
			SELECT id, value, ST_Area(CASE WHEN ST_Covers(d.geom, c.geom) THEN c.geom ELSE ST_Intersection(d.geom, c.geom) END) AS area
			FROM basins AS d JOIN cell_values AS c ON ST_Intersects(d.geom, c.geom) OFFSET 0) AS pieces GROUP BY id) AS means$$, false),
	('values at 100,000 points', 'sum(tri_value(field, mesh, geom)) FROM one, stations',
		'sum(value) FROM stations AS s JOIN cell_values AS c ON ST_Intersects(c.geom, s.geom)', false),
	('one point through 200 fields', format('sum(tri_value(series.field, mesh, %s)) FROM one, series', :'station'),
		format('sum(field[%s]) FROM series', :cell), false),
	('one disc through 200 fields', format('sum((tri_field_stats(series.field, mesh, %s)).mean) FROM one, series', :'basin'),
		format('sum(field[%s]) FROM series', :cell), false),
	('the mesh from its centres', 'tri_mesh_agg(cell, geom) IS NULL FROM centers',
		'ST_DelaunayTriangles(ST_Collect(geom)) IS NULL FROM centers', true)
) AS t (work, query, peer, is_slow), cold_ms(query) AS ours,
	LATERAL (SELECT CASE WHEN is_slow THEN once_ms(peer) ELSE cold_ms(peer) END AS theirs OFFSET 0) AS p;

CREATE TABLE template AS
SELECT ST_MakeEmptyRaster(1000, 1000, ST_XMin(envelope), ST_YMax(envelope), (ST_XMax(envelope) - ST_XMin(envelope)) / 1000,
	(ST_YMin(envelope) - ST_YMax(envelope)) / 1000, 0, 0, srid) AS rast
FROM one, tri_mesh_info(mesh);
SELECT cells, short(pg_column_size(mesh)::numeric / cells) AS "stored bytes a cell",
	short(cold_ms('tri_field_raster(field, mesh, rast) IS NULL FROM one, template')) AS "ms for a million pixels"
FROM one, tri_mesh_info(mesh);
