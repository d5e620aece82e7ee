# The whole build. Each folder lists its own files in a local.mk; see docs/contributing.md.

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wwrite-strings -Wformat=2 -Wundef -Wvla
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src -I$(srcdir)/tests
AM_CFLAGS = -std=c11 $(WARNINGS) $(WERROR)
ARFLAGS = cr

# All but main, so that the program, the tests and the fuzzers link the same code.
noinst_LIBRARIES = libalike.a
libalike_a_SOURCES =
nodist_libalike_a_SOURCES = $(GENERATED)

# What a test program links. Any other program sets its own.
LDADD = tests/support/libsupport.a libalike.a $(CMOCKA_LIBS)

bin_PROGRAMS =
check_PROGRAMS =
EXTRA_PROGRAMS =
GENERATED =
CLEANFILES =
EXTRA_DIST = benchmarks docs scripts

include src/base/local.mk
include src/term/local.mk
include src/kernel/local.mk
include src/certificate/local.mk
include src/eval/local.mk
include src/conjecture/local.mk
include src/super/local.mk
include src/prove/local.mk
include src/discover/local.mk
include src/front/local.mk
include src/front/common/local.mk
include src/front/hll/local.mk
include src/front/haskell/local.mk
include src/front/integer/local.mk
include src/front/tip/local.mk
include src/front/lambda/local.mk
include src/front/scheme/local.mk
include src/front/symmetric/local.mk
include src/front/curry/local.mk
include src/report/local.mk
include src/cli/local.mk

include grammar/local.mk
include tests/local.mk
include benchmarks/local.mk

.PHONY: lint-flags
lint-flags:
	@echo -D_GNU_SOURCE $(AM_CFLAGS)
