-- As ms(), but each run finds the cache empty, since it lowers the cache's size for a moment.
LOAD 'mpptri';
CREATE OR REPLACE FUNCTION run_alone(query text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
	result record;
	size text := current_setting('mpptri.cache_size');
BEGIN
	PERFORM set_config('mpptri.cache_size', '0', true), set_config('mpptri.cache_size', size, true);
	FOR result IN EXECUTE 'SELECT ' || query LOOP
	END LOOP;
END $$;
CREATE OR REPLACE FUNCTION cold_ms(query text) RETURNS numeric
RETURN ms(format('run_alone(%L)', query));

-- For the slowest peers.
CREATE OR REPLACE FUNCTION once_ms(query text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
	start timestamptz := clock_timestamp();
BEGIN
	PERFORM run_alone(query);
	RETURN 1000 * extract(epoch FROM clock_timestamp() - start);
END $$;
