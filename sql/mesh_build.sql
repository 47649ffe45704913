-- Building meshes. The cells are made here, so their corners are known.
\set VERBOSITY terse
\pset format unaligned

-- The unit lattice, cast into the world. On the globe a side is about 20 km.
CREATE FUNCTION cast_point(kind text, x float8, y float8) RETURNS geometry IMMUTABLE LANGUAGE plpgsql AS $$
DECLARE
	place float8[] := CASE kind WHEN 'low' THEN '{30, -2}' WHEN 'high' THEN '{-40, 80}' WHEN 'across 180' THEN '{179.5, 55}'
		WHEN '0 to 360' THEN '{0.3, 47}' WHEN 'west as 0 to 360' THEN '{250, 40}' WHEN 'float32' THEN '{9, 46}' END;
	east float8 := (x * cos(0.7) - y * sin(0.7)) / 320;
	north float8 := (x * sin(0.7) + y * cos(0.7)) / 320;
	ahead float8 := cosd(place[2]) - north * sind(place[2]);
	longitude float8 := place[1] + atan2d(east, ahead);
	latitude float8 := atan2d(sind(place[2]) + north * cosd(place[2]), sqrt(east ^ 2 + ahead ^ 2));
BEGIN
	RETURN CASE kind
		WHEN 'rigid' THEN ST_Point(x, y)
		WHEN 'bent' THEN ST_Point(500000 + 100 * (x + 2 * sin(y / 15)), 5e6 + 100 * (y + x * x / 150), 32633)
		WHEN 'mirrored' THEN ST_Point(exp(x / 40) * sin(y / 40), exp(x / 40) * cos(y / 40), 3857)
		WHEN 'across 180' THEN ST_Point(longitude - 360 * (longitude > 180)::int, latitude, 4326)
		WHEN '0 to 360' THEN ST_Point(longitude + 360 * (longitude < 0)::int, latitude, 4326)
		WHEN 'float32' THEN ST_Point(degrees(radians(longitude)::real), degrees(radians(latitude)::real), 4326)
		ELSE ST_Point(longitude, latitude, 4326) END;
END $$;

-- A ragged disc with a lake, and an island beside it. Numbers, windings and first corners are shuffled.
CREATE TABLE given AS
SELECT kind, (row_number() OVER (PARTITION BY kind ORDER BY chance(1, i, j)))::int AS cell, i, j,
	ST_MakePolygon(ST_MakeLine(ARRAY(
		SELECT cast_point(kind, ST_X(corner), ST_Y(corner))
		FROM generate_series(0, 3) AS k, ST_PointN(ST_ExteriorRing(tile),
			1 + (floor(3 * chance(2, i, j))::int + k * (1 + (chance(3, i, j) < 0.5)::int)) % 3) AS corner
		ORDER BY k))) AS triangle,
	cast_point(kind, ST_X(ST_Centroid(tile)), ST_Y(ST_Centroid(tile))) AS center
FROM unnest('{rigid, bent, mirrored, low, high, across 180, 0 to 360, west as 0 to 360, float32}'::text[]) AS kind, (
	SELECT i, j, geom AS tile
	FROM tri_parts(tri_from_geometry(ST_Buffer(ST_Point(0, 0), 8), 1, 'center') - (
			SELECT tri_agg('SIZE=1', i, j) FROM generate_series(-20, 20) AS i, generate_series(-12, 12) AS j
			WHERE i * i + 3 * j * j > 130 AND chance(4, i, j) < 0.35 OR (i - 3) ^ 2 + 3 * j * j < 20)
		| tri_from_geometry(ST_Buffer(ST_Point(13, 2), 2), 1, 'center'), 'vertex') AS part, tri_tiles(part)
	WHERE tri_count(part) > 10) AS tiles;

CREATE TABLE meshes AS
SELECT kind, 'triangles' AS source, tri_mesh_agg(cell, triangle) AS mesh FROM given GROUP BY kind
UNION ALL
SELECT kind, 'centres', tri_mesh_agg(cell, center) FROM given GROUP BY kind;

-- Some cells hang on by a corner alone.
SELECT tri_count(net) AS cells, (SELECT count(*) FROM tri_parts(net, 'vertex')) AS islands,
	(SELECT count(*) FROM tri_parts(net)) > 4 AS has_corner_joints
FROM (SELECT tri_agg('SIZE=1', i, j) AS net FROM given WHERE kind = 'rigid') AS whole;

