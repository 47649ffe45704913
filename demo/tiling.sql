-- Takes the layer for a mesh if a setting asks for one, or if it looks like one: cells of few corners, most of them joined.
CREATE FUNCTION try_mesh(srid int, is_asked boolean) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	INSERT INTO chosen (mesh)
	SELECT tri_mesh_agg(cell::int, ST_SetSRID(geom, srid))
	FROM (SELECT row_number() OVER (ORDER BY ogc_fid) AS cell, (ST_Dump(ST_ForceSFS(geom))).geom FROM input) AS cells;
	DELETE FROM chosen
	WHERE NOT is_asked AND 6 * (SELECT count(*) FROM tri_parts(tri_mesh_net(mesh), mesh)) > (tri_mesh_info(mesh)).cells;
	RETURN CASE WHEN NOT FOUND THEN 'These cells are a mesh. To map each as a feature instead, pass SIZE= or FIELD=.' END;
EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
	RETURN format('These cells are no mesh: %s.', SQLERRM);
END $$;

SELECT concat(CASE WHEN is_asked OR bool_and(ST_Dimension(geom) = 2 AND ST_NPoints(geom) <= corners + 1) AND count(*) >= 6
	THEN try_mesh(CASE WHEN :'in_degrees' THEN 4326 ELSE 0 END, is_asked) || E'\n' END) AS verdict
FROM input, CAST(:'wants_mesh' <> '' AS boolean) AS is_asked, CAST(CASE :'variable' WHEN '' THEN 3 ELSE 12 END AS int) AS corners
GROUP BY is_asked \gset
\echo -n :verdict
