-- From nets to faces, borders and MPPs.
SELECT sum(tri_count(net)) = tri_count(tri_union_agg(net)) AS is_map FROM nets \gset

CREATE TABLE borders (left_n int, right_n int, geom geometry);
\if :is_map
	CREATE TABLE faces AS SELECT place, tri_coverage(net) OVER () AS face FROM nets;
	INSERT INTO borders SELECT * FROM tri_borders(ARRAY(SELECT net FROM nets ORDER BY place));
\else
	\echo Some polygons overlap, so they are no map. Each is fitted alone, and there are no shared borders.
	CREATE TABLE faces AS SELECT place, tri_fit(net) AS face FROM nets;
\endif

CREATE TABLE shapes AS
SELECT place, name, net, source, face, tri_mpp(mpp_net) AS mpp FROM nets JOIN faces USING (place) WHERE is_shown;
