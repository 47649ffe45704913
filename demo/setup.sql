-- What the other steps share. Everything has SRID 0 here, since a file's system may have
-- no code. GDAL labels the output.
CREATE EXTENSION IF NOT EXISTS mpptri CASCADE;

-- A row for each feature or class. The map is made of net, and the MPP of mpp_net.
CREATE TABLE nets (place int PRIMARY KEY, name text, net trinet, mpp_net trinet, source geometry,
	is_shown boolean DEFAULT true);
CREATE TABLE colours (name text, colour text);

CREATE PROCEDURE refuse_if(condition boolean, message text) LANGUAGE plpgsql AS $$
BEGIN
	IF condition THEN
		RAISE '%', message;
	END IF;
END $$;

-- Five significant digits.
CREATE FUNCTION short(value float8) RETURNS numeric
RETURN round(value::numeric, greatest(0, 4 - coalesce(floor(log(nullif(value, 0)))::int, 4)));
