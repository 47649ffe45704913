# shellcheck shell=bash
# Has GDAL turn the user's file into a plain one in the system to work in: input.gpkg, with
# linear geometry and a name, or input.tif, with one band and a nodata value.
# shellcheck source=demo/system.sh
. "$(dirname "${BASH_SOURCE[0]}")/system.sh"

most_classes=${CLASSES:-100}

check_settings() {
	local name number='^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$'

	for name in SRID BAND CLASSES; do
		[[ ${!name:-1} =~ ^[1-9][0-9]{0,8}$ ]] || die "$name must be a positive whole number, not ${!name}"
	done
	for name in SIZE LOW HIGH; do
		[[ ${!name:-1} =~ $number ]] || die "$name must be a number, not ${!name}"
	done
	[[ ${RESAMPLE:-nearest} =~ ^(nearest|bilinear)$ ]] || die "RESAMPLE must be nearest or bilinear, not $RESAMPLE"
}

layers_with_geometry() {
	ogrinfo -ro -so -al "$FILE" 2>/dev/null |
		awk '/^Layer name: / { name = substr($0, 13) }
			/^Geometry[ :]/ && !/: None$/ && !seen[name]++ { print name }' || true
}

# The attribute that names the features: FIELD, or one called name, or the first with text.
name_field() {
	local fields

	fields=$(ogrinfo -ro -so -nomd "$FILE" "$1" | sed -n 's/^\(.*\): \([A-Za-z0-9()]*\) ([0-9]*\.[0-9]*).*/\2 \1/p')
	if [ -n "${FIELD:-}" ]; then
		cut -d' ' -f2- <<<"$fields" | grep -Fxi -- "$FIELD" ||
			die "there is no attribute $FIELD. The attributes are: $(cut -d' ' -f2- <<<"$fields" | paste -sd,)"
	else
		{
			grep -i '^String name$' <<<"$fields"
			grep -i '^String name' <<<"$fields"
			grep '^String ' <<<"$fields" | grep -vi '^String _\?wkt'
			echo 'Integer FID'
		} | sed -n '1s/^[^ ]* //p' || true
	fi
}

prepare_vector() {
	local layers=$1 layer field extent plain=$work/plain.gpkg

	layer=${LAYER:-$(sed -n 1p <<<"$layers")}
	grep -qFx -- "$layer" <<<"$layers" ||
		die "there is no layer $layer with geometry. The layers are: $(paste -sd, <<<"$layers")"
	[ -n "${LAYER:-}" ] || [ "$layers" = "$layer" ] ||
		say "Taking the first layer, $layer. Pick another with LAYER=, from: $(paste -sd, <<<"$layers")"
	[ -z "${LOW:-}${HIGH:-}${BAND:-}" ] || die "LOW, HIGH and BAND are for rasters, and $FILE is vector data"
	field=$(name_field "$layer")
	quietly ogr2ogr "$plain" "$FILE" -nln input -nlt CONVERT_TO_LINEAR -dim XY -unsetFid -dialect OGRSQL \
		-sql "SELECT CAST(\"${field//\"/\\\"}\" AS character(200)) AS name FROM \"${layer//\"/\\\"}\""

	read -ra extent < <(ogrinfo -ro -so "$plain" input |
		sed -n 's/^Extent: (\(.*\), \(.*\)) - (\(.*\), \(.*\))/\1 \2 \3 \4/p') ||
		die "no feature of the layer $layer has geometry. Pick another layer with LAYER=, or another file"
	choose_system "$plain" "${extent[@]}"

	# Else a shape across longitude 180 would go the long way round.
	if [ -n "$system" ] && ! is_projected "$file_system" && is_cut_at_180 "$system"; then
		quietly ogr2ogr "$work/cut.gpkg" "$plain" -nlt GEOMETRY -s_srs "$file_system" -t_srs "$file_system" -wrapdateline
		plain=$work/cut.gpkg
	fi
	quietly ogr2ogr "$work/input.gpkg" "$plain" -nlt GEOMETRY ${system:+-s_srs "$file_system" -t_srs "$system"}
}

# Takes one band, with a mask for whatever is missing: by nodata, a mask or an alpha band.
extract_band() {
	local info=$1 out=$2 band=${BAND:-1} bands width height upright=()

	bands=$(grep -c '^Band ' <<<"$info") || true
	[ "$bands" -gt 0 ] || die "$FILE holds several rasters. Pass one of these subdatasets instead:" \
		"$(sed -n "s/^ *SUBDATASET_[0-9]*_NAME=\(.*\)/\n    FILE='\1'/p" <<<"$info")"
	[ "$band" -le "$bands" ] || die "there is no band $band: $FILE has $bands"
	[ -n "${BAND:-}" ] || [ "$bands" = 1 ] || say "Taking band 1 of $bands. Pick another with BAND="

	# A picture counts its rows downwards, and would come out upside down.
	read -r width height < <(sed -n 's/^Size is \(.*\),/\1/p' <<<"$info")
	grep -qE '^(Origin =|GeoTransform =|GCP\[)' <<<"$info" || upright=(-a_ullr 0 "$height" "$width" 0)
	quietly gdal_translate -of VRT -b "$band" -mask "mask,$band" -a_nodata none "${upright[@]}" "$FILE" "$out"
}

