-- A net on an irregular mesh carries that mesh's identity. What takes tiles for a lattice must refuse it.
\set VERBOSITY terse
\pset format unaligned
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS mpptri_raster CASCADE;
SET search_path = any_mesh, public;

CREATE TEMP TABLE marked AS
SELECT mesh, tri_from_cells(mesh, '{1, 2, 3, 50}') AS net, whole - whole AS empty, (SELECT whole FROM meshes WHERE name = 'right') AS alien,
	array_fill(1::real, ARRAY[tri_count(whole)::int]) AS field
FROM meshes WHERE name = 'mixed';

-- A call of each function that takes a net. Operators and casts go through these. A new type of argument needs a sample here.
CREATE TEMP TABLE calls AS
SELECT oid::regprocedure::text AS signature, format('count(result::text) FROM (SELECT %s(%s)%s AS result FROM marked) AS call', proname, (
	SELECT string_agg(coalesce(CASE type::regtype::text
		WHEN 'trinet' THEN 'NET' WHEN 'trinet[]' THEN 'ARRAY[NET]' WHEN 'trimesh' THEN 'mesh' WHEN 'real[]' THEN 'field'
		WHEN 'trigrid' THEN $$'SIZE=1'::trigrid$$ WHEN 'geometry' THEN 'ST_MakeEnvelope(0, 0, 5, 5)' WHEN 'boolean' THEN 'true'
		WHEN 'raster' THEN $$ST_AddBand(ST_MakeEmptyRaster(2, 2, 0, 2, 1), '8BUI'::text)$$ WHEN 'double precision[]' THEN $$'{}'::float8[]$$
		WHEN 'text' THEN CASE proargnames[k] WHEN 'connectivity' THEN $$'edge'$$ ELSE CASE WHEN proname ~ 'mpp' THEN $$'funnel'$$ ELSE $$'shortest'$$ END END || '::text'
		ELSE CASE proargnames[k] WHEN 'width' THEN '100' WHEN 'band' THEN '1' ELSE '2' END || '::' || type::regtype END, '?'), ', ' ORDER BY k)
	FROM unnest(proargtypes::oid[]) WITH ORDINALITY AS arguments (type, k)), CASE prokind WHEN 'w' THEN ' OVER ()' END) AS call
FROM pg_proc
WHERE proargtypes::oid[] && ARRAY['trinet'::regtype, 'trinet[]'::regtype]::oid[] AND 'internal'::regtype <> ALL (proargtypes)
	AND oid IN (SELECT objid FROM pg_depend WHERE deptype = 'e');
CREATE TEMP TABLE outcomes AS
SELECT signature, split_part(error_of(replace(call, 'NET', 'net')), ' | The function', 1) AS outcome,
	split_part(error_of(replace(call, 'NET', 'empty')), ' | The function', 1) AS if_empty
FROM calls;
SELECT signature, left(outcome, 25) AS outcome FROM outcomes WHERE outcome <> '22023 | net is on an irregular mesh' ORDER BY signature COLLATE "C";
SELECT count(*) FILTER (WHERE outcome = '22023 | net is on an irregular mesh') > 50 AS the_rest_refuse,
	array_agg(signature) FILTER (WHERE outcome <> if_empty) AS differ_if_empty
FROM outcomes;
SELECT oprname, oprleft::regtype, oprright::regtype FROM pg_operator
WHERE 'trinet'::regtype IN (oprleft, oprright) AND oprcode::regprocedure::text NOT IN (SELECT signature FROM calls);

-- The hint names the forms that take the mesh.
SELECT hint, ARRAY(SELECT name[1] FROM regexp_matches(hint, 'tri_\w+', 'g') AS name
	WHERE NOT EXISTS (SELECT FROM outcomes WHERE signature LIKE name[1] || '(trinet,trimesh%' AND outcome = 'no error')) AS unfit
FROM hint_of('tri_mpp(net) FROM marked') AS hint;

-- Whatever takes a mesh refuses the net of another, and a net of tiles. So does whatever takes two nets, but for comparisons.
SELECT left(error_of(replace(call, 'NET', other)), 45) AS outcome, count(*) > 10 AS many
FROM calls, unnest(ARRAY['alien', $$'TRINET(0:0)'::trinet$$]) AS other WHERE signature ~ 'trimesh' AND signature !~ 'fit|_tri_on_mesh' GROUP BY 1;
SELECT left(error_of(replace(regexp_replace(call, 'NET', other), 'NET', 'net')), 45) AS outcome, array_agg(DISTINCT split_part(signature, '(', 1) COLLATE "C") AS functions
FROM calls, unnest(ARRAY['alien', $$'TRINET(0:0)'::trinet$$]) AS other WHERE signature ~ 'trinet,trinet' GROUP BY 1 ORDER BY 1;
SELECT left(error_of(call), 45) FROM unnest(ARRAY['tri_union_agg(n) FROM marked, unnest(ARRAY[net, alien]) AS n',
	'tri_intersection_agg(n) FROM marked, unnest(ARRAY[empty, alien]) AS n', $$tri_area('TRINET(0:0)'::trinet | net, mesh) FROM marked$$,
	$$tri_area(net, (SELECT mesh FROM meshes WHERE name = 'lattice')) FROM marked$$]) AS call;
