-- Without a size, the layer is about 500 tile sides across.
SELECT coalesce(nullif(:'size', '')::float8,
	nullif(ST_Perimeter(ST_Extent(geom)::geometry), 0) / 2000, 1) AS size
FROM layer \gset

CREATE TABLE nets AS
SELECT row_number() OVER (ORDER BY tri_count(net) DESC, ogc_fid) AS place,
	coalesce(fields ->> 'name', fields ->> 'name_en', ogc_fid::text) AS name,
	ST_Perimeter(geom) + 2 * ST_Length(geom) AS true_perimeter, net
FROM layer, tri_from_geometry(geom, :size) AS net,
	LATERAL (SELECT row_to_json(layer) AS fields) AS f
WHERE geom IS NOT NULL;
