-- Isobands and interpolated values beside matplotlib, which is given the same triangles with values at their corners.
\ir surfaces.sql
\set matplotlib `/usr/bin/python3 test/bench/peers.py surface`
\set bands 'count(geom) FROM surfaces, tri_isobands(field, mesh, breaks) WHERE name = %L'
\set rows 'sum(tri_value(field, mesh, geom, ''linear'')) FROM surfaces JOIN surface_points USING (name) WHERE name = %L'
\set array 'tri_field_means(field, mesh, places) IS NULL FROM surfaces JOIN surface_places USING (name) WHERE name = %L'

-- The array is made another one each time, so that its points are found again.
\set new_array 'tri_field_means(field, mesh, places || ST_Translate(places[1], random(), 0)) IS NULL FROM surfaces JOIN surface_places USING (name) WHERE name = %L'
SELECT name AS mesh, work, short(ours) AS "mpptri ms", theirs AS "matplotlib ms", short(theirs / ours) AS ratio
FROM (VALUES :matplotlib) AS peer (name, bands, points), LATERAL (VALUES
	('ten isobands, with reading the mesh', cold_ms(format(:'bands', name)), bands),
	('ten isobands, with the mesh ready', ms(format(:'bands', name)), bands),
	('100,000 values by tri_value', ms(format(:'rows', name)), points),
	('by tri_field_means', CASE WHEN name <> 'forecast' THEN ms(format(:'new_array', name)) END, points),
	('the same for a further field', CASE WHEN name <> 'forecast' THEN ms(format(:'array', name)) END, points)) AS t (work, ours, theirs)
WHERE ours IS NOT NULL;

CREATE TABLE surface_basins AS SELECT name, ST_Buffer(geom, 8 * size) AS geom FROM surface_points WHERE id <= 400;
\set basins ' FROM surfaces JOIN surface_basins USING (name) WHERE name = %L'
\set stats 'count(tri_field_stats(field, mesh, geom))' :basins
\set fraction 'count(tri_field_fraction(field, mesh, geom, breaks[4], breaks[6]))' :basins
SELECT name AS mesh, weights, short(fraction) AS "400 fractions, ms", short(stats) AS "their statistics", short(fraction / stats) AS "times the time"
FROM unnest('{forecast, graded 1}'::text[]) AS name, LATERAL (VALUES
	('new', cold_ms(format(:'fraction', name)), cold_ms(format(:'stats', name))),
	('known', ms(format(:'fraction', name)), ms(format(:'stats', name)))) AS t (weights, fraction, stats);
