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
	'compressed if that leaves an eighth or less.';
