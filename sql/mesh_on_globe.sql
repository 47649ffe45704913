-- What only meshes in degrees have: the cut along 180, and the poles. Most are from mesh_any.sql.
\set VERBOSITY terse
\pset format unaligned
SET search_path = any_mesh, public;
SET client_min_messages = warning;

-- The same globes from their centres, as GRIB has them.
CREATE FUNCTION center_on_sphere(polygon geometry) RETURNS geometry IMMUTABLE
RETURN (
	SELECT ST_Point(atan2d(y, x), atan2d(z, sqrt(x ^ 2 + y ^ 2)), 4326) FROM (
		SELECT sum(cosd(ST_X(corner)) * cosd(ST_Y(corner))), sum(sind(ST_X(corner)) * cosd(ST_Y(corner))), sum(sind(ST_Y(corner)))
		FROM corners_of(polygon)) AS sums (x, y, z));
CREATE TABLE globes AS
SELECT id, 'corners' AS source, mesh FROM meshes WHERE is_closed
UNION ALL
SELECT id, 'centres', tri_mesh_agg(cell, center_on_sphere(geom)) FROM meshes JOIN polygons USING (name) WHERE name ~ 'icosahedral' GROUP BY id;
SELECT all_of(ARRAY(SELECT cell FROM tri_cells(tri_dilate(tri_from_cells(mesh, ARRAY[own]), mesh, 1), mesh) ORDER BY 1) = others) AS same_neighbours
FROM globes JOIN (SELECT id, cell AS own, array_agg(other ORDER BY other) AS others FROM neighbours GROUP BY 1, 2) AS n USING (id) WHERE source = 'centres';

-- A closed mesh tiles the rectangle, and each cell has the corners that it was given.
SELECT source, count(*), all_of(abs(area - 360 * 180) < 1e-8 AND ST_Equals(united, ST_MakeEnvelope(-180, -90, 180, 90, 4326))) AS tile_the_rectangle
FROM globes, LATERAL (SELECT sum(ST_Area(geom)) AS area, ST_Union(geom) AS united FROM tri_cells(tri_mesh_net(mesh), mesh)) AS c GROUP BY 1 ORDER BY 1;
SELECT all_of(CASE WHEN abs(ST_Y(at)) > 89.99999 THEN abs(ST_Y(at)) - greatest(ST_YMax(geom), -ST_YMin(geom)) <= 0
	ELSE (SELECT bool_or(ST_DWithin(ST_Points(geom), ST_Translate(at, turn, 0), 1e-5)) FROM unnest('{0, -360, 360, -720}'::int[]) AS turn) END) AS corners_as_given
FROM meshes JOIN cells USING (id) JOIN corners USING (name, cell) WHERE in_degrees;

-- The cells as they are drawn, in pieces and up to the poles, make the same globe again.
SELECT all_of(tri_perimeter(tri_mesh_net(again), again) = 0 AND (
	SELECT all_of(ST_Equals(geom, tri_cell(again, cell))) FROM tri_cells(tri_mesh_net(mesh), mesh))) AS from_its_own_cells
FROM globes, LATERAL (SELECT tri_mesh_agg(cell, geom) AS again FROM tri_cells(tri_mesh_net(mesh), mesh)) AS built;

-- Every point has one cell, however its longitude is spelt.
SELECT all_of(owner IS NOT NULL) AS one_cell, all_of(owner = tri_cell_at(mesh, ST_Point(x + 360, y, 4326)) AND owner = tri_cell_at(mesh, ST_Point(x - 360, y, 4326))) AS any_spelling
FROM globes, unnest('{-180, -179.9999847412109375, -96, 0, 33.25, 179.9999847412109375, 180}'::float8[]) AS x,
	unnest('{-90, -89.99, -30, 0, 20, 77, 89.99, 90}'::float8[]) AS y, tri_cell_at(mesh, ST_Point(x, y, 4326)) AS owner;

-- Each of these nets is one part. What is left of the globe has so many.
CREATE TEMP TABLE zones (zone, geom) AS VALUES
	('cap', ST_MakeEnvelope(-180, 40, 180, 90, 4326)), ('belt', ST_MakeEnvelope(-180, -25, 180, 25, 4326)),
	('storm on 180', ST_Buffer(ST_Point(180, 10, 4326), 35)), ('whole', ST_MakeEnvelope(-180, -90, 180, 90, 4326));
