-- Aggregates of fields, against GROUP BY on their cells.
\pset format unaligned

CREATE FUNCTION statistics_of(source text, suffix text DEFAULT '') RETURNS text
RETURN format('SELECT size, %s FROM %s', (
	SELECT string_agg(format('tri_field_%s(field%s) %s AS %1$s', name, CASE name WHEN 'quantile' THEN ', 0.3' END, suffix), ', ')
	FROM string_to_table('count sum avg min max stddev quantile', ' ') AS name), source);

SELECT statistics_of($$(VALUES (4, '{1, 5, NaN, NaN}'::real[]), (4, NULL), (4, '{3, NULL, Infinity, NaN}'), (4, '{5, 5, 1, NaN}')) AS t (size, field) GROUP BY 1$$) \gexec
SELECT statistics_of($$(VALUES (0, '{}'::real[]), (1, NULL)) AS t (size, field) GROUP BY 1 ORDER BY 1$$) \gexec

-- Groups of 1 to 34 fields of 131 cells, with ties, and with ever more missing from cell to cell. Eighths add up exactly.
CREATE TABLE readings AS
SELECT size, member, cell, CASE WHEN chance(-size, member, cell) > cell / 130.0 THEN 1000 + round(80 * chance(size, member, cell)) / 8 END AS value
FROM unnest('{1, 2, 3, 4, 5, 7, 8, 9, 13, 20, 34}'::int[]) AS size, generate_series(1, size) AS member, generate_series(1, 131) AS cell;
CREATE TABLE members AS
SELECT size, member, array_agg(CASE WHEN member % 2 = 0 THEN coalesce(value, 'NaN') ELSE value END::real ORDER BY cell) AS field
FROM readings GROUP BY size, member;

-- How many cells are compared, and in how many the fields' statistics are not SQL's.
CREATE FUNCTION compare(ours text, cells text, OUT compared int, OUT wrong int) LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE format($query$
		SELECT count(*), count(*) FILTER (WHERE NOT coalesce(abs(nullif(a, 'NaN') - b) <= 1e-7 * b, a = 'NaN' AND b IS NULL))
		FROM (%s) AS ours JOIN (
			SELECT size, cell, ARRAY[count(value), sum(value), avg(value), min(value), max(value), stddev_pop(value::numeric),
				percentile_cont(0.3) WITHIN GROUP (ORDER BY value)] AS theirs
			FROM %s GROUP BY size, cell) AS plain USING (size),
			unnest(ARRAY[count[cell], sum[cell], avg[cell], min[cell], max[cell], stddev[cell], quantile[cell]], theirs) AS pair (a, b)$query$,
		ours, cells) INTO compared, wrong;
END $$;
SELECT * FROM compare(statistics_of('members GROUP BY size'), 'readings');
SELECT * FROM compare(statistics_of('(SELECT size, field::float8[] FROM members) AS wide GROUP BY size'), 'readings');

-- Windows that grow and that move. Here the size stands for the frame's last member.
SELECT frame, c.* FROM (VALUES ('UNBOUNDED', 99), ('3', 3)) AS frames (frame, reach), compare(
	statistics_of('(SELECT member AS size, field FROM members WHERE size = 20) AS series', format('OVER (ORDER BY size ROWS %s PRECEDING)', frame)),
	format('(SELECT last AS size, cell, value FROM generate_series(1, 20) AS last JOIN readings ON size = 20 AND member BETWEEN last - %s AND last) AS framed', reach)) AS c;

SELECT fraction, all_of(ours[cell] = coalesce(theirs::real, 'NaN')) AS as_percentile_cont
FROM unnest('{0, 0.5, 0.9, 1}'::float8[]) AS fraction,
	LATERAL (SELECT size, tri_field_quantile(field, fraction) AS ours FROM members GROUP BY size) AS fields JOIN
	LATERAL (SELECT size, cell, percentile_cont(fraction) WITHIN GROUP (ORDER BY value) AS theirs FROM readings GROUP BY size, cell) AS cells USING (size)
GROUP BY fraction ORDER BY fraction;

-- A large mean costs the deviation no digits.
SELECT tri_field_stddev(ARRAY[1e8 + k, 0.1]::float8[]) AS deviation FROM unnest('{1, 3, 1, 3}'::int[]) AS k;

-- In parallel. The rows of size 0 are enough for partial states to pay, and a pause lets the workers get some of the others.
INSERT INTO members SELECT 0, k, CASE WHEN k % 2 = 0 THEN '{}'::real[] END FROM generate_series(1, 20000) AS k;
ANALYZE members;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET max_parallel_workers_per_gather = 2;
SET parallel_leader_participation = off;
SELECT replace(statistics_of('members WHERE size = 0 OR pg_sleep(0.002) IS NOT NULL GROUP BY size'),
	', tri_field_quantile(field, 0.3)  AS quantile', '') AS query \gset
SELECT plan_of(:'query') ~ 'Gather.*Partial \w*Aggregate' AS is_parallel;
CREATE TABLE merged AS :query;
SELECT * FROM compare('SELECT * FROM merged JOIN (SELECT size, tri_field_quantile(field, 0.3) AS quantile FROM members GROUP BY size) AS q USING (size)', 'readings');
SELECT split_part(error_of('tri_field_sum(field) FROM members'), ' | One', 1) AS error;
RESET ALL;

SELECT error_of(call || ' FROM (VALUES (ARRAY[1], 0.1), (ARRAY[1, 2], 0.2)) AS t (field, share)') AS error
FROM unnest(ARRAY['tri_field_avg(field)', 'tri_field_quantile(field, 0.5)', 'tri_field_max(ARRAY[field])', 'tri_field_sum(field::text[])',
	'tri_field_quantile(field, 1.5)', 'tri_field_quantile(field, -0.1)', 'tri_field_quantile(field, ''NaN'')', 'tri_field_quantile(ARRAY[1], share)']) AS call;
SELECT tri_field_quantile(field, NULL) IS NULL AS null_fraction FROM members WHERE size = 5;

DROP FUNCTION statistics_of, compare;
DROP TABLE readings, members, merged;
