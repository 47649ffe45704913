-- What the scripts of tri2pgsql call. Numbers are little-endian.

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
