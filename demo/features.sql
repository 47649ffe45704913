-- From features to nets. Without a size, the layer is about 2,000 tile sides across.
INSERT INTO nets (place, name, source) SELECT row_number() OVER (ORDER BY ogc_fid), name, placed(geom) FROM input;

-- Round a pole, the two sides of a cut along longitude 180 miss each other by rounding, and tiles would fall between.
UPDATE nets SET source = ST_SnapToGrid(source, 1e-4) WHERE :'proj' ~ 'lat_0=-?90 ';

SELECT refuse_if(count(*) > 0, format('these features lie outside the system to work in: %s. Pass another SRID=, or none',
	listed(array_agg(name ORDER BY place)))) FROM nets WHERE source IS NULL \gset

SELECT coalesce(nullif(:'size', '')::float8, nullif(short((ST_Perimeter(box) + 2 * ST_Length(box)) / 8000), 0), 1) AS size,
	box AS extent
FROM (SELECT ST_Extent(source)::geometry AS box FROM nets) AS whole \gset
\echo A tile has a side of :size, in the units of the coordinates.

-- The rule center gives a tile to one neighbour only, and intersects suits the MPP.
CREATE FUNCTION from_tiles(geom geometry) RETURNS geometry RETURN in_world(geom);
UPDATE nets SET net = tri_from_geometry(source, :size, 'center'), mpp = from_tiles(tri_mpp(tri_from_geometry(source, :size)));
