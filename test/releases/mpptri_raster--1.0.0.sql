\echo Use "CREATE EXTENSION mpptri_raster CASCADE" to load this file. \quit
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

-- The bodies are parsed now, and so need no search_path later.
CREATE FUNCTION tri_from_raster(
	rast raster, grid trigrid, band int DEFAULT 1, OUT value float8, OUT net trinet)
	RETURNS SETOF record
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 10000 ROWS 20
BEGIN ATOMIC
	SELECT c.value, c.net FROM tri_from_raster_wkb(ST_AsBinary(rast), grid, band) AS c;
END;
COMMENT ON FUNCTION tri_from_raster(raster, trigrid, int) IS
	'A row for each pixel value, ascending, with the tiles whose centres lie on it. '
	'Nodata and NaN are left out.';

CREATE FUNCTION tri_raster_mask(
	rast raster, grid trigrid, low float8, high float8, band int DEFAULT 1)
	RETURNS trinet
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 10000
RETURN tri_raster_mask_wkb(ST_AsBinary(rast), grid, low, high, band);
COMMENT ON FUNCTION tri_raster_mask(raster, trigrid, float8, float8, int) IS
	'The tiles whose centres lie on a pixel with low <= value <= high.';
