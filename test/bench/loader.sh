#!/bin/bash
# [BEFORE=program] test/bench/loader.sh [GRID FIELD RAIN]
# Measures tri2pgsql on 100 copies of the GRIB2 messages in FIELD and RAIN, beside cdo and the tri2pgsql
# of an earlier release, and then the stored rain. Without files, it makes fields of 16 bits on about as
# many cells as ICON-CH2 has.
files=()
for file; do
	files+=("$(realpath "$file")")
done
before=${BEFORE:+$(realpath "$BEFORE")}
# shellcheck source=scripts/lib/cluster.sh
. "$(dirname "$0")/../../scripts/lib/cluster.sh"

fields=100

loader_python() {
	PYTHONPATH=test/loader "$(sed -n '1s/^#!//p' "$work/source/build/tri2pgsql")" -B - "$@"
}

generate() {
	files=("$work/grid.grib2" "$work/one_field.grib2" "$work/one_rain.grib2")
	loader_python "${files[@]}" <<-'END'
		import sys, numpy, shapes, writers
		mesh = shapes.patch(columns=473, rows=300, side=0.029)
		mesh = mesh._replace(triangles=mesh.triangles[mesh.triangles.min(axis=1).argsort()])
		waves = numpy.sin(mesh.centres.prod(axis=1))
		showers = numpy.maximum(numpy.sin(2 * mesh.centres).prod(axis=1) - 0.99, 0)
		writers.write(sys.argv[1], *writers.centre_messages(mesh))
		writers.write(sys.argv[2], writers.message(280 + 15 * waves, bits=16))
		writers.write(sys.argv[3], writers.message(2000 * showers, bits=16, parameterCategory=1, parameterNumber=8))
	END
}

# Takes a file, and the name for the copies of its first message, each of another year.
repeat() {
	loader_python "$1" "$fields" >"$work/$2.grib2" <<-'END'
		import sys, eccodes
		message = eccodes.codes_grib_new_from_file(open(sys.argv[1], "rb"))
		for year in range(int(sys.argv[2])):
		    eccodes.codes_set(message, "year", 1900 + year)
		    sys.stdout.buffer.write(eccodes.codes_get_message(message))
	END
}

# Takes a loader and a file. The last line notes the processor time of the server's process.
load() {
	{
		"$1" -a "$2" weather
		cat <<-END
			SELECT pg_backend_pid() AS pid \gset
			\setenv BACKEND :pid
			\! cut -d' ' -f14,15 /proc/\$BACKEND/stat >'$work/ticks'
		END
	} | run_sql
}

# Takes the names of the data and of the program, and a command.
measure() {
	local TIMEFORMAT='%R %U %S' wall user system server_user server_system

	run_sql -c 'TRUNCATE weather' -c CHECKPOINT
	echo 0 0 >"$work/ticks"
	{ time "${@:3}" 2>&3; } 3>&2 2>"$work/time"
	[ "$3" != load ] || [ "$(run_sql -Atc 'SELECT count(*) FROM weather')" = "$fields" ] || die "$2 lost fields"
	read -r wall user system <"$work/time"
	read -r server_user server_system <"$work/ticks"
	run_sql -c "INSERT INTO times VALUES ('$1', '$2', $wall,
		$user + $system + ($server_user + $server_system)::numeric / $(getconf CLK_TCK))"
}

[ $# = 0 ] || [ $# = 3 ] || die "give GRID, FIELD and RAIN, or none of them"
need_postgres python3-eccodes python3-netcdf4 time
build_extension
start_cluster
quietly run_sql -c 'CREATE EXTENSION mpptri CASCADE' -c 'CREATE TABLE times (data text, program text, wall real, cpu real)'
[ $# = 3 ] || generate
repeat "${files[1]}" field
repeat "${files[2]}" rain

say "$(sed -n 's/^model name.*: //p' /proc/cpuinfo | sed -n 1p), $cores cores"
TIMEFORMAT='The mesh and one field: %R s'
time tri2pgsql --grid "${files[0]}" "${files[1]}" weather | run_sql
command time -f "Peak memory for one field: %M kB" tri2pgsql -a "${files[1]}" weather >/dev/null
command time -f "Peak memory for $fields fields: %M kB" tri2pgsql -a "$work/field.grib2" weather >/dev/null
for data in field rain; do
	for _ in 1 2 3; do
		! command -v cdo >/dev/null || measure "$data" 'cdo copy' cdo -s -f nc copy "$work/$data.grib2" "$work/copy.nc"
		[ -z "$before" ] || measure "$data" 'earlier tri2pgsql' load "$before" "$work/$data.grib2"
		measure "$data" tri2pgsql load tri2pgsql "$work/$data.grib2"
	done
done
run_sql -P footer=off -v fields="$fields" -f test/bench/loader.sql
