-- Meshes of every kind, for this test and the later ones, and that they hold the cells that they were given.
\set VERBOSITY terse
\pset format unaligned
CREATE SCHEMA any_mesh;
SET search_path = any_mesh, public;
SET client_min_messages = warning;

CREATE FUNCTION delaunay(points geometry[]) RETURNS SETOF geometry IMMUTABLE
BEGIN ATOMIC
	SELECT geom FROM ST_Dump(ST_DelaunayTriangles(ST_Collect(points)));
END;
CREATE FUNCTION polygon_of(VARIADIC corners geometry[]) RETURNS geometry IMMUTABLE
RETURN ST_MakePolygon(ST_MakeLine(corners || corners[1]));
CREATE FUNCTION corners_of(polygon geometry, OUT k int, OUT corner geometry) RETURNS SETOF record IMMUTABLE
BEGIN ATOMIC
	SELECT path[2], geom FROM ST_DumpPoints(polygon) WHERE path[2] < ST_NPoints(polygon);
END;

-- Ten by ten squares, cut along a diagonal by this chance. Three of them may be one cell, whose mean is outside it.
CREATE FUNCTION squares(cut float8, with_ell bool) RETURNS SETOF geometry IMMUTABLE
BEGIN ATOMIC
	SELECT unnest(CASE WHEN chance(1, x, y) > cut THEN ARRAY[polygon_of(a, b, c, d)]
		WHEN chance(2, x, y) < 0.5 THEN ARRAY[polygon_of(a, b, c), polygon_of(a, c, d)]
		ELSE ARRAY[polygon_of(a, b, d), polygon_of(b, c, d)] END)
	FROM generate_series(0, 9) AS x, generate_series(0, 9) AS y,
		ST_Point(x, y) AS a, ST_Point(x + 1, y) AS b, ST_Point(x + 1, y + 1) AS c, ST_Point(x, y + 1) AS d
	WHERE NOT (with_ell AND least(x, y) = 3 AND greatest(x, y) <= 6)
	UNION ALL
	SELECT ST_Segmentize('POLYGON((3 3, 7 3, 7 4, 4 4, 4 7, 3 7, 3 3))'::geometry, 1) WHERE with_ell;
END;

CREATE TEMP TABLE flat (kind, geom) AS
SELECT 'delaunay', delaunay(ARRAY(SELECT ST_Point(10 * chance(3, k), 10 * chance(4, k)) FROM generate_series(1, 90) AS k))
UNION ALL
SELECT 'graded', delaunay(ARRAY(
	SELECT ST_Rotate(ST_Point(7 * 0.92 ^ k, 0), 2.4 * k + chance(5, k)) FROM generate_series(1, 90) AS k))
UNION ALL
SELECT 'stretched', ST_Scale(delaunay(ARRAY(SELECT ST_Point(chance(6, k), chance(7, k)) FROM generate_series(1, 90) AS k)), 60, 2)
UNION ALL
SELECT 'right', squares(1, false)
UNION ALL
SELECT 'mixed', squares(0.5, true)
UNION ALL
-- Islands, holes and pinched vertices.
SELECT 'ragged', geom FROM squares(0.8, false) AS geom, ST_Centroid(geom) AS c
WHERE ST_XMin(geom) <> 7 AND chance(8, (9 * ST_X(c))::int, (9 * ST_Y(c))::int) < 0.8
UNION ALL
SELECT 'lattice', tri_tile('SIZE=1', i, j) FROM generate_series(0, 17) AS i, generate_series(0, 8) AS j WHERE (i - 8) ^ 2 + 3 * (j - 4) ^ 2 > 4;

-- A row for each corner of each cell. The vertex is any name that its copies share.
CREATE TEMP TABLE drawn AS
SELECT kind || place AS name, cell::text, k, ST_AsBinary(corner)::text AS vertex,
	CASE place WHEN '' THEN corner ELSE ST_SetSRID(ST_Translate(ST_Rotate(ST_Scale(corner, 100, 100), 0.3), 500000.3, 5400000.7), 32633) END AS at
FROM (SELECT row_number() OVER () AS cell, * FROM flat) AS cells, corners_of(geom), unnest(ARRAY['', ' in UTM']) AS place;

