#!/bin/bash
# test/bench/loader_mesh.sh [CELLS]
# Measures tri2pgsql on an irregular mesh with one field, in each format, against tri_mesh on stored arrays.
# shellcheck source=scripts/lib/cluster.sh
. "$(dirname "$0")/../../scripts/lib/cluster.sh"

# Takes a name, and a command. Prints the best of three times.
measure() {
	local TIMEFORMAT=%R

	for _ in 1 2 3; do
		{ time "${@:2}" >/dev/null 2>&3; } 3>&2 2>&1
	done | sort -n | sed -n "1s/.*/$1: & s/p"
}

load() {
	{
		echo 'SET client_min_messages = warning;'
		tri2pgsql -d -s 32632 --start 2020-01-01 "$work/$1" flood
	} | run_sql
}

need_postgres python3-eccodes python3-netcdf4
build_extension
start_cluster
quietly run_sql -c 'CREATE EXTENSION mpptri CASCADE'
PYTHONPATH=test/loader "$(sed -n '1s/^#!//p' "$work/source/build/tri2pgsql")" -B - "$work" "${1:-1000000}" <<-'END'
	import os, sys, shapes, writers
	os.chdir(sys.argv[1])
	side = round((int(sys.argv[2]) / 2) ** 0.5)
	plane = shapes.irregular(side=16, columns=side, rows=side)
	with writers.ugrid_file("mesh.nc", plane) as dataset:
	    dataset["mesh"].face_coordinates = "place"
	writers.write("mesh.slf", writers.selafin(plane, times=[0]))
	writers.write("mesh.gr3", writers.fort14(plane).encode())
	writers.write("mesh.2dm", writers.sms(plane).encode())
	with open("arrays", "w") as file:
	    arrays = (*plane.vertices.T, plane.table(1))
	    print(*(str(array.tolist()).translate({91: "{", 93: "}"}) for array in arrays), sep="\t", file=file)
END
run_sql -c 'CREATE TABLE arrays (x float8[], y float8[], corners int[])' \
	-c 'ALTER TABLE arrays ALTER x SET STORAGE EXTERNAL, ALTER y SET STORAGE EXTERNAL, ALTER corners SET STORAGE EXTERNAL' \
	-c 'COPY arrays FROM stdin' <"$work/arrays"

say "$(sed -n 's/^model name.*: //p' /proc/cpuinfo | sed -n 1p), $cores cores"
measure tri_mesh run_sql -c 'SELECT tri_mesh(x, y, corners, 32632) IS NULL FROM arrays'
for file in mesh.nc mesh.slf mesh.gr3 mesh.2dm; do
	measure "$file" load "$file"
done
