# shellcheck shell=bash
# Makes the map of a prepared input in the current database, and writes it out.
# shellcheck source=scripts/lib/load.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/lib/load.sh"
# shellcheck source=demo/prepare.sh
. "$(dirname "${BASH_SOURCE[0]}")/prepare.sh"

# Runs scripts of this folder. Their errors are for the user, so a line number is noise.
run_steps() {
	local step steps=()

	for step; do
		steps+=(-f "demo/$step.sql")
	done
	run_sql -P footer=off -v SHOW_CONTEXT=never -c 'SET client_min_messages = warning' \
		-v size="${SIZE:-}" -v low="${LOW:-}" -v high="${HIGH:-}" -v resample="${RESAMPLE:-nearest}" \
		-v pixel="$pixel" -v classes="$most_classes" -v proj="${system:+$(proj_string "$system")}" \
		"${steps[@]}" 2>"$work/errors" || die "$(sed -E 's/^psql:[^ ]* (ERROR: +)?//' "$work/errors")"
}

load_input() {
	run_steps setup
	case $input in
	letters) run_steps letters ;;
	vector) load_vector "$work/input.gpkg" input -a_srs None ;;
	raster)
		run_sql -c 'SET client_min_messages = warning' -c 'CREATE EXTENSION IF NOT EXISTS mpptri_raster CASCADE'
		run_sql -c "COPY colours FROM STDIN (DELIMITER ' ')" <"$work/colours"
		load_raster "$work/input.tif" input 1000 0
		;;
	esac
}

write_geopackage() {
	local layer

	for layer in $(run_sql -Atc 'SELECT name FROM layers'); do
		quietly ogr2ogr -f GPKG -append "$1" "PG:dbname=$PGDATABASE" "output.$layer" -nln "$layer" \
			-a_srs "${system:-LOCAL_CS[\"Undefined Cartesian SRS\"]}"
	done
	say "Wrote $1, with the layers $(run_sql -Atc "SELECT string_agg(name, ', ') FROM layers")"
}

# Takes the folder to write to.
make_map() {
	local out=$1 kind=vector

	[ "$input" != raster ] || kind=raster
	mkdir -p "$out"
	rm -f "$out"/map.{gpkg,svg}
	load_input
	run_steps "$kind" faces measure "report-$kind" layers
	run_steps picture >"$out/map.svg"
	say "Drew $out/map.svg"
	[ "$input" = letters ] || write_geopackage "$out/map.gpkg"
}