-- Globes, as triangles with their corners on the unit sphere.
CREATE FUNCTION on_sphere(point geometry) RETURNS geometry IMMUTABLE
RETURN ST_Scale(point, (SELECT ST_PointZ(s, s, s) FROM CAST(1 / ST_3DDistance(point, ST_PointZ(0, 0, 0)) AS float8) AS s));

CREATE FUNCTION icosahedral(steps int, OUT cell text, OUT k int, OUT vertex text, OUT at geometry) RETURNS SETOF record IMMUTABLE
BEGIN ATOMIC
	WITH tips AS (
		SELECT row_number() OVER () AS n, tip
		FROM unnest('{-1, 1}'::int[]) AS a, unnest(ARRAY[-(1 + sqrt(5.0::float8)) / 2, (1 + sqrt(5.0::float8)) / 2]) AS b,
			unnest(ARRAY[ST_PointZ(0, a, b), ST_PointZ(a, b, 0), ST_PointZ(b, 0, a)]) AS tip),
	faces AS MATERIALIZED (
		SELECT ARRAY[a.n, b.n, c.n] AS face, ARRAY[a.tip, b.tip, c.tip] AS tips
		FROM tips AS a JOIN tips AS b ON a.n < b.n AND ST_3DDWithin(a.tip, b.tip, 2.1)
			JOIN tips AS c ON b.n < c.n AND ST_3DDWithin(a.tip, c.tip, 2.1) AND ST_3DDWithin(b.tip, c.tip, 2.1)),
	points AS MATERIALIZED (
		SELECT face, u, v, string_agg(weight || '*' || n, '+' ORDER BY n) AS vertex,
			on_sphere(ST_PointZ(sum(weight * ST_X(tip)), sum(weight * ST_Y(tip)), sum(weight * ST_Z(tip)))) AS at
		FROM faces, generate_series(0, steps) AS u, generate_series(0, steps - u) AS v,
			unnest(face, tips, ARRAY[u, v, steps - u - v]) AS terms (n, tip, weight)
		WHERE weight > 0 GROUP BY face, u, v)
	SELECT concat_ws(' ', face, u - du, v - dv, down), k, vertex, at
	FROM points, (VALUES (0, 1, 0, 0), (0, 2, 1, 0), (0, 3, 0, 1), (1, 1, 1, 0), (1, 2, 1, 1), (1, 3, 0, 1)) AS corners (down, k, du, dv)
	WHERE u >= du AND v >= dv AND u - du + v - dv + down < steps;
END;

-- The Delaunay triangles of a stereographic map, closed by a fan round the point that it is seen from.
CREATE FUNCTION spherical_delaunay(count int, OUT cell text, OUT k int, OUT vertex text, OUT at geometry) RETURNS SETOF record IMMUTABLE
BEGIN ATOMIC
	WITH triangles AS (
		SELECT delaunay(ARRAY(
			SELECT ST_Rotate(ST_Point(sqrt((1 + z) / (1 - z)), 0), 2.39996 * n + 0.15 * chance(9, n))
			FROM generate_series(1, count) AS n, CAST(2 * (n - 0.9 + 0.8 * chance(10, n)) / (count + 1) - 1 AS float8) AS z)) AS geom),
	corners AS (
		SELECT ST_AsBinary(geom)::text AS cell, k, corner FROM triangles, corners_of(geom)
		UNION ALL
		SELECT path::text, k, (ARRAY[ST_StartPoint(geom), ST_EndPoint(geom)])[k]
		FROM ST_DumpSegments((SELECT ST_Union(geom) FROM triangles)), generate_series(1, 3) AS k)
	SELECT cell, k, coalesce(ST_AsBinary(corner)::text, 'eye'), coalesce(
		on_sphere(ST_PointZ(2 * ST_X(corner), 2 * ST_Y(corner), ST_X(corner) ^ 2 + ST_Y(corner) ^ 2 - 1)), ST_PointZ(0, 0, 1))
	FROM corners;
END;

