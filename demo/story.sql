-- What the extension is for, shown with its SQL: objects are stored as nets, indexed, and joined with other layers.
\set ECHO queries
\echo '\n-- A shower is a connected set of cells with 1 mm or more. Store each as a net, and index the nets.'
CREATE TABLE showers AS
SELECT row_number() OVER (ORDER BY tri_count(net) DESC) AS shower, net,
       tri_boundary(net, mesh) AS path, tri_mpp(net, mesh) AS mpp
FROM weather, tri_parts(tri_field_mask(field, mesh, 1, 'Infinity')) AS net;
CREATE INDEX ON showers USING gist (net);

\echo '\n-- The boundary path joins the centres of the cells at the rim. The MPP is that path, drawn taut.'
SELECT shower, tri_count(net) AS cells, round(area) AS km2, round(max::numeric, 1) AS peak_mm,
       round(ST_Length(path)) AS path_km, round(tri_mpp_perimeter(net, mesh)) AS mpp_km
FROM showers, weather, tri_field_stats(field, mesh, net) ORDER BY shower;

\echo '-- Which shower is over each town, and how far is the town from its boundary path?'
SELECT name, round(tri_value(field, mesh, geom)::numeric, 1) AS mm, shower, round(ST_Distance(geom, path)) AS km
FROM weather CROSS JOIN towns LEFT JOIN showers ON tri_intersects(net, mesh, geom) ORDER BY name;

\echo '-- Which showers touch the road, and how much of it lies in their cells?'
SELECT shower, round(ST_Length(ST_Intersection(tri_outline(net, mesh), geom))) AS wet_km
FROM weather CROSS JOIN roads JOIN showers ON tri_intersects(net, mesh, geom) ORDER BY shower;
\set ECHO none

INSERT INTO overlays
SELECT (object_lines(ST_Collect(path), ST_Collect(mpp))).* FROM showers
UNION ALL SELECT 5, 'road', '#c2185b', 2.5, geom FROM roads
UNION ALL SELECT 6, 'town', '#c2185b', 6, ST_Collect(geom) FROM towns;
INSERT INTO labels
SELECT name, ST_Translate(geom, 0, -10) FROM towns
UNION ALL SELECT 'shower ' || shower, ST_Translate(ST_ClosestPoint(path, ST_Translate(ST_Centroid(path), 0, 1000)), 0, 14)
FROM showers WHERE shower <= 9;
