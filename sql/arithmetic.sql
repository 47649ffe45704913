-- Arithmetic on fields, against PostgreSQL's own for each cell.
\pset format unaligned

SELECT tri_field_calc('sqrt(a^2 + b^2)', '{3, 5, NULL}'::real[], '{4, 12, 1}'::float8[]) AS speed,
	tri_field_calc('a > b', '{9, 10, 11, NaN}'::real[], 10) AS over,
	tri_field_calc('(a > 1) * 10 + 1 / 2 + (NOT a) + TRUE', '{0, 1, 2}'::real[]) AS truths,
	tri_field_calc('coalesce(1 / a, 7)', '{0, 2, NaN}'::real[]) AS failed,
	tri_field_calc('coalesce(1 / nullif(a, 0), 7)', '{0, 2, NaN}'::real[]) AS guarded,
	tri_field_calc('a', '{1e39, -Infinity, 1e-60, 3.4028235e38}'::float8[]) AS narrowed;

-- Every type of number and of array serves, and so do literals in quotes.
CREATE DOMAIN depths AS real[];
SELECT tri_field_calc('a + b + c + d + e + f + g + h + i + j', ARRAY[1, NULL], ARRAY[0.5, 1], '{2, 2}'::depths,
		1::int2, 1::int8, 0.25, 1::real, true, '10', '{100, 100}') AS types,
	tri_field_calc('pi() + a', '{}'::real[]) AS empty, tri_field_calc('a', NULL::real[]) IS NULL AS null_field,
	tri_field_calc('coalesce(b, a)', '{1}'::real[], NULL) IS NULL AS null_number;

-- What SQL gives for a cell, as a field would hold it. The inputs z and n are 0 and NULL, which the planner cannot fold.
CREATE FUNCTION in_sql(expression text, a float8, b float8, c float8) RETURNS real LANGUAGE plpgsql AS $$
DECLARE
	value float8;
BEGIN
	EXECUTE format('SELECT %s FROM (SELECT $1 AS a, $2 AS b, $3 AS c, 0::float8 AS z, NULL::float8 AS n OFFSET 0) AS cell', expression)
		INTO value USING a, b, c;
	RETURN CASE WHEN abs(value) < 1e-46 THEN 0 ELSE coalesce(value, 'NaN') END::real;
EXCEPTION WHEN data_exception THEN
	RETURN 'NaN';
END $$;

-- In these forms, # is a number and ? a condition. Braces mark what SQL needs spelt otherwise.
CREATE FUNCTION random_expression(seed int, place int, depth int, kind text DEFAULT '#') RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	forms text[] := CASE
		WHEN kind = '#' AND depth <= 0 THEN '{a, b, c, a, b, "{0}", "{1}", "{2}", "{0.5}", "{NULL}"}'::text[]
		WHEN kind = '#' THEN ARRAY['# + #', '# - #', '# * #', '# / #', '(# + #)', '(# - #) / (#)', '(#) ^ (#)', '(#) ^ 2', '- #', '+ #',
			'abs(#)', 'sqrt(#)', 'ln(#)', 'exp(#)', 'floor(#)', 'round(#)', 'atan2(#, #)', 'acos(#)', '[?]',
			'coalesce(#, #, #)', 'nullif(#, #)', 'greatest(#, #)', 'least(#, #, #)',
			'CASE WHEN ? THEN # ELSE # END', 'CASE WHEN ? THEN # WHEN ? THEN # END', 'CASE # WHEN # THEN # WHEN # THEN # ELSE # END']
		ELSE ARRAY['# < #', '# <= #', '# = #', '# <> #', '# > #', '# >= #', '# IS NULL', '# IS NOT NULL', '# BETWEEN # AND #',
			'# NOT BETWEEN # AND #', '# BETWEEN SYMMETRIC # AND #', '# NOT BETWEEN SYMMETRIC # AND #']
			|| CASE WHEN depth > 0 THEN ARRAY['? AND ?', '? OR ?', '(? OR ?) AND ?', '? AND ? OR ?', 'NOT ?', '(?) IS NULL'] END END;
	form text := forms[1 + floor(chance(seed, place) * cardinality(forms))];
