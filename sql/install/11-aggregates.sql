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
