-- One point in a prepared statement of its own, as a web service asks, beside PostGIS on indexed triangles.
-- pgbench is the client, so each time includes the round trip.
CREATE TABLE service_mesh (cells int PRIMARY KEY, mesh trimesh);
CREATE TABLE service_fields (cells int PRIMARY KEY, field real[]);
ALTER TABLE service_fields ALTER field SET STORAGE EXTERNAL;

-- Tiles over ten degrees by five, and a table of the same triangles with their values.
CREATE PROCEDURE pg_temp.make_service(cells int) LANGUAGE plpgsql AS $$
DECLARE
	side float8 := sqrt(50 / (cells * sqrt(3) / 4));
	columns int := ceil(20 / side);
BEGIN
	EXECUTE format($q$
		CREATE TABLE service_%s AS
		SELECT $1 * j + i + 1 AS cell, random()::real AS value, tri_tile(tri_grid($2, 4326, 5, 43), i, j) AS geom
		FROM generate_series(0, $3 / $1 - 1) AS j, generate_series(0, $1 - 1) AS i$q$, cells) USING columns, side, cells;
	EXECUTE format('INSERT INTO service_mesh SELECT %s, tri_mesh_agg(cell, geom) FROM service_%1$s', cells);
	EXECUTE format('INSERT INTO service_fields SELECT %s, array_agg(value ORDER BY cell) FROM service_%1$s', cells);
	EXECUTE format('CREATE INDEX ON service_%s USING gist (geom)', cells);
END $$;
CALL pg_temp.make_service(300000);
CALL pg_temp.make_service(3000000);
VACUUM ANALYZE service_mesh, service_fields, service_300000, service_3000000;

-- Each script is a random point, and a query for its value.
\set point '\\set x random(5100, 14900)\n\\set y random(43100, 47900)\n'
\set at 'ST_Point(:x::float8 / 1000, :y::float8 / 1000, 4326)'
\set ours :point 'SELECT tri_value(field, mesh, ' :at ') FROM service_fields JOIN service_mesh USING (cells) WHERE cells = CELLS'
\set theirs :point 'SELECT value FROM service_CELLS WHERE ST_Intersects(geom, ' :at ')'
\setenv OURS :ours
\setenv THEIRS :theirs
\set timer 'pgbench -n -M prepared -T 4 -f - | sed -n "/^latency average/s/[^0-9.]//gp"'
\set small `printenv OURS | sed s/CELLS/300000/ | :timer`
\set large `printenv OURS | sed s/CELLS/3000000/ | :timer`
\set small_peer `printenv THEIRS | sed s/CELLS/300000/ | :timer`
\set large_peer `printenv THEIRS | sed s/CELLS/3000000/ | :timer`
SELECT cells, ours AS "tri_value ms", theirs AS "PostGIS ms", short(theirs / ours) AS ratio
FROM (VALUES (300000, :small, :small_peer), (3000000, :large, :large_peer)) AS t (cells, ours, theirs);
DROP TABLE service_mesh, service_fields, service_300000, service_3000000;
