-- The input when there is no file, in kilometres: a mesh that is bent like a fan, rain on it, some towns and a road.
SELECT size, refuse_if(size NOT BETWEEN 0.5 AND 50, 'without a FILE, SIZE is the side of the cells in km. Pass one from 0.5 to 50')
FROM coalesce(nullif(:'size', '')::float8, 14) AS size \gset

CREATE TABLE centres AS
SELECT row_number() OVER (ORDER BY j, i)::int AS cell, ST_Point(radius * sin(angle), radius * cos(angle) - 1500) AS geom
FROM tri_tiles(tri_from_geometry(ST_MakeEnvelope(-300, -170, 300, 170), :size, 'center')), ST_Centroid(geom) AS centre,
	LATERAL (SELECT 1500 + ST_Y(centre), ST_X(centre) / 1500) AS polar (radius, angle);

-- Rain falls off from its peak along a spine, to 1 mm at the given distance.
CREATE TABLE spines (peak, reach, spine) AS VALUES
	(16, 60, 'POINT(-195 45)'::geometry),
	(9, 27, 'LINESTRING(-110 -115, -45 -80, -50 0, 10 55, 15 110)'),
	(6, 17, ST_Boundary(ST_Buffer('POINT(185 45)'::geometry, 58))),
	(4, 22, 'LINESTRING(75 -105, 125 -95)'),
	(2, 7, 'LINESTRING(125 -95, 215 -125)'),
	(3, 16, 'POINT(-215 -110)');

INSERT INTO chosen
SELECT 'Showers on a bent mesh, with their boundary paths and minimum perimeter polygons (MPPs)', 'mm of rain',
	array_agg(rain ORDER BY cell), tri_mesh_agg(cell, geom)
FROM centres, LATERAL (SELECT max(peak ^ greatest(1 - (ST_Distance(geom, spine) / reach) ^ 2, -9)) FROM spines) AS most (rain);
CREATE VIEW weather AS SELECT field, mesh FROM chosen;

CREATE TABLE towns (name, geom) AS VALUES
	('Alder', 'POINT(-180 25)'::geometry), ('Birch', 'POINT(-48 -45)'), ('Cedar', 'POINT(185 40)'), ('Damson', 'POINT(60 -20)');
CREATE TABLE roads AS SELECT 'main road' AS name, ST_MakeLine(geom ORDER BY ST_X(geom)) AS geom FROM towns;
\set breaks 1,2,5,10