BEGIN
	RETURN (
		SELECT string_agg(CASE WHEN letter IN ('#', '?') THEN random_expression(seed, place * 64 + k::int, depth - 1, letter) ELSE letter END, '' ORDER BY k)
		FROM string_to_table(form, NULL) WITH ORDINALITY AS letters (letter, k));
END $$;

CREATE TEMP TABLE samples AS
SELECT row_number() OVER (ORDER BY j, k) AS cell, a::real, b, (round(8 * chance(1, j::int, k::int)) / 2 - 2)::real AS c
FROM unnest('{0, 1, -2, 0.3, 700, NULL}'::float8[]) WITH ORDINALITY AS x (a, j),
	unnest('{0, 1, -0.5, 1e200, -1e-200, NULL}'::float8[]) WITH ORDINALITY AS y (b, k);
CREATE TEMP TABLE inputs AS
SELECT array_agg(coalesce(a, 'NaN') ORDER BY cell) AS x, array_agg(b ORDER BY cell) AS y, array_agg(c ORDER BY cell) AS z FROM samples;

CREATE TEMP TABLE trials AS
SELECT expression, ours[cell], in_sql(spelt, a, b, c) AS theirs
FROM generate_series(1, 240) AS seed, random_expression(seed, 0, 1 + seed % 3) AS form,
	translate(form, '[]{}', '()') AS expression,
	replace(replace(replace(replace(replace(form, '{NULL}', 'n'), '{', '(z + '), '}', ')'), '[', '(('), ']', ')::int::float8)') AS spelt,
	inputs, LATERAL (SELECT tri_field_calc(expression, x, y, z) AS ours OFFSET 0) AS calculated, samples;
SELECT count(*) AS cells, avg((theirs = 'NaN')::int) BETWEEN 0.2 AND 0.6 AS some_missing, count(DISTINCT theirs) > 200 AS varied FROM trials;
SELECT * FROM trials WHERE ours IS DISTINCT FROM theirs LIMIT 10;

-- Each function and operator by itself, also at its poles and at infinity.
CREATE TEMP TABLE extremes AS
SELECT unnest('{0, 1, -1, 0.5, -2.5, 3, 30, 90, -180, 270, 1000, -1000, 1e308, Infinity, -Infinity, NULL}'::float8[]) AS a;
SELECT count(*) AS cases, array_agg(format('%s at %s, %s', call, x.a, y.a)) FILTER (
	WHERE NOT (ours = theirs OR theirs NOT IN ('NaN', 'Infinity', '-Infinity') AND abs(ours - theirs) < 1e-6 * abs(theirs))) AS wrong
FROM (
	SELECT name || '(a)' FROM string_to_table('abs sign ceil ceiling floor round trunc sqrt cbrt exp ln log log10 degrees radians '
		'sin cos tan cot asin acos atan sind cosd tand cotd asind acosd atand sinh cosh tanh asinh acosh atanh', ' ') AS name
	UNION ALL SELECT unnest('{a + b, a - b, a * b, a / b, a ^ b, "power(a, b)", "pow(a, b)", "atan2(a, b)", "atan2d(a, b)"}'::text[])
) AS calls (call) CROSS JOIN extremes AS x JOIN extremes AS y ON call ~ '\mb\M' OR y.a = 0,
	in_sql(call, x.a, y.a, 0) AS theirs, unnest(tri_field_calc(call, ARRAY[x.a], ARRAY[y.a])) AS ours;

-- SQL has these for numeric alone.
SELECT call, all_of(ours = in_sql(spelt, a, b, 0)) AS as_numeric
FROM (VALUES ('a % b', 'a::numeric % b::numeric'), ('mod(a, b)', 'mod(a::numeric, b::numeric)'), ('log(b, a)', 'log(b::numeric, a::numeric)'),
		('round(a, b)', 'round(a::numeric, b::int)'), ('trunc(a, b)', 'trunc(a::numeric, b::int)')) AS calls (call, spelt),
	unnest('{0, 1.005, -2.5, 8, 0.29, -1250, 1e15, NULL}'::float8[]) AS a, unnest('{0, 1, 2, -2, 400, -400, NULL}'::float8[]) AS b,
	unnest(tri_field_calc(call, ARRAY[a], ARRAY[b])) AS ours
