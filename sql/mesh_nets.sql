-- Nets on the meshes of mesh_any.sql: outlines, parts, curves and measures, judged by PostGIS and by the table of corners.
\set VERBOSITY terse
\pset format unaligned
SET search_path = any_mesh, public;
SET client_min_messages = warning;

-- Noise, a disc with specks in it, and all the cells.
CREATE TABLE members AS
SELECT id, seed, cell FROM meshes JOIN centers USING (id), generate_series(1, 3) AS seed
WHERE CASE seed WHEN 1 THEN chance(id, cell) < 0.55
	WHEN 2 THEN ST_DWithin(center, ST_Centroid(envelope), 7 * size) <> (chance(-id, cell) < 0.06) ELSE true END;
CREATE INDEX ON members (id, seed, cell);
CREATE TABLE nets AS
SELECT id, seed, net, tri_outline(net, mesh) AS outline, tri_mpp(net, mesh) AS mpp, tri_mpp_curve(net, mesh) AS curves, tri_boundary(net, mesh) AS paths
FROM meshes JOIN (SELECT id, seed, array_agg(cell) AS cells FROM members GROUP BY id, seed) AS m USING (id), tri_from_cells(mesh, cells) AS net;

-- Cells that share one vertex, or the two of a side.
CREATE TABLE neighbours AS
SELECT id, a.cell, b.cell AS other, count(DISTINCT vertex) > 1 AS by_edge
FROM meshes JOIN corners AS a USING (name) JOIN corners AS b USING (name, vertex) GROUP BY 1, 2, 3;
CREATE INDEX ON neighbours (id, cell);
CREATE TABLE sides AS
SELECT id, cell, least(a, b) AS a, greatest(a, b) AS b FROM meshes JOIN polygons USING (name), unnest(vertices, vertices[2:] || vertices[1]) AS ends (a, b) WHERE a <> b;
CREATE TABLE frontiers AS SELECT id, seed, a, b FROM members JOIN sides USING (id, cell) GROUP BY id, seed, a, b HAVING count(*) = 1;
ANALYZE members, nets, neighbours, sides, frontiers;

SELECT all_of(ST_IsValid(outline) AND ST_IsValid(mpp)) AS valid,
	all_of(ST_IsPolygonCCW(outline) AND ST_IsPolygonCCW(ST_CollectionExtract(mpp, 3))) AS counter_clockwise,
	all_of(ST_Equals(outline, united)) AS outline_is_union, all_of(in_degrees OR ST_NPoints(outline) = ST_NPoints(united)) AS same_vertices,
	all_of((SELECT all_of(tri_from_geometry(outline, mesh, rule) = net) FROM unnest('{intersects, center, within}'::text[]) AS rule)) AS samples_back,
	all_of(abs(tri_area(net, mesh) / area_of(outline) - 1) < 1e-9 + 1e-2 * in_degrees::int) AS areas
FROM meshes JOIN nets USING (id) JOIN (SELECT id, seed, ST_Union(geom) AS united FROM members JOIN cells USING (id, cell) GROUP BY id, seed) AS u USING (id, seed);

-- The MPP lies in the cells and touches each. Its corners on an edge are rounded, so it may be a hair off.
SELECT all_of((SELECT all_of(ST_Intersects(outline, geom) OR ST_DWithin(outline, geom, 1e-8 * size)) FROM ST_DumpPoints(ST_Segmentize(mpp, size / 3)))) AS curves_inside,
	all_of(ST_Area(ST_Difference(ST_CollectionExtract(mpp, 3), outline)) < 1e-7 * size * size) AS area_inside,
	all_of((SELECT all_of(ST_DWithin(geom, mpp, 1e-8 * size)) FROM members AS m JOIN cells USING (id, cell) WHERE (m.id, m.seed) = (n.id, n.seed))) AS touches_each_cell,
	all_of(tri_mpp_perimeter(net, mesh) <= tri_perimeter(net, mesh) * (1 + 1e-9)) AS no_longer_than_outline
