-- What the scripts of tri2pgsql call. Numbers are little-endian.

CREATE FUNCTION _tri_from_base64(text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_from_base64'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION _tri_from_base64(text) IS 'Internal: the bytes of base64 on one line.';

CREATE FUNCTION _tri_reals(bytea) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_reals'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION _tri_reals(bytea) IS 'Internal: an array from floats of 4 bytes.';

CREATE FUNCTION _tri_doubles(bytea) RETURNS float8[]
	AS 'MODULE_PATHNAME', 'mpptri_doubles'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION _tri_doubles(bytea) IS 'Internal: an array from floats of 8 bytes.';

CREATE FUNCTION _tri_integers(bytea, columns int) RETURNS int[]
	AS 'MODULE_PATHNAME', 'mpptri_integers'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION _tri_integers(bytea, int) IS
	'Internal: an array of two dimensions from integers of 4 bytes, row by row.';

CREATE FUNCTION _tri_reals_from_steps(bytea, base float8, step float8) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_reals_from_steps'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION _tri_reals_from_steps(bytea, float8, float8) IS
	'Internal: base + step * n for each integer n of 2 bytes, or NaN for 65535.';

CREATE FUNCTION _tri_reals_from_runs(bytea) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_reals_from_runs'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION _tri_reals_from_runs(bytea) IS
	'Internal: an array from pairs of a length and a float, of 4 bytes each. It is '
	'compressed if it shrinks a lot.';