GROUP BY call ORDER BY call;

-- Long fields, however they are stored. Their length is no multiple of a batch or a slice.
CREATE TEMP TABLE long (kind text, field real[]);
INSERT INTO long SELECT 'compressed', array_agg(k / 100) FROM generate_series(1, 70001) AS k;
ALTER TABLE long ALTER field SET STORAGE EXTERNAL;
INSERT INTO long SELECT 'plain', array_agg(k) FROM generate_series(1, 70001) AS k;
INSERT INTO long SELECT 'with nulls', array_agg(nullif(k % 77, 0)) FROM generate_series(1, 70001) AS k;
SELECT kind, pg_column_compression(field) IS NOT NULL AS is_compressed,
	tri_field_calc('a - 2 * b + c', field, plain, plain::float8[]) = ARRAY(SELECT coalesce(a - b, 'NaN') FROM unnest(field, plain) AS cell (a, b)) AS is_right
FROM long, (SELECT field AS plain FROM long WHERE kind = 'plain') AS other ORDER BY kind;

-- All that is missing has the same bits.
SELECT array_send(tri_field_calc('CASE a WHEN 1 THEN sqrt(-a) WHEN 2 THEN b - b ELSE -a END', '{1, 2, NaN}'::real[], 'Infinity'))
	= array_send('{NaN, NaN, NaN}'::real[]) AS one_nan;

-- An error points into the expression.
SELECT tri_field_calc('a + /* é */ * 2', '{1}'::real[]);
SELECT tri_field_calc('sqrt(a) + c', '{1}'::real[], 2);
SELECT tri_field_calc('1 + pg_sleep(a)', '{1}'::real[]);
SELECT tri_field_calc('a || a', '{1}'::real[]);
SELECT tri_field_calc('a + (SELECT 1)', '{1}'::real[]);
SELECT tri_field_calc('a FROM long', '{1}'::real[]);
SELECT left(expression, 30) AS expression, left(error_of(format('tri_field_calc(%L, ARRAY[1])', expression)), 90) AS error
FROM unnest(ARRAY['', 'a; DROP TABLE long', 'a b', 'a, a', '*', 'long.a', 'aa', '$1', 'a[1]', 'a::int', '''1''', '1e999',
	'DISTINCT a', 'a WHERE true', 'a ORDER BY 1', 'a LIMIT 1', 'a FOR UPDATE', 'a UNION SELECT 1', 'a IN (1)', 'a IS TRUE',
	'sqrt(a, a)', 'pg_catalog.sqrt(a)', '"NOT"(a)', 'a OPERATOR(public.+) a', 'sqrt(a) OVER ()', 'sqrt(x => a)', 'sum(a)', 'random()',
	repeat('abs(', 1000) || 'a' || repeat(')', 1000), repeat('a+', 1000) || 'a', '(' || repeat('a+', 9990) || 'a)::int', repeat(' ', 30000),
	repeat('(', 30) || 'a' || repeat(' BETWEEN 0 AND 1)', 30)]) AS expression;
SELECT error_of(format('tri_field_calc(''a'', %s)', inputs)) AS error
FROM unnest(ARRAY['ARRAY[1, 2], ARRAY[1]', 'ARRAY[[1, 2]]', '''[0:1]={1, 2}''::real[]', '1, 2', 'ARRAY[1], ''1''::text', 'ARRAY[point(0, 0)]',
	'VARIADIC ARRAY[1, 2]', repeat('1, ', 26) || 'ARRAY[1]']) AS inputs;
SELECT tri_field_calc(repeat('1 + (', 400) || 'z' || repeat(')', 400), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, ARRAY[5]) AS deep;

DROP FUNCTION in_sql, random_expression;
DROP DOMAIN depths;
