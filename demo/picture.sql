-- Prints the whole map as SVG. Classes get a key, and the file's own colours if it has any.
\pset format unaligned
\pset tuples_only on
SELECT ST_XMin(box) AS west, ST_YMax(box) AS north, scale, ceil(scale * (ST_XMax(box) - ST_XMin(box))) AS width,
	ceil(scale * (ST_YMax(box) - ST_YMin(box))) AS height, keys
FROM (SELECT ST_Extent(ST_Collect(face, mpp)) AS box, count(*) FILTER (WHERE source IS NULL) AS keys FROM shapes) AS whole,
	LATERAL (SELECT 1200 / coalesce(nullif(greatest(ST_XMax(box) - ST_XMin(box), ST_YMax(box) - ST_YMin(box)), 0), 1) AS scale) AS s \gset

CREATE FUNCTION on_page(geom geometry) RETURNS geometry RETURN ST_TransScale(geom, -(:west), -(:north), :scale, :scale);

-- Hues a golden angle apart stay distinct for any number of rows.
CREATE VIEW painted AS
SELECT shapes.*, coalesce(colour, format('hsl(%s,55%%,%s%%)', (place * 137 + 70) % 360, 45 + place % 3 * 12)) AS colour
FROM shapes LEFT JOIN colours USING (name);

SELECT format('<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="-10 -10 %1$s %2$s" '
	'font-family="sans-serif" font-size="14" fill-rule="evenodd" stroke-linejoin="round" stroke-linecap="round">'
	'<rect x="-10" y="-10" width="%1$s" height="%2$s" fill="#fff"/>',
	:width + CASE WHEN :keys > 0 THEN 200 ELSE 20 END, greatest(:height, 20 * :keys) + 20);

SELECT format('<path fill="%s" stroke="%s" stroke-width="0.3" d="%s"/>', colour,
	CASE WHEN source IS NULL THEN colour ELSE '#222' END, ST_AsSVG(on_page(face), 1, 1))
FROM painted WHERE NOT ST_IsEmpty(face) ORDER BY ST_Area(face) DESC;

-- Points, lines and specks have no face, so their MPPs stand in.
SELECT CASE ST_Dimension(geom)
	WHEN 0 THEN format('<circle fill="%s" r="2" %s/>', colour, ST_AsSVG(geom, 0, 1))
	ELSE format('<path fill="none" stroke="%s" stroke-width="2" d="%s"/>', colour, ST_AsSVG(geom, 1, 1)) END
FROM painted, ST_Dump(on_page(mpp)) WHERE ST_IsEmpty(face) ORDER BY place;

SELECT format('<rect x="%s" y="%s" width="16" height="16" fill="%s" stroke="#222"/><text x="%s" y="%s">%s</text>',
	:width + 20, 20 * place - 20, colour, :width + 44, 20 * place - 7, name)
FROM painted WHERE source IS NULL ORDER BY place;
SELECT '</svg>';
