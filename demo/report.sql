-- Prints the table "nets", and makes the tables that go to the GeoPackage.
CREATE TABLE mpps AS SELECT place, name, tri_mpp(net) AS geom FROM nets;

CREATE FUNCTION pg_temp.short(value float8) RETURNS numeric
RETURN round(value::numeric, greatest(0, 5 - coalesce(floor(log(nullif(value, 0)))::int, 5)));

\pset footer off
\echo
SELECT left(name, 24) AS name, pg_temp.short(tri_size(net))::float8 AS side,
	tri_count(net) AS tiles,
	(SELECT sum(length(code)) FROM tri_chain_codes(net)) AS steps,
	(SELECT count(*) FROM tri_mpp_vertices(net)) AS "MPP vertices",
	pg_temp.short(true_perimeter) AS "true perimeter",
	pg_temp.short(tri_perimeter(net)) AS staircase,
	pg_temp.short(tri_mpp_perimeter(net)) AS "MPP"
FROM (SELECT * FROM nets ORDER BY place LIMIT 15) AS shown;

SELECT count(*) AS total, count(*) FILTER (WHERE ST_IsValid(geom)) AS valid,
	coalesce(max(ST_SRID(geom)), 0) AS srid
FROM mpps \gset
\echo :valid of :total MPPs are valid geometry.

SELECT EXISTS (SELECT FROM spatial_ref_sys WHERE srid = :srid AND proj4text ~ 'longlat')
	AS in_degrees \gset
\if :in_degrees
	\echo The file is in degrees, and so are the side and the lengths.
	\echo To work in metres, project it with SRID=6933 or a local system.
\endif

SELECT format(
	'CREATE TABLE mpp_%s AS SELECT name, ST_Multi(piece)::geometry(%s, %s) AS geom '
	'FROM mpps, ST_CollectionExtract(geom, %s) AS piece WHERE NOT ST_IsEmpty(piece) '
	'ORDER BY place', layer, type, :srid, code)
FROM (VALUES ('points', 'MULTIPOINT', 1), ('lines', 'MULTILINESTRING', 2),
	('polygons', 'MULTIPOLYGON', 3)) AS layers (layer, type, code) \gexec