FROM meshes JOIN nets AS n USING (id);

CREATE FUNCTION length_of(geom geometry) RETURNS float8 IMMUTABLE
RETURN CASE ST_SRID(geom) WHEN 4326 THEN ST_LengthSpheroid(ST_Segmentize(ST_CollectionExtract(geom, 2), 1), 'SPHEROID["WGS 84",6378137,298.257223563]') ELSE ST_Length(geom) END;
-- A pole's line, or a stretch of 180 that has the outline on both sides.
CREATE FUNCTION is_seam(segment geometry, outline geometry) RETURNS bool IMMUTABLE
RETURN ST_SRID(segment) = 4326 AND (ST_YMin(segment) = 90 OR ST_YMax(segment) = -90
	OR (ST_XMin(segment) = 180 OR ST_XMax(segment) = -180) AND ST_Covers(outline, ST_Scale(segment, -1, 1)));
SELECT all_of(abs(tri_mpp_perimeter(net, mesh) - length_of(curves)) <= (1e-9 + 1e-4 * in_degrees::int) * length_of(curves)) AS mpp_perimeters,
	all_of(abs(tri_perimeter(net, mesh) - length) <= (1e-9 + 1e-4 * in_degrees::int) * length) AS perimeters
FROM meshes JOIN nets USING (id), LATERAL (
	SELECT coalesce(length_of(ST_Collect(geom)), 0) AS length FROM ST_DumpSegments(outline) WHERE tri_is_lattice(mesh) OR NOT is_seam(geom, outline)) AS rim;

-- A path has the centres of the cells that touch the frontier, and no other points but on the cut. The warp adds more.
WITH touching AS (
	SELECT DISTINCT f.id, f.seed, ST_AsBinary(ST_SnapToGrid(center, 1e-6 * pi())) AS point
	FROM meshes JOIN frontiers AS f USING (id) JOIN corners AS c ON c.name = meshes.name AND vertex IN (a, b)
		JOIN members AS m ON (m.id, m.seed, m.cell) = (f.id, f.seed, c.cell) JOIN centers ON (centers.id, centers.cell) = (m.id, m.cell)
	WHERE NOT (in_degrees AND abs(ST_X(center)) = 180)),
visited AS (
	SELECT DISTINCT id, seed, ST_AsBinary(ST_SnapToGrid(geom, 1e-6 * pi())) AS point FROM meshes JOIN nets USING (id), ST_DumpPoints(paths)
	WHERE NOT (in_degrees AND abs(ST_X(geom)) = 180))
SELECT all_of(touching.point = visited.point) AS paths_through_centres, count(*) > 4000 AS many
FROM touching FULL JOIN visited USING (id, seed, point) JOIN meshes USING (id) WHERE NOT tri_is_lattice(mesh);

-- Each part is what a flood from its first cell reaches.
CREATE TABLE parts AS
SELECT id, seed, connectivity, part, (SELECT min(cell) FROM tri_cells(part, mesh)) AS first
FROM meshes JOIN nets USING (id), unnest('{edge, vertex}'::text[]) AS connectivity, tri_parts(net, mesh, connectivity) AS part;
WITH RECURSIVE flood (id, seed, connectivity, first, cell) AS (
	SELECT id, seed, connectivity, first, first FROM parts WHERE seed = 1
	UNION
	SELECT id, seed, connectivity, first, unnest(ARRAY(
		SELECT other FROM neighbours AS n WHERE (n.id, n.cell) = (f.id, f.cell) AND (by_edge OR connectivity = 'vertex') AND chance(id, other) < 0.55))
	FROM flood AS f)
