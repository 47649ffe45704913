# shellcheck shell=bash
# Chooses the coordinate system to work in. A system is anything that GDAL takes for one.
# shellcheck source=scripts/lib/shell.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/lib/shell.sh"

# Longitude and latitude scaled to metres. An equal-area system would stretch tiles more.
world_system=EPSG:4087

# Prints nothing for a system that has no place on the globe.
proj_string() {
	gdalsrsinfo --single-line -o proj4 "$1" 2>/dev/null | grep '+proj=' || true
}

is_projected() {
	[ -n "$1" ] && [[ $(proj_string "$1") != *longlat* ]]
}

is_cut_at_180() {
	printf '%s\n' '179.999 0' '-179.999 0' | gdaltransform -s_srs EPSG:4326 -t_srs "$1" 2>/dev/null |
		awk '{ x[NR] = $1 } END { exit !(x[1] - x[2] > 1e6) }'
}

# The system for a box of longitude and latitude: the nearer its scale to 1, the better.
local_system() {
	awk -v west="$1" -v south="$2" -v east="$3" -v north="$4" -v world="$world_system" 'BEGIN {
		lon = (west + east) / 2
		lat = (south + north) / 2
		if (east - west <= 6 && south >= -80 && north <= 84)
			printf "EPSG:%d", (lat >= 0 ? 32601 : 32701) + int((lon + 540) / 6) % 60
		else if (east - west <= 90 && north - south <= 90)
			printf "+proj=laea +lat_0=%.0f +lon_0=%.0f +datum=WGS84", lat, lon
		else if (south >= 45 || north <= -45)
			printf "+proj=laea +lat_0=%d +datum=WGS84", (lat > 0 ? 90 : -90)
		else
			printf "%s", world
	}'
}

# Takes a file and its extent. Sets file_system and system, which are empty if it has none.
choose_system() {
	local file=$1 asked=${SRID:+EPSG:$SRID}

	shift
	[ -z "$asked" ] || [ -n "$(proj_string "$asked")" ] || die "SRID=$SRID is not an EPSG code that GDAL knows"

	# A GeoPackage has a placeholder where other formats have nothing.
	file_system=$work/file.wkt
	gdalsrsinfo --single-line -o wkt2 "$file" >"$file_system" 2>/dev/null || true
	if [ -z "$(proj_string "$file")" ] || grep -qi 'Undefined geographic' "$file_system"; then
		file_system=$asked
		[ -z "$asked" ] || say "The file has no coordinate system, and is taken to be in $asked"
	fi

	if [ -z "$file_system" ]; then
		system=
		say "The file has no coordinate system. If you know its EPSG code, pass it as SRID="
	elif is_projected "$asked"; then
		system=$asked
		say "Working in $system, as asked"
	elif is_projected "$file_system"; then
		system=$file_system
		say "Working in the file's own coordinate system"
	else
		system=$(local_system "$@")
		if [ "$system" = "$world_system" ]; then
			say "The file is in degrees, and no local system fits it. Working in $system, a map of the world"
		else
			say "The file is in degrees. Working in a local system, $system"
		fi
	fi
}
