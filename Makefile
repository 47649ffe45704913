# The build may run in another directory: make -f path/to/Makefile.
source := $(dir $(firstword $(MAKEFILE_LIST)))
files = $(patsubst $(source)%,%,$(sort $(wildcard $(addprefix $(source),$(1)))))

EXTVERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" $(source)mpptri.control)
EXTENSION = mpptri mpptri_raster
MODULE_big = mpptri
OBJS = $(patsubst %.c,%.o,$(call files,src/core/*/*.c src/pg/*/*.c))
DATA = $(call files,sql/updates/*.sql)
DATA_built = sql/mpptri--$(EXTVERSION).sql sql/mpptri_raster--$(EXTVERSION).sql
EXTRA_CLEAN = build

# The first test makes the extensions and the helpers that the others use.
REGRESS = setup $(filter-out setup mpptri%,$(basename $(notdir $(call files,sql/*.sql))))
REGRESS_OPTS = --encoding=UTF8 --no-locale

# A vertex must get the same bits on every machine, so multiply and add are never fused.
PG_CPPFLAGS = -I$(source)src
PG_CFLAGS = -ffp-contract=off -fno-math-errno -fvisibility=hidden -Wno-declaration-after-statement
PG_CFLAGS += $(EXTRA_CFLAGS)
SHLIB_LINK = -lm

# JIT inlining would gain nothing here, and its bitcode would not keep to those flags.
override with_llvm = no

PG_CONFIG ?= pg_config

# PGXS has a target named check, which only says that it is not supported.
ifneq ($(MAKECMDGOALS),check)
PGXS := $(wildcard $(shell $(PG_CONFIG) --pgxs 2>/dev/null))
endif

# The targets further down install PostgreSQL themselves, so they must work without it.
ifneq ($(PGXS),)
include $(PGXS)
else
all install installcheck:
	@echo "Cannot find PostgreSQL's server headers through $(PG_CONFIG)." >&2
	@echo "Install postgresql-server-dev-NN or its like, or set PG_CONFIG." >&2
	@false

.PHONY: check
check:
	@$(source)test/run lint unit regress
endif

include $(source)loader.mk

$(OBJS): $(call files,src/core/*/*.h src/pg/*/*.h)
$(OBJS) $(DATA_built): | folders

.PHONY: folders
folders:
	@mkdir -p $(sort $(dir $(OBJS) $(DATA_built)))

JOIN = { printf '%s\n' '\echo Use "CREATE EXTENSION $(1) CASCADE" to load this file. \quit'; cat $^; } > $@

sql/mpptri--$(EXTVERSION).sql: $(call files,sql/install/[0-9]*.sql)
	$(call JOIN,mpptri)

sql/mpptri_raster--$(EXTVERSION).sql: $(call files,sql/install/raster*.sql)
	$(call JOIN,mpptri_raster)

.PHONY: demo test test-debian lint fuzz bench coverage docs updates dist deb
demo:
	@$(source)demo/run
test:
	@$(source)test/run
test-debian:
	@$(source)test/debian "$(RELEASE)"
lint:
	@THOROUGH=yes $(source)test/run lint
fuzz:
	@$(source)test/fuzz/run
bench:
	@$(source)test/bench/run
coverage:
	@$(source)test/coverage
docs:
	@$(source)scripts/update-docs
updates:
	@$(source)scripts/make-updates $(EXTVERSION)
dist:
	@$(source)scripts/make-dist $(EXTVERSION)
deb:
	@$(source)scripts/make-deb $(EXTVERSION)
