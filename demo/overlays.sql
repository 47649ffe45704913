-- What the picture draws over a field.
CREATE FUNCTION object_lines(paths geometry, mpps geometry) RETURNS SETOF overlays BEGIN ATOMIC
	VALUES (3, 'boundary path', '#e6550d', 1.6::float8, paths), (4, 'MPP', '#000', 2, mpps);
END;

-- Single cells, where they are large enough to see. The lines of more than a few bands would be a tangle.
SELECT :cells <= 8000 AS shows_cells, :cells <= 8000 AND NOT :'on_vertices' AND (:'is_fitted' OR count(*) <= 3) AS paints_cells
FROM shapes \gset
INSERT INTO overlays
SELECT 1, 'cell', '#888', 0.3, placed(ST_Collect(ST_Boundary(geom)))
FROM chosen, tri_cells(tri_mesh_net(mesh), mesh) WHERE :'shows_cells' HAVING count(*) > 0
UNION ALL SELECT (object_lines(ST_Collect(path), ST_Collect(mpp))).* FROM shapes HAVING :'shows_cells' AND count(*) <= 3;

-- Meridians and parallels tell where the weather is, and which BBOX to ask for.
\if :in_degrees
	CREATE TABLE graticule AS
	SELECT trim_scale(least(abs(degrees), 360 - abs(degrees))) || '°' || sides[1 + (sind(degrees) < 0)::int] AS label,
		ST_Intersection(placed(ST_Segmentize(line, step / 10)), :'hull'::geometry) AS geom
	FROM span, LATERAL (SELECT least(min(number), 30) FROM round_numbers
			WHERE number >= greatest(east - west, north - south) / 10) AS round (step),
		LATERAL (
			SELECT k * step, '{E, W}'::text[], ST_MakeLine(ST_Point(k * step, south), ST_Point(k * step, north))
			FROM generate_series(ceil(west / step)::int, floor(east / step)::int) AS k
			UNION ALL
			SELECT k * step, '{N, S}', ST_MakeLine(ST_Point(west, k * step), ST_Point(east, k * step))
			FROM generate_series(ceil(south / step)::int, floor(north / step)::int) AS k) AS lines (degrees, sides, line);
	INSERT INTO overlays SELECT 2, NULL, '#777', 0.4, ST_Collect(geom) FROM graticule;
	INSERT INTO labels
	SELECT label, ST_LineInterpolatePoint(line, 0.03) FROM graticule, ST_GeometryN(geom, 1) AS line
	WHERE ST_Dimension(line) = 1 AND ST_Length(line) > :diagonal / 3;
	DELETE FROM labels AS a USING labels AS b WHERE a.label > b.label AND ST_DWithin(a.geom, b.geom, :diagonal / 30);
\endif
