-- Writes the whole map as SVG, with a key unless it is one of features.
\pset format unaligned
\pset tuples_only on
\out :svg
\set rows_in_key 40

-- Where cells are drawn, the colours keep to them, unless they show a surface.
CREATE VIEW painted AS
SELECT place, name, colour, mpp, CASE WHEN :'paints_cells' THEN source ELSE face END AS fill,
	source IS NOT NULL AND NOT :'is_mesh' AS is_feature
FROM nets WHERE colour IS NOT NULL;

CREATE VIEW key AS
SELECT row_number() OVER (ORDER BY section, place) - 1 AS line, * FROM (
	SELECT 1, 0, :'units', NULL, NULL::float8, NULL::int WHERE :'units' <> ''
	UNION ALL SELECT 2, CASE WHEN :'is_mesh' THEN -place ELSE place END, name, colour, NULL, NULL
		FROM painted WHERE NOT is_feature
	UNION ALL SELECT 3, n, name, colour, width, ST_Dimension(geom) FROM overlays WHERE name IS NOT NULL
) AS entries (section, place, name, colour, width, dimension);

SELECT ST_XMin(box) AS west, ST_YMax(box) AS north, scale, ceil(scale * (ST_XMax(box) - ST_XMin(box))) AS width,
	ceil(scale * (ST_YMax(box) - ST_YMin(box))) AS height, CASE :'title' WHEN '' THEN 10 ELSE 40 END AS top, lines, column_width
FROM (SELECT ST_Extent(ST_Collect(ST_Envelope(fill), ST_Envelope(mpp))) AS box FROM painted) AS whole,
	(SELECT count(*) AS lines, coalesce(50 + 9 * max(length(name)), 0) AS column_width FROM key) AS size,
	LATERAL (SELECT 1200 / coalesce(nullif(greatest(ST_XMax(box) - ST_XMin(box), ST_YMax(box) - ST_YMin(box)), 0), 1) AS scale) AS s \gset

CREATE FUNCTION on_page(geom geometry) RETURNS geometry RETURN ST_TransScale(geom, -(:west), -(:north), :scale, :scale);
CREATE FUNCTION escaped(words text) RETURNS text RETURN replace(replace(words, '&', '&amp;'), '<', '&lt;');
CREATE FUNCTION stroked(shape geometry, colour text, width float8) RETURNS text
RETURN (SELECT format('<g stroke="%s" stroke-width="%s" fill="none">%s</g>', colour, width, string_agg(CASE ST_Dimension(geom)
		WHEN 0 THEN format('<circle fill="%s" r="%s" %s/>', colour, width / 2, ST_AsSVG(geom, 0, 1))
		ELSE format('<path d="%s"/>', ST_AsSVG(geom, 1, 1)) END, ''))
	FROM ST_Dump(shape));

SELECT format('<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="-10 -%s %1$s %2$s" '
	'font-family="sans-serif" font-size="14" fill-rule="evenodd" stroke-linejoin="round" stroke-linecap="round">'
	'<rect x="-10" y="-%3$s" width="%1$s" height="%2$s" fill="#fff"/><text y="-16" font-size="16">%4$s</text>',
	greatest(:width + ceil(:lines.0 / :rows_in_key) * :column_width, 9 * length(:'title')) + 20,
	greatest(:height, 20 * least(:lines, :rows_in_key)) + :top + 10, :top, escaped(:'title'));

SELECT format('<path fill="%s" stroke="%s" stroke-width="0.3" d="%s"/>', colour,
	CASE WHEN is_feature THEN '#222' ELSE colour END, ST_AsSVG(on_page(fill), 1, 1))
FROM painted WHERE NOT ST_IsEmpty(fill) ORDER BY ST_Area(fill) DESC;

-- Points, lines and specks have no face, so their MPPs stand in. A mesh's rim sets off its palest band.
SELECT stroked(on_page(mpp), colour, 2) FROM painted WHERE ST_IsEmpty(fill) ORDER BY place;
SELECT stroked(on_page(ST_Collect(geom)), '#888', 0.7) FROM borders
WHERE right_n IS NULL HAVING :'is_mesh' AND NOT :'shows_cells';
SELECT stroked(on_page(geom), colour, width) FROM overlays ORDER BY n;
SELECT format('<g text-anchor="middle"><text %s dy="5" stroke="#fff" stroke-width="4">%s</text><text %1$s dy="5">%2$s</text></g>',
	ST_AsSVG(on_page(geom), 1, 1), escaped(label))
FROM labels;

SELECT format('<g transform="translate(%s %s)">%s<text x="%s" y="13">%s</text></g>',
	:width + 20 + line / :rows_in_key * :column_width, 20 * (line % :rows_in_key), CASE section
		WHEN 2 THEN format('<rect width="16" height="16" fill="%s" stroke="#222"/>', colour)
		WHEN 3 THEN stroked(CASE dimension WHEN 0 THEN 'POINT(8 -8)' ELSE 'LINESTRING(0 -8, 16 -8)' END, colour, width + 0.3) END,
	CASE section WHEN 1 THEN 0 ELSE 24 END, escaped(name))
FROM key ORDER BY line;
SELECT '</svg>';
