-- The MPP under each connectivity, and straight segments.
SELECT connectivity, short(ms(format('count(tri_mpp(net, %L)) FROM nets', connectivity))) AS "the world ms",
	short(ms(format('count(tri_mpp(net, %L)) FROM classes', connectivity))) AS "land cover ms"
FROM unnest('{edge,vertex}'::text[]) AS connectivity;

CREATE TABLE long_rings AS
SELECT shape, tri_from_geometry(ST_Scale(unit, scale, scale), 1, 'center') AS net
FROM (VALUES
		('disc', ST_Buffer(ST_Point(0, 0), 0.125, 65536)),
		('sliver', 'POLYGON((0 0, 0.8 0.31, 0.79 0.33, 0 0))')) AS s (shape, unit),
	unnest('{1e5,1e6}'::float8[]) AS scale;
SELECT shape, round(tri_perimeter(net)) AS edges, (SELECT count(*) FROM tri_straight_segments(net)) AS segments,
	short(1e6 * ms(format('count(*) FROM long_rings, tri_straight_segments(net) WHERE ctid = %L', ctid))
		/ tri_perimeter(net)::numeric) AS "tri_straight_segments, ns an edge"
FROM long_rings ORDER BY shape, edges;
