-- Fields as surfaces on the meshes of mesh_any.sql: values on vertices, interpolation, bands and contours.
\set VERBOSITY terse
\pset format unaligned
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS mpptri_raster CASCADE;
SET search_path = any_mesh, public;

-- A plane that rises by 1 over the mesh's width and by 2 over its height. All is exact for it, but that a real has 7 digits.
CREATE FUNCTION plane_at(point geometry, envelope geometry) RETURNS float8 IMMUTABLE
RETURN (ST_X(point) - ST_XMin(envelope)) / (ST_XMax(envelope) - ST_XMin(envelope)) + 2 * (ST_Y(point) - ST_YMin(envelope)) / (ST_YMax(envelope) - ST_YMin(envelope));
CREATE FUNCTION plane_between(low float8, high float8, envelope geometry) RETURNS geometry IMMUTABLE
RETURN ST_SetSRID(ST_TransScale(polygon_of(ST_Point(-1, (low + 1) / 2), ST_Point(2, (low - 2) / 2), ST_Point(2, (high - 2) / 2), ST_Point(-1, (high + 1) / 2)),
	ST_XMin(envelope) / (ST_XMax(envelope) - ST_XMin(envelope)), ST_YMin(envelope) / (ST_YMax(envelope) - ST_YMin(envelope)),
	ST_XMax(envelope) - ST_XMin(envelope), ST_YMax(envelope) - ST_YMin(envelope)), ST_SRID(envelope));

-- With as many vertices as cells, a field on vertices has one more value.
CREATE FUNCTION on_vertices(field real[], mesh trimesh) RETURNS real[] IMMUTABLE
RETURN CASE cardinality(field) WHEN (tri_mesh_info(mesh)).field_length THEN field || 99::real ELSE field END;
CREATE TABLE planes AS
SELECT id, mesh, size, envelope, tri_outline(whole, mesh) AS outline,
	on_vertices(ARRAY(SELECT plane_at(at, envelope)::real FROM vertices AS v WHERE v.name = meshes.name ORDER BY vertex), mesh) AS field
FROM meshes WHERE NOT in_degrees;

SELECT all_of(CASE WHEN owner IS NULL THEN tri_value(field, mesh, point) IS NULL ELSE abs(tri_value(field, mesh, point) - plane_at(point, envelope)) < 1e-6 END) AS values,
	all_of(tri_value(field, mesh, point, 'linear') IS NOT DISTINCT FROM tri_value(field, mesh, point)) AS linear,
	all_of(owner IS NULL OR abs(tri_value(field, mesh, point, 'cell') - plane_at(center, envelope)) < 1e-6) AS by_cell
FROM planes JOIN probes USING (id), tri_cell_at(mesh, point) AS owner
	LEFT JOIN LATERAL (SELECT center FROM centers AS c WHERE (c.id, cell) = (planes.id, owner)) AS c ON true;
SELECT all_of(abs(s.area / ST_Area(piece) - 1) < 1e-6 AND abs(mean - plane_at(ST_Centroid(piece), envelope)) < 1e-6) AS means,
	all_of(abs(min - least) < 1e-6 AND abs(max - greatest) < 1e-6) AS extremes,
	all_of(abs(tri_field_fraction(field, mesh, geom, low, high) - ST_Area(ST_Intersection(piece, plane_between(low, high, envelope))) / ST_Area(piece))
		< 1e-6 + 2e-6 / (greatest - least)) AS fractions, count(*) > 50 AS many
FROM (SELECT *, ST_CollectionExtract(ST_Intersection(geom, outline), 3) AS piece FROM planes JOIN shapes USING (id) WHERE ST_Dimension(geom) = 2 OFFSET 0) AS z,
	tri_field_stats(field, mesh, geom) AS s,
	LATERAL (SELECT min(plane_at(p.geom, envelope)) AS least, max(plane_at(p.geom, envelope)) AS greatest FROM ST_DumpPoints(piece) AS p) AS e,
	LATERAL (SELECT 0.8 * least + 0.2 * greatest AS low, 0.4 * least + 0.6 * greatest AS high) AS ends
