-- What every run of steps starts from. Geometry has SRID 0 here, since a file's system may have
-- no code. These two numbers stand for the systems while it is transformed.
\set file_srid 990001
\set work_srid 990000
\set outside 'the file reaches outside the system to work in. Pass another SRID=, or none'
SELECT :'file_proj' <> '' AS is_on_globe, :'file_proj' LIKE '%longlat%' AS in_degrees, :'low' || :'high' <> '' AS has_range,
	concat_ws(' ', 'from ' || nullif(:'low', ''), 'up to ' || nullif(:'high', '')) AS range_name,
	coalesce(nullif(:'low', ''), '-Infinity') AS low, coalesce(nullif(:'high', ''), 'Infinity') AS high,
	false AS is_mesh, false AS is_cut, false AS shows_cells, false AS paints_cells, '' AS title, '' AS units \gset
