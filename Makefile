# SPDX-License-Identifier: GPL-2.0-only
# Short cuts to the standalone build on Debian 12. Inside an ns-3 tree, use ./ns3 or ./waf.

JOBS ?= $(shell nproc)
BUILD = cmake --build $(1) --parallel $(JOBS)
CTEST = ctest --test-dir $(1) --parallel $(JOBS) --output-on-failure --no-tests=error --timeout 900
SOURCES = $(shell find benchmarks examples helper model plugins test tool \
            -name '*.cc' -o -name '*.h' 2>/dev/null)
SCRIPTS = .ci/run .ci/install-packages test/package/check.sh
PYTHON = .ci/*.py wscript test/examples-to-run.py test/docs/*.py

export CMAKE_GENERATOR ?= Ninja
# With these, another clone finds this one's objects in the compiler cache.
export CCACHE_BASEDIR ?= $(CURDIR)
export CCACHE_NOHASHDIR ?= 1

.NOTPARALLEL:
.PHONY: all run test unit lint doc sanitize package-test bench format clean \
        build-packages test-packages configure

all: configure
	$(call BUILD,build) --target nsunit-product

run: configure
	$(call BUILD,build) --target nsunit-program nsunit-example-stock-models
	build/bin/nsunit-example-stock-models
	build/bin/nsunit run scenarios

test: unit package-test lint doc sanitize

unit: test-packages configure
	$(call BUILD,build)
	$(call CTEST,build)

package-test: test-packages configure
	$(call BUILD,build) --target nsunit-product
	test/package/check.sh build

lint: test-packages configure
	@echo clang-format; clang-format --dry-run --Werror $(SOURCES)
	.ci/check-structure.py
	shellcheck $(SCRIPTS)
	flake8 --max-line-length 100 --filename '*.py,*wscript' --exclude 'build*,.git' .
	mypy --strict --cache-dir build/mypy --scripts-are-modules $(PYTHON)
	.ci/tidy.py build --jobs $(JOBS)

doc: test-packages
	mkdir -p build
	doxygen doc/Doxyfile
	@echo "The API pages start at build/api/index.html"

# One build serves two ends: it is the C++23 one, as the newest ns-3 demands, and the sanitized one.
sanitize: export UBSAN_OPTIONS = suppressions=$(CURDIR)/.ci/sanitizer-suppressions
sanitize: test-packages
	cmake -B build-sanitize -DCMAKE_CXX_STANDARD=23 -DNSUNIT_SANITIZE=ON
	$(call BUILD,build-sanitize)
	$(call CTEST,build-sanitize)

bench: test-packages configure
	$(call BUILD,build) --target nsunit-run-benchmarks

format: test-packages
	@clang-format -i $(SOURCES)

clean:
	rm -rf build build-sanitize

configure: build-packages
	cmake -B build -DCMAKE_BUILD_TYPE=Release

build-packages:
	@.ci/install-packages build

test-packages:
	@.ci/install-packages build test