WHERE NOT ST_IsEmpty(piece);
SELECT all_of(abs(ST_Length(c.geom) / ST_Length(line) - 1) < 1e-5 AND (SELECT all_of(abs(plane_at(p.geom, envelope) - level) < 1e-6) FROM ST_DumpPoints(c.geom) AS p)) AS contours,
	all_of((SELECT all_of(ST_X(ST_StartPoint(l.geom)) < ST_X(ST_EndPoint(l.geom))) FROM ST_Dump(c.geom) AS l)) AS higher_on_the_left, count(*)
FROM planes, tri_contours(field, mesh, '{-1, 1.01, 1.77, 4}') AS c,
	ST_Intersection(outline, ST_MakeLine(ST_PointN(ST_ExteriorRing(plane_between(level, 9, envelope)), 1), ST_PointN(ST_ExteriorRing(plane_between(level, 9, envelope)), 2))) AS line;

-- Over the unit square, x + 2y has the variance 1/12 + 4/12.
SELECT cells, area, round(mean::numeric, 9) AS mean, round((stddev ^ 2 * 12)::numeric, 9) AS twelfths, min, max
FROM tri_mesh('{0, 1, 1, 0}', '{0, 0, 1, 1}', '{{1, 2, 3, 4}}') AS mesh, tri_field_stats('{0, 1, 3, 2}', mesh, tri_mesh_net(mesh));

-- With three rows of corners and three vertices, a field of three is on cells, and one of four on vertices.
SELECT tri_value('{7, 8, 9}', mesh, point) AS on_cells, tri_value('{0, 4, 8, 99}', mesh, point) AS on_vertices
FROM tri_mesh('{0, 1, 0}', '{0, 0, 1}', '{{0, 0, 0}, {1, 2, 3}, {0, 0, 0}}') AS mesh, ST_Point(0.25, 0.5) AS point;

-- Random values with gaps, whole numbers with the breaks on them, and values one step of a real from those.
-- Fields on cells are on the mesh from polygons, which has format 1 if it is a lattice.
CREATE TABLE heights AS
SELECT id, kind, number, CASE WHEN chance(id, 3, number) < 0.03 THEN ('{NULL, NaN, Infinity}'::real[])[number % 3 + 1]
	WHEN kind ~ 'random' THEN 4 * chance(id, 4, number)
	ELSE floor(4 * chance(id, 5, number)) * (1 + (kind ~ 'near')::int * (number % 3 - 1) * 2 ^ -23) END::real AS value
FROM meshes, unnest('{random, whole, nearly whole, random on cells, whole on cells}'::text[]) AS kind,
	generate_series(1, CASE WHEN kind ~ 'cells' THEN tri_count(whole)::int ELSE (SELECT count(*)::int FROM vertices AS v WHERE v.name = meshes.name) END) AS number;
CREATE TABLE surfaces AS
SELECT id, kind, CASE WHEN kind ~ 'cells' THEN from_polygons ELSE mesh END AS mesh, CASE WHEN kind ~ 'cells' THEN field ELSE on_vertices(field, mesh) END AS field
FROM meshes JOIN (SELECT id, kind, array_agg(value ORDER BY number) AS field FROM heights GROUP BY id, kind) AS h USING (id);
CREATE FUNCTION is_finite(value real) RETURNS bool IMMUTABLE RETURN (abs(value) < 'Infinity') IS TRUE;
CREATE TABLE valued AS
SELECT id, kind, cell, CASE WHEN kind ~ 'cells' THEN ARRAY[field[cell]] ELSE ARRAY(SELECT field[v] FROM unnest(vertices) AS v ORDER BY 1) END AS values
FROM meshes JOIN surfaces USING (id) JOIN polygons USING (name);
DELETE FROM valued WHERE NOT is_finite(values[cardinality(values)]);
CREATE TABLE bands AS SELECT id, kind, b.* FROM surfaces, tri_isobands(field, mesh, '{1, 2, 3}') AS b;
CREATE TABLE contours AS SELECT id, kind, c.* FROM surfaces, tri_contours(field, mesh, '{1, 2, 3}') AS c;
CREATE TABLE coverings AS
SELECT id, kind, tri_outline(tri_from_cells(mesh, cells), mesh) AS covering
FROM surfaces JOIN (SELECT id, kind, array_agg(cell) AS cells FROM valued GROUP BY id, kind) AS v USING (id, kind);
CREATE INDEX ON valued (id, kind);
ANALYZE surfaces, valued, bands, contours, coverings;