-- The lattice keeps every distance within an island, and the islands apart.
SELECT all_of((SELECT count(*) FROM tri_parts(tri_mesh_net(mesh), 'vertex')) = 2) AS two_islands,
	all_of((
		SELECT all_of(abs(ST_Distance(tri_tile_center('SIZE=1', c.i, c.j), first_placed) -
			ST_Distance(tri_tile_center('SIZE=1', g.i, g.j), first_given)) < 1e-9)
		FROM (
			SELECT c.i AS ci, c.j AS cj, g.i AS gi, g.j AS gj,
				first_value(tri_tile_center('SIZE=1', c.i, c.j)) OVER island AS first_placed,
				first_value(tri_tile_center('SIZE=1', g.i, g.j)) OVER island AS first_given
			FROM tri_cells(tri_mesh_net(mesh), mesh) AS c JOIN given AS g USING (cell) WHERE g.kind = meshes.kind
			WINDOW island AS (PARTITION BY g.i > 18 ORDER BY cell)) AS pairs,
			LATERAL (SELECT ci AS i, cj AS j) AS c, LATERAL (SELECT gi AS i, gj AS j) AS g)) AS congruent
FROM meshes;

-- Given corners keep their bits, but for whole turns. Fitted ones are within 3 % of a side, where the scale changes by 2.5 % in one.
CREATE FUNCTION spelt_near(geom geometry, x float8) RETURNS geometry IMMUTABLE
RETURN CASE WHEN ST_SRID(geom) <> 4326 THEN geom ELSE (
	SELECT ST_MakePolygon(ST_MakeLine(ST_Translate(p.geom, 360 * round((x - ST_X(p.geom)) / 360), 0) ORDER BY path))
	FROM ST_DumpPoints(geom) AS p) END;
SELECT source, count(DISTINCT kind) AS kinds, all_of(ST_IsPolygonCCW(geom)) AS counter_clockwise,
	all_of(miss = 0) AS exact, all_of(miss < 0.03 * ST_Perimeter(geom) / 3) AS near
FROM meshes JOIN given USING (kind), tri_cell(mesh, cell) AS geom,
	ST_HausdorffDistance(ST_Points(geom), ST_Points(spelt_near(triangle, ST_XMin(geom)))) AS miss
GROUP BY source ORDER BY source;

-- Longitudes are continuous, and as given if that is so. The sphere's 320th of a radian is 19.9 km.
SELECT kind, source, round(ST_XMin(envelope)) AS west, round(ST_XMax(envelope)) AS east, round(side / 1000) AS side_km,
	cells = field_length AS whole_field
FROM meshes, tri_mesh_info(mesh) WHERE kind ~ '0' ORDER BY 1, 2;
SELECT all_of(abs(side / (SELECT avg(ST_Perimeter(geom::geography)) / 3 FROM tri_cells(tri_mesh_net(mesh), mesh)) - 1) < 1e-3)
	AS side_as_by_geography
FROM meshes, tri_mesh_info(mesh) WHERE kind IN ('low', 'high');

-- The same cells give the same bytes, in any order and either winding.
SELECT all_of(trimesh_send(mesh) = trimesh_send(CASE source WHEN 'centres' THEN of_centers ELSE of_triangles END)) AS same_bytes
FROM meshes JOIN (
	SELECT kind, tri_mesh_agg(cell, center ORDER BY j, i) AS of_centers,
		tri_mesh_agg(cell, ST_Multi(ST_Reverse(triangle)) ORDER BY cell DESC) AS of_triangles
	FROM given GROUP BY kind) AS again USING (kind);
SELECT all_of(trimesh_send(mesh::text::trimesh) = trimesh_send(mesh)) AS text_round_trip,
	all_of(trimesh_send((' ' || trimesh_send(mesh)::text || E'\r\n')::trimesh) = trimesh_send(mesh)) AS from_bytea_text
FROM meshes;

-- Rows run within 30 degrees of the x axis, however the cells are turned.
SELECT all_of(abs(degrees(ST_Azimuth(ST_StartPoint(row), ST_EndPoint(row))) - 90) < 30) AS rows_run_east
FROM generate_series(7, 360, 25) AS angle, LATERAL (
	SELECT tri_mesh_agg(cell, ST_Rotate(center, radians(angle))) AS mesh FROM given WHERE kind = 'rigid') AS turned,
	LATERAL (SELECT i, j FROM tri_cells(tri_mesh_net(mesh), mesh) LIMIT 1) AS tile,
	tri_warp(ST_MakeLine(tri_tile_center('SIZE=1', i, j), tri_tile_center('SIZE=1', i + 2, j)), mesh) AS row;

-- Circumcentres of a stretched lattice give its corners too, on the rim as well.
CREATE TEMP TABLE stretched AS
SELECT row_number() OVER ()::int AS cell, ST_Scale(geom, 1, 0.88) AS triangle
FROM tri_tiles(tri_from_geometry(ST_Buffer(ST_Point(0, 0), 6), 1));
SELECT max(ST_HausdorffDistance(tri_cell(mesh, cell), triangle)) < 0.002 AS from_circumcentres
FROM stretched, (SELECT tri_mesh_agg(cell, (ST_MinimumBoundingRadius(triangle)).center) AS mesh FROM stretched) AS built;

