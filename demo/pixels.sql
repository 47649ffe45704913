-- What classes and a contour share. Without a size, a tile has the area of a square on the pixel's longer side.
UPDATE input SET rast = ST_SetSRID(rast, 0) WHERE ST_SRID(rast) <> 0;
SELECT max(ST_Length(placed(geom))) AS pixel, refuse_if(count(placed(geom)) = 0, :'outside'), max(ST_Length(geom)) AS file_pixel
FROM ST_DumpSegments((SELECT ST_MakeLine(ST_Point(x, y) ORDER BY n) FROM landmarks WHERE n > 4)) \gset

SELECT coalesce(nullif(:'size', '')::float8, short(1.52 * :pixel)) AS size,
	CASE min(ST_BandPixelType(rast)) WHEN '32BF' THEN 'float4' ELSE 'float8' END AS value_type
FROM input \gset
\echo A tile has a side of :size, in the units of the coordinates.

SELECT format('The values run from %s to %s', min(min):::value_type, max(max):::value_type) AS value_range,
	min(min) AS least, max(max) AS most,
	refuse_if(count(*) = 0, 'the raster holds only nodata. Pick another band with BAND=, or another file')
FROM input, ST_SummaryStats(rast) WHERE count > 0 \gset
