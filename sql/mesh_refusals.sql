-- What is no mesh. Each message names a cell, and each hint is followed.
\set VERBOSITY terse
\pset format unaligned
SET search_path = any_mesh, public;

CREATE FUNCTION told(call text) RETURNS text RETURN error_of(call) || E'\n    ' || coalesce(hint_of(call), '');
CREATE FUNCTION of_polygons(polygons text, srid int DEFAULT 0) RETURNS text
RETURN format('tri_mesh_agg(cell::int, ST_SetSRID(geom, %s)) FROM unnest(%L::geometry[]) WITH ORDINALITY AS given (geom, cell)', srid,
	ARRAY(SELECT format('POLYGON((%s, %s))', ring, split_part(ring, ',', 1)) FROM string_to_table(polygons, ';') AS ring)::geometry[]);

-- Each case is given as it is refused, and as the hint would have it.
SELECT name || ': ' || told(of_polygons(given, srid)) AS refusal, error_of(of_polygons(mended, srid)) AS mended FROM (VALUES
	('no area', 0, '0 0, 1 0, 0 1; 1 0, 2 0, 3 0', '0 0, 1 0, 0 1'),
	('bow tie', 0, '0 0, 2 2, 2 0, 0 1', '0 0, 2 0, 2 2, 0 1'),
	('even bow tie', 0, '0 0, 1 1, 1 0, 0 1', '0 0, 1 0, 1 1, 0 1'),
	('star', 0, '0 0, 5 3, -1 3, 4 0, 2 5', '0 0, 4 0, 5 3, 2 5, -1 3'),
	('corner twice', 0, '0 0, 2 0, 1 1, 2 2, 0 2, 1 1', '0 0, 2 0, 1 1; 1 1, 2 2, 0 2'),
	('spike', 0, '0 0, 4 0, 2 0, 2 2', '0 0, 2 0, 2 2'),
	('folded', 0, '0 0, 2 0, 2 2, 0 2; 0 0, 2 0, 1 1', '0 0, 2 0, 2 2, 0 2; 0 0, 2 0, 1 -1'),
	('three at an edge', 0, '0 0, 2 0, 1 1; 0 0, 2 0, 1 -1; 0 0, 2 0, 3 -9, 1 -9', '0 0, 2 0, 1 1; 0 0, 2 0, 1 -1'),
	('twice', 0, '0 0, 2 0, 2 2, 0 2; 2 2, 2 0, 0 0, 0 2', '0 0, 2 0, 2 2, 0 2'),
	('by a hair', 0, '0 0, 2 0, 2 2, 0 2; 1.999999999999999 1, 4 0, 4 2', '0 0, 2 0, 2 2, 0 2; 2.000000000000001 1, 4 0, 4 2'),
	('island on a cell', 0, '0 0, 9 0, 9 9, 0 9; 4 4, 5 4, 4 5', '0 0, 9 0, 9 9, 0 9'),
	('island at a corner', 0, '0 0, 9 0, 9 9, 0 9; 0 0, 5 4, 4 5', '0 0, 9 0, 9 9, 0 9'),
	('twice round a vertex', 0, '0 0, 2 0, -1 2; 0 0, -1 2, -1 -2; 0 0, -1 -2, 3 1; 0 0, 3 1, -2 3; 0 0, -2 3, -2 -3; 0 0, -2 -3, 2 0', '0 0, 2 0, -1 2; 0 0, -1 2, -1 -2; 0 0, -1 -2, 2 0'),
	('hanging vertex', 0, '0 0, 2 0, 2 2, 0 2; 2 0, 3 0, 2 1; 2 1, 3 2, 2 2', '0 0, 2 0, 2 1, 2 2, 0 2; 2 0, 3 0, 2 1; 2 1, 3 2, 2 2'),
	('corner on a side', 0, '0 0, 2 0, 2 2, 0 2; 2 1, 4 0, 4 2', '0 0, 2 0, 2 1, 2 2, 0 2; 2 1, 4 0, 4 2'),
	('past a pole', 4326, '0 80, 10 80, 5 91', '0 80, 10 80, 5 90'),
	('both poles', 4326, '0 90, 0 0, 0 -90, 10 0', '0 90, 0 0, 10 0; 0 0, 0 -90, 10 0'),
	('folds at a pole', 4326, '-60 88, 60 88, 0 88.5; -60 88, 0 88.5, 0 80; 0 88.5, 60 88, 0 80', '-60 88, 0 88.5, 0 80; 0 88.5, 60 88, 0 80'),
	('overlap across 180', 4326, '175 0, 185 0, 185 9, 175 9; -178 3, -170 3, -170 5', '175 0, 185 0, 185 9, 175 9; -174 3, -170 3, -170 5')
) AS cases (name, srid, given, mended);
SELECT tri_count(tri_mesh_net(tri_mesh_agg(cell, ST_Snap(geom, ST_Point(2, 1), 1e-9)))) AS snapped
FROM (VALUES (1, ST_MakeEnvelope(0, 0, 2, 2)), (2, 'POLYGON((2 0, 3 0, 2 1, 2 0))'), (3, 'POLYGON((2 1, 3 2, 2 2, 2 1))')) AS given (cell, geom);

