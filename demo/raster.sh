# shellcheck shell=bash disable=SC2154 # shell.sh sets work, and prepare.sh the others
# Square rasters. GDAL turns a band into input.tif, with its true values and NaN for what is missing.

# Before release 3.7, GDAL reads signed bytes as unsigned. Takes the band, and the file to write.
restore_signs() {
	quietly gdal_translate -of VRT -ot Int16 -b "$1" "$FILE" "$2"
	sed -i '/PIXELTYPE/d; /<NODATA>/d; s/SimpleSource/ComplexSource/g
		s|</SourceBand>|&<LUT>0:0,127:127,128:-128,255:-1</LUT>|' "$2"
}

# Writes band.vrt, with a mask for whatever is missing: by nodata, a mask or an alpha band.
prepare_raster() {
	local info source=$FILE band=${BAND:-1} bands width height options=(-ot Float64)

	refuse_settings 'a square raster' LAYER FIELD GRID START VARIABLE BREAKS BBOX
	need_packages postgis
	info=$(gdalinfo "$FILE" 2>/dev/null)
	bands=$(grep -c '^Band ' <<<"$info") || true
	[ "$bands" -gt 0 ] || die "$FILE holds several rasters. Pass one of these subdatasets instead:" \
		"$(sed -n "s/^ *SUBDATASET_[0-9]*_NAME=\(.*\)/\n    FILE='\1'/p" <<<"$info")"
	[ "$band" -le "$bands" ] || die "there is no band $band: $FILE has $bands"
	[ -n "${BAND:-}" ] || [ "$bands" = 1 ] || say "Taking band 1 of $bands. Pick another with BAND="
	sed -n "/^Band $band /,/^Band /s/^ *\([0-9]*\): \([0-9]*,[0-9]*,[0-9]*\),[0-9]*$/\1 rgb(\2)/p" <<<"$info" >"$work/colours"
	! grep -qE "^Band $band .*Type=(Byte|Int8|U?Int16|Float32)" <<<"$info" || options=(-ot Float32)

	# A picture counts its rows downwards, and would come out upside down.
	read -r width height < <(sed -n 's/^Size is \(.*\),/\1/p' <<<"$info")
	grep -qE '^(Origin =|GeoTransform =|GCP\[)' <<<"$info" || options+=(-a_ullr 0 "$height" "$width" 0)
	if [[ $info == *PIXELTYPE=SIGNEDBYTE* ]]; then
		restore_signs "$band" "$work/signed.vrt"
		source=$work/signed.vrt band=1
	fi
	quietly gdal_translate -of VRT -b "$band" -mask "mask,$band" -a_nodata none -unscale "${options[@]}" \
		"$source" "$work/band.vrt"

	# This has a system also if the raster is placed by control points.
	quietly gdalwarp -of VRT "$work/band.vrt" "$work/placed.vrt"
	read_system "$work/placed.vrt"
}

# Prints the raster's four corners, and then three of its middle pixel's, in the file's system.
landmarks() {
	gdalinfo "$work/band.vrt" |
		awk -F'[ ,]+' -v OFS=' ' '/^Size is/ { x = $3 / 2; y = $4 / 2
			print 0, 0; print $3, 0; print $3, $4; print 0, $4; print x + 1, y; print x, y; print x, y + 1 }' |
		gdaltransform -output_xy "$work/band.vrt"
}

# Judged by a sample of the pixels.
has_many_values() {
	[ "$(gdal_translate -q -of XYZ -outsize 500 500 "$work/band.vrt" /vsistdout/ |
		cut -d' ' -f3 | sort -u | wc -l)" -gt "$most_classes" ]
}

# Takes options for gdalwarp. Without any, the pixels stay where they are, unless control points place them.
load_band() {
	local storage=(-co COMPRESS=LZW -co BIGTIFF=IF_SAFER)

	if [ $# = 0 ] && grep -q '<GeoTransform>' "$work/band.vrt"; then
		quietly gdal_create -if "$work/band.vrt" -a_nodata nan -burn nan -co BIGTIFF=IF_SAFER "$work/input.tif"
		storage=()
	fi
	quietly gdalwarp -et 0 -dstnodata nan "${storage[@]}" "$@" "$work/band.vrt" "$work/input.tif"
	run_sql -c 'SET client_min_messages = warning' -c 'CREATE EXTENSION IF NOT EXISTS mpptri_raster CASCADE'
	load_raster "$work/input.tif" input 1000 0
}

# A contour is traced on tiles in the working system, so the pixels go there first.
map_contour() {
	local system

	system=$(working_system)
	if [ "$system" = "$file_system" ]; then
		load_band
	else
		load_band -s_srs "$file_system" -t_srs "$system" -r bilinear
	fi
	run_steps pixels contour faces measure report-classes layers colours picture
}

map_raster() {
	run_sql -c "COPY file_colours FROM STDIN (DELIMITER ' ')" <"$work/colours"
	landmarks | run_sql -c "COPY landmarks (x, y) FROM STDIN (DELIMITER ' ')" \
		-c 'INSERT INTO extents SELECT ST_Extent(ST_Point(x, y)) FROM landmarks WHERE n <= 4'
	run_steps system

	# Interpolating gives a truer contour, but would make up classes.
	if [ -n "${LOW:-}${HIGH:-}" ] && [ -z "${RESAMPLE:-}" ] && has_many_values; then
		say "The values are too many for classes, so they are interpolated. RESAMPLE=nearest turns that off"
		RESAMPLE=bilinear
	fi
	if [ -n "${LOW:-}${HIGH:-}" ] && [ "${RESAMPLE:-}" = bilinear ]; then
		map_contour
	else
		load_band
		run_steps pixels classes patches measure report-classes layers colours picture
	fi
}
