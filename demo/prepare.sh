# shellcheck shell=bash
# Checks the settings, and finds what kind of file there is, before the slow build. Each kind has
# a file of its own, with prepare_KIND for what needs no database and map_KIND for the rest.
# shellcheck source=scripts/lib/load.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/lib/load.sh"
# shellcheck source=demo/mesh.sh
. demo/mesh.sh
# shellcheck source=demo/raster.sh
. demo/raster.sh
# shellcheck source=demo/vector.sh
. demo/vector.sh

most_classes=${CLASSES:-100}

check_settings() {
	local name number='[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?' comma=' *, *'

	for name in SRID BAND CLASSES; do
		[[ ${!name:-1} =~ ^[1-9][0-9]{0,8}$ ]] || die "$name must be a positive whole number, not ${!name}"
	done
	for name in SIZE LOW HIGH; do
		[[ ${!name:-1} =~ ^$number$ ]] || die "$name must be a number, not ${!name}"
	done
	[[ ${BREAKS:-1} =~ ^$number($comma$number)*$ ]] || die "BREAKS must be numbers such as 0.1,1,10, not $BREAKS"
	[[ ${BBOX:-0,0,0,0} =~ ^$number($comma$number){3}$ ]] || die "BBOX must be WEST,SOUTH,EAST,NORTH, not $BBOX"
	[[ ${RESAMPLE:-nearest} =~ ^(nearest|bilinear)$ ]] || die "RESAMPLE must be nearest or bilinear, not $RESAMPLE"
	[ -z "${BREAKS:-}" ] || [ -z "${LOW:-}${HIGH:-}" ] || die "pass BREAKS for bands, or LOW and HIGH for one range, not both"
	asked_proj=${SRID:+$(proj_string "EPSG:$SRID")}
	[ -z "${SRID:-}" ] || [ -z "${FILE:-}" ] || [ -n "$asked_proj" ] || die "SRID=$SRID is not an EPSG code that GDAL knows"
}

# Takes what the input is, and the settings that mean nothing for it.
refuse_settings() {
	local name

	for name in "${@:2}"; do
		[ -z "${!name:-}" ] || die "$name does not apply to $1. Leave it out"
	done
}

# Prints nothing for a system that has no place on the globe.
proj_string() {
	gdalsrsinfo --single-line -o proj4 "$1" 2>/dev/null | grep '+proj=' || true
}

# Sets file_system and file_proj from a file or a code. They stay empty if there is no system.
# shellcheck disable=SC2034 # map.sh reads them
read_system() {
	file_system=$(gdalsrsinfo --single-line -o wkt2 "$1" 2>/dev/null | grep .) || true
	file_proj=$(proj_string "$1")

	# A GeoPackage has a placeholder where other formats have nothing.
	if [ -z "$file_proj" ] || [[ ${file_system,,} == *'undefined geographic'* ]]; then
		file_system=${SRID:+EPSG:$SRID} file_proj=$asked_proj
		if [ -n "$file_system" ]; then
			say "The file has no coordinate system, and is taken to be in $file_system"
		else
			say "The file has no coordinate system. If you know its EPSG code, pass it as SRID="
		fi
	fi
}

# Sets input to story, mesh, vector or raster.
# shellcheck disable=SC2034 # map.sh reads them
prepare_input() {
	check_settings
	input=story file_system='' file_proj=''
	if [ -z "${FILE:-}" ]; then
		refuse_settings 'the demo without a FILE' GRID START VARIABLE BBOX
		return
	fi
	FILE=${FILE/#\~\//$HOME/}
	if is_mesh; then
		input=mesh
	elif is_vector; then
		input=vector
	elif gdalinfo "$FILE" >/dev/null 2>&1; then
		input=raster
	elif ogrinfo -ro "$dataset" >/dev/null 2>&1; then
		die "$FILE has no geometry. In a CSV file, put it in a column named WKT, with the names in the first line," \
			"or make points with: ogr2ogr points.gpkg '$FILE' -oo X_POSSIBLE_NAMES=x,lon* -oo Y_POSSIBLE_NAMES=y,lat*"
	elif [ -r "$FILE" ]; then
		die "$FILE is no mesh, and GDAL reads it neither as vector data nor as a raster. ogrinfo or gdalinfo may tell why"
	else
		die "cannot read $FILE"
	fi
	"prepare_$input"
}
