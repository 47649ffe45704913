-- The reference page, from the catalog: objects in the order of the install script.
CREATE EXTENSION mpptri_raster CASCADE;

WITH sections (title, first) AS (VALUES
	('Types', NULL), ('Making nets', 'tri_grid'), ('Facts about a net', 'tri_count'),
	('The MPP, the outline and the core', 'tri_mpp'), ('Boundary paths and regularity', 'tri_boundary'),
	('Single tiles', 'tri_tiles'), ('Sets', 'tri_union'), ('Splitting and cleaning', 'tri_parts'),
	('Aggregates', 'tri_agg_transition'), ('Search', 'tri_covers'),
	('Triangles and pictures', 'tri_from_triangles'),
	('Maps', 'tri_coverage'), ('Making meshes', 'type trimesh'), ('Nets on a mesh', 'tri_mesh_info'),
	('Fields on a mesh', 'tri_value'), ('Arithmetic on fields', 'tri_field_calc'),
	('Fields to rasters (extension `mpptri_raster`)', 'tri_field_raster'),
	('Square rasters to polygons (extension `mpptri_raster`)', 'tri_polygonize'),
	('Rasters (extension `mpptri_raster`)', 'tri_from_raster_wkb'),
	('Statistics of rasters (extension `mpptri_raster`)', 'tri_summary_stats')),
objects AS (
	SELECT coalesce(oprcode::oid::bigint + 0.25, objid::bigint) AS place,
		obj_description(objid, classid::regclass::text) AS comment, p.proname,
		CASE
			WHEN p.oid IS NOT NULL THEN format('%s(%s)', p.proname, replace(regexp_replace(
				pg_get_function_arguments(p.oid), ', OUT .*|::text', '', 'g'), ' DEFAULT', ' ='))
			WHEN o.oid IS NOT NULL THEN concat_ws(' ', oprleft::regtype, oprname, oprright::regtype)
			ELSE pg_describe_object(classid, objid, 0) END AS signature,
		CASE
			WHEN p.prorettype = 'record'::regtype THEN CASE WHEN proretset THEN 'rows ' ELSE '' END ||
				'(' || replace(substring(pg_get_function_arguments(p.oid) FROM 'OUT .*'), 'OUT ', '') || ')'
			ELSE replace(coalesce(pg_get_function_result(p.oid), oprresult::regtype::text), 'SETOF', 'rows of')
			END AS result
	FROM pg_depend JOIN pg_extension AS e ON e.oid = refobjid AND deptype = 'e'
		LEFT JOIN pg_proc AS p ON p.oid = objid LEFT JOIN pg_operator AS o ON o.oid = objid
	WHERE extname LIKE 'mpptri%'),
lines (place, line) AS (
	SELECT (SELECT coalesce(min(place), 0) FROM objects WHERE first IN (proname, signature)) - 0.5,
		format(E'\n## %s\n\n| object | result | meaning |\n| --- | --- | --- |', title)
	FROM sections
	UNION ALL
	SELECT place, format('| `%s` | %s | %s |', replace(signature, '|', '\|'), result, comment)
	FROM objects WHERE comment NOT LIKE 'Internal%')
SELECT regexp_replace(replace(replace(line, 'double precision', 'float8'), 'integer', 'int'),
	'''(\d+)''::bigint', '\1')
FROM lines ORDER BY place, line;
