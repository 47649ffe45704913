-- What a PostGIS user would do instead. A pixel of 3,290 m has the area of a 5 km tile.
CREATE VIEW rasterised AS
SELECT ST_AsRaster(geom, 3290::float8, -3290::float8, 0::float8, 0::float8, '8BUI'::text, 1, 0, 0, 0, true) AS rast
FROM world;
CREATE TABLE rasters AS TABLE rasterised;
CREATE TABLE pixel_outlines AS SELECT ST_Polygon(rast) AS geom FROM rasters;
CREATE TABLE disc AS SELECT tri_from_geometry(ST_Buffer(ST_Point(0, 0), 119.7, 256), 1, 'center') AS net;
CREATE TABLE triangles AS SELECT geom FROM disc, tri_tiles(net);

-- One small call is too short for the stopwatch, so the disc is done 1,000 times.
SELECT work, short(ours) AS "mpptri ms", peer, short(theirs) AS "peer ms", short(theirs / ours) AS ratio
FROM (VALUES
	('tri_from_geometry', ms('count(tri_from_geometry(geom, 5000)) FROM world'),
		'ST_AsRaster', ms('count(rast) FROM rasterised')),
	('tri_mpp', ms('count(tri_mpp(net)) FROM nets'),
		'ST_Polygon, simplify', ms('count(ST_SimplifyPreserveTopology(ST_Polygon(rast), 3290)) FROM rasters')),
	('tri_mpp', ms('count(tri_mpp(net)) FROM nets'),
		'simplify alone', ms('count(ST_SimplifyPreserveTopology(geom, 3290)) FROM pixel_outlines')),
	('tri_mpp, disc', ms('count(tri_mpp(net)) FROM disc, generate_series(1, 1000)') / 1000,
		'ST_Union', ms('ST_Union(geom) FROM triangles')),
	('tri_from_raster, tri_mpp', ms('count(tri_mpp(net)) FROM cover, tri_from_raster(rast, tri_grid(48, ST_SRID(rast)))'),
		'ST_DumpAsPolygons', ms('count(*) FROM cover, ST_DumpAsPolygons(rast)'))
) AS t (work, ours, peer, theirs);

CREATE TABLE complexes AS SELECT tri_regularize(net) AS net FROM nets;
SELECT short(ms($$count(tri_mpp_curve(net, 'funnel')) FROM complexes$$)) AS "funnel ms",
	short(ms($$count(tri_mpp_curve(net, 'cone')) FROM complexes$$)) AS "cone ms",
	short(ms($$count(tri_is_regular(net)) FROM complexes$$)) AS "of which regularity check ms";

-- Bytes as stored, after PostgreSQL's compression.
CREATE TABLE tile_outlines AS SELECT tri_outline(net) AS geom FROM nets;
SELECT sum(tri_count(net)) AS tiles, sum(tri_run_count(net)) AS runs, sum(pg_column_size(net)) AS "trinet bytes",
	(SELECT sum(pg_column_size(rast)) FROM rasters) AS "raster bytes",
	(SELECT sum(pg_column_size(geom)) FROM tile_outlines) AS "outline bytes"
FROM nets;
