-- Letters have holes and many parts. The disc's true perimeter is known.
CREATE TABLE nets AS
SELECT place, name, ST_Perimeter(geom) AS true_perimeter,
	tri_from_geometry(geom, coalesce(nullif(:'size', '')::float8, size)) AS net
FROM (VALUES
	(1, 'letters', ST_Letters('mpptri'), 4),
	(2, 'letters', ST_Letters('mpptri'), 0.25),
	(3, 'disc', ST_Buffer('POINT(0 0)'::geometry, 120, 1024), 1),
	(4, 'disc', ST_Buffer('POINT(0 0)'::geometry, 120, 1024), 0.01)
) AS input (place, name, geom, size)
WHERE :'size' = '' OR place IN (1, 3);
