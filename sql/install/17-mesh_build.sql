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
	'Numbered cells and the places of their vertices, as in a flood, ocean or weather '
	'model. Its text is hexadecimal.';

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
	'The mesh of these polygons, which tile a region, in any order. Or that of these '
	'centres, of a lattice or of a whole globe. Cells count from 1, and its fields are '
	'as long as the highest number.';

CREATE AGGREGATE tri_mesh_agg(cell int, geom geometry, field_length int) (
	SFUNC = _tri_mesh_transition, STYPE = internal, FINALFUNC = _tri_mesh_final,
	PARALLEL = SAFE);
COMMENT ON AGGREGATE tri_mesh_agg(int, geometry, int) IS
	'A mesh of some of a file''s cells, whose fields keep the file''s length.';

CREATE FUNCTION tri_mesh(x float8[], y float8[], corners int[], srid int DEFAULT 0)
	RETURNS trimesh
	AS 'MODULE_PATHNAME', 'mpptri_mesh_from_table'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION tri_mesh(float8[], float8[], int[], int) IS
	'The mesh of a table of vertices. Row k of corners has the vertices of cell k, from '
	'1, padded with 0 or NULL; a row of padding alone is no cell. Its fields may be on '
	'cells or on vertices. If there are as many of both, a field on vertices has one '
	'more value, which is ignored.';

CREATE FUNCTION _tri_places_to_move(trimesh) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_places_to_move'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION _tri_places_to_move(trimesh) IS
	'Internal: a line through the vertices.';

CREATE FUNCTION _tri_move_mesh(trimesh, geometry) RETURNS trimesh
	AS 'MODULE_PATHNAME', 'mpptri_move_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION _tri_move_mesh(trimesh, geometry) IS
	'Internal: the mesh with its vertices at the points of that line.';

CREATE FUNCTION tri_transform(mesh trimesh, srid int) RETURNS trimesh
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 200000
	RETURN _tri_move_mesh(mesh, ST_Transform(_tri_places_to_move(mesh), srid));
COMMENT ON FUNCTION tri_transform(trimesh, int) IS
	'The mesh in another coordinate system. Its fields and nets carry over.';
