\echo Use "CREATE EXTENSION mpptri CASCADE" to load this file. \quit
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
-- The two types.

CREATE TYPE trigrid;

CREATE FUNCTION trigrid_in(cstring) RETURNS trigrid
	AS 'MODULE_PATHNAME', 'mpptri_trigrid_in'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_in(cstring) IS 'Internal: text input.';

CREATE FUNCTION trigrid_out(trigrid) RETURNS cstring
	AS 'MODULE_PATHNAME', 'mpptri_trigrid_out'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_out(trigrid) IS 'Internal: text output.';

CREATE FUNCTION trigrid_recv(internal) RETURNS trigrid
	AS 'MODULE_PATHNAME', 'mpptri_trigrid_recv'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_recv(internal) IS 'Internal: binary input.';

CREATE FUNCTION trigrid_send(trigrid) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_send'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_send(trigrid) IS 'Internal: binary output.';

CREATE TYPE trigrid (
	INPUT = trigrid_in, OUTPUT = trigrid_out, RECEIVE = trigrid_recv, SEND = trigrid_send,
	INTERNALLENGTH = variable, ALIGNMENT = int4, STORAGE = main);
COMMENT ON TYPE trigrid IS
	'A placing of the triangular tiling, written SRID=3857;SIZE=100;ORIGIN=500 '
	'250;ROTATION=30. Only SIZE is needed.';

CREATE TYPE trinet;

CREATE FUNCTION trinet_in(cstring) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_trinet_in'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_in(cstring) IS 'Internal: text input.';

CREATE FUNCTION trinet_out(trinet) RETURNS cstring
	AS 'MODULE_PATHNAME', 'mpptri_trinet_out'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_out(trinet) IS 'Internal: text output.';

CREATE FUNCTION trinet_recv(internal) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_trinet_recv'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_recv(internal) IS 'Internal: binary input.';

CREATE FUNCTION trinet_send(trinet) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_send'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_send(trinet) IS 'Internal: binary output.';

CREATE FUNCTION trinet_analyze(internal) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trinet_analyze'
	LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_analyze(internal) IS 'Internal: spatial statistics.';

-- The runs are compact already, and an uncompressed header can be fetched by itself.
CREATE TYPE trinet (
	INPUT = trinet_in, OUTPUT = trinet_out, RECEIVE = trinet_recv, SEND = trinet_send,
	INTERNALLENGTH = variable, ALIGNMENT = int4, ANALYZE = trinet_analyze, STORAGE = external);
COMMENT ON TYPE trinet IS
	'A grid and a set of its tiles, written SRID=3857;SIZE=100;TRINET(-1:0..2, 0:0..2 '
	'5). Each row is j: and then columns or runs.';
-- Equality, order and hashing.

CREATE FUNCTION trigrid_eq(trigrid, trigrid) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_eq'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_eq(trigrid, trigrid) IS 'Internal: the = operator.';

CREATE FUNCTION trigrid_ne(trigrid, trigrid) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_ne'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_ne(trigrid, trigrid) IS 'Internal: the <> operator.';

CREATE FUNCTION trigrid_lt(trigrid, trigrid) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trigrid_lt'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_lt(trigrid, trigrid) IS 'Internal: the < operator.';

CREATE FUNCTION trigrid_le(trigrid, trigrid) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trigrid_le'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_le(trigrid, trigrid) IS 'Internal: the <= operator.';

CREATE FUNCTION trigrid_ge(trigrid, trigrid) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trigrid_ge'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_ge(trigrid, trigrid) IS 'Internal: the >= operator.';

CREATE FUNCTION trigrid_gt(trigrid, trigrid) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trigrid_gt'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_gt(trigrid, trigrid) IS 'Internal: the > operator.';

CREATE FUNCTION trigrid_cmp(trigrid, trigrid) RETURNS int
	AS 'MODULE_PATHNAME', 'mpptri_trigrid_cmp'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_cmp(trigrid, trigrid) IS 'Internal: btree order.';

CREATE FUNCTION trigrid_hash(trigrid) RETURNS int
	AS 'MODULE_PATHNAME', 'mpptri_hash'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_hash(trigrid) IS 'Internal: hashing.';