SELECT connectivity, all_of(part = tri_from_cells(mesh, cells)) AS as_flooded, count(*) > 24 AS many
FROM meshes JOIN parts USING (id) JOIN (SELECT id, seed, connectivity, first, array_agg(cell) AS cells FROM flood GROUP BY 1, 2, 3, 4) AS f USING (id, seed, connectivity, first)
GROUP BY connectivity ORDER BY connectivity;
SELECT all_of(united = net AND count = tri_count(net)) AS parts_share_out_the_net,
	all_of(connectivity = 'vertex' OR abs(length - tri_mpp_perimeter(net, mesh)) <= 1e-9 * length AND abs(area - ST_Area(mpp)) <= 1e-9 * size * size + 1e-9 * area) AS mpp_of_parts
FROM meshes JOIN nets USING (id) JOIN (
	SELECT id, seed, connectivity, tri_union_agg(part) AS united, sum(tri_count(part)) AS count, sum(tri_mpp_perimeter(part, mesh)) AS length, sum(ST_Area(tri_mpp(part, mesh))) AS area
	FROM meshes JOIN parts USING (id) GROUP BY 1, 2, 3) AS p USING (id, seed);

-- Two cells give the middle of their side.
SELECT all_of(ST_DWithin(mpp, ST_Centroid(ST_Intersection(a.geom, b.geom)), 1e-8 * size) AND ST_Dimension(mpp) = 0) AS two_cells
FROM meshes JOIN neighbours AS n USING (id) JOIN cells AS a USING (id, cell) JOIN cells AS b ON (b.id, b.cell) = (n.id, other),
	tri_mpp(tri_from_cells(mesh, ARRAY[a.cell, other]), mesh) AS mpp
WHERE by_edge AND NOT in_degrees AND a.cell < least(other, 12) AND ST_NPoints(a.geom) + ST_NPoints(b.geom) <= 10;

-- Round a chain of cells, the curve is the shortest way through their sides and back. The search may stop short of that.
WITH RECURSIVE chains (id, cells, edges) AS (
	SELECT id, ARRAY[1], '{}'::lseg[] FROM meshes WHERE name IN ('delaunay', 'graded', 'stretched', 'right')
	UNION ALL
	SELECT id, cells || other, edges || edge FROM chains, LATERAL (
		SELECT other, lseg(ST_StartPoint(side)::point, ST_EndPoint(side)::point) AS edge
		FROM neighbours AS n JOIN any_mesh.cells AS a USING (id, cell) JOIN any_mesh.cells AS b ON (b.id, b.cell) = (n.id, other), ST_Intersection(a.geom, b.geom) AS side
		WHERE (n.id, n.cell) = (chains.id, cells[cardinality(cells)]) AND by_edge AND other <> ALL (cells)
			AND (SELECT count(*) FROM neighbours AS t WHERE (t.id, t.cell) = (n.id, n.other) AND t.by_edge AND t.other = ANY (cells)) = 1
		ORDER BY ST_Distance(ST_Centroid(b.geom), ST_Point(5, 5)) LIMIT 1) AS step
	WHERE cardinality(cells) < 8)
SELECT all_of(excess < 1e-9) AS no_longer, count(*) FILTER (WHERE excess > -1e-4) >= 2 AS mostly_equal
FROM meshes JOIN (SELECT DISTINCT ON (id) * FROM chains ORDER BY id, cardinality(cells) DESC) AS c USING (id),
	CAST(tri_mpp_perimeter(tri_from_cells(mesh, cells), mesh) - 2 * shortest_through(edges, false) AS float8) AS excess;

CREATE FUNCTION steps_of(paths geometry) RETURNS text[] IMMUTABLE
RETURN ARRAY(SELECT lattice(geom)::text FROM ST_DumpSegments(paths) ORDER BY 1);

-- A square far away makes the lattice irregular. Its curves are those of the exact method, and its paths run the same way.
SELECT all_of(abs(tri_mpp_perimeter(same, irregular) - tri_mpp_perimeter(net)) < 1e-9 AND NOT tri_is_lattice(irregular)) AS lengths,
	all_of(abs(ST_Area(tri_mpp(same, irregular)) - ST_Area(tri_mpp(net))) < 1e-9) AS areas,
	all_of(steps_of(tri_boundary(same, irregular)) = steps_of(tri_boundary(net))) AS paths
