-- The median time in milliseconds: of five runs, and more while two seconds last.
CREATE FUNCTION ms(query text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
	begun timestamptz := clock_timestamp();
	start timestamptz;
	times float8[] := '{}';
BEGIN
	WHILE cardinality(times) < 5 OR clock_timestamp() - begun < '2 s' LOOP
		start := clock_timestamp();
		EXECUTE 'SELECT ' || query;
		times := times || 1000 * extract(epoch FROM clock_timestamp() - start)::float8;
	END LOOP;
	RETURN (SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY t) FROM unnest(times) AS t);
END $$;

-- Three significant digits.
CREATE FUNCTION short(value numeric) RETURNS numeric PARALLEL SAFE
RETURN round(value, 2 - floor(log(greatest(abs(value), 1e-9)))::int);