SELECT all_of(ST_IsValid(geom) AND ST_IsPolygonCCW(geom) AND GeometryType(geom) = 'MULTIPOLYGON' AND ST_SRID(geom) = ST_SRID(envelope)) AS valid,
	all_of(low = ('{-Infinity, 1, 2, 3}'::float8[])[band + 1] AND high = ('{1, 2, 3, Infinity}'::float8[])[band + 1]) AS numbered, count(*) > 400 AS many
FROM meshes JOIN bands USING (id);

-- The bands tile the cells with values. A segment without a twin is on their rim, and one with a twin is on a contour.
CREATE TEMP TABLE borders AS
SELECT id, kind, sum(length) FILTER (WHERE twins = 1) AS alone, all_of(twins <= 2) AS at_most_two, sum(length * (high - low)) AS between
FROM (
	SELECT id, kind, count(*) AS twins, min(ST_Length(s.geom)) AS length, min(band) AS low, max(band) AS high
	FROM bands, ST_DumpSegments(geom) AS s GROUP BY id, kind, least(ST_AsBinary(s.geom), ST_AsBinary(ST_Reverse(s.geom)))) AS segments
GROUP BY id, kind;
SELECT all_of(abs(area / ST_Area(covering) - 1) < 1e-9) AS areas, all_of(at_most_two AND abs(alone / ST_Perimeter(covering) - 1) < 1e-9) AS twins,
	all_of(abs(length / borders.between - 1) < 1e-9) AS contours_are_borders
FROM coverings FULL JOIN borders USING (id, kind) FULL JOIN (SELECT id, kind, sum(ST_Area(geom)) AS area FROM bands GROUP BY id, kind) AS b USING (id, kind)
	FULL JOIN (
		SELECT id, kind, sum(ST_Length(s.geom)) AS length FROM contours, ST_DumpSegments(geom) AS s
		WHERE ST_SRID(s.geom) <> 4326 OR ST_XMin(s.geom) <> 180 AND ST_XMax(s.geom) <> -180 OR ST_XMin(s.geom) <> ST_XMax(s.geom)
		GROUP BY id, kind) AS c USING (id, kind);

-- The share of a triangle with the rising values a, b and c that is below a level.
CREATE FUNCTION share_below(level float8, a float8, b float8, c float8) RETURNS float8 IMMUTABLE
RETURN CASE WHEN level <= a THEN 0 WHEN level > c THEN 1 WHEN level <= b THEN (level - a) ^ 2 / (b - a) / (c - a) ELSE 1 - (c - level) ^ 2 / (c - a) / (c - b) END;
SELECT all_of(abs(ST_Area(b.geom) - clipped) < 1e-6 * ST_Area(envelope)) AS as_clipped,
	all_of(kind <> 'random' OR abs(tri_field_fraction(field, s.mesh, ST_Expand(envelope, 1), low, high) - clipped / ST_Area(covering)) < 1e-6) AS fractions
FROM meshes JOIN surfaces AS s USING (id) JOIN coverings USING (id, kind) JOIN bands AS b USING (id, kind), LATERAL (
	SELECT sum(ST_Area(c.geom) * (share_below(high, values[1], values[2], values[3]) - share_below(low, values[1], values[2], values[3]))) AS clipped
	FROM valued AS v JOIN cells AS c USING (id, cell) WHERE (v.id, v.kind) = (b.id, b.kind)) AS judged
WHERE NOT in_degrees AND name !~ 'mixed|ragged' AND kind !~ 'cells';

-- Everywhere, on the globe too, the band at a point is that of the interpolated value.
SELECT all_of(CASE WHEN value IS NULL THEN band IS NULL ELSE value BETWEEN low - 1e-5 AND high + 1e-5 END) AS bands_hold_their_values, count(value) > 3000 AS many
FROM (SELECT id, kind, center AS point, tri_value(field, mesh, center, 'linear') AS value FROM surfaces JOIN centers USING (id) WHERE cell % 5 = 0 OFFSET 0) AS p
	LEFT JOIN bands AS b ON (b.id, b.kind) = (p.id, p.kind) AND ST_Intersects(geom, point);

