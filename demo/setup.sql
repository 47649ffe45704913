-- What the other steps share.
CREATE EXTENSION IF NOT EXISTS mpptri CASCADE;

-- The map: a row for each feature, class or band. Its geometry is in the working system.
CREATE TABLE nets (place int PRIMARY KEY, name text, value float8, low float8, high float8, mean float8, net trinet, patches int,
	source geometry, face geometry, path geometry, mpp geometry, colour text, is_shown boolean DEFAULT true);
CREATE VIEW shapes AS SELECT * FROM nets WHERE is_shown;
CREATE TABLE borders (left_n int, right_n int, geom geometry);

-- The input, in the file's system: boxes round it, a raster's corners and middle pixel, or a field on a mesh.
CREATE TABLE extents (box geometry, is_one_piece boolean DEFAULT true);
CREATE TABLE landmarks (n serial, x float8, y float8);
CREATE TABLE chosen (title text, units text, field real[], mesh trimesh);

-- Data on both sides of longitude 180 are narrower when counted from 0 to 360.
CREATE VIEW span AS
SELECT min(ST_XMin(box) + shift) AS west, max(ST_XMax(box) + shift) AS east, min(ST_YMin(box)) AS south,
	max(ST_YMax(box)) AS north, bool_and(is_one_piece) AS is_one_piece
FROM extents, unnest('{0, 360}'::int[]) AS turn, LATERAL (SELECT turn * (ST_XMax(box) < 0)::int) AS s (shift)
GROUP BY turn ORDER BY round(max(ST_XMax(box) + shift) - min(ST_XMin(box) + shift)), turn LIMIT 1;

-- For the picture.
CREATE TABLE file_colours (value float8, colour text);
CREATE TABLE overlays (n int, name text, colour text, width float8, geom geometry);
CREATE TABLE labels (label text, geom geometry);

CREATE FUNCTION refuse_if(condition boolean, message text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
	IF condition THEN
		RAISE '%', message;
	END IF;
END $$;

-- Five significant digits.
CREATE FUNCTION short(value float8) RETURNS numeric
RETURN round(value::numeric, greatest(0, 4 - coalesce(floor(log(nullif(abs(value), 0)))::int, 4)));

CREATE VIEW round_numbers AS
SELECT (digit || 'e' || exponent)::numeric AS number
FROM unnest('{1, 2, 5}'::int[]) AS digit, generate_series(-37, 38) AS exponent;

CREATE FUNCTION listed(names text[]) RETURNS text
RETURN array_to_string(names[:20], ', ') || coalesce(' and ' || nullif(greatest(cardinality(names) - 20, 0), 0) || ' more', '');

ALTER TABLE spatial_ref_sys ALTER srtext TYPE text;
INSERT INTO spatial_ref_sys (srid, srtext, proj4text) SELECT :file_srid, :'file_system', :'file_proj' WHERE :'is_on_globe';
CREATE VIEW working_system AS SELECT srtext FROM spatial_ref_sys WHERE srid = :work_srid;

-- NULL for what reaches past the edge of the world, where PROJ fails or gives NaN.
CREATE FUNCTION transformed(geom geometry, source int, target int) RETURNS geometry LANGUAGE plpgsql AS $$
BEGIN
	geom := ST_SetSRID(ST_Transform(ST_SetSRID(geom, source), target), 0);
	RETURN CASE WHEN ST_IsEmpty(geom) OR ST_Perimeter(geom) + ST_Length(geom) + ST_XMax(geom) < 'Infinity' THEN geom END;
EXCEPTION WHEN internal_error THEN
	RETURN NULL;
END $$;
