-- PostGIS 3.3.2 allocates memory while it handles a process's first cancel, and crashes if that interrupts
-- malloc(). So tests that cancel start with this, which makes the first come at a safe moment.
DO $$ BEGIN PERFORM ST_Point(0, 0), pg_cancel_backend(pg_backend_pid()), pg_sleep(9); EXCEPTION WHEN query_canceled THEN END $$;
