# shellcheck shell=bash disable=SC2153,SC2154 # the user sets FILE, and shell.sh sets work
# The files of meshes that tri2pgsql reads.

# Names for a water depth and a water level, which are the point of their file, and dull until the model has run.
depth='water.?depth|hauteur d.eau' level='water.?level|surface.(elevation|height)|free surface|surface libre|^stage[ ,]'

# Prints a line for each file of a setting: one name, or several names or patterns.
files_of() {
	local words word

	[ ! -e "$1" ] || { echo "$1" && return; }
	read -ra words <<<"$1"
	for word in "${words[@]}"; do
		compgen -G "${word/#\~\//$HOME/}" | sort || echo "$word"
	done
}

# The loader's messages name its options, which are settings here.
loader_errors() {
	sed -E '/^tri2pgsql: note: |tri2pgsql failed|^CONTEXT: /d; s/^tri2pgsql: |^ERROR: +//
		s/--(grid|bbox|variable|start)=?/\U\1=/g; s/ -s\b/ SRID=/' "$@"
}

# Sets files and loader, and lists the fields. The loader knows its formats, and says which library it lacks.
is_mesh() {
	mapfile -t files < <(files_of "$FILE")
	mapfile -t grids < <(files_of "${GRID:-}")
	loader=("$work/build/tri2pgsql" "${grids[@]/#/--grid=}" ${START:+--start="$START"})

	# What is plainly for GDAL needs no Python. GRIB and NetCDF also hold square rasters, and NetCDF holds features.
	[[ -f ${files[0]} && ! ${FILE,,} =~ \.(tiff?|png|gpkg|shp|csv|geojson)$ ]] || return 1
	[ -n "${GRID:-}" ] || ! grep -qE '^Origin =|"(featureType|geometry_type|ogr_layer_type)"' \
		<<<"$(exec 2>&1; gdalinfo "$FILE"; gdalinfo -sd 1 "$FILE"; gdalmdiminfo "$FILE")" || return 1
	quietly make -C "$work" -f "$PWD/Makefile" ${PG_CONFIG:+PG_CONFIG="$PG_CONFIG"} loader
	[ -x "${loader[0]}" ] || { say "To read meshes, name a Python 3.9 or later with LOADER_PYTHON=" && return 1; }
	for _ in {1..5}; do
		"${loader[@]}" --list -- "${files[@]}" >"$work/fields" 2>"$work/errors" && return
		case $(<"$work/errors") in
		*'Install the package'*) need_packages "$(sed -n 's/.*Install the package \([^,]*\),.*/\1/p' "$work/errors")" ;;
		*'SRID with -s'*) loader+=(${SRID:+-s "$SRID"}) ;;
		*"${files[0]}: is none of the formats"*) return 1 ;;
		*) break ;;
		esac
	done
	[[ -z ${GRID:-} && $(<"$work/errors") =~ raster2pgsql|none\ of\ its\ variables ]] || die "$(loader_errors "$work/errors")"
	say "No mesh is found in the file, so it is taken for a square raster. If its values are on a mesh, pass GRID="
	return 1
}

# Picks a variable, so that only its fields are loaded. Coordinates and nameless variables are the last resort.
prepare_mesh() {
	local before_srid before_variable srid rows variables pattern

	refuse_settings 'a mesh, whose cells are the tiles' SIZE LAYER FIELD RESAMPLE
	before_srid=$(sed -n '1s/srid .*//p' "$work/fields") before_variable=${before_srid%%variable*}
	srid=$(sed -En "s/^.{${#before_srid}}([0-9]+).*/\1/p" "$work/fields" | sed -n 1p)
	read_system "EPSG:${srid:-4326}"
	[ "$srid" != 0 ] || loader+=(${SRID:+-s "$SRID"})
	[ -z "${VARIABLE:-}" ] || return 0
	rows=$(sed -E "1d; s/^.{${#before_variable}}//; /^\(mesh\) /d" "$work/fields")
	variables=$(awk -F'  ' '!seen[$1]++ { print $1 }' <<<"$rows")
	VARIABLE=$(for pattern in "$depth" "$level" '^(?!(unknown|[ct]?(lon|lat)(_\S*)?)  )' .; do
		grep -iP "$pattern" <<<"$rows" || true
	done | sed -n '1s/  .*//p')
	[ "$variables" = "$VARIABLE" ] ||
		say "Taking the variable $VARIABLE. Pick another with VARIABLE=, from: $(paste -sd, <<<"$variables")"
}

map_mesh() {
	"${loader[@]}" ${BBOX:+--bbox="${BBOX// /}"} ${VARIABLE:+--variable="$VARIABLE"} -- "${files[@]}" model 2>"$work/errors" |
		run_sql 2>"$work/refusal" >/dev/null || die "$(loader_errors "$work/errors" "$work/refusal")"
	map_field choose
}

# Takes the step that chooses the field.
map_field() {
	run_steps "$1" field bands objects measure report-classes layers overlays colours picture
}
