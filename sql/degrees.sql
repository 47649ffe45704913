-- Which SRIDs are longitude and latitude in degrees.
\pset format unaligned
\pset tuples_only on

-- The mean side of a mesh in degrees is in metres. This one's is a unit long, at the equator.
CREATE TEMP TABLE patch AS SELECT i + 1 AS cell, tri_tile('SIZE=1', i, 0) AS geom FROM generate_series(0, 2) AS i;
CREATE FUNCTION pg_temp.is_in_degrees(srid int) RETURNS bool
RETURN (SELECT (tri_mesh_info(tri_mesh_agg(cell, ST_SetSRID(geom, srid)))).side > 1e5 FROM patch);

-- Every system, judged by PROJ's definition where the extension goes by the WKT.
SET client_min_messages = error;
SELECT count(*) FILTER (WHERE found) > 900, array_agg(srid) FILTER (WHERE found <> (proj4text ~ 'proj=longlat' AND srtext !~* 'UNIT\["grad'))
FROM spatial_ref_sys, pg_temp.is_in_degrees(srid) AS found WHERE proj4text ~ 'proj=';
RESET client_min_messages;

-- ITRF2014 and a sphere give the means and areas of WGS 84.
CREATE TEMP TABLE europe AS
SELECT 60 * j + i + 1 AS cell, ST_Transform(tri_tile('SRID=3035;SIZE=100000;ORIGIN=2800000 1700000', i, j), 4326) AS geom
FROM generate_series(0, 59) AS i, generate_series(0, 44) AS j;
SELECT srid, round(s.mean::numeric, 3), round(s.area / 1e10) FROM unnest('{4326, 4047, 9000}'::int[]) AS srid,
	LATERAL (SELECT tri_mesh_agg(cell, ST_SetSRID(geom, srid)) AS mesh,
		array_agg((ST_Y(ST_Centroid(geom)) > 55)::int::real ORDER BY cell) AS field FROM europe) AS m,
	tri_field_stats(field, mesh, ST_MakeEnvelope(5, 40, 15, 70, srid)) AS s;

-- Grads get a warning, and its hint works.
SELECT pg_temp.is_in_degrees(4807);
SELECT round((tri_mesh_info(tri_mesh_agg(cell, ST_Transform(ST_SetSRID(geom, 4807), 4326)))).side / 1e4) FROM patch;

-- A user's own systems count as soon as they are defined, under any search path, and beside a table of the same name.
BEGIN;
SELECT pg_temp.is_in_degrees(990001);
CREATE TEMP TABLE before AS SELECT tri_mesh_agg(cell, ST_SetSRID(geom, 990001)) AS mesh FROM patch;
INSERT INTO spatial_ref_sys (srid, srtext, proj4text) VALUES
	(990001, NULL, '+proj=longlat +R=6371229'),
	(990002, '', '+proj=latlong +ellps=WGS84'),
	(990003, 'GEOGCRS["a",DATUM["b",ELLIPSOID["c",6371229,0,LENGTHUNIT["metre",1]]],CS[ellipsoidal,2],AXIS["x",east],AXIS["y",north],ANGLEUNIT["degree",0.0174532925199433]]', NULL),
	(990004, 'GEOGCS["a",DATUM["b",SPHEROID["c",6371229,0]],PRIMEM["d",0],UNIT["radian",1]]', NULL),
	(990005, NULL, '+proj=laea +lat_0=52 +lon_0=10'),
	(990006, NULL, NULL);
CREATE TEMP TABLE after AS SELECT tri_mesh_agg(cell, ST_SetSRID(geom, 990001)) AS mesh FROM patch;
CREATE TEMP TABLE spatial_ref_sys (srid int);
SET LOCAL search_path = '';
SELECT srid, pg_temp.is_in_degrees(srid) FROM generate_series(990001, 990006) AS srid;
RESET search_path;

-- A stored mesh keeps its answer through text, whatever the table says by then.
SELECT (tri_mesh_info(mesh::text::trimesh)).side > 1e5 FROM before;
SELECT mesh AS in_degrees FROM after \gset
ROLLBACK;
SELECT (tri_mesh_info(:'in_degrees')).side > 1e5, pg_temp.is_in_degrees(990001);