-- A vertex has its own value, or else the mean of the cells round it, weighted by inverse distance.
SELECT all_of(abs(tri_value(field, s.mesh, geom) - field[vertex]) < 1e-6) AS own_values
FROM meshes JOIN surfaces AS s USING (id), tri_vertices(s.mesh)
WHERE kind = 'random' AND (id, tri_cell_at(s.mesh, geom)) IN (SELECT id, cell FROM valued WHERE kind = 'random');
SELECT all_of(abs(tri_value(field, s.mesh, at, 'linear') - mean) < 1e-6) AS spread
FROM surfaces AS s JOIN (
	SELECT id, kind, at, sum(values[1] / ST_Distance(at, center)) / sum(1 / ST_Distance(at, center)) AS mean
	FROM meshes JOIN corners USING (name) JOIN valued USING (id, cell) JOIN centers USING (id, cell)
	WHERE kind = 'random on cells' AND NOT in_degrees GROUP BY id, kind, at) AS m USING (id, kind)
WHERE is_finite(field[tri_cell_at(s.mesh, at)]);

-- The surface is whole across the cut, and a pole within a cell has the mean of its corners.
SELECT all_of(abs(tri_value(field, s.mesh, ST_Point(180 - 1e-11, y, 4326), 'linear') - tri_value(field, s.mesh, ST_Point(-180 + 1e-11, y, 4326), 'linear')) < 1e-4 IS NOT FALSE) AS seamless
FROM meshes JOIN surfaces AS s USING (id), generate_series(-88, 88, 4) AS y WHERE is_closed;
SELECT all_of(abs(tri_value(field, mesh, pole) - (SELECT avg(vertex) FROM corners AS c WHERE (c.name, cell) = (meshes.name, tri_cell_at(mesh, pole)))) < 1e-4) AS at_the_pole
FROM meshes, on_vertices(ARRAY(SELECT vertex::real FROM vertices AS v WHERE v.name = meshes.name ORDER BY 1), mesh) AS field,
	generate_series(-180, 180, 90) AS x, ST_Point(x, 90, 4326) AS pole
WHERE name ~ 'in a cell';

-- Masks, bands and classes take the value at the centre, and statistics of a net are those of its outline.
CREATE TEMP TABLE central AS
SELECT id, cell, tri_value(field, mesh, center, 'cell') AS value, tri_value(field, mesh, center) AS interpolated FROM surfaces JOIN centers USING (id) WHERE kind = 'random';
SELECT all_of(value IS NULL AND interpolated IS NULL OR abs(value - interpolated) < 1e-5) AS at_the_centre FROM central;
SELECT all_of(tri_field_mask(field, mesh, 1.5, 2.5) = tri_from_cells(mesh, ARRAY(SELECT cell FROM central AS c WHERE c.id = s.id AND value BETWEEN 1.5 AND 2.5))) AS masks,
	all_of((SELECT net FROM tri_field_bands(field, mesh, '{2}') WHERE band = 0) = tri_from_cells(mesh, ARRAY(SELECT cell FROM central AS c WHERE c.id = s.id AND value < 2))) AS bands,
	all_of(ARRAY(SELECT value FROM tri_field_classes(field, mesh)) = ARRAY(SELECT DISTINCT value FROM central AS c WHERE c.id = s.id AND value IS NOT NULL ORDER BY 1)) AS classes,
	all_of(a.cells = b.cells AND abs(a.mean - b.mean) < 1e-9 AND abs(a.stddev - b.stddev) < 1e-9 AND (a.min, a.max) = (b.min, b.max)) AS net_as_its_outline
FROM surfaces AS s JOIN nets USING (id), tri_field_stats(field, mesh, net) AS a, tri_field_stats(field, mesh, outline) AS b WHERE kind = 'random' AND seed = 1;

-- On cells, the fraction is that of the weights.
SELECT all_of(abs(ours - theirs) < 1e-9 OR ours IS NULL AND theirs IS NULL) AS fractions
FROM surfaces JOIN shapes USING (id), tri_field_fraction(field, mesh, geom, 1, 2) AS ours, LATERAL (
	SELECT sum(area * (field[cell] BETWEEN 1 AND 2)::int) / sum(area) AS theirs FROM tri_cell_weights(geom, mesh) WHERE field[cell] <> 'NaN') AS w
