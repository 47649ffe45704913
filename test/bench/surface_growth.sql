-- A field on the vertices of 300,000 cells and of ten times that, each time in a fresh backend.
\ir surfaces.sql
CREATE TABLE fresh_queries AS
SELECT work, 300000 * scale AS cells, format('%s WHERE name = %L', query, 'graded ' || scale) AS query
FROM unnest('{1, 10}'::int[]) AS scale, (VALUES
	('ten isobands', 'count(geom) FROM surfaces, tri_isobands(field, mesh, breaks)'),
	('nine contours', 'count(geom) FROM surfaces, tri_contours(field, mesh, breaks)'),
	('a point for every three cells', 'count(tri_field_means(field, mesh, places)) FROM surfaces JOIN surface_places USING (name)')) AS t (work, query);
\ir fresh.sql
SELECT work, short(large.ms) AS "ms for 3 million", round(large.mb) AS "peak MB",
	short(large.ms / small.ms) AS "times the time", short(large.mb / small.mb) AS "times the memory"
FROM fresh_medians AS small JOIN fresh_medians AS large USING (work) WHERE small.cells < large.cells ORDER BY work;
