# shellcheck shell=bash
# Makes the map of a prepared input in the current database, and writes it out.
# shellcheck source=demo/prepare.sh
. "$(dirname "${BASH_SOURCE[0]}")/prepare.sh"

# Runs scripts of this folder. Their errors are for the user, so a line number is noise.
run_steps() {
	local name options=()

	for name in SIZE BAND LOW HIGH BREAKS CLASSES BBOX SRID VARIABLE; do
		options+=(-v "${name,,}=${!name:-}")
	done
	for name; do
		options+=(-f "demo/$name.sql")
	done
	PGOPTIONS='-c client_min_messages=warning -c work_mem=256MB' run_sql -P footer=off -v SHOW_CONTEXT=never \
		-v file_system="$file_system" -v file_proj="$file_proj" -v asked_proj="$asked_proj" \
		-v most_classes="$most_classes" -v wants_mesh="${wants_mesh:-}" -v depth="$depth" -v level="$level" -v svg="$out/map.svg" \
		-f demo/variables.sql "${options[@]}" 2>"$work/errors" ||
		die "$(sed -E 's/^psql:[^ ]* (ERROR: +)?//' "$work/errors")"
}

# Prints nothing if the file has no place on the globe.
working_system() {
	run_sql -Atc 'TABLE working_system'
}

write_geopackage() {
	local layers system

	system=$(working_system)
	layers=$(run_sql -Atc "SELECT string_agg(name, ' ' ORDER BY place) FROM layers")
	# shellcheck disable=SC2086 # a word for each layer
	quietly ogr2ogr "$1" "PG:dbname=$PGDATABASE active_schema=output" $layers \
		-a_srs "${system:-LOCAL_CS[\"Undefined Cartesian SRS\"]}"
	say "Wrote $1, with the layers ${layers// /, }"
}

map_story() {
	run_steps showers field bands objects overlays story colours picture
}

# Takes the folder to write to.
make_map() {
	out=$1
	mkdir -p "$out"
	rm -f "$out"/map.{gpkg,svg}
	run_steps setup
	"map_$input"
	say "Drew $out/map.svg"
	[ "$input" = story ] || write_geopackage "$out/map.gpkg"
}
