-- Between a mesh and the world.

CREATE FUNCTION tri_mesh_info(
	mesh trimesh, OUT cells int, OUT field_length int, OUT srid int, OUT side float8,
	OUT envelope geometry)
	RETURNS record
	AS 'MODULE_PATHNAME', 'mpptri_mesh_info'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_mesh_info(trimesh) IS
	'Facts from a mesh''s header. The side is the mean one, in metres for longitude and '
	'latitude.';

CREATE FUNCTION tri_is_lattice(mesh trimesh) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_is_lattice'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION tri_is_lattice(trimesh) IS
	'Whether the mesh is the lattice, bent, so that its nets are ordinary nets of '
	'tiles.';

CREATE FUNCTION tri_mesh_net(mesh trimesh) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_mesh_net'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_mesh_net(trimesh) IS
	'The net of all a mesh''s cells.';

CREATE FUNCTION tri_warp(geom geometry, mesh trimesh, densify boolean DEFAULT true)
	RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_warp'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_warp(geometry, trimesh, boolean) IS
	'A geometry made from a net on a lattice mesh, placed in the world. Segments are '
	'cut at the cells'' edges, which keeps it valid and its borders shared. Without '
	'densify only the vertices move.';

CREATE FUNCTION _tri_on_mesh(trinet, trimesh) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION _tri_on_mesh(trinet, trimesh) IS
	'Internal: the net, or an error if it does not lie on the mesh.';

CREATE FUNCTION tri_boundary(net trinet, mesh trimesh) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_boundary_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1500;
COMMENT ON FUNCTION tri_boundary(trinet, trimesh) IS
	'The boundary paths of a net on a mesh, through the centres of the cells that touch '
	'its frontier.';

CREATE FUNCTION tri_mpp(net trinet, mesh trimesh) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_mpp_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_mpp(trinet, trimesh) IS
	'The MPP of a net on a mesh, in the world. On a lattice mesh it is the shortest '
	'curve in the lattice, and as near to shortest in the world as the cells are to '
	'equal.';

CREATE FUNCTION tri_mpp_curve(net trinet, mesh trimesh) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_mpp_curve_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1500;
COMMENT ON FUNCTION tri_mpp_curve(trinet, trimesh) IS
	'The curves that enclose that MPP, one for each ring.';

CREATE FUNCTION tri_outline(net trinet, mesh trimesh) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_outline_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;
COMMENT ON FUNCTION tri_outline(trinet, trimesh) IS
	'The union of a net''s cells, in the world.';

CREATE FUNCTION tri_fit(net trinet, mesh trimesh) RETURNS geometry
	LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 3000
	RETURN tri_warp(tri_fit(_tri_on_mesh(net, mesh)), mesh, true);
COMMENT ON FUNCTION tri_fit(trinet, trimesh) IS
	'The fitted outline of a net on a lattice mesh, in the world, as a MULTIPOLYGON.';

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
	'A row for each cell of a net, with its polygon, in the mesh''s order. On a lattice '
	'mesh i and j are its tile, and otherwise NULL.';

CREATE FUNCTION tri_cell(mesh trimesh, cell int) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_cell'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25;
COMMENT ON FUNCTION tri_cell(trimesh, int) IS
	'A cell as a polygon. One across longitude 180 of an irregular mesh is a piece on '
	'each side.';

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

CREATE FUNCTION tri_vertices(mesh trimesh, OUT vertex int, OUT geom geometry)
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'mpptri_vertices'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25 ROWS 10000;
COMMENT ON FUNCTION tri_vertices(trimesh) IS
	'A row for each numbered vertex that a cell uses, by number. Only tri_mesh gives '
	'them numbers.';

CREATE FUNCTION tri_area(net trinet, mesh trimesh) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_area_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION tri_area(trinet, trimesh) IS
	'The area of a net''s cells: in square metres for longitude and latitude.';

CREATE FUNCTION tri_perimeter(net trinet, mesh trimesh) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_perimeter_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500;
COMMENT ON FUNCTION tri_perimeter(trinet, trimesh) IS
	'The length of a net''s outline: in metres for longitude and latitude, without the '
	'cut along 180 and the poles'' lines.';

CREATE FUNCTION tri_mpp_perimeter(net trinet, mesh trimesh) RETURNS float8
	AS 'MODULE_PATHNAME', 'mpptri_mpp_perimeter_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1500;
COMMENT ON FUNCTION tri_mpp_perimeter(trinet, trimesh) IS
	'The length of the curves of a net''s MPP, likewise.';

CREATE FUNCTION tri_parts(net trinet, mesh trimesh) RETURNS SETOF trinet
	AS 'MODULE_PATHNAME', 'mpptri_parts_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 10;
COMMENT ON FUNCTION tri_parts(trinet, trimesh) IS
	'A row for each part of a net on a mesh: cells that are joined by edges, also '
	'across longitude 180.';

CREATE FUNCTION tri_parts(net trinet, mesh trimesh, connectivity text)
	RETURNS SETOF trinet
	AS 'MODULE_PATHNAME', 'mpptri_parts_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 500 ROWS 10;
COMMENT ON FUNCTION tri_parts(trinet, trimesh, text) IS
	'The same for cells that are joined by an edge, or by a vertex.';

CREATE FUNCTION tri_dilate(net trinet, mesh trimesh, steps int) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_dilate_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_dilate(trinet, trimesh, int) IS
	'Each step adds the mesh''s cells that share a vertex with the net.';

CREATE FUNCTION tri_erode(net trinet, mesh trimesh, steps int) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_erode_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION tri_erode(trinet, trimesh, int) IS
	'Each step drops the cells that share a vertex with the background, or with the '
	'mesh''s rim.';

CREATE FUNCTION tri_as_svg(net trinet, mesh trimesh, width int) RETURNS text
	AS 'MODULE_PATHNAME', 'mpptri_as_svg_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;
COMMENT ON FUNCTION tri_as_svg(trinet, trimesh, int) IS
	'A picture of a net on a mesh, north up: its cells, boundary paths and MPP.';

CREATE FUNCTION tri_intersects(net trinet, mesh trimesh, geom geometry) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_intersects_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50 SUPPORT tri_support;
COMMENT ON FUNCTION tri_intersects(trinet, trimesh, geometry) IS
	'Whether the net shares a cell with tri_from_geometry(geom, mesh). Uses a GiST '
	'index on the nets.';

CREATE FUNCTION _tri_search_net(geometry, trimesh) RETURNS trinet
	AS 'MODULE_PATHNAME', 'mpptri_search_net'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 25 SUPPORT tri_support;
COMMENT ON FUNCTION _tri_search_net(geometry, trimesh) IS
	'Internal: the net by which an index is searched for that.';

CREATE FUNCTION _tri_meets_runs(trinet, trinet) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_meets_runs'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION _tri_meets_runs(trinet, trinet) IS
	'Internal: whether the first net''s box may hold a tile of the second.';

CREATE OPERATOR ?&& (
	LEFTARG = trinet, RIGHTARG = trinet, FUNCTION = _tri_meets_runs,
	RESTRICT = contsel, JOIN = contjoinsel);
COMMENT ON OPERATOR ?&& (trinet, trinet) IS 'Internal: that search.';

ALTER OPERATOR FAMILY trinet_ops USING gist ADD OPERATOR 24 ?&& (trinet, trinet);