-- Two grids that overlap by a quarter of a side, as triangles and as centres.
SELECT left(error_of(format('tri_mesh_agg(200 * k + 20 * j + i + 1, %s(tri_grid(1, 0, 0.3 * k, k * 8.44), i, j))
	FROM generate_series(0, 1) AS k, generate_series(0, 19) AS i, generate_series(0, 9) AS j', shape)), 5)
FROM unnest('{tri_tile, tri_tile_center}'::text[]) AS shape;

-- A channel whose last cells wrap round to its first vertices.
CREATE TEMP VIEW channel AS
SELECT 3 * i + j + 1 AS cell, polygon_of(ST_Point(i, j), ST_Point((i + 1) % 6, j), ST_Point((i + 1) % 6, j + 1), ST_Point(i, j + 1)) AS geom
FROM generate_series(0, 5) AS i, generate_series(0, 2) AS j;
SELECT told('tri_mesh_agg(cell, geom) FROM channel'), error_of('tri_mesh_agg(cell, geom) FROM channel WHERE cell <= 15') AS mended;

-- Polygons that cannot be cells.
CREATE TEMP TABLE awkward (geom) AS VALUES (ST_Difference(ST_MakeEnvelope(0, 0, 3, 3), ST_MakeEnvelope(1, 1, 2, 2))), (ST_Buffer(ST_Point(9, 9), 1, 260));
SELECT told(format('tri_mesh_agg(1, %L)', geom)) FROM awkward;
SELECT abs(tri_area(tri_mesh_net(mesh), mesh) - (SELECT sum(ST_Area(geom)) FROM awkward)) < 1e-9 AS cut_up
FROM (SELECT tri_mesh_agg(cell::int, geom) AS mesh FROM (
	SELECT row_number() OVER () AS cell, piece.geom FROM awkward, ST_Dump(ST_TriangulatePolygon(awkward.geom)) AS piece) AS pieces) AS m;

-- Tables.
SELECT told(format('tri_mesh(%s)', arguments)) FROM unnest(ARRAY[
	$$'{0, 1, 0}', '{0, 0, 1}', '{{1, 2, 4}}'$$, $$'{0, 1, 0}', '{0, 0, 1}', '{{1, 2, 3}, {1, 2, -1}}'$$, $$'{0, 1, 0}', '{0, 0, 1}', '{{0, 1, 2}}'$$,
	$$'{0, 1, 0}', '{0, 0}', '{{1, 2, 3}}'$$, $$'{{0, 1, 0}}', '{{0, 0, 1}}', '{{1, 2, 3}}'$$, $$'{}', '{}', '{{1, 2, 3}}'$$,
	$$'{0, 1, 0}', '{0, 0, 1}', '{1, 2, 3}'$$, $$'{0, 1, 0}', '{0, 0, 1}', '{{1}, {2}, {3}}'$$, $$'{0, 1, 0}', '{0, 0, 1}', '{}'$$,
	$$'{0, 1, 0}', '{0, 0, 1}', '{{0, NULL, 0}}'$$, $$'[0:2]={0, 1, 0}', '{0, 0, 1}', '{{1, 2, 3}}'$$,
	$$'{0, 1, NULL}', '{0, 0, 1}', '{{1, 2, 3}}'$$, $$'{0, 1, 0}', '{0, 0, Infinity}', '{{1, 2, 3}}'$$,
	$$'{0, 1, 0}', '{0, 0, 1}', '{{1, 2, 3}}', -5$$, $$'{0, 1, 0}', '{0, 0, 100}', '{{1, 2, 3}}', 4326$$]) AS arguments;
SELECT error_of($$tri_mesh(x[:], x[:], '{{1, 2, 3}}') FROM CAST('[0:2]={0, 1, 0}' AS float8[]) AS x$$) !~ 'subscript' AS sliced;

-- Centres of a globe with a cell missing, and of one with seven cells at a vertex. Their corners will do.
SELECT regexp_replace(told(format('tri_mesh_agg(cell, center_on_sphere(geom)) FROM polygons WHERE %s', cells)), '\d+, at \([^)]*\)', '_') AS refusal,
	error_of(format('tri_mesh_agg(cell, geom) FROM polygons WHERE %s', cells)) AS mended
FROM unnest(ARRAY[$$name = 'icosahedral globe, pole in a cell' AND cell <> 7$$, $$name = 'random globe, pole in a cell'$$]) AS cells;

-- Systems that do not suit a mesh. 932633 is mirrored.
CREATE TEMP TABLE unsuited (name, mesh, srid) AS
SELECT name, mesh, srid FROM meshes JOIN (VALUES ('mixed', 4326), ('icosahedral globe, pole in a cell', 6933), ('random globe, pole on a vertex', 3413),
	('ragged across 180', 3857), ('lattice across 180', 3857), ('mixed over a pole', 6933)) AS cases (name, srid) USING (name)
UNION ALL
SELECT 'lattice round a pole', tri_mesh_agg(cell, ST_SetSRID(ST_Translate(ST_Scale(geom, 1e4, 1e4), -2.1e4, -2.2e4), 3413)), 4326 FROM polygons WHERE name = 'lattice'
UNION ALL
SELECT 'lattice, mirrored', from_polygons, 932633 FROM meshes WHERE name = 'lattice in UTM';
SELECT name || ': ' || regexp_replace(told(format('tri_transform(mesh, srid) FROM unsuited WHERE name = %L', name)), '\d+, at \([^)]*\)|(?<=cell )\d+', '_', 'g') AS refusal
FROM unsuited ORDER BY name COLLATE "C";
SELECT tri_count(tri_mesh_net(tri_transform(mesh, 3832))) AS in_another FROM unsuited WHERE name ~ '180' ORDER BY name COLLATE "C";
SELECT name, (SELECT tri_count(tri_mesh_net(tri_mesh_agg(cell, ST_Transform(geom, srid)))) FROM tri_cells(tri_mesh_net(mesh), mesh)) AS built_anew
FROM unsuited WHERE name IN ('lattice round a pole', 'lattice, mirrored') ORDER BY name COLLATE "C";

-- Damaged text: each digit changed in turn is refused, and so is each shorter text.
SELECT all_of(left(error_of(format('%L::trimesh', value)), 5) IN ('22P02', '22P03', '22023', '0A000', '54000')) AS refused
FROM CAST(tri_mesh('{0, 1, 1, 0, 2}', '{0, 0, 1, 1, 0}', '{{1, 2, 3, 4}, {2, 5, 3, 0}}') AS text) AS digits, generate_series(1, length(digits)) AS k,
	unnest(ARRAY[overlay(digits PLACING CASE substr(digits, k, 1) WHEN '3' THEN '4' ELSE '3' END FROM k), left(digits, k - 1)]) AS value;
