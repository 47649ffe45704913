-- Chooses the system to work in. Defines placed, which takes geometry there from the file's,
-- and in_world, which cuts off what passes the edge of a map of the world.
SELECT :'asked_proj' !~ '^$|longlat' AS is_asked \gset
\set system :file_system
\set proj :file_proj
\if :is_asked
	\set system EPSG: :srid
	\set proj :asked_proj
	\echo Working in :system, as asked.
\elif :in_degrees
	-- The nearer a system's scale is to 1, the better. An equal-area map of the world would stretch tiles more.
	SELECT system, system AS proj, CASE WHEN system ~ '4087|eqc' THEN 'a map of the world' ELSE 'a local system' END AS kind
	FROM span, LATERAL (SELECT (west + east) / 2, (south + north) / 2) AS middle (lon, lat),
		LATERAL (SELECT CASE
			WHEN east - west <= 6 AND south >= -80 AND north <= 84 AND (west > 179.5 OR east < 180.5) THEN
				'EPSG:' || CASE WHEN lat >= 0 THEN 32601 ELSE 32701 END + floor((lon + 540) / 6)::int % 60
			WHEN east - west <= 90 AND north - south <= 90 THEN
				format('+proj=laea +lat_0=%s +lon_0=%s +datum=WGS84', round(lat), round(lon))
			WHEN south >= 45 OR north <= -45 THEN format('+proj=laea +lat_0=%s +datum=WGS84', 90 * sign(lat))
			WHEN is_one_piece AND greatest(-west, east) > 180.001 THEN format('+proj=eqc +lon_0=%s +datum=WGS84', lon)
			ELSE 'EPSG:4087' END) AS best (system) \gset
	\echo The file is in degrees. Working in :kind, :system
\elif :is_on_globe
	\echo 'Working in the file''s own coordinate system.'
\endif
INSERT INTO spatial_ref_sys (srid, srtext, proj4text) SELECT :work_srid, :'system', :'proj' WHERE :'is_on_globe';

-- A map of the world is cut open opposite its middle longitude. Its edge is taken a hair inside,
-- so that what lies on it stays on its side when it goes back to degrees.
SELECT coalesce(substring(:'proj' FROM 'lon_0=(\S+)'), '0') AS middle \gset
CREATE TABLE world AS
SELECT transformed(ST_Segmentize(ST_MakeEnvelope(:middle - 179.999999, -89.999999, :middle + 179.999999, 89.999999), 1),
	4326, :work_srid) AS geom
WHERE CASE WHEN :'is_on_globe' THEN
	ST_Length(transformed(ST_MakeLine(ST_Point(:middle - 179.999, 0), ST_Point(:middle + 179.999, 0)),
		4326, :work_srid)) > 1e7 END;
DELETE FROM world WHERE ST_IsValid(geom, 0) IS NOT true;

CREATE FUNCTION in_world(shape geometry) RETURNS geometry
RETURN coalesce((SELECT ST_Intersection(shape, geom) FROM world WHERE NOT ST_Covers(geom, ST_ConvexHull(shape))), shape);

CREATE FUNCTION wrapped(geom geometry) RETURNS geometry
RETURN CASE WHEN greatest(:middle - ST_XMin(geom), ST_XMax(geom) - :middle) > 180 + 1e-10
	THEN ST_WrapX(ST_WrapX(geom, :middle + 180, -360), :middle - 180, 360) ELSE geom END;

-- Rounding could take a point on the cut to either end of the map, so longitudes shrink by a trace.
CREATE FUNCTION placed(geom geometry) RETURNS geometry
RETURN CASE
	WHEN :'system' = :'file_system' OR ST_SRID(geom) = :work_srid THEN ST_SetSRID(geom, 0)
	WHEN :'in_degrees' AND EXISTS (TABLE world) THEN
		transformed(ST_Scale(wrapped(ST_SetSRID(geom, 0)), ST_Point(1 - 1e-12, 1), ST_Point(:middle, 0)), :file_srid, :work_srid)
	ELSE transformed(geom, :file_srid, :work_srid) END;
