-- Inputs, where no file gave them, and the stopwatch.
SELECT setseed(0.5) \g /dev/null

-- Ragged islands from 50 to 900 km in radius.
CREATE TABLE IF NOT EXISTS world AS
SELECT ST_MakePolygon(ST_AddPoint(coast, ST_StartPoint(coast))) AS geom
FROM generate_series(0, 239) AS n, LATERAL (
	SELECT ST_MakeLine(ST_Point(n % 20 * 1.5e6 + radius * cos(angle),
		n / 20 * 1.2e6 + radius * sin(angle), 6933) ORDER BY k) AS coast
	FROM generate_series(1, 400) AS k, radians(k * 0.9) AS angle, LATERAL (
		SELECT 5e4 * 18 ^ (n / 239.0) * (1 + sum(sin(wave * angle + n * wave) / wave ^ 1.2) / 3) AS radius
		FROM unnest('{2,3,5,11,23,47,97}'::int[]) AS wave) AS r) AS c;

-- Land cover in 14 classes, with speckled borders.
CREATE TABLE IF NOT EXISTS cover AS
SELECT ST_SetValues(ST_AddBand(ST_MakeEmptyRaster(1200, 1200, 0, 0, 31.5), '8BUI'::text), 1, 1, 1,
	array_agg(ARRAY(
		SELECT floor(7 + 3 * sin(x / 61.0) + 3 * sin(y / 47.0 + x / 150.0) + 0.5 * random())
		FROM generate_series(1, 1200) AS x))) AS rast
FROM generate_series(1, 1200) AS y;

CREATE TABLE nets AS SELECT tri_from_geometry(geom, 5000) AS net FROM world;
CREATE TABLE classes AS
SELECT value, tri_union_agg(net) AS net FROM cover, tri_from_raster(rast, 48) GROUP BY value;
ANALYZE;

CREATE FUNCTION peak_mb() RETURNS numeric PARALLEL SAFE
RETURN substring(pg_read_file('/proc/self/status') FROM 'VmHWM:\s*(\d+)')::numeric / 1024;

-- The median time in milliseconds: of five runs, and more while two seconds last.
CREATE FUNCTION ms(query text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
	begun timestamptz := clock_timestamp();
	start timestamptz;
	times float8[] := '{}';
BEGIN
	WHILE cardinality(times) < 5 OR clock_timestamp() - begun < '2 s' LOOP
		start := clock_timestamp();
		EXECUTE 'SELECT ' || query;
		times := times || 1000 * extract(epoch FROM clock_timestamp() - start)::float8;
	END LOOP;
	RETURN (SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY t) FROM unnest(times) AS t);
END $$;

-- Three significant digits.
CREATE FUNCTION short(value numeric) RETURNS numeric PARALLEL SAFE
RETURN round(value, 2 - floor(log(greatest(abs(value), 1e-9)))::int);
