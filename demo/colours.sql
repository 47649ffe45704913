-- Gives each row of the map a colour.
CREATE FUNCTION css(rgb int[]) RETURNS text RETURN format('rgb(%s)', array_to_string(rgb, ','));

\if :is_mesh
	-- Values are ordered, and so is the lightness of their scale. Where most are zero, those are pale, as shallow water is.
	SELECT CASE WHEN :'is_mostly_zero' OR :'has_range' OR :'title' ~* :'depth'
		THEN '{{246,246,240}, {150,215,190}, {60,160,205}, {45,80,175}, {60,15,100}}'
		ELSE '{{30,35,105}, {110,65,165}, {205,95,125}, {248,165,85}, {252,242,165}}' END AS stops,
		count(*) AS steps FROM nets \gset
	UPDATE nets SET colour = (
		SELECT css(array_agg((stops[k][c] + (position - k) * (stops[k + 1][c] - stops[k][c]))::int ORDER BY c))
		FROM CAST(:'stops' AS int[]) AS stops, generate_series(1, 3) AS c,
			LATERAL (SELECT CASE WHEN NOT is_shown THEN 1 WHEN :'has_range' OR :steps = 1 THEN 2.7
				ELSE 1 + 4.0 * (place - 1) / (:steps - 1) END) AS p (position), least(floor(position)::int, 4) AS k);
\else
	UPDATE nets SET colour = file_colours.colour FROM file_colours WHERE file_colours.value = nets.value;

	-- After a few colours that go well together, each class takes the muted one that is farthest from all before it.
	WITH RECURSIVE candidates AS (
		SELECT ARRAY[r, g, b] AS rgb, ST_MakePoint(r, 1.3 * g, 0.8 * b) AS spot, array_position(
			'{"110 170 80", "230 200 110", "80 140 200", "200 110 80", "140 80 170"}', concat_ws(' ', r, g, b)) AS favour
		FROM generate_series(50, 230, 30) AS r, generate_series(50, 230, 30) AS g, generate_series(50, 230, 30) AS b
		WHERE greatest(r, g, b) - least(r, g, b) BETWEEN 60 AND 120),
	picks (place, rgb, taken) AS (
		SELECT 1, rgb, spot FROM candidates WHERE favour = 1
		UNION ALL
		SELECT place + 1, next.rgb, ST_Collect(ARRAY(SELECT geom FROM ST_Dump(taken)) || spot)
		FROM picks, LATERAL (
			SELECT * FROM candidates
				ORDER BY nullif(favour = place + 1, false), ST_3DDistance(spot, taken) DESC, rgb LIMIT 1) AS next
		WHERE place < least((SELECT count(value) FROM nets), 150))
	UPDATE nets SET colour = css(rgb) FROM picks WHERE picks.place = nets.place AND colour IS NULL AND source IS NULL;

	-- Features need only differ from their neighbours.
	UPDATE shapes SET colour = format('hsl(%s,55%%,%s%%)', (place * 137 + 70) % 360, 45 + place % 3 * 12) WHERE colour IS NULL;

	-- Many colours are hard to match with a key, so the largest patch of each class also bears its name.
	INSERT INTO labels
	SELECT name, ST_PointOnSurface(geom)
	FROM shapes, LATERAL (SELECT geom FROM ST_Dump(face) ORDER BY ST_Area(geom) DESC LIMIT 1) AS largest
	WHERE (SELECT count(value) > 10 FROM nets) AND NOT EXISTS (TABLE file_colours) AND ST_Area(geom) > (:diagonal / 60) ^ 2;
\endif
