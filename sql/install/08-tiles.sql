-- Single tiles.

CREATE FUNCTION tri_tiles(
	net trinet, OUT i int, OUT j int, OUT upright boolean, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_tiles'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 1000;
COMMENT ON FUNCTION tri_tiles(trinet) IS
	'A row for each tile, by row and then column. In the select list the rows stream.';

CREATE FUNCTION tri_tile(grid trigrid, i int, j int) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_tile'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_tile(trigrid, int, int) IS 'A tile as a polygon.';

CREATE FUNCTION tri_tile_center(grid trigrid, i int, j int) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_tile_center'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_tile_center(trigrid, int, int) IS 'A tile''s centre.';

CREATE FUNCTION tri_tile_at(grid trigrid, point geometry, OUT i int, OUT j int)
	RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_tile_at'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_tile_at(trigrid, geometry) IS
	'The tile that owns a point. NULL for an empty point.';

CREATE FUNCTION tri_neighbors(
	i int, j int, connectivity text DEFAULT 'edge', OUT i int, OUT j int)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_neighbors'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 6;
COMMENT ON FUNCTION tri_neighbors(int, int, text) IS
	'The 3 tiles that share an edge, in Freeman order, or for vertex the 12 that share a '
	'vertex, by row and then column.';

CREATE FUNCTION tri_from_abc(a int, b int, c int, OUT i int, OUT j int) RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_from_abc'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION tri_from_abc(int, int, int) IS
	'A tile from three-axis coordinates, whose sum is 2 if it is upright and 1 if it is '
	'inverted.';

CREATE FUNCTION tri_to_abc(i int, j int, OUT a int, OUT b int, OUT c int) RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_to_abc'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION tri_to_abc(int, int) IS 'A tile''s three-axis coordinates.';
