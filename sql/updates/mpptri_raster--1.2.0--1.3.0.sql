-- Written by "make updates" from sql/install.
\echo Use "ALTER EXTENSION mpptri_raster UPDATE" to load this file. \quit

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

	SELECT proname, other.pronamespace::regnamespace AS schema, required.extname INTO clash
	FROM pg_catalog.pg_extension AS own
		JOIN pg_catalog.pg_depend AS requirement ON requirement.objid = own.oid
		JOIN pg_catalog.pg_extension AS required ON required.oid = requirement.refobjid
		JOIN pg_catalog.pg_proc AS other ON other.pronamespace = own.extnamespace
	WHERE (own.extname, required.extname, proname) IN (
			('mpptri', 'postgis', 'st_transform'),
			('mpptri_raster', 'postgis_raster', 'st_rastfromwkb'))
		AND own.extnamespace <> required.extnamespace;
	IF FOUND THEN
		RAISE duplicate_function USING
			MESSAGE = pg_catalog.format('function %s.%I hides a function of extension "%s"',
				clash.schema, clash.proname, clash.extname),
			HINT = 'Rename it while this command runs, or keep mpptri in another schema.';
	END IF;
END $$;

CREATE FUNCTION _tri_field_raster(real[], trimesh, raster) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_field_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;

COMMENT ON FUNCTION _tri_field_raster(real[], trimesh, raster) IS
	'Internal: tri_field_raster as well-known binary.';

CREATE FUNCTION _tri_field_raster(real[], trimesh, raster, text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_field_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;

COMMENT ON FUNCTION _tri_field_raster(real[], trimesh, raster, text) IS
	'Internal: the same by a method.';

CREATE OR REPLACE FUNCTION tri_field_raster(field real[], mesh trimesh, template raster)
	RETURNS raster
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 100000
	RETURN ST_RastFromWKB(_tri_field_raster(field, mesh, template));

COMMENT ON FUNCTION tri_field_raster(real[], trimesh, raster) IS
	'A 32BF raster placed like the template, each pixel with the field''s value at its '
	'centre, or nodata. The pixels'' cells are kept for further fields.';

CREATE FUNCTION tri_field_raster(field real[], mesh trimesh, template raster, method text)
	RETURNS raster
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 100000
	RETURN ST_RastFromWKB(_tri_field_raster(field, mesh, template, method));

COMMENT ON FUNCTION tri_field_raster(real[], trimesh, raster, text) IS
	'The same by the method cell or linear, as in tri_value.';
