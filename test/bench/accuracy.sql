-- Perimeter error in per cent, as the mean over five placings. Each peer simplifies the
-- tiles' outline, with whichever of its settings does best for that shape and rule.
CREATE TABLE trials AS
SELECT shape, rule, across, method, setting, avg(100 * abs(perimeter / ST_Perimeter(geom) - 1)) AS error
FROM (VALUES
		('disc', ST_Buffer(ST_Point(0, 0), 0.5, 4096)),
		('ellipse', ST_Rotate(ST_Scale(ST_Buffer(ST_Point(0, 0), 0.5, 4096), 1, 0.5), 0.4)),
		('square', ST_Rotate(ST_MakeEnvelope(0, 0, 1, 1), 0.35))) AS s (shape, unit),
	unnest('{intersects,center}'::text[]) AS rule, unnest('{20,50,100,200,500,1000,2000}'::int[]) AS across,
	generate_series(1, 5) AS k, ST_Translate(ST_Scale(unit, across, across), 0.213 * k, 0.157 * k * k) AS geom,
	tri_from_geometry(geom, 1, rule) AS net, tri_outline(net) AS outline, LATERAL (
		SELECT 'MPP', '', tri_mpp_perimeter(net)
		UNION ALL SELECT 'tri_fit', '', ST_Perimeter(tri_fit(net))
		UNION ALL SELECT 'staircase', '', tri_perimeter(net)
		UNION ALL SELECT 'ST_SimplifyPreserveTopology', tolerance || ' sides',
			ST_Perimeter(ST_SimplifyPreserveTopology(outline, tolerance))
		FROM unnest('{0.75,1,1.5,2,3,5,8}'::float8[]) AS tolerance
		UNION ALL SELECT 'ST_SimplifyPolygonHull', CASE WHEN is_outer THEN 'outer, ' ELSE 'inner, ' END || share,
			ST_Perimeter(ST_SimplifyPolygonHull(outline, share, is_outer))
		FROM unnest('{0,0.02,0.05,0.1,0.2}'::float8[]) AS share, unnest('{t,f}'::bool[]) AS is_outer
	) AS m (method, setting, perimeter)
GROUP BY shape, rule, across, method, setting;

CREATE TABLE errors AS
SELECT * FROM trials JOIN (
	SELECT DISTINCT ON (shape, rule, method) shape, rule, method, setting FROM trials
	GROUP BY shape, rule, method, setting ORDER BY shape, rule, method, avg(ln(error))
) AS best USING (shape, rule, method, setting);

SELECT shape, rule, method, setting, short(max(error) FILTER (WHERE across = 20)::numeric) AS "20 across",
	short(max(error) FILTER (WHERE across = 200)::numeric) AS "200",
	short(max(error) FILTER (WHERE across = 2000)::numeric) AS "2,000"
FROM errors GROUP BY shape, rule, method, setting ORDER BY shape, rule DESC, method;

-- Six panels, with 100 pixels to a decade of size and 30 to a decade of error.
\pset format unaligned
\pset tuples_only on
WITH pens (place, method, colour) AS (VALUES (0, 'tri_fit', '#c2185b'), (0.7, 'MPP', '#1f4fd6'), (1.3, 'staircase', '#777'),
	(2.2, 'ST_SimplifyPreserveTopology', '#e07b00'), (4.3, 'ST_SimplifyPolygonHull', '#2a9d55')),
lines AS (
	SELECT shape, rule, format('<polyline fill="none" stroke="%s" stroke-width="2" points="%s"/>', colour,
		string_agg(round(100 * log(across / 20.0)) || ',' || round(30 * (2 - log(greatest(error, 1e-4)))), ' ' ORDER BY across)) AS line
	FROM errors JOIN pens USING (method) GROUP BY shape, rule, colour),
axes AS (
	SELECT string_agg(mark, '') AS marks FROM (
		SELECT format('<path stroke="#ddd" d="M0 %s h200"/><text x="-4" y="%s" text-anchor="end">%s%%</text>',
			30 * n, 30 * n + 4, trim_scale(10.0 ^ (2 - n))) FROM generate_series(0, 6) AS n
		UNION ALL
		SELECT format('<path stroke="#ddd" d="M%s 0 v180"/><text x="%1$s" y="195" text-anchor="middle">%s</text>',
			100 * n, 20 * 10 ^ n) FROM generate_series(0, 2) AS n) AS m (mark)),
panels AS (
	SELECT format('<g transform="translate(%s %s)"><text y="-8" font-weight="bold">%s, %s</text>%s%s</g>',
		270 * dense_rank() OVER (ORDER BY shape) - 210, 240 * dense_rank() OVER (ORDER BY rule DESC) - 180,
		shape, rule, marks, string_agg(line, '' ORDER BY line)) AS panel
	FROM lines, axes GROUP BY shape, rule, marks)
SELECT '<svg xmlns="http://www.w3.org/2000/svg" width="830" height="530" font-family="sans-serif" font-size="12">'
	'<rect width="100%" height="100%" fill="#fff"/>'
	'<text x="415" y="520" text-anchor="middle">Perimeter error against the width of the shape in tile sides</text>'
UNION ALL SELECT format('<text x="%s" y="22" fill="%s" font-weight="bold">%s</text>', 60 + 120 * place, colour, method) FROM pens
UNION ALL TABLE panels
UNION ALL SELECT '</svg>' \g build/bench/accuracy.svg
\echo Drew build/bench/accuracy.svg
