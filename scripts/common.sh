# shellcheck shell=bash
# Shared by the demo, the tests and the benchmark: installs missing packages, builds the
# extension, and runs it in a throwaway cluster. Everything happens in a temporary copy of
# the server's files, so neither the system's PostgreSQL nor its clusters are touched.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
unset MAKEFLAGS MAKELEVEL MFLAGS
unset PGSERVICE PGOPTIONS PGHOSTADDR PGPASSWORD PGSSLMODE PGTARGETSESSIONATTRS
export LC_ALL=C.UTF-8
umask 022
cores=$(getconf _NPROCESSORS_ONLN)

say() {
	echo "== $*"
}

die() {
	echo "error: $*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "no sudo here; ask an administrator to run: $*"
	fi
}

has_apt() {
	command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

update_package_lists() {
	[ -n "${lists_are_fresh:-}" ] || as_root apt-get -qq update
	lists_are_fresh=yes
}

is_available() {
	has_apt || return 1
	apt-cache show "$1" >/dev/null 2>&1 || { update_package_lists && apt-cache show "$1" >/dev/null 2>&1; }
}

# Never upgrades what is there, which could restart a running server.
need_packages() {
	local package missing=()

	if ! has_apt; then
		say "Not Debian or Ubuntu. This needs your system's packages for: $*"
		return
	fi
	for package; do
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0
	say "Installing ${missing[*]}"
	update_package_lists
	quietly as_root env DEBIAN_FRONTEND=noninteractive NEEDRESTART_MODE=l \
		apt-get install -y --no-upgrade --no-install-recommends "${missing[@]}"
}

# Shows a command's output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) || {
		echo "$output" >&2
		die "this failed: $*"
	}
}