CREATE TEMP TABLE regions AS
SELECT id, source, mesh, zone, tri_from_geometry(geom, mesh) AS net FROM globes, zones
UNION ALL
SELECT id, source, mesh, 'less ' || place, tri_mesh_net(mesh) - tri_from_cells(mesh, ARRAY[tri_cell_at(mesh, ST_Point(x, y, 4326))])
FROM globes, (VALUES ('a cell', 50, 5), ('a cell on 180', 180, 5), ('a pole''s cell', 10, 90)) AS places (place, x, y);
SELECT zone, all_of((SELECT count(*) FROM tri_parts(net, mesh)) = 1) AS one_part,
	array_agg(DISTINCT (SELECT count(*) FROM tri_parts(tri_mesh_net(mesh) - net, mesh, 'vertex'))) AS rest, array_agg(DISTINCT ST_NumGeometries(outline)) AS polygons,
	all_of(ST_IsValid(outline) AND ST_IsValid(mpp) AND ST_IsValid(paths)) AS valid, all_of(ST_IsEmpty(paths)) AS no_path,
	all_of((SELECT all_of(ST_IsClosed(geom) OR abs(ST_X(ST_StartPoint(geom))) = 180 AND abs(ST_X(ST_EndPoint(geom))) = 180) FROM ST_Dump(paths)) IS NOT FALSE) AS ends_at_cut,
	all_of(ST_Equals(ST_CollectionExtract(ST_Intersection(ST_CollectionExtract(mpp, 3), east), 2),
		ST_Scale(ST_CollectionExtract(ST_Intersection(ST_CollectionExtract(mpp, 3), ST_Scale(east, -1, 1)), 2), -1, 1))) AS sides_meet,
	max(tri_perimeter(net, mesh) + tri_mpp_perimeter(net, mesh)) = 0 AS no_length
FROM regions, tri_outline(net, mesh) AS outline, tri_mpp(net, mesh) AS mpp, tri_boundary(net, mesh) AS paths,
	CAST('SRID=4326;LINESTRING(180 -90, 180 90)' AS geometry) AS east
GROUP BY zone ORDER BY zone COLLATE "C";

-- Turning a mesh about the axis keeps a net's parts and area. The cut adds at most two cells' sides to the MPP at each crossing.
SELECT all_of(parts = (SELECT count(*) FROM tri_parts(net, mesh))) AS parts, all_of(abs(tri_area(same, turned) / tri_area(net, mesh) - 1) < 2e-3) AS areas,
	all_of(abs(tri_perimeter(same, turned) - tri_perimeter(net, mesh)) <= 1e-4 * tri_perimeter(net, mesh)) AS perimeters,
	all_of(abs(tri_mpp_perimeter(same, turned) - tri_mpp_perimeter(net, mesh)) < 2 * 2 * (tri_mesh_info(mesh)).side) AS mpp_perimeters
FROM regions JOIN (
	SELECT id, tri_mesh_agg(cell, ST_Translate(geom, angle, 0)) AS turned
	FROM meshes JOIN polygons USING (name), unnest('{-77.7, -180}'::float8[]) AS angle WHERE is_closed GROUP BY id, angle) AS t USING (id),
	tri_from_cells(turned, ARRAY(SELECT cell FROM tri_cells(net, mesh))) AS same, LATERAL (SELECT count(*) AS parts FROM tri_parts(same, turned)) AS p
WHERE source = 'corners';

-- From 20,000 cells on, the area is the ellipsoid's to 0.01 %.
SELECT tri_count(net), abs(tri_area(net, mesh) / 510065621724088 - 1) < 1e-4 AS as_the_ellipsoid,
	abs((tri_field_stats(array_fill(1::real, '{20480}'), mesh, ST_MakeEnvelope(170, 0, 260, 90, 4326))).area / (510065621724088 / 8) - 1) < 1e-4 AS an_eighth
FROM (
	SELECT tri_mesh_agg(number, ST_Point(atan2d(y, x), atan2d(z, sqrt(x ^ 2 + y ^ 2)), 4326)) AS mesh
	FROM (SELECT row_number() OVER ()::int AS number, sum(ST_X(at)) AS x, sum(ST_Y(at)) AS y, sum(ST_Z(at)) AS z FROM icosahedral(32) GROUP BY cell) AS c) AS m,
	tri_mesh_net(mesh) AS net;

-- A flat map of the world closes when it is brought to degrees. Cell 13 is in the second row, beside 180.
SELECT ARRAY(SELECT cell FROM tri_cells(tri_dilate(tri_from_cells(flat, '{13}'), mesh, 1), mesh) ORDER BY 1) AS neighbours,
	tri_perimeter(tri_mesh_net(flat), mesh) AS rim, (SELECT count(*) FROM tri_vertices(mesh::text::trimesh)) AS vertices,
	tri_value(ARRAY(SELECT generate_series(1, 91))::real[], mesh, ST_Point(180, 0, 4326)) AS lower_number
