-- An irregular mesh of 300,000 cells beside PostGIS on an indexed table of the same cells.
\ir cold.sql
\ir graded.sql
CREATE SCHEMA irregular;
SET search_path = irregular, public;

CREATE TABLE cells AS
SELECT cell, geom, (sin(ST_XMin(geom) / 3000) * cos(ST_YMin(geom) / 2000) + random())::real AS value
FROM graded_mesh, tri_cells(tri_mesh_net(mesh), mesh) WHERE scale = 1 ORDER BY cell;
CREATE TABLE one (field real[], mesh trimesh);
ALTER TABLE one ALTER field SET STORAGE EXTERNAL;
INSERT INTO one SELECT ARRAY(SELECT value FROM cells ORDER BY cell), mesh FROM graded_mesh WHERE scale = 1;
CREATE TABLE stations AS SELECT ST_Centroid(geom) AS geom, sqrt(ST_Area(geom)) AS size FROM cells ORDER BY random() LIMIT 100000;
CREATE TABLE basins AS SELECT row_number() OVER () AS id, ST_Buffer(geom, 7 * size) AS geom FROM stations LIMIT 200;
CREATE TABLE objects AS
SELECT tri_from_geometry(ST_Buffer(geom, 3 * size), mesh) AS net FROM one, (SELECT * FROM stations OFFSET 200 LIMIT 10000) AS s;
CREATE TABLE indexed_objects AS TABLE objects;
CREATE INDEX ON indexed_objects USING gist (net);
CREATE INDEX ON cells USING gist (geom);
VACUUM ANALYZE cells, one, stations, basins, objects, indexed_objects;
CREATE FUNCTION index_cells() RETURNS void LANGUAGE plpgsql AS $$
BEGIN
	CREATE INDEX again ON cells USING gist (geom);
	DROP INDEX again;
END $$;

SELECT work, short(ours) AS "mpptri ms", short(ms(query)) AS "with the cache filled", short(theirs) AS "peer ms", short(theirs / ours) AS ratio
FROM (VALUES
	('a noisy mask to its parts, each with its MPP',
		$$count(tri_mpp(part, mesh)) FROM one, tri_parts(tri_field_mask(field, mesh, 0.6, 'Infinity'), mesh) AS part$$,
		'count(*) FROM ST_Dump((SELECT ST_Union(geom) FROM cells WHERE value >= 0.6))', true),
	('values at 100,000 points', 'sum(tri_value(field, mesh, geom)) FROM one, stations',
		'sum(value) FROM stations AS s JOIN cells AS c ON ST_Intersects(c.geom, s.geom)', true),
	('means of 200 discs', 'sum((tri_field_stats(field, mesh, geom)).mean) FROM one, basins',
		$$sum(mean) FROM (SELECT sum(value * area) / sum(area) AS mean FROM (
			SELECT id, value, ST_Area(CASE WHEN ST_Covers(d.geom, c.geom) THEN c.geom ELSE ST_Intersection(d.geom, c.geom) END) AS area
			FROM basins AS d JOIN cells AS c ON ST_Intersects(d.geom, c.geom) OFFSET 0) AS pieces GROUP BY id) AS means$$, false),
	('tri_mesh, against making the index', 'tri_mesh(x, y, corners, 32633) IS NULL FROM graded_table WHERE scale = 1', 'index_cells()', false),
	('10,000 nets joined to 200 zones, against no index',
		'count(*) FROM one, basins, indexed_objects WHERE tri_intersects(net, mesh, geom)',
		'count(*) FROM one, basins, objects WHERE tri_intersects(net, mesh, geom)', false)
) AS t (work, query, peer, is_slow), cold_ms(query) AS ours,
	LATERAL (SELECT CASE WHEN is_slow THEN once_ms(peer) ELSE cold_ms(peer) END AS theirs OFFSET 0) AS p;

CREATE TABLE small_nets AS
SELECT scale, tri_dilate(tri_from_cells(mesh, ARRAY[cell]), mesh, 4) AS net FROM graded_mesh, generate_series(1, 1000) AS cell;
SELECT scale, cells, short(pg_column_size(mesh)::numeric / cells) AS "stored bytes a cell",
	(SELECT round(avg(tri_count(net))) FROM small_nets AS n WHERE n.scale = m.scale) AS "cells of a small net",
	short(ms(format('count(tri_mpp(net, mesh)) FROM graded_mesh JOIN small_nets USING (scale) WHERE scale = %s', scale))) AS "µs for its MPP"
FROM graded_mesh AS m, tri_mesh_info(mesh) ORDER BY scale;
RESET search_path;