# Sets PG_CONFIG and pg_major, and installs any further packages that are named.
need_postgres() {
	if [ -z "${PG_CONFIG:-}" ] && has_apt; then
		pg_major=$(find /usr/lib/postgresql -path '*/bin/postgres' 2>/dev/null |
			cut -d/ -f5 | sort -n | tail -1) || true
		if [ -z "$pg_major" ]; then
			update_package_lists
			pg_major=$(apt-cache depends postgresql | sed -n 's/.*Depends: postgresql-//p')
		fi
		PG_CONFIG=/usr/lib/postgresql/$pg_major/bin/pg_config
		need_packages "postgresql-$pg_major" "postgresql-server-dev-$pg_major" \
			"postgresql-$pg_major-postgis-3" "postgresql-$pg_major-postgis-3-scripts" "$@"
	elif [ $# -gt 0 ]; then
		need_packages "$@"
	fi
	PG_CONFIG=${PG_CONFIG:-pg_config}
	if ! [ -f "$("$PG_CONFIG" --includedir-server 2>/dev/null)/postgres.h" ] ||
		! [ -f "$("$PG_CONFIG" --sharedir)/extension/postgis.control" ]; then
		die "install a PostgreSQL server (15 or later), its development headers and" \
			"PostGIS (3.3 or later), and set PG_CONFIG if pg_config is not on the path"
	fi
	pg_major=$("$PG_CONFIG" --version | sed 's/[^0-9]*\([0-9]*\).*/\1/')
	[ "$pg_major" -ge 15 ] || say "Warning: mpptri is written for PostgreSQL 15 and later"
}

# PostgreSQL refuses to run as root.
as_server_user() {
	if [ "$(id -u)" = 0 ]; then
		(cd "$work" && setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups \
			env HOME="$work" "$@")
	else
		(cd "$work" && "$@")
	fi
}

give_to_server_user() {
	[ "$(id -u)" != 0 ] || chown -R nobody "$@"
}

clean_up() {
	stop_cluster
	rm -rf "$work"
}

make_work_directory() {
	[ -z "${work:-}" ] || return 0
	work=$(mktemp -d "${TMPDIR:-/tmp}/mpptri.XXXXXX")
	give_to_server_user "$work"
	trap clean_up EXIT
	trap 'exit 130' INT TERM HUP
}

# Builds in $work/source, with any further arguments for make.
build_extension() {
	say "Building mpptri for PostgreSQL $pg_major"
	make_work_directory
	rm -rf "$work/source"
	mkdir "$work/source"
	cp -r Makefile ./*.control src sql expected "$work/source"
	quietly make -C "$work/source" PG_CONFIG="$PG_CONFIG" clean
	quietly make -C "$work/source" PG_CONFIG="$PG_CONFIG" -j"$cores" "$@"
}

# Builds a program of test/core.mk as $work/NAME/NAME, with any further arguments for make.
build_on_core() {
	local program=$1

	shift
	quietly make -f test/core.mk -j"$cores" OUT="$work/$program" "$@" "$work/$program/$program"
}

# The server finds its libraries and extensions relative to its own binary.
install_in_private_server() {
	local option directory

	rm -rf "$work/server"
	for option in --pkglibdir --sharedir --bindir; do
		directory=$("$PG_CONFIG" "$option")
		mkdir -p "$work/server$directory"
		cp -rsn "$directory/." "$work/server$directory"
	done
	for option in postgres initdb pg_ctl; do
		cp --remove-destination "$directory/$option" "$work/server$directory"
	done
	find "$work/server" -name 'mpptri*' -type l -delete
	quietly make -C "$work/source" PG_CONFIG="$PG_CONFIG" DESTDIR="$work/server" install
	PATH=$work/server$directory:$PATH
}

# Any arguments are NAME=VALUE settings for the server's environment.
start_cluster() {
	say "Starting a throwaway cluster in $work"
	install_in_private_server
	export PGHOST=$work PGPORT=5432 PGUSER=postgres PGDATABASE=postgres
	quietly as_server_user initdb -D "$work/data" -U postgres -A trust -E UTF8 --no-locale -N
	cat >>"$work/data/postgresql.conf" <<-END
		listen_addresses = ''
		unix_socket_directories = '$work'
		fsync = off
		jit = off
	END
	as_server_user env "$@" pg_ctl -s -w -D "$work/data" -l "$work/server.log" start ||
		die "the server did not start: $(cat "$work/server.log")"
}

stop_cluster() {
	if [ -f "$work/data/postmaster.pid" ]; then
		say "Removing the cluster"
		as_server_user pg_ctl -s -w -D "$work/data" -m fast -t 20 stop ||
			as_server_user pg_ctl -s -w -D "$work/data" -m immediate stop
	fi
	rm -rf "$work/data"
}

run_sql() {
	psql -X -q -v ON_ERROR_STOP=1 "$@"
}

# Loads the first layer of a vector file as a table, projected if an SRID is given.
load_vector() {
	local file=$1 table=$2 srid=${3:-} layer

	layer=$(ogrinfo -ro -so -al "$file" | sed -n 's/^Layer name: //p' | sed -n 1p)
	ogr2ogr -f PostgreSQL "PG:dbname=$PGDATABASE" "$file" "$layer" -nln "$table" \
		-nlt GEOMETRY -nlt CONVERT_TO_LINEAR -dim XY -lco GEOMETRY_NAME=geom \
		-lco FID=ogc_fid -lco SPATIAL_INDEX=NONE -lco PRECISION=NO ${srid:+-t_srs "EPSG:$srid"}
}

# The same for a raster. One with no coordinate system is only labelled with the SRID.
load_raster() {
	local file=$1 table=$2 srid=${3:-} own width height

	own=$(gdalsrsinfo -e -o epsg "$file" 2>/dev/null | sed -n 's/^EPSG://p' | sed -n 1p) || true
	if [ -n "$srid" ] && [ -n "$own" ] && [ "$own" != -1 ] && [ "$own" != "$srid" ]; then
		quietly gdalwarp -overwrite -t_srs "EPSG:$srid" -r near "$file" "$work/warped.tif"
		file=$work/warped.tif
	fi

	# raster2pgsql pads a raster that is smaller than one piece with zeros.
	read -r width height < <(gdalinfo "$file" | sed -n 's/^Size is \(.*\),/\1/p')
	raster2pgsql ${srid:+-s "$srid"} -t "$((width < 4000 ? width : 4000))x$((height < 4000 ? height : 4000))" \
		"$file" "$table" 2>"$work/raster.log" |
		run_sql >/dev/null || die "cannot load $file: $(cat "$work/raster.log")"
}
