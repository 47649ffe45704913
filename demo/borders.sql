-- From patches to borders. Neighbours have the same segments, in opposite directions. A border
-- is a stretch of a ring with one neighbour. A globe's cut and its poles' lines are none.
CREATE TABLE segments AS
SELECT patch, place, path[1] AS ring, path[2] AS step, ST_AsEWKB(side.geom) AS forth, ST_AsEWKB(ST_Reverse(side.geom)) AS back
FROM patches, ST_DumpSegments(geom) AS side
WHERE NOT :'is_cut' OR side.geom && 'BOX(-179.9999 -89.9999, 179.9999 89.9999)'::box2d;
ANALYZE segments;
INSERT INTO borders
SELECT place, beside, ST_MakeLine(forth::geometry ORDER BY step)
FROM (SELECT own.*, twin.place AS beside,
	own.step - row_number() OVER (PARTITION BY own.patch, own.ring, twin.place ORDER BY own.step) AS stretch
	FROM segments AS own LEFT JOIN segments AS twin ON twin.forth = own.back
	WHERE twin.place > own.place IS NOT false) AS sides
GROUP BY patch, ring, beside, stretch, place;
