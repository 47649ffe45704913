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
