-- Fields on a mesh. Cell k, or vertex k, has the value field[k]. NULL and NaN are missing.

CREATE FUNCTION tri_value(field real[], mesh trimesh, point geometry) RETURNS real
	AS 'MODULE_PATHNAME', 'mpptri_value'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION tri_value(real[], trimesh, geometry) IS
	'A field''s value at a point, or NULL if it is missing or off the mesh. A field on '
	'vertices is interpolated.';

CREATE FUNCTION tri_value(field real[], mesh trimesh, point geometry, method text)
	RETURNS real
	AS 'MODULE_PATHNAME', 'mpptri_value'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION tri_value(real[], trimesh, geometry, text) IS
	'The same by the method cell, which gives the value at the cell''s centre, or '
	'linear.';

CREATE FUNCTION tri_field_stats(
	field real[], mesh trimesh, zone geometry, OUT cells int, OUT area float8,
	OUT mean float8, OUT stddev float8, OUT min real, OUT max real)
	RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_field_stats_zone'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_field_stats(real[], trimesh, geometry) IS
	'Statistics of a field in a polygon, each cell weighted by the area that they '
	'share. For a field on vertices they are those of its surface. Missing values are '
	'left out, also of the cells and the area. The deviation is the population''s.';

CREATE FUNCTION tri_field_stats(
	field real[], mesh trimesh, net trinet, OUT cells int, OUT area float8,
	OUT mean float8, OUT stddev float8, OUT min real, OUT max real)
	RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_field_stats_net'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_field_stats(real[], trimesh, trinet) IS
	'Statistics of a field in a net''s cells, weighted by their areas. Missing values '
	'are left out.';

CREATE FUNCTION tri_field_fraction(
	field real[], mesh trimesh, zone geometry, low float8, high float8)
	RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_field_fraction'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_field_fraction(real[], trimesh, geometry, float8, float8) IS
	'Of the zone''s area that has values, the share with low <= value <= high, or NULL '
	'if none has.';

CREATE FUNCTION tri_field_means(field real[], mesh trimesh, places geometry[])
	RETURNS float8[]
	AS 'MODULE_PATHNAME', 'mpptri_field_means'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000;
COMMENT ON FUNCTION tri_field_means(real[], trimesh, geometry[]) IS
	'For each of the places, under the same subscript: a polygon''s mean as in '
	'tri_field_stats, a point''s value as in tri_value, or NULL if there is none. The '
	'places'' weights are kept for further fields.';

CREATE FUNCTION tri_field_mask(field real[], mesh trimesh, low float8, high float8)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_field_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000;
COMMENT ON FUNCTION tri_field_mask(real[], trimesh, float8, float8) IS
	'The net of the cells with low <= value <= high, at their centres for a field on '
	'vertices. The ends are rounded to real first.';

CREATE FUNCTION tri_field_bands(
	field real[], mesh trimesh, breaks float8[], OUT band int, OUT low float8,
	OUT high float8, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_field_bands'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 10;
COMMENT ON FUNCTION tri_field_bands(real[], trimesh, float8[]) IS
	'A row for each band that is not empty, numbered as by width_bucket, with the cells '
	'that have low <= value < high. The breaks must rise, and are rounded to real before '
	'they are compared.';

CREATE FUNCTION tri_field_classes(
	field real[], mesh trimesh, OUT value real, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_field_classes'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 20;
COMMENT ON FUNCTION tri_field_classes(real[], trimesh) IS
	'A row for each value of a field, ascending, with the net of its cells.';

CREATE FUNCTION tri_isobands(
	field real[], mesh trimesh, breaks float8[], OUT band int, OUT low float8,
	OUT high float8, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_isobands'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000 ROWS 10;
COMMENT ON FUNCTION tri_isobands(real[], trimesh, float8[]) IS
	'A MULTIPOLYGON for each band of the field''s surface that is not empty, numbered '
	'as in tri_field_bands. Neighbours share their borders vertex for vertex.';

CREATE FUNCTION tri_contours(
	field real[], mesh trimesh, levels float8[], OUT level float8, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_contours'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000 ROWS 10;
COMMENT ON FUNCTION tri_contours(real[], trimesh, float8[]) IS
	'A MULTILINESTRING for each level that has any: the border between what is below it '
	'and what is not, with the higher ground on its left.';
