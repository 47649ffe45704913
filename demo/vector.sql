-- From features to nets. Without a size, the layer is about 2,000 tile sides across.
SELECT coalesce(nullif(:'size', '')::float8, nullif(short((ST_Perimeter(box) + 2 * ST_Length(box)) / 8000), 0), 1) AS size,
	box AS extent
FROM (SELECT ST_Extent(geom)::geometry AS box FROM input) AS whole \gset

-- The rule center gives a tile to one neighbour only, and intersects suits the MPP.
INSERT INTO nets
SELECT row_number() OVER (ORDER BY ogc_fid), coalesce(name, ''), tri_from_geometry(source, :size, 'center'),
	tri_from_geometry(source, :size), source
FROM input, ST_SetSRID(geom, 0) AS source
WHERE NOT ST_IsEmpty(source);
