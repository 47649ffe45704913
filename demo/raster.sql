-- From pixels to nets.
SELECT NOT EXISTS (SELECT FROM input WHERE ST_Count(rast) > 0) AS is_void \gset
CALL refuse_if(:'is_void', 'the raster holds only nodata. Pick another band with BAND=, or another file');

-- Without a size, a tile has the area of a square on the pixel's longer side.
UPDATE input SET rast = ST_SetSRID(rast, 0) WHERE ST_SRID(rast) <> 0;
SELECT (SELECT ST_Extent(ST_Envelope(rast))::geometry FROM input) AS extent, size,
	size < :pixel AND :'resample' = 'nearest' AS shows_pixels, :'low' || :'high' <> '' AS has_threshold,
	CASE ST_BandPixelType(rast) WHEN '32BF' THEN 'float4' ELSE 'float8' END AS value_type
FROM (SELECT rast FROM input LIMIT 1) AS piece, coalesce(nullif(:'size', '')::float8, short(1.52 * :pixel)) AS size \gset
\if :shows_pixels
	\echo These tiles are smaller than the pixels, so the lengths include some of the staircase of the pixels.
\endif

CREATE VIEW value_range AS
SELECT format('The values run from %s to %s', min(min):::value_type, max(max):::value_type) AS sentence
FROM input, ST_SummaryStats(rast) WHERE count > 0;

\if :has_threshold
	-- The other pixels are a hidden class, so that the edge with them is not taken for the frame.
	INSERT INTO nets (place, name, net, is_shown)
	SELECT c.* FROM (
		SELECT tri_union_agg(tri_raster_mask(rast, :size::float8, low, high, 1, :'resample')) AS inside,
			tri_union_agg(tri_raster_mask(rast, :size::float8, '-Infinity', 'Infinity')) AS all_pixels
		FROM input, CAST(coalesce(nullif(:'low', ''), '-Infinity') AS :value_type) AS low,
			CAST(coalesce(nullif(:'high', ''), 'Infinity') AS :value_type) AS high) AS masks,
		LATERAL (VALUES
			(1, concat_ws(' ', 'from ' || nullif(:'low', ''), 'up to ' || nullif(:'high', '')), inside, true),
			(2, 'other values', all_pixels - inside, false)) AS c;

	SELECT tri_is_empty(net) AS is_empty, sentence FROM nets, value_range WHERE place = 1 \gset
	CALL refuse_if(:'is_empty', format('no tile has a value between LOW and HIGH. %s', :'sentence'));
\else
	-- One piece may be enough to tell, which spares the work on the rest.
	SELECT CASE WHEN EXISTS (
			SELECT FROM input WHERE (SELECT count(*) FROM tri_from_raster(rast, :size::float8)) > :classes) THEN true
		ELSE (SELECT count(DISTINCT value) > :classes FROM input, tri_from_raster(rast, :size::float8))
		END AS has_too_many \gset
	\if :has_too_many
		TABLE value_range \gset
		CALL refuse_if(true, format(E'the raster has more than %s values, which is too many for classes. %s.\n'
			'Take a range of them with LOW=, HIGH= or both. If they are classes, raise CLASSES=.', :classes, :'sentence'));
	\endif

	INSERT INTO nets (place, name, net)
	SELECT row_number() OVER (ORDER BY value), value:::value_type, tri_union_agg(net)
	FROM input, tri_from_raster(rast, :size::float8, 1, :'resample') GROUP BY value;
\endif

SELECT count(*) = 0 AS is_empty FROM nets \gset
CALL refuse_if(:'is_empty', 'no tile has its centre on the raster. Pass a smaller SIZE=');
UPDATE nets SET mpp_net = net;
