-- What every object of both extensions must have. Each query should find nothing.
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS mpptri_raster CASCADE;
CREATE TEMP VIEW members AS
SELECT classid, objid FROM pg_depend JOIN pg_extension AS e ON e.oid = refobjid
WHERE deptype = 'e' AND extname LIKE 'mpptri%';

SELECT pg_describe_object(classid, objid, 0) AS uncommented
FROM members
WHERE obj_description(objid, classid::regclass::text) IS NULL AND classid <> 'pg_opfamily'::regclass
	AND pg_describe_object(classid, objid, 0) NOT LIKE 'type %[]';

SELECT proname AS unsafe
FROM pg_proc JOIN members ON objid = oid AND classid = 'pg_proc'::regclass
WHERE proparallel <> 's' OR (provolatile <> 'i' OR NOT proisstrict AND prokind = 'f')
	AND NOT 'internal'::regtype = ANY (proargtypes);

SELECT opcname AS invalid
FROM pg_opclass JOIN members ON objid = oid AND classid = 'pg_opclass'::regclass
WHERE CASE WHEN objid = oid AND opcname LIKE 'tri%' THEN NOT amvalidate(oid) END;
DROP EXTENSION mpptri_raster;