-- Copies of a corner that are up to 2 % off are one vertex.
CREATE FUNCTION shaken(triangle geometry, seed int, reach float8) RETURNS geometry IMMUTABLE
RETURN ST_Translate(triangle, reach * cosd(360 * chance(seed, 0)), reach * sind(360 * chance(seed, 0)));
SELECT tri_mesh_net(tri_mesh_agg(cell, shaken(triangle, cell, 0.02))) = tri_mesh_net(tri_mesh_agg(cell, triangle)) AS one_vertex
FROM given WHERE kind = 'rigid';

-- Some of a file's cells, one triangle, three centres, NULLs, and no rows.
SELECT cells, field_length FROM (SELECT tri_mesh_agg(cell, triangle, 5000) AS mesh FROM given WHERE kind = 'bent' AND cell <= 9) AS m,
	tri_mesh_info(mesh);
SELECT tri_mesh_net(mesh), (tri_mesh_info(mesh)).field_length, ST_AsText(tri_cell(mesh, 2147483647))
FROM (SELECT tri_mesh_agg(2147483647, 'TRIANGLE((0 0, 2 0, 1 2, 0 0))') AS mesh) AS m;
SELECT tri_mesh_net(tri_mesh_agg(i + 1, tri_tile_center('SIZE=1', i, 0))) FROM unnest('{0, 1, NULL, 2}'::int[]) AS i;
SELECT tri_mesh_agg(cell, center) IS NULL AS no_rows FROM given WHERE false;

-- As a window function it goes on from row to row.
SELECT (tri_mesh_info(tri_mesh_agg(9 - i, tri_tile('SIZE=1', i, 0)) OVER (ORDER BY i))).cells FROM generate_series(1, 3) AS i;

-- What is refused. Five or seven cells round a vertex need their corners, and so does a pole.
CREATE FUNCTION fan(count int, srid int DEFAULT 0, OUT cell int, OUT geom geometry) RETURNS SETOF record
BEGIN ATOMIC
	SELECT k, ST_SetSRID(ST_SnapToGrid(ST_MakePolygon(ST_MakeLine(ARRAY[ST_Point(0, 0), ST_Point(cosd(360.0 * k / count), sind(360.0 * k / count)),
		ST_Point(cosd(360.0 * (k + 1) / count), sind(360.0 * (k + 1) / count)), ST_Point(0, 0)])), 1e-6), srid)
	FROM generate_series(1, count) AS k;
END;
-- The lattice's five or seven sixths, opened or closed to a full turn.
CREATE FUNCTION cone(sixths int, OUT cell int, OUT geom geometry) RETURNS SETOF record
BEGIN ATOMIC
	SELECT row_number() OVER ()::int, ST_Point(radius * cos(angle), radius * sin(angle))
	FROM generate_series(0, sixths - 1) AS sixth, tri_tiles(tri_from_geometry('POLYGON((0 0, 6 0, 3 5.196, 0 0))'::geometry, 1, 'center')) AS tile,
		ST_Centroid(tile.geom) AS c, power(ST_Distance(c, ST_Point(0, 0)), 6.0 / sixths) AS radius,
		CAST((atan2(ST_Y(c), ST_X(c)) + sixth * pi() / 3) * 6 / sixths AS float8) AS angle;
