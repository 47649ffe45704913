-- A graded mesh as a model's tables: a shaken grid with random diagonals, whose sides grow from 10 to 550 m.
-- Cells and vertices are numbered at random, which is the worst case.
SELECT setseed(0.5) \g /dev/null
CREATE OR REPLACE FUNCTION graded(cells int, OUT x float8[], OUT y float8[], OUT corners int[])
BEGIN ATOMIC
	WITH size AS (SELECT sqrt(cells / 2)::int AS n),
	vertices AS MATERIALIZED (
		SELECT i, j, (row_number() OVER (ORDER BY random()))::int AS vertex,
			(i + 0.4 * random()) / n AS u, (j + 0.4 * random()) / n AS v, n
		FROM size, generate_series(0, n) AS i, generate_series(0, n) AS j),
	squares AS MATERIALIZED (
		SELECT a.vertex AS a, b.vertex AS b, c.vertex AS c, d.vertex AS d, random() < 0.5 AS rises
		FROM vertices AS a JOIN vertices AS b ON (b.i, b.j) = (a.i + 1, a.j)
			JOIN vertices AS c ON (c.i, c.j) = (a.i + 1, a.j + 1) JOIN vertices AS d ON (d.i, d.j) = (a.i, a.j + 1))
	SELECT array_agg(5e5 + 2.5 * n * exp(4 * u) * cos(4 * v) ORDER BY vertex), array_agg(5e6 + 2.5 * n * exp(4 * u) * sin(4 * v) ORDER BY vertex), (
		SELECT array_agg(CASE WHEN rises THEN ARRAY[a, CASE half WHEN 0 THEN b ELSE d END, c]
			ELSE ARRAY[b, CASE half WHEN 0 THEN a ELSE c END, d] END ORDER BY random())
		FROM squares, generate_series(0, 1) AS half)
	FROM vertices;
END;

CREATE TABLE IF NOT EXISTS graded_table (scale int, x float8[], y float8[], corners int[]);
ALTER TABLE graded_table ALTER x SET STORAGE EXTERNAL, ALTER y SET STORAGE EXTERNAL, ALTER corners SET STORAGE EXTERNAL;
INSERT INTO graded_table SELECT scale, g.* FROM unnest('{1, 10}'::int[]) AS scale, graded(300000 * scale) AS g
WHERE scale NOT IN (SELECT scale FROM graded_table);
CREATE TABLE IF NOT EXISTS graded_mesh AS SELECT scale, tri_mesh(x, y, corners, 32633) AS mesh FROM graded_table;
