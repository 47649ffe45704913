-- The GeoPackage's layers. A GIS wants one geometry type in each.
CREATE SCHEMA output;

CREATE TABLE output.faces AS
SELECT name, measures.*, face::geometry(MULTIPOLYGON) AS geom
FROM shapes JOIN measures USING (place) WHERE NOT ST_IsEmpty(face) ORDER BY place;
ALTER TABLE output.faces DROP place;
SELECT format('ALTER TABLE output.faces RENAME %I TO %I', attname,
	attname || '_' || trim(:'unit') || CASE attname WHEN 'area' THEN '2' ELSE '' END)
FROM pg_attribute WHERE attrelid = 'output.faces'::regclass AND atttypid = 'float8'::regtype AND :'unit' <> '' \gexec

CREATE TABLE output.borders AS
SELECT l.name AS left_name, r.name AS right_name, geom::geometry(LINESTRING)
FROM borders JOIN nets AS l ON l.place = left_n LEFT JOIN nets AS r ON r.place = right_n
WHERE l.is_shown OR r.is_shown;

SELECT format(
	'CREATE TABLE output.mpp_%s AS SELECT name, ST_Multi(piece)::geometry(%s) AS geom '
	'FROM shapes, ST_CollectionExtract(mpp, %s) AS piece WHERE NOT ST_IsEmpty(piece) ORDER BY place', layer, type, code)
FROM (VALUES ('points', 'MULTIPOINT', 1), ('lines', 'MULTILINESTRING', 2),
	('polygons', 'MULTIPOLYGON', 3)) AS kinds (layer, type, code) \gexec

CREATE VIEW layers (name) AS
SELECT 'faces' WHERE EXISTS (TABLE output.faces)
UNION ALL SELECT 'borders' WHERE EXISTS (TABLE output.borders)
UNION ALL SELECT 'mpp_polygons' WHERE EXISTS (TABLE output.mpp_polygons)
UNION ALL SELECT 'mpp_lines' WHERE EXISTS (TABLE output.mpp_lines)
UNION ALL SELECT 'mpp_points' WHERE EXISTS (TABLE output.mpp_points);
