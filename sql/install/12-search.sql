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
	'grids may differ, and SRIDs are ignored. For nets on one irregular mesh it tells only '
	'that they may share a cell.';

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
