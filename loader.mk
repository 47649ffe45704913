# tri2pgsql: the package in src/loader as one executable zip file. The Makefile includes this after PGXS.

# The system's Python comes first, since its packages are the ones that the loader's messages name.
LOADER_PYTHON ?= $(firstword $(wildcard /usr/bin/python3) $(shell command -v python3))
loader_python := $(shell '$(LOADER_PYTHON)' -c 'import sys, zipapp; sys.version_info >= (3, 9) and print(sys.executable)' 2>/dev/null)
loader_modules = $(shell find $(source)src/loader/tri2pgsql -name '*.py')

.PHONY: loader install-loader uninstall-loader another-python
all: loader
install: install-loader
uninstall: uninstall-loader

ifneq ($(loader_python),)
loader: build/tri2pgsql

install-loader: build/tri2pgsql
	$(MKDIR_P) '$(DESTDIR)$(bindir)'
	$(INSTALL_SCRIPT) $< '$(DESTDIR)$(bindir)/tri2pgsql'
else
loader install-loader:
	@echo "Leaving out tri2pgsql, which needs Python 3.9 or later. LOADER_PYTHON names one." >&2
endif

# The program holds its interpreter's path, so a setting must take effect on one that is already built.
# Python cannot cache bytecode in a zip file, so that is added here. Another release falls back on the source.
build/tri2pgsql: $(loader_modules) $(if $(filter file,$(origin LOADER_PYTHON)),,another-python)
	rm -rf build/loader
	mkdir -p build/loader
	cp -R $(source)src/loader/tri2pgsql build/loader
	find build/loader -type f ! -name '*.py' -delete
	'$(loader_python)' -m compileall -q -b --invalidation-mode unchecked-hash -s build/loader build/loader
	'$(loader_python)' -m zipapp build/loader -m tri2pgsql.main:main -p '$(loader_python)' -o $@

uninstall-loader:
	rm -f '$(DESTDIR)$(bindir)/tri2pgsql'
