-- Places the nets and bands of a field on the map, with their boundary paths and MPPs.
\if :is_fitted
	CREATE FUNCTION from_tiles(geom geometry) RETURNS geometry RETURN placed(tri_warp(geom, (SELECT mesh FROM chosen)));
	\ir faces.sql
\else
	-- A surface would make up classes, so those keep to their cells.
	UPDATE nets SET face = tri_outline(net, mesh) FROM chosen WHERE :'has_classes';
	CREATE TABLE patches AS SELECT row_number() OVER () AS patch, place, geom FROM nets, ST_Dump(face);
	\ir borders.sql
	UPDATE borders SET geom = placed(geom);
	UPDATE nets SET mean = CASE WHEN :'on_vertices' THEN (tri_field_stats(field, mesh, face)).mean END,
		patches = (SELECT count(*) FROM tri_parts(net, mesh)),
		face = coalesce(ST_Multi(ST_CollectionExtract(placed(face), 3)), 'MULTIPOLYGON EMPTY')
	FROM chosen;
\endif
UPDATE nets SET source = placed(tri_outline(net, mesh)), mean = (tri_field_stats(field, mesh, net)).mean
FROM chosen WHERE NOT :'on_vertices';
UPDATE shapes SET path = placed(tri_boundary(net, mesh)), mpp = placed(tri_mpp(net, mesh)) FROM chosen;
