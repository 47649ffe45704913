-- Fields on a mesh to rasters.

CREATE FUNCTION tri_field_raster(field real[], mesh trimesh, template raster)
	RETURNS raster
	AS 'MODULE_PATHNAME', 'mpptri_field_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION tri_field_raster(real[], trimesh, raster) IS
	'A 32BF raster placed like the template, each pixel with the field''s value at its '
	'centre, or nodata.';

CREATE FUNCTION tri_field_raster(field real[], mesh trimesh, template raster, method text)
	RETURNS raster
	AS 'MODULE_PATHNAME', 'mpptri_field_raster'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION tri_field_raster(real[], trimesh, raster, text) IS
	'The same by the method cell or linear, as in tri_value.';
