# Builds programs on the core alone, without PostgreSQL. For example:
#   make -f test/core.mk OUT=build/unit FLAGS='-O1 -g' build/unit/unit
objects = $(patsubst %.c,$(OUT)/%.o,$(1))
CORE = $(call objects,$(wildcard src/core/*/*.c) test/unit/host.c)
MESHES = check.c meshes.c globes.c tilings.c plain.c
STRICT = -std=c11 -pedantic -Wall -Wextra -Wshadow -Werror -ffp-contract=off -fno-math-errno

.SECONDARY:

$(OUT)/%.o: %.c $(wildcard src/core/*/*.h test/*/*.h)
	@mkdir -p $(@D)
	$(CC) $(STRICT) $(FLAGS) $(if $(filter src/%,$<),$(CORE_FLAGS)) -Isrc -Itest/unit -c $< -o $@

$(OUT)/unit: $(CORE) $(call objects,$(wildcard test/unit/*.c))
$(OUT)/work: $(CORE) $(call objects,$(wildcard test/work/*.c) $(addprefix test/unit/,shapes.c $(MESHES)))
$(OUT)/bench: $(CORE) $(call objects,test/bench/core.c test/unit/shapes.c)
$(OUT)/fuzz: $(CORE) $(call objects,$(wildcard test/fuzz/*.c) $(addprefix test/unit/,check_map.c check_figure.c use_mesh.c $(MESHES)))

$(addprefix $(OUT)/,unit work bench fuzz):
	$(CC) $(FLAGS) $(LINK_FLAGS) $^ -lm -o $@
