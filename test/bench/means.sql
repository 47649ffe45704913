-- The means of 2,000 basins through 200 stored fields, beside a sparse product in scipy with the fields in NetCDF.
\ir forecast.sql
CREATE TABLE means_basins AS
SELECT row_number() OVER () AS id, ST_Buffer(center::geography, 15000)::geometry AS geom
FROM (SELECT center FROM forecast_cells ORDER BY random() LIMIT 2000) AS chosen;
CREATE TABLE means_places AS SELECT array_agg(geom ORDER BY id) AS places FROM means_basins;
ANALYZE means_basins, means_places;
SELECT format('%L::geometry[]', places) AS constant FROM means_places \gset
\set scipy `/usr/bin/python3 test/bench/peers.py means`

-- A constant's text takes longer to read than the means do, so it is read beforehand.
PREPARE with_constant AS SELECT count(tri_field_means(s.field, mesh, :constant)) FROM forecast, forecast_steps AS s;
CREATE FUNCTION pg_temp.with_constant() RETURNS void LANGUAGE plpgsql AS $$ BEGIN EXECUTE 'EXECUTE with_constant'; END $$;
\set each 'count(tri_field_means(s.field, mesh, %s)) FROM forecast, forecast_steps AS s %s'
SELECT places, short(ours) AS "mpptri ms", :scipy AS "scipy ms", short(:scipy / ours) AS ratio
FROM (VALUES
	('stored', format(:'each', 'places', ', means_places')),
	('a subquery', format(:'each', 'ARRAY(SELECT geom FROM means_basins ORDER BY id)', '')),
	('a constant', 'pg_temp.with_constant()')) AS t (places, query), ms(query) AS ours;
SELECT short(cold_ms('tri_field_means(field, mesh, places) IS NULL FROM forecast, means_places')) AS "ms for the first field, with the weights";
