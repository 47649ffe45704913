-- From a raster to a finished map, and how true the map is.
SELECT short(ours) AS "raster to map ms", short(theirs) AS "ST_DumpAsPolygons ms", short(theirs / ours) AS ratio,
	short(ms('count(face) FROM (SELECT tri_coverage(net) OVER () AS face FROM classes) AS map')) AS "tri_coverage alone ms"
FROM ms('count(face) FROM (SELECT tri_coverage(net) OVER () AS face FROM cover, tri_from_raster(rast, 48)) AS map') AS ours,
	ms('count(*) FROM cover, ST_DumpAsPolygons(rast)') AS theirs;

SELECT round(max(100 * abs(ST_Area(face) / tri_area(net) - 1))::numeric, 2) AS "worst change in a class's area %",
	sum(ST_NPoints(face)) AS vertices
FROM (SELECT net, tri_coverage(net) OVER () AS face FROM classes) AS map;

-- Perimeter error in per cent, as the mean over five placings.
SELECT shape, radius, short(avg(100 * abs(ST_Perimeter(tri_fit(net)) / ST_Perimeter(geom) - 1))::numeric) AS tri_fit,
	short(avg(100 * abs(tri_mpp_perimeter(net) / ST_Perimeter(geom) - 1))::numeric) AS "MPP"
FROM (VALUES
		('disc', ST_Buffer(ST_Point(0, 0), 1, 1024)),
		('ellipse', ST_Rotate(ST_Scale(ST_Buffer(ST_Point(0, 0), 1, 1024), 1, 0.4), 0.4)),
		('square', ST_Rotate(ST_MakeEnvelope(0, 0, 1.6, 1.6), 0.35))) AS s (shape, unit),
	unnest('{10,30,120}'::int[]) AS radius, generate_series(1, 5) AS k,
	ST_Translate(ST_Scale(unit, radius, radius), 0.213 * k, 0.157 * k * k) AS geom, tri_from_geometry(geom, 1, 'center') AS net
GROUP BY shape, radius ORDER BY shape, radius;

-- Africa at 20 km, if the file has continents. A peer simplifies each outline alone.
CREATE TABLE countries AS
SELECT geom, tri_coverage(net) OVER () AS face, tri_outline(net) AS outline
FROM world, tri_from_geometry(geom, 20000, 'center') AS net
WHERE to_jsonb(world) ->> 'continent' = 'Africa';
SELECT method, round((100 * sum(ST_Area(ST_SymDifference(geom, shape))) / sum(ST_Area(geom)))::numeric, 2) AS "wrong side %",
	round((100 * (sum(ST_Perimeter(shape)) / sum(ST_Perimeter(geom)) - 1))::numeric, 1) AS "perimeter %",
	sum(ST_NPoints(shape)) AS vertices
FROM countries, LATERAL (VALUES ('tri_coverage', face), ('tri_outline', outline),
	('ST_SimplifyPreserveTopology', ST_SimplifyPreserveTopology(outline, 20000))) AS m (method, shape)
GROUP BY method ORDER BY 2;
