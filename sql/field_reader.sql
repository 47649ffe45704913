-- A field gives the values that subscripts give, in each form that it can have.
SET max_parallel_workers_per_gather = 0;
\pset format unaligned
\pset tuples_only on

-- A small mesh whose numbers are spread over a long field, up to both of its ends.
CREATE TEMP TABLE numbered AS
SELECT CASE n WHEN 0 THEN 1 WHEN 199 THEN 100000 ELSE 500 * n + (499 * chance(1, n, 0))::int END AS cell, tri_tile('SIZE=1', n % 20, n / 20) AS geom
FROM generate_series(0, 199) AS n;
CREATE TEMP TABLE sparse AS SELECT tri_mesh_agg(cell, geom) AS mesh FROM numbered;

-- Without NULLs, with one, with a long run of them, and with many.
CREATE TEMP TABLE forms (nulls text, plain real[], pglz real[] COMPRESSION pglz, inline real[] COMPRESSION pglz);
ALTER TABLE forms ALTER plain SET STORAGE external, ALTER inline SET STORAGE main;
INSERT INTO forms SELECT nulls, field, field, field FROM (
	SELECT nulls, array_agg(CASE WHEN CASE nulls WHEN 'one' THEN k = 1 WHEN 'run' THEN k BETWEEN 20000 AND 60000 WHEN 'many' THEN k % 7 < 3 END THEN NULL
		WHEN cell IS NULL THEN 0 ELSE k END::real ORDER BY k) AS field
	FROM unnest('{none,one,run,many}'::text[]) AS nulls, generate_series(1, 100000) AS k LEFT JOIN numbered ON cell = k GROUP BY nulls) AS made;
SELECT DISTINCT pg_column_compression(plain), pg_column_compression(pglz) FROM forms;

-- Values at points, the sum over a zone, and the whole as a mask. A cell's value is its number, or missing.
CREATE FUNCTION pg_temp.is_read_right(field real[], flat real[]) RETURNS bool LANGUAGE plpgsql AS $$
BEGIN
	RETURN (SELECT all_of(tri_value(field, mesh, ST_Centroid(geom)) IS NOT DISTINCT FROM flat[cell]) FROM sparse, numbered)
		AND (SELECT abs(s.mean * s.cells - (SELECT sum(flat[cell]::float8) FROM numbered)) < 0.01 FROM sparse, tri_field_stats(field, mesh, tri_mesh_net(mesh)) AS s)
		AND (SELECT tri_field_mask(field, mesh, 30000, 70000) = tri_from_cells(mesh, ARRAY(SELECT cell FROM numbered WHERE flat[cell] BETWEEN 30000 AND 70000)) FROM sparse);
END $$;
CREATE FUNCTION pg_temp.is_assigned_right(flat real[]) RETURNS bool LANGUAGE plpgsql AS $$
DECLARE
	field real[] := flat;
BEGIN
	ASSERT pg_temp.is_read_right(field, flat);
	field[100000] := NULL;
	RETURN pg_temp.is_read_right(field, flat[:99999] || NULL::real);
END $$;
SELECT nulls, pg_temp.is_read_right(plain, flat), pg_temp.is_read_right(pglz, flat), pg_temp.is_read_right(inline, flat),
	pg_temp.is_read_right(flat, flat), pg_temp.is_assigned_right(flat)
FROM (SELECT *, plain[:] AS flat FROM forms OFFSET 0) AS f ORDER BY nulls;

-- A station alone in its transaction reads a slice, or the start of a compressed field. So does a zone.
SELECT format($$SELECT tri_value(plain, mesh, at), tri_value(pglz, mesh, at) FROM forms, sparse, numbered, ST_Centroid(geom) AS at WHERE nulls = 'none' AND cell = %s$$, cell)
FROM numbered WHERE cell IN (1, 100000) OR cell BETWEEN 50000 AND 50499 ORDER BY cell \gexec
SELECT a = b, a.cells, (a.min, a.max) = (SELECT min(cell), max(cell) FROM numbered WHERE ST_Intersects(geom, zone))
FROM forms, sparse, ST_MakeEnvelope(2.1, 1, 3.9, 1.1) AS zone, tri_field_stats(plain, mesh, zone) AS a, tri_field_stats(pglz, mesh, zone) AS b
WHERE nulls = 'none';

-- Neither a station nor one pass over the whole leaves the field's 400 kB in the cache. A second pass does.
CREATE TEMP VIEW largest AS SELECT max(total_bytes) > 400000 FROM pg_backend_memory_contexts WHERE name LIKE 'mpptri%';
BEGIN;
SELECT tri_value(pglz, mesh, ST_Point(0.5, 0.1)), tri_count(tri_field_mask(plain, mesh, 1, 1)) FROM forms, sparse WHERE nulls = 'none';
TABLE largest;
SELECT tri_count(tri_field_mask(plain, mesh, 1, 1)) FROM forms, sparse WHERE nulls = 'none';
TABLE largest;
COMMIT;
TABLE largest;

-- Nor is a variable copied there once it has been assigned to.
DO $$
DECLARE
	field real[] := array_fill(1::real, '{100000}');
BEGIN
	FOR k IN 2..4 LOOP
		field[1] := k;
		ASSERT tri_value(field, (TABLE sparse), ST_Point(0.5, 0.1)) = k;
	END LOOP;
	ASSERT NOT (TABLE largest);
	field[0] := 1;
	PERFORM tri_value(field, (TABLE sparse), ST_Point(0.5, 0.1));
EXCEPTION WHEN invalid_parameter_value THEN
	RAISE NOTICE '%', SQLERRM;
END $$;
