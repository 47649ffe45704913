-- Makes an attribute of the cells their field.
UPDATE input SET value = CASE WHEN :'variable' = '' THEN '1' WHEN value !~* '^\s*(|na|n/a|nan|null)\s*$' THEN value END;

SELECT refuse_if(count(*) > 0, format('the attribute %s holds "%s", which is not a number such as 1234.5. '
	'Mend it, or pick another with VARIABLE=', :'variable', min(value)))
FROM input WHERE value !~ '^\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\s*$' \gset

UPDATE chosen SET title = :'variable', field = ARRAY(SELECT value::float8::real FROM input ORDER BY ogc_fid)
RETURNING CASE title WHEN '' THEN 'No attribute holds numbers, so every cell has the value 1.'
	ELSE format('The values are the attribute %s. VARIABLE= picks one.', title) END AS note \gset
\echo :note