FROM (
	SELECT tri_mesh(array_agg(ST_X(at)), array_agg(ST_Y(at)), array_agg(ARRAY[k + 1, k + 2, k + 15, k + 14]) FILTER (WHERE k % 13 < 12 AND k < 78), 4087) AS flat
	FROM generate_series(0, 90) AS k, ST_Transform(ST_Point(k % 13 * 30 - 180, k / 13 * 30 - 90, 4326), 4087) AS at) AS m,
	tri_transform(flat, 4326) AS mesh;

-- A part's curves are shortest where longitudes are scaled by the cosine of its middle latitude, which is a half here.
SELECT ST_HausdorffDistance(ST_SetSRID(tri_mpp_curve(net, on_globe), 0), ST_TransScale(tri_mpp_curve(part, mesh), 0, 60 - middle, 2, 1)) < 1e-9 AS as_in_the_plane
FROM meshes JOIN LATERAL (SELECT part FROM parts WHERE (id, seed, connectivity) = (meshes.id, 1, 'edge') ORDER BY tri_count(part) DESC, first LIMIT 1) AS p ON name = 'delaunay',
	tri_outline(part, mesh) AS outline, CAST((ST_YMin(outline) + ST_YMax(outline)) / 2 AS float8) AS middle,
	LATERAL (SELECT tri_mesh_agg(cell, ST_SetSRID(ST_TransScale(geom, 0, 60 - middle, 2, 1), 4326)) AS on_globe FROM tri_cells(whole, mesh)) AS m,
	tri_from_cells(on_globe, ARRAY(SELECT cell FROM tri_cells(part, mesh))) AS net;

-- A square of 60 km across 180, as ST_Transform gives it, is read the long way round. Each query warns once, also when the weights are kept.
CREATE TEMP TABLE pacific AS
SELECT tri_mesh_agg(40 * j + i + 1, ST_Transform(tri_tile('SRID=32760;SIZE=20000;ORIGIN=620000 8000000', i, j), 4326)) AS mesh,
	array_fill(1::real, '{800}') AS field, ST_Transform(ST_MakeEnvelope(790000, 8100000, 850000, 8160000, 32760), 4326) AS zone
FROM generate_series(0, 39) AS i, generate_series(0, 19) AS j;
\set VERBOSITY default
SELECT DISTINCT round((tri_field_stats(field, mesh, zone)).area / 1e6) FROM pacific, generate_series(1, 3);
\set VERBOSITY terse
SELECT DISTINCT round((tri_field_stats(field, mesh, zone)).area / 1e6) FROM pacific, generate_series(1, 3);
SELECT tri_field_fraction(field, mesh, zone, 0, 1) FROM pacific;
SELECT round(sum(area) / 1e6) FROM pacific, tri_cell_weights(zone, mesh);
SELECT tri_is_empty(tri_from_geometry(zone, mesh)) FROM pacific;
SELECT DISTINCT tri_intersects(tri_mesh_net(mesh), mesh, zone) FROM pacific, generate_series(1, 3);
SELECT DISTINCT tri_intersects(tri_mesh_net(mesh), mesh, zone) FROM pacific, generate_series(1, 3);

-- Both hints work, and an edge along a pole's line is no jump.
SELECT round((tri_field_stats(field, mesh, ST_ShiftLongitude(zone))).area / 1e6) AS shifted, round(ST_Area(zone::geography) / 1e6) AS by_geography,
	round((tri_field_stats(field, mesh, ST_Segmentize(zone, 90))).area / 1e6) AS wide,
	tri_is_empty(tri_from_geometry('SRID=4326;POLYGON((-100 90, 0 80, 100 90, -100 90))', mesh)) AS at_the_pole
FROM pacific;

-- Triangles with points along their sides.
SELECT tri_count(net), abs(tri_area(net, mesh) / (40 * 50000.0 ^ 2 * sqrt(3) / 4) - 1) < 1e-3 AS area, (SELECT count(*) FROM tri_parts(net, mesh)) AS parts
FROM (
	SELECT tri_mesh_agg(10 * j + i + 1, ST_Transform(ST_Segmentize(tri_tile('SRID=32610;SIZE=50000;ORIGIN=400000 4800000', i, j), 12600), 4326)) AS mesh
	FROM generate_series(0, 9) AS i, generate_series(0, 3) AS j) AS m, tri_mesh_net(mesh) AS net;