CREATE FUNCTION trigrid_hash_extended(trigrid, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME', 'mpptri_hash_extended'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trigrid_hash_extended(trigrid, bigint) IS 'Internal: seeded hashing.';

CREATE OPERATOR = (
	LEFTARG = trigrid, RIGHTARG = trigrid, FUNCTION = trigrid_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES);
COMMENT ON OPERATOR = (trigrid, trigrid) IS 'Whether two grids have equal settings.';

CREATE OPERATOR <> (
	LEFTARG = trigrid, RIGHTARG = trigrid, FUNCTION = trigrid_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel);
COMMENT ON OPERATOR <> (trigrid, trigrid) IS 'Not equal.';

CREATE OPERATOR < (
	LEFTARG = trigrid, RIGHTARG = trigrid, FUNCTION = trigrid_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel);
COMMENT ON OPERATOR < (trigrid, trigrid) IS
	'Sorts before, by SRID, size, origin and rotation.';

CREATE OPERATOR <= (
	LEFTARG = trigrid, RIGHTARG = trigrid, FUNCTION = trigrid_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel);
COMMENT ON OPERATOR <= (trigrid, trigrid) IS 'Sorts before, or is equal.';

CREATE OPERATOR >= (
	LEFTARG = trigrid, RIGHTARG = trigrid, FUNCTION = trigrid_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel);
COMMENT ON OPERATOR >= (trigrid, trigrid) IS 'Sorts after, or is equal.';

CREATE OPERATOR > (
	LEFTARG = trigrid, RIGHTARG = trigrid, FUNCTION = trigrid_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel);
COMMENT ON OPERATOR > (trigrid, trigrid) IS 'Sorts after.';

CREATE OPERATOR CLASS trigrid_ops DEFAULT FOR TYPE trigrid USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 trigrid_cmp(trigrid, trigrid);
COMMENT ON OPERATOR CLASS trigrid_ops USING btree IS 'Sorting and uniqueness.';

CREATE OPERATOR CLASS trigrid_ops DEFAULT FOR TYPE trigrid USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 trigrid_hash(trigrid),
	FUNCTION 2 trigrid_hash_extended(trigrid, bigint);
COMMENT ON OPERATOR CLASS trigrid_ops USING hash IS
	'Hash joins, grouping and partitioning.';

CREATE FUNCTION trinet_eq(trinet, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_eq'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_eq(trinet, trinet) IS 'Internal: the = operator.';

CREATE FUNCTION trinet_ne(trinet, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_ne'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_ne(trinet, trinet) IS 'Internal: the <> operator.';

CREATE FUNCTION trinet_lt(trinet, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trinet_lt'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_lt(trinet, trinet) IS 'Internal: the < operator.';

CREATE FUNCTION trinet_le(trinet, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trinet_le'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_le(trinet, trinet) IS 'Internal: the <= operator.';

CREATE FUNCTION trinet_ge(trinet, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trinet_ge'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_ge(trinet, trinet) IS 'Internal: the >= operator.';

CREATE FUNCTION trinet_gt(trinet, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_trinet_gt'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_gt(trinet, trinet) IS 'Internal: the > operator.';

CREATE FUNCTION trinet_cmp(trinet, trinet) RETURNS int
	AS 'MODULE_PATHNAME', 'mpptri_trinet_cmp'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_cmp(trinet, trinet) IS 'Internal: btree order.';

CREATE FUNCTION trinet_hash(trinet) RETURNS int
	AS 'MODULE_PATHNAME', 'mpptri_hash'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_hash(trinet) IS 'Internal: hashing.';

CREATE FUNCTION trinet_hash_extended(trinet, bigint) RETURNS bigint
	AS 'MODULE_PATHNAME', 'mpptri_hash_extended'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trinet_hash_extended(trinet, bigint) IS 'Internal: seeded hashing.';

CREATE OPERATOR = (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = trinet_eq,
	COMMUTATOR = =, NEGATOR = <>, RESTRICT = eqsel, JOIN = eqjoinsel, HASHES, MERGES);
COMMENT ON OPERATOR = (trinet, trinet) IS
	'Whether two nets have equal grids and equal tiles.';

CREATE OPERATOR <> (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = trinet_ne,
	COMMUTATOR = <>, NEGATOR = =, RESTRICT = neqsel, JOIN = neqjoinsel);
COMMENT ON OPERATOR <> (trinet, trinet) IS 'Not equal.';

CREATE OPERATOR < (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = trinet_lt,
	COMMUTATOR = >, NEGATOR = >=, RESTRICT = scalarltsel, JOIN = scalarltjoinsel);
COMMENT ON OPERATOR < (trinet, trinet) IS
	'Sorts before, by grid, then number of tiles, then bytes.';

CREATE OPERATOR <= (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = trinet_le,
	COMMUTATOR = >=, NEGATOR = >, RESTRICT = scalarlesel, JOIN = scalarlejoinsel);
COMMENT ON OPERATOR <= (trinet, trinet) IS 'Sorts before, or is equal.';

CREATE OPERATOR >= (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = trinet_ge,
	COMMUTATOR = <=, NEGATOR = <, RESTRICT = scalargesel, JOIN = scalargejoinsel);
COMMENT ON OPERATOR >= (trinet, trinet) IS 'Sorts after, or is equal.';

CREATE OPERATOR > (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = trinet_gt,
	COMMUTATOR = <, NEGATOR = <=, RESTRICT = scalargtsel, JOIN = scalargtjoinsel);
COMMENT ON OPERATOR > (trinet, trinet) IS 'Sorts after.';

CREATE OPERATOR CLASS trinet_ops DEFAULT FOR TYPE trinet USING btree AS
	OPERATOR 1 <, OPERATOR 2 <=, OPERATOR 3 =, OPERATOR 4 >=, OPERATOR 5 >,
	FUNCTION 1 trinet_cmp(trinet, trinet);
COMMENT ON OPERATOR CLASS trinet_ops USING btree IS 'Sorting and uniqueness.';

CREATE OPERATOR CLASS trinet_ops DEFAULT FOR TYPE trinet USING hash AS
	OPERATOR 1 =,
	FUNCTION 1 trinet_hash(trinet),
	FUNCTION 2 trinet_hash_extended(trinet, bigint);
COMMENT ON OPERATOR CLASS trinet_ops USING hash IS
	'Hash joins, grouping and partitioning.';
-- Planner support and row estimates, which the predicates name.

CREATE FUNCTION tri_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_support'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_support(internal) IS
	'Internal: index conditions and row estimates for the predicates.';

CREATE FUNCTION tri_restriction_selectivity(internal, oid, internal, int) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_restriction_selectivity'
	LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_restriction_selectivity(internal, oid, internal, int) IS
	'Internal: row estimates for the operators.';

CREATE FUNCTION tri_join_selectivity(internal, oid, internal, smallint, internal)
	RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_join_selectivity'
	LANGUAGE C STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_join_selectivity(internal, oid, internal, smallint, internal) IS
	'Internal: join estimates for the operators.';

-- These two name tri_support only so that it can find them, whatever their schema.

CREATE FUNCTION tri_search_box(net trinet, distance float8) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_search_box_net'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT tri_support;
COMMENT ON FUNCTION tri_search_box(trinet, float8) IS
	'Internal: the grown envelope that an index scan looks for.';

CREATE FUNCTION tri_search_box(geom geometry, distance float8) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_search_box_geometry'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT tri_support;
COMMENT ON FUNCTION tri_search_box(geometry, float8) IS
	'Internal: the grown envelope that an index scan looks for.';
-- Making grids and nets.

CREATE FUNCTION tri_grid(
	size float8, srid int DEFAULT 0, origin_x float8 DEFAULT 0,
	origin_y float8 DEFAULT 0, rotation float8 DEFAULT 0)
	RETURNS trigrid
	AS 'MODULE_PATHNAME', 'mpptri_grid'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_grid(float8, int, float8, float8, float8) IS
	'A grid. The size is a tile''s side in the SRID''s units. The rotation is in '
	'degrees, counter-clockwise about the origin.';

CREATE FUNCTION tri_from_geometry(
	geom geometry, size float8, rule text DEFAULT 'intersects')
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_geometry_size'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_from_geometry(geometry, float8, text) IS
	'The tiles of a geometry, on a grid with its SRID and origin 0 0. The rule '
	'intersects takes a tile whose interior meets a polygon''s or that owns a point of '
	'a line, center one whose centre is in a polygon, and within one wholly inside.';

CREATE FUNCTION tri_from_geometry(
	geom geometry, grid trigrid, rule text DEFAULT 'intersects')
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_geometry_grid'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_from_geometry(geometry, trigrid, text) IS
	'A geometry''s tiles on a given grid, which must have the geometry''s SRID.';

-- Without this form, a quoted literal or an untyped parameter would be ambiguous.

CREATE FUNCTION tri_from_geometry(
	geom geometry, grid text, rule text DEFAULT 'intersects')
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_geometry_text'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_from_geometry(geometry, text, text) IS
	'A geometry''s tiles, with a grid, or a size, given as text.';

CREATE FUNCTION tri_from_tiles(grid trigrid, i int[], j int[]) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_tiles'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION tri_from_tiles(trigrid, int[], int[]) IS
	'The net of tiles (i[1], j[1]), (i[2], j[2]) and so on, in any order.';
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
-- Nets as geometry: the minimum perimeter polygon, the outline and the core.

CREATE FUNCTION tri_mpp(net trinet) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_mpp'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_mpp(trinet) IS
	'The minimum perimeter polygon (MPP) as valid geometry: polygons, lines where it '
	'has no width, and points.';

CREATE FUNCTION tri_mpp(net trinet, connectivity text) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_mpp'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_mpp(trinet, text) IS
	'The MPP under the connectivity edge, which is the default, or vertex, which joins '
	'tiles that share only a corner.';

CREATE FUNCTION tri_mpp_curve(net trinet, method text DEFAULT 'funnel') RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_mpp_curve'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_mpp_curve(trinet, text) IS
	'The MPP''s vertex lists as closed lines, one for each ring, or a point for a curve '
	'of one vertex. The method cone runs the paper''s Algorithm 2, repaired, and takes '
	'only regular complexes.';

CREATE FUNCTION tri_mpp_curve(net trinet, method text, connectivity text) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_mpp_curve'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_mpp_curve(trinet, text, text) IS
	'The MPP''s vertex lists under the connectivity edge or vertex.';

CREATE FUNCTION tri_mpp_perimeter(net trinet) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_mpp_perimeter'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_mpp_perimeter(trinet) IS
	'The length of the MPP curves, without building geometry. A stretch with no width '
	'counts twice.';

CREATE FUNCTION tri_mpp_perimeter(net trinet, connectivity text) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_mpp_perimeter'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_mpp_perimeter(trinet, text) IS
	'The length of the MPP curves under the connectivity edge or vertex.';

CREATE FUNCTION tri_mpp_vertices(
	net trinet, OUT part int, OUT ring int, OUT n int, OUT kind text,
	OUT in_core boolean, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_mpp_vertices'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 100;
COMMENT ON FUNCTION tri_mpp_vertices(trinet) IS
	'A row for each MPP vertex, with n from 1. The kind is convex or concave.';

CREATE FUNCTION tri_mpp_vertices(
	net trinet, connectivity text, OUT part int, OUT ring int, OUT n int, OUT kind text,
	OUT in_core boolean, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_mpp_vertices'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 100;
COMMENT ON FUNCTION tri_mpp_vertices(trinet, text) IS
	'A row for each MPP vertex under the connectivity edge or vertex.';

CREATE FUNCTION tri_is_convex(net trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_is_convex'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_is_convex(trinet) IS
	'Whether the net has one part, no hole and no concave MPP vertex.';

CREATE FUNCTION tri_outline(net trinet) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_outline'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_outline(trinet) IS 'The union of the tiles.';

CREATE CAST (trinet AS geometry) WITH FUNCTION tri_outline(trinet) AS ASSIGNMENT;
COMMENT ON CAST (trinet AS geometry) IS 'The outline.';

CREATE FUNCTION tri_core(net trinet) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_core'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_core(trinet) IS
	'The tiles, edges and vertices that do not meet the frontier.';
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
-- Set algebra. Both nets must have the same grid.

CREATE FUNCTION tri_union(a trinet, b trinet) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_union'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_union(trinet, trinet) IS 'The tiles in either net.';

CREATE OPERATOR | (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = tri_union,
	COMMUTATOR = |);
COMMENT ON OPERATOR | (trinet, trinet) IS 'The tiles in either net, as tri_union.';

CREATE FUNCTION tri_intersection(a trinet, b trinet) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_intersection'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_intersection(trinet, trinet) IS 'The tiles in both nets.';

CREATE OPERATOR & (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = tri_intersection,
	COMMUTATOR = &);
COMMENT ON OPERATOR & (trinet, trinet) IS 'The tiles in both nets, as tri_intersection.';

CREATE FUNCTION tri_difference(a trinet, b trinet) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_difference'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_difference(trinet, trinet) IS 'The tiles of a that are not in b.';

CREATE OPERATOR - (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = tri_difference);
COMMENT ON OPERATOR - (trinet, trinet) IS
	'The tiles of the left net that the right one lacks, as tri_difference.';

CREATE FUNCTION tri_sym_difference(a trinet, b trinet) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_sym_difference'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_sym_difference(trinet, trinet) IS
	'The tiles in just one of the nets.';

CREATE OPERATOR # (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = tri_sym_difference,
	COMMUTATOR = #);
COMMENT ON OPERATOR # (trinet, trinet) IS
	'The tiles in just one of the nets, as tri_sym_difference.';

CREATE FUNCTION tri_contains(a trinet, b trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_contains'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50 SUPPORT tri_support;
COMMENT ON FUNCTION tri_contains(trinet, trinet) IS
	'Whether a has every tile of b. Uses a GiST index.';

CREATE OPERATOR @> (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = tri_contains,
	COMMUTATOR = <@,
	RESTRICT = tri_restriction_selectivity, JOIN = tri_join_selectivity);
COMMENT ON OPERATOR @> (trinet, trinet) IS
	'Whether the left net has every tile of the right one, as tri_contains.';

CREATE FUNCTION tri_within(a trinet, b trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_within'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50 SUPPORT tri_support;
COMMENT ON FUNCTION tri_within(trinet, trinet) IS
	'Whether b has every tile of a. Uses a GiST index.';

CREATE OPERATOR <@ (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = tri_within,
	COMMUTATOR = @>,
	RESTRICT = tri_restriction_selectivity, JOIN = tri_join_selectivity);
COMMENT ON OPERATOR <@ (trinet, trinet) IS
	'Whether the right net has every tile of the left one, as tri_within.';

CREATE FUNCTION tri_intersects(a trinet, b trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_intersects_net'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50 SUPPORT tri_support;
COMMENT ON FUNCTION tri_intersects(trinet, trinet) IS
	'Whether the nets share a tile. Uses a GiST index.';

CREATE FUNCTION tri_translate(net trinet, di int, dj int) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_translate'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_translate(trinet, int, int) IS
	'The net moved by di columns and dj rows, whose sum must be even.';

CREATE FUNCTION tri_set_grid(net trinet, grid trigrid) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_set_grid'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_set_grid(trinet, trigrid) IS
	'The net''s tile numbers, unchanged, on another grid.';

CREATE FUNCTION tri_resample(net trinet, grid trigrid)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_resample'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_resample(trinet, trigrid) IS
	'The tiles of another grid of the same SRID whose centres the net owns. The nets of a '
	'map stay a map.';
-- Splitting and cleaning.

CREATE FUNCTION tri_parts(net trinet) RETURNS SETOF trinet
	AS 'MODULE_PATHNAME', 'mpptri_parts'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 5;
COMMENT ON FUNCTION tri_parts(trinet) IS
	'A row for each edge-connected part, top row first and then from left to right.';

CREATE FUNCTION tri_parts(net trinet, connectivity text) RETURNS SETOF trinet
	AS 'MODULE_PATHNAME', 'mpptri_parts'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 5;
COMMENT ON FUNCTION tri_parts(trinet, text) IS
	'A row for each part under the connectivity edge (the default) or vertex, which joins '
	'tiles that share only a corner.';

CREATE FUNCTION tri_prune(net trinet) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_prune'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_prune(trinet) IS
	'The net without end tiles and lone tiles, repeated until none is left.';

CREATE FUNCTION tri_fill_holes(net trinet, max_tiles bigint DEFAULT 9223372036854775807)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_fill_holes'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_fill_holes(trinet, bigint) IS
	'The net with each bounded, edge-connected piece of background filled, if it has at '
	'most max_tiles tiles.';

CREATE FUNCTION tri_regularize(net trinet) RETURNS SETOF trinet
	AS 'MODULE_PATHNAME', 'mpptri_regularize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 5;
COMMENT ON FUNCTION tri_regularize(trinet) IS
	'A row for each regular complex that is left after filling, splitting and pruning.';

CREATE FUNCTION tri_dilate(net trinet, steps int DEFAULT 1) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_dilate'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_dilate(trinet, int) IS
	'The net with the tiles that share a vertex with it, so many times over.';

CREATE FUNCTION tri_erode(net trinet, steps int DEFAULT 1) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_erode'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_erode(trinet, int) IS
	'The net without the tiles that share a vertex with the background, so many times '
	'over.';
-- Aggregates. They skip NULLs, and give NULL for no rows.

CREATE FUNCTION tri_agg_transition(internal, trigrid, int, int) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_agg_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5;
COMMENT ON FUNCTION tri_agg_transition(internal, trigrid, int, int) IS
	'Internal: adds a tile.';

CREATE FUNCTION tri_union_transition(internal, trinet) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_union_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION tri_union_transition(internal, trinet) IS 'Internal: adds a net.';

CREATE FUNCTION tri_union_combine(internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_union_combine'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_union_combine(internal, internal) IS 'Internal: merges states.';

CREATE FUNCTION tri_intersection_transition(internal, trinet) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_intersection_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 100;
COMMENT ON FUNCTION tri_intersection_transition(internal, trinet) IS
	'Internal: adds a net.';

CREATE FUNCTION tri_intersection_combine(internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_intersection_combine'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_intersection_combine(internal, internal) IS
	'Internal: merges states.';

CREATE FUNCTION tri_agg_serialize(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_agg_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_agg_serialize(internal) IS 'Internal: sends a state.';

CREATE FUNCTION tri_agg_deserialize(bytea, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_agg_deserialize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_agg_deserialize(bytea, internal) IS 'Internal: receives a state.';

CREATE FUNCTION tri_agg_final(internal) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_agg_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_agg_final(internal) IS 'Internal: the net so far.';

CREATE AGGREGATE tri_agg(grid trigrid, i int, j int) (
	STYPE = internal, SFUNC = tri_agg_transition, FINALFUNC = tri_agg_final,
	COMBINEFUNC = tri_union_combine,
	SERIALFUNC = tri_agg_serialize, DESERIALFUNC = tri_agg_deserialize, PARALLEL = safe);
COMMENT ON AGGREGATE tri_agg(trigrid, int, int) IS
	'The net of the tiles in the rows, in any order.';

CREATE AGGREGATE tri_union_agg(net trinet) (
	STYPE = internal, SFUNC = tri_union_transition, FINALFUNC = tri_agg_final,
	COMBINEFUNC = tri_union_combine,
	SERIALFUNC = tri_agg_serialize, DESERIALFUNC = tri_agg_deserialize, PARALLEL = safe);
COMMENT ON AGGREGATE tri_union_agg(trinet) IS 'The tiles that are in any of the nets.';

CREATE AGGREGATE tri_intersection_agg(net trinet) (
	STYPE = internal, SFUNC = tri_intersection_transition, FINALFUNC = tri_agg_final,
	COMBINEFUNC = tri_intersection_combine,
	SERIALFUNC = tri_agg_serialize, DESERIALFUNC = tri_agg_deserialize, PARALLEL = safe);
COMMENT ON AGGREGATE tri_intersection_agg(trinet) IS
	'The tiles that are in all of the nets.';

CREATE FUNCTION tri_extent_transition(float8[], trinet) RETURNS float8[]
	AS 'MODULE_PATHNAME', 'mpptri_extent_transition'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION tri_extent_transition(float8[], trinet) IS 'Internal: adds a net.';

CREATE FUNCTION tri_extent_combine(float8[], float8[]) RETURNS float8[]
	AS 'MODULE_PATHNAME', 'mpptri_extent_combine'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION tri_extent_combine(float8[], float8[]) IS 'Internal: merges states.';

CREATE FUNCTION tri_extent_final(float8[]) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_extent_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_extent_final(float8[]) IS 'Internal: the envelope so far.';

CREATE AGGREGATE tri_extent(net trinet) (
	STYPE = float8[], INITCOND = '{}', SFUNC = tri_extent_transition,
	FINALFUNC = tri_extent_final, COMBINEFUNC = tri_extent_combine, PARALLEL = safe);
COMMENT ON AGGREGATE tri_extent(trinet) IS
	'The envelope of all the nets, as a polygon. They must have one SRID.';
-- Nets against geometry. Except for &&, both sides must have the same SRID.

CREATE FUNCTION tri_covers(net trinet, geom geometry) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_covers'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50 SUPPORT tri_support;
COMMENT ON FUNCTION tri_covers(trinet, geometry) IS
	'What ST_Covers says of the outline. Uses a GiST index on either side.';

CREATE FUNCTION tri_intersects(net trinet, geom geometry) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_intersects_geometry'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50 SUPPORT tri_support;
COMMENT ON FUNCTION tri_intersects(trinet, geometry) IS
	'What ST_Intersects says of the outline. Uses a GiST index on either side.';

CREATE FUNCTION tri_dwithin(net trinet, geom geometry, distance float8) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_dwithin'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200 SUPPORT tri_support;
COMMENT ON FUNCTION tri_dwithin(trinet, geometry, float8) IS
	'What ST_DWithin says of the outline. Uses a GiST index on either side.';

CREATE FUNCTION tri_distance(net trinet, geom geometry) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_distance'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_distance(trinet, geometry) IS
	'The least distance from the tiles to the geometry. NULL if either is empty.';

CREATE FUNCTION tri_geometry_distance(geometry, trinet) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_geometry_distance'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_geometry_distance(geometry, trinet) IS
	'Internal: the <-> operator.';

CREATE OPERATOR <-> (
	LEFTARG = trinet, RIGHTARG = geometry, FUNCTION = tri_distance,
	COMMUTATOR = <->);
COMMENT ON OPERATOR <-> (trinet, geometry) IS
	'The least distance from the tiles to the geometry, as tri_distance. In ORDER BY it '
	'uses a GiST index on the nets.';

CREATE OPERATOR <-> (
	LEFTARG = geometry, RIGHTARG = trinet, FUNCTION = tri_geometry_distance,
	COMMUTATOR = <->);
COMMENT ON OPERATOR <-> (geometry, trinet) IS
	'The least distance from the geometry to the tiles.';

CREATE FUNCTION tri_boxes_overlap(trinet, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_overlaps_net'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION tri_boxes_overlap(trinet, trinet) IS 'Internal: the && operator.';

CREATE OPERATOR && (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = tri_boxes_overlap,
	COMMUTATOR = &&,
	RESTRICT = tri_restriction_selectivity, JOIN = tri_join_selectivity);
COMMENT ON OPERATOR && (trinet, trinet) IS
	'Whether the bounding boxes overlap, rounded outwards to float4 as in PostGIS. The '
	'grids may differ, and SRIDs are ignored.';

CREATE FUNCTION tri_boxes_overlap(trinet, geometry) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_overlaps_geometry'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT tri_support;
COMMENT ON FUNCTION tri_boxes_overlap(trinet, geometry) IS 'Internal: the && operator.';

CREATE OPERATOR && (
	LEFTARG = trinet, RIGHTARG = geometry, FUNCTION = tri_boxes_overlap,
	COMMUTATOR = &&,
	RESTRICT = tri_restriction_selectivity, JOIN = tri_join_selectivity);
COMMENT ON OPERATOR && (trinet, geometry) IS
	'Whether the bounding boxes of a net and a geometry overlap, for any geometry that '
	'PostGIS''s && takes. Uses a GiST index on either side.';

CREATE FUNCTION tri_boxes_overlap(geometry, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_geometry_overlaps'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10 SUPPORT tri_support;
COMMENT ON FUNCTION tri_boxes_overlap(geometry, trinet) IS 'Internal: the && operator.';

CREATE OPERATOR && (
	LEFTARG = geometry, RIGHTARG = trinet, FUNCTION = tri_boxes_overlap,
	COMMUTATOR = &&,
	RESTRICT = tri_restriction_selectivity, JOIN = tri_join_selectivity);
COMMENT ON OPERATOR && (geometry, trinet) IS
	'Whether the bounding boxes of a geometry and a net overlap.';
-- The GiST operator class.

CREATE FUNCTION tri_gist_consistent(internal, trinet, smallint, oid, internal)
	RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_gist_consistent'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_gist_consistent(internal, trinet, smallint, oid, internal) IS
	'Internal: GiST search.';

CREATE FUNCTION tri_gist_compress(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_gist_compress'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_gist_compress(internal) IS 'Internal: GiST keys.';

CREATE FUNCTION tri_gist_distance(internal, trinet, smallint, oid, internal)
	RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_gist_distance'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION tri_gist_distance(internal, trinet, smallint, oid, internal) IS
	'Internal: GiST ordering.';

CREATE OPERATOR CLASS trinet_ops DEFAULT FOR TYPE trinet USING gist AS
	STORAGE box,
	OPERATOR 3 && (trinet, trinet),
	OPERATOR 7 @> (trinet, trinet),
	OPERATOR 8 <@ (trinet, trinet),
	OPERATOR 15 <-> (trinet, geometry) FOR ORDER BY pg_catalog.float_ops,
	OPERATOR 23 && (trinet, geometry),
	FUNCTION 1 tri_gist_consistent(internal, trinet, smallint, oid, internal),
	FUNCTION 2 pg_catalog.gist_box_union(internal, internal),
	FUNCTION 3 tri_gist_compress(internal),
	FUNCTION 5 pg_catalog.gist_box_penalty(internal, internal, internal),
	FUNCTION 6 pg_catalog.gist_box_picksplit(internal, internal),
	FUNCTION 7 pg_catalog.gist_box_same(box, box, internal),
	FUNCTION 8 tri_gist_distance(internal, trinet, smallint, oid, internal);
COMMENT ON OPERATOR CLASS trinet_ops USING gist IS
	'Spatial search: &&, @>, <@, <-> and the predicates.';
-- Other people's triangles in, and pictures out.

CREATE FUNCTION tri_from_triangles(geom geometry) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_triangles'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_from_triangles(geometry) IS
	'The net of a collection of equilateral triangles, on the grid that tri_infer_grid '
	'finds.';

CREATE FUNCTION tri_from_triangles(geom geometry, grid trigrid) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_triangles'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_from_triangles(geometry, trigrid) IS
	'The net of these triangles on a given grid, so that the results of several calls '
	'can be combined.';

CREATE FUNCTION tri_infer_grid(geom geometry) RETURNS trigrid
	AS 'MODULE_PATHNAME', 'mpptri_infer_grid'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_infer_grid(geometry) IS
	'The grid that a collection of equilateral triangles lies on, to within 2% of a '
	'side.';

CREATE FUNCTION tri_as_svg(net trinet, width int DEFAULT 800) RETURNS text
	AS 'MODULE_PATHNAME', 'mpptri_as_svg'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION tri_as_svg(trinet, int) IS
	'A standalone picture: grey tiles, the core in red, the boundary path dashed and '
	'the MPP in blue. Single tiles and the path are left out when too small to see.';
-- Maps: nets on one grid that share no tile.

CREATE FUNCTION tri_coverage(
	net trinet, method text DEFAULT 'fit', fit_outer boolean DEFAULT true)
	RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_coverage'
	LANGUAGE C WINDOW IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_coverage(trinet, text, boolean) IS
	'A window function: each row''s face as a MULTIPOLYGON, the partition being the map. '
	'Neighbours share their borders exactly. The method fit keeps areas and lengths, '
	'shortest gives the least lengths, and tiles follows the tile edges. The method block '
	'is fit with straight seams, so that the blocks of tri_subdivide join. Without '
	'fit_outer, all borders with the background keep every lattice vertex.';

CREATE FUNCTION tri_faces(
	nets trinet[], method text DEFAULT 'fit', fit_outer boolean DEFAULT true,
	OUT n int, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_faces'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 20;
COMMENT ON FUNCTION tri_faces(trinet[], text, boolean) IS
	'The face of each net in an array, as tri_coverage gives it, with n from 1. A NULL net '
	'has no row.';

CREATE FUNCTION tri_borders(
	nets trinet[], method text DEFAULT 'fit', fit_outer boolean DEFAULT true,
	OUT left_n int, OUT right_n int, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_borders'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000 ROWS 1000;
COMMENT ON FUNCTION tri_borders(trinet[], text, boolean) IS
	'Each border once, as a LINESTRING, with the nets on its two sides. The background is '
	'always on the right, as NULL.';

CREATE FUNCTION tri_fit(net trinet) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_fit'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_fit(trinet) IS
	'The face of a map of one net: the best estimate of the shape that it was sampled from '
	'by tile centres.';

CREATE FUNCTION tri_sieve(net trinet, min_tiles bigint)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_sieve'
	LANGUAGE C WINDOW IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_sieve(trinet, bigint) IS
	'A window function: each row''s net after every part of fewer than min_tiles tiles has '
	'joined the net that it shares the longest border with, the smallest part first. A '
	'part that touches only background stays.';

CREATE FUNCTION tri_sieve(net trinet, min_tiles bigint, connectivity text)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_sieve'
	LANGUAGE C WINDOW IMMUTABLE PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_sieve(trinet, bigint, text) IS
	'A window function: each row''s net after the parts of fewer than min_tiles tiles have '
	'joined their neighbours. Under the connectivity edge a part is joined by edges. Under '
	'vertex it is also joined at corners, so a chain of small pieces counts as one.';
-- Blocks: a large map in pieces with straight seams.

CREATE FUNCTION tri_subdivide(
	net trinet, side int DEFAULT 256, OUT x int, OUT y int, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_subdivide'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 10;
COMMENT ON FUNCTION tri_subdivide(trinet, int) IS
	'A net''s share of each block that it meets, by y and then x. A block is a rhombus of '
	'side rows by 2 * side tiles: tile (i, j) has y = floor(j / side) and '
	'x = floor((i - j) / (2 * side)).';
-- The type trimesh, and building one.

CREATE TYPE trimesh;

CREATE FUNCTION _tri_mesh_in(cstring) RETURNS trimesh
	AS 'MODULE_PATHNAME', 'mpptri_trimesh_in'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION _tri_mesh_in(cstring) IS 'Internal: text input.';

CREATE FUNCTION _tri_mesh_out(trimesh) RETURNS cstring
	AS 'MODULE_PATHNAME', 'mpptri_trimesh_out'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION _tri_mesh_out(trimesh) IS 'Internal: text output.';

CREATE FUNCTION _tri_mesh_recv(internal) RETURNS trimesh
	AS 'MODULE_PATHNAME', 'mpptri_trimesh_recv'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION _tri_mesh_recv(internal) IS 'Internal: binary input.';

CREATE FUNCTION trimesh_send(trimesh) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_send'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION trimesh_send(trimesh) IS
	'The binary form of a mesh. The same cells give the same bytes, so it also serves to '
	'compare meshes.';

-- Coordinates hardly compress, and an uncompressed header can be fetched by itself.
CREATE TYPE trimesh (
	INPUT = _tri_mesh_in, OUTPUT = _tri_mesh_out, RECEIVE = _tri_mesh_recv, SEND = trimesh_send,
	INTERNALLENGTH = variable, ALIGNMENT = int4, STORAGE = external);
COMMENT ON TYPE trimesh IS
	'The lattice, smoothly bent: numbered triangular cells and the places of their '
	'vertices, as in a weather model''s grid. Its text is hexadecimal.';

CREATE FUNCTION _tri_mesh_transition(internal, int, geometry) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_mesh_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _tri_mesh_transition(internal, int, geometry) IS
	'Internal: adds a cell.';

CREATE FUNCTION _tri_mesh_transition(internal, int, geometry, int) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_mesh_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 25;
COMMENT ON FUNCTION _tri_mesh_transition(internal, int, geometry, int) IS
	'Internal: adds a cell.';

CREATE FUNCTION _tri_mesh_final(internal) RETURNS trimesh
	AS 'MODULE_PATHNAME', 'mpptri_mesh_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION _tri_mesh_final(internal) IS 'Internal: builds the mesh.';

CREATE AGGREGATE tri_mesh_agg(cell int, geom geometry) (
	SFUNC = _tri_mesh_transition, STYPE = internal, FINALFUNC = _tri_mesh_final,
	PARALLEL = SAFE);
COMMENT ON AGGREGATE tri_mesh_agg(int, geometry) IS
	'The mesh of these triangles, or of these centres, in any order. Cells count from 1, '
	'and its fields are as long as the highest number.';

CREATE AGGREGATE tri_mesh_agg(cell int, geom geometry, field_length int) (
	SFUNC = _tri_mesh_transition, STYPE = internal, FINALFUNC = _tri_mesh_final,
	PARALLEL = SAFE);
COMMENT ON AGGREGATE tri_mesh_agg(int, geometry, int) IS
	'A mesh of some of a file''s cells, whose fields keep the file''s length.';
-- Between a mesh's lattice and the world.

CREATE FUNCTION tri_mesh_info(
	mesh trimesh, OUT cells int, OUT field_length int, OUT srid int, OUT side float8,
	OUT envelope geometry)
	RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_mesh_info'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_mesh_info(trimesh) IS
	'Facts from a mesh''s header. The side is the mean one, in metres for longitude and '
	'latitude.';

CREATE FUNCTION tri_mesh_net(mesh trimesh) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_mesh_net'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_mesh_net(trimesh) IS
	'The net of all a mesh''s cells. A net on a mesh has the grid SIZE=1.';

CREATE FUNCTION tri_warp(geom geometry, mesh trimesh, densify boolean DEFAULT true)
	RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_warp'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_warp(geometry, trimesh, boolean) IS
	'A geometry made from a net on a mesh, placed in the world. Segments are cut at the '
	'cells'' edges, which keeps it valid and its borders shared. Without densify only '
	'the vertices move.';

CREATE FUNCTION _tri_on_mesh(trinet, trimesh) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION _tri_on_mesh(trinet, trimesh) IS
	'Internal: the net, or an error if it does not lie on the mesh.';

CREATE FUNCTION tri_boundary(net trinet, mesh trimesh) RETURNS geometry
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 1500
	RETURN tri_warp(tri_boundary(_tri_on_mesh(net, mesh)), mesh, true);
COMMENT ON FUNCTION tri_boundary(trinet, trimesh) IS
	'The boundary paths of a net on a mesh, in the world.';

CREATE FUNCTION tri_mpp(net trinet, mesh trimesh) RETURNS geometry
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 2000
	RETURN tri_warp(tri_mpp(_tri_on_mesh(net, mesh)), mesh, true);
COMMENT ON FUNCTION tri_mpp(trinet, trimesh) IS
	'The MPP of a net on a mesh, in the world. It is the shortest curve in the lattice, '
	'and as near to shortest in the world as the cells are to equal.';

CREATE FUNCTION tri_outline(net trinet, mesh trimesh) RETURNS geometry
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 2000
	RETURN tri_warp(tri_outline(_tri_on_mesh(net, mesh)), mesh, true);
COMMENT ON FUNCTION tri_outline(trinet, trimesh) IS
	'The union of a net''s cells, in the world.';

CREATE FUNCTION tri_fit(net trinet, mesh trimesh) RETURNS geometry
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 3000
	RETURN tri_warp(tri_fit(_tri_on_mesh(net, mesh)), mesh, true);
COMMENT ON FUNCTION tri_fit(trinet, trimesh) IS
	'The fitted outline of a net on a mesh, in the world, as a MULTIPOLYGON.';

CREATE FUNCTION tri_from_geometry(
	geom geometry, mesh trimesh, rule text DEFAULT 'intersects')
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_geometry_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_from_geometry(geometry, trimesh, text) IS
	'The net of a world geometry''s cells, by the rule intersects, center or within. '
	'What is off the mesh is left out.';

CREATE FUNCTION tri_from_cells(mesh trimesh, cells int[]) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_from_cells'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION tri_from_cells(trimesh, int[]) IS
	'The net of the cells with these numbers, in any order.';

CREATE FUNCTION tri_cells(
	net trinet, mesh trimesh, OUT cell int, OUT i int, OUT j int, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_cells'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100 ROWS 1000;
COMMENT ON FUNCTION tri_cells(trinet, trimesh) IS
	'A row for each cell of a net, with its tile and its polygon, by row and then '
	'column.';

CREATE FUNCTION tri_cell(mesh trimesh, cell int) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_cell'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_cell(trimesh, int) IS 'A cell as a polygon.';

CREATE FUNCTION tri_cell_at(mesh trimesh, point geometry) RETURNS int
	AS 'MODULE_PATHNAME', 'mpptri_cell_at'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50;
COMMENT ON FUNCTION tri_cell_at(trimesh, geometry) IS
	'The cell that owns a point, or NULL off the mesh.';

CREATE FUNCTION tri_cell_weights(
	zone geometry, mesh trimesh, OUT cell int, OUT fraction float8, OUT area float8)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_cell_weights'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000 ROWS 1000;
COMMENT ON FUNCTION tri_cell_weights(geometry, trimesh) IS
	'The share of each cell that is in a polygon, and that piece''s area: in square '
	'metres for longitude and latitude.';
-- Fields on a mesh. Cell k has the value field[k], and NULL and NaN are missing values.

CREATE FUNCTION tri_value(field real[], mesh trimesh, point geometry) RETURNS real
	AS 'MODULE_PATHNAME', 'mpptri_value'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION tri_value(real[], trimesh, geometry) IS
	'A field''s value at a point, or NULL if it is missing or off the mesh.';

CREATE FUNCTION tri_field_stats(
	field real[], mesh trimesh, zone geometry, OUT cells int, OUT area float8,
	OUT mean float8, OUT stddev float8, OUT min real, OUT max real)
	RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_field_stats_zone'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_field_stats(real[], trimesh, geometry) IS
	'Statistics of a field in a polygon, each cell weighted by the area that they share. '
	'Missing values are left out, also of the cells and the area. The deviation is the '
	'population''s.';

CREATE FUNCTION tri_field_stats(
	field real[], mesh trimesh, net trinet, OUT cells int, OUT area float8,
	OUT mean float8, OUT stddev float8, OUT min real, OUT max real)
	RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_field_stats_net'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_field_stats(real[], trimesh, trinet) IS
	'Statistics of a field in a net''s cells, weighted by their areas. Missing values '
	'are left out.';

CREATE FUNCTION tri_field_mask(field real[], mesh trimesh, low float8, high float8)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_field_mask'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 20000;
COMMENT ON FUNCTION tri_field_mask(real[], trimesh, float8, float8) IS
	'The net of the cells with low <= value <= high. The ends are rounded to real first.';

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
