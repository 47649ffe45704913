# shellcheck shell=bash disable=SC2154 # test/bench/run sources this, and sets work
# The peers that are programs. They work on the raster's file, and their times are the
# median wall time of three runs, start-up included.

median_ms() {
	local start

	for _ in 1 2 3; do
		start=$(date +%s%N)
		quietly "$@"
		echo $((($(date +%s%N) - start) / 1000000))
	done | sort -n | sed -n 2p
}

polygonize_and_simplify() {
	rm -f "$work"/pixels.* "$work"/simplified.*
	gdal_polygonize.py -q "$RASTER" "$work/pixels.shp"
	mapshaper "$work/pixels.shp" -clean -simplify dp keep-shapes "interval=$1" -o "$work/simplified.shp"
}

# Takes the work, our query, the peer's name, and its time.
print_ratio() {
	run_sql -P footer=off -v work="$1" -v query="$2" -v peer="$3" -v theirs="$4" <<-'END'
		SELECT :'work' AS work, short(ours) AS "mpptri ms", :'peer' AS peer, :theirs AS "peer ms",
			short(:theirs / ours) AS ratio
		FROM ms(:'query') AS ours;
	END
}

compare_with_programs() {
	local pixel

	if [ -z "${RASTER:-}" ] || ! command -v gdal_sieve.py >/dev/null; then
		echo "Skipped: this needs RASTER= and GDAL's Python scripts"
		return
	fi
	print_ratio tri_sieve 'count(net) FROM (SELECT tri_sieve(net, 10) OVER () AS net FROM classes) AS map' \
		gdal_sieve "$(median_ms gdal_sieve.py -q -st 10 "$RASTER" "$work/sieved.tif")"
	gdal_create -q -outsize 1 1 "$work/tiny.tif"
	echo "Of the peer's time, $(median_ms gdal_sieve.py -q "$work/tiny.tif" "$work/sieved.tif") ms are start-up."
	if ! command -v mapshaper >/dev/null; then
		echo "Skipped: mapshaper is not on the path"
		return
	fi
	pixel=$(run_sql -Atc 'SELECT ST_PixelWidth(rast) FROM cover LIMIT 1')
	print_ratio 'raster to map' \
		'count(face) FROM (SELECT tri_coverage(net) OVER () AS face FROM cover, tri_from_raster(rast, 48)) AS map' \
		'gdal_polygonize, mapshaper' "$(median_ms polygonize_and_simplify "$pixel")"
	load_vector "$work/simplified.shp" simplified
	run_sql -P footer=off <<-'END'
		SELECT round(max(100 * abs(area / (count * pixel) - 1))::numeric, 1) AS "peer's worst change in a class's area %",
			sum(vertices) AS vertices
		FROM (SELECT dn AS value, sum(ST_Area(geom)) AS area, sum(ST_NPoints(geom)) AS vertices FROM simplified GROUP BY dn) AS s
			JOIN (SELECT value, sum(count) AS count, max(ST_PixelWidth(rast) * ST_PixelHeight(rast)) AS pixel
				FROM cover, ST_ValueCount(rast) GROUP BY value) AS pixels USING (value);
	END
}

# A field to a million pixels. cdo gets the cells' centres, and takes the nearest.
compare_with_cdo() {
	run_sql -At >"$work/cells.txt" <<-'END'
		SELECT format(E'gridtype = unstructured\ngridsize = %s\nxvals = %s\nyvals = %s', count(*),
			string_agg(ST_X(geom)::text, E'\n' ORDER BY cell), string_agg(ST_Y(geom)::text, E'\n' ORDER BY cell))
		FROM centers;
	END
	run_sql -At >"$work/pixels.txt" <<-'END'
		SELECT format(E'gridtype = lonlat\nxsize = %s\nysize = %s\nxfirst = %s\nxinc = %s\nyfirst = %s\nyinc = %s',
			width, height, upperleftx + scalex / 2, scalex, upperlefty + scaley / 2, scaley)
		FROM template, ST_MetaData(rast);
	END
	run_sql -Atc 'SELECT unnest(field) FROM one' | cdo -s -f nc "input,$work/cells.txt" "$work/field.nc"
	print_ratio 'a field to a million pixels' 'tri_field_raster(field, mesh, rast) IS NULL FROM one, template' \
		'cdo remapnn' "$(median_ms cdo -s "remapnn,$work/pixels.txt" "$work/field.nc" "$work/pixels.nc")"
	quietly cdo -s "gennn,$work/pixels.txt" "$work/field.nc" "$work/weights.nc"
	print_ratio 'the same' 'tri_field_raster(field, mesh, rast) IS NULL FROM one, template' 'cdo remap, with stored weights' \
		"$(median_ms cdo -s "remap,$work/pixels.txt,$work/weights.nc" "$work/field.nc" "$work/pixels.nc")"
}

compare_with_ensmean() {
	local member

	run_sql -At >"$work/grid.txt" <<-'END'
		SELECT E'gridtype = unstructured\ngridsize = ' || cardinality(field) FROM members LIMIT 1;
	END
	for member in $(run_sql -Atc 'SELECT member FROM members'); do
		run_sql -Atc "SELECT unnest(field) FROM members WHERE member = $member" |
			cdo -s -f nc "input,$work/grid.txt" "$work/member-$member.nc"
	done
	print_ratio 'the mean of 20 members' 'tri_field_avg(field) IS NULL FROM members' \
		'cdo ensmean' "$(median_ms cdo -s -O ensmean "$work"/member-*.nc "$work/mean.nc")"
}
