-- The extensions, and helpers for the other tests.
SET client_min_messages = warning;
CREATE EXTENSION mpptri CASCADE;

-- The error that a query raises.
CREATE FUNCTION error_of(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	detail text;
BEGIN
	EXECUTE 'SELECT ' || query;
	RETURN 'no error';
EXCEPTION WHEN OTHERS THEN
	GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
	RETURN concat_ws(' | ', SQLSTATE, SQLERRM, nullif(detail, ''));
END $$;

CREATE FUNCTION hint_of(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	hint text;
BEGIN
	EXECUTE 'SELECT ' || query;
	RETURN 'no error';
EXCEPTION WHEN OTHERS THEN
	GET STACKED DIAGNOSTICS hint = PG_EXCEPTION_HINT;
	RETURN hint;
END $$;

-- Use this for bool_and, which skips NULLs and so passes a function that returns them. NULL over no rows.
CREATE FUNCTION still_true(so_far bool, next bool) RETURNS bool IMMUTABLE PARALLEL SAFE
RETURN so_far IS NOT FALSE AND next IS TRUE;
CREATE AGGREGATE all_of(bool) (SFUNC = still_true, STYPE = bool, PARALLEL = SAFE);

-- From 0 to 1, and the same on every machine.
CREATE FUNCTION chance(seed int, a int, b int DEFAULT 0) RETURNS float8 IMMUTABLE PARALLEL SAFE
RETURN hashint4(hashint4(hashint4(seed) # a) # b)::float8 / 4294967296 + 0.5;

CREATE TABLE grids (id int, grid trigrid);
INSERT INTO grids VALUES
	(0, 'SIZE=1'),
	(1, 'SRID=32633;SIZE=2.5;ORIGIN=500000.3 5400000.7;ROTATION=17.3');

-- Blobs with holes, under noise that ranges from none to heavy.
CREATE FUNCTION random_net(seed int, grid trigrid) RETURNS trinet IMMUTABLE
RETURN (
	SELECT coalesce(tri_agg(grid, i, j), tri_set_grid('TRINET EMPTY', grid))
	FROM generate_series(-14, 14) AS i, generate_series(-7, 7) AS j
	WHERE (chance(seed, (i + 99) / (2 + seed % 5), (j + 99) / (1 + seed % 3)) < 0.7)
		<> (chance(-seed, i, j) < seed % 7 * 0.04));

-- A map of up to five classes in patches, with noise and with tiles left out.
CREATE FUNCTION random_classes(seed int, OUT i int, OUT j int, OUT class int) RETURNS SETOF record IMMUTABLE
BEGIN ATOMIC
	SELECT i, j, class FROM generate_series(-14, 14) AS i, generate_series(-7, 7) AS j,
		CAST(floor((3 + seed % 4) * CASE WHEN chance(-seed, i, j) < seed % 7 * 0.04 THEN chance(seed + 1000, i, j)
			ELSE chance(seed, (i + 99) / (2 + seed % 5), (j + 99) / (1 + seed % 3)) END) AS int) AS class
	WHERE class > 0;
END;

-- Positions are in tile sides from a point. The polygons are valid.
CREATE FUNCTION random_geometry(seed int, at geometry, size float8) RETURNS geometry IMMUTABLE
RETURN (
	SELECT CASE seed % 6
		WHEN 0 THEN ST_GeometryN(points, 1)
		WHEN 1 THEN points
		WHEN 2 THEN ST_LineFromMultiPoint(points)
		WHEN 3 THEN ST_ConvexHull(points)
		WHEN 4 THEN ST_Buffer(ST_LineFromMultiPoint(points), size * chance(seed, 0), 1)
		ELSE ST_Buffer(points, size * 2 * chance(seed, 0), 2) END
	FROM (
		SELECT ST_Collect(ST_Translate(at,
			size * (20 * chance(seed, 1) - 10 + 12 * chance(seed, 2) ^ 2 * (chance(seed, 3, k) - 0.5)),
			size * (16 * chance(seed, 4) - 8 + 12 * chance(seed, 2) ^ 2 * (chance(seed, 5, k) - 0.5)))
			ORDER BY k) AS points
		FROM generate_series(1, 5) AS k) AS p);

CREATE TABLE nets AS
SELECT seed, grid, random_net(seed, grid) AS net
FROM grids, generate_series(1, 120) AS seed;

-- The points of a geometry on the unit grid, as lattice u,v.
CREATE FUNCTION lattice(geom geometry) RETURNS text[] IMMUTABLE
RETURN ARRAY(
	SELECT trim_scale(round(ST_X(p.geom)::numeric * 2, 6)) || ',' ||
		trim_scale(round((ST_Y(p.geom) * 2 / sqrt(3))::numeric, 6))
	FROM ST_DumpPoints(geom) AS p);

CREATE FUNCTION plan_of(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	line text;
	plan text := '';
BEGIN
	FOR line IN EXECUTE 'EXPLAIN (COSTS OFF) ' || query LOOP
		plan := plan || line || E'\n';
	END LOOP;
	RETURN plan;
END $$;

CREATE TYPE stop AS (share float8, at point);

-- The length of the shortest closed or open line that visits these segments in order, by search alone.
-- Each turn finds the best way through five points on each segment, and the next looks closer round that.
-- The length is convex in the points, so there is no false minimum.
CREATE FUNCTION shortest_through(segments lseg[], closed bool) RETURNS float8 LANGUAGE plpgsql AS $$
DECLARE
	n int := cardinality(segments);
	shares float8[] := array_fill(0.5, ARRAY[n]);
	length float8;
BEGIN
	FOR turn IN 0..24 LOOP
		WITH RECURSIVE choices AS MATERIALIZED (
			SELECT k, ARRAY(SELECT (share, ends[0] + (ends[1] - ends[0]) * point(share, 0))::stop
				FROM generate_series(-2, 2) AS step, least(greatest(shares[k] + step * 0.25 * 0.6 ^ turn, 0), 1) AS share) AS stops
			FROM unnest(segments) WITH ORDINALITY AS s (ends, k)),
		ways (k, first, last, so_far, taken) AS (
			SELECT k, at, at, 0::float8, ARRAY[share] FROM choices, unnest(stops) WHERE k = 1
			UNION ALL (
				SELECT DISTINCT ON (taken[1], share) c.k, first, at, so_far + (last <-> at), taken || share
				FROM ways JOIN choices AS c ON c.k = ways.k + 1, unnest(stops)
				ORDER BY taken[1], share, 4))
		SELECT so_far + closed::int * (last <-> first), taken INTO length, shares FROM ways WHERE k = n ORDER BY 1 LIMIT 1;
	END LOOP;
	RETURN length;
END $$;

-- The random nets have all the awkward shapes.
SELECT count(*) FILTER (WHERE ring > 0) > 500 AS holes,
	count(*) FILTER (WHERE part > 1) > 500 AS parts,
	count(*) FILTER (WHERE code = '') > 100 AS lone_tiles
FROM nets, tri_chain_codes(net);