-- The longitude and latitude of a point, once the sphere is turned so that the pole is another.
CREATE FUNCTION turned(point geometry, pole geometry) RETURNS geometry IMMUTABLE
RETURN (
	SELECT ST_Point(atan2d(ST_Y(p), ST_X(p)), atan2d(ST_Z(p), sqrt(ST_X(p) ^ 2 + ST_Y(p) ^ 2)), 4326)
	FROM ST_RotateY(ST_RotateZ(point, -atan2(ST_Y(pole), ST_X(pole))), -acos(ST_Z(pole))) AS p);

-- The north pole is a cell's corner, the middle of its side, or its centre. A vertex lies on 180, or a hair beside it.
CREATE TEMP TABLE spheres AS SELECT 'icosahedral' AS kind, * FROM icosahedral(4) UNION ALL SELECT 'random', * FROM spherical_delaunay(120);
WITH poles AS (
	SELECT kind, place, hair, on_sphere(ST_PointZ(avg(ST_X(at)), avg(ST_Y(at)), avg(ST_Z(at)))) AS pole
	FROM spheres AS s, (VALUES (1, 'on a vertex', 0), (2, 'on an edge', 3e-6), (3, 'in a cell', -3e-5)) AS places (corners, place, hair)
	WHERE k <= corners AND cell = (SELECT cell FROM spheres WHERE kind = s.kind ORDER BY chance(11, hashtext(cell)) LIMIT 1)
	GROUP BY kind, place, hair),
placed AS (SELECT kind || ' globe, pole ' || place AS name, hair, cell, k, vertex, turned(at, pole) AS at FROM spheres JOIN poles USING (kind))
INSERT INTO drawn
SELECT name, cell, k, vertex, ST_Translate(at, 180 + hair - first_value(ST_X(at)) OVER (PARTITION BY name ORDER BY abs(ST_Y(at) - 20)), 0)
FROM placed;

-- Open meshes in degrees, and a regular grid whose rows at the poles have a corner twice.
INSERT INTO drawn
SELECT name, cell, k, vertex, ST_Transform(ST_SetSRID(ST_Translate(ST_Scale(at, 1e5, 1e5), x, y), srid), 4326)
FROM (SELECT cell, k, vertex, at, name AS kind FROM drawn) AS d JOIN (VALUES
	('ragged across 180', 'ragged', 32760, 3e5, 7.5e6), ('mixed over a pole', 'mixed', 3031, -7.3e5, -2.4e5),
	('lattice across 180', 'lattice', 32760, 3e5, 7.5e6)) AS places (name, kind, srid, x, y) USING (kind)
UNION ALL
SELECT 'regular globe', x || ' ' || y, k, CASE abs(y + dy) WHEN 90 THEN '' ELSE ((x + dx) % 360)::text END || ' ' || y + dy, ST_Point(x + dx, y + dy, 4326)
FROM generate_series(0, 336, 24) AS x, generate_series(-90, 70, 20) AS y, (VALUES (1, 0, 0), (2, 24, 0), (3, 24, 20), (4, 0, 20)) AS corners (k, dx, dy);

-- Numbers and windings are shuffled.
CREATE TABLE corners AS
SELECT name, dense_rank() OVER (PARTITION BY name ORDER BY hashtext(cell), cell)::int AS cell,
	CASE WHEN chance(12, hashtext(cell)) < 0.5 THEN k ELSE -k END AS k,
	dense_rank() OVER (PARTITION BY name ORDER BY hashtext(vertex), vertex)::int AS vertex,
	first_value(at) OVER (PARTITION BY name, vertex ORDER BY ST_X(at)) AS at
FROM drawn;
CREATE TABLE vertices AS SELECT DISTINCT ON (name, vertex) name, vertex, at FROM corners;
CREATE TABLE polygons AS
SELECT name, cell, array_agg(vertex ORDER BY k) AS vertices, polygon_of(VARIADIC array_agg(at ORDER BY k)) AS geom FROM corners GROUP BY name, cell;

