-- From the interpolated values in a range to a net.
SELECT ST_Extent(ST_Envelope(rast))::geometry AS extent FROM input \gset

-- The other pixels are a hidden class, so that the edge with them is not taken for the frame.
INSERT INTO nets (place, name, net, is_shown)
SELECT c.* FROM (
	SELECT tri_union_agg(tri_raster_mask(rast, :size::float8,
		:'low':::value_type, :'high':::value_type, 1, 'bilinear')) AS inside,
		tri_union_agg(tri_raster_mask(rast, :size::float8, '-Infinity', 'Infinity')) AS all_pixels
	FROM input) AS masks,
	LATERAL (VALUES (1, :'range_name', inside, true), (2, 'other values', all_pixels - inside, false)) AS c;

SELECT refuse_if(tri_is_empty(net), format('no tile has a value between LOW and HIGH. %s', :'value_range')) FROM shapes \gset

CREATE FUNCTION from_tiles(geom geometry) RETURNS geometry RETURN in_world(geom);
UPDATE shapes SET mpp = from_tiles(tri_mpp(net));
