-- A million points joined to the world, with the index on one side and then on the other.
SELECT setseed(0.5) \g /dev/null
CREATE TABLE outlines AS SELECT tri_outline(net) AS geom FROM nets;
CREATE TABLE points AS
SELECT ST_Point(ST_XMin(box) + random() * (ST_XMax(box) - ST_XMin(box)),
	ST_YMin(box) + random() * (ST_YMax(box) - ST_YMin(box)), ST_SRID(box)) AS geom
FROM (SELECT tri_extent(net) AS box FROM nets) AS e, generate_series(1, 1000000);
CREATE INDEX ON nets USING gist (net);
CREATE INDEX ON outlines USING gist (geom);
VACUUM ANALYZE points, outlines, nets;

CREATE TEMP VIEW join_times AS
SELECT short(ours) AS "tri_intersects ms", short(theirs) AS "ST_Intersects ms", short(theirs / ours) AS ratio
FROM ms('count(*) FROM nets, points AS p WHERE tri_intersects(net, p.geom)') AS ours,
	ms('count(*) FROM outlines AS o, points AS p WHERE ST_Intersects(o.geom, p.geom)') AS theirs;
CREATE INDEX by_point ON points USING gist (geom);
SELECT 'both sides' AS indexes, * FROM join_times;

-- PostGIS keeps one polygon at a time, and would need minutes for all the points.
DROP INDEX by_point;
DELETE FROM points WHERE random() > 0.02;
VACUUM FULL ANALYZE points;
SELECT 'countries only, 2% of the points' AS indexes, * FROM join_times;

-- Row estimates for windows of 50 to 3,000 km on the world's coasts, cut into small nets.
CREATE TABLE coast AS
SELECT tri_from_geometry(geom, 5000) AS net FROM (SELECT (ST_DumpSegments(geom)).geom FROM world) AS s;
ANALYZE coast;
CREATE FUNCTION pg_temp.miss(box geometry) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
	plan json;
BEGIN
	EXECUTE format('EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON) SELECT FROM coast WHERE net && %L::geometry', box) INTO plan;
	RETURN exp(abs(ln((plan #>> '{0,Plan,Plan Rows}')::numeric / (plan #>> '{0,Plan,Actual Rows}')::numeric)));
END $$;
CREATE INDEX ON coast USING gist (net);
SELECT short(percentile_disc(0.5) WITHIN GROUP (ORDER BY miss)) AS "median factor off",
	short(percentile_disc(0.9) WITHIN GROUP (ORDER BY miss)) AS "90th percentile",
	short(max(miss)) AS worst, round(100 * avg((miss <= 3)::int)) AS "% within 3"
FROM (SELECT net, 25e3 * 60 ^ random() AS reach FROM coast ORDER BY random() LIMIT 300) AS w,
	pg_temp.miss(ST_Expand(tri_envelope(net), reach)) AS miss;
