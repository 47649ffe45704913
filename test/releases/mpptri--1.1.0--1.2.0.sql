-- Written by "make updates" from sql/install.
\echo Use "ALTER EXTENSION mpptri UPDATE" to load this file. \quit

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

COMMENT ON OPERATOR = (trigrid, trigrid) IS 'Whether two grids have equal settings.';

COMMENT ON OPERATOR = (trinet, trinet) IS
	'Whether two nets have equal grids and equal tiles.';

COMMENT ON FUNCTION tri_from_geometry(geometry, trigrid, text) IS
	'A geometry''s tiles on a given grid, which must have the geometry''s SRID.';

COMMENT ON FUNCTION tri_from_geometry(geometry, text, text) IS
	'A geometry''s tiles, with a grid, or a size, given as text.';

COMMENT ON FUNCTION tri_mpp(trinet, text) IS
	'The MPP under the connectivity edge, which is the default, or vertex, which joins '
	'tiles that share only a corner.';

CREATE FUNCTION tri_mpp_vertices(
	net trinet, connectivity text, OUT part int, OUT ring int, OUT n int, OUT kind text,
	OUT in_core boolean, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_mpp_vertices'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 100;

COMMENT ON FUNCTION tri_mpp_vertices(trinet, text) IS
	'A row for each MPP vertex under the connectivity edge or vertex.';

COMMENT ON OPERATOR | (trinet, trinet) IS 'The tiles in either net, as tri_union.';

COMMENT ON OPERATOR & (trinet, trinet) IS 'The tiles in both nets, as tri_intersection.';

COMMENT ON OPERATOR - (trinet, trinet) IS
	'The tiles of the left net that the right one lacks, as tri_difference.';

COMMENT ON OPERATOR # (trinet, trinet) IS
	'The tiles in just one of the nets, as tri_sym_difference.';

COMMENT ON OPERATOR @> (trinet, trinet) IS
	'Whether the left net has every tile of the right one, as tri_contains.';

COMMENT ON OPERATOR <@ (trinet, trinet) IS
	'Whether the right net has every tile of the left one, as tri_within.';

COMMENT ON FUNCTION tri_set_grid(trinet, trigrid) IS
	'The net''s tile numbers, unchanged, on another grid.';

COMMENT ON FUNCTION tri_parts(trinet, text) IS
	'A row for each part under the connectivity edge (the default) or vertex, which joins '
	'tiles that share only a corner.';

COMMENT ON OPERATOR <-> (trinet, geometry) IS
	'The least distance from the tiles to the geometry, as tri_distance. In ORDER BY it '
	'uses a GiST index on the nets.';

COMMENT ON OPERATOR <-> (geometry, trinet) IS
	'The least distance from the geometry to the tiles.';

COMMENT ON OPERATOR && (trinet, geometry) IS
	'Whether the bounding boxes of a net and a geometry overlap, for any geometry that '
	'PostGIS''s && takes. Uses a GiST index on either side.';

COMMENT ON OPERATOR && (geometry, trinet) IS
	'Whether the bounding boxes of a geometry and a net overlap.';

COMMENT ON FUNCTION tri_from_triangles(geometry, trigrid) IS
	'The net of these triangles on a given grid, so that the results of several calls '
	'can be combined.';

COMMENT ON FUNCTION tri_coverage(trinet, text, boolean) IS
	'A window function: each row''s face as a MULTIPOLYGON, the partition being the map. '
	'Neighbours share their borders exactly. The method fit keeps areas and lengths, '
	'shortest gives the least lengths, and tiles follows the tile edges. The method block '
	'is fit with straight seams, so that the blocks of tri_subdivide join. Without '
	'fit_outer, all borders with the background keep every lattice vertex.';

COMMENT ON FUNCTION tri_faces(trinet[], text, boolean) IS
	'The face of each net in an array, as tri_coverage gives it, with n from 1. A NULL net '
	'has no row.';

CREATE FUNCTION tri_sieve(net trinet, min_tiles bigint, connectivity text)
	RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_sieve'
	LANGUAGE C WINDOW IMMUTABLE PARALLEL SAFE COST 2000;

COMMENT ON FUNCTION tri_sieve(trinet, bigint, text) IS
	'A window function: each row''s net after the parts of fewer than min_tiles tiles have '
	'joined their neighbours. Under the connectivity edge a part is joined by edges. Under '
	'vertex it is also joined at corners, so a chain of small pieces counts as one.';

CREATE FUNCTION tri_subdivide(
	net trinet, side int DEFAULT 256, OUT x int, OUT y int, OUT net trinet)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_subdivide'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000 ROWS 10;

COMMENT ON FUNCTION tri_subdivide(trinet, int) IS
	'A net''s share of each block that it meets, by y and then x. A block is a rhombus of '
	'side rows by 2 * side tiles: tile (i, j) has y = floor(j / side) and '
	'x = floor((i - j) / (2 * side)).';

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