CREATE FUNCTION padded(vertices int[], length int) RETURNS int[] IMMUTABLE
RETURN vertices || array_fill(nullif(vertices[1] % 2, 1), ARRAY[length - cardinality(vertices)]);
CREATE TABLE meshes AS
SELECT row_number() OVER (ORDER BY name COLLATE "C")::int AS id, name, name ~ 'globe' AS is_closed, srid = 4326 AS in_degrees, mesh, from_polygons,
	tri_mesh_net(mesh) AS whole, envelope, sqrt(ST_Area(envelope) / cells) AS size
FROM (SELECT name, array_agg(ST_X(at) ORDER BY vertex) AS x, array_agg(ST_Y(at) ORDER BY vertex) AS y FROM vertices GROUP BY name) AS v
	JOIN (SELECT name, array_agg(padded(vertices, 16) ORDER BY cell) AS corners, min(ST_SRID(geom)) AS given_srid, tri_mesh_agg(cell, geom) AS from_polygons
		FROM polygons GROUP BY name) AS p USING (name),
	tri_mesh(x, y, corners, given_srid) AS mesh, tri_mesh_info(mesh);
SELECT name, tri_count(whole) AS cells, tri_is_lattice(mesh), whole = tri_mesh_net(from_polygons) AS share_nets FROM meshes ORDER BY id;

-- Later tests judge by this table. In the plane it has the given polygons. For degrees, see mesh_on_globe.sql.
CREATE TABLE cells AS SELECT id, c.* FROM meshes, tri_cells(whole, mesh) AS c;
CREATE INDEX ON cells USING gist (geom);
CREATE INDEX ON cells (id, cell);
CREATE INDEX ON corners (name, vertex);
CREATE INDEX ON corners (name, cell);
ANALYZE corners, vertices, polygons, meshes, cells;

SELECT all_of(in_degrees OR ST_Normalize(c.geom) = ST_Normalize(p.geom)) AS as_given, all_of(ST_IsValid(c.geom) AND ST_IsPolygonCCW(c.geom)) AS valid,
	all_of(tri_cell(mesh, cell) = c.geom AND tri_cell(from_polygons, cell) = c.geom) AS by_number,
	all_of((i IS NULL AND j IS NULL) <> tri_is_lattice(mesh)) AS tiles_on_a_lattice
FROM meshes JOIN cells AS c USING (id) FULL JOIN polygons AS p USING (name, cell);
SELECT all_of(ours.geom = at OR in_degrees AND ST_DistanceSphere(ours.geom, at) < 1) AS vertices_as_given
FROM (SELECT name, in_degrees, v.* FROM meshes, tri_vertices(mesh) AS v) AS ours FULL JOIN vertices USING (name, vertex);
SELECT count(*) AS numbered_from_polygons FROM meshes, tri_vertices(from_polygons);

-- The same cells give the same bytes. The first byte is the format, which is 1 wherever that can hold the mesh.
SELECT all_of(trimesh_send(again) = trimesh_send(from_polygons)) AS in_any_order,
	all_of(trimesh_send(mesh::text::trimesh) = trimesh_send(mesh) AND whole::text::trinet = whole) AS text_round_trip,
	all_of(get_byte(trimesh_send(mesh), 0) = 2 AND get_byte(trimesh_send(from_polygons), 0) = 2 - tri_is_lattice(mesh)::int) AS formats
FROM meshes JOIN (SELECT name, tri_mesh_agg(cell, ST_Reverse(geom) ORDER BY cell DESC) AS again FROM polygons GROUP BY name) AS p USING (name);

-- Copies of a corner that are within 2 % of the shortest side there are one vertex.
SELECT name, (SELECT count(*) FROM tri_parts(tri_mesh_net(shaken), shaken)) = (SELECT count(*) FROM tri_parts(whole, mesh)) AS welded
FROM meshes JOIN (
	SELECT name, tri_mesh_agg(cell, ST_Translate(geom, 0.009 * cosd(cell * 77), 0.009 * sind(cell * 77))) AS shaken
	FROM polygons WHERE name IN ('mixed', 'ragged', 'right') GROUP BY name) AS p USING (name) ORDER BY id;

