-- Fifty stored fields to rasters of a million pixels, beside cdo on NetCDF. Each time includes finding the pixels once.
\ir forecast.sql
CREATE TABLE rasters_template AS
SELECT ST_MakeEmptyRaster(1000, 1000, ST_XMin(envelope), ST_YMax(envelope), (ST_XMax(envelope) - ST_XMin(envelope)) / 1000,
	(ST_YMin(envelope) - ST_YMax(envelope)) / 1000, 0, 0, srid) AS rast
FROM forecast, tri_mesh_info(mesh);
\set cdo `/usr/bin/python3 test/bench/peers.py rasters`
\set each 'count(tri_field_raster(s.field, mesh, rast, %L)) FROM forecast, rasters_template, forecast_steps AS s WHERE step <= %s'
SELECT method, short(cold_ms(format(:'each', method, 1))) AS "ms for one", short(ours) AS "ms for 50",
	:cdo AS "cdo remapnn ms", short(:cdo / ours) AS ratio
FROM unnest('{cell, linear}'::text[]) AS method, cold_ms(format(:'each', method, 50)) AS ours;