SELECT hint_of('net | alien FROM marked');
SELECT hint_of('tri_area(alien, mesh) FROM marked');
SELECT hint_of('tri_fit(net, mesh) FROM marked');
SELECT tri_from_geometry(tri_outline(alien, (SELECT mesh FROM meshes WHERE name = 'right')), mesh, 'center') = tri_mesh_net(mesh) AS brought_over,
	tri_count(tri_from_geometry(tri_outline('SIZE=2;TRINET(0:0..5)'), mesh, 'center')) > 0 AS from_tiles
FROM marked;

-- Sets, order and hashing are those of the cells' numbers, and tell meshes apart.
CREATE TEMP TABLE samples AS
SELECT id, seed, cells, tri_from_cells(mesh, cells) AS net FROM meshes, generate_series(1, 12) AS seed,
	LATERAL (SELECT ARRAY(SELECT cell FROM generate_series(1, 6) AS cell WHERE chance(seed, cell) < 0.5) AS cells) AS c
WHERE name IN ('mixed', 'right');
SELECT all_of(a.net | b.net = tri_from_cells(mesh, a.cells || b.cells) AND tri_count(a.net) = cardinality(a.cells)
		AND a.net & b.net = tri_from_cells(mesh, ARRAY(SELECT unnest(a.cells) INTERSECT SELECT unnest(b.cells)))
		AND a.net - b.net = tri_from_cells(mesh, ARRAY(SELECT unnest(a.cells) EXCEPT SELECT unnest(b.cells)))) AS sets,
	all_of(a.net @> b.net = (a.cells @> b.cells) AND tri_intersects(a.net, b.net) = (a.cells && b.cells) AND (a.net = b.net) = (a.cells = b.cells)) AS predicates
FROM meshes JOIN samples AS a USING (id) JOIN samples AS b USING (id);
SELECT count(DISTINCT net) = count(DISTINCT (id, cells)) AND count(DISTINCT trinet_hash(net)) = count(DISTINCT (id, cells)) AS told_apart FROM samples;
DELETE FROM samples WHERE id = (SELECT min(id) FROM samples);
CREATE INDEX ON samples USING gist (net);
SET enable_seqscan = off;
SELECT all_of(ARRAY(SELECT seed FROM samples AS b WHERE b.net <@ a.net ORDER BY 1) = ARRAY(SELECT seed FROM samples AS b WHERE b.cells <@ a.cells ORDER BY 1)) AS by_index
FROM samples AS a;

-- A search that forgets the mesh is refused by the index too, wherever the geometry lies.
SELECT plan_of('SELECT ' || search) ~ 'Index Cond' AS by_index, left(error_of(search), 35)
FROM unnest(ARRAY['tri_intersects(net, %s)', 'net && %s', 'tri_dwithin(net, %s, 5)']) AS condition,
	format('count(*) FROM samples WHERE ' || condition, 'ST_Point(5e5, 5e6)') AS search;
RESET enable_seqscan;

-- Text.
SELECT ' mesh=00000000000000ab; trinet(0:5 0..2 3)'::trinet, 'MESH=00000000000000AB;TRINET EMPTY'::trinet;
SELECT error_of(format('%L::trinet', value)) FROM unnest(ARRAY['MESH=AB;TRINET(0:0)', 'MESH=0000000000000000;TRINET(0:0)', 'MESH=00000000000000AB;TRINET(1:0)',
	'MESH=00000000000000AB;TRINET(0:-1)', 'MESH=00000000000000AB;SIZE=2;TRINET(0:0)', 'SIZE=2;MESH=00000000000000AB;TRINET(0:0)']) AS value;
SELECT error_of($$'MESH=00000000000000AB'::trigrid$$);
CREATE TEMP VIEW beyond AS SELECT mesh, (split_part(net::text, ';', 1) || ';TRINET(0:7 999)')::trinet AS net FROM marked;
SELECT error_of('tri_outline(net, mesh) FROM beyond'), (SELECT tri_count(net & tri_mesh_net(mesh)) FROM beyond) AS as_hinted;

-- Calls from before the overloads that take a mesh, with untyped literals and parameters.
SELECT tri_count(tri_dilate('TRINET(0:0)', '2')) AS dilate, tri_count(tri_erode('TRINET(0:0)', '2')) AS erode, (SELECT count(*) FROM tri_parts('TRINET(0:0 2)', 'vertex')) AS parts,
	tri_mpp_perimeter('TRINET(0:0)', 'vertex') AS perimeter, GeometryType(tri_mpp_curve('TRINET(0:0)', 'funnel')) AS curve;
PREPARE untyped AS
SELECT tri_as_svg(net, $1) IS NOT NULL, tri_count(tri_dilate(net, $2)), tri_count(tri_erode(net, $3)), tri_parts(net, $4), tri_mpp_perimeter(net, $5),
	tri_mpp_curve(net, $6) IS NOT NULL, tri_area($7), tri_perimeter($8)
FROM CAST('TRINET(0:0)' AS trinet) AS net;
SELECT parameter_types FROM pg_prepared_statements WHERE name = 'untyped';
