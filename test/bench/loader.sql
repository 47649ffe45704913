-- The report of loader.sh. The table weather holds the rain.
\ir stopwatch.sql

WITH medians AS (
	SELECT data, program, percentile_disc(0.5) WITHIN GROUP (ORDER BY wall) AS wall,
		percentile_disc(0.5) WITHIN GROUP (ORDER BY cpu) AS cpu
	FROM times GROUP BY data, program)
SELECT data, theirs.program, round(1000 * theirs.wall::numeric / :fields, 1) AS "ms a field",
	round((theirs.wall / ours.wall)::numeric, 2) AS ratio,
	round(1000 * theirs.cpu::numeric / :fields, 1) AS "CPU ms, with the server's",
	round((theirs.cpu / ours.cpu)::numeric, 2) AS ratio
FROM medians AS theirs JOIN medians AS ours USING (data)
WHERE ours.program = 'tri2pgsql' ORDER BY 1, 2;

CREATE TABLE uncompressed (LIKE weather INCLUDING STORAGE);
INSERT INTO uncompressed (mesh_id, variable, field) SELECT mesh_id, variable, field[:] FROM weather;

-- The last cell, since a compressed field is unpacked from its start.
SELECT cardinality(field) AS cell, ST_Centroid(tri_cell(mesh, cardinality(field))) AS station
FROM weather JOIN weather_mesh USING (mesh_id) LIMIT 1 \gset

SELECT rain, short(bytes / 1000) AS "kB a field",
	short(ms(format('sum(tri_value(field, mesh, %L::geometry)) FROM %I JOIN weather_mesh USING (mesh_id)',
		:'station', name)) / :fields) AS "a station by tri_value, ms a field",
	short(ms(format('sum(field[%s]) FROM %I', :cell, name)) / :fields) AS "by field[k]"
FROM (VALUES ('as loaded', 'weather', (SELECT avg(pg_column_size(field)) FROM weather)),
	('uncompressed', 'uncompressed', (SELECT avg(pg_column_size(field)) FROM uncompressed))) AS kinds (rain, name, bytes);
