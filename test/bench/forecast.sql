-- A forecast for the parts that follow: the first field of a file if one was given, and else a generated one.
\ir cold.sql
SELECT to_regclass('forecast') IS NULL AS is_missing, to_regclass('weather') IS NOT NULL AS has_file \gset
\if :is_missing
SELECT setseed(0.5) \g /dev/null
CREATE TABLE forecast (field real[], mesh trimesh);
CREATE TABLE forecast_steps (step int, field real[]);
ALTER TABLE forecast ALTER field SET STORAGE EXTERNAL;
ALTER TABLE forecast_steps ALTER field SET STORAGE EXTERNAL;
\if :has_file
INSERT INTO forecast SELECT field || '{}', mesh FROM weather, weather_mesh LIMIT 1;
\else
INSERT INTO forecast
SELECT array_agg((285 + 9 * sin(i / 50.0) * cos(j / 30.0) + 4 * sin(i / 7.0 + j / 9.0) + random())::real ORDER BY cell), tri_mesh_agg(cell, geom)
FROM (SELECT i, j, (row_number() OVER (ORDER BY j / 16, i / 32, j, i))::int AS cell, tri_tile(tri_grid(0.035, 4326, 0, 41), i, j) AS geom
	FROM generate_series(0, 899) AS i, generate_series(0, 319) AS j) AS cells;
\endif
INSERT INTO forecast_steps SELECT step, tri_field_calc('a + b / 100', field, step) FROM forecast, generate_series(1, 200) AS step;
CREATE TABLE forecast_cells AS SELECT cell, ST_Centroid(geom) AS center FROM forecast, tri_cells(tri_mesh_net(mesh), mesh);
VACUUM ANALYZE forecast, forecast_steps, forecast_cells;
\endif
