-- Without a size, a tile has about a pixel's area.
SELECT tri_grid(coalesce(nullif(:'size', '')::float8,
	1.52 * sqrt(ST_PixelWidth(rast) * ST_PixelHeight(rast))), ST_SRID(rast)) AS grid
FROM layer LIMIT 1 \gset

CREATE TABLE nets AS
SELECT row_number() OVER (ORDER BY tri_count(net) DESC, value) AS place,
	value::text AS name, NULL::float8 AS true_perimeter, net
FROM (
	SELECT value, tri_union_agg(net) AS net
	FROM layer, tri_from_raster(rast, :'grid')
	GROUP BY value
) AS classes;
