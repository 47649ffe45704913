-- Boundary paths, their chain codes, straight segments and regularity.

CREATE FUNCTION tri_boundary(net trinet) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_boundary'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_boundary(trinet) IS
	'The canonical boundary paths as closed lines through tile centres. A lone tile '
	'gives a point.';

CREATE FUNCTION tri_boundary_path(
	net trinet, OUT part int, OUT ring int, OUT step int, OUT i int, OUT j int,
	OUT code int)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_boundary_path'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 1000;
COMMENT ON FUNCTION tri_boundary_path(trinet) IS
	'A row for each step of each boundary path. Parts count from 1 and steps from 0; '
	'ring 0 is the outer one. The code is the Freeman move to the next tile, and NULL '
	'for a lone tile.';

CREATE FUNCTION tri_chain_codes(
	net trinet, OUT part int, OUT ring int, OUT i int, OUT j int, OUT code text)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_chain_codes'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 5;
COMMENT ON FUNCTION tri_chain_codes(trinet) IS
	'A row for each ring, with its first tile and its Freeman codes.';

CREATE FUNCTION tri_from_chain(grid trigrid, i int, j int, code text) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_chain'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_from_chain(trigrid, int, int, text) IS
	'The tiles on and inside a closed counter-clockwise path from tile (i, j).';

CREATE FUNCTION tri_boundary_tiles(net trinet) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_boundary_tiles'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_boundary_tiles(trinet) IS
	'The tiles that meet the frontier, at an edge or a vertex.';

CREATE FUNCTION tri_straight_segments(
	net trinet, OUT part int, OUT ring int, OUT n int, OUT edges int, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_straight_segments'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 100;
COMMENT ON FUNCTION tri_straight_segments(trinet) IS
	'A row for each maximal straight segment of each ring, in walking order with n from '
	'1. The line goes from its first lattice vertex to its last. Segments overlap.';

CREATE FUNCTION tri_is_regular(net trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_is_regular'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_is_regular(trinet) IS
	'Whether the net is a regular complex: one part with no hole, end tile or pinch.';

CREATE FUNCTION tri_regular_reason(net trinet) RETURNS text
	AS 'MODULE_PATHNAME', 'mpptri_regular_reason'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_regular_reason(trinet) IS
	'The first fault that keeps the net from being regular, and its tile. NULL if it is '
	'regular.';

CREATE FUNCTION tri_is_normal(net trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_is_normal'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_is_normal(trinet) IS
	'Whether the net is a normal complex: one part under vertex connectivity, with no '
	'hole and no end tile.';
