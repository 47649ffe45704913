-- The forecast, on cells, and a field on the vertices of graded meshes. Each has nine breaks that part its range evenly.
\ir forecast.sql
\ir graded.sql
SELECT to_regclass('surfaces') IS NULL AS is_missing \gset
\if :is_missing
CREATE TABLE surfaces (name text, field real[], mesh trimesh, breaks float8[]);
ALTER TABLE surfaces ALTER field SET STORAGE EXTERNAL;
INSERT INTO surfaces
SELECT name, field, mesh, ARRAY(SELECT min + (max - min) * k / 10.0 FROM generate_series(1, 9) AS k)
FROM (SELECT 'forecast', field, mesh FROM forecast UNION ALL
	SELECT 'graded ' || scale, tri_field_calc('sin(a / 900) * cos(b / 700) + sin(a / 170 + b / 230) / 4', x, y), mesh
	FROM graded_table JOIN graded_mesh USING (scale)) AS s (name, field, mesh), tri_field_stats(field, mesh, tri_mesh_net(mesh));

-- Points in random cells, with the cells' size.
CREATE TABLE surface_points AS
SELECT name, row_number() OVER (PARTITION BY name) AS id, ST_Translate(ST_Centroid(geom), size * random() / 10, size * random() / 10) AS geom, size
FROM surfaces, tri_mesh_info(mesh) AS info, LATERAL (
	SELECT geom, sqrt(ST_Area(geom)) AS size FROM tri_cells(tri_mesh_net(mesh), mesh)
	WHERE random() < 0.4 ORDER BY random() LIMIT info.cells / 280000 * 100000) AS cells;
CREATE INDEX ON surface_points (name);
CREATE TABLE surface_places AS SELECT name, array_agg(geom ORDER BY id) AS places FROM surface_points GROUP BY name;
VACUUM ANALYZE surfaces, surface_points, surface_places;
\endif
