-- Chooses one of the fields that tri2pgsql loaded. A file with none shows its mesh.
SET timezone = 'UTC';
CREATE VIEW fields AS
SELECT row_number() OVER (ORDER BY valid_time, reference_time, level_type, level, member, period, variable, mesh_id) AS band,
	concat_ws(', ', concat_ws(': ', variable, description), level_type || coalesce(' ' || level, ''), 'member ' || member,
		'over ' || period, replace(to_char(valid_time, 'YYYY-MM-DD HH24:MI:SS "UTC"'), ':00 ', ' ')) AS title, valid_time,
	nullif(units, '1') AS units, coalesce(field, array_fill(1::real, ARRAY[(tri_mesh_info(mesh)).field_length])) AS field, mesh
FROM model_mesh LEFT JOIN model USING (mesh_id);

SELECT count(*) AS fields, count(*) > 1 AND :'band' = '' AS has_choice, coalesce(nullif(:'band', '')::int,
	min(band) FILTER (WHERE title ~* (:'depth' || '|' || :'level') AND valid_time = (SELECT max(valid_time) FROM model)), 1) AS band
FROM fields \gset
SELECT refuse_if(:band > :fields, format('there is no BAND=%s: the fields of this variable end at %s', :band, :fields)) \gset
\if :has_choice
	\echo Taking field :band of :fields, counted by time, then level, then member. Pick another with BAND=.
\endif
INSERT INTO chosen SELECT title, units, field, mesh FROM fields WHERE band = :band;
