-- Each class's area, its edge with the other classes, and its share of the frame. A field on cells has their area.
CREATE TABLE measures AS
WITH lengths AS MATERIALIZED (
	SELECT left_n, right_n, length_of(ST_Collect(geom)) / 2 AS length FROM borders GROUP BY left_n, right_n)
SELECT place, area_of(coalesce(source, face)) AS area,
	(SELECT coalesce(sum(length), 0) FROM lengths WHERE place IN (left_n, right_n) AND right_n IS NOT NULL) AS edge,
	(SELECT coalesce(sum(length), 0) FROM lengths WHERE place = left_n AND right_n IS NULL) AS frame
FROM shapes;

SELECT 'edge' || :'unit' AS edge, 'frame' || :'unit' AS frame, 'path' || :'unit' AS path, 'MPP' || :'unit' AS mpp,
	concat_ws(' in ', 'value', nullif(:'units', '')) AS value \gset
\echo
\if :is_mesh
	SELECT name AS :"value", tri_count(net) AS cells, patches, short(area) AS :"area", short(mean) AS mean,
		short(edge) AS :"edge", short(length_of(path) / 2) AS :"path",
		short(CASE WHEN :'is_cut' THEN tri_mpp_perimeter(net, mesh) / :per_unit ELSE length_of(mpp) END) AS :"mpp"
	FROM chosen, shapes JOIN measures USING (place) ORDER BY place;
	\echo The edge is the smooth border with other values. The boundary paths and the MPPs go round each patch, within its cells.
\else
	SELECT name AS class, tri_count(net) AS tiles, patches, short(area) AS :"area",
		short(edge) AS :"edge", short(frame) AS :"frame"
	FROM shapes JOIN measures USING (place) ORDER BY place;
	\echo The edge is the border with other values. The frame is the border with nodata or with the end of the raster.
	\if :is_stretched
		\echo This system stretches parts of the map, and winding edges there come out too long.
		\echo For true edges, cut out a region with gdal_translate -projwin, and leave out SRID= or pass a local one.
	\endif
\endif
