# shellcheck shell=bash disable=SC2154 # test/run sources this, and sets the variables
# A short pass of every fuzz target.

packages_fuzz() {
	packages+=(clang)
	! is_available libclang-rt-dev || packages+=(libclang-rt-dev)
}

run_fuzz() {
	check 'fuzz: a short seeded pass' env RUNS=4000 test/fuzz/run
}
