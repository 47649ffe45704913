-- Finds how to draw the chosen field, and where. Only values on the cells of a lattice can be fitted.
SELECT true AS is_mesh, 0 AS size, title, concat(units) AS units, cells, short(side) AS side,
	:'in_degrees' AND ST_XMin(envelope) = -180 AND ST_XMax(envelope) = 180 AS is_cut,
	cardinality(field) <> field_length AS on_vertices, tri_is_lattice(mesh) AND cardinality(field) = field_length AS is_fitted
FROM chosen, tri_mesh_info(mesh) \gset
INSERT INTO extents SELECT ST_Envelope(geom) FROM chosen, ST_Dump(tri_outline(tri_mesh_net(mesh), mesh));
\ir system.sql

-- A mesh in degrees may be cut along longitude 180. It closes in the working system, unless that cuts it too.
UPDATE chosen SET mesh = tri_transform(mesh, :work_srid) FROM span
WHERE :'is_cut' AND (NOT EXISTS (TABLE world) OR greatest(:middle - west, east - :middle) < 180);

SELECT refuse_if(hull IS NULL, :'outside'), hull, ST_Envelope(hull) AS extent, :'is_cut' AND ST_SRID(rim) <> :work_srid AS is_cut
FROM chosen, tri_outline(tri_mesh_net(mesh), mesh) AS rim, ST_ConvexHull(placed(rim)) AS hull \gset
