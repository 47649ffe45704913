-- Meshes of 300,000 cells, and of ten times that.
\ir graded.sql
CREATE TABLE mesh_input AS
SELECT scale, (row_number() OVER (PARTITION BY scale ORDER BY j / 16, i / 32, j, i))::int AS cell, triangle, ST_Centroid(triangle) AS center
FROM unnest('{1,10}'::int[]) AS scale, generate_series(0, sqrt(750000 * scale)::int - 1) AS i, generate_series(0, sqrt(120000 * scale)::int - 1) AS j,
	ST_Transform(tri_tile(tri_grid(1000, 3035, 37e5, 20e5, 12), i, j), 4326) AS triangle;
CREATE TABLE mesh_input_1 AS SELECT * FROM mesh_input WHERE scale = 1;
CREATE TABLE mesh_input_10 AS SELECT * FROM mesh_input WHERE scale = 10;
DROP TABLE mesh_input;
VACUUM ANALYZE mesh_input_1, mesh_input_10;
CREATE TABLE noise (scale int, field real[]);
ALTER TABLE noise ALTER field SET STORAGE EXTERNAL;
INSERT INTO noise SELECT scale, ARRAY(SELECT random()::real FROM generate_series(1, cells)) FROM graded_mesh, tri_mesh_info(mesh);

CREATE TABLE fresh_queries AS
SELECT work, 300000 * scale AS cells, format(query, scale) AS query FROM unnest('{1,10}'::int[]) AS scale, (VALUES
	('a lattice mesh from its centres', 'tri_mesh_agg(cell, center) IS NULL FROM mesh_input_%s'),
	('a lattice mesh from its triangles', 'tri_mesh_agg(cell, triangle) IS NULL FROM mesh_input_%s'),
	('an irregular mesh from its tables', 'tri_mesh(x, y, corners, 32633) IS NULL FROM graded_table WHERE scale = %s'),
	('noise on that to its parts, each with its MPP', $$count(tri_mpp(part, mesh))
		FROM graded_mesh JOIN noise USING (scale), tri_parts(tri_field_mask(field, mesh, 0.5, 1), mesh) AS part WHERE scale = %s$$)
) AS t (work, query);
\ir fresh.sql

SELECT work, short(large.ms) AS "ms for 3 million", round(large.mb * 1048576 / large.cells) AS "peak bytes a cell",
	short(large.ms / small.ms) AS "times the time", short(large.mb / small.mb) AS "times the memory"
FROM fresh_medians AS small JOIN fresh_medians AS large USING (work) WHERE small.cells < large.cells ORDER BY work;
