-- Names the features that have no geometry, or none in the file's system.
UPDATE input SET name = coalesce(nullif(trim(name), ''), 'feature ' || ogc_fid), geom = ST_SetSRID(geom, 0);

SELECT refuse_if(count(*) = 0, CASE :'bbox'
	WHEN '' THEN 'no feature of the layer has geometry that GDAL can read. Pick another layer with LAYER=, or another file'
	ELSE 'no feature meets the BBOX. Give it in the coordinates of the layer' END) FROM input WHERE NOT ST_IsEmpty(geom) \gset

WITH blank AS (DELETE FROM input WHERE ST_IsEmpty(geom) IS NOT false RETURNING *)
SELECT count(*) > 0 AS has_blanks, concat(listed(array_agg(name ORDER BY ogc_fid))) AS names FROM blank \gset
\if :has_blanks
	\echo Left out, since their geometry is missing or unreadable: :names
\endif

SELECT refuse_if(count(*) > 0, format(E'these features lie outside the coordinate system: %s.\n'
	'Mend their coordinates, or pass the SRID= that the file is really in', listed(array_agg(name ORDER BY ogc_fid))))
FROM input WHERE CASE
	WHEN :'in_degrees' THEN NOT geom @ ST_MakeEnvelope(-360, -90.001, 360, 90.001)
	WHEN :'is_on_globe' THEN transformed(ST_Centroid(geom), :file_srid, 4326) IS NULL
		OR ST_MaxDistance(ST_Envelope(geom), 'POINT(0 0)') > 1e9
	END \gset
