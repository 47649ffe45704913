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
