-- The input when there is no file: a disc, and letters cut out of a plate.
CREATE TABLE input AS
SELECT ogc_fid, name, geom
FROM ST_Letters('mpptri') AS letters, ST_Expand(letters, 20) AS plate,
	LATERAL (VALUES
		(1, 'letters', letters),
		(2, 'plate', ST_Difference(plate, letters)),
		(3, 'disc', ST_Buffer(ST_Point(ST_XMax(plate) + 80, ST_Y(ST_Centroid(plate))), 60, 256))
	) AS features (ogc_fid, name, geom);
