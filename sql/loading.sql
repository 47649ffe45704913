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
