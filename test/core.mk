# Builds the core without PostgreSQL, for the unit tests, the fuzzers and the benchmark:
#   make -f test/core.mk OUT=build/unit FLAGS='-O1 -g' build/unit/unit
CORE = $(patsubst %.c,$(OUT)/%.o,$(wildcard src/core/*.c) test/unit/host.c)
UNIT = $(patsubst %.c,$(OUT)/%.o,$(filter-out %/host.c,$(wildcard test/unit/*.c)))
STRICT = -std=c11 -pedantic -Wall -Wextra -Wshadow -Werror -ffp-contract=off -fno-math-errno

.SECONDARY:

$(OUT)/%.o: %.c $(wildcard src/core/*.h test/*/*.h)
	@mkdir -p $(@D)
	$(CC) $(STRICT) $(FLAGS) -Isrc -Itest/unit -c $< -o $@

$(OUT)/unit: $(UNIT) $(CORE)
	$(CC) $(FLAGS) $^ -lm -o $@

$(OUT)/fuzz: $(OUT)/test/fuzz/targets.o $(OUT)/test/unit/check.o $(CORE)
	$(CC) $(FLAGS) -fsanitize=fuzzer $^ -lm -o $@

$(OUT)/bench: $(OUT)/test/bench/core.o $(CORE)
	$(CC) $(FLAGS) $^ -lm -o $@
