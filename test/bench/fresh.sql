-- Runs each row of fresh_queries (work, cells, query) three times, each in a fresh backend, and leaves fresh_medians.
CREATE TABLE fresh_costs (work text, cells int, mb numeric, ms numeric);
CREATE OR REPLACE PROCEDURE measure_fresh(work text, cells int, query text) LANGUAGE plpgsql AS $$
DECLARE
	before numeric;
	start timestamptz;
BEGIN
	-- The first use of a function loads libraries.
	PERFORM tri_mesh_agg(1, tri_tile('SIZE=1', 0, 0));
	before := peak_mb();
	start := clock_timestamp();
	EXECUTE 'SELECT ' || query;
	INSERT INTO fresh_costs VALUES (work, cells, peak_mb() - before, 1000 * extract(epoch FROM clock_timestamp() - start));
END $$;

SELECT format(E'\\connect\nCALL measure_fresh(%L, %s, %L);', work, cells, query)
FROM fresh_queries, generate_series(1, 3) AS run ORDER BY run \g (format=unaligned tuples_only=on) build/bench/fresh-runs.sql
\i build/bench/fresh-runs.sql

DROP TABLE IF EXISTS fresh_medians;
CREATE TABLE fresh_medians AS
SELECT work, cells, min(mb) AS mb, percentile_disc(0.5) WITHIN GROUP (ORDER BY ms) AS ms FROM fresh_costs GROUP BY work, cells;
DROP TABLE fresh_queries, fresh_costs;
