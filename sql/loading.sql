-- Arrays from bytes. The server's own send functions give the bytes, big-endian.
CREATE FUNCTION pg_temp.reversed(bytes bytea) RETURNS bytea
RETURN (SELECT string_agg(substr(bytes, k, 1), '' ORDER BY k DESC) FROM generate_series(1, length(bytes)) AS k);

SELECT _tri_reals(string_agg(pg_temp.reversed(float4send(value::real)), '')) AS reals,
	_tri_doubles(string_agg(pg_temp.reversed(float8send(value)), '')) AS doubles
FROM unnest('{1.5, -0, NaN, -Infinity, 0.1234567891}'::float8[]) AS value;
SELECT _tri_integers(bytes, 1) AS one, _tri_integers(bytes, 3) AS three
FROM (SELECT string_agg(pg_temp.reversed(int4send(value)), '') FROM unnest('{1, 2, -3, 256, 65536, 2147483647}'::int[]) AS value)
	AS given (bytes);
SELECT _tri_reals('') = '{}' AND _tri_doubles('') = '{}' AND _tri_integers('', 3) = '{}' AS empty;

SELECT call, error_of(call)
FROM unnest(ARRAY[
	$$_tri_reals('abcde')$$, $$_tri_doubles('abcd')$$, $$_tri_integers('abcd', 2)$$, $$_tri_integers('abcd', 0)$$,
	$$_tri_integers('abcd', 2147483647)$$]) AS call;

-- Steps of 1, 256 and 65534, and the mark for a missing value. Runs of 2, 0 and 1.
SELECT _tri_reals_from_steps('\x01000001feffffff', -10, 0.5) AS steps,
	_tri_reals_from_runs('\x020000000000c03f0000000000000000010000000000c07f') AS runs;

-- A run that is long enough stays compressed in a column that compresses nothing.
CREATE TEMP TABLE fields (field real[]);
ALTER TABLE fields ALTER field SET STORAGE EXTERNAL;
INSERT INTO fields SELECT _tri_reals_from_runs(bytes) FROM unnest(ARRAY['\x000001000000c03f'::bytea]) AS bytes;
SELECT field = array_fill(1.5::real, '{65536}') AS same, pg_column_size(field) < 65536 * 4 / 50 AS small FROM fields;

SELECT call, error_of(call)
FROM unnest(ARRAY[
	$$_tri_reals_from_steps('abc', 0, 1)$$, $$_tri_reals_from_runs('abcd')$$,
	$$_tri_reals_from_runs('\xffffffff00000000ffffffff00000000')$$]) AS call;

-- Base64 of every length and byte.
SELECT all_of(_tri_from_base64(replace(encode(substr(bytes, 1, k), 'base64'), E'\n', '')) = substr(bytes, 1, k))
FROM (SELECT string_agg(set_byte('x', 0, k), '') FROM generate_series(0, 255) AS k) AS every (bytes),
	generate_series(0, 256) AS k;
SELECT given, error_of(format('_tri_from_base64(%L)', given))
FROM unnest('{abc, ab c, a===, ab=c, ab==abcd, =}'::text[]) AS given;
