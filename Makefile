EXTVERSION = 1.0.0

EXTENSION = mpptri mpptri_raster
MODULE_big = mpptri
OBJS = $(patsubst %.c,%.o,$(sort $(wildcard src/core/*.c src/pg/*.c)))
DATA = $(wildcard sql/updates/*.sql)
DATA_built = sql/mpptri--$(EXTVERSION).sql sql/mpptri_raster--$(EXTVERSION).sql
EXTRA_CLEAN = build

# The first test makes the extensions and the helpers that the others use.
REGRESS = setup $(filter-out setup mpptri%,$(sort $(basename $(notdir $(wildcard sql/*.sql)))))
REGRESS_OPTS = --encoding=UTF8 --no-locale

# A vertex must get the same bits on every machine, so multiply and add are never fused.
PG_CPPFLAGS = -Isrc
PG_CFLAGS = -ffp-contract=off -fno-math-errno -fvisibility=hidden -Wno-declaration-after-statement
PG_CFLAGS += $(EXTRA_CFLAGS)
SHLIB_LINK = -lm

# JIT inlining would gain nothing here, and its bitcode would not keep to those flags.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(wildcard $(shell $(PG_CONFIG) --pgxs 2>/dev/null))

# The targets further down install PostgreSQL themselves, so they must work without it.
ifneq ($(PGXS),)
include $(PGXS)
else
all install installcheck:
	@echo "Cannot find PostgreSQL's server headers through $(PG_CONFIG)." >&2
	@echo "Install postgresql-server-dev-NN or its like, or set PG_CONFIG." >&2
	@false
endif

$(OBJS): $(wildcard src/core/*.h src/pg/*.h)

JOIN = { printf '%s\n' '\echo Use "CREATE EXTENSION $(1) CASCADE" to load this file. \quit'; cat $^; } > $@

sql/mpptri--$(EXTVERSION).sql: $(sort $(wildcard sql/install/[0-9]*.sql))
	$(call JOIN,mpptri)

sql/mpptri_raster--$(EXTVERSION).sql: sql/install/raster.sql
	$(call JOIN,mpptri_raster)

.PHONY: demo test lint fuzz bench coverage docs dist deb
demo:
	@test/demo/run
test:
	@test/run
lint:
	@test/run lint
fuzz:
	@test/fuzz/run
bench:
	@test/bench/run
coverage:
	@test/coverage
docs:
	@scripts/update-docs
dist:
	@scripts/make-dist $(EXTVERSION)
deb:
	@scripts/make-deb $(EXTVERSION)