-- Vertices 2 and 5 are one, 3 is unused, and row 2 is no cell. A sliver lies beside a cell a billion times its size.
SELECT cells, field_length, ARRAY(SELECT vertex FROM tri_vertices(mesh)) AS vertices, tri_value('{0, 2, 0, 0, 5, 0}', mesh, ST_Point(1, 0)) AS at_2,
	ARRAY(SELECT cell FROM tri_cells(tri_mesh_net(mesh), mesh) ORDER BY 1) AS numbers, ST_AsText(tri_cell(mesh, 3))
FROM tri_mesh('{0, 1, NULL, 0, 1, 0.5}', '{0, 0, NaN, 1, 0, -1e-9}', '{{1, 5, 4, 4}, {0, 0, 0, NULL}, {1, 0, 2, 6}}') AS mesh, tri_mesh_info(mesh);

-- Scattered points, all vertices, and the middles of sides.
CREATE TABLE probes AS
SELECT id, ST_SetSRID(ST_Point(ST_XMin(envelope) + chance(id, 1, k) * (ST_XMax(envelope) - ST_XMin(envelope)),
	ST_YMin(envelope) + chance(id, 2, k) * (ST_YMax(envelope) - ST_YMin(envelope))), ST_SRID(envelope)) AS point
FROM meshes, generate_series(1, 80) AS k
UNION
SELECT id, unnest(ARRAY[ST_StartPoint(side.geom), ST_Centroid(side.geom)]) FROM cells, ST_DumpSegments(geom) AS side WHERE cell % 5 = 0;
DELETE FROM probes WHERE ST_SRID(point) = 4326 AND abs(ST_X(point)) - 180 BETWEEN 1e-20 AND 1e-9;

-- The owner is one of the cells that have the point. On the cut, those at the map's other end do too.
SELECT all_of(CASE near WHEN '{}' THEN tri_cell_at(mesh, point) IS NULL ELSE tri_cell_at(mesh, point) = ANY (near) END) AS owners,
	all_of(tri_cell_at(mesh, point) IS NOT DISTINCT FROM tri_cell_at(from_polygons, point)) AS however_given,
	count(*) FILTER (WHERE cardinality(near) > 1) > 2000 AND count(*) FILTER (WHERE near = '{}') > 200 AS on_sides_and_off_mesh
FROM meshes JOIN probes USING (id), LATERAL (SELECT ARRAY(
	SELECT cell FROM cells, unnest(ARRAY[point] || CASE WHEN in_degrees AND abs(ST_X(point)) = 180 THEN ST_Scale(point, -1, 1) END) AS p
	WHERE cells.id = meshes.id AND geom && p AND NOT ST_Relate(geom, p, 'FF*FF****')) AS near OFFSET 0) AS judged;

-- Points, lines and polygons of all sizes, a ring of many vertices, a speck, and all but a speck.
CREATE TABLE shapes AS
SELECT id, seed, CASE WHEN in_degrees AND name !~ 'lattice' THEN ST_ClipByBox2D(geom, 'BOX(-180 -90, 180 90)'::box2d) ELSE geom END AS geom
FROM (
	SELECT id, name, in_degrees, seed, random_geometry(seed + 12 * id, middle, least(size, 3 * sqrt(ST_Area(c.geom)), CASE WHEN in_degrees THEN 8 END)) AS geom
	FROM meshes JOIN cells AS c USING (id), ST_PointOnSurface(c.geom) AS middle, CAST(cell AS int) AS seed WHERE cell <= 12
	UNION ALL
	SELECT id, name, in_degrees, 12 + k, shape
	FROM meshes, ST_PointOnSurface(tri_cell(mesh, 7)) AS middle, unnest(ARRAY[
		ST_Difference(ST_Buffer(middle, 2.5 * size, 40), ST_Buffer(middle, 1.2 * size, 30)), ST_Buffer(middle, size / 1000, 3),
		ST_Difference(ST_Segmentize(ST_Expand(envelope, size), 5 * size), ST_Buffer(middle, size / 10, 3))]) WITH ORDINALITY AS made (shape, k)
	WHERE k < 3 OR NOT in_degrees) AS made;
CREATE TABLE shares AS
SELECT id, seed, cell, c.geom, ST_Intersection(c.geom, s.geom) AS piece, ST_Relate(c.geom, s.geom) AS relation
FROM shapes AS s JOIN cells AS c USING (id) WHERE ST_Intersects(c.geom, s.geom);
CREATE INDEX ON shares (id, seed);

