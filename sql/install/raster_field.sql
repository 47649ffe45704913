-- Fields on a mesh to rasters. C has only text as a way to a raster, and ST_RastFromWKB is far quicker.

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

CREATE FUNCTION tri_field_raster(field real[], mesh trimesh, template raster)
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
