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

	SELECT proname, other.pronamespace::regnamespace AS schema, required.extname INTO clash
	FROM pg_catalog.pg_extension AS own
		JOIN pg_catalog.pg_depend AS requirement ON requirement.objid = own.oid
		JOIN pg_catalog.pg_extension AS required ON required.oid = requirement.refobjid
		JOIN pg_catalog.pg_proc AS other ON other.pronamespace = own.extnamespace
	WHERE (own.extname, required.extname, proname) IN (
			('mpptri', 'postgis', 'st_transform'),
			('mpptri_raster', 'postgis_raster', 'st_rastfromwkb'))
		AND own.extnamespace <> required.extnamespace;
	IF FOUND THEN
		RAISE duplicate_function USING
			MESSAGE = pg_catalog.format('function %s.%I hides a function of extension "%s"',
				clash.schema, clash.proname, clash.extname),
			HINT = 'Rename it while this command runs, or keep mpptri in another schema.';
	END IF;
END $$;

COMMENT ON OPERATOR && (trinet, trinet) IS
	'Whether the bounding boxes overlap, rounded outwards to float4 as in PostGIS. The '
	'grids may differ, and SRIDs are ignored. For nets on one irregular mesh it tells only '
	'that they may share a cell.';

COMMENT ON TYPE trimesh IS
	'Numbered cells and the places of their vertices, as in a flood, ocean or weather '
	'model. Its text is hexadecimal.';

COMMENT ON AGGREGATE tri_mesh_agg(int, geometry) IS
	'The mesh of these polygons, which tile a region, in any order. Or that of these '
	'centres, of a lattice or of a whole globe. Cells count from 1, and its fields are '
	'as long as the highest number.';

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

CREATE FUNCTION tri_is_lattice(mesh trimesh) RETURNS boolean
	AS 'MODULE_PATHNAME', 'mpptri_is_lattice'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10;

COMMENT ON FUNCTION tri_is_lattice(trimesh) IS
	'Whether the mesh is the lattice, bent, so that its nets are ordinary nets of '
	'tiles.';

COMMENT ON FUNCTION tri_mesh_net(trimesh) IS
	'The net of all a mesh''s cells.';

COMMENT ON FUNCTION tri_warp(geometry, trimesh, boolean) IS
	'A geometry made from a net on a lattice mesh, placed in the world. Segments are '
	'cut at the cells'' edges, which keeps it valid and its borders shared. Without '
	'densify only the vertices move.';

CREATE OR REPLACE FUNCTION tri_boundary(net trinet, mesh trimesh) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_boundary_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1500;

COMMENT ON FUNCTION tri_boundary(trinet, trimesh) IS
	'The boundary paths of a net on a mesh, through the centres of the cells that touch '
	'its frontier.';

CREATE OR REPLACE FUNCTION tri_mpp(net trinet, mesh trimesh) RETURNS geometry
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

CREATE OR REPLACE FUNCTION tri_outline(net trinet, mesh trimesh) RETURNS geometry
	AS 'MODULE_PATHNAME', 'mpptri_outline_on_mesh'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 2000;

COMMENT ON FUNCTION tri_fit(trinet, trimesh) IS
	'The fitted outline of a net on a lattice mesh, in the world, as a MULTIPOLYGON.';

COMMENT ON FUNCTION tri_cells(trinet, trimesh) IS
	'A row for each cell of a net, with its polygon, in the mesh''s order. On a lattice '
	'mesh i and j are its tile, and otherwise NULL.';

COMMENT ON FUNCTION tri_cell(trimesh, int) IS
	'A cell as a polygon. One across longitude 180 of an irregular mesh is a piece on '
	'each side.';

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

COMMENT ON FUNCTION tri_field_stats(real[], trimesh, geometry) IS
	'Statistics of a field in a polygon, each cell weighted by the area that they '
	'share. For a field on vertices they are those of its surface. Missing values are '
	'left out, also of the cells and the area. The deviation is the population''s.';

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

COMMENT ON FUNCTION tri_field_mask(real[], trimesh, float8, float8) IS
	'The net of the cells with low <= value <= high, at their centres for a field on '
	'vertices. The ends are rounded to real first.';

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

CREATE FUNCTION tri_field_calc(expression text, VARIADIC inputs "any") RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_calc'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 10000;

COMMENT ON FUNCTION tri_field_calc(text, "any") IS
	'An expression in SQL''s syntax for each cell, computed in float8. The inputs are named '
	'a, b, c and so on, and each is a field or a number. A missing value behaves as NULL, '
	'a truth value is 1 or 0, and a cell where SQL would raise an error is missing.';

CREATE FUNCTION _tri_field_sums_transition(internal, anyarray) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_sums_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_sums_transition(internal, anyarray) IS
	'Internal: adds a field to the sums and counts.';

CREATE FUNCTION _tri_field_min_transition(internal, anyarray) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_min_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_min_transition(internal, anyarray) IS
	'Internal: adds a field to the least values.';

CREATE FUNCTION _tri_field_max_transition(internal, anyarray) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_max_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_max_transition(internal, anyarray) IS
	'Internal: adds a field to the greatest values.';

CREATE FUNCTION _tri_field_moments_transition(internal, anyarray) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_moments_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_moments_transition(internal, anyarray) IS
	'Internal: adds a field to the means and spreads.';

