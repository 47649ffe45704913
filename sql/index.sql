\pset format unaligned
\pset tuples_only on

-- A query's rows through the named index and through a sequential scan.
CREATE FUNCTION pg_temp.compare(query text, index text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	gather text := format('SELECT array_agg(q::text ORDER BY q::text) FROM (%s) AS q', query);
	indexed text[];
	scanned text[];
	plan text;
BEGIN
	SET LOCAL enable_seqscan = off;
	SET LOCAL enable_indexscan = on;
	SET LOCAL enable_bitmapscan = on;
	plan := plan_of(query);
	EXECUTE gather INTO indexed;
	SET LOCAL enable_seqscan = on;
	SET LOCAL enable_indexscan = off;
	SET LOCAL enable_bitmapscan = off;
	EXECUTE gather INTO scanned;
	RETURN CASE WHEN plan !~ (index || '.*(Index Cond|Order By)') THEN plan
		WHEN cardinality(scanned) IS NULL THEN 'no rows'
		WHEN indexed = scanned THEN 'same' ELSE 'different' END;
END $$;

CREATE TEMP TABLE stored (id serial, net trinet);
CREATE TEMP TABLE places (id serial, geom geometry);
CREATE TEMP TABLE probes (id serial, net trinet, geom geometry);
CREATE INDEX stored_index ON stored USING gist (net);
CREATE INDEX places_index ON places USING gist (geom);

CREATE PROCEDURE pg_temp.fill(on_grid trigrid) LANGUAGE sql AS $$
	TRUNCATE stored, places, probes;
	INSERT INTO stored (net)
	SELECT tri_translate(part, 2 * (chance(seed, 1) * 60)::int, 2 * (chance(seed, 2) * 30)::int)
	FROM nets, tri_parts(net) AS part WHERE grid = on_grid;
	INSERT INTO stored (net) VALUES (NULL), (tri_from_tiles(on_grid, '{}', '{}')),
		(tri_dilate(tri_from_tiles(on_grid, '{0}', '{-990}'), 1000));
	INSERT INTO places (geom)
	SELECT random_geometry(id, ST_Centroid(tri_envelope(net)), tri_size(net) / 2) FROM stored WHERE id % 2 = 0;
	INSERT INTO probes (net, geom)
	SELECT CASE id % 3 WHEN 0 THEN net ELSE tri_dilate(net, 3) END,
		random_geometry(id / 37, ST_Centroid(tri_envelope(net)), tri_size(net) / 2)
	FROM stored WHERE id % 37 = 0 AND tri_count(net) > 0;
	INSERT INTO probes (net, geom) VALUES (NULL, NULL),
		(tri_from_tiles(on_grid, '{}', '{}'), tri_outline(tri_from_tiles(on_grid, '{}', '{}')));
	ANALYZE stored, places, probes;
$$;

CREATE TEMP VIEW verdicts AS
SELECT condition, pg_temp.compare('SELECT p.id, s.id FROM probes AS p, stored AS s WHERE ' || condition, 'stored_index')
FROM unnest(ARRAY['s.net && p.net', 'p.net && s.net', 's.net && p.geom', 'p.geom && s.net',
	's.net @> p.net', 's.net <@ p.net', 'p.net @> s.net', 'tri_contains(s.net, p.net)',
	'tri_contains(p.net, s.net)', 'tri_within(s.net, p.net)', 'tri_within(p.net, s.net)',
	'tri_intersects(s.net, p.net)', 'tri_intersects(p.net, s.net)', 'tri_intersects(s.net, p.geom)',
	'tri_covers(s.net, p.geom)', 'tri_dwithin(s.net, p.geom, p.id % 5)']) AS condition
UNION ALL
SELECT condition, pg_temp.compare('SELECT p.id, g.id FROM probes AS p, places AS g WHERE ' || condition, 'places_index')
FROM unnest(ARRAY['p.net && g.geom', 'g.geom && p.net', 'tri_intersects(p.net, g.geom)',
	'tri_covers(p.net, g.geom)', 'tri_dwithin(p.net, g.geom, 2)']) AS condition
UNION ALL
SELECT ordering, pg_temp.compare(format('SELECT p.id, ARRAY(SELECT %s FROM stored AS s ORDER BY 1
	LIMIT CASE WHEN p.id > 3 THEN 20 END) FROM probes AS p', ordering), 'stored_index')
FROM unnest(ARRAY['s.net <-> p.geom', 'p.geom <-> s.net']) AS ordering;

SELECT grid FROM grids WHERE id = 1 \gset
CALL pg_temp.fill(:'grid');
TABLE verdicts;
CALL pg_temp.fill('SIZE=1');
REINDEX INDEX stored_index;
SELECT compare, count(*) FROM verdicts GROUP BY compare;

-- With the index, a join equals PostGIS's on the outlines.
SET enable_seqscan = off;
SELECT (SELECT count(*) FROM stored, places WHERE tri_intersects(net, geom)) =
	(SELECT count(*) FROM (SELECT tri_outline(net) AS outline FROM stored OFFSET 0) AS o, places
	WHERE ST_Intersects(outline, geom));

-- A btree has a strategy of the same number, which is not overlap.
DROP INDEX stored_index;
DELETE FROM stored WHERE tri_run_count(net) > 100;
CREATE INDEX ON stored (net);
SELECT plan_of($$SELECT * FROM stored WHERE tri_intersects(net, 'TRINET(0:0)'::trinet)$$) !~ 'Index Cond';
