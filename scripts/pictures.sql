-- The pictures in the README and the docs.
SET client_min_messages = warning;
CREATE EXTENSION mpptri CASCADE;

SELECT tri_as_svg(tri_from_geometry(ST_Letters('mpptri'), 4)) \g docs/images/mpptri.svg

SELECT tri_as_svg('TRINET(-5:-6..-4 0..6 8..10, -4:-7..-6 -4..-3 0..4 6..10,
	-3:-8..-7 -3..-2 1..4 9..10, -2:-8..-5 -2..-1 2..4 7..10, -1:-7..-5 -1..0 2..3 7..9, 0:0..2)',
	560) \g docs/images/example-2.svg

-- A strip, a star, and a ring with a spike.
SELECT tri_as_svg('TRINET(0:0..3)'
	| tri_translate('TRINET(-2:1, -1:-1..3, 0:-1..3, 1:1)', 8, 0)
	| tri_translate('TRINET(-2:-1..3, -1:-2..-1 3..4, 0:-2..-1 3..9, 1:-1..3)', 18, 0),
	640) \g docs/images/end-tiles.svg
