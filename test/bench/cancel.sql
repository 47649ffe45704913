-- How long after statement_timeout a call stops: the worst of 19 moments in its run.
CREATE TABLE large AS
SELECT net, net::text AS printed, tri_outline(net) AS outline
FROM (
	SELECT tri_agg('SIZE=1', i, j) AS net
	FROM generate_series(1, 4000) AS i, generate_series(1, 2000) AS j
	WHERE hashint4(i * 2000 + j) % 4 <> 0) AS noise;
ALTER TABLE large ALTER outline SET STORAGE external, ALTER printed SET STORAGE external;
UPDATE large SET outline = ST_Reverse(outline), printed = printed || ' ';
CREATE TABLE delays (call text, timeout int, ms numeric);

CREATE PROCEDURE attempt(call text, timeout int) LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE format('SELECT count(*) FROM (SELECT %s FROM large OFFSET 0) AS q (v) WHERE v IS NULL', call);
	INSERT INTO delays VALUES (call, 0, 1000 * extract(epoch FROM clock_timestamp() - statement_timestamp()));
EXCEPTION WHEN query_canceled THEN
	INSERT INTO delays VALUES (call, timeout, 1000 * extract(epoch FROM clock_timestamp() - statement_timestamp()) - timeout);
END $$;

SELECT format('CALL attempt(%L, 0)', call) FROM unnest(ARRAY['tri_mpp(net)', 'tri_boundary(net)',
	'tri_outline(net)', 'tri_core(net)', 'tri_mpp(net, ''vertex'')', '(SELECT count(*) FROM tri_straight_segments(net))',
	'tri_fit(net)', '(SELECT tri_sieve(net, 9) OVER ())', 'tri_resample(net, ''SIZE=1.1'')',
	'tri_regularize(net)', 'tri_dilate(net, 3)', 'tri_as_svg(net)',
	'printed::trinet', 'tri_from_geometry(outline, 1.1)', 'tri_covers(net, outline)']) AS call \gexec
SELECT format('SET statement_timeout = %s', moment), format('CALL attempt(%L, %s)', call, moment),
	'RESET statement_timeout'
FROM delays, generate_series(5, 95, 5) AS percent, ceil(ms * percent / 100) AS moment \gexec

SELECT call, round(min(ms) FILTER (WHERE timeout = 0)) AS "runs ms",
	round(max(ms) FILTER (WHERE timeout > 0)) AS "stops within ms"
FROM delays GROUP BY call ORDER BY call;
