-- From pixels to classes and their patches, without resampling.
SELECT format(E'the raster has more than %s values, which is too many for classes. %s.\n'
	'Take a range of them with LOW=, HIGH= or both. If they are classes, raise CLASSES=.',
		:most_classes, :'value_range') AS too_many \gset

\if :has_range
	-- The range becomes class 1. ST_Reclass reads neither exponents nor infinities.
	SELECT greatest(:'low':::value_type, :least)::text::numeric AS first,
		least(:'high':::value_type, :most)::text::numeric AS last,
		:least - 1 AS below, :most + 1 AS above \gset
	UPDATE input SET rast = ST_Reclass(rast, 1,
		CASE WHEN :first <= :last THEN format('[%s-%s]:1, ', :first, :last) ELSE '' END
			|| format('[%s-%s]:2', :below, :above), '8BUI', 0);
\else
	-- A sample of one piece may be enough to tell, which spares the work on all those patches.
	SELECT refuse_if(EXISTS (SELECT FROM input
		WHERE (SELECT count(*) FROM tri_from_raster(rast, 2 * :file_pixel::float8)) > :most_classes), :'too_many') \gset
\endif

CREATE TABLE patches AS
SELECT row_number() OVER () AS patch, dense_rank() OVER (ORDER BY val)::int AS place, val, geom
FROM unnest((SELECT tri_polygonize_agg(rast) FROM input));

\if :has_range
	SELECT refuse_if(min(val) <> 1, format('no pixel has a value between LOW and HIGH. %s', :'value_range')) FROM patches \gset
	INSERT INTO nets (place, name, is_shown) VALUES (1, :'range_name', true), (2, 'other values', false);
\else
	SELECT refuse_if(max(place) > :most_classes, :'too_many') FROM patches \gset
	INSERT INTO nets (place, name, value) SELECT DISTINCT place, val:::value_type, val:::value_type::text::float8 FROM patches;
\endif
