-- From the patches of pixels to faces and borders. Only the MPPs are made of tiles.

-- A straight line bends in another system, so it goes there in steps. Rounding gives both its sides the same ones.
CREATE FUNCTION from_pixels(geom geometry) RETURNS geometry
RETURN CASE WHEN (TABLE working_system) <> :'file_system'
	THEN placed(ST_SnapToGrid(ST_Segmentize(geom, 5 * :file_pixel), 10 ^ floor(log(:file_pixel) - 5))) ELSE geom END;

UPDATE shapes SET (patches, face) = (
	SELECT count(*), ST_Multi(ST_CollectionExtract(from_pixels(ST_Collect(geom)), 3)) FROM patches WHERE place = shapes.place);
SELECT refuse_if(bool_or(face IS NULL), :'outside'), ST_Extent(face)::geometry AS extent FROM shapes \gset

UPDATE shapes SET net = tri_from_geometry(face, :size, 'center');
UPDATE shapes SET mpp = in_world(tri_mpp(net));
\ir borders.sql
UPDATE borders SET geom = from_pixels(geom);
