-- The report of loader.sh. The table weather holds the rain.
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

CREATE TABLE readings (name regclass, way text, ms numeric);

-- Each run is a transaction of its own, or the cache would have the fields.
CREATE PROCEDURE read_station(name regclass, way text, expression text) LANGUAGE plpgsql AS $$
DECLARE
	start timestamptz;
BEGIN
	FOR run IN 1..15 LOOP
		start := clock_timestamp();
		EXECUTE format('SELECT sum(%s) FROM %s JOIN weather_mesh USING (mesh_id)', expression, name);
		INSERT INTO readings VALUES (name, way, 1000 * extract(epoch FROM clock_timestamp() - start));
		COMMIT;
	END LOOP;
END $$;

SELECT format('CALL read_station(%L, %L, %L)', name, way, expression)
FROM unnest('{weather, uncompressed}'::text[]) AS name, (VALUES
	('tri_value', format('tri_value(field, mesh, %L::geometry)', :'station')),
	('field[k]', format('field[%s]', :cell))) AS ways (way, expression) \gexec

SELECT rain, round(bytes / 1000, 1) AS "kB a field", way AS "a station by",
	round(percentile_disc(0.5) WITHIN GROUP (ORDER BY ms) / :fields, 3) AS "ms a field"
FROM (VALUES ('as loaded', 'weather'::regclass, (SELECT avg(pg_column_size(field)) FROM weather)),
	('uncompressed', 'uncompressed', (SELECT avg(pg_column_size(field)) FROM uncompressed))) AS kinds (rain, name, bytes)
	JOIN readings USING (name)
GROUP BY rain, bytes, way ORDER BY rain, way;