WHERE kind = 'whole on cells' AND seed % 6 > 2;

-- A plateau on a break belongs to the band above, and a ridge of no width is nothing. A field without values has no rows.
CREATE TEMP TABLE strip AS SELECT tri_mesh('{0, 1, 2, 3, 0, 1, 2, 3}', '{0, 0, 0, 0, 1, 1, 1, 1}', '{{1, 2, 6, 5}, {2, 3, 7, 6}, {3, 4, 8, 7}}') AS mesh;
SELECT name, ARRAY(SELECT band || ': ' || ST_Area(geom) FROM tri_isobands(field, mesh, '{1}')) AS bands,
	ARRAY(SELECT ST_AsText(geom) FROM tri_contours(field, mesh, '{1}')) AS contours, tri_field_fraction(field, mesh, ST_MakeEnvelope(0, 0, 9, 9), 1, 1) AS on_the_break
FROM strip, (VALUES ('plateau', '{0, 1, 1, 0}'::real[]), ('ridge', '{0, 1, 0, 0}'), ('ditch', '{2, 1, 2, 2}'), ('none', '{NULL, NaN, Infinity, -Infinity}')) AS cases (name, row),
	array_cat(row, row) AS field;

SELECT error_of(call || ' FROM strip') FROM unnest(ARRAY[
	$$tri_value('{1, 2, 3, 4}', mesh, ST_Point(0, 0))$$, $$tri_isobands('{1}', mesh, '{1}')$$, $$tri_value('{1, 2, 3}', mesh, ST_Point(0, 0), 'cubic')$$,
	$$tri_isobands('{1, 2, 3}', mesh, '{2, 1}')$$, $$tri_isobands('{1, 2, 3}', mesh, '{1, NULL}')$$, $$tri_isobands('{1, 2, 3}', mesh, '{NaN}')$$,
	$$tri_contours('{1, 2, 3}', mesh, '{1, 1}')$$, $$tri_contours('{1, 2, 3}', mesh, '{NULL}')$$, $$tri_contours('{1, 2, 3}', mesh, '{1, NaN}')$$,
	$$tri_field_fraction('{1, 2, 3}', mesh, ST_MakeEnvelope(0, 0, 1, 1), 2, 1)$$, $$tri_field_fraction('{1, 2, 3}', mesh, ST_Point(0, 0), 1, 2)$$]) AS call;

-- Each pixel has the value at its centre, by either method.
SELECT all_of(pixels[y][x]::real IS NOT DISTINCT FROM tri_value(field, mesh, ST_Point(west + (x - 0.5) * width, north - (y - 0.5) * height, srid), method)
		OR abs(pixels[y][x] - tri_value(field, mesh, ST_Point(west + (x - 0.5) * width, north - (y - 0.5) * height, srid), method)) < 1e-5) AS values,
	all_of(is_default = (method = CASE WHEN kind ~ 'cells' THEN 'cell' ELSE 'linear' END) OR pixels[y][x] IS NULL) AS default_method, count(pixels[y][x]) > 3000 AS many
FROM (
	SELECT s.*, place.*, method, ST_DumpValues(tri_field_raster(field, s.mesh, template, method), 1) AS pixels,
		tri_field_raster(field, s.mesh, template, method)::bytea = tri_field_raster(field, s.mesh, template)::bytea AS is_default
	FROM meshes JOIN surfaces AS s USING (id), unnest('{cell, linear}'::text[]) AS method, LATERAL (
		SELECT ST_XMin(envelope) AS west, ST_YMax(envelope) AS north, (ST_XMax(envelope) - ST_XMin(envelope)) / 9.13 AS width,
			(ST_YMax(envelope) - ST_YMin(envelope)) / 7.31 AS height, ST_SRID(envelope) AS srid) AS place,
		ST_MakeEmptyRaster(9, 7, west, north, width, -height, 0, 0, srid) AS template
	WHERE kind ~ 'random' OFFSET 0) AS made, generate_series(1, 9) AS x, generate_series(1, 7) AS y;