CREATE FUNCTION _tri_field_combine(internal, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_combine'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 10000;

COMMENT ON FUNCTION _tri_field_combine(internal, internal) IS
	'Internal: merges states.';

CREATE FUNCTION _tri_field_serialize(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_field_serialize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;

COMMENT ON FUNCTION _tri_field_serialize(internal) IS
	'Internal: sends a state.';

CREATE FUNCTION _tri_field_deserialize(bytea, internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_deserialize'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 50000;

COMMENT ON FUNCTION _tri_field_deserialize(bytea, internal) IS
	'Internal: receives a state.';

CREATE FUNCTION _tri_field_count_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_count_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_count_final(internal) IS
	'Internal: the counts so far.';

CREATE FUNCTION _tri_field_sum_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_sum_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_sum_final(internal) IS
	'Internal: the sums so far.';

CREATE FUNCTION _tri_field_avg_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_avg_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_avg_final(internal) IS
	'Internal: the means so far.';

CREATE FUNCTION _tri_field_extreme_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_extreme_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_extreme_final(internal) IS
	'Internal: the least or greatest values so far.';

CREATE FUNCTION _tri_field_stddev_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_stddev_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_stddev_final(internal) IS
	'Internal: the deviations so far.';

CREATE AGGREGATE tri_field_sum(field anyarray) (
	STYPE = internal, SSPACE = 4000000, SFUNC = _tri_field_sums_transition,
	FINALFUNC = _tri_field_sum_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_sum(anyarray) IS
	'Each cell''s sum over the fields. Like the other aggregates of fields, it skips '
	'missing values and NULL fields.';

CREATE AGGREGATE tri_field_avg(field anyarray) (
	STYPE = internal, SSPACE = 4000000, SFUNC = _tri_field_sums_transition,
	FINALFUNC = _tri_field_avg_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_avg(anyarray) IS
	'Each cell''s mean over the fields.';

CREATE AGGREGATE tri_field_min(field anyarray) (
	STYPE = internal, SSPACE = 2000000, SFUNC = _tri_field_min_transition,
	FINALFUNC = _tri_field_extreme_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_min(anyarray) IS
	'Each cell''s least value.';

CREATE AGGREGATE tri_field_max(field anyarray) (
	STYPE = internal, SSPACE = 2000000, SFUNC = _tri_field_max_transition,
	FINALFUNC = _tri_field_extreme_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_max(anyarray) IS
	'Each cell''s greatest value.';

CREATE AGGREGATE tri_field_stddev(field anyarray) (
	STYPE = internal, SSPACE = 6000000, SFUNC = _tri_field_moments_transition,
	FINALFUNC = _tri_field_stddev_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_stddev(anyarray) IS
	'Each cell''s standard deviation, which is the population''s.';

CREATE AGGREGATE tri_field_count(field anyarray) (
	STYPE = internal, SSPACE = 4000000, SFUNC = _tri_field_sums_transition,
	FINALFUNC = _tri_field_count_final, COMBINEFUNC = _tri_field_combine,
	SERIALFUNC = _tri_field_serialize, DESERIALFUNC = _tri_field_deserialize,
	PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_count(anyarray) IS
	'For each cell, how many of the fields have a value there.';

CREATE FUNCTION _tri_field_quantile_transition(internal, anyarray, float8) RETURNS internal
	AS 'MODULE_PATHNAME', 'mpptri_field_quantile_transition'
	LANGUAGE C IMMUTABLE PARALLEL SAFE COST 5000;

COMMENT ON FUNCTION _tri_field_quantile_transition(internal, anyarray, float8) IS
	'Internal: keeps a field.';

CREATE FUNCTION _tri_field_quantile_final(internal) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_field_quantile_final'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 100000;

COMMENT ON FUNCTION _tri_field_quantile_final(internal) IS
	'Internal: the quantiles so far.';

CREATE AGGREGATE tri_field_quantile(field anyarray, fraction float8) (
	STYPE = internal, SSPACE = 20000000, SFUNC = _tri_field_quantile_transition,
	FINALFUNC = _tri_field_quantile_final, PARALLEL = SAFE);

COMMENT ON AGGREGATE tri_field_quantile(anyarray, float8) IS
	'Each cell''s percentile_cont over the fields, for a fraction from 0 to 1. It holds '
	'all the fields of a group in memory.';

CREATE FUNCTION _tri_from_base64(text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'mpptri_from_base64'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION _tri_from_base64(text) IS 'Internal: the bytes of base64 on one line.';

CREATE FUNCTION _tri_reals(bytea) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_reals'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION _tri_reals(bytea) IS 'Internal: an array from floats of 4 bytes.';

CREATE FUNCTION _tri_doubles(bytea) RETURNS float8[]
	AS 'MODULE_PATHNAME', 'mpptri_doubles'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION _tri_doubles(bytea) IS 'Internal: an array from floats of 8 bytes.';

CREATE FUNCTION _tri_integers(bytea, columns int) RETURNS int[]
	AS 'MODULE_PATHNAME', 'mpptri_integers'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION _tri_integers(bytea, int) IS
	'Internal: an array of two dimensions from integers of 4 bytes, row by row.';

CREATE FUNCTION _tri_reals_from_steps(bytea, base float8, step float8) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_reals_from_steps'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION _tri_reals_from_steps(bytea, float8, float8) IS
	'Internal: base + step * n for each integer n of 2 bytes, or NaN for 65535.';

CREATE FUNCTION _tri_reals_from_runs(bytea) RETURNS real[]
	AS 'MODULE_PATHNAME', 'mpptri_reals_from_runs'
	LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE COST 1000;

COMMENT ON FUNCTION _tri_reals_from_runs(bytea) IS
	'Internal: an array from pairs of a length and a float, of 4 bytes each. It is '
	'compressed if it shrinks a lot.';