END;
-- The message, and the detail without its numbers, which tell nothing here.
CREATE FUNCTION refusal(cells text) RETURNS text
RETURN regexp_replace(error_of(format('tri_mesh_agg(cell, geom) FROM (%s) AS cells (cell, geom)', cells)), 'Cell \d+, at \([^)]*\)| at \([^)]*\)|(?<=cell )\d+', '_', 'g');
SELECT name, refusal(cells) FROM (VALUES
	('six', 'SELECT * FROM fan(6)'),
	('five', 'SELECT * FROM fan(5)'),
	('seven', 'SELECT * FROM fan(7)'),
	('five centres', 'SELECT cell, ST_Translate(geom, 100, 100) FROM cone(5)'),
	('seven centres', 'SELECT cell, ST_Translate(geom, 100, 100) FROM cone(7)'),
	('round five', 'SELECT * FROM cone(5) WHERE ST_Distance(geom, ST_Point(0, 0)) > 3'),
	('corner at a pole', $$SELECT 1, 'SRID=4326;POLYGON((0 90, 0 89, 60 89, 0 90))'::geometry$$),
	('pole in a cell', $$SELECT 1, 'SRID=4326;POLYGON((0 89, 120 89, -120 89, 0 89))'::geometry$$),
	('pole among centres', $$SELECT cell, ST_Transform(ST_SetSRID(ST_Scale(ST_Translate(center, 3.1, 0.1), 1e4, 1e4), 3413), 4326) FROM given WHERE kind = 'rigid'$$),
	('pole in a lake', $$SELECT cell, ST_Transform(ST_SetSRID(ST_Scale(ST_Translate(triangle, -2, -0.4), 1e4, 1e4), 3413), 4326) FROM given WHERE kind = 'rigid'$$),
	('projected', $$SELECT cell, ST_SetSRID(ST_Scale(triangle, 1e4, 1e4), 3413) FROM given WHERE kind = 'rigid'$$),
	('not degrees', $$SELECT cell, ST_SetSRID(center, 4326) FROM given WHERE kind = 'bent'$$),
	('squares', 'SELECT 10 * x + y, ST_Point(x, y) FROM generate_series(1, 9) AS x, generate_series(1, 9) AS y'),
	('hexagons', 'SELECT 10 * x + y, ST_Point(x + y / 2.0, y * sind(60)) FROM generate_series(1, 9) AS x, generate_series(1, 9) AS y'),
	('two grids', $$SELECT cell + 1000 * k, ST_Translate(triangle, 0.3 * k, 0.2 * k) FROM given, generate_series(0, 1) AS k WHERE kind = 'rigid'$$),
	('corners apart', $$SELECT cell, CASE cell WHEN 6 THEN 'POLYGON((0 0, 1.1 0, 0.5 0.866025, 0 0))' ELSE geom END FROM fan(6)$$),
	('a square', 'SELECT 1, ST_MakeEnvelope(0, 0, 1, 1)'),
	('a line', $$SELECT 1, 'LINESTRING(0 0, 1 1)'::geometry$$),
	('empty', $$SELECT 1, 'POINT EMPTY'::geometry$$),
	('number twice', 'SELECT least(cell, 5), geom FROM fan(6)'),
	('triangle twice', 'SELECT * FROM fan(6) UNION ALL SELECT 7, geom FROM fan(6) WHERE cell = 1'),
	('centre twice', 'SELECT cell, ST_Centroid(geom) FROM fan(6) UNION ALL SELECT 7, ST_Centroid(geom) FROM fan(6) WHERE cell = 1'),
	('from 0', 'SELECT cell - 1, geom FROM fan(6)'),
	('flat', $$SELECT 1, 'POLYGON((0 0, 1 1, 2 2, 0 0))'::geometry$$),
	('folded', $$VALUES (1, 'POLYGON((0 0, 2 0, 1 2, 0 0))'::geometry), (2, 'POLYGON((0 0, 2 0, 1 1, 0 0))')$$),
	('mixed kinds', 'SELECT cell, CASE cell WHEN 4 THEN ST_Centroid(geom) ELSE geom END FROM fan(6)'),
	('mixed SRIDs', 'SELECT cell, ST_SetSRID(geom, 3857 * (cell = 4)::int) FROM fan(6)'),
	('one centre', 'SELECT 1, ST_Point(0, 0)'),
	('two stray centres', $$SELECT cell, center FROM given WHERE kind = 'rigid' UNION ALL VALUES (901, ST_Point(30, 0)), (902, ST_Point(30, 0.58))$$)
) AS cases (name, cells);

-- The centres of an irregular mesh are refused, with a hint that works.
CREATE TEMP TABLE scattered AS SELECT k, ST_Point(chance(5, k), chance(6, k)) AS geom FROM generate_series(1, 200) AS k;
SELECT left(refusal('TABLE scattered'), 5) AS code, hint_of('tri_mesh_agg(k, geom) FROM scattered') LIKE '%as polygons%' AS says_so,
	refusal('SELECT path[1], d.geom FROM ST_Dump((SELECT ST_DelaunayTriangles(ST_Collect(geom)) FROM scattered)) AS d') AS as_polygons;
SELECT left(error_of(format('tri_mesh_agg(cell, geom, %s) FROM fan(6)', length)), 60) FROM unnest('{5, 0, cell + 6}'::text[]) AS length;

-- Damaged text: each digit changed in turn is refused, and so is each shorter text.
SELECT left(error_of(format('%L::trimesh', value)), 5) AS code, count(*) > 0 AS seen
FROM (SELECT tri_mesh_agg(1, 'POLYGON((0 0, 2 0, 1 2, 0 0))')::text AS digits) AS m, generate_series(1, length(digits)) AS k,
	unnest(ARRAY[overlay(digits PLACING CASE substr(digits, k, 1) WHEN '3' THEN '4' ELSE '3' END FROM k), left(digits, k - 1)]) AS value
GROUP BY 1 ORDER BY 1;
SELECT error_of($$'TRINET(0:0)'::trimesh$$);
