-- From a field to nets: one range, a class for each of a few values, or bands. What is not fitted gets isobands.
CREATE TABLE samples AS SELECT value FROM chosen, unnest(field) AS value WHERE abs(value) < 'Infinity';
SELECT refuse_if(count(*) = 0, 'every value of the field is missing. Pick another with VARIABLE= or BAND=') FROM samples \gset

SELECT min(value) AS least, max(value) AS most,
	count(DISTINCT value) <= CASE WHEN :'on_vertices' THEN 1 ELSE coalesce(nullif(:'classes', '')::int, 12) END
		AND :'breaks' = '' AND NOT :'has_range' AS has_classes,
	(min(value) >= -max(value) / 1000 OR :'title' ~* :'depth' AND max(value) > 0)
		AND percentile_disc(0.5) WITHIN GROUP (ORDER BY value) < max(value) / 100 AS is_mostly_zero,
	percentile_disc(0.01) WITHIN GROUP (ORDER BY value) AS usual_least,
	percentile_disc(0.99) WITHIN GROUP (ORDER BY value) AS usual_most
FROM samples \gset
SELECT format(E'%s\n%s cells, with a mean side of %s%s. The values%s run from %s to %s%s.', :'title', :cells, :side,
	CASE WHEN :'in_degrees' THEN ' m' END, CASE WHEN :'on_vertices' THEN ' are on the vertices, and' END,
	:'least', :'most', ' ' || nullif(:'units', '')) AS facts \gset
\echo :facts

\if :has_range
	-- The other cells are a hidden class, so that the edge with them is not taken for the frame.
	INSERT INTO nets (place, name, net, is_shown)
	SELECT c.* FROM chosen, tri_field_mask(field, mesh, :'low', :'high') AS inside, LATERAL (VALUES
		(1, :'range_name', inside, true),
			(2, 'other values', tri_field_mask(field, mesh, '-Infinity', 'Infinity') - inside, false)) AS c;
	-- A band leaves out its upper end, so that is the next real after HIGH.
	UPDATE nets SET face = (SELECT ST_CollectionExtract(ST_Collect(geom), 3) FROM chosen, float4(least(:'high', 3e38::float8)) AS top,
			tri_isobands(field, mesh, ARRAY[:'low', top + abs(top) * 7e-8 + 1e-37]) WHERE (band = 1) = is_shown)
	WHERE NOT :'is_fitted';
	SELECT refuse_if(tri_is_empty(net) AND face IS NULL, 'no value lies between LOW and HIGH') FROM shapes \gset
\elif :has_classes
	INSERT INTO nets (place, name, value, net)
	SELECT row_number() OVER (ORDER BY value), value, value::text::float8, net FROM chosen, tri_field_classes(field, mesh);
\else
	-- Without BREAKS, a field such as rain gets 1, 2, 5, 10 and so on. Any other gets
	-- about a dozen even, round steps over its usual values, so that outliers take none.
	SELECT CASE
		WHEN :'breaks' <> '' THEN string_to_array(:'breaks', ',')::numeric[]
		WHEN :'is_mostly_zero' THEN ARRAY(
			SELECT * FROM (SELECT number FROM round_numbers WHERE number <= :most ORDER BY 1 DESC LIMIT 8) AS highest ORDER BY 1)
		ELSE ARRAY(
			SELECT DISTINCT ON (edge::real) edge FROM generate_series((floor(first / step) + 1) * step, last, step) AS edge
				ORDER BY edge::real)
		END AS breaks
	FROM (SELECT :usual_least, :usual_most WHERE :usual_least < :usual_most
		UNION ALL SELECT :least, :most WHERE :usual_least = :usual_most) AS span (first, last),
		LATERAL (SELECT min(number) FROM round_numbers WHERE number >= (last - first) / 13.0) AS round (step) \gset
	INSERT INTO nets (place, name, value, low, high, net, face)
	SELECT row_number() OVER (ORDER BY band), coalesce(first || ' to ' || last, 'below ' || last, first || ' and above'),
		band, first, last, coalesce(net, tri_from_cells(mesh, '{}')), geom
	FROM chosen, CAST(:'breaks' AS float8[]) AS breaks, tri_field_bands(field, mesh, breaks)
		FULL JOIN tri_isobands(field, mesh, CASE WHEN NOT :'is_fitted' THEN breaks END) USING (band),
		LATERAL (SELECT breaks[band], breaks[band + 1]) AS ends (first, last);
\endif
