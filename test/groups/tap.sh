# shellcheck shell=bash disable=SC2154 # test/run sources this, and sets the variables
# Tests that need servers of their own.

packages_tap() {
	packages+=(libipc-run-perl)
}

run_tap() {
	local pgxs file

	need_plain_cluster
	pgxs=$(dirname "$("$PG_CONFIG" --pgxs)")/../..
	rm -rf "$work/t" "$work/releases"
	cp -r test/t test/releases "$work"

	# The update test starts from the install scripts of each release.
	cp test/releases/*.sql "$work/server$("$PG_CONFIG" --sharedir)/extension"
	for file in test/t/*.pl; do
		check_aside "tap ${file##*/}" tap "$pgxs" "${file##*/}"
	done
	wait
}

tap() {
	local directory=$work/tap-${2%%_*}

	mkdir -p "$directory"
	give_to_server_user "$directory"
	as_server_user env -u PGUSER TESTDIR="$directory" TESTDATADIR="$directory" TESTLOGDIR="$directory" \
		PG_REGRESS="$1/src/test/regress/pg_regress" prove -I "$1/src/test/perl" "t/$2" || {
		cat "$directory"/tmp_check/log/regress_log_* "$directory"/regress_log_* 2>/dev/null
		false
	}
}