FROM (
	SELECT tri_mesh_agg(29 * (j + 7) + i + 15, CASE j WHEN 8 THEN ST_MakeEnvelope(90 + i, 0, 91 + i, 1) ELSE tri_tile('SIZE=1', i, j) END) AS irregular
	FROM generate_series(-14, 14) AS i, generate_series(-7, 8) AS j) AS m,
	public.nets, tri_from_cells(irregular, ARRAY(SELECT 29 * (j + 7) + i + 15 FROM tri_tiles(net))) AS same
WHERE grid = 'SIZE=1' AND seed <= 40;

-- Curves that run along a mirror, and that go one and a half times round a vertex, have no width here.
SELECT ST_AsText(ST_Normalize(tri_mpp(tri_mesh_net(mesh), mesh))) AS mpp, tri_mpp_perimeter(tri_mesh_net(mesh), mesh)
FROM (VALUES ('{4, 5, 5, 4, 5, 5, 6, 9, 9, 8, 8}'::float8[], '{5, 4, 5, 6, 6, 7, 5, 0, 1, 1, 0}'::float8[], '{{1, 2, 3, 0}, {4, 5, 6, 0}, {4, 3, 5, 0}, {1, 3, 4, 0}, {3, 7, 5, 0}, {8, 9, 10, 11}}'::int[]),
	('{8, 9, 8, 9, 10, 8, 9, 10, 9}', '{3, 3, 4, 4, 4, 5, 5, 5, 6}', '{{1, 2, 4}, {1, 4, 3}, {3, 4, 7}, {3, 7, 6}, {6, 7, 9}, {7, 8, 9}, {7, 5, 8}}')) AS tables (x, y, corners),
	tri_mesh(x, y, corners) AS mesh;

-- A step of dilation adds the cells at the net's vertices, and one of erosion drops those at the frontier's.
SELECT all_of(tri_dilate(net, mesh, 1) = tri_from_cells(mesh, ARRAY(
		SELECT other FROM members AS m JOIN neighbours USING (id, cell) WHERE (m.id, m.seed) = (n.id, n.seed)))) AS dilated,
	all_of(tri_erode(net, mesh, 1) = net - tri_from_cells(mesh, ARRAY(
		SELECT cell FROM frontiers AS f, unnest(ARRAY[a, b]) AS v JOIN corners AS c ON (c.name, vertex) = (meshes.name, v) WHERE (f.id, f.seed) = (n.id, n.seed)))) AS eroded,
	all_of(tri_erode(net, mesh, 2) = tri_erode(tri_erode(net, mesh, 1), mesh, 1) AND tri_erode(net, mesh, 0) = net
		AND tri_dilate(one, mesh, 2) = tri_dilate(tri_dilate(one, mesh, 1), mesh, 1) AND tri_dilate(net, mesh, 0) = net) AS step_by_step
FROM meshes JOIN nets AS n USING (id), tri_from_cells(mesh, '{1}') AS one;

-- Empty nets.
SELECT DISTINCT ST_AsText(tri_outline(net, mesh)) AS outline, ST_AsText(tri_mpp(net, mesh)) AS mpp, ST_AsText(tri_boundary(net, mesh)) AS paths,
	tri_area(net, mesh) + tri_perimeter(net, mesh) + tri_mpp_perimeter(net, mesh) + (SELECT count(*) FROM tri_parts(net, mesh)) AS measures,
	tri_dilate(net, mesh, 2) = net AS dilated, tri_intersects(net, mesh, ST_Centroid(envelope)), tri_as_svg(net, mesh, 100) LIKE '<svg%</svg>%' AS svg
FROM meshes, tri_from_cells(mesh, '{}') AS net;

