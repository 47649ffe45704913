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