-- A cell's centre is the mean of its corners, or else a point inside it.
CREATE TABLE centers AS
SELECT id, cell, tri_mpp(tri_from_cells(mesh, ARRAY[cell]), mesh) AS center
FROM meshes JOIN cells USING (id);
CREATE INDEX ON centers (id, cell);
ANALYZE shapes, shares, centers;
SELECT all_of(ST_Intersects(c.geom, center)) AS inside, all_of(in_degrees OR ST_DWithin(center, mean, 1e-8 * size) OR NOT ST_Contains(c.geom, mean)) AS means,
	count(*) FILTER (WHERE NOT in_degrees AND NOT ST_Contains(c.geom, mean)) AS not_convex
FROM meshes JOIN cells AS c USING (id) JOIN centers USING (id, cell), ST_Centroid(ST_Points(ST_RemovePoint(ST_ExteriorRing(ST_GeometryN(ST_Multi(c.geom), 1)), 0))) AS mean;

SELECT rule, all_of(tri_from_geometry(s.geom, mesh, rule) = tri_from_cells(mesh, cells)) AS as_postgis, count(*) FILTER (WHERE cells <> '{}') > 30 AS some_cells
FROM meshes JOIN shapes AS s USING (id), unnest('{intersects, center, within}'::text[]) AS rule, LATERAL (SELECT ARRAY(
	SELECT cell FROM shares JOIN centers USING (id, cell) WHERE (shares.id, shares.seed) = (s.id, s.seed) AND CASE rule
		WHEN 'center' THEN ST_Dimension(s.geom) = 2 AND ST_Intersects(s.geom, center)
		WHEN 'within' THEN ST_RelateMatch(relation, 'T*F**F***') ELSE ST_RelateMatch(relation, 'T********') END) AS cells OFFSET 0) AS judged
GROUP BY rule ORDER BY rule;

-- In degrees, an area is that in an equal-area projection, but for the square of a cell's height in radians.
CREATE FUNCTION area_of(geom geometry) RETURNS float8 IMMUTABLE
RETURN CASE ST_SRID(geom) WHEN 4326 THEN ST_Area(ST_Transform(ST_Segmentize(
	ST_Translate(geom, -(ST_XMin(geom) + ST_XMax(geom)) / 2, 0), (ST_YMax(geom) - ST_YMin(geom) + 1e-3) / 20), 6933)) ELSE ST_Area(geom) END;
SELECT all_of(abs(coalesce(fraction, 0) - coalesce(ST_Area(piece) / ST_Area(geom), 0)) < 1e-7) AS fractions,
	all_of(piece IS NULL OR abs(area - area_of(piece)) < 1e-7 * area / fraction + area * (ST_SRID(piece) = 4326)::int * (radians(ST_YMax(geom) - ST_YMin(geom)) ^ 2 / 8 + 1e-3)) AS areas,
	count(*) FILTER (WHERE fraction < 1) > 1000 AS some_partial
FROM (SELECT id, seed, w.* FROM meshes JOIN shapes USING (id), tri_cell_weights(geom, mesh) AS w WHERE ST_Dimension(geom) = 2) AS ours
	FULL JOIN (SELECT * FROM shares WHERE ST_Area(piece) > 0) AS theirs USING (id, seed, cell);

-- A basin with a small bow tie has its even-odd area, however many of its edges cross a cell.
SELECT step, round(sum(area)) AS area, round(ST_Area(ST_MakeValid(basin))) AS made_valid
FROM (SELECT tri_mesh_agg(20 * j + i + 1, tri_tile('SIZE=3000', i, j)) AS mesh FROM generate_series(0, 19) AS i, generate_series(0, 9) AS j) AS m,
	CAST('POLYGON((9500 4600, 9500 5100, 10100 5250, 10300 5400, 10100 5400, 10200 5100, 10200 4600, 9500 4600))' AS geometry) AS basin,
	unnest('{1000, 5}'::float8[]) AS step, tri_cell_weights(ST_Segmentize(basin, step), mesh)
GROUP BY step, basin ORDER BY step;
