-- Written by "make updates" from sql/install.
\echo Use "ALTER EXTENSION mpptri UPDATE" to load this file. \quit

DO $$
DECLARE
	clash record;
BEGIN
	SELECT typname, other.typnamespace::regnamespace AS schema, required.extname INTO clash
	FROM pg_catalog.pg_extension AS own
		JOIN pg_catalog.pg_depend AS requirement ON requirement.objid = own.oid
		JOIN pg_catalog.pg_extension AS required ON required.oid = requirement.refobjid
		JOIN pg_catalog.pg_depend AS member ON member.refobjid = required.oid
		JOIN pg_catalog.pg_type AS meant ON meant.oid = member.objid
		JOIN pg_catalog.pg_type AS other USING (typname)
	WHERE own.extname IN ('mpptri', 'mpptri_raster') AND member.deptype = 'e'
		AND typname IN (
			'geometry', 'geomval', 'raster', 'summarystats', 'trigrid', 'trimesh', 'trinet')
		AND other.oid <> meant.oid AND pg_catalog.pg_type_is_visible(other.oid);
	IF FOUND THEN
		RAISE duplicate_object USING
			MESSAGE = pg_catalog.format('table or type %s.%I hides a type of extension "%s"',
				clash.schema, clash.typname, clash.extname),
			HINT = 'Rename it while this command runs, or keep mpptri in another schema.';
	END IF;
END $$;

CREATE FUNCTION tri_field_calc(expression text, VARIADIC inputs "any") RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_calc'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;

COMMENT ON FUNCTION tri_field_calc(text, "any") IS
	'An expression in SQL''s syntax for each cell, computed in float8. The inputs are named '
	'a, b, c and so on, and each is a field or a number. A missing value behaves as NULL, '
	'a truth value is 1 or 0, and a cell where SQL would raise an error is missing.';

CREATE FUNCTION _tri_field_sums_transition(internal, anyarray) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_sums_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_sums_transition(internal, anyarray) IS
	'Internal: adds a field to the sums and counts.';

CREATE FUNCTION _tri_field_min_transition(internal, anyarray) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_min_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_min_transition(internal, anyarray) IS
	'Internal: adds a field to the least values.';

CREATE FUNCTION _tri_field_max_transition(internal, anyarray) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_max_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_max_transition(internal, anyarray) IS
	'Internal: adds a field to the greatest values.';

CREATE FUNCTION _tri_field_moments_transition(internal, anyarray) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_moments_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_moments_transition(internal, anyarray) IS
	'Internal: adds a field to the means and spreads.';

CREATE FUNCTION _tri_field_combine(internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_combine'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;

COMMENT ON FUNCTION _tri_field_combine(internal, internal) IS
	'Internal: merges states.';

CREATE FUNCTION _tri_field_serialize(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_field_serialize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;

COMMENT ON FUNCTION _tri_field_serialize(internal) IS
	'Internal: sends a state.';

CREATE FUNCTION _tri_field_deserialize(bytea, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_deserialize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;

COMMENT ON FUNCTION _tri_field_deserialize(bytea, internal) IS
	'Internal: receives a state.';

CREATE FUNCTION _tri_field_count_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_count_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_count_final(internal) IS
	'Internal: the counts so far.';

CREATE FUNCTION _tri_field_sum_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_sum_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_sum_final(internal) IS
	'Internal: the sums so far.';

CREATE FUNCTION _tri_field_avg_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_avg_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_avg_final(internal) IS
	'Internal: the means so far.';

CREATE FUNCTION _tri_field_extreme_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_extreme_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_extreme_final(internal) IS
	'Internal: the least or greatest values so far.';

CREATE FUNCTION _tri_field_stddev_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_stddev_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_stddev_final(internal) IS
	'Internal: the deviations so far.';

CREATE AGGREGATE tri_field_sum(field anyarray) (
	STYPE = internal, SSPACE = 4000000, SFUNC = _tri_field_sums_transition,
	FINALFUNC = _tri_field_sum_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_sum(anyarray) IS
	'Each cell''s sum over the fields. Like the other aggregates of fields, it skips '
	'missing values and NULL fields.';

CREATE AGGREGATE tri_field_avg(field anyarray) (
	STYPE = internal, SSPACE = 4000000, SFUNC = _tri_field_sums_transition,
	FINALFUNC = _tri_field_avg_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_avg(anyarray) IS
	'Each cell''s mean over the fields.';

CREATE AGGREGATE tri_field_min(field anyarray) (
	STYPE = internal, SSPACE = 2000000, SFUNC = _tri_field_min_transition,
	FINALFUNC = _tri_field_extreme_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_min(anyarray) IS
	'Each cell''s least value.';

CREATE AGGREGATE tri_field_max(field anyarray) (
	STYPE = internal, SSPACE = 2000000, SFUNC = _tri_field_max_transition,
	FINALFUNC = _tri_field_extreme_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_max(anyarray) IS
	'Each cell''s greatest value.';

CREATE AGGREGATE tri_field_stddev(field anyarray) (
	STYPE = internal, SSPACE = 6000000, SFUNC = _tri_field_moments_transition,
	FINALFUNC = _tri_field_stddev_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_stddev(anyarray) IS
	'Each cell''s standard deviation, which is the population''s.';

CREATE AGGREGATE tri_field_count(field anyarray) (
	STYPE = internal, SSPACE = 4000000, SFUNC = _tri_field_sums_transition,
	FINALFUNC = _tri_field_count_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_count(anyarray) IS
	'For each cell, how many of the fields have a value there.';

CREATE FUNCTION _tri_field_quantile_transition(internal, anyarray, float8) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_quantile_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_quantile_transition(internal, anyarray, float8) IS
	'Internal: keeps a field.';

CREATE FUNCTION _tri_field_quantile_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_quantile_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;

COMMENT ON FUNCTION _tri_field_quantile_final(internal) IS
	'Internal: the quantiles so far.';

CREATE AGGREGATE tri_field_quantile(field anyarray, fraction float8) (
	STYPE = internal, SSPACE = 20000000, SFUNC = _tri_field_quantile_transition,
	FINALFUNC = _tri_field_quantile_final, PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_quantile(anyarray, float8) IS
	'Each cell''s percentile_cont over the fields, for a fraction from 0 to 1. It holds '
	'all the fields of a group in memory.';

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
