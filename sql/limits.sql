-- Each of these is answered or refused at once. The time-out only keeps a fault from hanging.
\pset format unaligned
\pset tuples_only on
SET statement_timeout = '120s';

\set long '''TRINET(0:0..999999999)''::trinet'
SELECT tri_count(:long), tri_perimeter(:long), tri_regular_reason(:long), tri_prune(:long),
	tri_count(tri_dilate(:long - 'TRINET(0:0..5 999999990..999999999)')), tri_fill_holes(:long) = :long,
	tri_boundary_tiles(:long) = :long, tri_covers(:long, 'LINESTRING(0 0, 4e8 0)'),
	(SELECT count(*) FROM tri_parts(:long));
SELECT DISTINCT error_of(format(query, $$'TRINET(0:0..999999999)'$$)) FROM unnest(ARRAY['tri_mpp(%s)',
	'tri_boundary(%s)', 'tri_outline(%s)', 'tri_core(%s)', 'tri_mpp_curve(%s)', 'tri_mpp_perimeter(%s)',
	'tri_is_convex(%s)', 'tri_mpp_vertices(%s)', 'tri_boundary_path(%s)', 'tri_chain_codes(%s)',
	'tri_as_svg(%s)']) AS query;

-- At the limit of 100 million steps, and at the corners of the lattice.
SELECT tri_mpp_perimeter('TRINET(0:0..50000000)');
SELECT ST_IsValid(tri_mpp(net)), tri_from_geometry(tri_outline(net), 1) = net, tri_count(tri_fill_holes(net))
FROM CAST('TRINET(-1000000000:-1000000000..-999999990 1000000000, 1000000000:-1000000000 999999991..1000000000)'
	AS trinet) AS net;

WITH RECURSIVE nested (depth, geom) AS (
	SELECT 0, ST_Point(0, 0)
	UNION ALL
	SELECT depth + 1, ST_Collect(ARRAY[geom]) FROM nested WHERE depth < 3000)
SELECT tri_from_geometry(geom, 1) FROM nested WHERE depth = 3000;

-- Under this rule a line takes no tiles, however long.
SELECT tri_from_geometry('LINESTRING(0 0, 1e8 1e8)'::geometry, 1, 'center');

SELECT tri_erode('TRINET(0:0)', 2147483647), tri_dilate('TRINET EMPTY', 2147483647);

SELECT error_of(query) FROM unnest(ARRAY[
	$$* FROM tri_tiles('TRINET(0:0..999999999)') LIMIT 1$$,
	$$tri_boundary('TRINET(0:0..49999999)')$$,
	$$tri_from_geometry(ST_MakeEnvelope(0, 0, 1e8, 1e8), 1)$$,
	$$tri_from_geometry(ST_MakeEnvelope(0, 0, 2e7, 2e7), 1)$$,
	$$tri_from_geometry('LINESTRING(0 0, 1e8 0)'::geometry, 1)$$,
	$$tri_from_geometry(ST_MakeEnvelope(0, 0.1, 1e8, 0.4), 1, 'center')$$,
	$$tri_from_geometry(ST_Point(1e10, 0), 1)$$,
	$$tri_from_geometry(ST_Point(0, -1e10), 1)$$,
	$$tri_from_geometry(ST_Point(0, 1e300), 1)$$,
	$$tri_from_geometry(ST_Point(0, 'NaN'), 1)$$,
	$$tri_from_geometry(ST_MakeLine(ST_Point(0, 0), ST_Point('Infinity', 0)), 1)$$,
	$$tri_from_geometry(ST_Point(0, 0), 0)$$,
	$$tri_from_geometry(ST_Point(0, 0), -1)$$,
	$$tri_from_geometry(ST_Point(0, 0), 1e-300)$$,
	$$tri_grid('NaN')$$,
	$$tri_grid(1, 0, 1e300)$$,
	$$tri_dilate('TRINET(0:0)', 2147483647)$$,
	$$tri_dilate('TRINET(0:0)', 100000000)$$,
	$$tri_translate('TRINET(0:5)', 2147483647, 1)$$]) AS query;

-- Tiles too small for float8 where they are. Their numbers still work.
SELECT DISTINCT error_of(format(query, $$'ORIGIN=1e17 0;TRINET(0:0)'::trinet$$)) FROM unnest(ARRAY[
	'tri_mpp(%s)', 'tri_boundary(%s)', 'tri_envelope(%s)', 'tri_extent(%s)', 'tri_tiles(%s)',
	'tri_tile(tri_grid_of(%s), 0, 0)', 'tri_intersects(%s, ST_Point(1e17, 0))',
	'tri_from_geometry(ST_Point(1e17, 0), tri_grid_of(%s))']) AS query;
SELECT tri_count(tri_dilate('ORIGIN=1e17 0;TRINET(0:0)'));

-- An edge 100,000 sides long passes a hair from a vertex, which rounding could put across it.
SELECT error_of(format('tri_mpp(%L)', origin ||
	'TRINET(-2:9..200001, -1:0..2 8..200002, 0:0..200002, 1:199999..200001)'))
FROM unnest(ARRAY['', 'ORIGIN=1e12 1e12;ROTATION=20;']) AS origin;

-- With no vertex beside it, such an edge is safe.
SELECT ST_IsValid(mpp), ST_NPoints(mpp) FROM tri_mpp(
	'ORIGIN=1e12 1e12;ROTATION=20;TRINET(-2:9..200001, -1:8..200002, 0:8..200002, 1:199999..200001)') AS mpp;
