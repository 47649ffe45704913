-- Arithmetic on stored fields beside plain SQL. Twenty members are made from the first field of a file, if one was given.
SELECT to_regclass('weather') IS NOT NULL AS has_field \gset
\if :has_field
CREATE TEMP TABLE first_member AS SELECT field FROM weather LIMIT 1;
\else
CREATE TEMP TABLE first_member AS
SELECT array_agg((285 + 9 * sin(k / 3000.0) + sin(k::float8))::real) AS field FROM generate_series(1, 283876) AS k;
\endif
CREATE TABLE members (member int PRIMARY KEY, field real[]);
ALTER TABLE members ALTER field SET STORAGE EXTERNAL;
INSERT INTO members SELECT k, tri_field_calc('a + sin(a * b)', field, k) FROM first_member, generate_series(1, 20) AS k;
VACUUM ANALYZE members;
CREATE TEMP VIEW pair AS SELECT a.field AS a, b.field AS b FROM members AS a, members AS b WHERE a.member = 1 AND b.member = 2;

SELECT work, short(ours) AS "mpptri ms", short(theirs) AS "plain SQL ms", short(theirs / ours) AS ratio
FROM (VALUES
	('the difference of two fields', $$tri_field_calc('a - b', a, b) IS NULL FROM pair$$,
		'ARRAY(SELECT unnest(a) - unnest(b)) IS NULL FROM pair'),
	('wind speed', $$tri_field_calc('sqrt(a^2 + b^2)', a, b) IS NULL FROM pair$$,
		'ARRAY(SELECT sqrt(unnest(a) ^ 2 + unnest(b) ^ 2)::real) IS NULL FROM pair')
) AS t (work, query, peer), ms(query) AS ours, ms(peer) AS theirs;

SELECT call AS "of 20 members", short(ms(call || ' IS NULL FROM members')) AS "mpptri ms"
FROM unnest(ARRAY['tri_field_avg(field)', 'tri_field_max(field)', 'tri_field_stddev(field)', 'tri_field_quantile(field, 0.9)',
	$$tri_field_avg(tri_field_calc('a > b', field, 285))$$]) AS call;
