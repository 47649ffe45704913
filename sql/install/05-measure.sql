-- Facts about a net.

CREATE FUNCTION tri_count(net trinet) RETURNS bigint
	AS 'MODULE_PATHNAME', 'mpptri_count'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tri_count(trinet) IS 'The number of tiles.';

CREATE FUNCTION tri_run_count(net trinet) RETURNS int
	AS 'MODULE_PATHNAME', 'mpptri_run_count'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tri_run_count(trinet) IS
	'The number of runs, which time and storage follow.';

CREATE FUNCTION tri_area(net trinet) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_area'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tri_area(trinet) IS 'The area of the tiles.';

CREATE FUNCTION tri_perimeter(net trinet) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_perimeter'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_perimeter(trinet) IS
	'The length of the outline, staircase and holes included.';

CREATE FUNCTION tri_envelope(net trinet) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_envelope'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_envelope(trinet) IS 'The bounding box, as a polygon.';

CREATE FUNCTION tri_is_empty(net trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_is_empty'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tri_is_empty(trinet) IS 'Whether the net has no tiles.';

CREATE FUNCTION tri_grid_of(net trinet) RETURNS trigrid
	AS 'MODULE_PATHNAME', 'mpptri_grid_of'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tri_grid_of(trinet) IS 'The net''s grid.';

CREATE FUNCTION tri_srid(net trinet) RETURNS int
	AS 'MODULE_PATHNAME', 'mpptri_srid'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tri_srid(trinet) IS 'The grid''s SRID.';

CREATE FUNCTION tri_size(net trinet) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_size'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION tri_size(trinet) IS 'A tile''s side.';