-- North is up: a house with its roof on top.
SELECT tri_as_svg(tri_mesh_net(mesh), mesh, 200) FROM tri_mesh('{0, 4, 4, 0, 2}', '{0, 0, 2, 2, 4}', '{{1, 2, 3, 4}, {4, 3, 5, 0}}') AS mesh;
SELECT all_of(svg LIKE '<svg%width="300"%</svg>%' AND svg !~* 'nan|inf') AS pictures FROM meshes JOIN nets USING (id), tri_as_svg(net, mesh, 300) AS svg WHERE seed = 1;

-- In another system the cells keep their numbers, their nets and their fields. A lattice cannot follow one that is mirrored.
INSERT INTO spatial_ref_sys (srid, proj4text) VALUES (932633, '+proj=utm +zone=33 +datum=WGS84 +axis=wnu');
CREATE TEMP TABLE moved AS
SELECT id, srid, tri_transform(given, srid) AS moved
FROM meshes, unnest(ARRAY[mesh, from_polygons]) AS given,
	unnest(CASE WHEN name ~ 'UTM' THEN '{4326, 932633}' WHEN name ~ '180' THEN '{32760, 3832}' WHEN name ~ 'over' THEN '{3031}' WHEN is_closed THEN '{4326, 4258}' END::int[]) AS srid
WHERE srid <> 932633 OR NOT tri_is_lattice(mesh);
SELECT count(*), all_of((tri_mesh_info(moved)).srid = srid AND tri_mesh_net(moved) = whole AND tri_is_lattice(moved) = tri_is_lattice(mesh)) AS same_nets,
	all_of(ST_IsValid(tri_mpp(net, moved)) AND ST_IsValid(tri_outline(net, moved))) AS valid,
	all_of(ARRAY(SELECT tri_parts(net, moved)) = ARRAY(SELECT tri_parts(net, mesh))) AS same_parts,
	all_of((SELECT all_of(tri_cell_at(moved, ST_Transform(center, srid)) = cell) FROM centers AS c
		WHERE c.id = meshes.id AND cell % 8 = 0 AND NOT (in_degrees AND abs(ST_Y(center)) > 87))) AS same_cells,
	all_of(ST_DWithin(ST_Transform((SELECT geom FROM tri_vertices(moved) WHERE vertex = 5), 4326)::geography,
		(SELECT ST_Transform(at, 4326)::geography FROM vertices AS v WHERE (v.name, vertex) = (meshes.name, 5)), 1) IS NOT FALSE) AS same_vertices,
	all_of(tri_mesh_net(tri_transform(moved, ST_SRID(envelope))::text::trimesh) = whole) AS and_back
FROM meshes JOIN moved USING (id) JOIN nets USING (id) WHERE seed = 1;

-- tri_intersects, with and without the index.
CREATE TABLE patches AS
SELECT id, cell, tri_dilate(tri_from_cells(mesh, ARRAY[cell]), mesh, cell % 2) AS net FROM meshes JOIN cells USING (id)
UNION ALL
SELECT id, 0, whole - whole FROM meshes;
CREATE TEMP TABLE met AS
SELECT id, seed, cell FROM meshes JOIN shapes USING (id), tri_from_geometry(geom, mesh) AS found, LATERAL (
	SELECT cell FROM patches AS p WHERE p.id = meshes.id AND CASE WHEN p.id = meshes.id THEN NOT tri_is_empty(net & found) END) AS p
WHERE seed % 3 = 0;
CREATE TEMP VIEW search AS
SELECT id, seed, cell FROM meshes JOIN shapes USING (id), LATERAL (
	SELECT cell FROM patches AS p WHERE p.id = meshes.id AND tri_intersects(net, mesh, geom) OFFSET 0) AS p
WHERE seed % 3 = 0;
SELECT count(*) > 2000 AS some, all_of(met.cell = search.cell) AS by_scan FROM met FULL JOIN search USING (id, seed, cell);
CREATE INDEX ON patches USING gist (net);
ANALYZE patches;
SELECT plan_of('TABLE search') ~ 'Index Cond: \(net \?&& _tri_search_net' AS uses_index, all_of(met.cell = search.cell) AS by_index
FROM met FULL JOIN search USING (id, seed, cell);
