-- A whole globe, loaded as "globe", beside PostGIS on an indexed table of the same cells.
\ir cold.sql
CREATE TABLE globe_cells AS
SELECT cell, value, geom
FROM (SELECT c.* FROM globe_mesh, tri_cells(tri_mesh_net(mesh), mesh) AS c) AS cells
	JOIN (SELECT value, cell::int FROM globe, unnest(field) WITH ORDINALITY AS v (value, cell)) AS field USING (cell);
CREATE INDEX ON globe_cells USING gist (geom);
CREATE TABLE globe_centers AS
SELECT cell, CASE WHEN abs(ST_YMin(geom)) < 80 AND ST_NPoints(geom) = 4 THEN ST_Centroid(geom) ELSE ST_Centroid(geom::geography)::geometry END AS geom
FROM globe_cells ORDER BY cell;

-- Those that lie on the map. Shrinking keeps points on 180 from landing on its other side.
CREATE TABLE countries AS
SELECT row_number() OVER () AS id, ST_MakeValid(ST_Transform(ST_Scale(geom, 1 - 1e-9, 1 - 1e-9), 4326)) AS geom FROM world
WHERE ST_YMax(geom) < 7.35e6 AND ST_XMax(geom) < 1.74e7;
VACUUM ANALYZE globe_cells, globe_centers, countries;

SELECT short(ours) AS "means of all countries, ms", short(ms(query)) AS "with the cache filled", short(theirs) AS "PostGIS ms", short(theirs / ours) AS ratio
FROM CAST('sum((tri_field_stats(field, mesh, geom)).mean) FROM globe, globe_mesh, countries' AS text) AS query, cold_ms(query) AS ours,
	once_ms($$sum(mean) FROM (SELECT sum(value * area) / sum(area) AS mean FROM (
		SELECT id, value, cosd(ST_YMin(c.geom)) * ST_Area(CASE WHEN ST_Covers(d.geom, c.geom) THEN c.geom ELSE ST_Intersection(d.geom, c.geom) END) AS area
		FROM countries AS d JOIN globe_cells AS c ON ST_Intersects(d.geom, c.geom) OFFSET 0) AS pieces GROUP BY id) AS means$$) AS theirs;

CREATE TABLE fresh_queries AS
SELECT 'the globe from its centres' AS work, count(*)::int AS cells, 'tri_mesh_agg(cell, geom) IS NULL FROM globe_centers' AS query FROM globe_centers;
\ir fresh.sql
SELECT work, cells, short(ms) AS ms, round(mb * 1048576 / cells) AS "peak bytes a cell" FROM fresh_medians;
