check_LIBRARIES = tests/support/libsupport.a
tests_support_libsupport_a_SOURCES = tests/support/unit.c tests/support/unit.h \
	tests/support/generate.c tests/support/generate.h \
	tests/support/record.c tests/support/record.h

# Sends these calls through tests/support/record.c, in each program that sets no flags of its own.
RECORD_WRAPS = -Wl,--wrap=certificate_write,--wrap=certificate_verify,--wrap=accept_objection
AM_LDFLAGS = $(RECORD_WRAPS) -Wl,--undefined=record_check

include tests/base/local.mk
include tests/term/local.mk
include tests/kernel/local.mk
include tests/certificate/local.mk
include tests/checker/local.mk
include tests/eval/local.mk
include tests/conjecture/local.mk
include tests/super/local.mk
include tests/prove/local.mk
include tests/refute/local.mk
include tests/soundness/local.mk
include tests/discover/local.mk
include tests/hll/local.mk
include tests/surface/local.mk
include tests/haskell/local.mk
include tests/tip/local.mk
include tests/lambda/local.mk
include tests/scheme/local.mk
include tests/symmetric/local.mk
include tests/curry/local.mk
include tests/report/local.mk
include tests/cli/local.mk
include tests/fuzz/local.mk

EXTRA_DIST += tests

.PHONY: test-programs
test-programs: $(check_PROGRAMS)

check-local: test-programs
	@test -n '$(PYTHON)' || { echo 'The tests need python3 (Debian: python3).' >&2; exit 1; }
	$(AM_V_at)$(PYTHON) $(srcdir)/tests/run --build . --units '$(check_PROGRAMS)' $(ONLY)

tests/support/unit.$(OBJEXT): | require-cmocka
.PHONY: require-cmocka
require-cmocka:
	@test -n '$(CMOCKA_LIBS)' || \
	{ echo 'The tests need cmocka (Debian: libcmocka-dev); then configure again.' >&2; exit 1; }
