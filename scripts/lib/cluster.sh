# shellcheck shell=bash
# A throwaway cluster with the extension. It runs from a temporary copy of the server's
# files, so neither the system's PostgreSQL nor its clusters are touched.
# shellcheck source=scripts/lib/build.sh
. "$(dirname "${BASH_SOURCE[0]}")/build.sh"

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

# Replaces the plain one.
clean_up() {
	stop_cluster
	rm -rf "$work"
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
	[ "$(id -u)" != 0 ] || chown nobody "$work"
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

	# A server with fixed paths, such as conda's, would load an installed mpptri and not this one.
	[ "$(run_sql -Atc "SELECT setting FROM pg_config WHERE name = 'SHAREDIR'")" != "$("$PG_CONFIG" --sharedir)" ] ||
		die "this server cannot run from a copy of its files. Set PG_CONFIG to another, or" \
			"test in a running one with: make install && make installcheck"
}

stop_cluster() {
	local pg_ctl

	if [ -f "$work/data/postmaster.pid" ]; then
		say "Removing the cluster"
		pg_ctl=$("$PG_CONFIG" --bindir)/pg_ctl
		as_server_user "$pg_ctl" -s -w -D "$work/data" -m fast -t 20 stop ||
			as_server_user "$pg_ctl" -s -w -D "$work/data" -m immediate stop
	fi
	rm -rf "$work/data"
}

run_sql() {
	psql -X -q -v ON_ERROR_STOP=1 "$@"
}
