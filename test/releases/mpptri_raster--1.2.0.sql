\echo Use "CREATE EXTENSION mpptri_raster CASCADE" to load this file. \quit
-- Opens every install and update script of both extensions. They name the types of the
-- extensions that they require without a schema, and the target schema is searched first.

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
-- Rasters to nets.

CREATE FUNCTION tri_from_raster_wkb(bytea, trigrid, int, OUT value float8, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_from_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 20;
COMMENT ON FUNCTION tri_from_raster_wkb(bytea, trigrid, int) IS
	'Internal: tri_from_raster on well-known binary.';

CREATE FUNCTION tri_raster_mask_wkb(bytea, trigrid, float8, float8, int) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_raster_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION tri_raster_mask_wkb(bytea, trigrid, float8, float8, int) IS
	'Internal: tri_raster_mask on well-known binary.';

-- Without the text forms, a quoted literal or an untyped parameter would be ambiguous.

CREATE FUNCTION tri_from_raster(
	rast raster, grid trigrid, band int DEFAULT 1, OUT value float8, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_from_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 20;
COMMENT ON FUNCTION tri_from_raster(raster, trigrid, int) IS
	'A row for each pixel value, ascending, with the tiles whose centres lie on it. '
	'Pixels whose ST_Value is NULL or NaN are left out.';

CREATE FUNCTION tri_from_raster(
	rast raster, size float8, band int DEFAULT 1, OUT value float8, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_from_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 20;
COMMENT ON FUNCTION tri_from_raster(raster, float8, int) IS
	'A row for each pixel value with its tiles, on a grid with this size, the raster''s '
	'SRID and origin 0 0.';

CREATE FUNCTION tri_from_raster(
	rast raster, grid text, band int DEFAULT 1, OUT value float8, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_from_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 20;
COMMENT ON FUNCTION tri_from_raster(raster, text, int) IS
	'A row for each pixel value with its tiles, with a grid, or a size, given as text.';

CREATE FUNCTION tri_from_raster(
	rast raster, grid trigrid, band int, resample text, OUT value float8, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_from_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 20;
COMMENT ON FUNCTION tri_from_raster(raster, trigrid, int, text) IS
	'A row for each pixel value with its tiles. By the method nearest a tile takes the '
	'pixel under its centre, and by bilinear the value with the most weight among the '
	'four pixels round it.';

CREATE FUNCTION tri_from_raster(
	rast raster, size float8, band int, resample text, OUT value float8, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_from_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 20;
COMMENT ON FUNCTION tri_from_raster(raster, float8, int, text) IS
	'A row for each pixel value with its tiles by the method nearest or bilinear, on a '
	'grid with this size, the raster''s SRID and origin 0 0.';

CREATE FUNCTION tri_from_raster(
	rast raster, grid text, band int, resample text, OUT value float8, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_from_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 20;
COMMENT ON FUNCTION tri_from_raster(raster, text, int, text) IS
	'A row for each pixel value with its tiles by the method nearest or bilinear, with '
	'a grid, or a size, given as text.';

CREATE FUNCTION tri_raster_mask(
	rast raster, grid trigrid, low float8, high float8, band int DEFAULT 1)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_raster_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION tri_raster_mask(raster, trigrid, float8, float8, int) IS
	'The tiles whose centres lie on a pixel with low <= value <= high. The ends match '
	'as in ST_Reclass.';

CREATE FUNCTION tri_raster_mask(
	rast raster, size float8, low float8, high float8, band int DEFAULT 1)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_raster_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION tri_raster_mask(raster, float8, float8, float8, int) IS
	'The tiles with low <= value <= high, on a grid with this size, the raster''s SRID '
	'and origin 0 0.';

CREATE FUNCTION tri_raster_mask(
	rast raster, grid text, low float8, high float8, band int DEFAULT 1)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_raster_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION tri_raster_mask(raster, text, float8, float8, int) IS
	'The tiles with low <= value <= high, with a grid, or a size, given as text.';

CREATE FUNCTION tri_raster_mask(
	rast raster, grid trigrid, low float8, high float8, band int, resample text)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_raster_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000;
COMMENT ON FUNCTION tri_raster_mask(raster, trigrid, float8, float8, int, text) IS
	'The tiles with low <= value <= high. By the method nearest a tile takes the pixel '
	'under its centre, and by bilinear the value interpolated there.';

CREATE FUNCTION tri_raster_mask(
	rast raster, size float8, low float8, high float8, band int, resample text)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_raster_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000;
COMMENT ON FUNCTION tri_raster_mask(raster, float8, float8, float8, int, text) IS
	'The tiles with low <= value <= high by the method nearest or bilinear, on a grid '
	'with this size, the raster''s SRID and origin 0 0.';

CREATE FUNCTION tri_raster_mask(
	rast raster, grid text, low float8, high float8, band int, resample text)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_raster_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000;
COMMENT ON FUNCTION tri_raster_mask(raster, text, float8, float8, int, text) IS
	'The tiles with low <= value <= high by the method nearest or bilinear, with a '
	'grid, or a size, given as text.';
-- Fields on a mesh to rasters.

CREATE FUNCTION tri_field_raster(field real[], mesh trimesh, template raster)
	RETURNS raster
	AS 'MODULE_PATHNAME', 'mpptri_field_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION tri_field_raster(real[], trimesh, raster) IS
	'A 32BF raster placed like the template, each pixel with the field''s value at its '
	'centre, or nodata.';
-- Square rasters to polygons, without resampling.

CREATE FUNCTION tri_polygonize(rast raster, band int DEFAULT 1, min_pixels bigint DEFAULT 0)
	RETURNS SETOF geomval
	AS 'MODULE_PATHNAME', 'mpptri_polygonize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 1000;
COMMENT ON FUNCTION tri_polygonize(raster, int, bigint) IS
	'A POLYGON and a value for each patch of equal pixels, as from ST_DumpAsPolygons, but '
	'without the staircase. Each pixel''s centre lies in its own patch, and neighbours '
	'share their borders exactly. Nodata and NaN are left out. A patch of fewer than '
	'min_pixels first takes the value that it shares the longest border with.';

CREATE FUNCTION _tri_polygonize_transition(internal, raster) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_polygonize_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION _tri_polygonize_transition(internal, raster) IS
	'Internal: adds band 1 of a piece to tri_polygonize_agg.';

CREATE FUNCTION _tri_polygonize_transition(internal, raster, int, bigint) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_polygonize_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION _tri_polygonize_transition(internal, raster, int, bigint) IS
	'Internal: adds a piece to tri_polygonize_agg.';

CREATE FUNCTION _tri_polygonize_combine(internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_polygonize_combine'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION _tri_polygonize_combine(internal, internal) IS
	'Internal: merges states of tri_polygonize_agg.';

CREATE FUNCTION _tri_polygonize_serialize(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_polygonize_serialize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION _tri_polygonize_serialize(internal) IS
	'Internal: sends a state of tri_polygonize_agg.';

CREATE FUNCTION _tri_polygonize_deserialize(bytea, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_polygonize_deserialize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION _tri_polygonize_deserialize(bytea, internal) IS
	'Internal: receives a state of tri_polygonize_agg.';

CREATE FUNCTION _tri_polygonize_final(internal) RETURNS geomval[]
	AS 'MODULE_PATHNAME', 'mpptri_polygonize_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000;
COMMENT ON FUNCTION _tri_polygonize_final(internal) IS
	'Internal: makes the polygons of tri_polygonize_agg.';

CREATE AGGREGATE tri_polygonize_agg(rast raster) (
	SFUNC = _tri_polygonize_transition, STYPE = internal, SSPACE = 1000000,
	COMBINEFUNC = _tri_polygonize_combine, FINALFUNC = _tri_polygonize_final,
	SERIALFUNC = _tri_polygonize_serialize, DESERIALFUNC = _tri_polygonize_deserialize,
	PARALLEL = SAFE);
COMMENT ON AGGREGATE tri_polygonize_agg(raster) IS
	'An aggregate: what tri_polygonize gives for band 1 of the whole raster whose pieces '
	'these are, as an array. The pieces come in any order, and must be aligned and not '
	'overlap. NULL over no rows.';

CREATE AGGREGATE tri_polygonize_agg(rast raster, band int, min_pixels bigint) (
	SFUNC = _tri_polygonize_transition, STYPE = internal, SSPACE = 1000000,
	COMBINEFUNC = _tri_polygonize_combine, FINALFUNC = _tri_polygonize_final,
	SERIALFUNC = _tri_polygonize_serialize, DESERIALFUNC = _tri_polygonize_deserialize,
	PARALLEL = SAFE);
COMMENT ON AGGREGATE tri_polygonize_agg(raster, int, bigint) IS
	'An aggregate: what tri_polygonize gives for a band of the whole raster whose pieces '
	'these are, as an array. min_pixels must be the same in all rows, and a row with a '
	'NULL is skipped.';
-- Statistics of pixels, by net and by tile.

CREATE FUNCTION tri_summary_stats(rast raster, net trinet, band int DEFAULT 1)
	RETURNS summarystats
	AS 'MODULE_PATHNAME', 'mpptri_summary_stats'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_summary_stats(raster, trinet, int) IS
	'Count, sum, mean, stddev, min and max of the pixels whose centres the net''s tiles '
	'own. The deviation is the population''s, as in ST_SummaryStats.';

CREATE FUNCTION tri_summary_stats_transition(float8[], raster, trinet, int)
	RETURNS float8[]
	AS 'MODULE_PATHNAME', 'mpptri_summary_stats_transition'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_summary_stats_transition(float8[], raster, trinet, int) IS
	'Internal: tri_summary_stats_agg.';

CREATE FUNCTION tri_summary_stats_transition(float8[], raster, trinet)
	RETURNS float8[]
	AS 'MODULE_PATHNAME', 'mpptri_summary_stats_transition'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_summary_stats_transition(float8[], raster, trinet) IS
	'Internal: tri_summary_stats_agg.';

CREATE FUNCTION tri_summary_stats_combine(float8[], float8[])
	RETURNS float8[]
	AS 'MODULE_PATHNAME', 'mpptri_summary_stats_combine'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_summary_stats_combine(float8[], float8[]) IS
	'Internal: tri_summary_stats_agg.';

CREATE FUNCTION tri_summary_stats_final(float8[])
	RETURNS summarystats
	AS 'MODULE_PATHNAME', 'mpptri_summary_stats_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_summary_stats_final(float8[]) IS
	'Internal: tri_summary_stats_agg.';

CREATE AGGREGATE tri_summary_stats_agg(rast raster, net trinet, band int) (
	SFUNC = tri_summary_stats_transition, STYPE = float8[], INITCOND = '{}',
	COMBINEFUNC = tri_summary_stats_combine, FINALFUNC = tri_summary_stats_final,
	PARALLEL = SAFE);
COMMENT ON AGGREGATE tri_summary_stats_agg(raster, trinet, int) IS
	'An aggregate: tri_summary_stats over the pieces of a raster. NULL over no rows.';

CREATE AGGREGATE tri_summary_stats_agg(rast raster, net trinet) (
	SFUNC = tri_summary_stats_transition, STYPE = float8[], INITCOND = '{}',
	COMBINEFUNC = tri_summary_stats_combine, FINALFUNC = tri_summary_stats_final,
	PARALLEL = SAFE);
COMMENT ON AGGREGATE tri_summary_stats_agg(raster, trinet) IS
	'An aggregate: tri_summary_stats of band 1 over the pieces of a raster.';

CREATE FUNCTION tri_raster_summary(
	rast raster, grid trigrid, band int DEFAULT 1, OUT i int, OUT j int, OUT count bigint,
	OUT sum float8, OUT mean float8, OUT stddev float8, OUT min float8, OUT max float8)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_raster_summary'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 1000;
COMMENT ON FUNCTION tri_raster_summary(raster, trigrid, int) IS
	'Count, sum, mean, stddev, min and max for each tile that owns the centre of a '
	'pixel with a value, by row and then column.';

CREATE FUNCTION tri_raster_summary(
	rast raster, size float8, band int DEFAULT 1, OUT i int, OUT j int, OUT count bigint,
	OUT sum float8, OUT mean float8, OUT stddev float8, OUT min float8, OUT max float8)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_raster_summary'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 1000;
COMMENT ON FUNCTION tri_raster_summary(raster, float8, int) IS
	'Statistics of the pixels in each tile, on a grid with this size, the raster''s SRID '
	'and origin 0 0.';

CREATE FUNCTION tri_raster_summary(
	rast raster, grid text, band int DEFAULT 1, OUT i int, OUT j int, OUT count bigint,
	OUT sum float8, OUT mean float8, OUT stddev float8, OUT min float8, OUT max float8)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_raster_summary'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 1000;
COMMENT ON FUNCTION tri_raster_summary(raster, text, int) IS
	'Statistics of the pixels in each tile, with a grid, or a size, given as text.';