# The longer side of the middle pixel, in the system to work in. Takes options for GDAL.
pixel_side() {
	local band=$1

	shift
	gdalinfo "$band" | awk -F'[ ,]+' '/^Size is/ { x = $3 / 2; y = $4 / 2; print x, y; print x + 1, y; print x, y + 1 }' |
		gdaltransform "$@" "$band" |
		awk 'NR == 1 { x = $1; y = $2 } { side = sqrt(($1 - x) ^ 2 + ($2 - y) ^ 2); if (side > most) most = side }
			END { printf "%.9g", most }'
}

# Judged by a sample of the pixels.
has_many_values() {
	[ "$(gdal_translate -q -of XYZ -outsize 500 500 "$1" /vsistdout/ | cut -d' ' -f3 | sort -u | wc -l)" -gt "$most_classes" ]
}

# Sets pixel as well.
prepare_raster() {
	local band=$work/band.vrt info extent resolution type place=()

	[ -z "${LAYER:-}${FIELD:-}" ] || die "LAYER and FIELD are for vector data, and $FILE is a raster"
	extract_band "$1" "$band"
	info=$(gdalinfo "$band")
	sed -n '/Color Table/,$s/^ *\([0-9]*\): \([0-9]*,[0-9]*,[0-9]*\),[0-9]*$/\1 rgb(\2)/p' <<<"$info" >"$work/colours"

	# This shows the raster north up, also if it is rotated or placed by control points.
	quietly gdalwarp -of VRT "$band" "$work/placed.vrt"
	read -ra extent < <(gdalinfo "$work/placed.vrt" |
		sed -n 's/^\(Lower Left\|Upper Right\) *( *\([^,]*\), *\([^)]*\)).*/\2 \3/p' | paste -sd' ')
	choose_system "$work/placed.vrt" "${extent[@]}"

	# The type must have room for a nodata value that no pixel has.
	case $info in
	*Type=Byte*) type=(-ot Int16 -dstnodata -32768) ;;
	*Type=Float32* | *Type=Int16* | *Type=UInt16*) type=(-ot Float32 -dstnodata nan) ;;
	*) type=(-ot Float64 -dstnodata nan) ;;
	esac
	[ "$system" = "$file_system" ] || place=(-s_srs "$file_system" -t_srs "$system")
	pixel=$(pixel_side "$band" "${place[@]}")
	if [ "$system" = "$file_system" ] &&
		read -ra resolution < <(sed -n 's/^Pixel Size = (-\?\(.*\),-\?\(.*\))/\1 \2/p' <<<"$info"); then
		place=(-tr "${resolution[@]}")
	fi

	# Interpolating gives a threshold a truer contour, but would make up classes.
	if [ -n "${LOW:-}${HIGH:-}" ]; then
		if [ -z "${RESAMPLE:-}" ] && has_many_values "$band"; then
			say "The values are too many for classes, so they are interpolated. RESAMPLE=nearest turns that off"
			RESAMPLE=bilinear
		fi
		[ "${RESAMPLE:-}" != bilinear ] || place+=(-r bilinear)
	fi
	quietly gdalwarp -et 0 -co COMPRESS=LZW -co BIGTIFF=IF_SAFER "${type[@]}" "${place[@]}" "$band" "$work/input.tif"
}

# Sets input to letters, vector or raster, and system as choose_system does.
# shellcheck disable=SC2034 # map.sh reads them
prepare_input() {
	local layers info

	check_settings
	input=letters system='' pixel=''
	[ -n "${FILE:-}" ] || return 0
	FILE=${FILE/#\~\//$HOME/}
	layers=$(layers_with_geometry)
	if [ -n "$layers" ]; then
		input=vector
		prepare_vector "$layers"
	elif info=$(gdalinfo "$FILE" 2>/dev/null); then
		input=raster
		prepare_raster "$info"
	elif ogrinfo -ro "$FILE" >/dev/null 2>&1; then
		die "$FILE has no geometry. In a CSV file, put it in a column named WKT, or make points with:" \
			"ogr2ogr points.gpkg '$FILE' -oo X_POSSIBLE_NAMES=x,lon* -oo Y_POSSIBLE_NAMES=y,lat*"
	elif [ -r "$FILE" ]; then
		die "GDAL reads $FILE neither as vector data nor as a raster"
	else
		die "cannot read $FILE"
	fi
}
